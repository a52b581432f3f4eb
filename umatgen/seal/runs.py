"""What is computed for one case of a seal. Each function is a task for a process of its own."""

from __future__ import annotations

import math
import warnings
from dataclasses import dataclass

import numpy as np

import umatgen.fem as fem
from umatgen.errors import UmatgenWarning
from umatgen.life.run import life as button_life
from umatgen.seal.ageing import AgeingSeal
from umatgen.seal.design import SealDesign
from umatgen.seal.job import Case

_SPENT = 0.01  # of a button's force
# In years, a dozen to a decade.
_ROUND_AGES = [step * 10.0**power for power in range(-4, 6) for step in (1, 1.2, 1.5, 1.8, 2, 2.5, 3, 4, 5, 6, 7, 8)]
_YOUNGER, _OLDER = 4, 6  # round ages on each side of the life, at most


@dataclass(frozen=True)
class Lifetime:
    """The age at which a cold start first leaks, and the pressure at which it does."""

    age: float
    pressure: float

    @property
    def is_finite(self) -> bool:
        return 0 < self.age < math.inf


@dataclass(frozen=True)
class Button:
    """A test button in the seal's service. It has the share `force` left when the seal is lost, if that is known.

    `nine_in_ten` and `lower_energy` are the factors on its time to that force which `umatgen.life` finds.
    """

    force: float | None
    nine_in_ten: float | None
    lower_energy: float | None
    warnings: list[str]


def lifetime(case: Case, near: Lifetime | None = None) -> Lifetime:
    """`near` is that of a similar case. A finer mesh only gives an error, so it looks for no other leak than that."""
    if case.assembly.squeeze <= 0:
        return Lifetime(0.0, case.design.pressures[0])
    ageing = AgeingSeal(case)
    if near and near.is_finite and case.across > case.design.across:
        return Lifetime(*ageing.life(near.age, near.pressure))
    for pressure in case.design.pressures:
        if ageing.reserve(pressure, 0.0) <= 0:
            return Lifetime(0.0, pressure)
    found = ageing.life(min(near.age, case.design.horizon), near.pressure) if near else ageing.life()
    return Lifetime(*ageing.first_leak(*found))


def leak_temperatures(case: Case, life: float) -> dict[float, dict[float, float]]:
    """For each pressure, the temperature below which the seal leaks, at round ages about its life.

    It is -inf where the seal holds as far as it is cooled, and inf where it is lost in service.
    """
    ageing, design = AgeingSeal(case), case.design
    ages = [age for years in _ROUND_AGES if (age := years * design.time("1 yr")) <= design.horizon]
    younger = [age for age in ages if age < life][: -_YOUNGER - 1 : -1] if life else [0.0]
    older = [age for age in ages if age >= life][:_OLDER] if life else []
    curves: dict[float, dict[float, float]] = {pressure: {} for pressure in design.pressures}
    for pressure, curve in curves.items():
        for side, end in ((younger, -math.inf), (older, math.inf)):
            for age in side:
                curve[age] = ageing.cold_start(age, pressure, colder=True).leaks_below
                if curve[age] == end:
                    break
    return {pressure: dict(sorted(curve.items())) for pressure, curve in curves.items()}


def whole_job(case: Case, life: Lifetime) -> fem.Result:
    """The job that is written out, at the end of the life. Its warnings are in the result."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UmatgenWarning)
        return fem.solve(case.job(min(life.age, case.design.horizon), life.pressure), progress=False)


def button(design: SealDesign, life: Lifetime) -> Button:
    """It carries the questions about the compound's tests over to the seal."""
    found, force = button_life(design.material, duty=design.duty, force_limit=_SPENT), None
    if life.is_finite and _SPENT < (left := float(np.interp(life.age, found.time, found.values))) < 1 - _SPENT:
        found, force = button_life(design.material, duty=design.duty, force_limit=left), left
    own = found.life.estimate
    others = (found.nine_in_ten and found.nine_in_ten.estimate, found.lower_energy)
    nine_in_ten, lower_energy = (other / own if other and 0 < own < math.inf else None for other in others)
    return Button(
        force, nine_in_ten, lower_energy, [each for each in found.warnings if each not in found.life.warnings]
    )
