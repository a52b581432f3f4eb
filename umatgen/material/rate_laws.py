"""The named rate laws. A law is a formula in its own constants and the absolute temperature T or the stress `mises`."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar

import sympy as sp

from umatgen.errors import located
from umatgen.formats import units
from umatgen.formats.bounds import NOT_NEGATIVE, POSITIVE, Bounds, number
from umatgen.material.ambiguity import ambiguous
from umatgen.material.formulas.symbols import T, mises
from umatgen.material.written_units import Converted, Written, in_stress_unit, read_stress

GAS_CONSTANT = 8.314
LOWEST_KELVIN = 150.0  # a lower temperature is far more likely to be in Celsius than to be meant
_FLOOR = sp.Rational(1, 10**6)
_TIME = (POSITIVE, "time")
_ENERGY = (NOT_NEGATIVE, "J/mol")
_REFERENCE = (Bounds(LOWEST_KELVIN, open_lower=True), "K")
_STRESS = (POSITIVE, "stress")
_POWERS_OF_TIME = {"time": 1, "1/time": -1}


def _parsed(text: str, unit: str, *, absolute: bool) -> Any:
    value, written = (units.per_time(text) or (text, None)) if unit == "1/time" else units.split(text)
    if written is None:
        return value
    if unit in _POWERS_OF_TIME:
        return Written.of(float(value), units.name_of(written, "time"))
    converted = units.convert(value, written, unit)
    return Converted(round(converted if absolute else converted - units.convert(0.0, written, unit), 10))


def _constant(name: str, value: Any, bounds: Bounds, unit: str) -> float:
    if unit == "stress":
        return read_stress(name, value, bounds)
    if isinstance(value, str) and unit:
        with located(name):
            value = _parsed(value, unit, absolute=name == "T_ref")
    checked = number(f"{name} (in kelvin)" if unit == "K" else name, value, bounds)
    return value if isinstance(value, Written | Converted) else checked


def _in_deck_units(value: Written, unit: str, time_unit: str | None, stress_unit: str | None) -> float:
    if unit == "stress":
        return in_stress_unit(value, stress_unit)
    if time_unit is None:
        raise units.unstated("time", f"a law in {value.unit}")
    return float(value * units.convert(1.0, value.unit, time_unit) ** _POWERS_OF_TIME[unit])


@dataclass(frozen=True)
class Law:
    """Its fields are its constants, in the order that they take in the deck. Each may be written with a unit.

    `factor` is a formula that multiplies the law.
    """

    law: ClassVar[str | None]
    limits: ClassVar[Mapping[str, tuple[Bounds, str]]]  # bounds and unit of each field
    factor: Any = field(default=None, kw_only=True)
    _written_in: tuple[str, ...] = field(default=(), init=False, repr=False)  # so that 2 h does not equal 2 s

    def __post_init__(self) -> None:
        for name, limits in self.limits.items():
            object.__setattr__(self, name, _constant(name, getattr(self, name), *limits))
        object.__setattr__(self, "_written_in", tuple(value.unit for value in self._written.values()))

    @property
    def _written(self) -> dict[str, Written]:
        return {name: value for name, value in self.values.items() if isinstance(value, Written)}

    def _is_bare(self, name: str) -> bool:
        """Whether it has this constant, and was not told its unit."""
        return name in self.limits and not isinstance(getattr(self, name), Converted)

    @property
    def values(self) -> dict[str, float]:
        return {name: getattr(self, name) for name in self.limits}

    def _with(self, **changes: Any) -> Law:
        law = copy.copy(self)
        for name, value in changes.items():
            object.__setattr__(law, name, value)
        return law

    def with_values(self, values: Iterable[float]) -> Law:
        """They are in the units of the law's own constants, so none is in doubt."""
        new = {name: number(name, value, self.limits[name][0]) for name, value in zip(self.limits, values, strict=True)}
        written = {name: Written.of(new[name], old.unit) for name, old in self._written.items()}
        return self._with(**{name: Converted(value) for name, value in new.items()} | written)

    def with_factor(self, factor: Any) -> Law:
        return self._with(factor=factor)

    def in_unit(self, time_unit: str | None, stress_unit: str | None = None) -> Law | float:
        """The same law, with its constants as bare numbers in the deck's units."""
        changes = {}
        for name, value in self._written.items():
            bounds, unit = self.limits[name]
            changes[name] = number(name, _in_deck_units(value, unit, time_unit, stress_unit), bounds)
        return self._with(**changes, _written_in=())

    @property
    def _tiny_energy(self) -> str | None:
        """A bare Ea that may be meant in kJ/mol."""
        Ea = self.values.get("Ea", 0)
        return f"{Ea:g}" if self._is_bare("Ea") and 0 < Ea < 1000 else None

    def table(self) -> dict[str, Any]:
        """The law as it is written in a file."""
        return {"law": self.law, **self.values, **({} if self.factor is None else {"factor": self.factor})}

    @staticmethod
    def formula(*constants: sp.Symbol) -> sp.Expr:
        raise NotImplementedError


@dataclass(frozen=True)
class PerTime(Law):
    """A constant rate written with its unit. In a material it becomes a plain number."""

    k: float | str
    law = None
    limits = {"k": (NOT_NEGATIVE, "1/time")}

    def in_unit(self, time_unit: str | None, stress_unit: str | None = None) -> float:
        return float(vars(super().in_unit(time_unit))["k"])

    @staticmethod
    def formula(*constants: sp.Symbol) -> sp.Expr:
        return constants[0]


