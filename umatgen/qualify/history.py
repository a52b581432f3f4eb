"""What every element goes through: a shear, a second shear that turns it by 43 degrees, a hold, and a heating."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from umatgen.hosts.common.caller import PLANE_STRAIN, PLANE_STRESS, SOLID
from umatgen.hosts.common.trial import CubeTrial
from umatgen.material.material import Material
from umatgen.reference import Array, Reference, usable_scale, usable_temperatures

STEPS = ("shear", "turn", "hold", "heat")
INCREMENTS = (5, 4, 6, 7)
"""Of each step. No two steps last alike, so a step's own time tells which it is, even after a restart."""
PULL_INCREMENTS = 5
PERTURBATION = 1e-3 * np.array([[0.5, 1.0, 0.3], [1.0, -0.2, -0.6], [0.3, -0.6, -0.3]])
"""A strain that keeps the volume."""
THERMAL_STRAIN = 1e-4  # over the heating, where the solver's own expansion is tried

_FIRST_SHEAR = np.array([[0, 0.8, 0.15], [0, 0, 0.3], [0, 0, 0]])
_SECOND_SHEAR = np.array([[0, 0, 0], [-0.6, 0, 0], [0, 0, 0]])
_IN_PLANE = np.array([[1, 1, 0], [1, 1, 0], [0, 0, 0]])


def _rounded(value: float) -> float:
    return float(f"{value:.6g}")


@dataclass(frozen=True, eq=False)
class DeckHistory:
    """Everything is linear in time within a step. Lists have a value for the start, and one for each step's end.

    The time, the temperature and the fields are scaled from those of the host's one-element test.
    """

    material: Material
    trial: CubeTrial

    @property
    def increment(self) -> float:
        """The first step lasts about 0.4 relaxation times of the fastest network."""
        return _rounded(8 * self.trial.increment)

    @property
    def durations(self) -> list[float]:
        return [_rounded(count * self.increment) for count in INCREMENTS]

    @property
    def times(self) -> list[float]:
        return [_rounded(count * self.increment) for count in np.cumsum([0, *INCREMENTS])]

    @cached_property
    def temperatures(self) -> list[float]:
        start = self.trial.temperature
        return [start, start, start, start, _rounded(min(start + 20, usable_temperatures(self.material)[1]))]

    @property
    def fields(self) -> list[list[float]]:
        """They fall by a third during the heating, where the solver has field variables."""
        start = list(self.trial.fields.values())
        return [start, start, start, start, [_rounded(2 / 3 * value) for value in start]]

    @property
    def alpha(self) -> float:
        return _rounded(THERMAL_STRAIN / (self.temperatures[-1] - self.temperatures[0]))

    @cached_property
    def shear_modulus(self) -> float:
        return abs(self.material.initial_moduli().shear)

    @cached_property
    def bulk_modulus(self) -> float:
        return abs(self.material.initial_moduli().bulk)

    @property
    def poisson(self) -> float:
        K, G = self.bulk_modulus, self.shear_modulus
        return _rounded((3 * K - 2 * G) / (6 * K + 2 * G))

    @cached_property
    def _scale(self) -> float:
        return usable_scale(self.material, [_FIRST_SHEAR, np.diag([0.25, -0.1, -0.1])])

    @cached_property
    def _swelling(self) -> float:
        """The free stretch at the start. The motion makes room for it, lest its pressure drown the shear."""
        return self.start(self.temperatures[0]).free_stretch

    def gradients(self, state: str, still: bool = False) -> list[Array]:
        """F. The volume falls so far that the pressure is about half the shear modulus.

        An element that tries the solver's own expansion stands `still`, which shows that effect alone.
        """
        scale, swelling, one = self._scale, self._swelling, np.eye(3)
        if still:
            return self._held(one, one)
        volume = 1 - scale * self.shear_modulus / max(2 * self.bulk_modulus, 10 * self.shear_modulus)
        if state == SOLID:
            sheared = swelling * (one + scale * _FIRST_SHEAR) @ np.diag([1, 1, volume])
        elif state == PLANE_STRAIN:
            widened = np.diag([swelling**1.5, swelling**1.5 * volume, 1])
            sheared = (one + scale * _FIRST_SHEAR * _IN_PLANE) @ widened
        elif state == PLANE_STRESS:
            sheared = (one + scale * _FIRST_SHEAR * _IN_PLANE) @ np.diag([1 + 0.2 * scale, 1, 1])
        else:  # a ring can be sheared uniformly in one way only, so it is widened in place of the turn
            sheared = swelling * (one + scale * (_FIRST_SHEAR * _IN_PLANE).T) @ np.diag([1, volume, 1])
            radial = 1 + 0.1 * scale
            return self._held(sheared, np.diag([radial, radial**-2, radial]) @ sheared)
        return self._held(sheared, (one + scale * _SECOND_SHEAR) @ sheared)

    @staticmethod
    def _held(sheared: Array, turned: Array) -> list[Array]:
        return [np.round(F, 12) for F in (np.eye(3), sheared, turned, turned, turned)]

    @property
    def pull_temperature(self) -> float:
        return self.temperatures[0] if self.material.expansion is None else self.material.expansion.T_ref

    @cached_property
    def _pulled(self) -> Reference:
        """Suddenly stretched by a quarter, with about the lateral contraction that frees its sides."""
        stretch = 1 + 0.25 * self._scale
        return self.start(self.pull_temperature).after(
            np.diag(stretch ** np.array([1, -self.poisson, -self.poisson])), 0.0
        )

    @cached_property
    def pull_increment(self) -> float:
        """The jobs that count iterations are too quick for any creep, even where the stress speeds it up."""
        pulled = self._pulled
        for increment in self.increment * 1e-3 ** np.arange(1, 6):
            if np.abs(pulled.after(pulled.F, increment).stress - pulled.stress).max() < 1e-3 * self.shear_modulus:
                break
        return _rounded(increment)

    @property
    def pull(self) -> float:
        """The force on each of four corners that stretches the brick so."""
        stress, area = self._pulled.stress, self._pulled.F[1, 1] ** 2
        return _rounded((stress[0, 0] - stress[1, 1]) * area / 4)

    @property
    def push(self) -> float:
        """The force on one corner of a confined brick that makes a pressure of 0.15 bulk moduli."""
        return _rounded(-0.15 * self.bulk_modulus / 4)

    def start(self, temperature: float) -> Reference:
        return Reference(self.material, temperature, self.fields[0])
