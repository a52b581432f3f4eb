"""Reads a job file. Its tables and keys are the classes and arguments of the Python API."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from umatgen.errors import UmatgenError, check_keys, located
from umatgen.fem.mesh import shapes
from umatgen.fem.mesh.files import read_mesh
from umatgen.fem.mesh.mesh import Mesh, look_up
from umatgen.fem.model.definition import (
    Cylinder,
    Displacement,
    Force,
    Model,
    Plane,
    Pressure,
    Probe,
    Profile,
    Solid,
    Step,
    Symmetry,
)
from umatgen.fem.problem.problem import unlikely_temperature
from umatgen.fem.values import is_list, text, vector
from umatgen.formats import units
from umatgen.formats.bounds import count, number
from umatgen.formats.deck_units import DeckUnits
from umatgen.formats.files import read_toml
from umatgen.material.material import Material
from umatgen.material.reader import load
from umatgen.runtime.umat import Umat

_CONDITIONS = {
    kind.__name__.lower(): kind for kind in (Displacement, Force, Pressure, Symmetry, Probe, Plane, Cylinder, Profile)
}
_OF_THE_JOB = ("format", "mesh", "geometry", "length_unit", "temperature", "fields")
_KEYS = (*_OF_THE_JOB, "amplitudes", "solid", "step", *_CONDITIONS)
TABLE_KEYS = {key: tuple(inspect.signature(kind).parameters) for key, kind in {**_CONDITIONS, "step": Step}.items()}
TABLE_KEYS["solid"] = ("material", "umat", "card", "props", "state_count", "name", "elements", "brick", "orientation")
TABLE_KEYS["mesh"] = ("across", "along", "divisions", "degrees", "corner")
_SHAPES: dict[str, Callable[..., Mesh]] = {
    "box": shapes.box,
    "torus": shapes.torus,
    "rectangle": shapes.rectangle,
    "circle": shapes.circle,
}


def load_job(path: str | Path) -> Model:
    """The model in a job file. Paths in it are relative to the file."""
    document = read_toml(path)
    with located(path):
        return model_of(document, Path(path).parent)


def model_of(document: dict[str, Any], folder: Path) -> Model:
    check_keys(document, _KEYS)
    for key, example in (("mesh", 'mesh = "part.msh"'), ("solid", "[[solid]]"), ("step", "[[step]]")):
        if key not in document:
            raise UmatgenError(f"it has no {key}. Add {example}.")
    mesh = _mesh(document["mesh"], folder)
    solids = _read_tables(document, "solid", lambda table: _solid(table, folder, document.get("fields")))
    materials = [solid.material for solid in solids if isinstance(solid.material, Material)]
    reader = _UnitReader(mesh, materials, document)
    conditions = [entry for key in _CONDITIONS for entry in reader.conditions(key)]
    steps = _read_tables(document, "step", reader.step)
    temperature = reader.temperature()
    return Model(
        mesh,
        solids,
        conditions,
        steps,
        temperature=temperature,
        temperature_unit=reader.confirmed_unit(temperature),
        fields=reader.fields(),
        geometry=document.get("geometry", "3d"),
        length_unit=document.get("length_unit"),
    )


def _read_tables(document: dict[str, Any], key: str, read: Callable[[dict[str, Any]], Any]) -> list[Any]:
    tables = document.get(key, [])
    tables = [tables] if isinstance(tables, dict) else tables
    if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
        raise UmatgenError(f"{key} is not a table. Start each with the line [[{key}]].")
    entries = []
    for place, table in enumerate(tables, 1):
        with located(f"{key} {place}"):
            if misplaced := [name for name in _OF_THE_JOB if name in table]:
                raise UmatgenError(f"{misplaced[0]} belongs to the whole job. Move it above the first table.")
            entries.append(read(dict(table)))
    return entries


def _from_table(function: Callable[..., Any], table: dict[str, Any]) -> Any:
    parameters = inspect.signature(function).parameters
    check_keys(table, parameters)
    if lacking := [name for name, each in parameters.items() if each.default is each.empty and name not in table]:
        raise UmatgenError(f"it lacks {', '.join(lacking)}. Give a value for each.")
    return function(**table)


def _path(folder: Path, key: str, value: Any) -> Path:
    return folder / text(key, value).replace("\\", "/")


def _mesh(entry: Any, folder: Path) -> Mesh:
    try:
        if not isinstance(entry, dict):
            return read_mesh(_path(folder, "mesh", entry))
        with located("mesh"):
            table = dict(entry)
            return _from_table(look_up("shape", table.pop("shape", None), _SHAPES), table)
    except MemoryError:
        raise UmatgenError(f"memory ran out for the mesh {entry}. Use a coarser one.") from None


def _solid(table: dict[str, Any], folder: Path, fields: Any) -> Solid:
    if "umat" not in table:
        check_keys(table, ("material", "umat", "elements", "brick", "orientation"))
        name = text("material", table.get("material"))
        is_file = bool(Path(name).suffix)
        table["material"] = load(_path(folder, "material", name) if is_file else name)
        return Solid(**table)
    check_keys(table, ("umat", "card", "props", "state_count", "name", "elements", "brick"))
    options: dict[str, Any] = {key: table.pop(key) for key in ("card", "props", "state_count", "name") if key in table}
    if isinstance(fields, dict):  # in the order of the file, they are its field variables 1, 2, ...
        options["fields"] = list(fields)
    if "card" in options:
        options["card"] = _path(folder, "card", options["card"])
    if "name" in options:
        text("name", options["name"])
    if "props" in options:
        props = options["props"]
        options["props"] = [number("props", value) for value in (props if is_list(props) else [props])]
    if "state_count" in options:
        options["state_count"] = count("state_count", options["state_count"], least=0)
    return Solid(Umat.from_file(_path(folder, "umat", table.pop("umat")), **options), **table)


@dataclass(frozen=True)
class _UnitReader:
    """The parts of a job that may carry units, which the materials give meaning to."""

    mesh: Mesh
    materials: list[Material]
    document: dict[str, Any]

    def __post_init__(self) -> None:
        for key in ("time_unit", "stress_unit"):
            if len(self._stated(key)) > 1:
                raise UmatgenError(f"the materials differ in {key}. Convert them to one system of units.")

    def _stated(self, key: str) -> set[Any]:
        return {getattr(material, key) for material in self.materials} - {None}

    def time(self, value: Any) -> float:
        return units.time(value, next(iter(self._stated("time_unit")), None))

    def step(self, table: dict[str, Any]) -> Step:
        return _from_table(Step, table | {key: self.time(table[key]) for key in ("end", "first") if key in table})

    def conditions(self, key: str) -> list[Any]:
        kind = _CONDITIONS[key]
        return _read_tables(self.document, key, lambda table: _from_table(kind, self._with_units(table)))

    def _with_units(self, table: dict[str, Any]) -> dict[str, Any]:
        for key in ("value", "least_margin"):
            if isinstance(table.get(key), str):
                table[key] = units.stress(table[key], next(iter(self._stated("stress_unit")), None))
        pairs, named = table.get("amplitude"), self.document.get("amplitudes", {})
        if isinstance(pairs, str):
            pairs = look_up("amplitude", pairs, named if isinstance(named, dict) else {})
            table["amplitude"] = pairs
        if isinstance(pairs, list) and all(is_list(pair) and len(pair) == 2 for pair in pairs):
            table["amplitude"] = [(self.time(time), factor) for time, factor in pairs]
        return table

    def temperature(self) -> Any:
        entry = self.document.get("temperature")
        if isinstance(entry, dict | list):
            return _read_tables(self.document, "temperature", lambda table: self._at_time(table, self._degrees))
        with located("temperature"):
            return None if entry is None else self._degrees(entry)

    def _degrees(self, value: Any) -> float:
        if heated := [material for material in self.materials if material.needs_temperature]:
            return DeckUnits.of(heated[0]).temperature(value, "the value")
        if self.materials:
            return units.temperature(value, self.materials[0].absolute_zero)
        return number("temperature", value)

    def confirmed_unit(self, temperature: Any) -> str | None:
        """The material's scale, where the file has vouched for an unlikely temperature by giving its unit."""
        heated = [material for material in self.materials if material.needs_temperature]
        if not heated or temperature is None:
            return None
        values = [value for _, value in temperature] if isinstance(temperature, list) else [temperature]
        return None if unlikely_temperature(heated[0], values) is None else DeckUnits.of(heated[0]).scale

    def fields(self) -> Any:
        entries = self.document.get("fields")
        if not isinstance(entries, dict):
            return entries
        with located("fields"):
            return {name: self._field(entries, name) for name in entries}

    def _field(self, entries: dict[str, Any], name: str) -> Any:
        if isinstance(entries[name], dict | list):
            return _read_tables(entries, name, lambda table: self._at_time(table, lambda value: number(name, value)))
        return number(name, entries[name])

    def _at_time(self, table: dict[str, Any], convert: Callable[[Any], float]) -> tuple[float, Any]:
        """One entry of a history of temperature or of a field."""
        check_keys(table, ("time", "value", "gradient"))
        if "value" not in table:
            raise UmatgenError("it lacks value, which holds at the origin. Give one.")
        gradient = vector("gradient", table.get("gradient", (0, 0, 0)), self.mesh.dimension)
        return self.time(table.get("time", 0)), convert(table["value"]) + self.mesh.points @ gradient
