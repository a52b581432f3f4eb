"""Arithmetic as a graph in which equal expressions are one node, so that nothing is computed twice.

Every node is safe to evaluate whenever the guards before it hold. `choose` may skip the side that it does not take,
but nothing relies on that: vector code evaluates both.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any


class Op(Enum):
    """What a node does with its `args`, and what its `data` holds."""

    CONSTANT = auto()  # data: the value
    NUMBER = auto()  # data: a Number, which is never folded into another
    INPUT = auto()  # data: an argument's name, and an index or None
    VARIABLE = auto()  # its one arg, which no simplification looks into
    NEGATE = auto()
    ADD = auto()
    SUBTRACT = auto()
    MULTIPLY = auto()
    DIVIDE = auto()
    CALL = auto()  # data: the function's name
    CHOICE = auto()  # args: a test, then pairs of values, of which the first counts where the test is negative
    CHOSEN = auto()  # the value that a choice takes from one pair; data: which pair
    ARRAY = auto()  # its args, side by side
    ARGUMENT = auto()  # a whole array argument; data: its name
    COUNTER = auto()  # of a loop; data: the loop's length
    ELEMENT = auto()  # of an array, at a counter; data: the offset
    LOOP = auto()  # args: the values that it computes; data: its length
    RESULT = auto()  # the array of one of a loop's values; data: which
    INVOKE = auto()  # the array of a subroutine's results. args: when it is needed, then its inputs; data: which
    PICK = auto()  # one element of an array; data: its index


class Node:
    __slots__ = ("args", "data", "graph", "id", "in_loop", "op")

    def __init__(self, graph: Graph, op: Op, args: tuple[Node, ...], data: Any) -> None:
        self.graph, self.op, self.args, self.data, self.id = graph, op, args, data, len(graph.nodes)
        self.in_loop: bool = op is Op.COUNTER or (op is not Op.LOOP and any(argument.in_loop for argument in args))

    @property
    def is_constant(self) -> bool:
        return self.op is Op.CONSTANT

    def equals(self, value: float) -> bool:
        return self.is_constant and self.data == value

    def __add__(self, other: Value) -> Node:
        return self.graph.add(self, self.graph.lift(other))

    def __sub__(self, other: Value) -> Node:
        return self + -self.graph.lift(other)

    def __rsub__(self, other: Value) -> Node:
        return -self + other

    def __mul__(self, other: Value) -> Node:
        return self.graph.multiply(self, self.graph.lift(other))

    def __truediv__(self, other: Value) -> Node:
        """A product with the reciprocal, which is then shared."""
        return self * self.graph.lift(other) ** -1

    def __rtruediv__(self, other: Value) -> Node:
        return self**-1 * other

    def __neg__(self) -> Node:
        if self.is_constant:
            return self.graph.lift(-self.data)
        return self.args[0] if self.op is Op.NEGATE else self.graph.make(Op.NEGATE, (self,))

    def __pow__(self, n: int) -> Node:
        if n < -1:
            return (self**-1) ** -n
        if n == -1:
            return self.graph.reciprocal(self)
        if n == 0:
            return self.graph.one
        if n == 1:
            return self
        if n % 2:
            return self ** (n - 1) * self
        root = self ** (n // 2)
        return root * root

    __radd__, __rmul__ = __add__, __mul__


@dataclass(frozen=True)
class Number:
    """A threshold or a coefficient that generated code declares by name, under its meaning."""

    name: str
    value: float
    meaning: str


def fitted(name: str, values: Iterable[float], meaning: str) -> list[Value]:
    """Of a fitted polynomial, each named after its power."""
    return [value if value == 1 else Number(f"{name}{power}", value, meaning) for power, value in enumerate(values)]


Value = Node | Number | float


class Graph:
    """With `loops`, repeated arithmetic may become loops over arrays, through which no derivative is taken.

    With `shortcuts`, a function may get a second, quicker form for its usual arguments.
    """

    def __init__(self, loops: bool = False, shortcuts: bool = False) -> None:
        self.loops, self.shortcuts = loops, shortcuts
        self.nodes: dict[tuple[Any, ...], Node] = {}
        self.names: dict[Node, str] = {}
        self.sections: dict[str, Any] = {}  # by title: see sections.py
        self.subroutines: dict[str, Any] = {}  # by name: see subroutines.py
        # For a node here, they take the place of the chain rule. None stands for a slope that nobody has worked out.
        self.partials: dict[Node, Mapping[Node, Node | None]] = {}
        self._slopes: dict[Node, dict[Node, Node]] = {}
        self.zero, self.one = self.lift(0), self.lift(1)

    def make(self, op: Op, args: tuple[Node, ...] = (), data: Any = None) -> Node:
        key = (op, args, data)
        if key not in self.nodes:
            self.nodes[key] = Node(self, op, args, data)
        return self.nodes[key]

    def lift(self, value: Value) -> Node:
        if isinstance(value, Node):
            return value
        if isinstance(value, Number):
            return self.make(Op.NUMBER, data=value)
        return self.make(Op.CONSTANT, data=float(value) + 0.0)  # adding zero turns -0.0 into 0.0

    def input(self, name: str, index: int | None = None) -> Node:
        return self.make(Op.INPUT, data=(name, index))

    def name(self, node: Node, name: str) -> Node:
        """Give a value a variable of its own, for those who read the generated code. Its first name counts."""
        if node.op is Op.NEGATE:  # signs are carried outwards, so it is the opposite value that gets used
            self.name(-node, f"minus_{name}")
        elif node.op not in (Op.CONSTANT, Op.NUMBER, Op.ELEMENT, Op.PICK):
            self.names.setdefault(node, name)
        return node

    def variable(self, node: Node, name: str = "") -> Node:
        """A value that keeps its sign and its factors, so that a derivative can be taken by it."""
        if node.is_constant:
            return node
        variable = self.make(Op.VARIABLE, (node,))
        return self.name(variable, name) if name else variable

    def held(self, node: Node, name: str = "") -> Node:
        """A variable that counts as constant in every derivative by another, since its effect is added apart."""
        variable = self.variable(node, name)
        self.partials[variable] = {}
        return variable

    def add(self, a: Node, b: Node) -> Node:
        if a.is_constant and b.is_constant:
            return self.lift(a.data + b.data)
        if a.equals(0):
            return b
        if b.equals(0):
            return a
        (sign_a, a), (sign_b, b) = _signed(a), _signed(b)
        if sign_a == sign_b:
            node = self.make(Op.ADD, _ordered(a, b))
            return node if sign_a > 0 else -node
        if a is b:
            return self.zero
        return self.make(Op.SUBTRACT, (a, b) if sign_a > 0 else (b, a))

    def multiply(self, a: Node, b: Node) -> Node:
        if b.is_constant:
            a, b = b, a
        if b.is_constant:
            return self.lift(a.data * b.data)
        if a.equals(0):
            return a
        (sign_a, a), (sign_b, b) = _signed(a), _signed(b)
        if not a.is_constant:
            node = self.make(Op.MULTIPLY, _ordered(a, b))
        elif b.op is Op.MULTIPLY and b.args[0].is_constant:
            node = a * b.args[0] * b.args[1]
        else:
            node = b if a.equals(1) else self.make(Op.MULTIPLY, (a, b))
        return node if sign_a == sign_b else -node

    def reciprocal(self, a: Node) -> Node:
        if a.is_constant and a.data:
            return self.lift(1 / a.data)
        if a.op is Op.NEGATE:
            return -self.reciprocal(-a)
        return a.args[1] if a.op is Op.DIVIDE else self.make(Op.DIVIDE, (self.one, a))

    def total(self, terms: Iterable[Value]) -> Node:
        """A sum as a balanced tree, whose halves a processor adds at the same time."""
        parts = [node for node in map(self.lift, terms) if not node.equals(0)] or [self.zero]
        while len(parts) > 1:
            parts = [a + b for a, b in self._pairs(parts)]
        return parts[0]

    def _pairs(self, parts: list[Node]) -> Iterable[tuple[Node, Node]]:
        """Neighbours, with zero beside the odd one out."""
        return zip(parts[::2], [*parts[1::2], self.zero], strict=False)

    def dot(self, left: Iterable[Value], right: Iterable[Value]) -> Node:
        return self.total(self.lift(a) * b for a, b in zip(left, right, strict=True))

    def polynomial(self, coefficients: Sequence[Value], x: Node) -> Node:
        """Estrin's scheme: the operations of Horner's, but fewer of them in a row."""
        parts = [self.lift(c) for c in coefficients]
        while len(parts) > 1:
            parts = [a + b * x for a, b in self._pairs(parts)]
            x = x * x
        return parts[0]

    def call(self, function: str, *values: Value) -> Node:
        """An elementary function, or sqrt, abs, pow or copysign."""
        args = tuple(map(self.lift, values))
        if function == "pow" and args[0].equals(1):
            return self.one
        if all(arg.is_constant for arg in args):
            try:
                return self.lift(getattr(math, "fabs" if function == "abs" else function)(*(a.data for a in args)))
            except (ValueError, OverflowError):
                pass
        return self.make(Op.CALL, args, function)

    def choose(self, test: Node, below: Sequence[Value], otherwise: Sequence[Value]) -> list[Node]:
        """`below` where test < 0. At zero either side must do."""
        pairs = [(self.lift(a), self.lift(b)) for a, b in zip(below, otherwise, strict=True)]
        if test.is_constant:
            return [a if test.data < 0 else b for a, b in pairs]
        differing = list(dict.fromkeys(pair for pair in pairs if pair[0] is not pair[1]))
        choice = self.make(Op.CHOICE, (test, *(node for pair in differing for node in pair)))
        return [a if a is b else self.make(Op.CHOSEN, (choice,), differing.index((a, b))) for a, b in pairs]

    def minimum(self, a: Value, b: Value) -> Node:
        return self.choose(self.lift(a) - b, [a], [b])[0]

    def maximum(self, a: Value, b: Value) -> Node:
        return self.choose(self.lift(a) - b, [b], [a])[0]

    def slopes(self, variable: Node) -> dict[Node, Node]:
        """Known derivatives by one variable. An entry made here overrides the chain rule."""
        return self._slopes.setdefault(variable, {variable: self.one})

    def forget_slopes(self, variable: Node) -> None:
        self._slopes.pop(variable, None)


def sides(chosen: Node) -> tuple[Node, ...]:
    """The two values between which a CHOSEN node was chosen: that for a negative test, then the other."""
    first = 1 + 2 * chosen.data
    return chosen.args[0].args[first : first + 2]


def reach(nodes: Iterable[Node], wanted: Callable[[Node], bool]) -> list[Node]:
    """These nodes and all that they need, as far as they are wanted, in order of creation."""
    found, waiting = set(), list(nodes)
    while waiting:
        node = waiting.pop()
        if node not in found and wanted(node):
            found.add(node)
            waiting += node.args
    return sorted(found, key=lambda node: node.id)


def _signed(node: Node) -> tuple[int, Node]:
    negative = node.op is Op.NEGATE or (node.is_constant and node.data < 0)
    return (-1, -node) if negative else (1, node)


def _ordered(a: Node, b: Node) -> tuple[Node, Node]:
    return (a, b) if a.id < b.id else (b, a)
