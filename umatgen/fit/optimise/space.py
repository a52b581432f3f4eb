"""The coordinates that the search moves in, and the constants that they stand for.

Rates, weights and leading moduli are on a log scale. The coordinate of a rate law's prefactor is the logarithm of the
rate itself, amid the tests' temperatures and fields: that takes away its near-perfect correlation with Ea.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import sympy as sp

from umatgen.errors import UmatgenError
from umatgen.fit.data.dataset import Dataset, window_of
from umatgen.fit.optimise.objective import rms
from umatgen.fit.parameters.plan import Plan
from umatgen.fit.parameters.rates import Rate, conditions_of
from umatgen.fit.parameters.roles import ACTIVATION, MODULUS, PREFACTOR, SHAPE, SOFTENING, VOLUMETRIC, WEIGHT
from umatgen.formats.units import ROOM
from umatgen.material.formulas.symbols import T
from umatgen.material.material import Material

_REACH = math.log(1e9)  # how far a log coordinate may go beyond anything that the data show


@dataclass(frozen=True)
class Axis:
    """The constant is `scale` times x, or times exp(x). `limits` are its own; `lower` and `upper` are those of x."""

    index: int
    scale: float
    logarithmic: bool
    limits: tuple[float, float]
    lower: float
    upper: float
    rate: Rate | None = None


def _limits(plan: Plan, index: int) -> tuple[float, float]:
    """The model's bounds and the user's, on this constant and on all that follow it."""
    lower, upper = -math.inf, math.inf
    group = {index: 1.0} | {other: ratio for other, (leader, ratio) in plan.followers.items() if leader == index}
    for other, ratio in group.items():
        own = plan.roles.constants[other].bounds
        inner = (
            own.lower + 1e-9 * abs(own.lower) if own.open_lower and own.lower > -math.inf else own.lower,
            own.upper - 1e-9 * abs(own.upper) if own.open_upper and own.upper < math.inf else own.upper,
        )
        for ends in (inner, plan.bounds.get(other, (-math.inf, math.inf))):
            low, high = sorted(end / ratio for end in ends)
            lower, upper = max(lower, low), min(upper, high)
    if lower >= upper:
        raise UmatgenError(f"bounds: they leave {plan.roles.constants[index].label} no room. Widen them, or fix it.")
    return lower, upper


def _is_bulk(plan: Plan, index: int) -> bool:
    """A bulk modulus or its inverse, which may start orders of magnitude off."""
    constant = plan.roles.constants[index]
    is_positive = constant.bounds.lower >= 0 or constant.bounds.nonzero
    return plan.roles.kinds[index] == VOLUMETRIC and constant.unit.endswith("stress") and is_positive


def _middle(symbol: sp.Symbol, values: np.ndarray) -> float:
    if symbol == T:
        return float(1 / np.mean(1 / values)) if values.size else ROOM
    return float(np.abs(values).mean()) if values.any() else 1.0


def _keeps_sign(plan: Plan, index: int) -> bool:
    """A network's shear modulus that starts positive stays so, unless the user's bounds say otherwise."""
    roles = plan.roles
    exponent = roles.kinds[index] == SHAPE and roles.stiffens[index] and roles.constants[index].bounds.nonzero
    modulus = roles.is_leading_modulus(index) and roles.constants[index].network not in roles.negative
    return index not in plan.bounds and (
        exponent or modulus or roles.kinds[index] in (PREFACTOR, ACTIVATION) or _is_bulk(plan, index)
    )


def _stress_range(datasets: Sequence[Dataset], level: float) -> tuple[float, float]:
    """The stresses that one of several networks may carry in the tests."""
    sizes = [np.zeros(0)]
    for dataset in datasets:
        if dataset.family == "stress":
            sizes.append(np.abs(dataset.measured))
        elif dataset.quantity == "storage modulus" and dataset.strain is not None:
            sizes.append(dataset.measured * dataset.strain)
    stresses = np.concatenate(sizes)
    if not stresses.any():
        return 0.01 * level, level
    return 0.1 * float(np.percentile(stresses[stresses > 0], 15)), 0.3 * float(stresses.max())


class Space:
    def __init__(self, plan: Plan, datasets: Sequence[Dataset], material: Material) -> None:
        self.plan, self.roles, self._data = plan, plan.roles, (datasets, material)
        self.start = np.array([constant.value for constant in self.roles.constants])
        window = window_of(datasets)
        self._times, self._conditions = window.times, conditions_of(material, window)
        self.reference = {symbol: _middle(symbol, values) for symbol, values in self._conditions.items()}
        stresses = [dataset for dataset in datasets if dataset.is_stress and dataset.quantity != "pressure"]
        moduli = self.roles.typical[self.roles.of_kind(MODULUS)]
        self.stress_level = rms(
            np.concatenate([each.measured for each in stresses] or [moduli if moduli.size else np.ones(1)])
        )
        self.stress_range = _stress_range(stresses, self.stress_level)
        self.axes = [self._axis(index) for index in plan.leaders]
        rates = [axis.rate for axis in self.axes if axis.rate]
        # One rate may have another's prefactor in it, as `formation = "ratio*k"` has.
        self._passes = 1 + any(a is not b and a.prefactor in b.constants.values() for a in rates for b in rates)
        self.is_linear = np.array([not axis.logarithmic for axis in self.axes])
        self.lower, self.upper = (np.array([getattr(axis, end) for axis in self.axes]) for end in ("lower", "upper"))

    def under(self, plan: Plan) -> Space:
        return Space(plan, *self._data)

    def _axis(self, index: int) -> Axis:
        kind, value = self.roles.kinds[index], self.roles.typical[index]
        lower, upper = _limits(self.plan, index)
        if index in self.roles.exponents and index not in self.plan.bounds:
            lower, upper = max(lower, -self.roles.exponents[index]), min(upper, self.roles.exponents[index])
        limits = (lower, upper)
        if _keeps_sign(self.plan, index):
            lower, upper = (max(lower, 0.0), upper) if value > 0 else (lower, min(upper, 0.0))
        if kind == PREFACTOR and index not in self.plan.bounds and (index, 1.0) not in self.plan.followers.values():
            rate = self.roles.rates[index]
            slow, fast = self.window(rate, self.roles.typical)
            kelvin = self._conditions[T]
            reach = 4 * _REACH if kelvin.size and np.ptp(kelvin) >= 1 else _REACH
            return Axis(index, 1.0, True, limits, slow - reach, fast + reach, rate)
        is_size = (
            kind in (PREFACTOR, WEIGHT, ACTIVATION)
            or self.roles.is_leading_modulus(index)
            or _is_bulk(self.plan, index)
        )
        if is_size and (lower >= 0 or upper <= 0):
            scale = math.copysign(self.stress_level if kind == MODULUS else value, 1.0 if upper > 0 else -1.0)
            small, large = sorted(abs(end / scale) for end in (lower, upper))
            reach = _REACH * (8 if kind == PREFACTOR else 2)
            low = math.log(small) if small else min(-reach, math.log(large) - reach)
            return Axis(index, scale, True, limits, low, math.log(large) if large < math.inf else max(low, 0) + reach)
        if self.roles.constants[index].unit == "J/mol":
            scale = 3e4
        elif kind == MODULUS:
            scale = 0.01 * self.stress_level
        elif kind == SOFTENING and self.roles.constants[index].unit == "stress":
            scale = 0.1 * self.stress_level
        elif kind in (SHAPE, SOFTENING):
            scale = max(abs(value), 1.0)
        else:
            scale = abs(value) or 1e-4
        return Axis(index, scale, False, limits, lower / scale, upper / scale)

    def window(self, rate: Rate, values: np.ndarray) -> tuple[float, float]:
        """The logarithms of the slowest and fastest rates, under the reference conditions, that the tests can see."""
        if not self._times.size:
            return -_REACH, _REACH
        with np.errstate(all="ignore"):
            shift = np.broadcast_to(
                rate.log(values, self.reference) - rate.log(values, self._conditions), self._times.shape
            )
        acts = shift < _REACH * 4  # not so where a field that drives it is zero
        seen = (np.nan_to_num(shift).clip(-40, 40) - np.log(self._times))[acts if acts.any() else slice(None)]
        # Stress speeds up an activated rate, so one that is otherwise far slower still shows.
        return float(seen.min()) - (math.log(100) if rate.is_activated else 0.0), float(seen.max())

    def _set_followers(self, sets: np.ndarray) -> None:
        for index, (leader, ratio) in self.plan.followers.items():
            sets[:, index] = ratio * sets[:, leader]

    def values(self, x: np.ndarray) -> np.ndarray:
        """(sets, constants) from (sets, axes)."""
        sets = np.tile(self.start, (len(x), 1))
        with np.errstate(all="ignore"):
            for axis, column in zip(self.axes, x.T, strict=True):
                own = 1.0 if axis.rate else axis.scale * (np.exp(column) if axis.logarithmic else column)
                sets[:, axis.index] = np.clip(own, *axis.limits)
            self._set_followers(sets)
            for axis, column in list(zip(self.axes, x.T, strict=True)) * self._passes:
                if axis.rate:
                    sets[:, axis.index] = 1.0
                    sets[:, axis.index] = np.exp((column - axis.rate.log(sets, self.reference)) * axis.rate.power)
        self._set_followers(sets)
        return sets

    def at(self, x: np.ndarray) -> np.ndarray:
        """The constants at one point."""
        return self.values(x[None])[0]

    def coordinates(self, values: np.ndarray) -> np.ndarray:
        """The nearest point strictly inside the bounds."""
        x = np.array([values[axis.index] / axis.scale for axis in self.axes])
        for position, axis in enumerate(self.axes):
            if axis.rate:
                x[position] = np.nan_to_num(axis.rate.log(values, self.reference))
            elif axis.logarithmic:
                x[position] = math.log(max(x[position], 1e-300))
        margin = 1e-6 * np.minimum(self.upper - self.lower, 1.0)
        return x.clip(self.lower + margin, self.upper - margin)

    def drifts(self, sets: np.ndarray) -> np.ndarray:
        """How far each of the plan's sums is from its start, (sets, sums). The data are blind to these."""
        matrix = np.array([[terms.get(index, 0.0) for terms in self.plan.sums] for index in range(len(self.start))])
        with np.errstate(all="ignore"):
            return np.log(sets @ matrix / (self.start @ matrix))
