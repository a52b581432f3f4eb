"""The constants that the tests could not show, and what would have been fitted had they been guessed otherwise."""

from __future__ import annotations

import copy

import numpy as np

from umatgen.fit.parameters.plan import FIXED
from umatgen.fit.parameters.roles import SETTING, THERMAL
from umatgen.fit.uncertainty.region import Region

_OTHER_GUESSES = (2 / 3, 4 / 3)


def guessed(region: Region) -> list[int]:
    plan = region.plan
    return sorted(index for index, why in plan.held.items() if why != FIXED and plan.roles.kinds[index] != SETTING)


def other_guesses(region: Region) -> dict[int, np.ndarray]:
    """By a guessed constant's index: all constants, with that one a third off and the others fitted to suit.

    Rates are searched for at the tests' own temperature, so they suit another activation energy as they are.
    """
    problem, space, spaces = region.problem, region.problem.space, {}
    for index in filter(space.plan.held.__contains__, guessed(region)):
        bounds, value = space.roles.constants[index].bounds, space.start[index]
        others = [factor * value for factor in _OTHER_GUESSES if value and bounds.contains(factor * value)]
        if others and (region.is_checked or space.roles.kinds[index] == THERMAL):
            spaces[index] = copy.copy(space)
            spaces[index].start = np.where(np.arange(len(space.start)) == index, others[0], space.start)
    steps = np.zeros((len(spaces), len(region.x)))
    if spaces and region.is_checked and region.linear.any():
        sets = np.vstack([each.values(region.x[None]) for each in (space, *spaces.values())])
        residuals = problem.objective.residuals(np.where(problem.usable(sets)[:, None], sets, sets[0]))
        changes = np.zeros((len(region.jacobian), len(spaces)))
        changes[: residuals.shape[1]] = np.nan_to_num(residuals[1:] - residuals[0]).T
        steps[:, region.linear] = -np.linalg.lstsq(region.jacobian[:, region.linear], changes)[0].T
    points = (region.x + steps).clip(space.lower, space.upper)
    return {index: each.at(x) for (index, each), x in zip(spaces.items(), points, strict=True)}
