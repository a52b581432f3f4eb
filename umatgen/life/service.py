"""Force or set against time in service, for many sets of constants at once, and when each reaches the limit."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np
from scipy.interpolate import PchipInterpolator

from umatgen.errors import RoutineStopped, UmatgenError
from umatgen.formats import units
from umatgen.life.buttons import Buttons
from umatgen.life.criterion import FORCE, Criterion
from umatgen.life.duty import Duty
from umatgen.life.jumping import jumps
from umatgen.material.material import Material
from umatgen.point.solver.calls import unsteered
from umatgen.runtime.umat import Umat

TOLERANCE = 3e-3  # of a life
_JUMP_ERROR = 0.01  # before its correction, which leaves far less
_LEVELS = (1, 2, 4, 8, 16, 32)
_PER_DECADE, _DECADES_AT_ONCE = 12, 2
_KELVIN, _PARTS = 12.0, 8  # the largest change in one increment at level 1: of temperature, and of anything's range
_STEPPED, _MOST_PERIODS = 128, 1e10  # before the first jump, so that a period is a small part of a jumped life
_INSIDE, _FEW = 96, 8  # readings within a period in which a life ends, and within each of a few
_BEYOND = 2.5  # times the first set's life, up to which curves go on
Report = Callable[[float], object]  # is told the time reached


def horizon(material: Material) -> float:
    """A limit that is not reached by then is never reached."""
    return units.time("1e5 yr", material.time_unit) if material.time_unit else 1e15


def crossing(time: np.ndarray, excess: np.ndarray) -> float:
    """Infinite if there is none, and NaN if the button fails before it."""
    after = int((~(excess < 0)).argmax())
    if (excess < 0).all() or np.isnan(excess[after]):
        return np.inf if excess[after] < 0 else np.nan
    if after == 0:
        return 0.0
    near = np.flatnonzero(np.isfinite(excess) & (np.abs(np.arange(len(time)) - after + 0.5) < 2))
    fine = np.linspace(time[after - 1], time[after], 65)
    return float(np.interp(0, np.maximum.accumulate(PchipInterpolator(time[near], excess[near])(fine)), fine))


@dataclass
class Curves:
    """`values` is (times, sets). `error` is the relative change of the first life with increments half as long."""

    criterion: Criterion
    time: np.ndarray
    values: np.ndarray
    error: float = field(default=0.0, kw_only=True)

    def add(self, time: np.ndarray, values: np.ndarray) -> None:
        self.time, first = np.unique(np.append(self.time, time), return_index=True)
        self.values = np.vstack([self.values, values])[first]

    @property
    def lives(self) -> np.ndarray:
        return np.array([crossing(self.time, excess) for excess in self.criterion.excess(self.values).T])

    @property
    def is_complete(self) -> bool:
        is_over = ~(self.criterion.excess(self.values) < 0)
        return bool(is_over.any(axis=0).all() and self.time[-1] >= _BEYOND * self.time[is_over[:, 0].argmax()])


def _steady(
    buttons: Buttons, duty: Duty, level: int, end: float, decades: int
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Times and states. The increments grow with the time, over so many `decades` up to `end`."""
    times, state = np.append(0, np.geomspace(end / 10**decades, end, decades * _PER_DECADE * level + 1)), buttons.start
    rows = _DECADES_AT_ONCE * _PER_DECADE * level
    for first in range(0, len(times) - 1, rows):
        time = times[first : first + rows + 1]
        held = Duty(time, np.repeat(duty.temperature[:1], len(time)), np.repeat(duty.fields[:1], len(time), axis=0))
        states = buttons.along(state, held)
        state, kept = states[-1], slice(None, None, max(level // 2, 1))
        yield time[1:][kept], states[kept]


def _increments(duty: Duty, level: int, least: int = _PARTS) -> Duty:
    columns = np.column_stack([duty.time, duty.fields])
    shares = np.abs(np.diff(columns, axis=0)) / np.maximum(np.ptp(columns, axis=0), 1e-300)
    sizes = np.column_stack([least * shares, np.abs(np.diff(duty.temperature)) / _KELVIN]).max(axis=1)
    return duty.divided(np.where(shares[:, 0] > 0, level, 1) * np.ceil(sizes - 1e-9).clip(min=1).astype(int))


def _read_inside(buttons: Buttons, curves: Curves, duty: Duty, level: int, starts: list[np.ndarray]) -> None:
    """Ageing may be crowded into a part of the period, which matters to a life of few periods."""
    lives = curves.lives / duty.period
    periods = {*lives[lives < len(starts)].astype(int).tolist(), *range(_FEW if lives[0] < _FEW else 0)}
    fine = _increments(duty, level, _INSIDE)
    kept = np.unique(np.linspace(0, len(fine.time) - 2, 2 * _INSIDE).round().astype(int))
    for number in sorted(periods & set(range(len(starts)))):
        curves.add(number * duty.period + fine.time[1:][kept], buttons.read(buttons.along(starts[number], fine)[kept]))


def _cycled(buttons: Buttons, curves: Curves, duty: Duty, level: int, end: float, unit: float, report: Report) -> None:
    rows, starts = _increments(duty, level), [buttons.start]
    curves.add(np.zeros(1), buttons.read(buttons.start[None]))
    while len(starts) <= _STEPPED and not curves.is_complete and curves.time[-1] < end:
        first = len(starts)
        for _ in range(max(first // 4, 1)):
            starts.append(buttons.after(starts[-1], rows))
            report((len(starts) - 1) * duty.period)
        curves.add(duty.period * np.arange(first, len(starts)), buttons.read(np.array(starts[first:])))
    period = partial(buttons.tried, duty=rows)
    onward = jumps(period, starts[-1], len(starts) - 1, tolerance=_JUMP_ERROR / level, unit=unit)
    while not curves.is_complete and curves.time[-1] < min(end, _MOST_PERIODS * duty.period):
        counts, states = next(onward)
        curves.add(duty.period * counts, buttons.read(states))
        report(curves.time[-1])
    _read_inside(buttons, curves, duty, level, starts[:-1])


def _curves(umat: Umat, sets: np.ndarray, criterion: Criterion, duty: Duty, level: int, report: Report) -> Curves:
    material, buttons = umat.material, Buttons(unsteered(umat.with_props(sets)), criterion, duty, level)
    assert material is not None
    curves, end = Curves(criterion, np.zeros(0), np.zeros((0, len(sets)))), horizon(material)
    if not duty.is_steady:
        _cycled(buttons, curves, duty, level, end, min(abs(material.initial_moduli().shear), 1.0) or 1.0, report)
        return curves
    start = criterion.reference if criterion.quantity == FORCE and criterion.cooling is None else 0.0
    if start:
        curves.add(np.array([start]), np.ones((1, len(sets))))
    decades = 15 if material.time_unit else 27  # from about 3 ms, or from 1e-12 of an unknown unit
    for time, states in _steady(buttons, duty, level, end, decades):
        if (later := time > 1.05 * start).any():
            curves.add(time[later], buttons.read(states[later]))
        report(time[-1])
        if len(curves.time) and curves.is_complete:
            break
    return curves


def _all_or_first(run: Callable[..., Curves], sets: np.ndarray, level: int) -> Curves:
    """The routine may stop at constants from the edge of the band, which must not cost the estimate."""
    try:
        return run(sets, level=level)
    except RoutineStopped:
        first = run(sets[:1], level=level)
    return replace(first, values=np.pad(first.values, ((0, 0), (0, len(sets) - 1)), constant_values=np.nan))


def in_service(umat: Umat, sets: np.ndarray, criterion: Criterion, duty: Duty, report: Report) -> Curves:
    """The increments are halved until the first set's life settles. The others need only be right in their ratio."""
    run = partial(_curves, umat, criterion=criterion, duty=duty, report=report)
    curves = _all_or_first(run, sets, _LEVELS[0])
    life = curves.lives[0]
    for level in _LEVELS[1:]:
        finer = run(sets[:1], level=level)
        before, life = life, finer.lives[0]
        with np.errstate(all="ignore"):
            error = 0.0 if life == before else float(abs(before / life - 1))
        if error <= TOLERANCE or level == _LEVELS[-1] or np.isnan([before, life]).all():
            break
    if np.isnan(life):
        raise UmatgenError(
            "the button finds no equilibrium before it reaches the limit. The material is unstable there, or has lost "
            "all its stiffness. See `umatgen stability`."
        )
    if len(sets) > 1:
        finer = curves if level == _LEVELS[1] else _all_or_first(run, sets, level)
    return replace(finer, error=error)
