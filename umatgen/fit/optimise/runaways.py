"""The ways in which a constant runs far off in a search, with nothing in the data to stop it."""

from __future__ import annotations

import math
import sys
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from umatgen.fit.optimise.problem import Problem, Solution

_NO_DIFFERENCE = "it makes next to no difference to these tests"
_TOO_QUICK = "its network has relaxed before the first reading; earlier or quicker readings would show it"
_UNSEEN = 2.0  # relaxation times before the first reading
_NEGLIGIBLE = 3e-4  # of the measurements


class Runaway(NamedTuple):
    """The constants `indices` are held if a search from `values` then ends within `allowed_cost`."""

    indices: Sequence[int]
    reason: str
    values: np.ndarray
    allowed_cost: float


def _exponents(problem: Problem, solution: Solution) -> Runaway:
    """Left at the search's own limit, one would make the material needlessly violent just outside the tests."""
    values = problem.space.at(solution.x)
    wild = [index for index, limit in problem.space.roles.exponents.items() if abs(values[index]) > 0.95 * limit]
    return Runaway(wild, _NO_DIFFERENCE, values, 1.02 * solution.cost)


def _idle_rates(problem: Problem, solution: Solution) -> Runaway:
    """Rates that have left the tests' time scales, and would do as well where they started."""
    space, values = problem.space, problem.space.at(solution.x)
    idle: list[int] = []
    allowed = 1.02 * solution.cost + _NEGLIGIBLE**2
    for rate in (axis.rate for axis in space.axes if axis.rate):
        (slow, fast), now = space.window(rate, values), rate.log(values, space.reference)
        if max(slow - now, now - fast) > math.log(1e3) < abs(now - rate.log(space.start, space.reference)):
            own = list(rate.constants.values())
            restored = np.where(np.isin(np.arange(len(values)), own), space.start, values)
            if problem.cost(space.coordinates(restored)) <= allowed:
                idle, values = [*idle, *own], restored
    return Runaway(idle, _NO_DIFFERENCE, values, allowed)


def _errors(problem: Problem, solution: Solution) -> np.ndarray:
    """The standard error of each coordinate, roughly."""
    jacobian = problem.slopes(solution.x)
    _, singular, right = np.linalg.svd(jacobian, full_matrices=False)
    scatter = math.sqrt(solution.cost / max(len(jacobian) - len(solution.x), 1))
    return scatter * np.linalg.norm(right.T / np.maximum(singular, 1e-12), axis=1)


def _unseen_networks(problem: Problem, solution: Solution) -> Runaway:
    """Only the tail of such a network is measured, which any stiffness matches if the network is quick enough.

    Its stiffness is the instantaneous one of a solver's job, so it is held even where the fit then is worse.
    """
    space, roles, values = problem.space, problem.space.roles, problem.space.at(solution.x)
    sizes = {axis.index: position for position, axis in enumerate(space.axes) if axis.logarithmic}
    unseen = []
    for prefactor, rate in roles.scission.items():
        own = [index for index in roles.stiffness_of(prefactor) if index in sizes]
        excess = rate.log(values, space.reference) - space.window(rate, values)[1]
        if not own or excess < math.log(_UNSEEN):
            continue
        alike = [index for index in roles.of_kind(roles.kinds[own[0]]) if index in sizes]
        growth = {index: values[index] / roles.typical[index] for index in alike}
        has_grown = growth.pop(own[0]) > 10 * max(growth.values(), default=1.0)
        if has_grown and _errors(problem, solution)[sizes[own[0]]] > math.log(2):
            unseen += roles.stiffness_of(prefactor)
            values[prefactor] *= math.exp(-rate.power * excess)
    return Runaway(unseen, _TOO_QUICK, values, sys.float_info.max)


FINDERS = (_exponents, _unseen_networks, _idle_rates)
