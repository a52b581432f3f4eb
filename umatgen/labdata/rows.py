"""Rows of cells, as every format of file gives them."""

from __future__ import annotations

from typing import NamedTuple

from umatgen.labdata.clock import is_clock
from umatgen.labdata.numbers import Cell, is_number


class Row(NamedTuple):
    number: int  # as an editor or a spreadsheet shows it
    cells: tuple[Cell, ...]
    line: str = ""
    sheet: str = ""  # named only where several sheets make one table
    part: str = ""  # the sheet or the block of columns, where each holds a specimen of its own

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    def count_numbers(self) -> int:
        return sum(is_number(cell) or is_clock(cell) for cell in self.cells)

    @property
    def place(self) -> str:
        if self.sheet:
            return f"row {self.number} of sheet {self.sheet!r}"
        return f"row {self.number} of curve {self.part!r}" if self.part else f"row {self.number}"


class CellGrid(NamedTuple):
    rows: tuple[Row, ...]  # without the blank ones
    separator: str | None
    form: str


def trimmed_row(number: int, cells: list[Cell], line: str = "") -> Row:
    """Without the blank cells at its end."""
    while cells and cells[-1] == "":
        cells.pop()
    return Row(number, tuple(cells), line)
