"""What printing a routine has in common in Fortran and C."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby

from umatgen.codegen.graph.nodes import Node, Op
from umatgen.codegen.graph.program import Heading, Method, Require, Store
from umatgen.codegen.interface.signature import Argument
from umatgen.codegen.interface.status import Status
from umatgen.codegen.printers.statements import (
    NAMED_NUMBERS,
    Define,
    Fill,
    If,
    Invoke,
    Loop,
    Routine,
    Statement,
    VectorCall,
)

_OPERATORS = {Op.ADD: (" + ", 1), Op.SUBTRACT: (" - ", 1), Op.MULTIPLY: ("*", 2), Op.DIVIDE: ("/", 2)}
_SIGN, _ATOM = 0, 3  # the weakest and the strongest binding
_UNROLLED = 10  # the shortest loop that gains from unrolling, which is by two: more was a tenth slower on AMD Zen 4
_SHORT = 6  # such a loop is three vector operations, and unrolled its values stay in registers
_SMALL_ROUTINE = 1500  # operations. In a larger one, more code costs more in the processor's cache than that gains
_CHECKS_AT_ONCE = 12
_LARGEST_DENOMINATOR = 10**9  # an integer in both languages


def status_name(status: Status) -> str:
    return f"STATUS_{status.name}"


@dataclass(frozen=True)
class Copy:
    """A value that exists already goes into an element of an array: an argument, or a variable of that name."""

    array: Argument | str
    index: int
    value: Node


class Printer(ABC):
    """`end` closes a statement; `loop`, `branch` and `otherwise` open a block, which `close_*` closes.

    `places` are the names of the constants that stand for the places of some state variables.
    """

    end: str
    integer: str
    unroll: str
    loop: str
    branch: str
    otherwise: str
    close_loop: str
    close_branch: str
    unequal: str

    def __init__(self, routine: Routine, prefix: str, places: Mapping[int, str]) -> None:
        self.routine, self.prefix, self.name = routine, prefix, f"{prefix}_{routine.program.name}"
        self.arguments = {each.name: each for each in routine.program.arguments}
        self.homes = {routine.names[node]: store for node, store in routine.homes.items()}
        self.places = {("state", place): name for place, name in places.items()}

    @abstractmethod
    def text(self) -> str: ...

    @abstractmethod
    def number(self, value: float) -> str: ...

    @abstractmethod
    def element(self, argument: Argument, index: int | None) -> str: ...

    @abstractmethod
    def subscript(self, name: str, index: int, moving: bool) -> str:
        """The element `index` of an array, counted from 0, and if `moving` from the loop's counter."""

    @abstractmethod
    def array(self, name: str, size: int | str) -> str: ...

    @abstractmethod
    def function(self, name: str, arguments: list[str]) -> str: ...

    @abstractmethod
    def require(self, conditions: list[str], status: str) -> list[str]: ...

    @abstractmethod
    def select(self, condition: str, first: Node, second: Node) -> str: ...

    @abstractmethod
    def copies(self, run: list[Copy]) -> Iterable[str]:
        """Copies into one array."""

    @abstractmethod
    def comment(self, text: str) -> str: ...

    @abstractmethod
    def vector_call(self, function: str, argument: str, result: str) -> str: ...

    @abstractmethod
    def call(self, routine: str, arguments: list[str]) -> list[str]:
        """Call a routine of the file's own, and return its status if that is not 0."""

    def in_block(self, argument: Argument) -> bool:
        return bool(self.routine.lanes) and not argument.shared

    def target(self, copy: Copy) -> str:
        if isinstance(copy.array, str):
            return self.subscript(copy.array, copy.index, False)
        return self.element(copy.array, copy.index)

    @property
    def tables(self) -> dict[str, list[str]]:
        """The arrays of constants."""
        arrays = {name: node.args for node, name in self.routine.names.items() if node.op is Op.ARRAY}
        constant = {name: values for name, values in arrays.items() if all(value.is_constant for value in values)}
        return {name: [f"{value.data:.17g}" for value in values] for name, values in constant.items()}

    def numbers(self, declaration: str) -> Iterator[str]:
        """The named numbers, under their meanings. `declaration` has a gap for those that share one."""
        by_meaning: dict[str, list[str]] = {}
        for number in self.routine.numbers:
            by_meaning.setdefault(number.meaning, []).append(f"{number.name} = {self.number(number.value)}")
        for meaning, values in by_meaning.items():
            yield from (self.comment(meaning), declaration.format(", ".join(values)))

    @property
    def variables(self) -> str:
        def declared(node: Node, name: str) -> str:
            if node in self.routine.arrays:
                return self.array(name, "LANES")
            if node.op is Op.ARRAY:
                return self.array(name, len(node.args))
            if node.op is Op.RESULT:
                return self.array(name, node.args[0].data)
            if node.op is Op.INVOKE:
                return self.array(name, node.data.size)
            return name

        others = {*self.tables, *self.homes}
        variables = [declared(node, name) for node, name in self.routine.names.items() if name not in others]
        if sizes := [len(node.args) - 1 for node in self.routine.names if node.op is Op.INVOKE]:
            variables.append(self.array("passed", max(sizes)))
        return ", ".join(dict.fromkeys(variables))

    def value(self, node: Node, strength: int = _SIGN) -> str:
        """A node as an operand, in brackets if it binds less tightly than `strength`."""
        if node in self.routine.aliases:
            return self.value(self.routine.aliases[node], strength)
        if name := self.routine.names.get(node):
            if home := self.homes.get(name):
                return self.element(self.arguments[home.name], home.index)
            return self.subscript(name, 0, True) if node in self.routine.arrays else name
        text, own = self._formula(node)
        return f"({text})" if own < strength else text

    def _operand(self, node: Node, strength: int = _SIGN) -> str:
        """Beside a real number, a whole one needs neither point nor kind."""
        if node.is_constant and node.data.is_integer() and abs(node.data) < 1e6 and (node.data >= 0 or not strength):
            return str(int(node.data))
        return self.value(node, strength)

    def _constant(self, value: float) -> tuple[str, int]:
        """A coefficient of a series is known by its fraction, which a compiler turns into the same number."""
        if value in NAMED_NUMBERS:
            return NAMED_NUMBERS[value], _ATOM
        fraction = Fraction(value).limit_denominator(_LARGEST_DENOMINATOR)
        if float(fraction) == value and len(str(fraction)) + 5 < len(repr(value)):
            return f"{self.number(float(fraction.numerator))}/{fraction.denominator}", _OPERATORS[Op.DIVIDE][1]
        return self.number(value), _ATOM

    def _formula(self, node: Node) -> tuple[str, int]:
        match node.op:
            case Op.CONSTANT:
                text, strength = self._constant(abs(node.data))
                return (f"-{text}", _SIGN) if node.data < 0 else (text, strength)
            case Op.NUMBER:
                return node.data.name, _ATOM
            case Op.INPUT:
                return self.element(self.arguments[node.data[0]], node.data[1]), _ATOM
            case Op.ELEMENT | Op.PICK:
                array = self.routine.names.get(node.args[0], node.args[0].data)
                return self.subscript(array, node.data, node.op is Op.ELEMENT), _ATOM
            case Op.VARIABLE:
                return self.value(node.args[0]), _SIGN
            case Op.NEGATE:
                return f"-{self.value(node.args[0], 2)}", _SIGN
            case Op.CALL:
                strength = _ATOM if node.data == "pow" else _SIGN
                return self.function(node.data, [self.value(argument, strength) for argument in node.args]), _ATOM
        symbol, strength = _OPERATORS[node.op]
        left, right = node.args
        operand = self.value if left.is_constant and right.is_constant else self._operand
        return f"{operand(left, strength)}{symbol}{operand(right, strength + 1)}", strength

    def _condition(self, test: Node | str) -> str:
        if isinstance(test, str):
            return f"{test} {self.unequal} 0"
        if test.op is Op.SUBTRACT and test not in self.routine.names:
            return f"{self._operand(test.args[0])} < {self._operand(test.args[1])}"
        return f"{self.value(test)} < 0"

    @property
    def description(self) -> list[str]:
        """What the routine does and what its arguments mean, as comments."""
        meanings = [f"  {argument.name}: {argument.meaning}" for argument in self.arguments.values()]
        return [self.comment(line) for line in (self.routine.program.summary, *meanings)]

    def block(self, statements: Iterable[Statement]) -> list[str]:
        lines = list[str]()
        for kind, run in groupby(statements, self._kind):
            if isinstance(kind, Status):
                conditions = [self._requirement(check) for check in run if isinstance(check, Require)]
                for first in range(0, len(conditions), _CHECKS_AT_ONCE):
                    lines += self.require(conditions[first : first + _CHECKS_AT_ONCE], status_name(kind))
            elif kind is not None:
                lines += self.copies([copy for copy in map(self._as_copy, run) if copy])
            else:
                lines += (line for statement in run for line in self._statement(statement))
        return [f"  {line}" for line in lines]

    def _kind(self, statement: Statement) -> Status | Argument | str | None:
        """Neighbours of one kind are printed together: checks with one status, and copies into one array."""
        if isinstance(statement, Require):
            return statement.status
        copy = self._as_copy(statement)
        return copy.array if copy else None

    def _as_copy(self, statement: Statement) -> Copy | None:
        match statement:
            case Store(name, int(index), node) if not node.in_loop and not self.routine.lanes:
                copy = Copy(self.arguments[name], index, node)
            case Fill(array, value, int(index)) if not self._defines(statement):
                copy = Copy(self.routine.names[array], index, value)
            case _:
                return None
        return copy if self._exists(copy.value) else None

    def _exists(self, node: Node) -> bool:
        """Whether it takes no arithmetic."""
        if node in self.routine.aliases:
            return self._exists(self.routine.aliases[node])
        return node in self.routine.names or node.op in (Op.CONSTANT, Op.NUMBER, Op.INPUT, Op.PICK)

    def _is_cheap(self, node: Node) -> bool:
        """Whether it takes at most a sum or a product, which may as well be computed in vain."""
        is_plain = node.op in (Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.NEGATE) and node not in self.routine.aliases
        return self._exists(node) or (is_plain and all(map(self._exists, node.args)))

    def _defines(self, fill: Fill) -> bool:
        alias = self.routine.aliases.get(fill.value)
        return alias is not None and alias.op is Op.PICK and alias.args[0] is fill.array and alias.data == fill.index

    def _invocation(self, node: Node) -> Iterator[str]:
        subroutine = node.data
        yield from self.copies([Copy("passed", place, value) for place, value in enumerate(node.args[1:])])
        name, arguments = f"{self.prefix}_{subroutine.program.name}", ["props", "passed", self.routine.names[node]]
        if subroutine.method is Method.CALL:
            yield from self.call(name, arguments)
            return
        if subroutine.method is not Method.ROOT:
            values = sum(variable is None for _, variable in subroutine.results)
            arguments = [self.integer.format(values), self.integer.format(subroutine.size), *arguments]
        yield from self.call(f"{self.prefix}_{subroutine.method.value}", [name, *arguments])

    def _requirement(self, check: Require) -> str:
        return f"{self.value(check.node)} {check.relation} {self._operand(check.node.graph.lift(check.limit))}"

    def _statement(self, statement: Statement) -> Iterator[str]:
        match statement:
            case Heading(title):
                yield self.comment(title)
            case Define(node, value):
                target, text = self.value(node), self._operand(value) if value else self._formula(node)[0]
                if target != text:  # a value may have been given the variable at once
                    yield f"{target} = {text}{self.end}"
            case Fill(array, value, index):
                target = self.subscript(self.routine.names[array], index or 0, index is None)
                text = self._formula(value)[0] if self._defines(statement) else self.value(value)
                yield f"{target} = {text}{self.end}"
            case Store(name, index, node) if node.in_loop:
                yield f"{self.subscript(name, index or 0, True)} = {self.value(node)}{self.end}"
            case Store(name, index, node):
                yield f"{self.element(self.arguments[name], index)} = {self.value(node)}{self.end}"
            case Invoke(node):
                yield from self._invocation(node)
            case VectorCall(node):
                yield self.vector_call(node.data, self.routine.names[node.args[0]], self.routine.names[node])
            case Loop(size, body):
                if size == _SHORT and len(body) == 1 and self.routine.operations < _SMALL_ROUTINE:
                    yield self.unroll.format(size // 2)
                elif not self.routine.lanes and size >= _UNROLLED:
                    yield self.unroll.format(2)
                yield from (
                    self.loop.format("LANES" if self.routine.lanes else size),
                    *self.block(body),
                    self.close_loop,
                )
            case If(test, [Define(node, Node() as a)], [Define(_, Node() as b)]) if self._is_cheap(
                a
            ) and self._is_cheap(b):
                yield f"{self.value(node)} = {self.select(self._condition(test), a, b)}{self.end}"
            case If(test, body, otherwise):
                yield from (self.branch.format(self._condition(test)), *self.block(body))
                if otherwise:
                    yield from (self.otherwise, *self.block(otherwise))
                yield self.close_branch
