"""Small-strain complex moduli, from the kernel's own relaxation curves.

After a small sudden strain every network decays as exp(-k t), and adds i w / (i w + k) of its modulus at frequency w.
Weights that turn the first function into the second for every k therefore turn a sampled relaxation curve into the
complex modulus, whatever the networks are. No cycles have to be run until a slow transient dies away. Where a rate
depends on stress, this is the limit of a vanishing amplitude.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from umatgen.errors import UmatgenError, unknown
from umatgen.point.solver.calls import Array, free_state, guarded_increment, per_point, swells, unsteered
from umatgen.runtime.umat import Umat, given_temperature

MODES = ("shear", "uniaxial", "volumetric")
_STRAIN = 2.0**-20
_PER_DECADE, _EARLY, _LATE = 7, 1e-7, 1e2  # measured: the error is below 1e-6 of each network's modulus


@lru_cache(maxsize=64)
def _transform(omega: tuple[float, ...]) -> tuple[Array, Array]:
    """Sample times, and weights (frequencies, times) on the fall of the relaxation curve since time zero."""
    first, last = _EARLY / max(omega), _LATE / min(omega)
    count = int(_PER_DECADE * np.log10(last / first)) + 1
    times = np.geomspace(first, last, count)
    rates = np.geomspace(1e-3 / last, 1e6 / first, 4 * count + 200)[:, None]
    fall = -rates / (1j * np.array(omega) + rates)
    weights = np.linalg.lstsq(np.expm1(-rates * times), fall, rcond=1e-10)[0]
    return times, weights.T


def _held_stresses(umat: Umat, strain: float, times: Array, temperature: Array, fields: Array) -> Array:
    """After a sudden shear and dilatation, (1 + times, points, 6). A hold is exact in one increment."""
    virgin = free_state(umat, temperature, fields)
    F = virgin.F @ np.array([[1 + strain, strain, 0], [0, 1 + strain, 0], [0, 0, 1 + strain]])
    loaded, failed = guarded_increment(umat, virgin, F, 0.0, temperature, np.zeros(len(temperature), dtype=bool))
    stresses = [loaded.stress]
    for dt in times:
        held, failed = guarded_increment(umat, loaded, F, dt, temperature, failed)
        stresses.append(held.stress)
    return np.where(failed[:, None], np.nan, np.array(stresses))


def _relaxation(umat: Umat, times: Array, temperature: Array, fields: Array) -> tuple[Array, Array]:
    """G and K at time zero and at the given times, (1 + times, points)."""
    stress = _held_stresses(umat, _STRAIN, times, temperature, fields)
    if swells(umat):  # a held specimen then presses by far more than the strain adds
        stress -= _held_stresses(umat, 0.0, times, temperature, fields)
    return stress[:, :, 3] / _STRAIN, stress[:, :, :3].sum(axis=2) / (9 * _STRAIN)


def complex_modulus(
    umat: Umat,
    omega: Any,
    temperature: Any = None,
    *,
    mode: str = "shear",
    incompressible: bool = False,
    fields: Mapping[str, Any] | None = None,
) -> Array:
    """Storage + i loss modulus, (frequencies, points): G* for "shear", E* for "uniaxial" and K* for "volumetric"."""
    if mode not in MODES:
        raise unknown("mode", mode, MODES)
    omega = np.atleast_1d(np.asarray(omega, dtype=float))
    if not (omega.size and np.all((omega > 1e-100) & (omega < 1e100))):
        raise UmatgenError("every frequency must be positive and finite. Correct the frequencies.")
    times, weights = _transform(tuple(omega))
    temperature, rows = per_point(umat, fields, given_temperature(umat, temperature))
    curves = _relaxation(unsteered(umat), times, temperature, rows)
    G, K = (curve[0] + weights @ (curve[1:] - curve[0]) for curve in curves)
    if mode == "uniaxial":
        return 3 * G if incompressible else 9 * K * G / (3 * K + G)
    return G if mode == "shear" else K
