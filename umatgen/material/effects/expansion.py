"""Thermal expansion."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

import sympy as sp

from umatgen.errors import UmatgenError, located
from umatgen.formats import units
from umatgen.formats.bounds import POSITIVE, Bounds, number
from umatgen.material.ambiguity import bare_reference, refusing_ambiguity
from umatgen.material.constants import Facts
from umatgen.material.effects.effect import Effect, Explanation, arguments
from umatgen.material.formulas.symbols import T, parameter
from umatgen.material.rate_laws import LOWEST_KELVIN
from umatgen.material.written_units import Converted

_LARGEST_ALPHA = 0.01  # per kelvin: ten times that of any polymer
_EXAMPLE = 'expansion = { alpha = 2e-4, T_ref = "23 degC" }'


@dataclass(frozen=True)
class Expansion:
    """The model sees F / (1 + alpha (T - T_ref)). `alpha` is linear and per kelvin; a bare `T_ref` is in kelvin."""

    alpha: float
    T_ref: float | str
    limits: ClassVar = {"alpha": (Bounds(-_LARGEST_ALPHA, _LARGEST_ALPHA), "1/K"), "T_ref": (POSITIVE, "K")}

    def __post_init__(self) -> None:
        if abs(number("alpha", self.alpha)) > _LARGEST_ALPHA:
            raise UmatgenError(
                f"alpha = {self.alpha:g} is far beyond any polymer's. Give the linear strain per kelvin, such as 2e-4 "
                "for 200 ppm/K."
            )
        object.__setattr__(self, "alpha", float(self.alpha))
        with located("T_ref"):
            has_unit = isinstance(self.T_ref, Converted) or units.split(self.T_ref)[1] is not None
            kelvin = round(units.quantity(self.T_ref, "K"), 10)
        kelvin = number("T_ref (in kelvin)", kelvin, POSITIVE)
        object.__setattr__(self, "T_ref", Converted(kelvin) if has_unit else kelvin)

    def table(self) -> dict[str, Any]:
        return {"alpha": self.alpha, "T_ref": f"{self.T_ref!r} K"}


class ExpansionEffect(Effect):
    key = "expansion"
    symbols = {"expansion.alpha": "alpha_T", "expansion.T_ref": "T_ref"}

    def checked(self) -> Expansion:
        """A bare T_ref is in kelvin in the class, and on the deck's scale in a table."""
        zero = self.owner.absolute_zero
        if isinstance(self.value, Expansion):
            if not isinstance(self.value.T_ref, Converted) and (zero != 0 or float(self.value.T_ref) < LOWEST_KELVIN):
                bare_reference(float(self.value.T_ref))
            return self.value
        table = arguments(self.value, Expansion.limits, ("alpha", "T_ref"), _EXAMPLE)
        with located("T_ref"):
            value, unit = units.split(table["T_ref"])
        if unit is None:
            if (value < LOWEST_KELVIN) == (zero == 0):
                with refusing_ambiguity():
                    bare_reference(value)
            table["T_ref"] = f"{value - zero!r} K"
        return Expansion(**table)

    def written(self) -> dict[str, Any]:
        return dict(self.value.table())

    def constants(self) -> dict[str, Facts]:
        return {f"expansion.{name}": (getattr(self.value, name), *about) for name, about in Expansion.limits.items()}

    def with_values(self, values: Mapping[str, float]) -> Expansion:
        return Expansion(values["expansion.alpha"], Converted(values["expansion.T_ref"]))

    def formulas(self) -> list[sp.Expr]:
        return [1 + parameter("expansion.alpha") * (T - parameter("expansion.T_ref"))]

    def free_stretch(self) -> tuple[sp.Expr, sp.Rational]:
        return self.formulas()[0], sp.S.One

    def explanation(self) -> Explanation:
        return Explanation(
            "Thermal expansion",
            r"Every network sees $F/\theta$ in place of $F$, at birth too. Its energy gains the factor $\theta^3$.",
            (r"\theta = 1 + \alpha_T (T - T_\mathrm{ref})",),
        )
