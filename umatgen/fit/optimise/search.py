"""A short search from every start, a long one from the best, and a last one on the material exactly as it is."""

from __future__ import annotations

import itertools
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from tqdm import tqdm

from umatgen.errors import UmatgenError
from umatgen.fit.optimise.objective import Objective
from umatgen.fit.optimise.problem import Problem, Solution
from umatgen.fit.optimise.runaways import FINDERS
from umatgen.fit.optimise.starts import other_starts, own_start

_EVALUATIONS, _ROUNDS, _FINALISTS = 25, 10, 2
_WITHIN_REACH = 2.0  # times the best cost: a search that ends above it is not followed further


@dataclass(frozen=True)
class Outcome:
    problem: Problem
    solution: Solution
    starts: int
    increment_error: float  # the change of the residuals when the increments are halved
    stopped: bool = False  # by the user


class _Best:
    """The best point so far, which is all that is left of a search that is stopped."""

    def __init__(self, save: Callable[[np.ndarray], object]) -> None:
        self.outcome: Outcome | None = None
        self._save, self._saved_cost = save, np.inf

    def __call__(self, problem: Problem, solution: Solution) -> None:
        if solution.cost < (self.outcome.solution.cost if self.outcome else np.inf):
            self.outcome = Outcome(Problem(problem.objective, problem.space), solution, 1, 0.0, stopped=True)
            if solution.cost < 0.99 * self._saved_cost:
                self._save(problem.space.at(solution.x))
                self._saved_cost = solution.cost


def _same(cost: float, best: float) -> bool:
    return cost <= 1.001 * best + 1e-12


def _explore(problem: Problem, restarts: int, seed: int, bar: tqdm) -> list[Solution]:
    found: list[Solution] = []
    for x in itertools.chain([own_start(problem)], other_starts(problem, restarts, seed)):
        goal = _WITHIN_REACH * min((solution.cost for solution in found), default=np.inf)
        found.append(problem.solve(x, _EVALUATIONS, 1e-4, goal))
        bar.update()
        costs = [solution.cost for solution in found]
        agreeing = sum(cost <= 1.01 * min(costs) + 1e-12 < np.inf for cost in costs)
        # When most starts end in one place, more of them are unlikely to find another.
        if agreeing >= max(4, restarts / 3, 0.75 * len(found)):
            break
    return found


def _converge(problem: Problem, x: np.ndarray, tolerance: float) -> Solution:
    """Search in rounds, until a whole one gains next to nothing: a flat valley is otherwise followed for ever."""
    solution = Solution(x, problem.cost(x), False)
    for _ in range(_ROUNDS):
        before, solution = solution.cost, problem.solve(solution.x, _EVALUATIONS, tolerance, 0.997 * solution.cost)
        if solution.converged or not solution.cost < 0.997 * before:
            return replace(solution, converged=True)
    return solution


def _without_runaways(problem: Problem, solution: Solution) -> tuple[Problem, Solution]:
    """Constants that ran far off, with nothing in the data to stop them, go back to their start and are held."""
    for find in FINDERS:
        plan, runaway = problem.space.plan, find(problem, solution)
        indices = set(runaway.indices) & set(plan.leaders) - {*plan.bounds, *plan.freed}
        if not indices or len(indices) == len(plan.leaders):
            continue
        plan = replace(plan, held=dict(plan.held), followers=dict(plan.followers))
        plan.hold(indices, runaway.reason)
        calmer = Problem(problem.objective, problem.space.under(plan), problem.watch)
        other = _converge(calmer, calmer.space.coordinates(runaway.values), 1e-6)
        if other.cost <= runaway.allowed_cost:
            problem, solution = calmer, other
    return problem, solution


def _increment_error(objective: Objective, values: np.ndarray) -> float:
    if not objective.has_increments:
        return 0.0
    finer = replace(objective, refinement=2 * objective.refinement)
    return float(np.nan_to_num(np.linalg.norm(finer.residuals(values) - objective.residuals(values)), nan=np.inf))


def _finish(problem: Problem, solution: Solution, final: Objective) -> tuple[Problem, Solution, float]:
    """Halve the increments until they no longer matter, so that the constants do not make up for their error."""
    negligible, finest = (2e-3, 4) if final.runs_cycles else (2e-4, 16)  # cycles cost far more
    while True:
        error = _increment_error(final, problem.space.values(solution.x[None]))
        if error > max(negligible, 0.03 * np.sqrt(solution.cost)) and final.refinement < finest:
            final = replace(final, refinement=2 * final.refinement)
        elif final is problem.objective:
            return problem, solution, error
        else:
            problem = Problem(final, problem.space, problem.watch)
            solution = _converge(problem, solution.x, 1e-5)


def search(
    problem: Problem,
    final: Objective,
    *,
    restarts: int | None,
    seed: int,
    progress: bool,
    save: Callable[[np.ndarray], object],
) -> Outcome:
    """`problem` may take a nearly incompressible material as exactly so; `final` never does.

    `save` is given the constants whenever they have improved. An interrupt ends the search with the best of them.
    """
    best = _Best(save)
    try:
        return _search(Problem(problem.objective, problem.space, best), final, restarts, seed, progress)
    except KeyboardInterrupt:
        if best.outcome is None:
            raise
        return best.outcome


def _search(problem: Problem, final: Objective, restarts: int | None, seed: int, progress: bool) -> Outcome:
    if restarts is None:
        # Many constants mean a long spectrum, for which evenly spread rates are as good a start as any.
        restarts = 12 if len(problem.space.axes) <= 24 else 1
        if final.runs_cycles:
            restarts = min(restarts, 3)
    followed = 1 if final.runs_cycles else _FINALISTS
    with tqdm(
        total=restarts + 1 + followed, desc="fitting", unit="search", disable=None if progress else True, leave=False
    ) as bar:
        found = _explore(problem, restarts, seed, bar)
        best = min(solution.cost for solution in found)
        # Of equally good solutions the earliest is kept, which is the nearest to the user's start.
        ranked = sorted(found, key=lambda solution: best if _same(solution.cost, best) else solution.cost)
        finalists = []
        for solution in ranked[:followed]:
            finalists.append(_converge(problem, solution.x, 1e-6))
            bar.update()
            if all(each.converged or each.cost > _WITHIN_REACH * best for each in ranked[:followed]):
                break
        best = min(solution.cost for solution in finalists)
        solution = next(each for each in finalists if _same(each.cost, best))
        if np.isfinite(best):
            problem, solution, error = _finish(*_without_runaways(problem, solution), final)
    if not np.isfinite(solution.cost):
        final.run(problem.space.start[None])  # if the routine stops there, its own reason is the better message
        raise UmatgenError(
            "the material has no finite stress somewhere in the tests, from any start. Check that its constants allow "
            "the largest stretch (a locking stretch may be too small, or an exponent too large), "
            "and that its bulk modulus suits the data's unit."
        )
    return Outcome(Problem(problem.objective, problem.space), solution, len(found), error)
