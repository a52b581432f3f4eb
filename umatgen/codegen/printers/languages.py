"""A scheduled routine as text in either language."""

from __future__ import annotations

from collections.abc import Mapping

from umatgen.codegen.printers.c import CPrinter
from umatgen.codegen.printers.fortran import FortranPrinter
from umatgen.codegen.printers.schedule import schedule
from umatgen.codegen.printers.statements import Routine
from umatgen.codegen.routines import programs

_PRINTERS = {"fortran": FortranPrinter, "c": CPrinter}


def text(routine: Routine, prefix: str, language: str, places: Mapping[int, str] | None = None) -> str:
    return _PRINTERS[language](routine, prefix, places or {}).text()


def stretch_code(language: str) -> str:
    """The routine umatgen_stretch, which is the same for every material."""
    return text(schedule(programs.stretch()), "umatgen", language)
