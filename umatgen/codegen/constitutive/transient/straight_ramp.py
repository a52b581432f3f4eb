"""The integrals of a short step along which the rates are linear in time. They need no call and no error control.

With the age u = 1 - s, the integral of k dt up to the end is K = a u + b u^2.
"""

from __future__ import annotations

import math
from functools import reduce

from numpy.polynomial.legendre import leggauss

from umatgen.codegen.graph.nodes import Node

_SHORT = 0.125  # of k dt at either end. Up to it, Gauss's rule and the series each err by less than 1e-8
_NODES, _TERMS = 4, 7


def straight_ramp(dt: Node, start: tuple[Node, Node], end: tuple[Node, Node], tag: str) -> list[Node]:
    """A number that is negative if the step is too long or a rate negative; then the three means.

    These are of k, g exp(-K) and g exp(-K) u. `start` and `end` are k and g.
    """
    graph, (k0, g0), (k1, g1) = dt.graph, start, end
    x0, x1 = dt * k0, dt * k1
    margins = dict.fromkeys((g0, g1, k0, k1, _SHORT - graph.maximum(x0, x1)))
    room = graph.name(reduce(graph.minimum, margins), f"room_in_step{tag}")
    if not graph.shortcuts:  # vector code cannot discard a result that has overflowed
        x0, x1 = graph.minimum(x0, _SHORT), graph.minimum(x1, _SHORT)
    nodes, weights = leggauss(_NODES)
    ages, series, alive = (1 + nodes) / 2, [(-1) ** n / math.factorial(n) for n in range(_TERMS)], []
    for count, age in enumerate(ages, 1):
        K = graph.name(x1 * age + (x0 - x1) * (age**2 / 2), f"K{count}{tag}")
        alive.append(graph.name((g1 + (g0 - g1) * age) * graph.polynomial(series, K), f"alive{count}{tag}"))
    return [room, (k0 + k1) / 2, graph.dot(weights / 2, alive), graph.dot(weights / 2 * ages, alive)]
