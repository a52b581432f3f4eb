"""How specimens differ in their pace of ageing, and the life that nine in ten of them reach."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from scipy.special import chdtri

from umatgen.life.band import Band
from umatgen.life.criterion import Criterion
from umatgen.life.isotherms import smooth
from umatgen.material.evidence import Oven

_TENTH = 1.2816  # standard deviations
_NEAR = 0.15  # of the force or the set, within which readings speak of the limit
_STEEP = 0.4  # of the steepest slope. Where a curve is flatter, the noise of a reading says nothing of time


def _repeats(oven: Oven, level: float | None) -> Iterator[tuple[float, list[float]]]:
    """For each group of specimens that were treated alike: its slope in ln t, and by how much each was ahead."""
    curve, x, specimen = smooth(oven, oven.fitted), np.log(oven.time), np.array(oven.specimen)
    slopes, misses = (curve(x + 0.05) - curve(x - 0.05)) / 0.1, np.subtract(oven.measured, oven.fitted)
    weights = np.ones(len(x)) if level is None else np.exp(-((np.subtract(oven.fitted, level) / _NEAR) ** 2)) + 0.01
    groups: dict[float, list[np.ndarray]] = {}
    for number in np.unique(specimen):
        rows = np.flatnonzero(specimen == number)
        groups.setdefault(round(2 * x[rows[-1]], 0 if len(rows) > 1 else 1), []).append(rows)
    for members in groups.values():
        if len(members) > 1 and all(slopes[rows].any() for rows in members):
            leads = [(weights * slopes * misses)[rows].sum() / (weights * slopes**2)[rows].sum() for rows in members]
            yield float(np.abs(slopes[members[0]]).max()), leads


def nine_in_ten(life: Band, ovens: Sequence[Oven], criterion: Criterion) -> Band | None:
    """For lives that are log-normal. None if the band is open, or too few specimens were repeated.

    Readings near the limit count most. The errors of the typical life and of the deviation add in squares.
    """
    if not (ovens and life.lower and life.upper and math.isfinite(life.estimate)):
        return None
    level = criterion.limit if ovens[0].quantity == criterion.quantity else None
    repeats = [each for oven in ovens for each in _repeats(oven, level)]
    steepest = max((slope for slope, _ in repeats), default=0.0)
    kept = [leads for slope, leads in repeats if slope >= _STEEP * steepest]
    if (freedom := sum(len(leads) - 1 for leads in kept)) < 2:
        return None
    # The standard deviation of the logarithm of the time that repeated specimens take. It includes their noise.
    deviation = math.sqrt(sum(len(leads) * np.var(leads) for leads in kept) / freedom)
    estimate = life.estimate * math.exp(-_TENTH * deviation)

    def reach(end: float, probability: float) -> float:
        other = deviation * math.sqrt(freedom / chdtri(freedom, probability))
        return math.hypot(math.log(end / life.estimate), _TENTH * (other - deviation))

    return Band(estimate, estimate * math.exp(-reach(life.lower, 0.975)), estimate * math.exp(reach(life.upper, 0.025)))
