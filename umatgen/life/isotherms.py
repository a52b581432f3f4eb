"""The ovens' readings as curves against the logarithm of time, and the shifts that superpose them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.interpolate import BSpline, PchipInterpolator
from scipy.optimize import isotonic_regression, least_squares

from umatgen.fit.uncertainty.spread import RowGroups, Spread, spread_of
from umatgen.formats.deck_units import DeckUnits
from umatgen.material.evidence import Oven
from umatgen.material.material import Material

_BIN, _KNOTS_APART = 0.15, 1.0  # in the logarithm of time
_OVERLAP = 3.0  # times the scatter, by which the readings of two ovens must overlap to be shifted on each other
_SMOOTHING = 0.005


def ovens_of(material: Material) -> tuple[Oven, ...]:
    """There are none if its units were changed after the fit, since the readings' numbers then mean something else."""
    evidence = material.evidence
    return evidence.oven if evidence and DeckUnits.of(evidence) == DeckUnits.of(material) else ()


def comparable(material: Material, quantity: str) -> list[Oven]:
    """The largest group of ovens that differ only in temperature, from cool to hot. `quantity` has the first claim."""
    groups: dict[object, list[Oven]] = {}
    for oven in sorted(ovens_of(material), key=lambda oven: oven.temperature):
        groups.setdefault((oven.quantity, *oven.procedure.items(), *oven.fields.items()), []).append(oven)

    def claim(ovens: list[Oven]) -> tuple[bool, bool, float, int]:
        longest = np.log10(max(oven.time[-1] for oven in ovens)) // 2
        return len(ovens) > 1, ovens[0].quantity == quantity, longest, len(ovens)

    return max(groups.values(), key=claim, default=[])


def binned(oven: Oven, values: Sequence[float] | np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The logarithms of the times, and the mean of the values at each."""
    x = np.log(oven.time)
    bins = np.unique(np.round((x - x[0]) / _BIN), return_inverse=True)[1]
    return np.bincount(bins, x) / np.bincount(bins), np.bincount(bins, np.asarray(values)) / np.bincount(bins)


def smooth(oven: Oven, values: Sequence[float]) -> Callable[[np.ndarray], np.ndarray]:
    """A model's values at the readings, as a function of ln t that goes straight on beyond them."""
    x, y = binned(oven, values)
    if len(x) < 2:
        return lambda at: np.full(np.shape(at), y[0])
    curve = PchipInterpolator(x, y)
    return lambda at: curve(inside := np.clip(at, x[0], x[-1])) + (at - inside) * curve(inside, 1)


def log_time_to(oven: Oven, levels: np.ndarray | float, rises: bool) -> np.ndarray:
    """When the monotonic curve nearest to the readings passes each level. NaN where it does not."""
    x, y = binned(oven, oven.measured)
    sign = 1 if rises else -1
    return np.asarray(np.interp(sign * levels, isotonic_regression(sign * y).x, x, left=np.nan, right=np.nan))


def rising(ovens: Sequence[Oven]) -> bool:
    return sum(oven.fitted[-1] - oven.fitted[0] for oven in ovens) > 0


def _rough_shifts(ovens: Sequence[Oven]) -> tuple[list[Oven], np.ndarray]:
    """The longest run of ovens whose readings overlap, and by how much in ln t each is ahead of the first."""
    scatter = np.sqrt(np.mean(np.concatenate([np.subtract(oven.measured, oven.fitted) for oven in ovens]) ** 2))
    measured = np.concatenate([oven.measured for oven in ovens])
    levels = np.linspace(measured.min(), measured.max(), 200)
    times = [log_time_to(oven, levels, rising(ovens)) for oven in ovens]
    runs = [[(ovens[0], 0.0)]]
    for oven, cooler, hotter in zip(ovens[1:], times, times[1:], strict=False):
        leads = (cooler - hotter)[np.isfinite(cooler - hotter)]
        if len(leads) > 2 and len(leads) * (levels[1] - levels[0]) > _OVERLAP * scatter:
            runs[-1].append((oven, runs[-1][-1][1] + float(np.median(leads))))
        else:
            runs.append([(oven, 0.0)])
    run = max(runs, key=len)
    return [oven for oven, _ in run], np.array([shift for _, shift in run])


@dataclass(frozen=True, eq=False)
class Superposition:
    """Each oven's readings lie on one curve at the times t exp(shift). The coolest has the shift 0."""

    ovens: list[Oven]
    shifts: np.ndarray
    _spread: Spread | None

    def half_width(self, weights: np.ndarray) -> float:
        """That of the 95 % interval of a weighted sum of the shifts."""
        if self._spread is None:
            return np.inf
        return float(self._spread.half_widths(np.pad(weights[1:], (0, len(self._spread.scale) - len(weights) + 1))))


def superposition(ovens: Sequence[Oven]) -> Superposition | None:
    """By least squares about one cubic spline. No model of the material enters."""
    ovens, rough = _rough_shifts(ovens) if ovens else ([], np.zeros(0))
    if len(ovens) < 2:
        return None
    oven = np.repeat(np.arange(len(ovens)), [len(each.time) for each in ovens])
    x, y = np.log(np.concatenate([each.time for each in ovens])), np.concatenate([each.measured for each in ovens])
    low, high = (x + rough[oven]).min(), (x + rough[oven]).max()
    pieces = int(np.clip((high - low) / _KNOTS_APART, 1, max(len(set(x + rough[oven])) // 2 - 3, 1)))
    knots = low + (high - low) / pieces * np.arange(-3, pieces + 4)
    basis, bends = BSpline(knots, np.eye(pieces + 3), 3), _SMOOTHING * np.diff(np.eye(pieces + 3), 3, axis=0)

    def residuals(unknowns: np.ndarray) -> np.ndarray:
        shifts, coefficients = np.append(0, unknowns[: len(ovens) - 1]), unknowns[len(ovens) - 1 :]
        return np.append(basis(x + shifts[oven]) @ coefficients - y / np.ptp(y), bends @ coefficients)

    first = np.linalg.lstsq(np.vstack([basis(x + rough[oven]), bends]), np.pad(y / np.ptp(y), (0, len(bends))))[0]
    found = least_squares(residuals, np.append(rough[1:], first))
    specimen = np.concatenate([each.specimen for each in ovens])
    rows = RowGroups(specimen, np.zeros(len(y)), specimen, np.zeros(len(y), dtype=bool))
    spread = spread_of(found.jac, found.fun[: len(y)], rows)
    return Superposition(ovens, np.append(0, found.x[: len(ovens) - 1]), spread)
