"""A model, checked and resolved: what the solver and the deck writers both start from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from umatgen.errors import UmatgenError, located, unknown
from umatgen.fem.mesh.mesh import Mesh
from umatgen.fem.model import timeline
from umatgen.fem.model.definition import Condition, Model, Solid, Step
from umatgen.fem.problem import loads, rigid_body_modes
from umatgen.fem.problem.orientation import Orientation, read_orientation
from umatgen.fem.values import is_list, nodal
from umatgen.formats import units
from umatgen.formats.deck_units import DeckUnits
from umatgen.material.material import Material
from umatgen.material.reader import load
from umatgen.runtime.umat import Umat

BRICKS = ("q1p0", "plain")
GEOMETRIES = ("3d", "axisymmetric", "plane-strain")


@dataclass(frozen=True, eq=False)
class Region:
    material: Material | Umat
    elements: np.ndarray
    mean_dilatation: bool
    fields: tuple[str, ...]  # the names of the routine's field variables 1, 2, ...
    orientation: Orientation | None = None

    @property
    def known_material(self) -> Material | None:
        """None for another's routine."""
        return self.material if isinstance(self.material, Material) else self.material.material

    @property
    def rates(self) -> list[Any]:
        """The formulas of scission and formation, as far as they are known."""
        networks = self.known_material.networks if self.known_material else ()
        return [formula for network in networks for kinetics in network.kinetics for formula in kinetics.formulas]

    def routine(self) -> Umat:
        """The driver checks the temperatures, and chooses the increments, so the routine need do neither."""
        if not isinstance(self.material, Material):
            return self.material.unguarded()
        if self.material.accuracy:
            return Umat.from_material(replace(self.material, accuracy=None)).unguarded()
        return Umat.from_material(self.material).unguarded()

    def has_memory(self, routine: Umat) -> bool:
        """Another's routine may keep its history in the stress alone."""
        return routine.material is None or routine.state_count > 0


@dataclass(frozen=True, eq=False)
class Problem:
    mesh: Mesh
    regions: list[Region]
    loading: loads.Loading
    temperature: timeline.Table
    fields: dict[str, timeline.Table]
    segments: list[timeline.Segment]
    floating: np.ndarray  # the nodes of bodies that only contact holds
    hinge: int | None  # a node where two bodies are joined without a face in common
    length_unit: str | None = None

    @property
    def geometry(self) -> str:
        return self.loading.geometry

    @property
    def materials(self) -> list[Material]:
        return _materials(self.regions)

    @property
    def units(self) -> DeckUnits | None:
        """None where there are only UMATs, which do not state theirs."""
        materials = sorted(self.materials, key=lambda each: (not each.needs_temperature, each.time_unit is None))
        return DeckUnits.of(materials[0]) if materials else None

    @property
    def force_unit(self) -> str | None:
        """In plane strain, forces are per unit of thickness."""
        if self.length_unit is None or self.units is None or self.units.stress_unit is None:
            return None
        force = units.force_of(self.units.stress_unit, self.length_unit)
        return f"{force}/{self.length_unit}" if self.geometry == "plane-strain" else force

    def highest_conditions(self, region: Region, times: Sequence[float]) -> tuple[np.ndarray, dict[str, np.ndarray]]:
        """The highest temperature and fields in a region, at each time."""
        nodes = np.unique(self.mesh.cells[region.elements])

        def highest(history: timeline.Table) -> np.ndarray:
            return np.array([history(time)[nodes].max() for time in times])

        return highest(self.temperature), {name: highest(self.fields[name]) for name in region.fields}


def prepare(model: Model) -> Problem:
    for name, kind in (("solids", Solid), ("conditions", Condition), ("steps", Step)):
        _check_list(name, getattr(model, name), kind)
    if not isinstance(model.fields, Mapping | None):
        raise UmatgenError("fields must give a value or a history for each name, such as { dose_rate = 5.0 }.")
    _check_geometry(model.mesh, model.geometry)
    steps = timeline.checked_steps(model.steps)
    regions = _regions(model)
    _check_units(regions)
    loading = loads.resolve(model.mesh, model.geometry, model.conditions, steps[0].end)
    temperature, fields = _temperature(model, regions), _fields(model, regions)
    segments = timeline.segments(steps, [*loading.amplitudes, temperature, *fields.values()])
    held = rigid_body_modes.check(loading)
    with located("length_unit"):
        length = None if model.length_unit is None else units.name_of(model.length_unit, "length")
    return Problem(model.mesh, regions, loading, temperature, fields, segments, held.floating, held.hinge, length)


def _check_list(name: str, items: Any, kind: Any) -> None:
    if not is_list(items) or not len(items) or not all(isinstance(item, kind) for item in items):
        kinds = " or ".join(each.__name__ for each in getattr(kind, "__args__", [kind]))
        raise UmatgenError(f"the model has no valid {name}. Give a list of at least one {kinds}.")


