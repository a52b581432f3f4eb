"""Scheduled code, which both languages print. An expression is a graph node, cut off at the nodes that have names."""

from __future__ import annotations

from dataclasses import dataclass, field

from umatgen.codegen.graph.nodes import Node, Number, Op
from umatgen.codegen.graph.program import Heading, Program, Require, Store, Subroutine
from umatgen.codegen.interface.signature import Argument


@dataclass(frozen=True)
class Define:
    """Compute a named node, or give it the value of another."""

    node: Node
    value: Node | None = None


@dataclass(frozen=True)
class If:
    """If a node is negative, or a flag is set."""

    test: Node | str
    body: list[Statement]
    otherwise: list[Statement] = field(default_factory=list)


@dataclass(frozen=True)
class Loop:
    """Over the points of a block, or the elements of arrays."""

    size: int
    body: list[Statement]


@dataclass(frozen=True)
class Fill:
    """Give an element of a named array its value: that at `index`, or that of the loop."""

    array: Node
    value: Node
    index: int | None = None


@dataclass(frozen=True)
class VectorCall:
    """exp or log of a whole block, by a routine of the file's own that a compiler can vectorise."""

    node: Node


@dataclass(frozen=True)
class Invoke:
    """Call a subroutine, and return its status if that is not 0."""

    node: Node


Statement = Heading | Require | Store | Define | Fill | If | Loop | VectorCall | Invoke
NAMED_NUMBERS = {1 / 3: "THIRD", 1 / 6: "SIXTH", 1e-100: "NEAR_ZERO", 1e300: "NEAR_OVERFLOW"}
_MATRICES = {("f", 9): 3, ("f0", 9): 3, ("f1", 9): 3, ("u", 9): 3, ("tangent", 36): 6}


def matrix_order(argument: Argument) -> int | None:
    """The number of rows, if it is a square matrix."""
    return _MATRICES.get((argument.name, argument.size or 0))


@dataclass(frozen=True)
class Routine:
    """`aliases` are values that another node's variable holds, and `homes` those that go straight into an argument.

    `arrays` are the named nodes that hold a value for each of the `lanes` points of a block.
    """

    program: Program
    body: list[Statement]
    names: dict[Node, str]
    aliases: dict[Node, Node]
    homes: dict[Node, Store]
    numbers: list[Number]
    operations: int
    lanes: int = 0
    arrays: frozenset[Node] = frozenset()

    @property
    def subroutines(self) -> list[Subroutine]:
        return [node.data for node in self.names if node.op is Op.INVOKE]

    @property
    def vector_calls(self) -> set[str]:
        return {statement.node.data for statement in self.body if isinstance(statement, VectorCall)}
