"""Where the table is in a file: what lies above it, its header, its units, its rows and what follows them."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from umatgen.errors import UmatgenError, unknown
from umatgen.labdata.clock import is_clock
from umatgen.labdata.headers import Header, read_header
from umatgen.labdata.numbers import Cell, is_number
from umatgen.labdata.rows import CellGrid, Row
from umatgen.labdata.units import unit_named
from umatgen.labdata.vocabulary import STRAINS, STRESSES

_SEARCHED_ROWS = 2000
_COMMENT = re.compile(r"(?:#(?!N/A|[A-Z/0]+[!?]|#+$)|//|\*\*|!|%)")
_SUMMARY = re.compile(r"(?:(?:grand |sub)?totals?|sum|mean|average|median|max(?:imum)?|min(?:imum)?|std|count)\b", re.I)
_STATISTIC = re.compile(r"(?:mean|average|avg|median|std|sd|st(?:d|andard)?\.? ?dev(?:iation)?)[.:]?", re.I)


@dataclass(frozen=True)
class Layout:
    above: tuple[Row, ...]
    header_row: int | None
    headers: tuple[Header, ...]
    rows: tuple[Row, ...]
    unread: tuple[Row, ...]  # those with numbers that are commented out, or stand above or below the table
    separator: str | None
    form: str
    is_side_by_side: bool = False

    @cached_property
    def joins(self) -> list[int]:
        """The rows at which the next step of a test starts, on another sheet."""
        pairs = enumerate(pairwise(self.rows), 1)
        return [index for index, (last, row) in pairs if row.sheet != last.sheet and row.part == last.part]

    def index_of(self, column: int | str) -> int:
        """A column given by its header, or by its number from 1."""
        texts = [header.text for header in self.headers]
        found = [index for index, text in enumerate(texts) if text.casefold() == str(column).casefold()]
        if isinstance(column, str) and len(found) == 1:
            return found[0]
        if isinstance(column, str) and not column.isdecimal():
            if found:
                raise UmatgenError(f"several columns are headed {column!r}. Give the column's number.")
            raise unknown("column", column, filter(None, texts))
        if not 1 <= int(column) <= len(texts):
            raise UmatgenError(f"there is no column {column}. Count from 1 to {len(texts)}.")
        return int(column) - 1


def _is_comment(row: Row) -> bool:
    return bool(_COMMENT.match(str(row.cells[0])))


def _has_numbers(row: Row) -> bool:
    return row.count_numbers() >= 2


def _first_data(rows: Sequence[Row]) -> int | None:
    """A row that begins like a comment counts only if there is no other: its label may be "#1"."""
    first = next((index for index, row in enumerate(rows) if _has_numbers(row)), None)
    return next((index for index, row in enumerate(rows) if _has_numbers(row) and not _is_comment(row)), first)


def _starts_like_a_number(cell: Cell) -> bool:
    return is_number(cell) or is_clock(cell) or bool(re.match(r"[-+]?\d*[.,]\d|[-+]?\d+[.,;\t]", str(cell)))


def _names(row: Row, separator: str | None, width: int) -> list[str]:
    """The cells of a header. Between spaces, names of several words are put together again."""
    if separator != " ":
        return [str(cell).lstrip("#!/ ") for cell in row.cells]
    line = row.line.strip().lstrip("#%!/ ")
    words = re.findall(r'"[^"]*"|[^\s"]+(?:\s+[(\[][^)\]]*[)\]])*', line)
    joined: list[str] = []
    for word in words:
        if joined and (read_header(f"{joined[-1]} {word}").quantity or word == "/"):
            joined[-1] += f" {word}"
        else:
            joined.append(word)
    ways = [re.split(r"\s{2,}|\t", line), line.split(","), words, joined, re.findall(r"[(\[].*?[)\]]|\S+", line)]
    return [name.strip('" ') for name in next((way for way in ways if len(way) == width), [])]


def _is_units(names: Sequence[str]) -> bool:
    filled = [name for name in names if name]
    known = [name for name in filled if name != "1" and (unit_named(name) or name[0] in "([")]
    return bool(known) and all(name == "1" or not (is_number(name) or is_clock(name)) for name in filled)


def _with_words_above(names: list[str], above: Row) -> list[str]:
    """A header may start in the row above, as "True" over "Strain". A merged cell covers the empty ones after it."""
    if above.count_numbers() or _is_units(names):
        return names
    whole, prefix = [], ""
    for column, name in enumerate(names):
        prefix = str(above.cell(column)) or prefix
        alone, joined = read_header(name), read_header(f"{prefix} {name}")
        if above.cell(column) and not (name and joined.quantity):  # a line of settings, such as "Auto zero, True"
            return names
        changes_sign = joined.compressive and not alone.compressive and joined.quantity in STRAINS + STRESSES
        says_more = name and joined.quantity and (joined.quantity != alone.quantity or changes_sign)
        whole.append(joined.text if says_more else name)
    return whole


def _headers_at(rows: Sequence[Row], index: int, separator: str | None) -> tuple[list[Header], int]:
    """The headers that a row would give, and the index of the first row after them and their units."""
    first = _first_data(rows[index + 1 : index + 6])
    width = 0 if first is None else len(rows[index + 1 + first].cells)
    names, start = _names(rows[index], separator, width), index + 1
    if index and separator != " ":
        names = _with_words_above(names, rows[index - 1])
    units: list[str] = []
    while start < len(rows):
        cells = _names(rows[start], separator, width)
        is_rule = re.fullmatch(r"[-=_:+|]*[-=_]{3}[-=_:+|]*", "".join(map(str, rows[start].cells)))
        if not units and not is_rule and _is_units(cells):
            units = cells
        elif not is_rule:
            break
        start += 1
    units += [""] * len(names)
    return [read_header(name, unit) for name, unit in zip(names, units, strict=False)], start


def _is_known(header: Header) -> bool:
    return bool(header.quantity or (header.text and header.dimension))


def _recognised(grid: CellGrid, names: Collection[str]) -> tuple[int, list[Header], int] | None:
    """The first of the rows that name most quantities and have numbers under them. A name counts more than a unit."""
    best, most = None, 0
    for index, row in enumerate(grid.rows[:_SEARCHED_ROWS]):
        if len(row.cells) < 2 or row.count_numbers() > len(row.cells) - 2:
            continue
        headers, start = _headers_at(grid.rows, index, grid.separator)
        count = sum(_is_known(header) or header.text.casefold() in names for header in headers)
        following = [row for row in grid.rows[start : start + 20] if _has_numbers(row) or not _is_comment(row)][:3]
        score = count + sum(header.quantity is not None for header in headers)
        continues_best = best is not None and score == most and index == best[0] + 1
        if count > row.count_numbers() and (score > most or continues_best) and any(map(_has_numbers, following)):
            best, most = (index, headers, start), score
    return best


def _unrecognised(grid: CellGrid) -> tuple[int | None, list[Header], int]:
    """The table starts at its first row of numbers, and any row of words just above is its header."""
    rows = grid.rows
    start = _first_data(rows) or 0
    width = len(rows[start].cells)
    # A damaged first row is data, to be reported, and not a title to be skipped.
    while start and len(rows[start - 1].cells) <= width and _starts_like_a_number(rows[start - 1].cells[0]):
        start -= 1
    while start and len(rows[start - 1].cells) == width and _has_numbers(rows[start - 1]):
        start -= 1
    for index in (start - 2, start - 1):
        if index >= 0 and not rows[index].count_numbers():
            headers, after = _headers_at(rows, index, grid.separator)
            if after == start and len(headers) >= width:
                return index, headers, start
    return None, [Header("")] * width, start


def find_layout(grid: CellGrid, names: Collection[str] = ()) -> Layout:
    """`names` are headers that the user has named, in lower case."""
    if not any(map(_has_numbers, grid.rows)):
        raise UmatgenError(
            "holds no table: no row has two numbers. Separate columns by commas, semicolons, tabs or spaces, "
            "and save a workbook's formulas with their values."
        )
    index, headers, start = _recognised(grid, names) or _unrecognised(grid)
    rows = _without_comments(grid.rows[start:], headers)
    if not rows:
        raise UmatgenError("every row of numbers begins like a comment. Remove the mark at the start of each.")
    while len(rows) > 1 and _is_footer(rows[-1], rows[0]):
        rows.pop()
    rows = _without_statistics(rows)
    above = grid.rows[: start if index is None else index]
    number = None if index is None else grid.rows[index].number
    read = {row.number for row in rows}
    unread = tuple(row for row in grid.rows if row.number not in read and row.number != number and _has_numbers(row))
    return Layout(above, number, tuple(headers), tuple(rows), unread, grid.separator, grid.form)


def _without_comments(rows: Sequence[Row], headers: Sequence[Header]) -> list[Row]:
    """Under a header of labels, "#2" is a label. But "#A" among the rows of "A", or "# A", is a row commented out."""
    plain = [row for row in rows if not _is_comment(row)]
    if len(plain) == len(rows):
        return plain
    labels = {str(row.cells[0]) for row in plain if _has_numbers(row)}
    has_labels = headers[0].names_specimens or not (_is_known(headers[0]) or (labels and all(map(is_number, labels))))

    def is_labelled(row: Row) -> bool:
        label = str(row.cells[0]).lstrip("#/*!%")
        is_commented_out = labels and (label.strip() in labels or re.match(r" \D", label))
        return row.count_numbers() > 0 and len(row.cells) <= len(headers) and not is_commented_out

    return [row for row in rows if not _is_comment(row) or (has_labels and is_labelled(row))]


def _without_statistics(rows: list[Row]) -> list[Row]:
    """A row labelled "Mean" among those of specimens is no further specimen. A table of nothing but means is data."""

    def is_statistic(row: Row) -> bool:
        return any(isinstance(cell, str) and _STATISTIC.fullmatch(cell.strip()) for cell in row.cells)

    return rows if is_statistic(rows[0]) else [row for row in rows if not is_statistic(row)]


def _is_footer(row: Row, first: Row) -> bool:
    column, label = next((index, cell) for index, cell in enumerate(row.cells) if cell != "")
    if _starts_like_a_number(label):
        return False
    is_summary = _SUMMARY.match(str(label)) and not _SUMMARY.match(str(first.cell(column)))
    is_entry = str(label).endswith(":") and row.count_numbers() < first.count_numbers()
    return bool(is_summary) or is_entry or not row.count_numbers()
