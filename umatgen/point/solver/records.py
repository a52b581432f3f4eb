"""Many increments at once, since a call from Python costs far more than an increment does.

The routine runs through a window of rows in one call, with guessed free strains. Each row's guess is then corrected
with that row's own tangent, and the window is run again. A row depends only on those before it, so the solved part
grows from the front.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from umatgen.errors import RoutineStopped, StepRejected
from umatgen.point.solver.calls import Array, tiled
from umatgen.point.solver.equilibrium import equilibrate, first_guess, newton
from umatgen.point.solver.modes import Control
from umatgen.point.solver.specimen import Point
from umatgen.runtime.readout import free_stretch
from umatgen.runtime.state import State
from umatgen.runtime.umat import Umat

MOST_AT_ONCE = 4096  # increments in one call
_MOST_ITERATED = 256  # points in a window that needs iterations. With more, those cost more than the calls saved
_ITERATIONS = 16
_LARGEST_CHANGE = 0.2  # of a free strain in one increment, beyond its guess. A larger one may be to another branch


class Rows(NamedTuple):
    """What is prescribed at each of several instants. The first two axes count the rows and the points."""

    time: Array
    target: Array
    temperature: Array
    fields: Array

    def part(self, rows: slice) -> Rows:
        return Rows(*(values[rows] for values in self))

    def divided(self, parts: int) -> Rows:
        """With each interval in equal parts."""
        return Rows(*(between(values, parts) for values in self))


def between(values: Array, parts: int) -> Array:
    """Straight lines from row to row, with `parts` rows in place of each but the first."""
    share = (np.arange(parts) / parts).reshape(-1, *[1] * (values.ndim - 1))
    inner = values[:-1, None] + share * np.diff(values, axis=0)[:, None]
    return np.concatenate([inner.reshape(parts * (len(values) - 1), *values.shape[1:]), values[-1:]])


def leading(holds: Array) -> int:
    """How many are true before the first that is not."""
    return len(holds) if holds.all() else int(holds.argmin())


def _chained(start: State, increments: int) -> tuple[State, State]:
    """Room for the states before and after increments of these points.

    The routine takes its rows in order. Each is given, as its start, the very memory that an earlier one fills.
    """
    points, before, after = len(start.F), dict(vars(start)), dict(vars(start))
    for name, values in vars(start).items():
        if isinstance(values, np.ndarray):
            memory = np.empty((points + increments, *values.shape[1:]))
            memory = memory.mT if name == "tangent" else memory
            memory[:points] = values
            before[name], after[name] = memory[:increments], memory[points:]
    return State(**before), State(**after)


def _thermal_strain(umat: Umat, start: State, temperature: Array) -> Any:
    """By which the free specimens grow up to each row of temperatures, as one column."""
    if umat.material is None or (start.temperature == temperature).all() or not umat.material.expands:
        return 0.0
    sizes = free_stretch(umat, replace(start, temperature=np.vstack([start.temperature, temperature])))
    return np.log(sizes[1:] / sizes[0]).reshape(-1, 1)


def solved_rows(
    umat: Umat, start: Point, control: Control, rows: Rows, guess: Array | None = None, **precision: float
) -> Point | None:
    """The points at as many of the rows after the first, where they are now, as find equilibrium. None if none does.

    `precision` is as in `newton`.
    """
    count, points = len(rows.time) - 1, len(start.x)
    dt = np.diff(rows.time, axis=0).ravel()
    target, temperature, fields = (values[1:].reshape(len(dt), *values.shape[2:]) for values in rows[1:])
    target = np.asfortranarray(target)
    if guess is None:
        guess = first_guess(start, control, target, _thermal_strain(umat, start.state, rows.temperature[1:]))
    if umat.props.ndim == 2:
        umat = umat.with_props(np.tile(umat.props, (count, 1)))
    before, after = _chained(start.state, len(dt))

    def respond(F: Array, failed: Array) -> tuple[State, Array]:
        return umat.step(before, F, dt, temperature, fields=fields, out=after), failed

    x = np.asfortranarray(guess)
    first = Point(x, after, tiled(start.failed, count), tiled(start.origin, count), start.incompressible)
    try:
        found = newton(umat, respond, control.tiled(count), target, first, iterations=_ITERATIONS, **precision)
    except (StepRejected, RoutineStopped):
        return None  # row by row, the cause is either avoided or reported
    is_good = ~found.failed
    if control.free.size and not start.incompressible:
        surprise = found.x - x
        surprise[points:] -= surprise[:-points]
        is_good &= np.abs(surprise).max(axis=1) < _LARGEST_CHANGE
    solved = leading(is_good | first.failed) // points
    if solved == count:
        return found
    return found.select(slice(solved * points)) if solved else None


def follow(umat: Umat, point: Point, control: Control, rows: Rows, negligible: float = 0.0) -> Iterator[Point]:
    """One increment to each row after the first: the points at one row, or at many, row by row.

    Each window that falls short doubles the number of rows that are then taken singly.
    """
    points, end = len(point.x), len(rows.time) - 1
    iterates = control.free.size and not point.incompressible
    longest = 1 if iterates and points > _MOST_ITERATED else MOST_AT_ONCE // points
    row, singly, penalty = 0, 0, 1
    while row < end:
        found, window = None, min(longest, end - row)
        if window > 1 and not singly:
            found = solved_rows(umat, point, control, rows.part(slice(row, row + window + 1)), negligible=negligible)
            if found is None or len(found.x) < window * points:
                singly, penalty = penalty, 2 * penalty
        if found is None:
            time, target, temperature, fields = (values[row + 1] for values in rows)
            dt = time - rows.time[row]
            found = equilibrate(umat, point, control, target, dt, temperature, fields=fields, negligible=negligible)
            singly = max(singly - 1, 0)
        yield found
        row += len(found.x) // points
        point = found if len(found.x) == points or row == end else found.select(slice(-points, None))


def held_rows(point: Point, target: Array, time: Array, temperature: Array) -> Rows:
    """One target and the present fields at each of these times, (rows, points)."""
    constant = (target, point.state.fields)
    targets, fields = (np.broadcast_to(values, (len(time), *values.shape)) for values in constant)
    return Rows(time, targets, np.broadcast_to(temperature, time.shape), fields)


def last(passage: Iterator[Point], points: int) -> Point:
    return deque(passage, maxlen=1)[0].select(slice(-points, None))


def hold(umat: Umat, point: Point, control: Control, target: Array, duration: Any, increments: int) -> Point:
    """The points after a time at their present temperature. The increments start very short, for the quick networks."""
    if not np.any(duration):
        return point
    time = np.outer(np.linspace(0, 1, increments + 1) ** 4, np.broadcast_to(duration, len(point.x)))
    return last(follow(umat, point, control, held_rows(point, target, time, point.state.temperature)), len(point.x))
