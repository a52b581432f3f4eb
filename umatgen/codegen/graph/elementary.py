"""Elementary functions as plain arithmetic, where a library call would be slow, inexact or a bar to vectorising."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache
from typing import Any

import mpmath

from umatgen.codegen.graph.nodes import Node, Number, fitted

_MP = mpmath.mp.clone()
_MP.dps = 30
_NEAR_ONE = "From 1/2 to 2, arithmetic is quicker than log and exp"
_MIDDLE, _RADIUS = Number("NEAR_MIDDLE", 1.25, _NEAR_ONE), Number("NEAR_RADIUS", 0.75, _NEAR_ONE)
_ROOT_GUESS = fitted(
    "GUESS",
    (1, -0.33075, 0.22251, -0.20415, 0.17274, -0.06685),
    "J^(-1/3) to 4e-4, in powers of J - 1. The binomial series of (1 - miss)^(-1/3) corrects that guess",
)
_SMALL_SQUARE = Number("SMALL_SQUARE", 0.01, "Below this z^2, (exp(z) - 1)/z is a series")
_ROOT_SERIES = (1 / 3, 2 / 9, 14 / 81, 35 / 243, 91 / 729)  # ((1 - r)^(-1/3) - 1)/r


@cache
def _interpolated(function: Callable[[Any], Any], low: float, high: float, terms: int) -> list[float]:
    """The coefficients of the polynomial through Chebyshev points, the constant first."""
    return [float(coefficient) for coefficient in reversed(_MP.chebyfit(function, [low, high], terms))]


def exponentials(z: Node) -> list[Node]:
    """exp(z) and (exp(z) - 1)/z. Fortran has no expm1."""
    graph = z.graph
    series, exponential = graph.polynomial([1 / math.factorial(k + 1) for k in range(10)], z), graph.call("exp", z)
    quotient = (exponential - 1) / (z + graph.call("copysign", 1e-100, z))
    return graph.choose(z * z - _SMALL_SQUARE, [1 + z * series, series], [exponential, quotient])


def hyperbolic(z: Node) -> tuple[Node, Node]:
    """sinh and cosh from one exponential. Each is the other's slope."""
    exponential, quotient = exponentials(z)
    sinh, cosh = z * quotient * (1 + 1 / exponential) / 2, (exponential + 1 / exponential) / 2
    if z.is_constant:
        return sinh, cosh
    sinh, cosh = z.graph.variable(sinh), z.graph.variable(cosh)
    z.graph.partials |= {sinh: {z: cosh}, cosh: {z: sinh}}
    return sinh, cosh


def _scaled_erfc(u: Any) -> Any:
    z = 3 / (u + 0.75) - 3
    return _MP.erfc(z) * _MP.exp(z * z)


def erf(z: Node, gaussian: Node) -> Node:
    """To 1e-15 for z >= 0, from gaussian = exp(-z^2) and a fit of erfc(z) exp(z^2) for z up to 6."""
    graph = z.graph
    fit = fitted("ERFC", _interpolated(_scaled_erfc, -5 / 12, 0.25, 17), "erfc(z) exp(z^2), in 3/(z + 3) - 3/4")
    scaled = graph.polynomial(fit, 3 / (z + 3) - 0.75)
    result = graph.variable(1 - gaussian * scaled)
    graph.partials[result] = {z: 2 / math.sqrt(math.pi) * gaussian}
    return result


def near_one(x: Node, near: Node, elsewhere: Node) -> Node:
    """`near` for x from 1/2 to 2. Vector code would evaluate both, so it takes only the other."""
    graph = x.graph
    if not graph.shortcuts:
        return elsewhere
    return graph.choose(graph.call("abs", x - _MIDDLE) - _RADIUS, [near], [elsewhere])[0]


def _atanh_beyond_first(square: Any) -> Any:
    s = _MP.sqrt(square)
    return 2 * (_MP.atanh(s) - s) / s**3


def log_near_one(x: Node, name: str) -> Node:
    """ln x = 2 atanh s, with s = (x - 1)/(x + 1)."""
    s = x.graph.name((x - 1) / (x + 1), f"tanh_half_{name}")
    fit = fitted("ATANH", _interpolated(_atanh_beyond_first, 0, 1 / 9, 10), "ln x = 2 s + s^3 times these in s^2")
    return 2 * s + s * (s * s) * x.graph.polynomial(fit, s * s)


def inverse_cube_root_near_one(x: Node, name: str) -> Node:
    """A guess y, times the series of (x y^3)^(-1/3)."""
    graph = x.graph
    guess = graph.name(graph.polynomial(_ROOT_GUESS, x - 1), f"guess_{name}")
    miss = graph.name(1 - (x * guess) * (guess * guess), f"miss_{name}")
    return guess + guess * miss * graph.polynomial(_ROOT_SERIES, miss)
