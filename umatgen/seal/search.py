"""The first zero of a function of age, where each value is costly, a little rough, and may be minus infinity."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterable, Mapping

BRACKET = 1.02  # the ratio of the two ages between which the zero is interpolated
_NUDGE = 1.015
_YOUNGEST = 1e-6  # of the horizon, below which only the age 0 is tried
_LONGEST_STRIDE = 4.0
_EARLIER = (0.0, 0.001, 0.01, 0.1, 0.4)  # of a life: the ages at which a leak that closed again is looked for
_BRIEFEST = 1.1  # the ratio of the ages at which such a leak ends and begins, if it is to be seen


def first_zero(
    function: Callable[[float], float], known: Mapping[float, float], first: float, stride: float, horizon: float
) -> float:
    """0 if the function is not positive at any age, and inf if it is positive up to the horizon.

    Ages are tried from `first` on, at ratios that grow from `stride` until the sign changes.
    """
    values, tries = dict(known), itertools.count()
    while True:
        above = min((age for age, value in values.items() if value <= 0), default=math.inf)
        below = max((age for age in values if age < above), default=0.0)
        if above == 0 or below >= horizon or (0.0 in values and above <= _YOUNGEST * horizon):
            return above
        if above <= BRACKET * below:
            return _zero({below: values[below], above: values[above]}) or _inside(_zero(values), below, above)
        if below and above < math.inf:
            trusted = next(tries) % 4 < 3  # a bisection now and then bounds the work
            age = min(max(_inside(_zero(values) if trusted else None, below, above), below * _NUDGE), above / _NUDGE)
        elif below or above < math.inf:
            age = _beyond(below or above, stride if below else 1 / stride, _zero(values))
            age, stride = (age if age > _YOUNGEST * horizon or 0.0 in values else 0.0), min(stride**2, _LONGEST_STRIDE)
        else:
            age = first
        values[min(age, horizon)] = function(min(age, horizon))


def dips(function: Callable[[float], float], known: Iterable[float], end: float) -> bool:
    """Whether the function is not positive at some age before `end`. The youngest ages are tried first.

    They are the `known` ones and a coarse grid. Since a margin falls smoothly and may come back at a stroke, one more
    is tried wherever the fall so far would have passed zero.
    """
    planned = sorted({*(share * end for share in _EARLIER), *(age for age in known if age < end)})
    before: dict[float, float] = {}
    expected = math.inf
    while (age := min([expected, *planned[:1]])) < end:
        planned = [each for each in planned if each > age]
        if (value := function(age)) <= 0:
            return True
        zero = _zero(before | {age: value})
        before, expected = {age: value}, _BRIEFEST * zero if zero and zero > age else math.inf
    return False


def _zero(values: Mapping[float, float]) -> float | None:
    """Of the line through the two values that are nearest to zero."""
    points = sorted(((value, age) for age, value in values.items() if math.isfinite(value)), key=lambda p: abs(p[0]))
    if len(points) < 2 or points[0][0] == points[1][0]:
        return None
    (near, age), (far, other) = points[:2]
    return age + (other - age) * near / (near - far)


def _inside(age: float | None, below: float, above: float) -> float:
    return age if age is not None and below <= age <= above else math.sqrt(below * above)


def _beyond(age: float, ratio: float, zero: float | None) -> float:
    """A little past the expected zero, unless that is further than the ratio."""
    past = (zero or 0.0) * (_NUDGE if ratio > 1 else 1 / _NUDGE)
    low, high = sorted((age * (_NUDGE if ratio > 1 else 1 / _NUDGE), age * ratio))
    return past if low <= past <= high else age * ratio
