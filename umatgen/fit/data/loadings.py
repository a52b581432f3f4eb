"""How a specimen was loaded, and what the compiled routine answers for many sets of constants at once.

An answer has an array (sets, rows) for each thing that could be measured, with NaN where the routine failed.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from umatgen.material.material import Material
from umatgen.point.lab.frequency import complex_modulus
from umatgen.point.lab.oscillation import cyclic_modulus
from umatgen.point.solver.compression import compression_set, retained_force
from umatgen.point.solver.curves import aged_unloaded, follow_strains
from umatgen.point.solver.modes import STRAIN
from umatgen.point.validity_range import rough_path
from umatgen.runtime.umat import Umat

_LARGEST_STRAIN_INCREMENT = 0.04
_SMALL_AMPLITUDE = 1e-5  # about a preload, if none is given
Response = dict[str, np.ndarray]


class Trial(NamedTuple):
    """The sets of constants to run, and how finely."""

    umat: Umat
    sets: np.ndarray
    incompressible: bool
    refinement: int

    def routine(self, points: int) -> Umat:
        """With that many points for each set."""
        return self.umat.with_props(np.repeat(self.sets, points, axis=0))

    def for_each_set(self, values: np.ndarray, axis: int = 0) -> np.ndarray:
        return np.concatenate([values] * len(self.sets), axis=axis)

    def named(self, fields: np.ndarray) -> dict[str, np.ndarray]:
        return dict(zip(self.umat.fields, self.for_each_set(fields).T, strict=True))


class Prescribed(NamedTuple):
    """What is prescribed in each row. `strain` is nominal, or that of shear or of volume."""

    time: np.ndarray
    strain: np.ndarray
    transverse: np.ndarray  # the second strain of a biaxial test
    temperature: np.ndarray
    fields: np.ndarray  # (rows, fields)

    def rows(self, rows: Any) -> Prescribed:
        return Prescribed(*(values[rows] for values in self))


def _followed(trial: Trial, modes: list[str], grid: Prescribed, quantity: str = STRAIN) -> Response:
    """`grid` has a column for each mode. The results are (increments, sets, modes)."""
    time, strain, transverse, temperature, fields = (trial.for_each_set(values, axis=1) for values in grid)
    readings = follow_strains(
        trial.routine(len(modes)),
        modes * len(trial.sets),
        *(time, strain, temperature, fields),
        transverse=transverse if "biaxial" in modes else None,
        incompressible=trial.incompressible,
        quantity=quantity,
    )
    outputs = {"stress": readings.stress, "strain": readings.strain, "transverse": readings.transverse_stress}
    outputs["lateral"] = readings.lateral_stretch - 1
    return {name: values.reshape(len(time), len(trial.sets), -1) for name, values in outputs.items()}


@dataclass(frozen=True, eq=False)
class SuddenLoads:
    """Each row is a new specimen, which is strained at once and then held for the row's time."""

    mode: str
    prescribed: Prescribed
    has_increments = False

    @property
    def points(self) -> int:
        return len(self.prescribed.time)

    def paths(self, material: Material) -> list[np.ndarray]:
        F = rough_path(material, self.mode, self.prescribed.strain, self.prescribed.transverse)
        return [F[[row]] for row in {int(self.prescribed.strain.argmin()), int(self.prescribed.strain.argmax())}]

    def respond(self, trial: Trial) -> Response:
        stages = [self.prescribed._replace(time=np.zeros(self.points))]
        if self.prescribed.time.any():
            stages.append(self.prescribed)
        answer = _followed(trial, [self.mode] * self.points, Prescribed(*map(np.stack, zip(*stages, strict=True))))
        return {name: values[-1] for name, values in answer.items()}


