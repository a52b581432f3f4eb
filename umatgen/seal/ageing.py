"""A seal that is aged once, and started cold from the state that it has at any age."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from threadpoolctl import threadpool_limits

from umatgen.fem.model.timeline import Instant, Segment
from umatgen.fem.problem.problem import prepare
from umatgen.fem.solver import increment_error
from umatgen.fem.solver.bundled import bundled_engine
from umatgen.fem.solver.time_stepping import Converged, step_through
from umatgen.seal.job import FLUID, Case
from umatgen.seal.search import dips, first_zero

_SAME = 1e-6  # kelvin


@dataclass(frozen=True)
class ColdStart:
    """`reserve` is the mean margin less the least margin at the coldest start, extrapolated if the seal leaks before.

    `leaks_below` is -inf where the seal holds as far as it was cooled, and inf where it leaks before it is cooled.
    """

    reserve: float
    leaks_below: float


@dataclass(frozen=True)
class _Prolonged(Segment):
    """The loads of a segment, taken `factor` times as slowly."""

    factor: float = 1.0

    @classmethod
    def of(cls, segment: Segment, factor: float) -> _Prolonged:
        return cls(segment.step, segment.start, segment.end, factor * segment.largest, None, factor)

    @property
    def duration(self) -> float:
        return self.factor * (self.end - self.start)


class AgeingSeal:
    """One job holds each stage once: a cycle of service, and a cold start at each pressure. They run in any order."""

    def __init__(self, case: Case) -> None:
        self.case, self.design, self.cycle = case, case.design, case.design.time("1 yr")
        parts = {"new": case.installation(), "cycle": [case.service([self.cycle])]}
        for pressure in self.design.pressures:
            parts[f"{pressure}"] = case.cold_start(pressure)
            parts[f"back from {pressure}"] = case.installation()[-1:]
        stages = [replace(stage, name=f"{part}: {stage.name}") for part, each in parts.items() for stage in each]
        self.problem = prepare(case.model(stages))
        self.engine = bundled_engine(self.problem, solver="scipy", tolerance=1e-7, threads=1)
        self.accuracy = increment_error.target(None, self.problem.materials)
        self.states: dict[float, Converged] = {}
        self.reserves: dict[float, dict[float, float]] = {pressure: {} for pressure in self.design.pressures}

    def _segments(self, part: object) -> list[Segment]:
        return [segment for segment in self.problem.segments if segment.step.startswith(f"{part}: ")]

    def _run(self, segments: Sequence[Segment], start: Converged | None) -> Iterator[Converged]:
        after = start and Converged(Instant(segments[0], 0.0), start.solution, start.record, estimate=start.estimate)
        return step_through(replace(self.problem, segments=list(segments)), self.engine, self.accuracy, after)

    def _aged(self, age: float) -> Converged:
        """From the oldest state that is younger. It ends early, with a leak, if the seal is lost in service."""
        if not self.states:
            *_, self.states[0.0] = self._run(self._segments("new"), None)
        younger = max(each for each in self.states if each <= age)
        state = self.states[younger]
        for length in self.case.lengths(younger, age):
            if not _is_lost(state):
                segments = [_Prolonged.of(segment, length / self.cycle) for segment in self._segments("cycle")]
                *_, state = self._run(segments, state)
        return self.states.setdefault(age, state)

    def cold_start(self, age: float, pressure: float, *, colder: bool = False) -> ColdStart:
        """With `colder`, cooling goes on below the coldest start."""
        segments = self._segments(pressure) if colder else self._segments(pressure)[:-1]
        with threadpool_limits(1, user_api="blas"):
            run = [state := self._aged(age), *([] if _is_lost(state) else self._run(segments, state))]
        return _outcome(run, self.design.coldest_start)

    def reserve(self, pressure: float, age: float) -> float:
        """Of a cold start. It is kept for the searches."""
        if age not in self.reserves[pressure]:
            self.reserves[pressure][age] = self.cold_start(age, pressure).reserve
        return self.reserves[pressure][age]

    def life_at(self, pressure: float, guess: float | None = None) -> float:
        """The age at which a cold start first leaks: 0 for a new seal, and inf if none does within the horizon."""
        first, stride = (guess, 1.15) if guess else (self.cycle, 3.0)
        return first_zero(partial(self.reserve, pressure), self.reserves[pressure], first, stride, self.design.horizon)

    def life(self, guess: float | None = None, weakest: float | None = None) -> tuple[float, float]:
        """The shortest life, and the pressure that has it. `weakest` is the one to try first."""
        pressure, *others = sorted(self.design.pressures, key=lambda each: each != weakest)
        life = self.life_at(pressure, guess)
        for other in others:
            if life and self.reserve(other, min(life, self.design.horizon)) <= 0:
                life, pressure = min((life, pressure), (self.life_at(other, life), other))
        return life, pressure

    def first_leak(self, life: float, pressure: float) -> tuple[float, float]:
        """As `life` gave them, unless the seal leaked at a younger age and then held again."""
        for each in self.design.pressures:
            if dips(partial(self.reserve, each), self.reserves[each], min(life, self.design.horizon)):
                life, pressure = self.life_at(each), each
        return life, pressure


def _is_lost(state: Converged) -> bool:
    return any(leak.pressure > 0 for leak in state.leaks)


def _outcome(run: Sequence[Converged], coldest: float) -> ColdStart:
    """Of the increments from the hot state on."""
    temperatures = [each.record.temperature for each in run]
    seals = [each.record.seals[FLUID] for each in run]
    reserves = [seal.mean_margin - seal.least_margin for seal in seals]
    leaks_below = run[-1].leaks[0].temperature if _is_lost(run[-1]) else -math.inf
    hot = max(i for i, temperature in enumerate(temperatures) if temperature > temperatures[0] - _SAME)
    if _is_lost(run[0]) or leaks_below > temperatures[0] - _SAME:
        return ColdStart(-math.inf, math.inf)
    if leaks_below > coldest - _SAME:
        return ColdStart(min(reserves[hot] * (coldest - leaks_below) / (temperatures[0] - leaks_below), 0), leaks_below)
    return ColdStart(reserves[max(i for i, each in enumerate(temperatures) if each > coldest - _SAME)], leaks_below)
