"""The buttons of an ageing test, and what is measured on them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from umatgen.errors import UmatgenError
from umatgen.point.lab.ageing_report import DEGREES_IN_A_RECOVERY, Procedure
from umatgen.point.solver.calls import Array
from umatgen.point.solver.compression import (
    aged,
    cooled_steadily,
    kept_at,
    sealing_stress,
    set_after,
    stress_after_oven,
)
from umatgen.point.solver.curves import aged_unloaded, follow_strains
from umatgen.point.solver.records import last
from umatgen.point.solver.specimen import Point
from umatgen.runtime.readout import outputs
from umatgen.runtime.umat import Umat

_COOLING_INCREMENTS = 48
_STEP = 0.5  # degrees in an increment of steady cooling


@dataclass(frozen=True)
class Oven:
    """One button for each temperature and time. Times are (temperatures, n), and so are the results."""

    umat: Umat
    procedure: Procedure
    temperature: Array
    fields: Array
    increments: int = 12

    def _checked(self, values: Array, times: Array) -> Array:
        if not np.isfinite(values).all():
            raise UmatgenError(
                f"no equilibrium can be found at {100 * self.procedure.compression:g} % compression. The material is "
                "unstable there, has lost all its stiffness, or has transient exponents so large that rounding spoils "
                "the stress. Lower the compression, or see `umatgen stability`."
            )
        return values.reshape(times.shape)

    def _buttons(self, times: Array) -> tuple[Array, Array, Array]:
        """The time, the oven's temperature and the fields of each."""
        return times.ravel(), np.repeat(self.temperature, times.shape[1]), np.tile(self.fields, (times.size, 1))

    def _aged(self, times: Array, *, in_oven: bool = True) -> Point:
        time, oven, fields = self._buttons(times)
        assembly = np.full(times.size, self.procedure.assembly_temperature)
        temperature = oven if in_oven else assembly
        return aged(self.umat, time, temperature, fields, self.procedure.compression, assembly, self.increments)

    def first_stresses(self) -> Array:
        """At once and at the reference time, (temperatures, 2)."""
        times = self.grid(np.array([0.0, self.procedure.reference]))
        return self._checked(sealing_stress(self._aged(times, in_oven=self.procedure.method == "A")), times)

    def stress(self, times: Array, point: Point | None = None) -> Array:
        """The sealing stress, as the method measures it. `point` are the buttons in the oven, if they are known."""
        procedure = self.procedure
        if procedure.method == "A":
            return self._checked(sealing_stress(point or self._aged(times)), times)
        first = self._aged(np.full(times.shape, procedure.reference), in_oven=False)
        time, oven, _ = self._buttons(times)
        return self._checked(stress_after_oven(self.umat, first, time, oven, procedure.cooling, self.increments), times)

    def sets(self, times: Array, point: Point | None = None) -> Array:
        procedure, point = self.procedure, point or self._aged(times)
        later = point.state.temperature if procedure.recovery_temperature is None else procedure.recovery_temperature
        sets = set_after(self.umat, point, procedure.compression, procedure.recovery, later, self.increments)
        return self._checked(sets, times)

    def measure(self, times: Array) -> tuple[Array, Array, dict[str, Array]]:
        """The sealing stress, the set, and the material's outputs in the oven."""
        point = self._aged(times)
        named = {name: values.reshape(times.shape) for name, values in outputs(self.umat, point.state).items()}
        return self.stress(times, point), self.sets(times, point), named

    def swell(self, times: Array) -> Array:
        """The relative change in volume of a free button, back at the temperature of assembly."""
        later = np.full(times.size, self.procedure.assembly_temperature)
        point = aged_unloaded(self.umat, *self._buttons(times), later)
        return self._checked(np.where(point.failed, np.nan, np.expm1(point.x[:, :3].sum(axis=1))), times)

    def turns_glassy(self, coldest: float) -> bool:
        """Whether cooling makes the shear modulus after the recovery time many times that at assembly or in an oven."""
        time = np.outer([0.0, self.procedure.recovery], np.ones(3))
        temperature = np.tile([self.temperature.min(), self.procedure.assembly_temperature, coldest], (2, 1))
        conditions = (time, np.full((2, 3), 1e-3), temperature, np.tile(self.fields, (2, 3, 1)))
        hot, warm, cold = follow_strains(self.umat, ["shear"] * 3, *conditions).stress[-1]
        return bool(time.any() and cold > min(10 * warm, 100 * hot))

    def cooling(self, times: Array, *, steadily: bool) -> Callable[[Array], Array]:
        """The sealing stress, negative where contact is lost, as a function of the temperatures cooled to.

        A glass forms free of stress as it is cooled `steadily`. Cooled at once, it would bear the whole shrinkage.
        """
        hot, wait = self._aged(times), self.procedure.recovery

        def stress(temperature: Array) -> Array:
            point = last(self._cooled(hot, temperature.ravel()), times.size) if steadily else hot
            cold = kept_at(self.umat, point, temperature.ravel(), wait, min(self.increments, _COOLING_INCREMENTS))
            return self._checked(sealing_stress(cold), times)

        return stress

    def _cooled(self, hot: Point, temperature: Array) -> Iterator[Point]:
        return cooled_steadily(self.umat, hot, temperature, DEGREES_IN_A_RECOVERY / self.procedure.recovery, _STEP)

    def first_leaks(self, times: Array, coldest: float) -> Array:
        """The temperatures at which steadily cooled buttons leave the plates, or NaN where they do not."""
        hot = self._aged(times)
        stress, temperature = sealing_stress(hot)[None], hot.state.temperature[None]
        for found in self._cooled(hot, np.full(times.size, coldest)):
            stress = np.vstack([stress, sealing_stress(found).reshape(-1, times.size)])
            temperature = np.vstack([temperature, found.state.temperature.reshape(-1, times.size)])
            if not (stress > 0).all(axis=0).any():
                break
        buttons, after = np.arange(times.size), np.argmin(stress > 0, axis=0)
        before = np.maximum(after - 1, 0)
        closed, opened = (self._checked(stress[rows, buttons], times).ravel() for rows in (before, after))
        share = closed / np.where(after > 0, closed - opened, np.inf)
        leaks = (1 - share) * temperature[before, buttons] + share * temperature[after, buttons]
        return np.where(opened > 0, np.nan, leaks).reshape(times.shape)

    def grid(self, times: Array) -> Array:
        return np.tile(times, (len(self.temperature), 1))
