"""From a text file to rows of cells."""

from __future__ import annotations

import csv
import re

from umatgen.labdata.numbers import Cell, tidy
from umatgen.labdata.rows import CellGrid, Row, trimmed_row

SEPARATORS = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas", " ": "spaces"}
_SAMPLE = 400
_PLAIN = re.compile(r"[-+.,;\deE]*", re.ASCII)  # a line whose cells need no tidying


def _split(line: str, separator: str) -> list[Cell]:
    line = line.strip().replace("\t", " ") if separator == " " else line
    if separator != " " and _PLAIN.fullmatch(line):
        return list(line.split(separator))
    if '"' not in line:
        cells = [cell for cell in line.split(separator) if cell or separator != " "]
    else:
        try:
            cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        except csv.Error:
            cells = [line]
    return [tidy(cell) for cell in cells]


def _separator(lines: list[str]) -> str:
    """Commas and spaces also occur inside numbers, so they separate only where nothing else does."""
    sample = lines[:: max(1, len(lines) // _SAMPLE)]
    numeric_rows, wholly_numeric_rows = {}, {}
    for separator in SEPARATORS:
        rows = [trimmed_row(0, _split(line, separator)) for line in sample]
        rows = [row for row in rows if row.count_numbers() >= 2]
        numeric_rows[separator] = len(rows)
        wholly_numeric_rows[separator] = sum(row.count_numbers() == len(row.cells) for row in rows)
    enough = [separator for separator in SEPARATORS if numeric_rows[separator] > max(numeric_rows.values()) / 2]
    if enough == [",", " "] and wholly_numeric_rows[" "] > wholly_numeric_rows[","]:
        return " "
    return enough[0] if enough else max("\t;,", key="".join(sample).count)


def _records(text: str) -> list[tuple[int, str]]:
    """Numbered lines. A quoted header that runs over two lines is one."""
    records: list[tuple[int, str]] = []
    lines, continues = text.split("\n"), False
    for number, line in enumerate(lines, 1):
        following = lines[number] if number < len(lines) else ""
        if continues:
            records[-1] = (records[-1][0], f"{records[-1][1]} {line}")
            line = records[-1][1]
        elif line.strip():
            records.append((number, line))
        continues = bool(line.count('"') % 2 and re.search(r'(^|[,;\t])"[^",;\t]+$', line) and '"' in following)
    return records


def _with_signals_as_header(rows: list[Row]) -> list[Row]:
    """TA's Universal Analysis lists the columns as Sig1, Sig2, ..., and heads the table only with "StartOfData"."""
    for index, row in enumerate(rows[:_SAMPLE]):
        if row.cells == ("StartOfData",):
            signals = [each for each in rows[:index] if re.fullmatch(r"Sig\d+", str(each.cells[0]))]
            header = Row(row.number, tuple(each.cell(1) for each in signals))
            return [*rows[:index], header, *rows[index + 1 :]] if signals else rows
    return rows


def split_text(text: str) -> CellGrid:
    records = _records(text)
    separator = _separator([line for _, line in records])
    rows = (trimmed_row(number, _split(line, separator), line) for number, line in records)
    filled = _with_signals_as_header([row for row in rows if row.cells])
    return CellGrid(tuple(filled), separator, f"separated by {SEPARATORS[separator]}")
