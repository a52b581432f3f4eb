"""A job file with some of its keys changed, as `--vary KEY=a,b,c` asks."""

from __future__ import annotations

import copy
import itertools
import re
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from umatgen.errors import UmatgenError, located, unknown
from umatgen.fem.job import TABLE_KEYS, model_of
from umatgen.fem.mesh.mesh import look_up
from umatgen.fem.model.definition import Model
from umatgen.formats import units
from umatgen.formats.bounds import number
from umatgen.formats.files import read_toml
from umatgen.material.material import Material

MOST_RUNS = 10_000
_EXAMPLE = "Write it as --vary friction=0,0.1,0.3, with a point in each number."
_VALUE = re.compile(r"""(?:"[^"]*"|'[^']*'|\[(?:[^\[\]]|\[[^\[\]]*\])*\]|[^,])+""")  # up to a comma that is in no list


@dataclass(frozen=True)
class Choice:
    """One value of each key."""

    texts: tuple[tuple[str, str], ...]

    def __repr__(self) -> str:
        return ", ".join(f"{key}={text}" for key, text in self.texts)


def variations(arguments: Sequence[str]) -> dict[str, list[str]]:
    """Each key's values, as the user wrote them."""
    found: dict[str, list[str]] = {}
    for argument in arguments:
        key, _, values = (part.strip() for part in argument.partition("="))
        texts = [text.strip() for text in _VALUE.findall(values) if text.strip()]
        if not key or not texts:
            raise UmatgenError(f"--vary {argument} lacks a key or its values. {_EXAMPLE}")
        if key in found or len(set(texts)) < len(texts):
            raise UmatgenError(f"--vary {argument} repeats a key or a value. {_EXAMPLE}")
        found[key] = texts
    return found


def models(path: Path, varied: Mapping[str, Sequence[str]]) -> dict[Choice, Model]:
    """One for each combination. All are read before any is run, so that a mistake costs no time."""
    document = read_toml(path)
    combinations = itertools.product(*([(key, text) for text in texts] for key, texts in varied.items()))
    choices = [Choice(each) for each in itertools.islice(combinations, MOST_RUNS + 1)]
    if len(choices) > MOST_RUNS:
        raise UmatgenError(f"these values make more than {MOST_RUNS} runs. Vary fewer at once.")
    return {choice: _model(document, path, choice) for choice in choices}


def value_of(text: str) -> Any:
    """As in a job file, except that text needs no quotes and a number no 0 before its point."""
    try:
        return tomllib.loads(f"value = {text}")["value"]
    except tomllib.TOMLDecodeError:
        return float(text) if re.fullmatch(r"[-+]?(\d+\.?|\.\d)\d*(e[-+]?\d+)?", text, re.IGNORECASE) else text


def _model(document: dict[str, Any], path: Path, choice: Choice) -> Model:
    document, constants, ends = copy.deepcopy(document), {}, {}
    with located(f"{path} with {choice}"):
        steps = _entries(document.get("step", []))
        for key, text in choice.texts:
            if key.startswith("material."):
                constants[key.removeprefix("material.")] = value_of(text)
                continue
            for holder, place in _places(document, key):
                if place == "end" and any(holder is step for step in steps):
                    ends[next(i for i, step in enumerate(steps) if step is holder)] = value_of(text)
                else:
                    holder[place] = value_of(text)
        model = model_of(document, path.parent)
        for name, value in constants.items():
            model = _with_constant(model, name, value)
        for step in sorted(ends):
            model = with_end(model, step, ends[step])
    return model


