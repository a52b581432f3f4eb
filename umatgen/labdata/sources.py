"""From a text file, a workbook or numbers in memory to the layout of one table."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from umatgen.errors import UmatgenError, located, unknown
from umatgen.formats.files import read_text
from umatgen.labdata.layout import Layout, find_layout
from umatgen.labdata.options import Reading
from umatgen.labdata.rows import CellGrid, Row
from umatgen.labdata.text import split_text
from umatgen.labdata.workbooks import COMPOUND_FILE, MOST_BYTES, ZIP, read_sheets


@dataclass(frozen=True)
class InlineTable:
    """Columns of numbers by header, in place of a file. `name` stands where a file's name would."""

    name: str
    columns: Mapping[str, Sequence[float]]

    def __str__(self) -> str:
        return self.name


def _inline(table: InlineTable) -> CellGrid:
    try:
        values = [tuple(map(float, cells)) for cells in zip(*table.columns.values(), strict=True)]
    except (TypeError, ValueError):
        raise UmatgenError("its columns must be lists of numbers, all of one length.") from None
    rows = [Row(number, cells) for number, cells in enumerate(values, 1)]
    return CellGrid((Row(0, tuple(table.columns)), *rows), None, "given as numbers")


def _grid(name: str, rows: tuple[Row, ...]) -> CellGrid:
    return CellGrid(rows, None, f"sheet {name!r}")


def _sheets_with_tables(sheets: Mapping[str, tuple[Row, ...]], names: Collection[str]) -> list[str]:
    """Instruments add sheets of settings and of summaries, which have numbers too but name no two quantities."""
    filled = [name for name, rows in sheets.items() if sum(row.count_numbers() >= 2 for row in rows[:2000]) >= 2]
    named: list[str] = []
    measured: list[str] = []
    for name in filled:
        with suppress(UmatgenError):
            headers = find_layout(_grid(name, sheets[name]), names).headers
            if sum(bool(header.quantity or header.dimension) for header in headers) >= 2:
                (named if any(header.quantity for header in headers) else measured).append(name)
    return named or measured or filled or [next(iter(sheets), "")]


def _joined(layouts: Mapping[str, Layout], separate: bool) -> Layout:
    """Specimens, or the steps of one test, one under another, in the columns that all of them have."""
    first = next(iter(layouts.values()))
    width = min(len(layout.headers) for layout in layouts.values())
    rows: list[Row] = []
    for name, layout in layouts.items():
        if layout.headers[:width] != first.headers[:width]:
            raise UmatgenError(f"sheet {name!r} has other columns or units than the first. Give it as a test alone.")
        part = f"sheet {name}" if separate else ""
        rows += [Row(row.number, row.cells[:width], sheet=name, part=part) for row in layout.rows]
    unread = tuple(row._replace(sheet=name) for name, layout in layouts.items() for row in layout.unread)
    form = f"sheets {', '.join(map(repr, layouts))} {'as a specimen each' if separate else 'one after another'}"
    of_each = tuple(row._replace(sheet=name) for name, layout in layouts.items() for row in layout.above)
    above = of_each if separate else first.above
    return replace(first, above=above, headers=first.headers[:width], rows=tuple(rows), unread=unread, form=form)


def _workbook(data: bytes, reading: Reading, names: Collection[str]) -> Layout:
    sheets, chosen = read_sheets(data), reading.sheet
    if chosen is None:
        chosen = _sheets_with_tables(sheets, names)
        if len(chosen) > 1 and not reading.separate_sheets:
            raise UmatgenError(
                f"several sheets hold numbers: {', '.join(chosen)}. Choose one with --sheet. If they are the steps "
                f"of one test, give them in order: --sheet '{','.join(chosen[:3])}'. If each is a specimen, give "
                "--separate-sheets."
            )
    if isinstance(chosen, str):
        chosen = [chosen] if chosen in sheets else [name.strip() for name in chosen.split(",")]
    layouts = {}
    for name in chosen:
        if name not in sheets:
            raise unknown("sheet", name, sheets)
        layouts[name] = find_layout(_grid(name, sheets[name]), names)
    return _joined(layouts, reading.separate_sheets) if len(layouts) > 1 else layouts[chosen[0]]


def read_layout(source: str | Path | InlineTable, reading: Reading) -> Layout:
    names = {str(column).casefold() for column in reading.named_columns().values()}
    if isinstance(source, InlineTable):
        with located(source):
            return find_layout(_inline(source), names)
    try:
        with open(source, "rb") as file:
            start = file.read(4)
            workbook = start + file.read(MOST_BYTES) if start in (ZIP, COMPOUND_FILE) else None
    except OSError as error:
        raise UmatgenError(f"{source}: cannot be read ({error.strerror}). Check the path.") from None
    if workbook:
        with located(source):
            return _workbook(workbook, reading, names)
    text = read_text(source, MOST_BYTES)
    with located(source):
        return find_layout(split_text(text), names)
