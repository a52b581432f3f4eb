"""The tables, tolerances and sizes of the numerical methods in templates/numerics."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import mpmath

from umatgen.codegen.graph.program import Method, Subroutine

_MP = mpmath.mp.clone()
_MP.dps = 40

_WEIGHTS_LIMITS = {
    "GENTLE_RAMP": 0.02,
    "STRAIGHT_RAMP": 1e-4,
    "TOLERANCE": 1e-7,
    "PANEL_LIFETIMES": 2.5,
    "DEEPEST_DECAY": 40,
    "MOST_PANELS": 5000,
    "SERIES_LIMIT": 0.125,
    "STEEP_RISE": 10,
    "FIRST_SPAN": 1.4,
    "STEEPEST_RISE": 1e-9,  # as k in the middle over k at the end
    "KINKED_RAMP": 1e3,  # a ramp that may have a kink must be so many times straighter
    "NARROWEST_PANEL": 1e-12,  # of its distance from the end
    "LARGEST_EXPONENT": 600.0,
    "LITTLE": 1e-30,  # these three keep divisors from zero
    "LEAST_ERROR": 1e-200,
    "LEAST_MEAN": 1e-300,
}
_ROOT_LIMITS = {
    "MOST_ITERATIONS": 400,
    "NO_LIMIT": 1e200,
    "LEAST_SLOPE": 1e-30,
    "LAST_CHANGE": 1e-6,  # these three are shares of the root
    "LAST_RESIDUAL": 1e-3,
    "NARROWEST_BRACKET": 1e-14,
    "NEGLIGIBLE": 1e-15,
}
_ODE_LIMITS = {
    "TOLERANCE": 1e-10,
    "MOST_PANELS": 20000,
    "NARROWEST_PANEL": 1e-14,  # of s
    "LEAST_WIDTH": 1e-200,
    "LEAST_SHARE": 1e-3,  # of an unknown's peak, or of the step: what is smaller counts as this
    "LEAST_SIZE": 1e-12,
    "RELATIVE_NUDGE": 1e-7,  # for the Jacobian
    "NUDGE_BY_CHANGE": 1e-13,
    "LEAST_NUDGE": 1e-30,
    "MOST_NUDGES": 100,  # each a hundredth of the one before
    "SAME_SLOPE": 0.9,  # of the slope by the nudge before
    "FINEST_NUDGE": 5e-12,  # of the unknown. With a finer one it could be rounded across its root
    "SHARE_OF_DISTANCE": 0.03,  # to a multiple root: the largest error beside it
    "ROUNDING": 2e-16,
    "MOST_DOUBT": 1e-6,  # of an unknown's peak
    "RUNAWAY": 1e160,
    "FAILED": 1e200,
}


def _lobatto(squares: Sequence[object]) -> dict[str, list[float]]:
    """A rule on [0, 1], from the squares of its nodes on (0, 1] of the usual interval [-1, 1].

    `running` has, for each node in turn, the weights of the integral up to that node. `fifth` and `sixth` give the
    highest two Legendre coefficients of the polynomial through seven nodes.
    """
    half = sorted(map(_MP.sqrt, squares))
    nodes = [(1 + x) / 2 for x in (*(-x for x in reversed(half)), _MP.zero, *half)]
    powers = range(len(nodes))
    running = _MP.matrix([[t ** (n + 1) / (n + 1) for n in powers] for t in nodes])
    running *= _MP.matrix([[t**n for n in powers] for t in nodes]) ** -1
    legendre = _MP.matrix([[_MP.legendre(n, 2 * t - 1) for n in powers] for t in nodes]) ** -1
    rows = {"node": nodes, "weight": running.tolist()[-1], "running": [a for row in running.tolist() for a in row]}
    rows = {f"{name}{len(nodes)}": row for name, row in rows.items()}
    if len(nodes) == 7:
        rows["fifth"], rows["sixth"] = legendre.tolist()[5:]
    return {name: [float(_MP.chop(value, 1e-30)) for value in row] for name, row in rows.items()}


@cache
def _tables() -> dict[str, list[float]]:
    gap = 2 * _MP.sqrt(_MP.mpf(5) / 3)
    return _lobatto([1]) | _lobatto([(5 - gap) / 11, (5 + gap) / 11, 1])


def _short_series(kind: str) -> str:
    """exp(-x) to 2e-14 for x below 1/8, in halves that a processor works on at the same time."""
    even = "1 + x*x*(1.0#/2 + x*x*(1.0#/24 + x*x*(1.0#/720 + x*x*(1.0#/40320))))"
    odd = "1 + x*x*(1.0#/6 + x*x*(1.0#/120 + x*x*(1.0#/5040)))"
    return f"{even} - x*({odd})".replace("#", kind)


def settings(method: Method, users: Sequence[Subroutine]) -> dict[str, object]:
    """For a method's template. Its arrays leave room for the slopes by temperature, which come with a later routine."""
    most = max(each.size + sum(variable is None for _, variable in each.results) for each in users)
    if method is Method.WEIGHTS:
        return {"tables": _tables(), "columns": most // 3, "short_series": _short_series, "limits": _WEIGHTS_LIMITS}
    if method is Method.ODE:
        # With only odd or only even halves of these counts, all results would agree on a kink in mid-panel.
        sequence = {"steps": [2, 4, 6, 8, 12, 16, 24], "widen": [8.0, 4.0, 2.5, 1.5, 1.1, 0.75]}
        return {"most": most, "limits": _ODE_LIMITS, **sequence}
    return {"limits": _ROOT_LIMITS}
