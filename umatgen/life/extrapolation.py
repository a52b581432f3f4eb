"""The questions that a reviewer puts to an extrapolation from ovens, answered from a material's evidence."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from umatgen.formats.deck_units import DeckUnits
from umatgen.life.duty import Duty
from umatgen.life.isotherms import Superposition, comparable, log_time_to, rising, smooth, superposition
from umatgen.material.evidence import Oven
from umatgen.material.material import Material
from umatgen.material.rate_laws import GAS_CONSTANT

LOWER_ENERGY = 2 / 3  # of the activation energy, below the coolest oven
_NOTABLE_BEND, _NOTABLE_MISS = 0.1, math.log(1.2)  # smaller ones are not reported, however sure
_REACH = 0.4  # in ln t, by which a predicted curve may be continued
_CHANCE = 1.5  # times the 95 % half width: several ovens are tried, and each might be missed by chance


@dataclass(frozen=True, eq=False)
class ArrheniusLine:
    """The straight line through the data's own shifts against 1/T. Energies are in J/mol."""

    superposed: Superposition
    kelvin: np.ndarray

    @property
    def _x(self) -> np.ndarray:
        return (1 / self.kelvin[0] - 1 / self.kelvin) / GAS_CONSTANT

    def _slope_weights(self) -> np.ndarray:
        centred = self._x - self._x.mean()
        return centred / (centred @ centred)

    @property
    def energy(self) -> float:
        return float(self._slope_weights() @ self.superposed.shifts)

    @property
    def half_width(self) -> float:
        return self.superposed.half_width(self._slope_weights())

    @property
    def local_energies(self) -> np.ndarray:
        """Between each oven and the next, from cool to hot."""
        return np.diff(self.superposed.shifts) / np.diff(self._x)

    @property
    def is_curved(self) -> bool | None:
        """Whether a parabola's square term differs from zero at the 5 % level, and matters. None with two ovens."""
        if len(self.kelvin) < 3:
            return None
        weights = np.linalg.pinv(np.vander(self._x / self._x.max(), 3))[0]
        cool, *_, hot = self.local_energies
        is_sure = abs(weights @ self.superposed.shifts) > self.superposed.half_width(weights)
        return bool(is_sure and abs(cool - hot) > _NOTABLE_BEND * abs(self.energy))

    def chance_miss(self, oven: Oven) -> float:
        """By how much in ln t the scatter alone may put an oven off the line through the others, at 95 %."""
        is_own = np.array([each is oven for each in self.superposed.ovens])
        if not is_own.any() or len(is_own) < 3:
            return math.inf
        design, weights = np.vander(self._x / self._x.max(), 2), is_own.astype(float)
        weights[~is_own] = -design[is_own][0] @ np.linalg.pinv(design[~is_own])
        return self.superposed.half_width(weights)


@dataclass(frozen=True, eq=False)
class Prediction:
    """An oven against the material fitted to the others. It aged `pace` times as fast as that predicts."""

    oven: Oven
    pace: float
    is_missed: bool

    def rms(self, model: tuple[float, ...]) -> float:
        """Relative to the RMS of the readings."""
        return float(np.linalg.norm(np.subtract(model, self.oven.measured)) / np.linalg.norm(self.oven.measured))

    @property
    def in_words(self) -> str:
        factor = max(self.pace, 1 / self.pace)
        return "as fast" if factor < 1.005 else f"{factor:.2f} times as {'fast' if self.pace > 1 else 'slowly'}"


def _prediction(oven: Oven, line: ArrheniusLine | None) -> Prediction:
    """The shift is that which best lays the predicted curve on the readings, where their times overlap."""
    shifts, x, curve = np.linspace(-5, 5, 1001), np.log(oven.time), smooth(oven, oven.predicted)
    moved = x + shifts[:, None]
    overlap = (moved > x[0] - _REACH) & (moved < x[-1] + _REACH)
    misses, slopes = overlap * (curve(moved) - oven.measured), overlap * (curve(moved + 0.05) - curve(moved - 0.05))
    with np.errstate(all="ignore"):
        errors = np.where(overlap.mean(axis=1) > 0.3, (misses**2).sum(axis=1) / (slopes**2).sum(axis=1), np.nan)
    shift = float(shifts[np.nanargmin(errors)]) if np.isfinite(errors).any() else 0.0
    chance = math.inf if line is None else line.chance_miss(oven)
    if chance == math.inf:  # no scatter of the shifts is known, so the miss must stand out of that of the readings
        own, other = (np.linalg.norm(np.subtract(each, oven.measured)) for each in (oven.fitted, oven.predicted))
        chance = 0.0 if other > 3 * own else math.inf
    return Prediction(oven, math.exp(shift), abs(shift) > max(_CHANCE * chance, _NOTABLE_MISS))