@dataclass(frozen=True)
class RelaxationTime(Law):
    """k = 1/tau at every temperature."""

    tau: float | str
    law = None
    limits = {"tau": _TIME}

    @staticmethod
    def formula(*constants: sp.Symbol) -> sp.Expr:
        return 1 / constants[0]


@dataclass(frozen=True)
class Arrhenius(Law):
    """k = A exp(-Ea / (R T)), with Ea in J/mol and R = 8.314 J/(mol K)."""

    A: float | str
    Ea: float | str
    law = "arrhenius"
    limits = {"A": (NOT_NEGATIVE, "1/time"), "Ea": _ENERGY}

    def table(self) -> dict[str, Any]:
        is_small_on_purpose = 0 < float(self.Ea) < 1000 and not self._tiny_energy
        return super().table() | ({"Ea": f"{self.Ea!r} J/mol"} if is_small_on_purpose else {})

    @staticmethod
    def formula(*constants: sp.Symbol) -> sp.Expr:
        A, Ea = constants
        return A * sp.exp(-Ea / (GAS_CONSTANT * T))


@dataclass(frozen=True)
class ArrheniusTime(Law):
    """k = exp(Ea/R (1/T_ref - 1/T)) / tau: the relaxation time is tau at T_ref, which is in kelvin."""

    tau: float | str
    T_ref: float | str
    Ea: float | str
    law = "arrhenius"
    limits = {"tau": _TIME, "T_ref": _REFERENCE, "Ea": _ENERGY}

    def __post_init__(self) -> None:
        super().__post_init__()
        if Ea := self._tiny_energy:
            ambiguous(
                f'a bare Ea is in J/mol, where {Ea} is tiny. Write "{Ea} kJ/mol", or J/mol.',
                f"It is taken as {Ea} J/mol.",
            )

    def table(self) -> dict[str, Any]:
        return super().table() | {"T_ref": f"{self.T_ref!r} K", "Ea": f"{self.Ea!r} J/mol"}

    @staticmethod
    def formula(*constants: sp.Symbol) -> sp.Expr:
        tau, T_ref, Ea = constants
        return sp.exp(Ea * (T - T_ref) / (GAS_CONSTANT * T * T_ref)) / tau


@dataclass(frozen=True)
class WLF(Law):
    """k = 1/(tau a), with log10 a = -C1 (T - T_ref) / (C2 + T - T_ref). From T_ref - C2 down, nothing relaxes."""

    tau: float | str
    T_ref: float | str
    C1: float
    C2: float | str
    law = "wlf"
    limits = {"tau": _TIME, "T_ref": _REFERENCE, "C1": (POSITIVE, ""), "C2": (POSITIVE, "K")}

    def table(self) -> dict[str, Any]:
        return super().table() | {"T_ref": f"{self.T_ref!r} K"}

    @staticmethod
    def formula(*constants: sp.Symbol) -> sp.Expr:
        tau, T_ref, C1, C2 = constants
        # The floor keeps the formula off its pole, beyond which the rate would be huge instead of zero.
        return sp.exp(sp.log(10) * C1 * (T - T_ref) / sp.Max(C2 + T - T_ref, _FLOOR * C2)) / tau


def _guarded(z: sp.Expr) -> sp.Expr:
    """Off 0/0, and short of overflow."""
    return sp.Min(sp.Max(z, _FLOOR), 300)


def as_printed(rate: sp.Expr) -> sp.Expr:
    """A rate as a book has it: with the gas constant R, and without the guards of the WLF law and of Eyring's rule."""
    ratios = [part for part in rate.atoms(sp.Mul) if part.has(mises)]
    rate = rate.xreplace({_guarded(z): z for z in ratios})
    floors = [part for part in rate.atoms(sp.Max) if any(arg.as_coeff_Mul()[0] == _FLOOR for arg in part.args)]
    rate = rate.xreplace({part: next(arg for arg in part.args if arg.has(T)) for part in floors if part.has(T)})
    inverses = [number for number in rate.atoms(sp.Float) if abs(abs(number) * GAS_CONSTANT - 1) < 1e-14]
    return rate.xreplace({number: sp.sign(number) / sp.Symbol("R") for number in inverses})


@dataclass(frozen=True)
class Eyring(Law):
    """k = sinh(z)/(z tau), with z = mises/s0: the relaxation time is tau at small stresses."""

    tau: float | str
    s0: float | str
    law = "eyring"
    limits = {"tau": _TIME, "s0": _STRESS}

    @staticmethod
    def formula(*constants: sp.Symbol) -> sp.Expr:
        tau, s0 = constants
        z = _guarded(mises / s0)
        return sp.sinh(z) / (z * tau)


@dataclass(frozen=True)
class PowerLaw(Law):
    """k = (mises/s0)^n / tau, so that the rate of flow grows as the stress to the power n + 1."""

    tau: float | str
    s0: float | str
    n: float
    law = "power"
    limits = {"tau": _TIME, "s0": _STRESS, "n": (NOT_NEGATIVE, "")}

    @staticmethod
    def formula(*constants: sp.Symbol) -> sp.Expr:
        tau, s0, n = constants
        return (mises / s0) ** n / tau
