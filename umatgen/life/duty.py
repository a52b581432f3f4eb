"""The conditions of service: a temperature and fields that are steady, or that repeat with a period."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from umatgen.errors import UmatgenError, located
from umatgen.formats import units
from umatgen.formats.deck_units import DeckUnits, Quantity
from umatgen.labdata.options import Reading
from umatgen.labdata.reader import read_table
from umatgen.labdata.sources import InlineTable
from umatgen.labdata.table import Table
from umatgen.material.material import Material
from umatgen.point.loading.arguments import field_values

_LARGEST_JUMP = 2.0  # kelvin from the last row to the first, which may be a logger's step


@dataclass(frozen=True, eq=False)
class Duty:
    """Straight lines between rows, in the material's units. Time counts from 0, and the last row ends the period.

    It has the values of the first row. Two rows at one time are a sudden change. Steady service has a single row.
    """

    time: np.ndarray
    temperature: np.ndarray
    fields: np.ndarray  # (rows, the material's fields)
    warnings: tuple[str, ...] = ()
    reading: str = ""  # how the file was read
    stands_for: Duty | None = None  # the real service, if this one only sets the pace of ageing

    @classmethod
    def steady(cls, material: Material, temperature: Quantity, fields: Mapping[str, float] | None = None) -> Duty:
        values = np.array([DeckUnits.of(material).temperature(temperature)])
        return cls(np.zeros(1), values, _fields(material, None, fields, 1))

    @property
    def period(self) -> float:
        return float(self.time[-1])

    @property
    def is_steady(self) -> bool:
        return not np.ptp(np.column_stack([self.temperature, self.fields]), axis=0).any()

    def mean(self) -> Duty:
        """Steady service at the averages over time."""
        table = np.column_stack([self.temperature, self.fields])
        means = table[0] if self.is_steady else np.trapezoid(table, self.time, axis=0) / self.period
        return Duty(np.zeros(1), means[:1], means[None, 1:])

    def divided(self, parts: int | np.ndarray) -> Duty:
        """The same duty with each interval in equal parts: one number for all, or one for each."""
        ends = np.append(0, np.cumsum(np.broadcast_to(parts, len(self.time) - 1)))
        columns = np.column_stack([self.time, self.temperature, self.fields]).T
        table = np.column_stack([np.interp(np.arange(ends[-1] + 1), ends, column) for column in columns])
        return replace(self, time=table[:, 0], temperature=table[:, 1], fields=table[:, 2:])

    def describe(self, deck: DeckUnits) -> str:
        """To follow "the life": "at 55 degC", or "over a duty cycle of 24 h between -30 and 85 degC"."""
        low, high = (deck.celsius(float(value), 1) for value in (self.temperature.min(), self.temperature.max()))
        if self.is_steady:
            return f"at {low}"
        span = f"at {low}" if low == high else f"between {low.split()[0]} and {high}"
        return f"over a duty cycle of {deck.readable_time(self.period)} {span}"


def _fields(material: Material, table: Table | None, given: Mapping[str, float] | None, rows: int) -> np.ndarray:
    columns: dict[str, np.ndarray | float] = {**field_values(given, material.fields)}
    columns |= {name: column.values for name, column in (table.fields if table else {}).items()}
    values = np.empty((rows, len(material.fields)))
    for position, name in enumerate(material.fields):
        if name not in columns:
            raise UmatgenError(
                f"the material depends on the field {name}, which is not given. Give --field {name}=VALUE, or a "
                f"column {name} in the duty cycle."
            )
        values[:, position] = columns[name]
    return values


def _times(table: Table, deck: DeckUnits) -> np.ndarray:
    if (stated := table.unit("time")) and deck.time_unit is None:
        with located(table.path):
            raise units.unstated("time", f"time in {stated}")
    time = table.values("time", deck.time_unit)
    for row in np.flatnonzero(np.diff(time) < 0):
        raise UmatgenError(f"{table.place(int(row) + 1)}: time goes back. Give one period, in order of time.")
    if not np.ptp(time):
        raise UmatgenError(f"{table.path}: no time passes. Give a row at the start of the period and one at its end.")
    return time - time[0]


def _warnings(table: Table, duty: Duty, deck: DeckUnits) -> tuple[str, ...]:
    found = list(filter(None, [table.rows_left_out()]))
    if table.unit("time") is None and deck.time_unit is not None:
        found.append(f"time has no unit, so the period is {deck.readable_time(duty.period)}. Give --units time=h.")
    if abs(duty.temperature[-1] - duty.temperature[0]) > max(_LARGEST_JUMP, 0.1 * np.ptp(duty.temperature)):
        found.append(
            f"the period ends with the last row, at {deck.readable_time(duty.period)}, where the temperature jumps "
            "back to that of the first. The rows are joined by straight lines; to hold a value, give two rows."
        )
    for number, header in table.headers(used=False).items():
        cells = table.cells(number)
        if len(set(cells)) > 1:
            found.append(f"the column {header.text!r:.40} changes, and is not followed.")
    return tuple(f"{table.path}: {warning}" for warning in found)


def read_duty(
    path: str | Path | InlineTable,
    material: Material,
    *,
    fields: Mapping[str, float] | None = None,
    reading: Reading | None = None,
) -> Duty:
    """A table of time, temperature and the material's fields over one period. `fields` gives those that are steady."""
    deck, from_file = DeckUnits.of(material), [name for name in material.fields if name not in (fields or {})]
    table = read_table(path, ["time", "temperature"], reading, fields=from_file)
    table.require("time", "temperature")
    columns = (_times(table, deck), table.temperatures(deck), _fields(material, table, fields, len(table)))
    warnings = _warnings(table, Duty(*columns), deck)
    if any((column[-1] != column[0]).any() for column in columns[1:]):
        time, temperature, values = columns
        columns = (np.append(time, time[-1]), np.append(temperature, temperature[0]), np.vstack([values, values[0]]))
    return Duty(*columns, warnings, table.describe())
