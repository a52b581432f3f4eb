"""Numbers as people write them: decimal commas, grouped thousands, Fortran exponents, typographic signs."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable

from umatgen.errors import UmatgenError

Cell = str | float
_MARKS = {"point": (r"\.", "[,' ]"), "comma": (",", "[.' ]")}
_FORMS = {
    name: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:{group}\d{{3}})+)(?:{mark}\d+)?|{mark}\d+|\d+\.)(?:[eEdD][+-]?\d+)?(?: ?%)?",
        re.ASCII,
    )
    for name, (mark, group) in _MARKS.items()
}
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}(?: ?%)?")
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "’": "'", "\u200b": "", "\ufeff": "", "\u200e": "", "\u00ad": ""})


def tidy(text: str) -> str:
    """Without padding, invisible characters or a spreadsheet's marks for text."""
    if not text.isascii():
        text = text.replace("´", "'")  # typed for a prime, and split in two by NFKC
        # Superscripts are kept apart, so that 10² does not become 102.
        text = unicodedata.normalize("NFKC", re.sub("(?<=[0-9])(?=[²³¹⁰-⁹])", "^", text)).translate(_TYPOGRAPHY)
    text = text.strip()
    if text[:1] in ("'", '"', "=") and (quoted := re.fullmatch(r"""=?"(.*)"|'(.*)'|'([-+\d].*)""", text)):
        return (quoted[1] or quoted[2] or quoted[3] or "").strip()
    return text


def is_number(cell: Cell) -> bool:
    return not isinstance(cell, str) or any(form.fullmatch(cell) for form in _FORMS.values())


def decimal_mark(cells: Iterable[Cell], *, point_is_usual: bool) -> str | None:
    """The mark that most cells prove, or None if every cell with a mark reads both ways."""
    votes, ambiguous = {"point": 0, "comma": 0}, set()
    for cell in cells:
        if isinstance(cell, str):
            fits = [name for name, form in _FORMS.items() if form.fullmatch(cell)]
            if len(fits) == 1:
                votes[fits[0]] += 1
            elif either := _EITHER.fullmatch(cell):
                ambiguous.add(either[1])
    if any(votes.values()):
        return max(votes, key=votes.__getitem__)
    return "point" if not ambiguous or (ambiguous == {"."} and point_is_usual) else None


def parse_number(cell: Cell, decimal: str | None, *, stated: bool = False) -> float:
    """The value of a cell, without its percent sign. Unless the user `stated` the mark, 1,234 is never 1234."""
    if not isinstance(cell, str):
        return cell
    if not cell:
        raise UmatgenError("the cell is empty. Fill it in, or delete the row.")
    either = None if stated else _EITHER.fullmatch(cell)
    if either and {".": "point", ",": "comma"}[either[1]] != decimal:
        raise UmatgenError(f"{cell!r} reads two ways. Give --decimal point or --decimal comma.")
    if not _FORMS[decimal or "point"].fullmatch(cell):
        other = f" with a decimal {decimal}, as the others are" if is_number(cell) else ""
        raise UmatgenError(f"{cell!r:.40} is not a number{other}. Correct it, or delete the row.")
    plain = cell.replace(".", "").replace(",", ".") if decimal == "comma" else cell.replace(",", "")
    value = float(plain.rstrip("%").replace("'", "").replace(" ", "").lower().replace("d", "e"))
    if not math.isfinite(value):
        raise UmatgenError(f"{cell!r:.40} is too large a number. Correct it, or delete the row.")
    return value
