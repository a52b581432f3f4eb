"""The stress and the tangent of a permanent network, by the chain rule through its invariants u.

J sigma is the sum of dW/du N(u), and J c that of d2W/du dv N(u) N(v) and of dW/du M(u). N is twice the first derivative
of u by C, and M four times the second, both pushed forward.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations_with_replacement, permutations

import sympy as sp

from umatgen.explain.tables import Factor, Piece, deltas, dyad, nonzero
from umatgen.material.formulas.symbols import Invariant, J, invariants

_PAIRS = (("ik", "jl"), ("il", "jk"))


@dataclass(frozen=True)
class ChainRule:
    """`first` and `second` are the derivatives of W by the invariants, which count from 1."""

    invariants: list[sp.Expr]
    first: dict[int, sp.Expr]
    second: dict[tuple[int, int], sp.Expr]
    N: list[list[Piece]]
    M: list[list[Piece]]


def _of_fibres(measure: Invariant, ij: str) -> list[Piece]:
    """What the fibres in an invariant give to N."""
    first, last, scale = measure.fibres[0], measure.fibres[-1], Piece(J**measure.volume)
    if measure.power == 2:
        twice = scale * Piece(sp.Integer(2))
        return [
            twice * Piece(sp.S.One, (Factor("b", i + "p"),)) * dyad("p" + j, first, first) for i, j in permutations(ij)
        ]
    if first == last:
        return [scale * Piece(sp.Integer(2)) * dyad(ij, first, first)]
    return [scale * dyad(ij, first, last), scale * dyad(ij, last, first)]


def _of_trace(measure: Invariant, ij: str) -> Piece:
    """What the trace in an invariant gives to N."""
    if measure.logarithmic:
        return Piece(sp.S.One, (Factor("L", ij),))
    if measure.power is None:
        return Piece(sp.S.Zero)
    return Piece(2 * measure.power * J**measure.volume, (Factor("b", ij, measure.power),))


def _curvature(measure: Invariant) -> list[Piece]:
    if measure.power in (None, 1):
        return []
    orders = [*_PAIRS, *(pair[::-1] for pair in _PAIRS)]
    if measure.fibres:
        return [Piece(2 * J**measure.volume, (Factor("b", ik),)) * dyad(jl, *2 * measure.fibres) for ik, jl in orders]
    if measure.power != -1:
        return [Piece(J**measure.volume, (Factor("R", "ijkl"),))]
    return [Piece(2 * J**measure.volume, (Factor("b", moved, -sp.S.One),)) * deltas(fixed) for moved, fixed in orders]


def _tensors(u: sp.Expr, measure: Invariant) -> tuple[list[Piece], list[Piece]]:
    def shape(ij: str) -> list[Piece]:
        return _of_fibres(measure, ij) if measure.fibres else [_of_trace(measure, ij)]

    q = measure.volume
    if len(measure.fibres) == 2:
        u += sp.Symbol("cos_{}{}".format(*measure.fibres))
    N = [*shape("ij"), Piece(q * u) * deltas("ij")]
    M = [
        *_curvature(measure),
        *(Piece(q) * piece * deltas(kl) for ij, kl in (("ij", "kl"), ("kl", "ij")) for piece in shape(ij)),
        Piece(q**2 * u) * deltas("ij", "kl"),
        *(Piece(-q * u) * deltas(*pair) for pair in _PAIRS),
    ]
    return nonzero(N), nonzero(M)


def _slope(formula: sp.Expr, u: sp.Expr) -> sp.Expr:
    """On either side of a switch."""
    return formula.diff(u).replace(sp.DiracDelta, lambda *_: sp.S.Zero)


def slopes(energy: sp.Expr) -> ChainRule:
    measures = invariants(energy)
    stand_ins = {u: sp.Dummy(positive=bool(measure.at_birth) or None, real=True) for u, measure in measures.items()}
    W, back = energy.xreplace(stand_ins), {dummy: u for u, dummy in stand_ins.items()}
    numbered = dict(enumerate(stand_ins.values(), 1))
    first = {i: _slope(W, u) for i, u in numbered.items()}
    second = {(i, j): _slope(first[i], numbered[j]) for i, j in combinations_with_replacement(numbered, 2)}
    N, M = zip(*(_tensors(u, measure) for u, measure in measures.items()), strict=True)
    return ChainRule(
        list(measures),
        {i: slope.xreplace(back) for i, slope in first.items()},
        {pair: slope.xreplace(back) for pair, slope in second.items() if slope != 0},
        list(N),
        list(M),
    )
