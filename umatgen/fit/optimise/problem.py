"""The least-squares problem as SciPy sees it. All the columns of a Jacobian come from one run of the kernel."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from umatgen.fit.optimise.objective import Objective
from umatgen.fit.optimise.space import Space

_DIFFERENCE = 2e-5
_FEW_POINTS = 150  # below this, Python's overhead dominates, and the Jacobian comes free with the residual
_PACE = 7  # evaluations, over which a search's pace is measured


class _TooSlow(Exception):
    pass


@dataclass(frozen=True)
class Solution:
    x: np.ndarray
    cost: float
    converged: bool


class Problem:
    """`watch` is shown every point that a search tries."""

    def __init__(
        self, objective: Objective, space: Space, watch: Callable[[Problem, Solution], object] | None = None
    ) -> None:
        self.objective, self.space, self.watch = objective, space, watch
        self._last: tuple[bytes, np.ndarray] = (b"", np.empty(0))

    def usable(self, sets: np.ndarray) -> np.ndarray:
        """The kernel stops at constants that are out of bounds, so it is never given any."""
        constants = self.space.roles.constants
        return np.array(
            [all(c.bounds.contains(v) and abs(v) < 1e290 for c, v in zip(constants, row, strict=True)) for row in sets]
        )

    def residuals(self, x: np.ndarray) -> np.ndarray:
        """(sets, rows and sums), NaN where the kernel has no answer."""
        sets = self.space.values(x)
        usable = self.usable(sets)
        residuals = self.objective.residuals(np.where(usable[:, None], sets, self.space.start))
        residuals = np.hstack([residuals, self.space.drifts(sets)])
        return np.where(usable[:, None] & (np.abs(residuals) < 1e100), residuals, np.nan)

    def _differences(self, x: np.ndarray, size: float) -> np.ndarray:
        """How far each coordinate is moved for a finite difference."""
        differences = size * np.where(self.space.is_linear, np.maximum(np.abs(x), 0.1), 1.0)
        return np.minimum(differences, (self.space.upper - self.space.lower) / 4)

    def _forward(self, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        differences = self._differences(x, _DIFFERENCE)
        differences = np.where(x + differences < self.space.upper, differences, -differences)
        residuals = self.residuals(np.vstack([x, x + np.diag(differences)]))
        return residuals[0], ((residuals[1:] - residuals[0]) / differences[:, None]).T

    def _residual(self, x: np.ndarray) -> np.ndarray:
        if self.objective.points * len(x) > _FEW_POINTS:
            residual = self.residuals(x[None])[0]
        else:
            residual, jacobian = self._forward(x)
            self._last = (x.tobytes(), jacobian)
        if self.watch:
            self.watch(self, Solution(x.copy(), float(residual @ residual), False))
        return residual

    def _jacobian(self, x: np.ndarray) -> np.ndarray:
        jacobian = self._last[1] if self._last[0] == x.tobytes() else self._forward(x)[1]
        return jacobian if np.isfinite(jacobian).all() else self.slopes(x, _DIFFERENCE)

    def slopes(self, x: np.ndarray, size: float = 1e-3) -> np.ndarray:
        """The Jacobian by central differences, or by one-sided ones at a bound or where the kernel fails."""
        differences = self._differences(x, size)
        up, down = np.minimum(differences, self.space.upper - x), np.minimum(differences, x - self.space.lower)
        both = self.residuals(np.vstack([x, x + np.diag(up), x - np.diag(down)]))
        above, below = both[1 : 1 + len(x)], both[1 + len(x) :]
        up, down = up[:, None] * np.isfinite(above), down[:, None] * np.isfinite(below)
        change = np.where(up > 0, above, both[0]) - np.where(down > 0, below, both[0])
        return np.nan_to_num(change / np.maximum(up + down, 1e-300)).T

    def cost(self, x: np.ndarray) -> float:
        return float(np.nan_to_num(np.sum(self.residuals(x[None]) ** 2), nan=np.inf, posinf=np.inf))

    def solve(self, x: np.ndarray, evaluations: int, tolerance: float, goal: float = np.inf) -> Solution:
        """A search gives up once its pace shows that it will not bring the cost down to `goal`."""
        first = self._residual(x)
        if not np.isfinite(first).all():
            return Solution(x, np.inf, False)
        best = [Solution(x, float(first @ first), False)]

        def residual(y: np.ndarray) -> np.ndarray:
            if np.array_equal(x, y):
                return first
            found = self._residual(y)
            best.append(Solution(y.copy(), float(found @ found), False) if found @ found < best[-1].cost else best[-1])
            pace = best[-1].cost / max(best[-1 - _PACE].cost, 1e-300) if len(best) > _PACE + 2 else 0.0
            if best[-1].cost * pace**4 > goal:
                raise _TooSlow
            return found

        # A unit step in a log coordinate is a natural one. In the others it is at most one that doubles the misfit.
        reach = np.where(self.space.is_linear, 1 / np.maximum(np.linalg.norm(self._jacobian(x), axis=0), 1.0), 1.0)
        with np.errstate(all="ignore"), suppress(_TooSlow):
            found = least_squares(
                residual,
                x,
                self._jacobian,
                bounds=(self.space.lower, self.space.upper),
                x_scale=reach,
                ftol=tolerance,
                xtol=1e-9,
                gtol=1e-12,
                max_nfev=evaluations,
            )
            return Solution(found.x, 2 * float(found.cost), found.status > 0 or found.cost < 1e-12)
        return best[-1]
