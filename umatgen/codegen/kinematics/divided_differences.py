"""Divided differences of f(x) = x^a at three eigenvalues: quotients when they are apart, series when they are near."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import combinations, combinations_with_replacement
from typing import ClassVar

from umatgen.codegen.graph.nodes import Node, Number

NEAR = Number("NEAR_EQUAL", 0.05, "Of (1 + |a|) |x/y - 1|: here series and quotients are both good to about 1e-13")
TERMS = 12


@dataclass
class Differences:
    """`values` holds f at the eigenvalues `x`, of which the last two are the closest pair. `name` is that of f."""

    a: Node
    x: Sequence[Node]
    values: Sequence[Node]
    name: str
    orders: ClassVar[tuple[int, ...]] = (1, 2)

    def _named(self, node: Node, kind: str, *places: int) -> Node:
        return node.graph.name(node, f"{kind}_{self.name}_{''.join(str(place + 1) for place in places)}".rstrip("_"))

    @cached_property
    def _binomials(self) -> list[Node]:
        result = [self.a.graph.one]
        for k in range(1, TERMS):
            result.append(self._named(result[-1] * ((self.a - (k - 1)) / k), "binomial", k - 1))
        return result

    def _offset(self, i: int, j: int) -> Node:
        graph = self.a.graph
        inverse = graph.name(1 / self.x[j], f"inverse_eigen_{j + 1}")
        return graph.name(self._gap(i, j) * inverse, f"relative_gap_{i + 1}{j + 1}")

    def _gap(self, i: int, j: int) -> Node:
        return self.a.graph.name(self.x[i] - self.x[j], f"gap_{i + 1}{j + 1}")

    def _test(self, i: int, j: int) -> Node:
        return self._distance(i, j) - NEAR

    def _distance(self, i: int, j: int) -> Node:
        graph = self.a.graph
        distance = graph.call("abs", self._offset(i, j)) * (1 + graph.call("abs", self.a))
        return self._named(distance, "distance", i, j)

    def _over_gap(self, numerator: Node, i: int, j: int) -> Node:
        gap, graph = self._gap(i, j), self.a.graph
        return numerator * graph.name(1 / (gap + graph.call("copysign", 1e-100, gap)), f"inverse_gap_{i + 1}{j + 1}")

    def _divide(self, coefficients: list[Node], i: int, j: int, keep: bool = False) -> list[Node]:
        """Synthetic division of a series in x/x_j - 1 at x_i: the remainder, then the quotient's coefficients.

        With `keep` they get names, since more than the remainder is used.
        """
        result = [coefficients[-1]]
        for coefficient in reversed(coefficients[:-1]):
            term = coefficient + self._offset(i, j) * result[0]
            result.insert(0, self._named(term, f"series{len(result)}", i, j) if keep else term)
        return result

    def slope(self, i: int) -> Node:
        return self._named(self.a * self.values[i] / self.x[i], "first", i, i)

    def _series(self, i: int, j: int) -> Node:
        return self._divide(self._binomials[1:], i, j)[0] * self.values[j] / self.x[j]

    def _first(self, i: int, j: int, careful: bool) -> Node:
        if i == j:
            return self.slope(i)
        quotient = self._over_gap(self.values[i] - self.values[j], i, j)
        return self.a.graph.choose(self._test(i, j), [self._series(i, j)], [quotient])[0] if careful else quotient

    def _second(self, i: int, j: int, k: int, careful: bool) -> Node:
        scale = self._named(self.values[j] / self.x[j] / self.x[j], "over_square", j)
        if i == k:
            return self._binomials[2] * scale
        if i == j:
            i, k = k, i  # now x_i is the odd one, and x_j and x_k are equal or close
        left, right = (self._first(min(m, k), max(m, k), careful) for m in (i, j))
        quotient = self._over_gap(left - right, i, j)
        if not careful:
            return quotient
        series = self._divide(self._divide(self._binomials[2:], i, j, keep=True), k, j)[0] * scale
        return self.a.graph.choose(self._test(*sorted((i, j))), [series], [quotient])[0]

    @cached_property
    def _table(self) -> dict[tuple[int, ...], Node]:
        """With shortcuts, one test keeps all series out of the way where no two eigenvalues are near."""
        graph = self.a.graph
        places = [each for order in self.orders for each in combinations_with_replacement(range(3), order + 1)]

        def differences(careful: bool) -> list[Node]:
            return [self._second(i, j, k[0], careful) if k else self._first(i, j, careful) for i, j, *k in places]

        values = differences(careful=True)
        if graph.shortcuts:
            nearest = reduce(graph.minimum, (self._distance(*pair) for pair in combinations(range(3), 2)))
            values = graph.choose(self._named(nearest, "least_distance") - NEAR, values, differences(careful=False))
        named = zip(places, values, strict=True)
        return {each: self._named(value, "first" if len(each) == 2 else "second", *each) for each, value in named}

    def first(self, i: int, j: int) -> Node:
        """f[x_i, x_j], with i <= j."""
        return self._table[i, j]

    def second(self, *places: int) -> Node:
        """f[x_i, x_j, x_k]."""
        return self._table[tuple(sorted(places))]


class LogDifferences(Differences):
    """The first differences of ln x, which stands where x^a would for a = 0."""

    orders = (1,)

    def slope(self, i: int) -> Node:
        return 1 / self.x[i]

    def _series(self, i: int, j: int) -> Node:
        coefficients = [self.a.graph.lift((-1) ** k / (k + 1)) for k in range(TERMS)]
        return self._divide(coefficients, i, j)[0] / self.x[j]
