"""The fibres' invariants as scalar functions of C, with their derivatives pushed forward."""

from __future__ import annotations

from dataclasses import dataclass

import sympy as sp

from umatgen.codegen.graph import tensors
from umatgen.codegen.graph.elementary import exponentials
from umatgen.codegen.graph.nodes import Node
from umatgen.codegen.graph.scalars import Scope, identifier, power
from umatgen.codegen.graph.sections import Section, Stage, section
from umatgen.codegen.graph.tensors import Matrix, Symmetric, Vector
from umatgen.codegen.split.volume import Volume
from umatgen.formats.voigt import PAIRS
from umatgen.material.effects.fibres import axis_symbols

_TITLE = "The fibres {when}: m = F a, with I4 = m . m, I5 = |F^T m|^2 and aCa = m . m' of two. N = F dI/dC F^T"


@dataclass(frozen=True, eq=False)
class FibreMeasure:
    """u(C), by which derivatives are taken. `gradient` is F du/dC F^T, and `curvature` d2u/dC dC pushed likewise."""

    name: str
    value: Node
    gradient: Symmetric
    curvature: Matrix | None = None


def direction(fibre: int, scope: Scope) -> Vector:
    """The unit vector a."""
    return [scope(symbol) for symbol in axis_symbols(fibre)]


def _dyad(m: Vector, n: Vector) -> Symmetric:
    """The symmetric part of m (x) n."""
    return [m[i] * n[j] if m == n or i == j else (m[i] * n[j] + m[j] * n[i]) / 2 for i, j in PAIRS]


class Fibres:
    """Those of one configuration. `mark` ends their names."""

    def __init__(self, F: Matrix, mark: str, when: str) -> None:
        self.F, self.graph, self.mark, self._title = F, F[0][0].graph, mark, _TITLE.format(when=when)
        self._measures: dict[str, FibreMeasure] = {}

    @property
    def _code(self) -> Section:
        return section(self.graph, Stage.DEFORMATION, self._title)

    def _vector(self, fibre: int, scope: Scope) -> Vector:
        m = [tensors.dot(row, direction(fibre, scope)) for row in self.F]
        return self._code.tensor(f"m{self.mark}_f{fibre}", m, "123")

    def _measure(self, name: str, value: Node, gradient: Symmetric, curvature: Matrix | None = None) -> FibreMeasure:
        name += f"_{self.mark}" if self.mark else ""
        if name not in self._measures:
            for node, (i, j) in zip(gradient, PAIRS, strict=True):
                self.graph.name(node, f"N_{name}_{i + 1}{j + 1}")
            self._measures[name] = FibreMeasure(
                name, self._code.name(self.graph.held(value), name), gradient, curvature
            )
        return self._measures[name]

    def product(self, first: int, second: int, scope: Scope) -> FibreMeasure:
        """a . C a' of two fibres, which is I4 if they are the same."""
        gradient = _dyad(self._vector(first, scope), self._vector(second, scope))
        name = f"I4_f{first}" if first == second else f"aCa_f{first}_f{second}"
        return self._measure(name, self.graph.total(gradient[:3]), gradient)

    def fifth(self, fibre: int, scope: Scope) -> FibreMeasure:
        """I5, whose gradient is m (x) b m + b m (x) m."""
        m, code = self._vector(fibre, scope), self._code
        Ca = code.tensor(f"Ca_f{fibre}", [tensors.dot(column, m) for column in tensors.transpose(self.F)], "123")
        bm = code.tensor(f"bm_f{fibre}", [tensors.dot(row, Ca) for row in self.F], "123")
        b, M = tensors.full(tensors.gram(self.F)), tensors.full(_dyad(m, m))
        curvature = [
            [(b[i][k] * M[j][l] + b[i][l] * M[j][k] + b[j][k] * M[i][l] + b[j][l] * M[i][k]) / 2 for k, l in PAIRS]
            for i, j in PAIRS
        ]
        return self._measure(f"I5_f{fibre}", tensors.dot(Ca, Ca), tensors.scaled(2, _dyad(m, bm)), curvature)

    def function(self, fibre: int, factor: Volume, scope: Scope) -> Node:
        """A power of I4, times its logarithms."""
        graph, I4 = self.graph, self.product(fibre, fibre, scope)
        log = graph.name(graph.call("log", I4.value), f"ln{I4.name}")
        halves, other = factor.power.as_coeff_Add(rational=True)
        if halves.q > 2:
            halves, other = sp.S.Zero, factor.power
        result = power(I4.value, scope(halves)) * graph.call("exp", scope(other) * log)
        graph.name(result, f"{I4.name}_to_{identifier(factor.power)}")
        for p in factor.logs:
            result *= log if p == 0 else log * exponentials(scope(p) * log)[1]
        return result
