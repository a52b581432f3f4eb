"""How a host declares itself and its options."""

from __future__ import annotations

import importlib.util
from collections.abc import Mapping
from dataclasses import dataclass
from types import ModuleType
from typing import TYPE_CHECKING, Any

from umatgen.errors import UmatgenError, unknown
from umatgen.formats.bounds import POSITIVE, Bounds, number

if TYPE_CHECKING:
    from umatgen.hosts.common.caller import CheckPlan
    from umatgen.hosts.common.qualification.jobs import Solver
    from umatgen.hosts.common.source_files import Output, SourceFile


@dataclass(frozen=True)
class Option:
    """A keyword of `build`, and its flag.

    On the command line an option of the kind `bool` takes no value, and one of the kind `dict` is given as NAME=VALUE,
    once for each name. `spelling` is the flag, if that is not the keyword with dashes.
    """

    name: str
    help: str
    kind: type = bool
    default: Any = False
    bounds: Bounds | None = None
    choices: tuple[str, ...] | None = None
    spelling: str = ""

    @property
    def flag(self) -> str:
        return self.spelling or "--" + self.name.replace("_", "-")

    def check(self, value: Any) -> None:
        if self.choices and value not in self.choices:
            raise unknown(self.name, value, self.choices)
        if value is None or self.bounds is None:
            return
        if self.kind is not dict:
            number(self.name, value, self.bounds)
        elif isinstance(value, Mapping):
            for name, each in value.items():
                number(name, each, self.bounds)
        else:
            raise UmatgenError(f"{self.name} = {value!r:.60} is not a table. Give one like {{'dose_rate': 0.5}}.")


DENSITY = Option("density", "the mass density for the card, in the deck's units", float, None, POSITIVE)
FIELDS = Option(
    "fields", "the value of one of the material's fields, for the card", dict, None, Bounds(-1e28), spelling="--field"
)
HYBRID = Option("hybrid", "for hybrid elements with HYBRID FORMULATION=TOTAL, and for Herrmann elements")
FORM = Option(
    "form",
    "Fortran that reads as either source form (default), or plain fixed form with no directive",
    str,
    "either",
    choices=("either", "fixed"),
)


@dataclass(frozen=True)
class Host:
    """The first language is the default. The host's package has its name, with _ in place of -."""

    name: str
    languages: tuple[str, ...]
    options: tuple[Option, ...] = ()
    by_default: bool = True  # whether a build that names no host writes it
    no_fibres: str = "the axes in which it gives the deformation of an oriented element could not be established"
    """Why it refuses a material with fibres. It is empty if the host takes them."""

    def refusal(self, contents: SourceFile) -> str | None:
        return f"{self.name} takes no fibres: {self.no_fibres}." if contents.has_fibres and self.no_fibres else None

    def write(self, contents: SourceFile, language: str) -> Output:
        """Fill the templates."""
        if refusal := self.refusal(contents):
            raise UmatgenError(f"{refusal} Leave that host out.")
        output: Output = self._module("writer").write(contents, language)
        return output

    def plans(self, contents: SourceFile, output: Output) -> list[CheckPlan]:
        """What to compile of the output, and how to call it."""
        plans: list[CheckPlan] = self._module("caller").plans(contents, output)
        return plans

    @property
    def qualification(self) -> Solver | None:
        """The jobs with which a user tests the routine in the solver itself, if the host has any."""
        has_jobs = importlib.util.find_spec(f"{self._package}.qualification")
        return self._module("qualification").SOLVER if has_jobs else None

    @property
    def _package(self) -> str:
        return f"umatgen.hosts.{self.name.replace('-', '_')}"

    def _module(self, name: str) -> ModuleType:
        return importlib.import_module(f"{self._package}.{name}")