@dataclass(frozen=True, eq=False)
class Oscillation:
    """With no `amplitude` the strain is small. Cycles need be run only with one, or about a `preload`.

    The preload is held for the time `hold` first.
    """

    mode: str
    omega: np.ndarray
    temperature: np.ndarray
    fields: np.ndarray
    amplitude: np.ndarray | None
    preload: np.ndarray
    hold: float

    @property
    def has_increments(self) -> bool:
        return self.amplitude is not None or bool(self.preload.any())

    @property
    def _amplitude(self) -> np.ndarray:
        return np.full(len(self.omega), _SMALL_AMPLITUDE) if self.amplitude is None else self.amplitude

    @property
    def points(self) -> int:
        return len(self.omega) if self.has_increments else len(set(self.temperature))

    def paths(self, material: Material) -> list[np.ndarray]:
        ends = np.array([(self.preload + self._amplitude).max(), (self.preload - self._amplitude).min()])
        return [rough_path(material, self.mode, ends)] if self.has_increments else []

    def respond(self, trial: Trial) -> Response:
        modulus = self._finite(trial) if self.has_increments else self._small(trial)
        return {"storage": modulus.real, "loss": modulus.imag}

    def _small(self, trial: Trial) -> np.ndarray:
        omega, frequency = np.unique(self.omega, return_inverse=True)
        conditions, sweep = np.unique(np.column_stack([self.temperature, self.fields]), axis=0, return_inverse=True)
        modulus = complex_modulus(
            trial.routine(len(conditions)),
            omega,
            trial.for_each_set(conditions[:, 0]),
            mode=self.mode,
            incompressible=trial.incompressible,
            fields=trial.named(conditions[:, 1:]),
        )
        return modulus.reshape(len(omega), len(trial.sets), -1)[frequency, :, sweep.ravel()].T

    def _finite(self, trial: Trial) -> np.ndarray:
        modulus = np.empty((len(trial.sets), len(self.omega)), dtype=complex)
        options: dict[str, Any] = {"incompressible": trial.incompressible, "refinement": trial.refinement}
        for preload in np.unique(self.preload):
            rows = np.flatnonzero(self.preload == preload)
            points = (
                trial.for_each_set(each[rows]) for each in (self.omega, self._amplitude, self.temperature, self.fields)
            )
            found = cyclic_modulus(
                trial.routine(len(rows)), self.mode, *points, preload=preload, hold=self.hold, **options
            )
            modulus[:, rows] = found.reshape(len(trial.sets), -1)
        return modulus


@dataclass(frozen=True, eq=False)
class AgedUnderLoad:
    quantity: str
    time: np.ndarray
    temperature: np.ndarray
    fields: np.ndarray
    procedure: dict[str, Any]
    has_increments = True

    @property
    def points(self) -> int:
        return len(set(self.temperature))

    def paths(self, material: Material) -> list[np.ndarray]:
        return [rough_path(material, "uniaxial", np.array([-self.procedure["compression"]]))]

    def respond(self, trial: Trial) -> Response:
        test = compression_set if self.quantity == "compression set" else retained_force
        shares = test(
            trial.routine(len(self.time)),
            trial.for_each_set(self.time),
            trial.for_each_set(self.temperature),
            fields=trial.named(self.fields),
            increments=3 * trial.refinement**2,  # a hold needs few, and the search adds more where they matter
            incompressible=trial.incompressible,
            **self.procedure,
        )
        return {"share": shares.reshape(len(trial.sets), -1)}


