"""Points to search from: the user's start, and seeded draws brought to the data's time scales and stiffness."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.optimize import nnls

from umatgen.fit.optimise.problem import Problem
from umatgen.fit.optimise.space import Axis, Space
from umatgen.fit.parameters.roles import ACTIVATION, MODULUS, PREFACTOR, SENSITIVITY, SHAPE, SOFTENING, THERMAL, WEIGHT

_ATTEMPTS = 6  # to draw a start at which the material has a stress in every test


def _drawn_shape(space: Space, axis: Axis, random: np.random.Generator) -> float:
    lower, upper, value = axis.lower * axis.scale, axis.upper * axis.scale, space.roles.typical[axis.index]
    if axis.index in space.roles.exponents and axis.index not in space.plan.bounds:
        sign = random.choice([1, 1, -1]) if lower < 0 < upper else np.sign(value)
        return sign * np.exp(random.uniform(np.log(0.7), np.log(8)))
    if space.roles.kinds[axis.index] == SOFTENING and not np.isfinite(upper):
        return lower + axis.scale * np.exp(random.normal(0 if lower else -1, 1.0))
    if np.isfinite(upper - lower):
        return random.uniform(lower, upper)
    if space.roles.kinds[axis.index] == THERMAL:
        return np.copysign(max(abs(value), axis.scale), value) * np.exp(random.normal(0, 0.5))
    return (space.start[axis.index] or random.normal()) * np.exp(random.normal(0, 1.0))


def _place_activations(space: Space, values: np.ndarray, random: np.random.Generator | None) -> None:
    """One in each equal part of the tests' range of log stress, in the order that they have in the start."""
    indices = [axis.index for axis in space.axes if space.roles.kinds[axis.index] == ACTIVATION]
    low, high = space.stress_range
    for position, index in enumerate(sorted(indices, key=lambda index: space.roles.typical[index])):
        values[index] = low * (high / low) ** ((position + (random.uniform() if random else 0.5)) / len(indices))


def _place_rates(space: Space, values: np.ndarray, random: np.random.Generator | None) -> None:
    """One rate in each equal part of the tests' window of log time, in the order that they have in the start."""
    rates = [space.roles.rates[axis.index] for axis in space.axes if space.roles.kinds[axis.index] == PREFACTOR]
    rates.sort(key=lambda rate: float(rate.log(space.roles.typical, space.reference)))
    for rate in rates:
        # Rates that are driven by different things do not compete for the same times.
        rivals = [other for other in rates if other.drivers == rate.drivers]
        position = [other.prefactor for other in rivals].index(rate.prefactor)
        slow, fast = space.window(rate, values)
        target = slow + (fast - slow) * (position + (random.uniform() if random else 0.5)) / len(rivals)
        with np.errstate(all="ignore"):
            moved = values[rate.prefactor] * np.exp((target - rate.log(values, space.reference)) * rate.power)
        values[rate.prefactor] = moved if 0 < moved < np.inf else values[rate.prefactor]


def _groups(space: Space) -> list[list[int]]:
    """Sets of constants that each multiply one part of the stress."""
    roles, free, groups = space.roles, {axis.index for axis in space.axes}, []
    for network in sorted({constant.network for constant in roles.constants}):
        weights = [[index] for index in roles.of_kind(WEIGHT, network) if index in free]
        groups += weights or [[index for index in roles.of_kind(MODULUS, network) if index in free]]
    return [group for group in groups if group]


def _scaled_to_data(problem: Problem, values: np.ndarray, groups: list[list[int]], slack: float = 1.0) -> np.ndarray:
    """Scale each group so that the stress matches the data's, by linear least squares. None is scaled to nothing."""
    space, weights = problem.space, problem.objective.stress_weights
    if not groups or not weights.any():
        return values
    members = np.array([np.isin(np.arange(len(values)), group) for group in groups])
    sets = space.values(np.array([space.coordinates(row) for row in [values, *(values * (1 - members / 2))]]))
    if not problem.usable(sets).all():
        return values
    responses = np.concatenate(problem.objective.responses(sets), axis=1) * weights
    parts, measured = 2 * (responses[0] - responses[1:]), problem.objective.measured * weights
    sizes = np.linalg.norm(parts, axis=1)
    if not np.isfinite(sizes).all() or sizes.max() < 1e-9 * np.linalg.norm(responses[0]) + 1e-300:
        return values
    sizes = np.maximum(sizes, 1e-12 * sizes.max())
    shares = nnls((parts / sizes[:, None]).T, measured - responses[0] + parts.sum(axis=0), maxiter=10_000)[0]
    factors = np.maximum(shares, 0.05 * np.linalg.norm(measured) / len(groups)) / sizes
    factors = np.minimum(factors, 100 * factors[sizes.argmax()] * sizes.max() / np.median(sizes))
    if np.abs(np.log(factors)).max() < np.log(slack):
        return values
    return _with_sums_restored(space, sets[0] * (1 + (factors - 1) @ members))


def _with_sums_restored(space: Space, values: np.ndarray) -> np.ndarray:
    """Where weights keep their sum, what they gained goes to their network's moduli."""
    for terms, drift in zip(space.plan.sums, space.drifts(values[None])[0], strict=True):
        first = next(iter(terms))
        if space.roles.kinds[first] == WEIGHT:
            values[list(terms)] /= np.exp(drift)
            values[space.roles.of_kind(MODULUS, space.roles.constants[first].network)] *= np.exp(drift)
    return values


def own_start(problem: Problem) -> np.ndarray:
    """The user's values, with the moduli scaled together if they are far from the data's stiffness."""
    space = problem.space
    logarithmic = [axis.index for axis in space.axes if axis.logarithmic]
    values = np.where(np.isin(np.arange(len(space.start)), logarithmic), space.roles.typical, space.start)
    moduli = [axis.index for axis in space.axes if space.roles.kinds[axis.index] == MODULUS]
    return space.coordinates(_scaled_to_data(problem, values, [moduli] if moduli else [], slack=2.0))


def _drawn(space: Space, base: np.ndarray, random: np.random.Generator) -> np.ndarray:
    values = base.copy()
    for axis in space.axes:
        if space.roles.kinds[axis.index] in (SHAPE, THERMAL, SOFTENING, SENSITIVITY):
            values[axis.index] = _drawn_shape(space, axis, random)
        elif space.roles.kinds[axis.index] in (MODULUS, WEIGHT):
            values[axis.index] *= np.exp(random.normal(0, 0.7)) if axis.logarithmic else random.uniform(0, 1)
            if space.roles.is_leading_modulus(axis.index) and not axis.logarithmic:
                values[axis.index] = random.choice([1, -1]) * abs(values[axis.index] or axis.scale)
    return space.at(space.coordinates(values))


def other_starts(problem: Problem, count: int, seed: int) -> Iterator[np.ndarray]:
    """The first has the user's shapes with evenly spread rates, if there are rates. The rest are random."""
    space, random = problem.space, np.random.default_rng(seed)
    base = space.at(own_start(problem))
    has_rates = any(space.roles.kinds[axis.index] == PREFACTOR for axis in space.axes)
    for number in range(count):
        for attempt in range(_ATTEMPTS):
            plain = has_rates and number == attempt == 0
            values = base.copy() if plain else _drawn(space, base, random)
            _place_activations(space, values, None if plain else random)
            _place_rates(space, values, None if plain else random)
            x = space.coordinates(_scaled_to_data(problem, _with_sums_restored(space, values), _groups(space)))
            if np.isfinite(problem.cost(x)):
                yield x
                break
