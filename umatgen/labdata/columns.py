"""The numbers of a column that is known by its quantity."""

from __future__ import annotations

import re
from collections.abc import Collection
from functools import cached_property
from itertools import pairwise

import numpy as np

from umatgen.errors import UmatgenError, located
from umatgen.labdata import clock
from umatgen.labdata.headers import Header
from umatgen.labdata.layout import Layout
from umatgen.labdata.naming import family, known_quantity, named_headers, without_measure
from umatgen.labdata.numbers import Cell, decimal_mark, parse_number
from umatgen.labdata.options import Reading
from umatgen.labdata.specimen import specimen_names
from umatgen.labdata.table import Column
from umatgen.labdata.units import checked_unit, unit_named
from umatgen.labdata.vocabulary import DIMENSIONS

# Storage and loss moduli are often read off two curves, each at its own points.
_MAY_BE_BLANK = ("storage modulus", "loss modulus")
_PLAIN_NUMBERS = re.compile(r"[-+.\deE\n]*", re.ASCII)
_SUGGESTED = {"length": "displacement", "ratio": "strain"}


def _without_unit(cell: Cell, unit: str | None) -> Cell:
    """A cell may repeat its column's unit."""
    if isinstance(cell, str) and cell[-1:].isalpha():
        number, _, written = cell.rpartition(" ")
        return number if unit and number and unit_named(written) == unit else cell
    return cell


