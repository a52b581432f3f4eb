"""The conditions of a model, resolved onto the mesh's nodes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from umatgen.errors import UmatgenError, located
from umatgen.fem.contact import rigid_surfaces
from umatgen.fem.contact.rigid_surfaces import RigidPlane, RigidSurface
from umatgen.fem.contact.sealing_width import DEFAULT_WIDTH, thickness
from umatgen.fem.contact.wetting import Wetting
from umatgen.fem.mesh.faces import Faces
from umatgen.fem.mesh.mesh import Mesh
from umatgen.fem.model import timeline
from umatgen.fem.model.definition import (
    Condition,
    Cylinder,
    Displacement,
    Force,
    Plane,
    Pressure,
    Probe,
    Profile,
    Symmetry,
)
from umatgen.fem.model.timeline import Instant, Segment, Table
from umatgen.fem.values import nodal, text, vector
from umatgen.formats.bounds import NOT_NEGATIVE, number

# Of a fluid's pressure. The fluid presses even a ring that has lost all its force against the walls, so the margin
# levels off as it nears 0 and may never get there. Below this share, it is set by the mesh as much as by the rubber.
DEFAULT_SHARE = 0.02
_SOLVED_SHARE = 1e-6  # a smaller margin is the solver's tolerance
_NO_MOTION = Table(np.zeros(1), np.zeros(1))


@dataclass(frozen=True, eq=False)
class Load:
    """Displacements or forces at degrees of freedom, which are numbered node by node."""

    name: str  # empty for the support along the axis of symmetry
    dofs: np.ndarray
    values: np.ndarray
    amplitude: Table


@dataclass(frozen=True, eq=False)
class PressureLoad:
    name: str
    faces: np.ndarray  # the nodes of each
    value: float
    amplitude: Table
    source: np.ndarray | None  # None where it acts on all its faces, and not as a fluid that contact holds back
    drain: np.ndarray | None
    least_margin: float = 0.0
    least_share: float = 0.0
    sealing_width: float = 0.0

    def criterion(self, pressure: float) -> float:
        """The margin at which the seal is lost."""
        return max(self.least_margin, max(self.least_share, _SOLVED_SHARE) * pressure)

    def at(self, instant: Instant) -> float:
        return self.value * float(instant.value(self.amplitude))


@dataclass(eq=False)
class Loading:
    mesh: Mesh
    geometry: str
    supports: list[Load] = field(default_factory=list)  # no two share a degree of freedom
    forces: list[Load] = field(default_factory=list)
    pressures: list[PressureLoad] = field(default_factory=list)
    rigid_surfaces: list[RigidSurface] = field(default_factory=list)
    sets: dict[str, np.ndarray] = field(default_factory=dict)  # the node sets that conditions name

    @property
    def amplitudes(self) -> list[Table]:
        kinds = (self.supports, self.forces, self.pressures, self.rigid_surfaces)
        return [each.amplitude for kind in kinds for each in kind]

    @property
    def axisymmetric(self) -> bool:
        return self.geometry == "axisymmetric"

    @property
    def held(self) -> np.ndarray:
        mask = np.zeros(self.mesh.points.size, dtype=bool)
        for support in self.supports:
            mask[support.dofs] = True
        return mask

    @cached_property
    def surface(self) -> Faces:
        return Faces(self.mesh, self.mesh.surface[1], self.axisymmetric)

    @cached_property
    def section(self) -> Faces:
        """The same faces without their circumference."""
        return Faces(self.mesh, self.mesh.surface[1], axisymmetric=False)

    def is_steady(self, segment: Segment) -> bool:
        """Whether every load and every rigid surface stays as it is."""
        sizes = [(load.values, load.amplitude) for load in self.supports + self.forces]
        sizes += [(np.array(pressure.value), pressure.amplitude) for pressure in self.pressures]
        moves = any(size.any() and segment.change(amplitude) for size, amplitude in sizes)
        return not moves and not any(each.moves and segment.change(each.amplitude) for each in self.rigid_surfaces)

    def total(self, loads: Sequence[Load], instant: Instant) -> np.ndarray:
        values = np.zeros(self.mesh.points.size)
        for load in loads:
            values[load.dofs] += load.values * instant.value(load.amplitude)
        return values

    def penetration(self, x: np.ndarray, instant: Instant) -> float:
        """The deepest overlap with a rigid surface, when the nodes are at x."""
        return max((rigid.penetration(x, instant) for rigid in self.rigid_surfaces), default=0.0)

    def resultant(self, dofs: np.ndarray, forces: np.ndarray) -> np.ndarray:
        return np.bincount(dofs % self.mesh.dimension, forces, self.mesh.dimension)


def resolve(mesh: Mesh, geometry: str, conditions: Sequence[Condition], first_end: float) -> Loading:
    loading = Loading(mesh, geometry)
    # Where a plane of symmetry meets a prescribed displacement, the reaction counts towards the displacement.
    for condition in sorted(conditions, key=lambda condition: isinstance(condition, Symmetry)):
        kind = type(condition).__name__.lower()
        if isinstance(condition, Plane | Cylinder | Profile):
            with located(f"{kind} {condition.name!r}"):
                loading.rigid_surfaces.append(rigid_surfaces.resolve(condition, mesh, first_end))
        elif not isinstance(condition, Pressure):
            with located(f"{kind} on {condition.nodes!r}"):
                _add_on_set(loading, condition, first_end)
    if loading.axisymmetric:
        _hold_the_axis(loading)
    for pressure in (condition for condition in conditions if isinstance(condition, Pressure)):
        with located("pressure" if pressure.nodes is None else f"pressure on {pressure.nodes!r}"):
            _add_pressure(loading, pressure, first_end)
    surfaces = [rigid.name for rigid in loading.rigid_surfaces if not rigid.two_sided]
    fluids = [pressure.name for pressure in loading.pressures if pressure.source is not None]
    names = [*loading.sets.keys() - set(fluids), *surfaces, *fluids]
    for name in names:
        if names.count(name) > 1:
            raise UmatgenError(
                f"two conditions are called {name!r}. Give each rigid surface and fluid a `name` of its own."
            )
    return loading


def _add_on_set(loading: Loading, condition: Displacement | Force | Symmetry | Probe, first_end: float) -> None:
    mesh, nodes = loading.mesh, loading.mesh.nodes(condition.nodes)
    loading.sets[condition.nodes] = nodes
    if isinstance(condition, Symmetry):
        _add_symmetry(loading, condition.nodes, nodes)
    elif not isinstance(condition, Probe):
        amplitude = timeline.amplitude(condition.amplitude, first_end)
        axes = "xyz"[: mesh.dimension]
        if "z" not in axes and np.any(condition.z):
            raise UmatgenError("z is given, but the mesh lies in the x-y plane. Give x and y only.")
        given = {axis: getattr(condition, axis) for axis in axes if getattr(condition, axis) is not None}
        if not given:
            raise UmatgenError(f"no component is given. Give {', '.join(axes[:-1])} or {axes[-1]}; 0 holds it still.")
        for axis, value in given.items():
            dofs = mesh.dimension * nodes + axes.index(axis)
            if isinstance(condition, Displacement):
                _add_support(loading, Load(condition.nodes, dofs, nodal(axis, value, len(nodes)), amplitude))
            elif number(axis, value):
                loading.forces.append(Load(condition.nodes, dofs, value * _shares(loading, nodes), amplitude))


def _hold_the_axis(loading: Loading) -> None:
    mesh = loading.mesh
    on_axis = np.flatnonzero(mesh.points[:, 0] <= 1e-9 * mesh.size)
    dofs = np.setdiff1d(mesh.dimension * on_axis, np.flatnonzero(loading.held))
    if dofs.size:
        loading.supports.append(Load("", dofs, np.zeros(len(dofs)), _NO_MOTION))


def _add_pressure(loading: Loading, pressure: Pressure, first_end: float) -> None:
    mesh, value = loading.mesh, number("value", pressure.value)
    amplitude = timeline.amplitude(pressure.amplitude, first_end)
    nodes = np.unique(mesh.surface[1]) if pressure.nodes is None else mesh.nodes(pressure.nodes)
    faces, source, drain = mesh.faces(nodes), None, None
    is_fluid = pressure.source is not None or pressure.drain is not None
    if is_fluid or pressure.nodes is None:
        faces = faces[~_are_supported(loading, faces)]
    if not len(faces):
        raise UmatgenError("the set holds no outer face. Choose a set with all the nodes of the faces to be loaded.")
    if is_fluid:
        if pressure.source is None or pressure.drain is None:
            raise UmatgenError("a fluid needs a `source` and a `drain`: a point on each side of the seal. Give both.")
        source, drain = (
            vector("source", pressure.source, mesh.dimension),
            vector("drain", pressure.drain, mesh.dimension),
        )
        if (value * amplitude.values).min() < 0:
            raise UmatgenError("a fluid's pressure is negative. Give a vacuum as a pressure from the other side.")
        _check_way_through(mesh, faces, source, drain)
    least = number("least_margin", pressure.least_margin, NOT_NEGATIVE)
    share = 0.0 if least else DEFAULT_SHARE
    if pressure.least_margin_share is not None:
        share = number("least_margin_share", pressure.least_margin_share, NOT_NEGATIVE)
    if (least or pressure.least_margin_share is not None or pressure.sealing_width is not None) and not is_fluid:
        raise UmatgenError("least_margin and sealing_width are for a fluid. Give its `source` and `drain`.")
    width = _sealing_width(loading, pressure) if is_fluid else 0.0
    name = pressure.name or pressure.nodes or ("fluid" if is_fluid else "pressure")
    loading.sets.setdefault(text("name", name), nodes)
    loading.pressures.append(PressureLoad(name, faces, value, amplitude, source, drain, least, share, width))


def _sealing_width(loading: Loading, fluid: Pressure) -> float:
    """A `least_margin` with no width beside it is that of the peak."""
    is_solid = loading.mesh.dimension == 3
    if is_solid and fluid.sealing_width:
        raise UmatgenError("sealing_width is for a section. In three dimensions the peak counts: leave it out.")
    if fluid.sealing_width is not None:
        return number("sealing_width", fluid.sealing_width, NOT_NEGATIVE)
    if is_solid or fluid.least_margin:
        return 0.0
    outline = loading.section
    return DEFAULT_WIDTH * thickness(outline, ~_are_supported(loading, outline.nodes), loading.mesh.points)


def _check_way_through(mesh: Mesh, faces: np.ndarray, source: np.ndarray, drain: np.ndarray) -> None:
    paths = Wetting(faces)
    if paths.nearest(mesh.points, source) == paths.nearest(mesh.points, drain):
        raise UmatgenError("`source` and `drain` are nearest to the same node. Put one on each side of the seal.")
    if not np.isfinite(paths.penetrate(mesh.points, np.zeros(len(mesh.points)), source, drain).barrier):
        raise UmatgenError(
            "its faces do not lead from `source` to `drain`, so it could never leak. Give a set that reaches both."
        )


def _are_supported(loading: Loading, faces: np.ndarray) -> np.ndarray:
    """Which faces are held along their normal, as in a plane of symmetry or a bond. No fluid reaches those."""
    mesh = loading.mesh
    normals = Faces(mesh, faces, axisymmetric=False).areas(mesh.points).sum(axis=1)
    free = ~loading.held.reshape(mesh.points.shape)[faces].all(axis=1)
    supported = np.linalg.norm(normals * free, axis=1) < 1e-3 * np.linalg.norm(normals, axis=1)
    for plane in loading.rigid_surfaces:
        if plane.two_sided:
            supported |= np.isin(faces, plane.nodes).all(axis=1)
    return supported


def _add_support(loading: Loading, new: Load) -> None:
    keep = np.ones(len(new.dofs), dtype=bool)
    for old in loading.supports:
        shared, mine, theirs = np.intersect1d(new.dofs, old.dofs, return_indices=True)
        keep[mine] = False
        if not shared.size:
            continue
        for time in np.union1d(new.amplitude.times, old.amplitude.times):
            difference = new.values[mine] * new.amplitude(time) - old.values[theirs] * old.amplitude(time)
            if np.abs(difference).max() > 1e-12 * loading.mesh.size:
                node, axis = divmod(shared[np.abs(difference).argmax()], loading.mesh.dimension)
                raise UmatgenError(
                    f"{loading.mesh.describe_node(node)} is given another {'xyz'[axis]} displacement by "
                    f"{old.name!r}. Prescribe it once, with one amplitude for the whole analysis."
                )
    loading.supports.append(Load(new.name, new.dofs[keep], new.values[keep], new.amplitude))


def _add_symmetry(loading: Loading, name: str, nodes: np.ndarray) -> None:
    mesh, points = loading.mesh, loading.mesh.points[nodes]
    offsets = points - points.mean(axis=0)
    axes = np.linalg.eigh(offsets.T @ offsets)[1]
    extents = np.ptp(offsets @ axes, axis=0)
    thickness, width, length = extents[0], extents[1], extents[-1]
    if width <= 1e-6 * length or thickness > 1e-3 * width:
        raise UmatgenError("its nodes do not define one plane. Choose a flat face, or use a displacement.")
    normal = axes[:, 0]
    axis = int(np.abs(normal).argmax())
    along_an_axis = np.abs(np.delete(normal, axis)).max() < 1e-5
    if along_an_axis:
        _add_support(loading, Load(name, mesh.dimension * nodes + axis, np.zeros(len(nodes)), _NO_MOTION))
        return
    plane = RigidPlane(
        name=name,
        nodes=nodes,
        faces=mesh.faces(nodes),
        motion=np.zeros(mesh.dimension),
        amplitude=_NO_MOTION,
        two_sided=True,
        point=points.mean(axis=0),
        direction=normal,
    )
    loading.rigid_surfaces.append(plane)


def _shares(loading: Loading, nodes: np.ndarray) -> np.ndarray:
    """Each node's part of a uniform traction on the set's faces, or else an equal part."""
    mesh, faces = loading.mesh, loading.mesh.faces(nodes)
    areas = Faces(mesh, faces, loading.axisymmetric).sizes(mesh.points)
    if len(np.unique(faces)) < len(nodes) or not areas.any():
        return np.full(len(nodes), 1 / len(nodes))
    return np.bincount(faces.ravel(), areas.ravel())[nodes] / areas.sum()
