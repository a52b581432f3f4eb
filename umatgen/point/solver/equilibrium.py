"""Newton's method for material points with each of six components under strain or stress control."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from umatgen.point.solver.calls import Array, guarded_increment, tiled
from umatgen.point.solver.modes import Control
from umatgen.point.solver.specimen import Point, gradient
from umatgen.runtime.readout import free_stretch
from umatgen.runtime.state import State
from umatgen.runtime.umat import Umat

Respond = Callable[..., tuple[State, Array]]
"""From F and `failed`, the points' new state and which of them have failed so far."""
NEGLIGIBLE = 1e-9  # as a correction of the strains, where no error of the increments is estimated
_ITERATIONS, _LONGEST_CORRECTION = 40, 0.3


def _solve(matrix: Array, right: Array) -> Array:
    """(points, n, n) and (points, n, columns). Cramer's rule is far quicker for the one or two lateral strains."""
    if right.shape[1] == 1 and matrix.all():
        return right / matrix
    if right.shape[1] == 2 < len(right):
        a, b, c, d = (matrix[:, row, column, None] for row in (0, 1) for column in (0, 1))
        if (determinant := a * d - b * c).all():
            solution = np.empty(right.shape, order="F")
            solution[:, 0], solution[:, 1] = d * right[:, 0] - b * right[:, 1], a * right[:, 1] - c * right[:, 0]
            return solution / determinant[:, None]
    try:
        return np.linalg.solve(matrix, right)
    except np.linalg.LinAlgError:
        return np.linalg.pinv(np.nan_to_num(matrix)) @ right


def _equations(point: Point, control: Control) -> Array:
    """The derivatives by x of what each free component must meet. Without a bulk modulus, face 3 has the volume's."""
    slopes, free = point.slopes(control), control.free
    if point.incompressible and 2 in free:
        slopes[:, free == 2] = np.arange(slopes.shape[2]) < 3
    if not control.is_shared:  # a strain that is unknown only at other points stays as it is
        slopes *= control.is_free[:, free, None]
        slopes[:, range(len(free)), free] += ~control.is_free[:, free]
    return slopes


def first_guess(start: Point, control: Control, target: Array, growth: Any = 0.0) -> Array:
    """The driven strains, and free ones that would keep the stresses. `target` may have several rows of the points.

    `growth` is a strain in every direction that causes no stress.
    """
    count, free = len(target) // len(start.x), control.free
    x, before, is_free = np.array(target, order="F"), tiled(start.x, count), control.tiled(count).is_free
    before[:, :3] += growth
    with np.errstate(all="ignore"):
        np.log1p(x[:, :3], out=x[:, :3])
        np.copyto(x, before, where=is_free)
        if free.size and (change := x - before).any():
            slopes = _equations(start, control)
            gains = tiled(_solve(slopes[:, :, free], -slopes * control.is_free[:, free, None]), count)
            bound = 4 * np.abs(change).max(axis=1, keepdims=True)
            x[:, free] += (gains * change[:, None, : gains.shape[2]]).sum(axis=2).clip(-bound, bound)
    return x


def _evaluated(respond: Respond, control: Control, guess: Point, x: Array, failed: Array) -> Point:
    if not np.abs(x).max() < 50 or failed.any():
        failed = failed | ~(np.abs(x[:, :3]) < 50).all(axis=1) | ~np.isfinite(x).all(axis=1)
        x = np.where(failed[:, None], 0.0, x)
    state, failed = respond(gradient(x, guess.origin), failed=failed)
    if guess.incompressible:
        state.stress[:, :3] -= control.is_free[:, 2:3] * state.stress[:, 2:3]
    return Point(x, state, failed, guess.origin, guess.incompressible)


def newton(
    umat: Umat,
    respond: Respond,
    control: Control,
    target: Array,
    guess: Point,
    *,
    least_stress: float = 0.0,
    negligible: float = 0.0,
    iterations: int = _ITERATIONS,
) -> Point:
    """From the x of `guess` to the targets, (points, 6). Points that find no equilibrium are marked as failed.

    The unbalanced stress is judged against each point's largest stress, or `least_stress`. A `negligible` correction of
    the strains needs no further call: it is applied to the stress alone, where a bulk modulus still makes it matter.
    """
    x, failed, free, last_misfit = guess.x, guess.failed, control.free, np.inf
    if not free.size:
        return _evaluated(respond, control, guess, x, failed)
    wanted, is_free = target[:, free], control.is_free[:, free]
    for _ in range(iterations):
        point = _evaluated(respond, control, guess, x, failed)
        x, state, failed, stresses = point.x, point.state, point.failed, point.stresses(control)
        residual = (wanted - stresses[:, free]) * is_free
        misfit = np.abs(residual).max(axis=1)
        # Rounding leaves a stress of the stiffest modulus times a few units in the last place.
        noise = 1e-15 * (np.abs(state.tangent[:, 0, 0]) + np.abs(state.tangent[:, 2, 2]))
        done = misfit <= 1e-10 * np.abs(stresses).max(axis=1, initial=least_stress) + noise
        done |= (misfit > last_misfit / 2) & (misfit < 1e3 * noise)  # stalled close to the noise
        if guess.incompressible and 2 in free:
            lack = np.log(free_stretch(umat, state) ** 3 / guess.origin.prod(axis=1)) - x[:, :3].sum(axis=1)
            residual[:, free == 2] = lack[:, None] * control.is_free[:, 2:3]
            done &= np.abs(lack * control.is_free[:, 2]) < 1e-13
        if (done := done | failed).all():
            return point
        correction = _solve(_equations(point, control)[:, :, free], residual[:, :, None])[:, :, 0]
        correction[done] = 0.0
        length = np.abs(correction).max(axis=1, keepdims=True)
        x, last_misfit = x.copy(order="F"), misfit
        x[:, free] += correction / np.maximum(length / _LONGEST_CORRECTION, 1.0)
        if length.max() < negligible and not guess.incompressible:
            state.stress[:] += (state.tangent[:, :, free] @ correction[:, :, None])[:, :, 0]
            return replace(point, x=x)
    return replace(point, failed=~done | failed)


def equilibrate(
    umat: Umat,
    start: Point,
    control: Control,
    target: Array,
    dt: Any,
    temperature: Any,
    guess: Array | None = None,
    *,
    fields: Array | None = None,
    strict: bool = False,
    negligible: float = 0.0,
) -> Point:
    """One increment to the targets, (points, 6)."""
    respond = partial(
        guarded_increment, umat, start.state, dt=dt, temperature=temperature, fields=fields, strict=strict
    )
    x = first_guess(start, control, target) if guess is None else guess
    first = Point(x, start.state, start.failed, start.origin, start.incompressible)
    return newton(umat, respond, control, target, first, negligible=negligible)