class NamedColumns:
    """A table whose columns are known by quantity. It remembers which of them were read."""

    def __init__(self, layout: Layout, reading: Reading, wanted: Collection[str], fields: Collection[str]) -> None:
        self.layout, self.reading, self.fields = layout, reading, fields
        self.headers = named_headers(layout, reading, wanted, fields)
        self.units = {known_quantity(name, fields): unit for name, unit in (reading.units or {}).items()}
        self.used: set[int] = set()
        self._check_widths()

    def _check_widths(self) -> None:
        """A row wider than its header has had a number split in two, and its cells have shifted."""
        width = len(self.headers)
        for row in self.layout.rows:
            if len(row.cells) > width or (self.layout.separator == " " and len(row.cells) < width):
                raise UmatgenError(
                    f"{row.place} has {len(row.cells)} cells, but the table has {width} columns. Give every "
                    "column a header and a value; with decimal commas, separate columns by semicolons."
                )

    @cached_property
    def decimal(self) -> str | None:
        if self.reading.decimal:
            return self.reading.decimal
        indices = [index for index, header in enumerate(self.headers) if header.quantity]
        cells = (row.cell(index) for row in self.layout.rows[:5000] for index in indices)
        return decimal_mark(cells, point_is_usual=self.layout.separator != ";")

    @cached_property
    def first_rows(self) -> np.ndarray:
        """For each row, the first of its specimen. A column whose name changes in most rows only counts them."""
        rows = self.layout.rows
        names = np.array(specimen_names(rows, self.headers))
        if (names[1:] != names[:-1]).sum() > len(rows) / 3:
            names = np.array([row.part for row in rows])
        return np.maximum.accumulate(np.arange(len(rows)) * (names != np.roll(names, 1)))

    def has(self, quantity: str) -> bool:
        return any(header.quantity == quantity for header in self.headers)

    def first(self, *quantities: str) -> str | None:
        """The first of these that the table has."""
        return next(filter(self.has, quantities), None)

    def get(self, quantity: str) -> Column | None:
        return self.column(quantity) if self.has(quantity) else None

    def index(self, quantity: str) -> int:
        found = [index for index, header in enumerate(self.headers) if header.quantity == quantity]
        if len(found) > 1:
            raise UmatgenError(
                f"columns {' and '.join(str(index + 1) for index in found)} each hold {quantity}. "
                f"Choose one, as in --columns '{quantity}={found[0] + 1}'. If each is a curve of its own, head them "
                "alike and give --side-by-side."
            )
        return found[0]

    def column(self, quantity: str) -> Column:
        """The numbers of a quantity, with ratios as fractions. A field's are as they stand."""
        index = self.index(quantity)
        header = self.headers[index]
        self.used.add(index)
        origin = f"column {index + 1} {header.text!r:.60}" if header.text else f"column {index + 1}"
        if quantity in self.fields:
            values = self._numbers(index, origin, None, is_ratio=True)[0]
            return Column(values, self.units.get(quantity, header.unit), f"from {origin}")
        if quantity == "time" and any(clock.is_clock(row.cell(index)) for row in self.layout.rows[:2]):
            return Column(self._clock(index, origin), "s", f"from {origin} as a clock's readings")
        with located(origin):
            unit = self._unit(quantity, header, index)
        blanks = family(quantity) in _MAY_BE_BLANK
        values, unit = self._numbers(index, origin, unit, is_ratio=DIMENSIONS[quantity] == "ratio", blanks=blanks)
        if header.by_unit:
            origin += " (known by its unit)"
        if unit == "%":
            values, unit, origin = values / 100, "1", f"{origin} in percent"
        return Column(values, unit, f"from {origin}", is_bare=unit is None)

    @property
    def counts_compression(self) -> bool:
        """Whether the user or a header says that compression is positive."""
        return self.reading.compression_positive or any(each.compressive and each.quantity for each in self.headers)

    def _unit(self, quantity: str, header: Header, index: int) -> str | None:
        dimension = DIMENSIONS[quantity]
        own = unit_named(header.unit or "") if header.dimension == dimension else None
        if dimension == "frequency" and unit_named(header.unit or "") == "1/s":
            own = "rad/s" if quantity == "angular frequency" else "Hz"
        names = (without_measure(quantity), re.sub("^(?:shear|transverse|thickness) ", "", without_measure(quantity)))
        given = [unit for name in names for key, unit in self.units.items() if without_measure(key) == name]
        if given:
            unit = checked_unit(given[0], dimension)
            if own not in (None, unit):
                raise UmatgenError(f"the file says {own}, but --units says {unit}. Correct one of them.")
            return unit
        if own is not None or unit_named(header.unit or "-") == "1":
            return own
        if header.dimension is None:
            raise UmatgenError(
                f"{header.unit!r:.40} is not a known unit of {quantity}. Give --units '{names[0]}=UNIT'."
            )
        raise UmatgenError(
            f"it is taken for {quantity}, but {header.unit!r:.40} is a unit of {header.dimension}. Say what it holds, "
            f"as in --columns '{_SUGGESTED.get(header.dimension, header.dimension)}={index + 1}', "
            f"or leave it out with --ignore {index + 1}."
        )

    @property
    def leading_unit(self) -> str | None:
        """What the first number of a time such as 1:30 counts."""
        return clock.leading_unit(self.units.get("time") or self.headers[self.index("time")].unit)

    def _clock(self, index: int, origin: str) -> np.ndarray:
        leading, values = self.leading_unit, []
        for row in self.layout.rows:
            with located(f"{row.place}, {origin}"):
                values.append(0.0 if row.cell(index) in (0, "0") else clock.seconds(row.cell(index), leading))
        return clock.past_midnight(np.array(values))

    def _plain_numbers(self, cells: list[Cell]) -> np.ndarray | None:
        """A long record is read many times faster if its cells need no interpretation."""
        if self.decimal != "point" or not _PLAIN_NUMBERS.fullmatch("\n".join(map(str, cells))):
            return None
        try:
            values = np.array(list(map(float, cells)))
        except ValueError:
            return None
        return values if np.isfinite(values).all() else None

    def _numbers(
        self, index: int, origin: str, unit: str | None, *, is_ratio: bool, blanks: bool = False
    ) -> tuple[np.ndarray, str | None]:
        cells = [row.cell(index) for row in self.layout.rows]
        if self.layout.is_side_by_side and self.headers[index].quantity == "temperature":
            for position, (last, row) in enumerate(pairwise(self.layout.rows), 1):  # it may head its block alone
                if cells[position] == "" and row.part == last.part:
                    cells[position] = cells[position - 1]
        if (plain := self._plain_numbers(cells)) is not None:
            return plain, unit
        values, stated = np.full(len(cells), np.nan), self.reading.decimal is not None
        has_percent_sign = [str(cell).endswith("%") for cell in cells]
        in_percent = is_ratio and any(has_percent_sign)
        for position, cell in enumerate(cells):
            if blanks and cell == "":
                continue
            try:
                if has_percent_sign[position] and not is_ratio:
                    raise UmatgenError("a percentage does not belong in this column. Correct it.")
                values[position] = parse_number(_without_unit(cell, unit), self.decimal, stated=stated)
                if in_percent and not has_percent_sign[position] and values[position]:
                    raise UmatgenError("other cells of this column have a percent sign. Write them all alike.")
            except UmatgenError as error:
                raise UmatgenError(f"{self.layout.rows[position].place}, {origin}: {error}") from None
        return values, "%" if in_percent else unit
