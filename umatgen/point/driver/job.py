"""Steps from files: a job file in TOML, or a history as a laboratory saves it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from umatgen.errors import UmatgenError, check_keys, located, unknown
from umatgen.formats import units
from umatgen.formats.deck_units import DeckUnits
from umatgen.formats.files import read_toml
from umatgen.labdata.headers import words_of
from umatgen.labdata.naming import family
from umatgen.labdata.options import Reading
from umatgen.labdata.table import Table
from umatgen.labdata.vocabulary import FIELD_WORDS
from umatgen.point.driver.run import Step
from umatgen.point.loading.history import Converted, History
from umatgen.point.loading.steps import Cycles, Hold, Ramp

_KINDS = ("ramp", "hold", "cycles")


def _step(table: dict[str, Any]) -> Step:
    kinds = [kind for kind in _KINDS if kind in table]
    if len(kinds) != 1:
        raise UmatgenError("a step is one of: ramp = TIME, hold = TIME, or cycles = COUNT. Give exactly one of these.")
    others = {key: value for key, value in table.items() if key != kinds[0]}
    if kinds == ["hold"]:
        if set(others) - {"points", "decades"}:
            raise UmatgenError(
                f"a hold changes nothing. Put {', '.join(others)} in a ramp before it; ramp = 0 is sudden."
            )
        return Hold(table["hold"], **others)
    for key in {"self", "time", "count"} & set(others):  # names that the steps take by position
        raise unknown("key", key, [kinds[0], "stretch", "strain", "stress", "true_stress", "points"])
    if kinds == ["ramp"]:
        return Ramp(table["ramp"], **others)
    if "period" not in others:
        raise UmatgenError("cycles need a period. Add period = TIME.")
    return Cycles(table["cycles"], **others)


def read_job(path: str | Path) -> tuple[list[Step], dict[str, Any]]:
    """The steps of a job file, and its options for `simulate`."""
    options = read_toml(path)
    with located(path):
        check_keys(options, ("mode", "temperature", "tolerance", "fields", "origin", "angle", "step"))
        tables = options.pop("step", None)
        if not (isinstance(tables, list) and tables and all(isinstance(table, dict) for table in tables)):
            raise UmatgenError("it has no steps. Start each with the line [[step]].")
        steps = []
        for number, table in enumerate(tables, 1):
            with located(f"step {number}"):
                steps.append(_step(table))
    return steps, options


def _in_deck_unit(table: Table, quantity: str, unit: str | None, notes: list[str]) -> Any:
    stated = table.unit(quantity)
    if stated is None:
        name = f"unit ({unit})" if unit else "unit"
        notes.append(f"  {quantity} is taken to be in the material's {name}")
    elif unit is None:
        with located(table.path):
            raise units.unstated(quantity.removeprefix("shear "), f"{quantity} in {stated}")
    return table.values(quantity, unit)


def _temperatures(table: Table, deck: DeckUnits, notes: list[str]) -> Converted:
    if table.is_bare("temperature"):
        notes.append(f"  temperature is taken to be in the material's unit ({deck.scale})")
    return Converted(table.temperatures(deck).tolist())


def quantities_of_history(mode: str | None, control: str) -> list[str]:
    """What to read from a file."""
    return ["time", f"shear {control}" if mode == "shear" else control, "temperature"]


def history_of(table: Table, deck: DeckUnits, mode: str | None, control: str) -> tuple[History, str]:
    """The history in a table under "strain" or "stress" control, and how its columns were taken."""
    quantity = quantities_of_history(mode, control)[1]
    try:
        table.require(quantity)
    except UmatgenError as error:
        if mode != "shear" and any(
            header.quantity == f"shear {control}" for header in table.headers(used=False).values()
        ):
            raise UmatgenError(f"{table.path}: it has a shear {control}. Give --mode shear.") from None
        other = "stress" if control == "strain" else "strain"
        raise UmatgenError(f"{error} To drive the {other} instead, give --control {other}.") from None
    notes = [table.describe()]
    time = _in_deck_unit(table, "time", deck.time_unit, notes)
    for row in np.flatnonzero(np.diff(time) < 0):
        raise UmatgenError(f"{table.place(int(row) + 1)}: time goes back. Sort the rows by time, or split the file.")
    if control == "strain":
        targets = {"strain": table.values(quantity) if mode == "shear" else table.stretch() - 1}
    else:
        name = "true_stress" if table.measure(quantity) == "true" else "stress"
        targets = {name: _in_deck_unit(table, quantity, deck.stress_unit, notes)}
    temperature = _temperatures(table, deck, notes) if "temperature" in table else None
    fields = {name: column.values for name, column in table.fields.items()}
    return History(time, temperature=temperature, fields=fields, **targets), "\n".join(notes)


def ambiguous_columns(table: Table, reading: Reading, mode: str, *, has_temperature: bool) -> Iterator[str]:
    """Warnings for columns that may not mean what they are taken for."""
    for header in table.headers(used=True).values():
        said = f"{table.path}: the column {header.text!r:.40}"
        if header.test not in (None, "axial", mode, mode.removeprefix("equi")):
            yield f"{said} says {header.test}, but the test is {mode}. Give --mode."
        is_signed = mode == "shear" or header.compressive or reading.compression_positive
        if header.by_unit and family(str(header.quantity)) in ("strain", "stress") and not is_signed:
            yield f"{said} is known only by its unit. If it counts compression, give --compression-positive."
    if "strain" in table and table.is_bare("strain") and (largest := table.values("strain").max()) >= 2:
        yield f"{table.path}: the strain has no unit, so it reaches {largest:.0%}. For percent, give --units strain=%."
    for number, header in table.headers(used=False).items():
        if header.may_be_temperature and not has_temperature:
            yield (
                f"{table.path}: the column {header.text!r:.40} is not followed, and the test is at 20 degC. If it is "
                f"the specimen's temperature, give --columns 'temperature={number}'."
            )


def unfollowed_columns(table: Table, mode: str) -> list[str]:
    """Warnings for columns that change, and that a reader of the file would expect the specimen to follow."""
    warnings = []
    for number, header in table.headers(used=False).items():
        is_strain = family(header.quantity or "") in ("transverse strain", "shear strain")
        is_field = re.search(FIELD_WORDS, words_of(header.text))
        if (is_strain or is_field) and len(set(table.cells(number))) > 1:
            if is_strain:
                remedy = f"The test is {mode}; a job file can drive any component."
            else:
                remedy = "If it acts on the material, name it under `fields` and use it in a rate."
            warnings.append(f"{table.path}: the column {header.text!r:.40} changes, and is not followed. {remedy}")
    return warnings
