"""Fortran that reads the same as fixed form and as free form."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable, Iterator
from itertools import groupby

from umatgen.codegen.graph.nodes import Node
from umatgen.codegen.graph.program import Method, Require
from umatgen.codegen.interface.signature import Argument
from umatgen.codegen.printers.printer import Copy, Printer, status_name
from umatgen.codegen.printers.statements import Loop, Statement, matrix_order

_LONGEST_LIST = 24  # values, so that no statement has too many continuation lines
_PIECE = re.compile(r"(?:'[^']*'|[^ ,*'])*(?:\*\*|[ ,*])? *")  # a line may break after each
_ITEM = re.compile(r"(?:\([^()]*\)|[^,[])*[,[]? *")  # and in a declaration, after each of these


class FortranPrinter(Printer):
    """Every kind is explicit, since some solvers promote the default ones by compiler flag."""

    end, integer, unequal, unroll = "", "{}_4", "/=", "!GCC$ unroll {}"
    loop, close_loop = "do p = 1, {}", "end do"
    branch, otherwise, close_branch = "if ({}) then", "else", "end if"

    def number(self, value: float) -> str:
        return f"{value!r}_8"

    def element(self, argument: Argument, index: int | None) -> str:
        subscripts = ["p"] if self.in_block(argument) else []
        if index is not None and (argument.name, index) in self.places:
            subscripts.append(self.places[argument.name, index])
        elif index is not None:
            order = matrix_order(argument)
            subscripts += [str(index % order + 1), str(index // order + 1)] if order else [str(index + 1)]
        return f"{argument.name}({','.join(subscripts)})" if subscripts else argument.name

    def subscript(self, name: str, index: int, moving: bool) -> str:
        if not moving:
            return f"{name}({index + 1})"
        return f"{name}(p+{index})" if index else f"{name}(p)"

    def array(self, name: str, size: int | str) -> str:
        return f"{name}({size})"

    def function(self, name: str, arguments: list[str]) -> str:
        if name == "pow":
            return f"({arguments[0]}**{arguments[1]})"
        return f"{'sign' if name == 'copysign' else name}({', '.join(arguments)})"

    def require(self, conditions: list[str], status: str) -> list[str]:
        return [f"if (.not. ({' .and. '.join(conditions)})) then", f"  status = {status}", "  return", "end if"]

    def select(self, condition: str, first: Node, second: Node) -> str:
        return f"merge({self.value(first)}, {self.value(second)}, {condition})"

    def copies(self, run: list[Copy]) -> Iterable[str]:
        """A subroutine's inputs, and neighbours in a column of a matrix, get their values in one statement.

        Others do so only if the values are one: a compiler gathers a list in a temporary, which takes time.
        """
        array = run[0].array
        rows = matrix_order(array) if isinstance(array, Argument) else _LONGEST_LIST * (array == "passed")

        def part(place: int, copy: Copy) -> tuple[int, object]:
            return copy.index - place, copy.index // rows if rows else copy.value

        for _, group in groupby(enumerate(run), lambda each: part(*each)):
            copies = [copy for _, copy in group]
            target, values = self.target(copies[0]), [self.value(copy.value) for copy in copies]
            if len(copies) > 1:
                first = re.split(r"[(,)]", target)[1]
                target = target.replace(f"({first}", f"({first}:{int(first) + len(copies) - 1}")
            yield f"{target} = {values[0] if len(set(values)) == 1 else '[' + ', '.join(values) + ']'}"

    def _statement(self, statement: Statement) -> Iterator[str]:
        """A block's checks return after their loop. gfortran takes what follows many returns inside loops for code
        that seldom runs, and does not vectorise it."""
        match statement:
            case Loop(_, [Require() as check]):
                yield self.loop.format("LANES")
                yield f"  if (.not. ({self._requirement(check)})) status = {status_name(check.status)}"
                yield from (self.close_loop, "if (status /= 0) return")
            case _:
                yield from super()._statement(statement)

    def comment(self, text: str) -> str:
        return f"! {text}"

    def vector_call(self, function: str, argument: str, result: str) -> str:
        return f"call umatgen_{function}({argument}, {result})"

    def call(self, routine: str, arguments: list[str]) -> list[str]:
        return [f"call {routine}({', '.join(arguments)}, status)", "if (status /= 0) return"]

    def _declaration(self, argument: Argument) -> tuple[str, str]:
        extents = ["LANES"] if self.in_block(argument) else []
        if order := matrix_order(argument):
            extents += [str(order)] * 2
        elif argument.size is not None:
            extents.append(str(argument.size or "*"))
        shape = f"({','.join(extents)})" if extents else ""
        kind = "integer(4)" if argument.integer else "real(8)"
        return f"{kind}, intent({'in' if argument.intent == 'in' else 'inout'})", f"{argument.name}{shape}"

    def text(self) -> str:
        body = self.block(self.routine.body)
        by_type: dict[str, list[str]] = {}
        for kind, name in map(self._declaration, self.arguments.values()):
            by_type.setdefault(kind, []).append(name)
        head = ["implicit none", *(f"{kind} :: {', '.join(names)}" for kind, names in by_type.items())]
        head.append("integer(4), intent(out) :: status")
        if any(line.endswith(self.close_loop) for line in body):
            head.append("integer(4) :: p")
        head += self.numbers("real(8), parameter :: {}")
        head += [f"real(8), parameter :: {name}({len(v)}) = [{', '.join(v)}]" for name, v in self.tables.items()]
        head += [f"real(8) :: {line.rstrip(',')}" for line in textwrap.wrap(self.variables, 54, break_long_words=False)]
        passed = [each.program.name for each in self.routine.subroutines if each.method is not Method.CALL]
        head += [f"external :: {self.prefix}_{name}" for name in dict.fromkeys(passed)]
        head.append("status = 0")
        lines = [
            *self.description,
            f"recursive subroutine {self.name}({', '.join(each.name for each in self.arguments.values())}, status)",
            *(f"  {line}" for line in head),
            *body,
            f"end subroutine {self.name}",
        ]
        return "\n".join(lines)


def string(text: str) -> str:
    """A character constant in pieces that fit on a line."""
    pieces = textwrap.wrap(text, 48, drop_whitespace=False, break_on_hyphens=False)
    return " // ".join("'" + piece.replace("'", "''") + "'" for piece in pieces)


def _laid_out(line: str) -> Iterator[str]:
    code = line.strip()
    indent = " " * min(len(line) - len(line.lstrip()), 12)
    if code.startswith("! "):
        hanging = "! " + " " * (len(code[2:]) - len(code[2:].lstrip()))
        yield from textwrap.wrap(code, 72, subsequent_indent=hanging, break_on_hyphens=False)
    elif not code or code.startswith("!"):
        yield code
    else:
        current = " " * 6 + indent
        for piece in (_ITEM if " :: " in code else _PIECE).findall(code):
            if len(current + piece.rstrip()) > 72:
                yield current.rstrip().ljust(72) + "&"
                current = "     &" + indent + "  "
            current += piece
        yield current


def lay_out(source: str) -> str:
    """Code in columns 7 to 72. A line continues with & in its column 73 and in the next line's column 6.

    In the source each statement is one line of any length, and each comment is a line that starts with "! ".
    """
    return "".join(f"{part}\n" for line in source.splitlines() for part in _laid_out(line))
