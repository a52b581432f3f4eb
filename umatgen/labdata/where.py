"""The rows that a test's `where` keeps. They are chosen first, so that no check looks at any other."""

from __future__ import annotations

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from umatgen.errors import UmatgenError
from umatgen.labdata.layout import Layout
from umatgen.labdata.numbers import parse_number


def key_of(cell: Any, decimal: str | None = None) -> float | str:
    """A cell as it is compared: a number however it is written, or text in any letter case.

    Thousands are grouped only where the user has stated the `decimal` mark.
    """
    if decimal and isinstance(cell, str):
        with suppress(UmatgenError):
            return parse_number(cell, decimal, stated=True)
    try:
        return float(str(cell).replace(",", "."))
    except ValueError:
        return str(cell).casefold()


def _in_range(keys: list[float | str], limits: Mapping[str, Any], header: str) -> list[bool]:
    has_text = any(isinstance(key, str) and key for key in keys)
    if set(limits) - {"min", "max"} or has_text or not all(type(end) in (int, float) for end in limits.values()):
        raise UmatgenError(
            f"where: {header}: a range is like {{ min = 0, max = 2.5 }}, on a column that holds only numbers."
        )
    return [key != "" and limits.get("min", -math.inf) <= key <= limits.get("max", math.inf) for key in keys]


def _among(keys: list[float | str], wanted: Any, header: str) -> list[bool]:
    values = wanted if isinstance(wanted, list | tuple) else [wanted]
    if absent := [value for value in values if key_of(value) not in keys]:
        seen = ", ".join(map(str, list(dict.fromkeys(keys))[:10]))
        raise UmatgenError(f"no row has {header} = {absent[0]!r}. Choose from: {seen}.")
    admitted = set(map(key_of, values))
    return [key in admitted for key in keys]


def kept_rows(layout: Layout, where: Mapping[str, Any], decimal: str | None) -> Layout:
    """Each header admits a value, a list of values, or { min = , max = }."""
    keep = [True] * len(layout.rows)
    for header, wanted in where.items():
        column = layout.index_of(header)
        keys = [key_of(row.cell(column), decimal) for row in layout.rows]
        admitted = _in_range(keys, wanted, header) if isinstance(wanted, Mapping) else _among(keys, wanted, header)
        keep = [earlier and this for earlier, this in zip(keep, admitted, strict=True)]
    if not any(keep):
        raise UmatgenError("no row meets every condition of `where`. Loosen one.")
    return replace(layout, rows=tuple(row for row, kept in zip(layout.rows, keep, strict=True) if kept))
