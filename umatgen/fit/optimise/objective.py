"""The kernel's answer to every test, and how far that is from the measurements."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from umatgen.errors import RoutineStopped
from umatgen.fit.data.dataset import LATERAL, Dataset
from umatgen.fit.data.loadings import Histories, LoadHistory, Loading, Oscillation, Response, Trial
from umatgen.point.solver.directions import cut_at
from umatgen.runtime.umat import Umat


def rms(values: np.ndarray) -> float:
    return float(np.sqrt(np.mean(np.square(values))))


def _noise_floor(dataset: Dataset) -> float:
    """Below this size a relative error turns into an absolute one. Zero if the error is absolute throughout."""
    is_modulus, sizes = dataset.is_modulus, np.abs(dataset.measured)
    error = dataset.test.error or ("relative" if is_modulus else "absolute")
    if error == "absolute" or not sizes.any():
        return 0.0
    return 0.1 * float(np.percentile(sizes[sizes > 0], 10)) if is_modulus else 0.05 * rms(sizes)


@dataclass(frozen=True)
class Objective:
    """Each kind of quantity counts equally, and within it each row does, times its test's weight."""

    umat: Umat
    datasets: Sequence[Dataset]
    incompressible: bool
    refinement: int = 1

    @cached_property
    def _loadings(self) -> dict[Loading, float]:
        """Each with the angle at which its specimen is cut."""
        return {loading: dataset.test.angle or 0.0 for dataset in self.datasets for loading in dataset.loadings}

    @cached_property
    def _histories(self) -> list[Histories]:
        groups: dict[tuple[str, float], list[LoadHistory]] = {}
        for loading, angle in self._loadings.items():
            if isinstance(loading, LoadHistory):
                groups.setdefault((loading.quantity, angle), []).append(loading)
        return [Histories(histories, self.refinement) for histories in groups.values()]

    @property
    def has_increments(self) -> bool:
        return any(loading.has_increments for loading in self._loadings)

    @property
    def runs_cycles(self) -> bool:
        return any(isinstance(loading, Oscillation) and loading.has_increments for loading in self._loadings)

    @cached_property
    def points(self) -> int:
        """How many material points one set of constants needs at a time."""
        return sum(loading.points for loading in self._loadings)

    def responses(self, sets: np.ndarray) -> list[np.ndarray]:
        """(sets, rows) for each dataset. A set at which the routine stops gives NaN.

        The first set is the one that the others are variations of, so without it none of them is tried.
        """
        try:
            return self.run(sets)
        except RoutineStopped:
            blank = [np.full((len(sets), len(dataset.measured)), np.nan) for dataset in self.datasets]
        if len(sets) == 1:
            return blank
        for index in range(len(sets)):
            for rows, response in zip(blank, self.responses(sets[index : index + 1]), strict=True):
                rows[index] = response[0]
            if np.isnan(blank[0][0]).all():
                break
        return blank

    def response(self, dataset: Dataset, values: np.ndarray) -> np.ndarray:
        """For one set of constants, and a dataset that need not be among those fitted."""
        return replace(self, datasets=[dataset]).responses(values[None])[0][0]

    def run(self, sets: np.ndarray) -> list[np.ndarray]:
        def trial(loading: Loading) -> Trial:
            umat = self.umat.with_axes(cut_at(angle)) if (angle := self._loadings[loading]) else self.umat
            return Trial(umat, sets, self.incompressible, self.refinement)

        answers: dict[Loading, Response] = {}
        with np.errstate(all="ignore"):
            for group in self._histories:
                answers.update(zip(group.histories, group.respond(trial(group.histories[0])), strict=True))
            for loading in self._loadings:
                if not isinstance(loading, LoadHistory):
                    answers[loading] = loading.respond(trial(loading))
            responses = [
                dataset.response(np.hstack([answers[loading][dataset.output] for loading in dataset.loadings]))
                for dataset in self.datasets
            ]
        return [np.where(np.isfinite(response), response, np.nan) for response in responses]

    @cached_property
    def measured(self) -> np.ndarray:
        return np.concatenate([dataset.measured for dataset in self.datasets])

    def per_row(self, values: Sequence[float]) -> np.ndarray:
        return np.repeat(values, [len(dataset.measured) for dataset in self.datasets])

    @cached_property
    def _noise_floors(self) -> np.ndarray:
        return self.per_row([_noise_floor(dataset) for dataset in self.datasets])

    @cached_property
    def _weights(self) -> np.ndarray:
        weights = []
        for dataset in self.datasets:
            family = np.concatenate([other.measured for other in self.datasets if other.family == dataset.family])
            size = 1.0 if _noise_floor(dataset) else rms(family) or 1.0
            if dataset.quantity == LATERAL and dataset.strain is not None:
                size = max(size, 0.2 * rms(dataset.strain))  # or a Poisson's ratio near 0 would weigh only its noise
            weights.append(np.sqrt(dataset.test.weight / len(family)) / size)
        return self.per_row(weights)

    def _transformed(self, values: np.ndarray) -> np.ndarray:
        """asinh is the logarithm for large values, and passes smoothly through zero."""
        relative = self._noise_floors > 0
        return self._weights * np.where(
            relative, np.arcsinh(values / np.where(relative, self._noise_floors, 1)), values
        )

    def residuals(self, sets: np.ndarray) -> np.ndarray:
        """(sets, rows)"""
        return self._transformed(np.concatenate(self.responses(sets), axis=1)) - self._transformed(self.measured)

    @cached_property
    def stress_weights(self) -> np.ndarray:
        """The weights of a linear fit of the stiffness: none on rows that are no stresses."""
        slope = np.where(self._noise_floors > 0, np.hypot(self._noise_floors, self.measured), 1.0)
        return self._weights / slope * self.per_row([dataset.is_stress for dataset in self.datasets])
