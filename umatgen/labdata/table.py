"""A file once it has been read."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from umatgen.errors import UmatgenError, located
from umatgen.formats.deck_units import DeckUnits
from umatgen.labdata.headers import Header
from umatgen.labdata.layout import Layout
from umatgen.labdata.naming import BY_UNIT
from umatgen.labdata.numbers import Cell
from umatgen.labdata.rows import Row
from umatgen.labdata.specimen import Size, specimen_names
from umatgen.labdata.units import convert, unit_named
from umatgen.labdata.vocabulary import DIMENSIONS

_EXAMPLES = {"strain": "stretch", "stress": "nominal stress", "transverse strain": "transverse stretch"}
_IN_PERCENT = {"volume ratio": "volume strain"}


def _listed(rows: Sequence[Row]) -> str:
    named = "; ".join(f"{row.place}, which begins {str(row.cells[0])!r:.20}" for row in rows[:2])
    return f"{len(rows)} row(s) with numbers ({named}{'; ...' if len(rows) > 2 else ''})"


@dataclass(frozen=True)
class Column:
    values: np.ndarray
    unit: str | None
    origin: str
    measure: str | None = None
    divisor: Size | None = None  # of a force or a displacement
    is_bare: bool = False  # neither the file nor the user gives its unit, so a ratio is taken for a fraction


@dataclass(frozen=True)
class Table:
    """The wanted quantities that a file holds. Strain is nominal, ratios are fractions, and tension is positive."""

    path: str
    _form: str
    _layout: Layout
    _headers: tuple[Header, ...]  # the layout's, as the user's options have changed them
    _used: frozenset[int]
    _columns: Mapping[str, Column]
    fields: Mapping[str, Column]

    def __contains__(self, quantity: str) -> bool:
        return quantity in self._columns

    def __len__(self) -> int:
        return len(self._layout.rows)

    def require(self, *quantities: str) -> None:
        """Raise an error that says how to name the first of these that is missing."""
        for quantity in quantities:
            if quantity not in self:
                name = quantity.replace("strain", "stretch or strain") if "shear" not in quantity else quantity
                headers = ", ".join(f"{header.text!r:.40}" for header in self._layout.headers[:20] if header.text)
                among = "those named" if self._layout.header_row is None else headers
                raise UmatgenError(f"{self.path}: no column of {name} among {among}. {self._hint(quantity)}")

    def _hint(self, quantity: str) -> str:
        """Suggest a column that is still free, as a quantity that its unit allows."""
        meanings = BY_UNIT.get(quantity, {}) | {DIMENSIONS[quantity]: quantity}
        free = [
            (number, header)
            for number, header in enumerate(self._headers, 1)
            if number - 1 not in self._used or header.quantity == f"transverse {quantity}"  # as "Strain 2" may be
            if header.text or not self._layout.is_side_by_side
        ]
        free.sort(key=lambda item: (item[1].quantity is not None, item[1].dimension is None))
        for number, header in free:
            if header.dimension is None or header.dimension in meanings:
                if header.is_other_measure:
                    return f"{header.text!r:.40} is in a measure that is not read. Convert that column."
                meaning = meanings.get(str(header.dimension), quantity)
                if meaning.endswith("stress") and "modul" in header.text.lower():
                    meaning = "relaxation modulus"
                meaning = (_IN_PERCENT if unit_named(header.unit or "") == "%" else _EXAMPLES).get(meaning, meaning)
                flag = " --side-by-side" if self._layout.is_side_by_side else ""
                return f"Give its number or header, as in --columns '{meaning}={number}'{flag}."
        return "No other column has a unit that suits it. Check the file and the kind of test."

    def _column(self, quantity: str) -> Column:
        self.require(quantity)
        return self._columns[quantity]

    def values(self, quantity: str, unit: str | None = None) -> np.ndarray:
        """A column in `unit`, or as it stands if the file or the caller states none."""
        column = self._column(quantity)
        with located(self.path):
            return convert(column.values, column.unit, unit) if column.unit and unit else column.values

    def unit(self, quantity: str) -> str | None:
        """The unit that the file or the user states, if any."""
        return self._column(quantity).unit

    def measure(self, quantity: str) -> str | None:
        """For stress, "nominal" or "true". For a modulus, "tensile" or "shear"."""
        return self._column(quantity).measure

    def origin(self, quantity: str) -> str:
        """Such as "from column 2 'Strain (%)' in percent"."""
        return self._column(quantity).origin

    def divisor(self, quantity: str) -> Size | None:
        """The specimen's area or length, where stress comes from a force or strain from a length."""
        return self._column(quantity).divisor

    def is_bare(self, quantity: str) -> bool:
        """Whether its unit was assumed. Nothing then says if a ratio is a fraction or a percentage."""
        return self._column(quantity).is_bare

    def stretch(self) -> np.ndarray:
        """One plus the nominal strain."""
        stretch = 1 + self.values("strain")
        if stretch.min() <= 0:
            raise UmatgenError(
                f"{self.place(int((stretch <= 0).argmax()))}: the stretch is not positive, read as "
                f"{self._columns['strain'].origin}. Check the column and its unit (--columns, --units strain=%)."
            )
        return stretch

    def temperatures(self, deck: DeckUnits) -> np.ndarray:
        """On the deck's scale. Bare numbers that look meant for the other scale are refused."""
        values, is_bare = self.values("temperature", "K"), self.is_bare("temperature")
        values = values if is_bare else (values + deck.absolute_zero).round(10)
        for row in (int(values.argmin()), int(values.argmax())):
            if is_bare and deck.is_unlikely(values[row]):
                raise UmatgenError(
                    f"{self.place(row)}: the material's temperatures are in {deck.scale}, where {values[row]:g} is "
                    "unlikely for a polymer. Give --units temperature=degC or --units temperature=K."
                )
            if values[row] <= deck.absolute_zero:
                raise UmatgenError(f"{self.place(row)}: the temperature is not above absolute zero. Check its unit.")
        return values

    def place(self, index: int) -> str:
        """The file and row of a value, for a message."""
        return f"{self.path}, {self._layout.rows[index].place}"

    def cells(self, header: str | int) -> list[Cell]:
        """Any column as it was written, by its header or its number from 1."""
        with located(self.path):
            column = self._layout.index_of(header)
        return [row.cell(column) for row in self._layout.rows]

    def headers(self, *, used: bool) -> dict[int, Header]:
        """The headers of the columns that were read, or of the others, by number from 1. Ignored ones are left out."""
        numbered = enumerate(self._headers, 1)
        return {number: header for number, header in numbered if header.text and (number - 1 in self._used) == used}

    def preamble(self) -> list[str]:
        """The lines above the table."""
        return [" ".join(map(str, row.cells)).strip() for row in self._layout.above]

    def parts(self) -> list[str]:
        """The sheet or the block of columns of each row, where each holds a specimen of its own; otherwise ""."""
        return [row.part for row in self._layout.rows]

    def specimens(self) -> list[str]:
        """The name that its sheet, its block or a column gives to each row's specimen, if any."""
        return specimen_names(self._layout.rows, self._headers)

    def rows_left_out(self) -> str | None:
        """A warning of the rows that are not read although they are as full as the table's, if there are any."""
        first = self._layout.rows[0]
        full = [row for row in self._layout.unread if row.count_numbers() >= first.count_numbers()]
        if not full:
            return None
        return f"{_listed(full)} are not read, since they are comments, summaries or outside the table."

    def unused(self) -> list[str]:
        """The headers of the columns that were not read."""
        return [header.text for header in self.headers(used=False).values()]

    def describe(self) -> str:
        """How the file was read, for the user to check."""
        layout = self._layout
        header = f"header in row {layout.header_row}" if layout.header_row is not None else "no header"
        lines = [f"{self.path}: {len(self)} rows ({layout.rows[0].number} to {layout.rows[-1].number}), {header}"]
        lines[0] += f", {self._form}"
        for quantity, column in [*self._columns.items(), *self.fields.items()]:
            unit = {None: " (no unit stated)", "1": ""}.get(column.unit, f" {column.unit}")
            name = f"{column.measure} {quantity}" if column.measure else quantity
            least, greatest = np.fmin.reduce(column.values), np.fmax.reduce(column.values)
            lines.append(f"  {name}: {least:z.6g} to {greatest:z.6g}{unit}, {column.origin}")
            if blanks := np.isnan(column.values).sum():
                lines[-1] += f", blank in {blanks} row(s)"
        if self.unused():
            lines.append(f"  not used: {', '.join(f'{text!r:.40}' for text in self.unused())}")
        if layout.unread:
            lines.append(f"  not used: {_listed(layout.unread)}")
        return "\n".join(lines)
