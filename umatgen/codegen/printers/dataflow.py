"""Prove that a routine reads no variable before it has its value, and no state after it has been overwritten.

Running a routine cannot show this: a stale value is often that of the call before, and so the right one.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable

from umatgen.codegen.graph.nodes import Node, Op
from umatgen.codegen.graph.program import Require, Store
from umatgen.codegen.printers.statements import Define, Fill, If, Invoke, Loop, Routine, Statement, VectorCall


def _places_read(node: Node) -> list[object]:
    """The arguments and indices that a node reads itself, over all turns of its loop."""
    if node.op is Op.ELEMENT and node.args[0].op is Op.ARGUMENT:
        array, counter = node.args
        return [(array.data, node.data + turn) for turn in range(counter.data)]
    return [node.data] if node.op is Op.INPUT else []


class _Walk:
    """`early` are the variables that are read without a value."""

    def __init__(self, routine: Routine) -> None:
        self.routine, self.early = routine, set[Node]()
        self.overwritten = set[object]()
        tables = {node for node in routine.names if node.op is Op.ARRAY and all(a.is_constant for a in node.args)}
        self._block(routine.body, tables)

    def _read(self, nodes: Iterable[Node], known: set[Node]) -> None:
        for node in nodes:
            if node in self.routine.aliases:
                self._read([self.routine.aliases[node]], known)
            elif node not in self.routine.names:
                if stale := self.overwritten.intersection(_places_read(node)):
                    raise AssertionError(f"{self.routine.program.name} would read {stale.pop()} after overwriting it")
                self._read(node.args, known)
            elif node not in known:
                self.early.add(node)

    def _block(self, statements: Iterable[Statement], known: set[Node], turns: int = 1) -> set[Node]:
        """The variables that have values after these statements."""
        known = set(known)
        for statement in statements:
            match statement:
                case Define(node, value):
                    self._read([value] if value else node.args, known)
                    known.add(node)
                case Invoke(node) | VectorCall(node):
                    self._read(node.args[1:] if node.op is Op.INVOKE else node.args, known)
                    known.add(node)
                case Fill(array, value):
                    alias = self.routine.aliases.get(value)
                    self._read(value.args if alias and array in alias.args else [value], known)
                    known.add(array)
                case Store(name, index, node):
                    self._read([node], known)
                    self.overwritten.update((name, None if index is None else index + turn) for turn in range(turns))
                case Require(node):
                    self._read([node], known)
                case If(test, body, otherwise):
                    self._read([] if isinstance(test, str) else [test], known)
                    known = self._block(body, known) & self._block(otherwise, known)
                case Loop(size, body):  # a scalar keeps only the value of the last turn
                    after = self._block(body, known, 1 if self.routine.lanes else size)
                    known |= {node for node in after if node in self.routine.arrays or node.op is Op.RESULT}
        return known


def without_early_reads(scheduled: Callable[[Collection[Node]], Routine]) -> Routine:
    """`scheduled` gives a routine in which the given values get their variables where they are first needed.

    A scheduler can find late that a value needs a variable, after an earlier statement has used it without one.
    """
    routine = scheduled(())
    if early := _Walk(routine).early:
        routine = scheduled(early)
        if early := _Walk(routine).early:
            names = ", ".join(sorted(routine.names[node] for node in early))
            raise AssertionError(f"the routine {routine.program.name} would read {names} without a value")
    return routine