@dataclass(frozen=True, eq=False)
class OvenChecks:
    """`ovens` differ only in temperature. `line` is None unless the readings of two of them overlap."""

    deck: DeckUnits
    ovens: list[Oven]
    line: ArrheniusLine | None
    predictions: list[Prediction]

    @property
    def has_repeats(self) -> bool:
        return any(len(set(oven.specimen)) > 1 for oven in self.ovens)

    def warnings(self) -> Iterator[str]:
        caveat = "" if self.has_repeats else " With one specimen in each oven, that may be the specimens' own scatter."
        if self.line and self.line.is_curved:
            cool, *_, hot = self.line.local_energies / 1000
            yield (
                f"The Arrhenius plot of the data is curved: the activation energy is {hot:.0f} kJ/mol between the "
                f"hottest ovens and {cool:.0f} kJ/mol between the coolest.{caveat}"
            )
        if missed := [each for each in self.predictions if each.is_missed]:
            misses = "; ".join(f"at {self.deck.celsius(e.oven.temperature, 1)} it ages {e.in_words}" for e in missed)
            yield (
                f"An oven left out of the fit is missed. Against the prediction from the others, {misses}. The band "
                f"is widened by these fits, but it cannot cover a wrong model.{caveat}"
            )
        if len(self.ovens) == 2:
            yield "Two ovens cannot show whether the Arrhenius plot is straight. Add a third."

    def times_to(self, levels: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """When each superposed oven reaches its level, and whether it did. If not, the nearest that did is shifted."""
        assert self.line is not None
        ovens, shifts = self.line.superposed.ovens, self.line.superposed.shifts
        own = np.array([log_time_to(oven, level, rising(ovens)) for oven, level in zip(ovens, levels, strict=True)])
        reached = np.isfinite(own)
        nearest = np.where(reached, np.abs(shifts[:, None] - shifts), np.inf).argmin(axis=1)
        return np.exp(own[nearest] + shifts[nearest] - shifts), reached

    def life_from(self, times: np.ndarray, duty: Duty) -> float:
        """From the line through the ovens' times against 1/T, with the damage of a duty cycle added up."""
        assert self.line is not None
        fine = duty if duty.is_steady else duty.divided(max(2000 // len(duty.time), 2))
        line = np.polyfit(1 / self.line.kelvin, np.log(times), 1)
        rates = np.exp(-np.polyval(line, 1 / (fine.temperature - self.deck.absolute_zero)))
        return float(1 / rates[0] if duty.is_steady else duty.period / np.trapezoid(rates, fine.time))


def check_ovens(material: Material, quantity: str) -> OvenChecks:
    """Ovens that measured `quantity` have the first claim."""
    deck, ovens = DeckUnits.of(material), comparable(material, quantity)
    line = None
    if superposed := superposition(ovens):
        line = ArrheniusLine(superposed, np.array([oven.temperature for oven in superposed.ovens]) - deck.absolute_zero)
    return OvenChecks(deck, ovens, line, [_prediction(oven, line) for oven in ovens if oven.predicted])


def lower_energy(duty: Duty, material: Material, ovens: list[Oven]) -> Duty | None:
    """The duty that ages the material as if its activation energies were a third lower below the coolest oven.

    It is a third nearer to that oven in 1/T. None if no part of the duty is cooler.
    """
    if not ovens or not material.needs_temperature or duty.temperature.min() >= ovens[0].temperature - 1:
        return None
    fine = duty if duty.is_steady else duty.divided(np.ceil(np.abs(np.diff(duty.temperature)) / 10).clip(1).astype(int))
    coolest, inverse = (1 / (each - material.absolute_zero) for each in (ovens[0].temperature, fine.temperature))
    warmer = 1 / np.minimum(inverse, coolest + LOWER_ENERGY * (inverse - coolest)) + material.absolute_zero
    return replace(fine, temperature=warmer, stands_for=duty)