def _entries(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _tables(document: Mapping[str, Any]) -> Iterator[tuple[str, dict[str, Any]]]:
    return ((kind, table) for kind in TABLE_KEYS for table in _entries(document.get(kind)) if isinstance(table, dict))


def _places(document: dict[str, Any], key: str) -> list[tuple[Any, Any]]:
    """Each table or list that holds the key, and its place there.

    A key starts with a key of the job, with a table's name, or with a key of every table that can have it.
    """
    first, *rest = key.split(".")
    named = [(kind, table) for kind, table in _tables(document) if table.get("name") == first]
    if first in document:
        return _within(document, [first, *rest], ())
    if named and rest:
        return [place for kind, table in named for place in _within(table, rest, TABLE_KEYS[kind])]
    tables = [(kind, table) for kind, table in _tables(document) if first in TABLE_KEYS[kind]]
    if not tables:
        names = [str(table["name"]) for _, table in _tables(document) if "name" in table]
        keys = [each for kind, _ in _tables(document) for each in TABLE_KEYS[kind]]
        raise unknown("key to vary", first, dict.fromkeys([*document, *names, *keys]))
    return [place for kind, table in tables for place in _within(table, [first, *rest], TABLE_KEYS[kind])]


def _within(holder: Any, parts: Sequence[str], allowed: Sequence[str]) -> list[tuple[Any, Any]]:
    """`allowed` are the keys that a table may gain."""
    part, *rest = parts
    if isinstance(holder, list):
        choices = {str(i + 1): i for i in range(len(holder))}
        if tables := [each for each in holder if isinstance(each, dict)]:
            choices |= {each["name"]: holder.index(each) for each in tables if "name" in each}
            if part not in choices and (part in allowed or all(part in each for each in tables)):
                return [place for each in tables for place in _within(each, parts, allowed)]
        else:
            choices |= dict(zip("xyz", range(len(holder)), strict=False))
        place: Any = look_up("entry to vary", part, choices)
    elif isinstance(holder, dict) and (part in holder or (part in allowed and not rest)):
        place, allowed = part, TABLE_KEYS.get(part, ())
    elif isinstance(holder, dict) and rest and part in ("1", holder.get("name")):
        return _within(holder, rest, allowed)
    else:
        raise unknown("key to vary", part, dict.fromkeys([*holder, *allowed]) if isinstance(holder, dict) else ())
    return _within(holder[place], rest, allowed) if rest else [(holder, place)]


def _with_constant(model: Model, name: str, value: Any) -> Model:
    """By its label, such as 2.C10, or by its name alone where no other constant of the material has it."""
    solids, known = [], []
    for solid in model.solids:
        constants = solid.material.constants if isinstance(solid.material, Material) else ()
        places = [i for i, constant in enumerate(constants) if name in (constant.label, constant.name)]
        known += [constant.label for constant in constants]
        if len(places) > 1:
            raise UmatgenError(f"{name} may be {' or '.join(constants[i].label for i in places)}. Choose one.")
        if places and isinstance(solid.material, Material):
            values = [number(name, value) if i in places else each.value for i, each in enumerate(constants)]
            solid = replace(solid, material=solid.material.with_values(values))
        solids.append(solid)
    if all(new is old for new, old in zip(solids, model.solids, strict=True)):
        raise unknown("constant", name, known)
    return replace(model, solids=solids)


def with_end(model: Model, step: int, value: Any) -> Model:
    """All that happens from the step's old end on moves with it, so that a longer life ends in the same cold start."""
    time_units = [getattr(solid.material, "time_unit", None) for solid in model.solids]
    old, new = model.steps[step].end, units.time(value, next(filter(None, time_units), None))

    def moved(time: float) -> float:
        return time if time < old * (1 - 1e-14) else time - old + new

    def later(history: Any) -> Any:
        is_history = isinstance(history, list) and all(isinstance(pair, tuple) for pair in history)
        return [(moved(time), each) for time, each in history] if is_history else history

    conditions: list[Any] = list(model.conditions)
    return replace(
        model,
        steps=[replace(each, end=moved(each.end)) for each in model.steps],
        conditions=[replace(c, amplitude=later(c.amplitude)) if hasattr(c, "amplitude") else c for c in conditions],
        temperature=later(model.temperature),
        fields=model.fields and {name: later(history) for name, history in model.fields.items()},
    )
