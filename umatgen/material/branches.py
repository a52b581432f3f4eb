"""A branch of a network: a weight, and the rates at which its chains break and form.

The names of a branch's constants start with its `prefix`, which is empty unless it is one of a spectrum.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import sympy as sp

from umatgen.errors import UmatgenError, located
from umatgen.formats.bounds import NOT_NEGATIVE, number
from umatgen.material.formulas.symbols import Internal, chains, mises, parameter, stretch
from umatgen.material.rates import rate_formula, read_rate

MAX_BRANCHES = 50


@dataclass(frozen=True)
class Branch:
    """One member of a spectrum: the network's energy times `weight`, with rates of its own."""

    weight: float
    rate: Any = None
    formation: Any = None


@dataclass(frozen=True)
class Kinetics:
    """A branch as formulas in the network's constants and the variables of a rate. With no `rate` it is permanent."""

    weight: sp.Expr
    rate: sp.Expr | None
    formation: sp.Expr | None

    @property
    def formulas(self) -> list[sp.Expr]:
        return [formula for formula in (self.rate, self.formation) if formula is not None]

    def has(self, *symbols: Any) -> bool:
        return any(formula.has(*symbols) for formula in self.formulas)

    @property
    def is_activated(self) -> bool:
        """Whether the rates depend on the deformation."""
        return self.has(mises, stretch)

    @property
    def is_coupled(self) -> bool:
        """Whether the rates depend on something that has a differential equation of its own."""
        return self.has(Internal, chains)


def rates_of(branch: Branch, prefix: str = "") -> dict[str, Any]:
    """Both, each under the name with which those of its constants start. One that it lacks is None."""
    return {f"{prefix}rate": branch.rate, f"{prefix}formation": branch.formation}


def kinetics_of(branch: Branch, prefix: str) -> Kinetics:
    weight = parameter(f"{prefix}weight") if prefix else sp.S.One
    if branch.rate is None and branch.formation is None:
        return Kinetics(weight, None, None)
    rate, formation = (rate_formula(rate, key) for key, rate in rates_of(branch, prefix).items())
    return Kinetics(weight, rate, rate if branch.formation is None else formation)


def read_branch(branch: Branch, names: Mapping[str, sp.Symbol]) -> Branch:
    rates = {}
    for key, rate in rates_of(branch).items():
        with located(key):
            rates[key] = None if rate is None else read_rate(rate, names)
    return Branch(number("weight", branch.weight, NOT_NEGATIVE), **rates)


def read_spectrum(spectrum: Sequence[Branch], names: Mapping[str, sp.Symbol]) -> tuple[Branch, ...]:
    if len(spectrum) > MAX_BRANCHES:
        raise UmatgenError(f"the spectrum has more than {MAX_BRANCHES} branches. One a decade of time is enough.")
    branches = []
    for count, branch in enumerate(spectrum, 1):
        with located(f"spectrum, branch {count}"):
            if not isinstance(branch, Branch):
                raise UmatgenError("not a Branch. Write Branch(weight, rate).")
            branches.append(read_branch(branch, names))
    return tuple(branches)
