"""A solid's axes in a deck. Where they are the same everywhere, the fibres on its card are turned instead."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from umatgen.errors import UmatgenError
from umatgen.fem.deck.lines import lines
from umatgen.fem.problem.problem import Problem, Region
from umatgen.material.material import Material
from umatgen.reference.symmetry import keeps_plane


@dataclass(frozen=True)
class DeckOrientation:
    """The data line of an *ORIENTATION."""

    system: str
    points: str


def as_exported(problem: Problem, region: Region, material: Material) -> Region:
    """The region with the material that its card holds, and with an orientation only if it still needs one."""
    orientation = region.orientation
    if orientation is not None:
        axes = orientation.at_gauss_points(problem.mesh, region.elements)
        if np.ptp(axes, axis=0).max() < 1e-12:
            turned = [(np.round(axes[0], 14) + 0.0) @ np.array(fibre, dtype=object) for fibre in material.fibres]
            material, orientation = replace(material, fibres=[list(fibre) for fibre in turned]), None
        elif problem.mesh.dimension == 2 and axes[:, 2, 2].min() < 1 - 1e-12:
            raise UmatgenError("a solver turns a plane element's axes only about z. Make their axis 3 point along z.")
    if problem.mesh.dimension == 2 and not keeps_plane(material):
        raise UmatgenError(f"the fibres of {material.name} are not symmetric about the plane of the mesh. Use solids.")
    return replace(region, material=material, orientation=orientation)


def by_orientation(region: Region) -> list[tuple[DeckOrientation | None, np.ndarray]]:
    """The region's elements in groups, each of which is one section."""
    own = region.orientation
    if own is None:
        return [(None, region.elements)]
    if own.axes is None:
        assert own.point is not None and own.axis is not None
        return [(DeckOrientation("CYLINDRICAL", lines([np.append(own.point, own.point + own.axis)])), region.elements)]
    rows = np.round(own.axes[region.elements].mT[:, :2].reshape(-1, 6), 12) + 0.0
    distinct, group = np.unique(rows, axis=0, return_inverse=True)
    members = np.split(region.elements[np.argsort(group.ravel(), kind="stable")], np.cumsum(np.bincount(group.ravel())))
    return [(DeckOrientation("RECTANGULAR", lines([row])), each) for row, each in zip(distinct, members, strict=False)]
