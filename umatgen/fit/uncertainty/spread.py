"""The scatter of a least-squares solution, where the rows of one specimen err together.

It is the jackknife: how far the solution moves when each specimen in turn is left out, with Student's t for one
degree fewer than there are specimens. The moves come from the Jacobian, in coordinates in which it is orthonormal.
What only one specimen shows cannot be left out, and gets the scatter of that specimen's rows.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import fdtrc, stdtrit

_ALONE = 0.05  # a specimen is alone in a direction where all others hold less than this share of the information
_REPEATED = 0.6  # two like specimens hold at most half each
_ENOUGH_SPECIMENS = 6
_LEVEL = 0.002  # strict, since noise that grows with the reading also raises F


class RowGroups(NamedTuple):
    """Numbers for each measurement: its specimen, its kind of test, and its curve, which is in order.

    `is_named` says that its file names its specimen, which is otherwise only taken to be that of its curve.
    """

    specimen: np.ndarray
    kind: np.ndarray
    curve: np.ndarray
    is_named: np.ndarray


@dataclass(frozen=True)
class Spread:
    """The solution errs by `scale` @ `errors` @ z, for independent z of unit variance. `halves` is that at 95 %.

    The fitted values err by `basis` @ `errors` @ z. Noise alone would let their sum of squares change by `noise`.
    `specimens` counts those that were left out in turn, and is 0 if the rows were. `alone` says whether part of the
    solution rests on a single specimen.
    """

    scale: np.ndarray
    basis: np.ndarray
    errors: np.ndarray
    halves: np.ndarray
    noise: float
    specimens: int
    alone: bool

    def half_widths(self, gradients: np.ndarray) -> np.ndarray:
        """Of the 95 % intervals of the quantities that have these gradients, (quantities, unknowns)."""
        return np.linalg.norm(gradients @ self.scale @ self.halves, axis=-1)

    @property
    def axes(self) -> np.ndarray:
        """The semi-axes of the 95 % region, a row each."""
        directions, sizes, _ = np.linalg.svd(self.halves, full_matrices=False)
        return (self.scale @ (directions * sizes)).T[sizes > 1e-3 * sizes.max()]

    def relative(self, changes: np.ndarray, least: float) -> np.ndarray:
        """Changes of the fitted values, (..., rows), scaled so that those at the edge of the region have the length 1.

        A change that no step along the Jacobian makes is allowed as much as the longer axes, and each at least `least`.
        """
        directions, sizes, _ = np.linalg.svd(self.halves, full_matrices=False)
        sizes, axes = sizes.clip(min=max(math.sqrt(self.noise), least)), self.basis @ directions
        longer = math.sqrt((sizes**4).sum() / (sizes**2).sum())
        return changes / longer + (changes @ axes * (1 / sizes - 1 / longer)) @ axes.T


def _members(numbers: np.ndarray) -> list[np.ndarray]:
    order = np.argsort(numbers, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1)


def _run_factor(residuals: np.ndarray) -> float:
    """Runs of one sign carry less information than as many independent rows. What chance could give is ignored."""
    rho = residuals[1:] @ residuals[:-1] / max(residuals @ residuals, 1e-300)
    return min((1 + rho) / (1 - rho), len(residuals)) if rho > 2 / math.sqrt(len(residuals)) else 1.0


def _row_by_row(basis: np.ndarray, residuals: np.ndarray, rows: RowGroups, freedom: int) -> tuple[np.ndarray, float]:
    """The move that each row causes, and the quantile for them."""
    leverage, runs = (basis**2).sum(axis=1), np.ones(len(residuals))
    for members in _members(rows.curve):
        runs[members] = _run_factor(residuals[members])
    pooled = residuals @ residuals / freedom
    variances = np.where(leverage < 0.99, (residuals / (1 - leverage.clip(max=0.99))) ** 2, pooled)
    effective = max(min(freedom, (1 / runs).sum()), min(freedom, 3))
    return basis.T * np.sqrt(np.maximum(variances, 1e-20) * runs), float(stdtrit(effective, 0.975))


class _Specimen(NamedTuple):
    """The directions that its rows show, its share of all information in each, and its residuals along them."""

    members: np.ndarray
    directions: np.ndarray
    shares: np.ndarray
    residuals: np.ndarray


def _specimens(basis: np.ndarray, residuals: np.ndarray, rows: RowGroups) -> Iterator[_Specimen]:
    for members in _members(rows.specimen):
        left, sizes, right = np.linalg.svd(basis[members], full_matrices=False)
        shown = sizes > 1e-3 * sizes.max()
        yield _Specimen(members, right[shown].T, sizes[shown] ** 2, residuals[members] @ left[:, shown])


def _differ(specimens: list[_Specimen], residuals: np.ndarray) -> bool:
    """The F test of whether constants of its own would fit each specimen better."""
    own = sum(len(each.shares) for each in specimens)
    gain = sum(each.residuals @ each.residuals for each in specimens)
    total = sum(residuals[each.members] @ residuals[each.members] for each in specimens)
    between = own - round(sum(each.shares.sum() for each in specimens))
    within = sum(len(each.members) for each in specimens) - own
    if between < 1 or within < 1:
        return False
    return bool(fdtrc(between, within, gain / between / max((total - gain) / within, 1e-300)) < _LEVEL)


def _are_repeated(specimens: list[_Specimen]) -> bool:
    return all((each.shares < _REPEATED).all() for each in specimens)


def _err_together(specimens: list[_Specimen], residuals: np.ndarray, is_named: np.ndarray) -> bool:
    """A few curves that are neither named nor repeated may be readings of many specimens, unless they differ."""
    if len(specimens) < 2 or all(len(each.members) == 1 for each in specimens):
        return False
    are_named = all(is_named[each.members].all() for each in specimens)
    return are_named or _are_repeated(specimens) or len(specimens) >= _ENOUGH_SPECIMENS or _differ(specimens, residuals)


def spread_of(jacobian: np.ndarray, residuals: np.ndarray, rows: RowGroups) -> Spread | None:
    """Rows of the Jacobian beyond those of `residuals` are constraints. None if no degree of freedom is left."""
    if (freedom := jacobian.shape[0] - jacobian.shape[1]) < 1 or not jacobian.size:
        return None
    sizes = np.maximum(np.linalg.norm(jacobian, axis=0), 1e-30)
    left, singular, right = np.linalg.svd(jacobian / sizes, full_matrices=False)
    basis, scale = left[: len(residuals)], right.T / np.maximum(singular, 1e-10) / sizes[:, None]
    by_row, quantile = _row_by_row(basis, residuals, rows, freedom)
    everyone = list(_specimens(basis, residuals, rows))
    moves, quantiles, alone = [], [], np.zeros((len(sizes), len(sizes)))
    pooled = np.ones(len(residuals), dtype=bool)
    for kind in np.unique(rows.kind):
        specimens = [each for each in everyone if rows.kind[each.members[0]] == kind]
        count = len(specimens)
        # Two unlike tests disagree in more ways than one, so they do not get the 12.7 of one degree of freedom.
        degrees = count - 1 if _are_repeated(specimens) else max(count - 1, 2)
        for members, directions, shares, own in specimens if _err_together(specimens, residuals, rows.is_named) else ():
            others = np.maximum(1 - shares, _ALONE)
            moves.append(directions @ (np.sqrt(shares) * own / others) * math.sqrt(1 - 1 / count))
            quantiles.append(stdtrit(degrees, 0.975))
            alone += directions * (1 - (1 - shares) / others) @ directions.T
            pooled[members] = False
    errors = np.column_stack([*moves, np.where(pooled, by_row, alone @ by_row)])
    halves = errors * np.append(quantiles, np.full(len(residuals), quantile))
    noise = quantile**2 * float((by_row**2).sum()) / len(sizes)
    is_alone = any(each.shares.max(initial=0) > 0.999 for each in everyone)
    return Spread(scale, left, errors, halves, noise, len(moves), is_alone)


def deviations(centre: np.ndarray, groups: Iterable[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    """How far a band reaches below and above. Each group gives its farthest result each way, and they add in squares.

    For a result that is linear in the constants this is the usual propagation of errors.
    """
    below, above = np.zeros(np.shape(centre)), np.zeros(np.shape(centre))
    for results in groups:
        below = np.hypot(below, np.maximum(centre - results.min(axis=0), 0))
        above = np.hypot(above, np.maximum(results.max(axis=0) - centre, 0))
    return below, above
