"""C99 that is also C++."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable, Iterator

from umatgen.codegen.graph.nodes import Node
from umatgen.codegen.interface.signature import Argument
from umatgen.codegen.printers.printer import Copy, Printer
from umatgen.codegen.printers.statements import matrix_order

WIDTH = 100
_PIECE = re.compile(r'(?:"[^"]*"|[^ "])* *')


class CPrinter(Printer):
    """A routine returns its status."""

    end, integer, unequal, unroll = ";", "{}", "!=", "#pragma GCC unroll {}"
    loop, close_loop = "for (int p = 0; p < {}; p++) {{", "}"
    branch, otherwise, close_branch = "if ({}) {{", "} else {", "}"

    def number(self, value: float) -> str:
        return repr(value)

    def element(self, argument: Argument, index: int | None) -> str:
        column, row = divmod(index or 0, 3)
        place = f"AT{row + 1}{column + 1}" if matrix_order(argument) == 3 else index or 0
        place = self.places.get((argument.name, index or 0), place)
        if self.in_block(argument):
            return f"{argument.name}[{place}*LANES + p]" if place else f"{argument.name}[p]"
        return argument.name if self._by_value(argument) else f"{argument.name}[{place}]"

    def _by_value(self, argument: Argument) -> bool:
        return argument.size is None and argument.intent == "in" and not self.in_block(argument)

    def subscript(self, name: str, index: int, moving: bool) -> str:
        if not moving:
            return f"{name}[{index}]"
        return f"{name}[p + {index}]" if index else f"{name}[p]"

    def array(self, name: str, size: int | str) -> str:
        return f"{name}[{size}]"

    def function(self, name: str, arguments: list[str]) -> str:
        return f"{'fabs' if name == 'abs' else name}({', '.join(arguments)})"

    def require(self, conditions: list[str], status: str) -> list[str]:
        return [f"if (!({' && '.join(conditions)})) return {status};"]

    def select(self, condition: str, first: Node, second: Node) -> str:
        return f"{condition} ? {self.value(first)} : {self.value(second)}"

    def copies(self, run: list[Copy]) -> Iterable[str]:
        yield ", ".join(f"{self.target(copy)} = {self.value(copy.value)}" for copy in run) + ";"

    def comment(self, text: str) -> str:
        return f"// {text}"

    def vector_call(self, function: str, argument: str, result: str) -> str:
        return f"umatgen_{function}({argument}, {result});"

    def call(self, routine: str, arguments: list[str]) -> list[str]:
        return [f"status = {routine}({', '.join(arguments)});", "if (status) return status;"]

    def _declaration(self, argument: Argument) -> str:
        if self._by_value(argument):
            return f"{'int' if argument.integer else 'double'} {argument.name}"
        return f"{'const double' if argument.intent == 'in' else 'double'} *__restrict {argument.name}"

    def text(self) -> str:
        lines = [
            *self.description,
            f"static int {self.name}({', '.join(map(self._declaration, self.arguments.values()))}) {{",
            *(f"  {line}" for line in self.numbers("const double {};")),
            *(f"  static const double {name}[] = {{{', '.join(v)}}};" for name, v in self.tables.items()),
            *(f"  double {line.rstrip(',')};" for line in textwrap.wrap(self.variables, WIDTH - 10)),
            *(["  int status;"] if self.routine.subroutines else []),
            *self.block(self.routine.body),
            "  return 0;",
            "}",
        ]
        return "\n".join(lines)


def string(text: str) -> str:
    """A string constant, of the project's own text, in pieces that fit on a line."""
    return " ".join(f'"{piece}"' for piece in textwrap.wrap(text, 60, drop_whitespace=False))


def _laid_out(line: str) -> Iterator[str]:
    code = line.strip()
    indent = line[: len(line) - len(line.lstrip())] if code else ""
    if code.startswith("// "):
        hanging = indent + "// " + " " * (len(code[3:]) - len(code[3:].lstrip()))
        yield from textwrap.wrap(line, WIDTH, subsequent_indent=hanging, break_on_hyphens=False)
    elif code.startswith(("#", "//")):
        yield line.rstrip()
    else:
        current = indent
        for piece in _PIECE.findall(code):
            if len(current + piece.rstrip()) > WIDTH and current.strip():
                yield current.rstrip()
                current = indent + "    "
            current += piece
        yield current


def lay_out(source: str) -> str:
    """Wrap long lines. In the source each comment is a line that starts with "// "."""
    return "".join(f"{part}\n" for line in source.splitlines() for part in _laid_out(line))
