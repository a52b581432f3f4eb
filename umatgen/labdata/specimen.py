"""The specimens' names, and their size, from the user or from the block of specimen data above a table."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from umatgen.errors import UmatgenError, located
from umatgen.formats import units
from umatgen.labdata.headers import Header
from umatgen.labdata.numbers import decimal_mark, parse_number
from umatgen.labdata.rows import Row
from umatgen.labdata.units import dimension_of, unit_named

_LABELS = {
    "area": r"cross[- ]?section(?:al)?(?: area)?|area|querschnitt(?:sfläche)?|площадь|断面積",
    "gauge length": r"ga(?:u)?ge length|l0|(?:anfangs)?messlänge(?: standardweg)?|longueur initiale|標点距離|标距",
    "length": "length|länge|longueur|длина",
    "height": "(?:anvil )?height|(?:proben)?höhe|hauteur|высота|高さ",
    "width": "width|(?:proben)?breite|largeur|ширина|幅|宽度",
    "thickness": "thickness|(?:proben)?dicke|[eé]paisseur|толщина|厚さ|厚度",
    "diameter": "diameter|(?:proben)?durchmesser|diamètre|диаметр|直径",
}
_UNITS = {"area": "mm2", "length": "mm"}
_STATED = "from the specimen data"
_SYMBOL = r"(?: [abdhls][0o]\b)?"  # as in "Specimen width b0"
_OWNER = r"[#\s]*(?:(?:specimen|sample|initial|original|dimension|properties)[\s:]*)*"


@dataclass(frozen=True)
class Size:
    value: float  # in mm or mm^2
    has_unit: bool
    source: str
    may_be_overall: bool = False  # a length that is not called the gauge length


def _entry(above: Sequence[Row], label: str, decimal: str | None) -> float | None:
    """A line such as `Width (mm);6`, `Width;6;mm` or `Width: 6 mm`. One with no unit is not trusted."""
    dimension, found = "area" if label == "area" else "length", set()
    name = rf"{_OWNER}(?:{_LABELS[label]}){_SYMBOL}"
    pattern = rf"{name}[\s:=]*([(\[].*?[)\]]|[a-z]+\^?2?)?[\s:=]*(\d[\d.,]*(?:e[-+]?\d+)?)(.*)"
    for row in above:
        match = re.fullmatch(pattern, " ".join(map(str, row.cells)).replace("_", " "), re.IGNORECASE)
        if match and dimension_of(unit := unit_named((match[1] or "") + match[3])) == dimension:
            with located(f"row {row.number}"):
                value = parse_number(match[2], decimal_mark([match[2]], point_is_usual=False) or decimal)
            found.add(units.convert(value, str(unit), _UNITS[dimension]))
    return found.pop() if len(found) == 1 and min(found) > 0 else None


def _stated_length(above: Sequence[Row], decimal: str | None) -> Size | None:
    gauge, length, height = (_entry(above, label, decimal) for label in ("gauge length", "length", "height"))
    if gauge:
        return Size(gauge, True, _STATED)
    if length and not height:
        return Size(length, True, _STATED, may_be_overall=True)
    if height and not length:
        return Size(height, True, _STATED)
    return None


def _stated_area(above: Sequence[Row], decimal: str | None) -> Size | None:
    if area := _entry(above, "area", decimal):
        return Size(area, True, _STATED)
    width, thickness, diameter = (_entry(above, label, decimal) for label in ("width", "thickness", "diameter"))
    if width and thickness:
        return Size(width * thickness, True, _STATED)
    if diameter:
        return Size(math.pi * diameter**2 / 4, True, _STATED)
    return None


def specimen_names(rows: Sequence[Row], headers: Sequence[Header]) -> list[str]:
    """The name that its sheet, its block or a column gives to each row's specimen; otherwise "".

    A name that is written only on a specimen's first row, as in a merged cell, holds for the rows under it.
    """
    columns = [[row.part for row in rows]]
    for index, header in enumerate(headers):
        if header.names_specimens:
            cells = (cell if isinstance(cell := row.cell(index), str) else f"{cell:.15g}" for row in rows)
            names: Iterable[str] = accumulate(cells, lambda last, own: own or last)
            columns.append([f"{header.text} {name}" for name in names])
    return [", ".join(filter(None, names)) for names in zip(*columns, strict=True)]


def specimen_size(dimension: str, given: object, above: Sequence[Row], decimal: str | None) -> Size | None:
    """The "area" or the "length". What the user gives comes first."""
    if given is None:
        return _stated_length(above, decimal) if dimension == "length" else _stated_area(above, decimal)
    with located(dimension):
        value = units.quantity(given, _UNITS[dimension])
        if value <= 0:
            raise UmatgenError(f"must be positive, not {value:g}.")
    return Size(value, units.split(given)[1] is not None, "as given")