@dataclass(frozen=True, eq=False)
class AgedUnloaded:
    """Free specimens, which are then brought to the temperature `later` and to `strain`, which takes `duration`."""

    time: np.ndarray
    temperature: np.ndarray
    fields: np.ndarray
    later: float | None = None  # or they stay in the oven
    mode: str = "uniaxial"
    strain: float = 0.0
    duration: float = 0.0

    @property
    def procedure(self) -> dict[str, Any]:
        """What must be alike for readings to lie on one curve."""
        return {"test_strain": self.strain, "test_temperature": self.later} if self.strain else {}

    @property
    def has_increments(self) -> bool:
        return self.duration > 0

    @property
    def points(self) -> int:
        return len(set(self.temperature))

    def paths(self, material: Material) -> list[np.ndarray]:
        return [rough_path(material, self.mode, np.array([self.strain]))]

    def respond(self, trial: Trial) -> Response:
        time, oven, fields = map(trial.for_each_set, (self.time, self.temperature, self.fields))
        umat, later = trial.routine(len(self.time)), oven if self.later is None else np.full(len(oven), self.later)
        aged = aged_unloaded(umat, time, oven, fields, later, incompressible=trial.incompressible)
        answer = {"swell": np.where(aged.failed, np.nan, np.expm1(aged.x[:, :3].sum(axis=1)))}
        if self.strain:
            ramp = np.linspace(0, 1, 1 + (4 * trial.refinement if self.duration else 1))[:, None] * np.ones(len(time))
            conditions = np.broadcast_to(later, ramp.shape), np.broadcast_to(fields, (len(ramp), *fields.shape))
            prescribed = ([self.mode] * len(time), self.duration * ramp, self.strain * ramp, *conditions)
            answer["stress"] = follow_strains(umat, *prescribed, start=aged).stress[-1]
        return {name: values.reshape(len(trial.sets), -1) for name, values in answer.items()}


@dataclass(frozen=True, eq=False)
class LoadHistory:
    """One specimen, along straight lines between the rows of `prescribed`. Those in `measured` have a measurement."""

    mode: str
    prescribed: Prescribed
    measured: np.ndarray
    quantity: str = STRAIN  # that `prescribed.strain` holds
    points = 1

    @property
    def strain(self) -> np.ndarray:
        return self.prescribed.strain

    @property
    def has_increments(self) -> bool:
        return bool(np.ptp(self.prescribed.time))

    def paths(self, material: Material) -> list[np.ndarray]:
        return [rough_path(material, self.mode, self.strain, self.prescribed.transverse)]

    def increments(self, refinement: int) -> tuple[Prescribed, np.ndarray]:
        """The loading at the end of each increment, and the increments that end at a measurement."""
        (time, _, transverse, temperature, fields), strain = self.prescribed, self.strain
        strains = np.column_stack([strain if self.mode == "shear" else np.log1p(strain), np.log1p(transverse)])
        tenths = 10 * fields / np.maximum(np.abs(fields).max(axis=0), 1e-300)
        sizes = np.abs(np.diff(np.column_stack([strains / _LARGEST_STRAIN_INCREMENT, temperature, tenths]), axis=0))
        counts = np.where(np.diff(time) > 0, refinement * np.ceil(sizes.max(axis=1)).clip(min=1), 1).astype(int)
        ends = np.concatenate([[0], np.cumsum(counts)])
        table = np.column_stack(
            [np.interp(np.arange(ends[-1] + 1), ends, each) for each in np.column_stack(self.prescribed).T]
        )
        return Prescribed(table[:, 0], table[:, 1], table[:, 2], table[:, 3], table[:, 4:]), ends[self.measured]


@dataclass(frozen=True, eq=False)
class Creep(LoadHistory):
    """A history of stress. `reached` is the strain that was measured in each row."""

    reached: np.ndarray = field(kw_only=True)

    @property
    def strain(self) -> np.ndarray:
        return self.reached


class Histories:
    """Histories of one quantity side by side, so that one call to the routine makes an increment of them all."""

    def __init__(self, histories: Sequence[LoadHistory], refinement: int) -> None:
        self.histories = histories
        grids, self._measured = zip(*(history.increments(refinement) for history in histories), strict=True)
        increments = np.arange(max(len(grid.time) for grid in grids))
        padded = [grid.rows(np.minimum(increments, len(grid.time) - 1)) for grid in grids]
        self._grid = Prescribed(*(np.stack(columns, axis=1) for columns in zip(*padded, strict=True)))

    def respond(self, trial: Trial) -> list[Response]:
        answer = _followed(trial, [history.mode for history in self.histories], self._grid, self.histories[0].quantity)
        return [
            {name: values[measured, :, column].T for name, values in answer.items()}
            for column, measured in enumerate(self._measured)
        ]


Loading = SuddenLoads | Oscillation | AgedUnderLoad | AgedUnloaded | LoadHistory
