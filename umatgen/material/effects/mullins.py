"""Mullins softening, after Ogden and Roxburgh."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, ClassVar

from umatgen.errors import UmatgenError
from umatgen.formats.bounds import NOT_NEGATIVE, Bounds, number
from umatgen.material.constants import Facts
from umatgen.material.effects.effect import Effect, Explanation, StateEntry, arguments
from umatgen.material.written_units import Written, in_stress_unit, read_stress

_EXAMPLE = "mullins = { r = 2.0, m = 0.1, beta = 0.1 }"


@dataclass(frozen=True)
class Mullins:
    """The stress is multiplied by 1 - erf((M - energy)/(m + beta M))/r, where M is the largest energy so far."""

    r: float
    m: float | str
    beta: float = 0.0
    limits: ClassVar = {
        "r": (Bounds(1, open_lower=True), ""),
        "m": (NOT_NEGATIVE, "stress"),
        "beta": (NOT_NEGATIVE, ""),
    }

    def __post_init__(self) -> None:
        if number("r", self.r) <= 1:
            raise UmatgenError(
                f"with r = {self.r:g} the softening factor 1 - erf(...)/r could reach zero. Give an r above 1."
            )
        object.__setattr__(self, "r", float(self.r))
        object.__setattr__(self, "m", read_stress("m", self.m, NOT_NEGATIVE))
        object.__setattr__(self, "beta", number("beta", self.beta, NOT_NEGATIVE))
        if not self.m and not self.beta:
            raise UmatgenError("m and beta are both 0, so the softening would be a jump. Make one of them positive.")

    def table(self) -> dict[str, Any]:
        return {"r": self.r, "m": self.m, "beta": self.beta}


class MullinsEffect(Effect):
    key = "mullins"
    symbols = {"mullins.r": "r_M", "mullins.m": "m_M", "mullins.beta": "beta_M"}

    def checked(self) -> Mullins:
        if isinstance(self.value, Mullins):
            return self.value
        return Mullins(**arguments(self.value, Mullins.limits, ("r", "m"), _EXAMPLE))

    def in_unit(self, time_unit: str | None, stress_unit: str | None) -> Any:
        if not isinstance(self.value.m, Written):
            return self.value
        return replace(self.value, m=in_stress_unit(self.value.m, stress_unit))

    def written(self) -> dict[str, Any]:
        return dict(self.value.table())

    def constants(self) -> dict[str, Facts]:
        return {f"mullins.{name}": (getattr(self.value, name), *about) for name, about in Mullins.limits.items()}

    def with_values(self, values: Mapping[str, float]) -> Mullins:
        return Mullins(*(values[name] for name in self.constants()))

    def state(self) -> dict[str, StateEntry]:
        return {
            "ENERGY": StateEntry("stored energy, before weight and scale"),
            "UNSOFTENED": StateEntry("the same before softening"),
            "PEAK": StateEntry("largest such energy so far, less what has healed"),
        }

    def permanent_state(self) -> dict[str, StateEntry]:
        return {"PEAK": StateEntry("largest energy so far, before weight, scale and softening")}

    def explanation(self) -> Explanation:
        return Explanation(
            "Mullins softening",
            r"The stress of each of its branches is multiplied by $\eta$. $M$ is the largest energy $\Psi$ that "
            "the branch has stored so far, and between such peaks it decays as the chains turn over. Below the peak, "
            r"the tangent gains $J \sigma_{ij} \sigma_{kl} \, d\eta/d\Psi$, with the stress before softening.",
            (r"\eta = 1 - \mathrm{erf}\left((M - \Psi)/(m_M + \beta_M M)\right)/r_M", r"\frac{dM}{dt} = -k M"),
        )

    def summary(self) -> list[str]:
        return ["Its stress is softened by 1 - erf((M - W)/(m + beta M))/r, where M is the peak of W"]