def _check_geometry(mesh: Mesh, geometry: str) -> None:
    if geometry not in GEOMETRIES:
        raise unknown("geometry", geometry, GEOMETRIES)
    if mesh.dimension == 2 and geometry == "3d":
        raise UmatgenError(
            'the mesh is two-dimensional. Say what it is a section of: geometry = "axisymmetric" or "plane-strain".'
        )
    if mesh.dimension == 3 and geometry != "3d":
        raise UmatgenError(f"geometry = {geometry!r} needs a mesh in the x-y plane, and this is solid. Remove the key.")
    if geometry == "axisymmetric" and mesh.points[:, 0].min() < -1e-9 * mesh.size:
        raise UmatgenError(
            f"{mesh.describe_node(int(mesh.points[:, 0].argmin()))} has a negative radius. "
            "An axisymmetric mesh has x as its radius and y as its axis: move it to x >= 0."
        )


def _regions(model: Model) -> list[Region]:
    mesh, regions = model.mesh, []
    uses = np.zeros(len(mesh.cells), dtype=int)
    for place, solid in enumerate(model.solids, 1):
        with located(f"solid {place}"):
            if solid.brick not in BRICKS:
                raise unknown("brick", solid.brick, BRICKS)
            elements = np.arange(len(uses)) if solid.elements is None else mesh.elements(solid.elements)
            material = load(solid.material) if isinstance(solid.material, str | Path) else solid.material
            region = Region(material, elements, solid.brick == "q1p0", tuple(material.fields))
            regions.append(region if solid.orientation is None else _oriented(region, solid.orientation, mesh))
        uses[elements] += 1
    for wrong, fault in ((uses == 0, "no material"), (uses > 1, "more than one material")):
        if wrong.any():
            raise UmatgenError(
                f"{mesh.describe(int(wrong.argmax()))} has {fault} ({wrong.sum()} in all). "
                "Put each element in exactly one solid."
            )
    return regions


def _oriented(region: Region, given: Any, mesh: Mesh) -> Region:
    with located("orientation"):
        if region.known_material is None or not region.known_material.fibres:
            raise UmatgenError("it serves a material with `fibres`, and this one has none. Remove it.")
        return replace(region, orientation=read_orientation(given, mesh, region.elements))


def _materials(regions: Sequence[Region]) -> list[Material]:
    return [region.known_material for region in regions if region.known_material is not None]


def _check_units(regions: Sequence[Region]) -> None:
    for key in ("time_unit", "stress_unit"):
        if len({getattr(material, key) for material in _materials(regions)} - {None}) > 1:
            raise UmatgenError(f"the materials differ in {key}. Convert them to one system of units.")


def _history(name: str, given: Any, mesh: Mesh) -> timeline.Table:
    varies_in_time = is_list(given) and len(given) > 0 and is_list(given[0])
    pairs = given if varies_in_time else [(0.0, given)]
    return timeline.table(name, pairs, lambda name, value: nodal(name, value, len(mesh.points)))


def _temperature(model: Model, regions: Sequence[Region]) -> timeline.Table:
    materials = _materials(regions)
    heated = [material for material in materials if material.needs_temperature]
    if len({material.absolute_zero for material in heated}) > 1:
        raise UmatgenError("the materials use different temperature scales. Give them the same absolute_zero.")
    zero = (heated or materials)[0].absolute_zero if materials else 0.0
    if model.temperature is None:
        if heated:
            raise UmatgenError("a material's constants depend on temperature, but none is given. Set `temperature`.")
        return _history("temperature", units.ROOM + zero, model.mesh)
    history = _history("temperature", model.temperature, model.mesh)
    if model.temperature_unit is not None:
        if not materials:
            raise UmatgenError(
                "temperature_unit needs a material, which has a scale. Give a UMAT's numbers as they are."
            )
        history = timeline.Table(
            history.times, units.convert(history.values, model.temperature_unit, units.scale_of(zero))
        )
    if heated and history.values.min() <= zero:
        raise UmatgenError(
            f"the temperature {history.values.min():g} is not above the material's absolute zero ({zero:g}). "
            "Give it on the material's scale."
        )
    if heated and model.temperature_unit is None:
        unlikely = unlikely_temperature(heated[0], history.values)
        if unlikely is not None:
            raise UmatgenError(
                f"the material's temperatures are in {units.scale_of(zero)}, where {unlikely:g} is unlikely for a "
                'polymer. Say which scale it is on: temperature_unit="degC" or "K".'
            )
    return history


def unlikely_temperature(material: Material, temperatures: Any) -> float | None:
    """The first of a history's temperatures whose mean over the body looks meant for the other scale."""
    deck = DeckUnits.of(material)
    means = [float(np.mean(each)) for each in temperatures]
    return next((mean for mean in means if deck.is_unlikely(mean)), None)


def _fields(model: Model, regions: Sequence[Region]) -> dict[str, timeline.Table]:
    given = model.fields or {}
    needed = list(dict.fromkeys(name for region in regions for name in region.fields))
    for name in given:
        if name not in needed:
            raise unknown("field", name, needed)
    for name in needed:
        if name not in given:
            raise UmatgenError(f"a material depends on the field {name!r}, but none is given. Set it under `fields`.")
    return {name: _history(f"the field {name!r}", given[name], model.mesh) for name in needed}
