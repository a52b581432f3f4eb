"""The deck's rigid surfaces, their contact pairs, and the fluids that get in between."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from umatgen.errors import UmatgenError
from umatgen.fem.contact.rigid_surfaces import RigidCylinder, RigidSurface
from umatgen.fem.contact.wetting import Wetting
from umatgen.fem.deck.layers import Layer, curve_of, layer_of, segments
from umatgen.fem.deck.lines import deck_name, lines, numbered, sides
from umatgen.fem.deck.nodes import Nodes
from umatgen.fem.elements.element_types import BRICK
from umatgen.fem.mesh.mesh import Mesh
from umatgen.fem.problem.loads import PressureLoad
from umatgen.fem.problem.problem import Problem

WETTED = "WETTED"
FLUID_NOTE = (
    "Abaqus wets the faces where the contact pressure is below the fluid's at the start of each step, and does not "
    "stop when the fluid gets through: watch PPRESS and CPRESS. The reactions of the rigid surfaces include the fluid."
)


@dataclass(frozen=True, eq=False)
class Rigid:
    """Without a `layer` it is an analytical surface, and its one node is the reference node."""

    surface: RigidSurface
    name: str
    first_node: int
    nodes: str
    layer: Layer | None
    definition: str  # the layer's elements, or the surface's segments

    def boundary(self, factor: float) -> list[tuple[str | int | float, ...]]:
        """The rows that place it, when its amplitude has this value."""
        motion, change = factor * self.surface.motion, _radius_change(self.surface)
        if change and self.layer is not None:
            moves = np.ndenumerate(motion + factor * change * self.layer.spread)
            return [(self.first_node + node, axis + 1, axis + 1, value) for (node, axis), value in moves]
        rows: list[tuple[str | int | float, ...]] = [(self.name, i, i, value) for i, value in enumerate(motion, 1)]
        return rows if self.layer is not None else [*rows, (self.name, 6, 6, 0.0)]


@dataclass(frozen=True)
class Pair:
    """The surfaces NAME_BODY and NAME_FACE. `face` is empty where an analytical surface has that name already."""

    name: str
    body_type: str
    body: str
    face: str
    friction: float


@dataclass(frozen=True, eq=False)
class Inlet:
    """Where a fluid enters: the numbers of a node on the body and of one on a rigid surface."""

    fluid: PressureLoad
    body_node: int
    rigid_node: int


@dataclass(frozen=True)
class DeckContact:
    rigids: list[Rigid]
    pairs: list[Pair]
    inlets: list[Inlet]


def _radius_change(surface: RigidSurface) -> float:
    return surface.radius_change if isinstance(surface, RigidCylinder) else 0.0


def _rigids(problem: Problem, first_node: int, analytical: bool) -> list[Rigid]:
    mesh, axisymmetric, rigids = problem.mesh, problem.loading.axisymmetric, []
    node, element = first_node, len(mesh.cells) + 1
    for place, surface in enumerate((each for each in problem.loading.rigid_surfaces if not each.two_sided), 1):
        name = f"R{place}_{deck_name(surface.name)}"
        if analytical and not _radius_change(surface):
            curve = curve_of(surface, mesh, axisymmetric)
            reference = numbered(curve.pieces[0].start[None], node)
            rigids.append(Rigid(surface, name, node, reference, None, lines(segments(curve))))
            node += 1
        else:
            layer = layer_of(surface, mesh, axisymmetric)
            cells = numbered(layer.cells + node, element)
            rigids.append(Rigid(surface, name, node, numbered(layer.points, node), layer, cells))
            node, element = node + len(layer.points), element + len(layer.cells)
    return rigids


def _face(rigids: list[Rigid]) -> str:
    return lines((rigid.name, rigid.layer.side) for rigid in rigids if rigid.layer is not None)


def _surface(mesh: Mesh, faces: np.ndarray) -> str:
    return lines((element, f"S{side}") for element, side in sides(mesh, faces))


def _among(faces: np.ndarray, others: np.ndarray) -> np.ndarray:
    known = set(map(tuple, others.tolist()))
    return np.array([tuple(face) in known for face in faces.tolist()], dtype=bool)


def _own_pair(mesh: Mesh, rigid: Rigid, wetted: np.ndarray) -> Pair | None:
    """For whatever may touch it, outside the faces that a fluid may wet."""
    surface = rigid.surface
    if not len(surface.faces):
        return Pair(rigid.name, "NODE", lines(surface.nodes[:, None] + 1), _face([rigid]), surface.friction)
    faces = surface.faces[~_among(surface.faces, wetted)]
    return Pair(rigid.name, "ELEMENT", _surface(mesh, faces), _face([rigid]), surface.friction) if len(faces) else None


def _inlet(mesh: Mesh, fluid: PressureLoad, walls: list[Rigid]) -> Inlet:
    assert fluid.source is not None
    distances = {}
    for wall in walls:
        assert wall.layer is not None
        element, side = mesh.element if mesh.dimension == 2 else BRICK, int(wall.layer.side[1:]) - 1
        for node in np.unique(wall.layer.cells[:, element.faces[side]]).tolist():
            distances[wall.first_node + node] = float(np.linalg.norm(wall.layer.points[node] - fluid.source))
    return Inlet(
        fluid, Wetting(fluid.faces).nearest(mesh.points, fluid.source) + 1, min(distances, key=distances.__getitem__)
    )


def _walls(rigids: list[Rigid], fluids: list[PressureLoad]) -> list[Rigid]:
    """The surfaces that hold the fluids back. Abaqus follows a fluid along one contact pair, so they become one."""
    name, wetted = fluids[0].name, fluids[0].faces
    walls = [rigid for rigid in rigids if _among(rigid.surface.faces, wetted).any()]
    if not walls:
        raise UmatgenError(f"no rigid surface holds the fluid {name!r} back. Give it no `source` and `drain`.")
    if any(not np.array_equal(fluid.faces, wetted) for fluid in fluids):
        raise UmatgenError("a deck is exported for fluids that wet the same faces. Give them the same `nodes`.")
    if len({wall.surface.friction for wall in walls}) > 1:
        raise UmatgenError(
            f"the surfaces that hold the fluid {name!r} back differ in friction. Abaqus follows a fluid along one "
            "contact pair, which has one coefficient: give them the same."
        )
    return walls


def contact(problem: Problem, nodes: Nodes, host: str) -> DeckContact:
    mesh, fluids = problem.mesh, [each for each in problem.loading.pressures if each.source is not None]
    if fluids and host == "calculix":
        raise UmatgenError(
            f"CalculiX has no pressure penetration, which the fluid {fluids[0].name!r} needs. Put the pressure on a "
            "set of faces, with no `source` and `drain`, or export for Abaqus."
        )
    rigids = _rigids(problem, len(nodes) + 1, analytical=host == "abaqus" and mesh.dimension == 2 and not fluids)
    wetted = fluids[0].faces if fluids else mesh.surface[1][:0]
    pairs = [pair for rigid in rigids if (pair := _own_pair(mesh, rigid, wetted))]
    if not fluids:
        return DeckContact(rigids, pairs, [])
    walls = _walls(rigids, fluids)
    pairs.append(Pair(WETTED, "ELEMENT", _surface(mesh, wetted), _face(walls), walls[0].surface.friction))
    return DeckContact(rigids, pairs, [_inlet(mesh, fluid, walls) for fluid in fluids])
