"""The mean rates of a step and its weights, by the rules of docs/theory.md.

The mean of a rate that depends on stress is stated in codegen/constitutive/transient/stress_activation.py.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
import sympy as sp

from umatgen.material.branches import Kinetics
from umatgen.material.formulas.evaluate import on_arrays
from umatgen.material.formulas.symbols import chains, mises, stretch
from umatgen.material.network import Network
from umatgen.reference.energies import Array
from umatgen.reference.quadrature import gauss, integrals
from umatgen.reference.variables import Course


@dataclass(frozen=True)
class Ramp:
    """One branch's rates along a step, which it starts with this `amount` of chains."""

    network: Network
    kinetics: Kinetics
    course: Course
    stretch: float
    amount: float

    def _known(self, stress: float) -> dict[sp.Expr, float]:
        if self.kinetics.is_activated:
            modulus = on_arrays(self.kinetics.weight, self.network.values) * self.network.unweighted_moduli.shear
            stress = max(stress, 1e-8 * abs(modulus))
        return {**self.network.values, mises: np.float64(stress), stretch: np.float64(max(self.stretch, 1 + 1e-12))}

    def _along(self, formula: sp.Expr, stress: float, age: Array) -> Array:
        """With the variables and the chains as they are at the start."""
        course, material = self.course, self.course.material
        ramped = {symbol: age * course.start[symbol] + (1 - age) * course.end[symbol] for symbol in course.ramped}
        values = {**material.values, **self._known(stress), **course.start, **ramped, chains: np.float64(self.amount)}
        rate = on_arrays(material.resolved(formula), values) + 0 * age
        return np.asarray(np.minimum(rate, 1e100) if formula.has(mises) else rate)

    def _integrals(self, stress: float) -> Array | None:
        """The means of k, of g exp(-K) and of that times 1 - s. There are none where the rates are steady."""
        course, formulas = self.course, self.kinetics.formulas
        if self.kinetics.is_coupled and course.dt:
            cut_off = [sp.Min(rate, sp.Float(1e100), evaluate=False) if rate.has(mises) else rate for rate in formulas]
            return course.integrals(cut_off[0], cut_off[1], self._known(stress), self.amount)
        symbols = set(course.material.needs(formulas)) & set(course.ramped)
        if all(course.start[symbol] == course.end[symbol] for symbol in symbols):
            return None
        only_k = self.kinetics.has(mises) and formulas[0] == formulas[1]
        k, g = (partial(self._along, formula, stress) for formula in formulas)
        with np.errstate(all="ignore"):
            return integrals(k, g, 0.0 if only_k else course.dt)

    def rates(self, stress: float = 0.0) -> Array:
        """At one von Mises stress, the steady k and g that would leave as many old chains and as many new ones."""
        if self.kinetics.rate is None:
            return np.zeros(2)
        if (found := self._integrals(stress)) is None:
            with np.errstate(all="ignore"):
                return np.array([self._along(rate, stress, np.zeros(())) for rate in self.kinetics.formulas])
        k, alive, _ = np.maximum(found, 0) if self.kinetics.is_coupled and self.course.dt else found
        x = k * self.course.dt
        is_balanced = self.kinetics.formation == self.kinetics.rate
        return np.array([k, k if is_balanced else alive / (-np.expm1(-x) / x if x else 1.0)])

    def weights(self) -> tuple[float, float, float]:
        """x, w0 and w1 of a branch whose rates do not depend on the stress."""
        dt, integrator = self.course.dt, self.course.material.integrator
        if (found := self._integrals(0.0)) is None:
            x, formed = dt * self.rates()
            return x, *step_weights(x, formed, integrator)[1:]
        x, born, early = dt * found
        return (x, early, born - early) if integrator == "linear" else (x, born / 2, born / 2)


def step_weights(x: float, formed: float, integrator: str) -> tuple[float, float, float]:
    """What survives of the old chains, and of those born in the step as the shares of its two ends."""
    mean = -np.expm1(-x) / x if x else 1.0
    if integrator == "average":
        early = mean / 2
    elif x > 1:
        early = (mean - np.exp(-x)) / x
    else:
        age, weights = gauss(10)
        early = weights @ (age * np.exp(-x * age))
    return float(np.exp(-x)), float(formed * early), float(formed * (mean - early))


def _harmonic(ramp: Ramp, first: float, last: float, start: Array, end: Array) -> Array:
    stresses = np.geomspace(first + 1e-4 * first, last + 1e-4 * first, 5) - 1e-4 * first
    rates = np.array([start, *map(ramp.rates, stresses[1:-1]), end]) + 1e-100

    def time(ends: Array) -> Array:
        """The mean of 1/rate where the rate is a power of the stress between neighbours."""
        fall = np.log(ends[:-1] / ends[1:])
        return np.asarray(
            np.mean(np.where(fall == 0, 1, np.expm1(fall) / np.where(fall == 0, 1, fall)) / ends[:-1], axis=0)
        )

    return np.asarray(np.cbrt(time(rates[::2]) / time(rates)) / time(rates))


def activated_rates(ramp: Ramp, dt: float, first: float, last: float, trial_increment: float) -> Array:
    """The mean k and g where the von Mises stress goes from `first` to `last`.

    `trial_increment` is the stress that the step's strain would add.
    """
    first, last = first + 1e-100, last + 1e-100
    start, end = ramp.rates(first), ramp.rates(last)
    path = (start + end) / 2
    u = np.clip(((start - end) / (start + end + 1e-100) - 0.04) / 0.06, 0, 1)
    if u.any():
        blend = 3 * u**2 - 2 * u**3
        path = blend * _harmonic(ramp, first, last, start, end) + (1 - blend) * path
    x = min(dt * end[0], 1e6)
    steadiness = (5 * x * trial_increment) ** 2 / (trial_increment**2 + (x * last) ** 2 + 1e-100)
    least = 2 * start / (dt * start[0] + 8) * trial_increment**2 / (trial_increment**2 + first**2 + 1e-100)
    return np.maximum((path + steadiness * end) / (1 + steadiness), least)
