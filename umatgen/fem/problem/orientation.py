"""The axes in which a solid's fibres lie: the same everywhere, round a cylinder, or each element's own."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from umatgen.errors import UmatgenError, check_keys
from umatgen.fem.mesh.mesh import Mesh, look_up
from umatgen.fem.values import direction, is_list, vector

_FORMS = "Write { axes = [[1, 0, 0], [0, 1, 0]] }, or for a cylinder { point = [0, 0, 0], axis = [0, 0, 1] }"


@dataclass(frozen=True, eq=False)
class Orientation:
    """`axes` has them as columns, for each element of the mesh. A cylinder has a `point` and an `axis` instead."""

    axes: np.ndarray | None = None
    point: np.ndarray | None = None
    axis: np.ndarray | None = None

    def at(self, elements: np.ndarray, positions: np.ndarray) -> np.ndarray:
        """At undeformed positions (element, point, direction), with one matrix for each point in that order."""
        if self.axes is not None:
            return np.repeat(self.axes[elements], positions.shape[1], axis=0)
        offsets = np.pad(positions, ((0, 0), (0, 0), (0, 3 - positions.shape[2]))).reshape(-1, 3) - self.point
        axes = _orthonormal(np.broadcast_to(np.array(self.axis), offsets.shape), offsets)
        if not np.isfinite(axes).all():
            raise UmatgenError(
                "a Gauss point lies on the axis of its orientation. Give its element a solid of its own."
            )
        return axes[:, :, [1, 2, 0]]  # radial, round the hoop, axial

    def at_gauss_points(self, mesh: Mesh, elements: np.ndarray) -> np.ndarray:
        return self.at(elements, mesh.element.values @ mesh.points[mesh.cells[elements]])


def _orthonormal(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Axes of which two span the plane of these rows. They are not finite where the rows span none."""
    with np.errstate(all="ignore"):
        first = first / np.linalg.norm(first, axis=1, keepdims=True)
        normal = np.cross(first, second / np.linalg.norm(second, axis=1, keepdims=True))
        length = np.linalg.norm(normal, axis=1, keepdims=True)
        normal = normal / np.where(length > 1e-9, length, np.nan)
    return np.stack([first, np.cross(normal, first), normal], axis=-1)


def _vectors(given: Any, mesh: Mesh) -> np.ndarray:
    """One for each element of the mesh."""
    if isinstance(given, str):
        if not mesh.element_vectors:
            raise UmatgenError(
                f"the mesh has no vectors called {given!r:.40}. Add them as $ElementData to a Gmsh file in text."
            )
        return look_up("vector field", given, mesh.element_vectors)
    if not (is_list(given) and len(given) and is_list(given[0])):
        return np.tile(vector("each of the axes", given, 3), (len(mesh.cells), 1))
    if len(given) != len(mesh.cells):
        raise UmatgenError(f"there are {len(given)} vectors for the {len(mesh.cells)} elements. Give one for each.")
    return np.array([vector("each element's vector", row, 3) for row in given])


def read_orientation(given: Any, mesh: Mesh, elements: np.ndarray) -> Orientation:
    if isinstance(given, Mapping):
        check_keys(given, ("axes", "point", "axis"))
    if not isinstance(given, Mapping) or set(given) not in ({"axes"}, {"point", "axis"}):
        raise UmatgenError(f"it is neither of its two forms. {_FORMS}.")
    if "axis" in given:
        return Orientation(point=vector("point", given["point"], 3), axis=direction("axis", given["axis"], 3))
    if not is_list(given["axes"]) or len(given["axes"]) != 2:
        raise UmatgenError(f"`axes` has the axis 1, and a second vector in the plane 1-2. {_FORMS}.")
    axes = _orthonormal(*(_vectors(each, mesh) for each in given["axes"]))
    if (flat := elements[~np.isfinite(axes[elements]).all(axis=(1, 2))]).size:
        raise UmatgenError(f"the two vectors of {mesh.describe(flat[0])} are parallel, or one is zero. Correct them.")
    return Orientation(axes)
