"""The 95 % region of the constants: an ellipsoid where the fit is linear enough, and profiles where it is not."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from umatgen.fit.data.dataset import Dataset
from umatgen.fit.optimise.problem import Problem
from umatgen.fit.optimise.space import Axis, Space
from umatgen.fit.parameters.plan import Plan
from umatgen.fit.parameters.roles import ACTIVATION, PREFACTOR, SENSITIVITY, THERMAL, WEIGHT
from umatgen.fit.uncertainty.profiles import Box, profile_ends
from umatgen.fit.uncertainty.spread import RowGroups, Spread, spread_of
from umatgen.material.formulas.symbols import T

MOST_AXES = 24  # for which profiles are followed
_LINEAR_REACH = math.log(10)
_BEND = 0.5  # how far the residuals at the edge may be from their tangent, over the distance to the edge
_LEAST_ERROR = 3e-4  # of the residuals, in which the data have the size 1
_UNSEEN = 14.0  # the logarithm of the factor by which a rate or a modulus is too small or large to matter
_OFFSETS = (-50.0, 20.0)  # kelvin from the middle of the tests
_NUDGE = 1e-4
_REDUNDANT = ("these tests cannot tell", "it has no effect", "it makes next to no")  # why the search holds a constant


@dataclass(frozen=True, eq=False)
class Region:
    """`whole` is the ellipsoid over the axes `moving`, and `spread` that over those of them that are `linear`.

    `ends` are those of the profiles of the others. Without `is_checked` every moving axis counts as linear.
    `plan` is that of the search, which may have held constants that `problem` frees.
    """

    plan: Plan
    problem: Problem
    x: np.ndarray
    values: np.ndarray
    jacobian: np.ndarray
    moving: np.ndarray
    whole: Spread | None
    linear: np.ndarray
    spread: Spread | None
    ends: np.ndarray
    box: Box
    is_checked: bool

    @property
    def groups(self) -> list[np.ndarray]:
        """Points on the edge: the two ends of each axis of the ellipsoid, and then the ends of all profiles."""
        pairs = [self.x + np.array([axis, -axis]) for axis in _axes(self.spread, self.linear)]
        return [*pairs, self.ends] if len(self.ends) else pairs


def _axes(spread: Spread | None, linear: np.ndarray) -> np.ndarray:
    return np.zeros((0, len(linear))) if spread is None else spread.axes @ np.eye(len(linear))[linear]


def _numbered(names: Sequence[np.ndarray]) -> np.ndarray:
    return np.unique(np.concatenate(names), return_inverse=True)[1]


def rows_of(datasets: Sequence[Dataset]) -> RowGroups:
    """Tests are of one kind if they measure the same. A specimen counts under the first that it is in."""
    specimen, counts = _numbered([each.specimens for each in datasets]), [len(each.measured) for each in datasets]
    kind = _numbered([np.repeat([each.family for each in datasets], counts)])
    number, curve = np.repeat(np.arange(len(counts)), counts), np.concatenate([each.curve for each in datasets])
    curves = np.unique(np.column_stack([number, curve, specimen]), axis=0, return_inverse=True)[1]
    return RowGroups(specimen, kind, curves.ravel(), np.repeat([each.names_specimens for each in datasets], counts))


def _at_bound(axis: Axis, value: float) -> bool:
    near = [abs(value - end) <= 1e-5 * (abs(end) if axis.logarithmic else abs(axis.scale)) for end in axis.limits]
    return any(flag and math.isfinite(end) for flag, end in zip(near, axis.limits, strict=True))


def _box(space: Space, x: np.ndarray) -> Box:
    """Beyond it a process is too quick, too slow or too weak to show, or a constant is absurd."""
    ends, unit = [], np.ones(len(x))
    for position, axis in enumerate(space.axes):
        if axis.rate:
            slow, fast = space.window(axis.rate, space.roles.typical)
            ends.append((slow - _UNSEEN, fast + _UNSEEN))
        elif axis.logarithmic:
            ends.append((-_UNSEEN, _UNSEEN))
        else:
            unit[position] = max(0.3 * min(abs(x[position]), 10 * abs(space.start[axis.index] / axis.scale) + 10), 1.0)
            ends.append((-15 * unit[position], 15 * unit[position]))
    lower, upper = np.array(ends).T
    margin = 1e-6 * np.minimum(space.upper - space.lower, 1.0)
    lower = lower.clip(space.lower + margin, space.upper - 2 * margin)
    return Box(lower, upper.clip(lower + margin, space.upper - margin), unit)


def _worst_axis(
    problem: Problem, x: np.ndarray, jacobian: np.ndarray, spread: Spread, linear: np.ndarray, unit: np.ndarray
) -> int | None:
    """The coordinate that has most to do with the ellipsoid being untrue, if it is."""
    axes, space = _axes(spread, linear), problem.space
    reach = np.linalg.norm(axes, axis=0) / unit
    if reach.max() > _LINEAR_REACH:
        return int(reach.argmax())
    steps = np.vstack([axes, -axes])
    if (outside := ((x + steps < space.lower) | (x + steps > space.upper)).any(axis=0)).any():
        return int(outside.argmax())
    residuals = problem.residuals(np.vstack([x, x + steps]))
    departures = np.nan_to_num(residuals[1:] - residuals[0] - steps @ jacobian.T, nan=1e9)
    bends = np.linalg.norm(spread.relative(departures, _LEAST_ERROR), axis=1)
    if bends.max() <= _BEND:
        return None
    return int(np.abs(steps[bends.argmax()] / unit).argmax())


def _ways_to_age(space: Space, x: np.ndarray, nonlinear: set[int]) -> Iterator[np.ndarray]:
    """Gradients along which the processes of `nonlinear` constants matter most, or least, away from the ovens.

    A process that no oven shows may rule in service, and no single constant's profile need pass through it. Nor need
    one pass through the process that is both quick and a large share of the stiffness.
    """
    roles, free = space.roles, [axis.index for axis in space.axes]
    sets = space.values(np.vstack([x, x + _NUDGE * np.eye(len(x))]))

    def gradient(logarithms: np.ndarray) -> np.ndarray:
        return np.nan_to_num(logarithms[1:] - logarithms[0], posinf=0, neginf=0) / _NUDGE

    for prefactor, rate in roles.rates.items():
        shares = [index for index in roles.stiffness_of(prefactor) if index in free]
        if nonlinear & {*rate.constants.values(), *shares}:
            is_thermal = set(free) & set(rate.thermal_constants())
            cool, *others = (
                gradient(rate.log(sets, {**space.reference, T: space.reference[T] + offset}))
                for offset in (_OFFSETS if is_thermal else (0,))
            )
            yield from (cool, -cool) if is_thermal else ()
            if shares and nonlinear & {prefactor, *shares}:
                share = gradient(np.log(np.abs(sets[:, shares]).sum(axis=1)))
                yield from (each + 2 * share for each in (cool, *others))


def _freed(problem: Problem) -> Problem:
    """The search holds constants of rates that others can make up for. Other values of them fit too."""
    plan = problem.space.plan
    of_rates = plan.roles.of_kinds(PREFACTOR, THERMAL, SENSITIVITY, ACTIVATION, WEIGHT)
    held = {index: why for index, why in plan.held.items() if not (index in of_rates and why.startswith(_REDUNDANT))}
    wider = replace(plan, held=held)
    if held == plan.held or len(wider.leaders) > MOST_AXES:
        return problem
    return Problem(problem.objective, problem.space.under(wider))


def region_of(problem: Problem, x: np.ndarray, values: np.ndarray, *, check: bool) -> Region:
    """With `check`, the ellipsoid is tried on the kernel, and gives way to profiles where it fails."""
    plan = problem.space.plan
    if check and (wider := _freed(problem)) is not problem:
        problem, x = wider, wider.space.coordinates(values)
    space, rows = problem.space, rows_of(problem.objective.datasets)
    jacobian, residuals = problem.slopes(x), problem.residuals(x[None])[0, : len(rows.specimen)]
    moving = np.array([not (axis.index in plan.held or _at_bound(axis, values[axis.index])) for axis in space.axes])
    whole = spread = spread_of(jacobian[:, moving], residuals, rows)
    linear, box, ends = moving.copy(), _box(space, x), np.zeros((0, len(x)))
    check = check and whole is not None and len(x) <= MOST_AXES
    while check and spread and (worst := _worst_axis(problem, x, jacobian, spread, linear, box.unit)) is not None:
        linear[worst] = False
        spread = spread_of(jacobian[:, linear], residuals, rows)
    if check and whole and not linear.all():
        nonlinear = {axis.index for axis, is_linear in zip(space.axes, linear, strict=True) if not is_linear}
        own = np.eye(len(x))[~linear]
        ways = np.array([*own, *-own, *filter(np.any, _ways_to_age(space, x, nonlinear))])
        ends = profile_ends(problem, x, ways, box, partial(whole.relative, least=_LEAST_ERROR))
    return Region(plan, problem, x, values, jacobian, moving, whole, linear, spread, ends, box, check)
