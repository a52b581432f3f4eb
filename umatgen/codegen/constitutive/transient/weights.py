"""The weights of one time step: H(n+1) = e H(n) + w0 A(n) + w1 A(n+1)."""

from __future__ import annotations

import math
from dataclasses import dataclass

from umatgen.codegen.graph.nodes import Node, Number
from umatgen.codegen.graph.sections import Stage, section

_SHORT = Number("SMALL_X", 0.125, "Below this x the quotients of the weights lose digits")
LARGEST_X = Number("LARGEST_X", 200.0, "x is cut off here, so that exp(-x) cannot underflow")
_RULES = {
    "linear": "w0 = g dt early, early = (m - e)/x; w1 = g dt late, late = (1 - m)/x",
    "average": "w0 = w1 = g dt m/2",
}


@dataclass(frozen=True)
class Weights:
    """The branch dissipates `dissipated_fraction` = tanh(x/2) of the sum of its energies at both ends of the step."""

    x: Node
    e: Node
    w0: Node
    w1: Node
    dissipated_fraction: Node


@dataclass(frozen=True)
class Births:
    """Where `varies` is negative: the chains born in the step that are left, and their share of its start."""

    varies: Node
    total: Node
    early: Node


def _shares(x: Node) -> tuple[list[Node], list[Node]]:
    """e, m, early and late: for a small x, and for any other."""
    graph = x.graph
    series = graph.polynomial([(-1) ** k / math.factorial(k + 2) for k in range(9)], graph.minimum(x, _SHORT))
    short = 1 - x * series
    e, inverse = graph.call("exp", -graph.minimum(x, LARGEST_X)), 1 / (x + 1e-100)
    m = (1 - e) * inverse
    return [1 - x * short, short, short - series, series], [e, m, (m - e) * inverse, (1 - m) * inverse]


def mean_survival(x: Node) -> Node:
    """m = (1 - exp(-x))/x: the share that is left of chains born at a steady rate during the step."""
    short, long = _shares(x)
    return x.graph.choose(x - _SHORT, [short[1]], [long[1]])[0]


def weights(x: Node, formed: Node, integrator: str, label: str, stage: Stage, births: Births | None = None) -> Weights:
    """With x = k dt and formed = g dt."""
    graph = x.graph
    title = f"Weights of {label}: x = k dt, e = exp(-x), m = (1 - e)/x; {_RULES[integrator]}. For a small x, by series"
    code = section(graph, stage, title + (". Where the rates vary, w0 and w1 are integrals" if births else ""))
    code.name(x, f"x_{label}")

    def shares(e: Node, m: Node, early: Node, late: Node) -> list[Node]:
        graph.name(m, f"m_{label}")
        return [e, early, late] if integrator == "linear" else [e, m / 2, m / 2]

    short, long = _shares(x)
    if integrator != "linear":  # where the series is `late` itself
        graph.name(short[3], f"series_{label}")
    e, early, late = graph.choose(x - _SHORT, shares(*short), shares(*long))
    w0, w1 = formed * early, formed * late
    if births:
        first = births.early if integrator == "linear" else births.total / 2
        w0, w1 = graph.choose(births.varies, [first, births.total - first], [w0, w1])
    for name, node in {"e": e, "early": early, "late": late, "w0": w0, "w1": w1}.items():
        code.name(node, f"{name}_{label}")
    return Weights(x, e, w0, w1, graph.name(x * (early + late) / (1 + e), f"dissipated_fraction_{label}"))
