"""From a file's columns to the quantities that a caller wants."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from operator import methodcaller
from pathlib import Path
from typing import Any

import numpy as np

from umatgen.errors import UmatgenError, check_keys, located
from umatgen.labdata import clock, mechanics
from umatgen.labdata.blocks import one_under_another, with_conditions_of_titles
from umatgen.labdata.columns import NamedColumns
from umatgen.labdata.naming import family
from umatgen.labdata.options import Reading
from umatgen.labdata.sources import InlineTable, read_layout
from umatgen.labdata.table import Column, Table
from umatgen.labdata.units import convert
from umatgen.labdata.where import kept_rows


def read_table(
    path: str | Path | InlineTable,
    quantities: Iterable[str],
    reading: Reading | None = None,
    *,
    where: Mapping[str, Any] | None = None,
    fields: Sequence[str] = (),
) -> Table:
    """Read those of the `quantities`, and of a material's `fields`, that a text file or a workbook holds.

    `where` chooses rows by header: a value, a list of values, or {"min": ..., "max": ...}.
    """
    quantities, reading = list(quantities), reading or Reading()
    check_keys(quantities, _READERS, "quantity")
    layout = read_layout(path, reading)
    with located(path):
        layout = with_conditions_of_titles(one_under_another(layout, reading))
        layout = kept_rows(layout, where, reading.decimal) if where else layout
        source = NamedColumns(layout, reading, quantities, fields)
        columns = {}
        if "time" in quantities and (time := _time(source)):
            source, columns["time"] = _from_the_start(source, time, quantities)
        columns |= {name: column for name in quantities if name not in columns and (column := _READERS[name](source))}
        given = {field: source.column(field) for field in fields if source.has(field)}
    form = f"{layout.form}, decimal commas" if source.decimal == "comma" else layout.form
    return Table(str(path), form, source.layout, tuple(source.headers), frozenset(source.used), columns, given)


def _time(source: NamedColumns) -> Column | None:
    """Where sheets are joined, a clock that starts again runs on from the sheet before."""
    column = source.get("time")
    if column is None:
        return None
    time = column.values.copy()
    for row in source.layout.joins:
        if column.values[row] < column.values[row - 1]:
            time[row:] += column.values[row - 1]
    return replace(column, values=time)


def _from_the_start(source: NamedColumns, column: Column, quantities: Sequence[str]) -> tuple[NamedColumns, Column]:
    """The rows from the start of the test on, and their times counted from it."""
    given, layout = source.reading.start_time, source.layout
    first = layout.rows[0].cell(source.index("time"))
    if given is None:
        if clock.is_date(first):
            raise UmatgenError(
                f"the time {column.origin} is a date. Say when the test began, as in --start-time '{first}', or give "
                "--start-time first if that was at the first row."
            )
        return source, column
    with located("start_time"):
        time = column.values - clock.start_of_test(given, first, column.values, column.unit, source.leading_unit)
        if given == "first":  # each specimen's own
            set_back = np.arange(len(time)) * (np.diff(time, prepend=0) < 0)
            time -= time[np.maximum.accumulate(np.maximum(source.first_rows, set_back))]
        if time.max() <= 0:
            raise UmatgenError(f"no row is later than {given}. Give the reading of the clock in the column of time.")
    origin = f"{column.origin}, counted from {given}"
    if early := int((time < 0).sum()):
        origin += f"; {early} earlier row(s) are left out"
        rows = tuple(row for row, since in zip(layout.rows, time, strict=True) if since >= 0)
        source = NamedColumns(replace(layout, rows=rows), source.reading, quantities, source.fields)
        source.used.add(source.index("time"))
    return source, replace(column, values=time[time >= 0], origin=origin)


def _frequency(source: NamedColumns) -> Column | None:
    if source.has("frequency") or not source.has("angular frequency"):
        return source.get("frequency")
    column = source.column("angular frequency")
    return replace(column, unit=column.unit or "rad/s")


def _modulus(quantity: str, source: NamedColumns, *, must_say: bool = True) -> Column | None:
    stated = source.reading.modulus
    for measure in sorted(("tensile", "shear"), key=lambda measure: measure != stated):
        if column := source.get(f"{measure} {quantity}"):
            return replace(column, measure=measure)
    column = source.get(quantity)
    if column and must_say and not stated:
        raise UmatgenError(f"the {quantity} {column.origin} may be E or G. Give --modulus tensile or --modulus shear.")
    return replace(column, measure=stated) if column else None


def _relaxation_modulus(source: NamedColumns) -> Column | None:
    """Against time, a plain modulus is that."""
    has_stress = any(family(header.quantity or "").endswith("stress") for header in source.headers)
    return _modulus("relaxation modulus", source) or (None if has_stress else _modulus("modulus", source))


def _compliance(source: NamedColumns) -> Column | None:
    if column := _modulus("compliance", source, must_say=False):
        return column
    if column := source.get("creep modulus"):
        if column.values.min() <= 0:
            raise UmatgenError(f"the creep modulus {column.origin} is not always positive. Delete those rows.")
        unit, origin = column.unit and f"1/{column.unit}", f"{column.origin}, inverted"
        return Column(1 / column.values, unit, origin, source.reading.modulus)
    return None


def _relative_modulus(source: NamedColumns) -> Column | None:
    if source.has("relative modulus"):
        return _fraction("relative modulus", source, most=5.0)  # a rubber may well harden threefold
    if source.has("retained force") and not source.has("modulus change"):
        return _fraction("retained force", source)
    if change := source.get("modulus change"):
        if change.unit is None:
            raise UmatgenError(f"the change {change.origin} has no unit. Give --units 'modulus change=%', or =-.")
        return replace(change, values=1 + change.values, origin=f"{change.origin}, plus 1")
    return None


def _loss_factor(source: NamedColumns) -> Column | None:
    if source.has("loss factor") or not source.has("phase angle"):
        return source.get("loss factor")
    angle = source.column("phase angle")
    if angle.unit is None:
        raise UmatgenError(f"the phase angle {angle.origin} has no unit. Give --units 'phase angle=deg', or rad.")
    return Column(np.tan(convert(angle.values, angle.unit, "rad")), "1", f"{angle.origin}, its tangent")


def _storage_modulus(source: NamedColumns) -> Column | None:
    storage = _modulus("storage modulus", source)
    if storage is None and (size := _modulus("complex modulus", source)):
        factor = _loss_factor(source)
        if factor is None:
            raise UmatgenError(f"the modulus {size.origin} is a complex one. Export tan delta or the phase angle too.")
        origin = f"{size.origin} times the cosine of the phase"
        return replace(size, values=size.values / np.hypot(1, factor.values), origin=origin)
    return storage


def _loss_modulus(source: NamedColumns) -> Column | None:
    loss = _modulus("loss modulus", source)
    if loss is None and (storage := _storage_modulus(source)) and (factor := _loss_factor(source)):
        return replace(storage, values=storage.values * factor.values, origin=f"{factor.origin} times storage modulus")
    return loss


def _fraction(quantity: str, source: NamedColumns, most: float = 1.5) -> Column | None:
    column = source.get(quantity)
    if column is None or column.unit:
        return column
    if column.values.max() > most:
        raise UmatgenError(
            f"the {quantity} {column.origin} reaches {column.values.max():g} and has no unit. "
            f"Give --units '{quantity}=%' if it is in percent, or --units '{quantity}=-' if it is a fraction."
        )
    return replace(column, unit="1", origin=f"{column.origin} as a fraction")


def _retained_force(source: NamedColumns) -> Column | None:
    if source.has("retained force") or not (lost := _fraction("lost force", source)):
        return _fraction("retained force", source)
    return replace(lost, values=1 - lost.values, origin=f"{lost.origin}, taken from 1")


def _amplitude(source: NamedColumns) -> Column | None:
    """Rheometers head it only "strain". An amplitude of travel or of force is another quantity."""
    for name in ("amplitude", "double amplitude", "shear strain", "strain"):
        if source.has(name) and source.headers[source.index(name)].dimension in (None, "ratio"):
            if "amplitude" in source.units:
                source.units.setdefault(name, source.units["amplitude"])
            column = _fraction(name, source)
            if column and name == "double amplitude":
                return replace(column, values=column.values / 2, origin=f"{column.origin}, halved")
            return column
    return None


_READERS: dict[str, Callable[[NamedColumns], Column | None]] = {
    "time": _time,
    **{name: methodcaller("get", name) for name in ("temperature", "rate", "pressure", "stress at strain")},
    "strain": mechanics.strain,
    "stress": mechanics.axial_stress,
    "transverse strain": partial(mechanics.strain, direction="transverse "),
    "thickness strain": partial(mechanics.strain, direction="thickness "),
    "transverse stress": partial(mechanics.stress, direction="transverse "),
    "shear strain": mechanics.shear_strain,
    "shear stress": mechanics.shear_stress,
    "volume ratio": mechanics.volume_ratio,
    "frequency": _frequency,
    "amplitude": _amplitude,
    "storage modulus": _storage_modulus,
    "relaxation modulus": _relaxation_modulus,
    "modulus": partial(_modulus, "modulus", must_say=False),
    "relative modulus": _relative_modulus,
    "compliance": _compliance,
    "preload": mechanics.preload,
    "loss modulus": _loss_modulus,
    "compression set": partial(_fraction, "compression set"),
    "retained force": _retained_force,
}
