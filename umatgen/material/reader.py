"""Find and read a material: a ready one, a TOML file or a Python file."""

from __future__ import annotations

import sys
import traceback
import types
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from umatgen.errors import UmatgenError, check_keys, located, unknown
from umatgen.formats.files import read_text, read_toml
from umatgen.material.ambiguity import refusing_ambiguity
from umatgen.material.branches import Branch
from umatgen.material.effects import OF_MATERIAL, OF_NETWORK
from umatgen.material.effects.variables import read_variables
from umatgen.material.formulas.names import read_fields, read_parameters
from umatgen.material.material import MAX_NETWORKS, Material
from umatgen.material.network import Network

READY = {path.stem: path for path in sorted((Path(__file__).parent / "ready").glob("*.toml"))}
STARTERS = {path.stem: path for path in sorted((Path(__file__).parent / "starters").glob("*.toml"))}
"""Realistic materials to copy and edit. Their constants are illustrative."""
_EFFECT_KEYS = {kind.file_key or kind.key: kind.key for kind in OF_MATERIAL}
_MATERIAL_KEYS = (
    *("name", "description", "integrator", "absolute_zero", "time_unit", "stress_unit", "relax_in_static", "fields"),
    *(*_EFFECT_KEYS, "network", "format", "evidence"),
)
_NETWORK_KEYS = (
    *("model", "energy", "parameters", "rate", "formation", "spectrum", "approximate", "families"),
    *(kind.key for kind in OF_NETWORK),
)


def load(source: str | Path | Material) -> Material:
    """A ready material by its name, or the material in a .toml or .py file. A .py file is run as a program."""
    if isinstance(source, Material):
        return source
    path = (READY | STARTERS).get(source, Path(source)) if isinstance(source, str) else Path(source)
    if path.suffix.lower() == ".py":
        return _from_python(path)
    if path.suffix.lower() != ".toml":
        raise UmatgenError(f"{unknown('material', str(source), READY | STARTERS)} Or give a .toml or .py file.")
    document = read_toml(path)
    with located(path):
        return from_document({"name": path.stem, **document})


def from_document(document: dict[str, Any]) -> Material:
    """The material in a parsed material file."""
    _check_place(document, _NETWORK_KEYS, _MATERIAL_KEYS, "a network. Move it below that network's [[network]]")
    check_keys(document, _MATERIAL_KEYS)
    options = {_EFFECT_KEYS.get(key, key): value for key, value in document.items()}
    tables = _tables(options.pop("network", None), "Start each network with the line [[network]].")
    if len(tables) > MAX_NETWORKS:
        raise UmatgenError(f"it has more than {MAX_NETWORKS} networks. Merge some.")
    names = {
        "fields": read_fields(options.get("fields", ())),
        "variables": _variables(options.get("variables", ())),
        "shared": read_parameters(options.get("parameters", {})),
    }
    with refusing_ambiguity():
        networks = []
        for position, table in enumerate(tables, 1):
            with located(f"network {position}"):
                networks.append(_network(table, names))
        return Material(networks=networks, **options)


def _check_place(table: dict[str, Any], foreign: Iterable[str], own: Iterable[str], home: str) -> None:
    for key in foreign:
        if key in table and key not in own:
            raise UmatgenError(f"the key {key!r} belongs to {home}.")


def _variables(given: Any) -> tuple[Any, ...]:
    with located("variable"):
        for table in given if isinstance(given, list) else ():
            if isinstance(table, dict):
                _check_place(table, _MATERIAL_KEYS, ["name"], "the material. Move it above the first [[variable]]")
        return read_variables(given)


def _tables(value: Any, remedy: str) -> list[dict[str, Any]]:
    if not (isinstance(value, list) and value and all(isinstance(table, dict) for table in value)):
        raise UmatgenError(f"a list of tables is missing. {remedy}")
    return value


def _network(table: dict[str, Any], names: dict[str, Any]) -> Network:
    """`names` are the material's, which the network's formulas may use."""
    _check_place(table, _MATERIAL_KEYS, _NETWORK_KEYS, "the material. Move it above the first [[network]]")
    check_keys(table, _NETWORK_KEYS)
    if ("model" in table) == ("energy" in table):
        raise UmatgenError("give either `model`, a library model's name, or `energy`, a formula.")
    options = {"parameters": {}, **names, **table}
    if "spectrum" in table:
        branches = _tables(table["spectrum"], "Write spectrum = [{ weight = 0.5, rate = 0.1 }, ...].")
        options["spectrum"] = [_branch(count, branch) for count, branch in enumerate(branches, 1)]
    return Network.from_model(**options) if "model" in table else Network(**options)


def _branch(count: int, table: dict[str, Any]) -> Branch:
    with located(f"spectrum, branch {count}"):
        check_keys(table, ("weight", "rate", "formation"))
        if "weight" not in table:
            raise UmatgenError("it has no weight. Add weight = 1.0, or its share of the energy.")
    return Branch(**table)


def _from_python(path: Path) -> Material:
    source, module = read_text(path), types.ModuleType("umatgen_material_file")
    module.__file__ = str(path)
    sys.modules[module.__name__] = module
    sys.path.insert(0, str(path.parent))
    try:
        exec(compile(source, str(path), "exec", dont_inherit=True), vars(module))
    except (Exception, SystemExit) as error:
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(path)]
        cause = str(error) if isinstance(error, UmatgenError) else f"{type(error).__name__}: {error}"
        raise UmatgenError(f"{path}{f', line {lines[-1]}' if lines else ''}: {cause}") from error
    finally:
        sys.path.remove(str(path.parent))
        sys.modules.pop(module.__name__, None)
    found = {name: value for name, value in vars(module).items() if isinstance(value, Material)}
    if "material" not in found and len(found) != 1:
        raise UmatgenError(f"{path}: it defines {len(found)} materials. Assign one: material = Material(...).")
    return found.get("material") or next(iter(found.values()))
