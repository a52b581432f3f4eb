"""Check the heat that a routine gives a coupled analysis, and the slopes of that heat and of the stress."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from umatgen.hosts.common.caller import Caller, Heat, HostResponse
from umatgen.reference import Array
from umatgen.verify.consistency import ENGINEERING, STRAINS, at_best_size, derivative, largest, strained
from umatgen.verify.path import Path

_DEGREES = 100.0  # a slope by temperature is judged by its effect over so many, beside a strain of 1


def _heat(response: HostResponse) -> Heat:
    assert response.heat is not None
    return response.heat


def heat_error(caller: Caller, before: HostResponse | None, path: Path, n: int) -> float:
    """The largest relative error in increment n. Heat is taken over the increment, to compare with a stress."""
    increment, modulus = path.increments[n], path.least_modulus(n)
    heat, dt, strains = _heat(caller.advance(before, increment)), increment.dt, STRAINS[caller.shape]

    def error(claimed: Array, true: Array) -> float:
        return largest([claimed - true]) / max(largest([true]), modulus)

    def warmed(amount: float) -> Array:
        response = caller.advance(before, replace(increment, T1=increment.T1 + _DEGREES * amount))
        return np.append(response.stress, dt * _heat(response).rate)

    def stretched(strain: Array, amount: float) -> Array:
        return np.array(dt * _heat(caller.advance(before, strained(increment, amount * strain))).rate)

    start, end = path.points[n : n + 2]
    dissipated = (end.dissipation - start.dissipation) / np.linalg.det(end.F) if dt else 0.0
    by_temperature = _DEGREES * np.append(heat.stress_by_temperature, dt * heat.rate_by_temperature)
    by_strain = dt * (strains * ENGINEERING) @ heat.rate_by_strain

    def errors(size: float) -> tuple[float, float]:
        found = np.array([derivative(partial(stretched, strain), size) for strain in strains])
        return error(by_temperature, derivative(warmed, size)), error(by_strain, found)

    return largest([*at_best_size(errors), error(np.array(dt * heat.rate), np.array(dissipated))])
