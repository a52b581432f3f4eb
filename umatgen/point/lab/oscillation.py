"""Storage and loss moduli at a finite amplitude or about a preload: the first harmonic of a late cycle's stress."""

from __future__ import annotations

import numpy as np

from umatgen.point.solver.calls import Array, swells
from umatgen.point.solver.curves import follow_strains
from umatgen.runtime.umat import Umat

_INCREMENTS = 32  # in a cycle, and in the hold before the first
_CYCLES = 3


def cyclic_modulus(
    umat: Umat,
    mode: str,
    omega: Array,
    amplitude: Array,
    temperature: Array,
    fields: Array,
    *,
    preload: float = 0.0,
    hold: float = 0.0,
    incompressible: bool = False,
    refinement: int = 1,
) -> Array:
    """Nominal stress over nominal strain, storage + i loss, (points,). Each point is a new specimen.

    The strain `preload` is applied at once and held for `hold`. Each doubling of `refinement` halves the increments and
    adds a cycle.
    """
    count, cycles = _INCREMENTS * refinement, _CYCLES + int(np.log2(refinement))
    phase = 2 * np.pi * np.arange(cycles * count + 1) / count
    before = hold * np.linspace(0, 1, _INCREMENTS, endpoint=False) ** 4 if preload and hold else np.zeros(0)
    time = np.vstack([np.outer(before - hold, np.ones(len(omega))), np.outer(phase, 1 / omega)])
    wave = np.concatenate([np.zeros(len(before)), np.sin(phase)])

    def last_cycle(size: Array) -> Array:
        conditions = np.broadcast_to(temperature, time.shape), np.broadcast_to(fields, (len(time), *fields.shape))
        strain = preload + np.outer(wave, size)
        readings = follow_strains(umat, [mode] * len(omega), time, strain, *conditions, incompressible=incompressible)
        return readings.stress[-count - 1 :]

    stress = last_cycle(amplitude)
    if preload or swells(umat):  # the stress of either goes on changing, by far more than a small oscillation adds
        stress = stress - last_cycle(np.zeros(len(omega)))
    # Networks much slower than the cycle still drift, and a drift would count as a first harmonic.
    stress = stress[:-1] - np.outer(np.arange(count) / count, stress[-1] - stress[0])
    harmonic = 2j / count * np.exp(-1j * phase[:count]) @ stress / amplitude
    return -harmonic if mode == "volumetric" else harmonic
