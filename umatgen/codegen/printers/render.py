"""Fill the Jinja templates."""

from __future__ import annotations

import math
import re
import textwrap
from functools import cache, partial
from pathlib import Path
from typing import Any

import jinja2

from umatgen.codegen.interface.status import Status
from umatgen.codegen.printers import c, fortran, syntax
from umatgen.codegen.printers.languages import stretch_code
from umatgen.codegen.printers.printer import status_name
from umatgen.codegen.printers.source import finished
from umatgen.codegen.printers.statements import NAMED_NUMBERS
from umatgen.version import __version__

_PACKAGE = Path(__file__).parents[2]
TEMPLATES = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"
_LANGUAGES = {".f": (syntax.Fortran(), fortran.lay_out), **dict.fromkeys((".c", ".h"), (syntax.C(), c.lay_out))}
# The denominators of two series.
_EXP = [math.factorial(k) for k in range(2, 14)]  # (exp(r) - 1 - r)/r^2 for |r| < ln(2)/2
_LOG = [4**k * (2 * k + 1) for k in range(1, 11)]  # (2 atanh(r/2) - r)/r^3 in s = r^2 < 0.12


def plain(text: object) -> str:
    """Users' text as one line of ASCII that can neither close a comment nor open anything in one."""
    line = re.sub(r"\s", " ", str(text))
    line = "".join(letter if " " <= letter <= "~" and letter != "\\" else f"<U+{ord(letter):04X}>" for letter in line)
    return re.sub(r"(?<=/)(?=\*)|(?<=\*)(?=/)|(?<=\?)(?=\?)", " ", line).rstrip()


def comment(text: object, mark: str, width: int = 78) -> str:
    """Text as comment lines of a deck, each of which starts with `mark` and a space."""
    line = plain(text)
    lead = f"{mark} " + " " * (len(line) - len(line.lstrip()))
    return textwrap.fill(line.lstrip(), width, initial_indent=lead, subsequent_indent=lead) or mark


def deck_number(value: float, width: int = 20) -> str:
    """The shortest exact spelling, or the closest that fits: Abaqus and CalculiX read 20 characters of a number."""
    exact = repr(float(value))
    shorter = (re.sub(r"e\+?(-?)0*(?=\d)", r"e\1", f"{value:#.{digits}g}") for digits in range(17, 0, -1))
    spellings = (exact if "." in exact else exact.replace("e", ".e"), *shorter)
    return next(text for text in spellings if len(text) <= width)


def _meson_string(text: object) -> str:
    return "'" + str(text).replace("\\", "\\\\").replace("'", "\\'") + "'"


def _determinant(entry: str, flat: bool = False) -> str:
    """The determinant of the matrix whose entry (i, j) is entry.format(i, j), or if flat, entry.format(its place)."""

    def F(i: int, j: int) -> str:
        return entry.format(i + 3 * j - 3) if flat else entry.format(i, j)

    return " + ".join(
        f"{F(1, i)}*({F(2, j)}*{F(3, k)} - {F(2, k)}*{F(3, j)})" for i, j, k in ((1, 2, 3), (2, 3, 1), (3, 1, 2))
    )


def _series(denominators: list[int], variable: str, kind: str) -> str:
    text = f"1/{denominators[-1]}.0{kind}"
    for denominator in reversed(denominators[:-1]):
        text = f"1/{denominator}.0{kind} + {variable}*({text})"
    return text


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        finalize=lambda value: status_name(value) if isinstance(value, Status) else value,
    )
    environment.filters.update(plain=plain, comment=comment, deck_number=deck_number, fortran_string=fortran.string)
    environment.filters.update(c_string=c.string, meson_string=_meson_string)
    environment.globals.update(version=__version__, stretch_code=stretch_code, Status=Status)
    environment.globals.update(determinant=_determinant, named_numbers=NAMED_NUMBERS)
    environment.globals.update(exp_series=partial(_series, _EXP, "r"), log_series=partial(_series, _LOG, "s"))
    return environment


def render(name: str, /, **values: Any) -> str:
    """Fill templates/<name>.j2. Fortran and C come back finished: see source.py. A status is printed by its name."""
    text = _environment().get_template(f"{name}.j2").render(**values)
    language = _LANGUAGES.get(Path(name).suffix)
    return finished(text, *language) if language else text
