"""The readings of specimens that were held at one temperature, and each oven predicted from the others."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from umatgen.fit.data.dataset import LATERAL, Dataset
from umatgen.fit.data.loadings import AgedUnderLoad, AgedUnloaded, LoadHistory
from umatgen.fit.data.selection import OVEN, groups_within
from umatgen.fit.optimise.problem import Problem
from umatgen.fit.uncertainty.region import Region
from umatgen.point.solver.modes import STRAIN

_MOST_LEFT_OUT = 6


@dataclass(frozen=True, eq=False)
class OvenRows:
    """Rows of the objective that are readings against time at one temperature, under one procedure."""

    quantity: str
    temperature: float
    fields: tuple[float, ...]
    procedure: dict[str, float]
    rows: np.ndarray


def _procedures(dataset: Dataset) -> Iterator[tuple[dict[str, float], np.ndarray]]:
    """Each procedure of a dataset with its rows. In a recorded history they are those under its last load."""
    histories = [loading for loading in dataset.loadings if isinstance(loading, LoadHistory)]
    if not histories:
        if isinstance(loading := dataset.loadings[0], AgedUnderLoad | AgedUnloaded):
            numbers = {key: float(value) for key, value in loading.procedure.items() if isinstance(value, int | float)}
            yield numbers, np.flatnonzero(dataset.x > 0)
        return
    loads = np.concatenate([each.prescribed.strain[each.measured] for each in histories])[dataset.picked]
    for number in np.unique(dataset.curve):
        rows = np.flatnonzero((dataset.curve == number) & (dataset.x > 0))
        if not rows.size or np.abs(load := loads[rows]).max() > 1.02 * abs(load[-1]):
            continue
        rows = rows[np.logical_and.accumulate(np.abs(load - load[-1])[::-1] <= 0.01 * abs(load[-1]))[::-1]]
        if len(rows) > 2 and np.ptp(dataset.temperature[rows]) <= OVEN:
            quantity, size = histories[0].quantity, float(f"{load[-1]:.2g}")
            is_button = quantity == STRAIN and histories[0].mode == "uniaxial"
            yield ({"compression": -size} if is_button else {quantity: size}), rows


def holds_of(datasets: Sequence[Dataset]) -> list[OvenRows]:
    """From the coolest to the hottest."""
    found, first = [], 0
    for dataset in datasets:
        if dataset.abscissa == "time" and dataset.quantity != LATERAL:
            for procedure, rows in _procedures(dataset):
                for row in rows:
                    key = (dataset.quantity, tuple(dataset.fields[row].tolist()), tuple(procedure.items()))
                    found.append((dataset.temperature[row], key, first + row))
        first += len(dataset.measured)
    if not found:
        return []
    temperatures = np.array([each[0] for each in found])
    ovens, members = groups_within(temperatures, OVEN), dict[Any, list[int]]()
    for oven, (_, key, row) in zip(ovens, found, strict=True):
        members.setdefault((oven, *key), []).append(row)
    return [
        OvenRows(quantity, round(float(temperatures[ovens == oven].mean()), 6), fields, dict(procedure), np.array(rows))
        for (oven, quantity, fields, procedure), rows in sorted(members.items(), key=lambda item: item[0][0])
    ]


class _Without(Problem):
    """The problem with some of its rows left out."""

    def __init__(self, problem: Problem, rows: np.ndarray) -> None:
        super().__init__(problem.objective, problem.space)
        self._rows = rows

    def residuals(self, x: np.ndarray) -> np.ndarray:
        residuals = super().residuals(x)
        residuals[:, self._rows] = 0.0
        return residuals


def left_out(problem: Problem, region: Region, holds: Sequence[OvenRows]) -> dict[float, np.ndarray]:
    """By an oven's temperature: the constants that are fitted without it. It takes two others to predict one."""
    temperatures = sorted({hold.temperature for hold in holds})
    if len(temperatures) < 3 or not region.is_checked:
        return {}
    found = {}
    for temperature in temperatures if len(temperatures) <= _MOST_LEFT_OUT else (temperatures[0], temperatures[-1]):
        rows = np.concatenate([hold.rows for hold in holds if hold.temperature == temperature])
        x = _Without(problem, rows).solve(problem.space.coordinates(region.values), 20, 1e-2).x
        found[temperature] = problem.space.at(x)
    return found
