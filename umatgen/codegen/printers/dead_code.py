"""Take out of a source file what its materials do not need, so that a template is written once for all of them.

What goes: routines that nothing calls, arguments that a routine of the file's own ignores, variables that nothing
reads with their assignments, tests of a flag that is always set, and blocks that are left empty. The text has one
statement a line.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from functools import cache

from umatgen.codegen.printers.syntax import Fortran, Syntax, closing_bracket, items


@dataclass
class RoutineText:
    """A routine's lines, from its header to its end, and all the lines between it and the routine before."""

    before: list[str]
    header: re.Match[str]
    body: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.header["name"] or ""

    @property
    def lines(self) -> list[str]:
        return [*self.before, self.header.string, *self.body]

    @property
    def comment_start(self) -> int:
        """Where among the lines before it its own description starts."""
        start = len(self.before)
        while start and self.before[start - 1].startswith(("!", "//")):
            start -= 1
        return start


def procedures(lines: list[str], syntax: Syntax) -> tuple[list[RoutineText], list[str]]:
    """The routines, and the lines after the last."""
    found, outside, inside = list[RoutineText](), list[str](), False
    for line in lines:
        if inside:
            found[-1].body.append(line)
            inside = not syntax.end.match(line)
        elif header := syntax.header.fullmatch(line):
            found.append(RoutineText(outside, header))
            outside, inside = [], True
        else:
            outside.append(line)
    return found, outside


class _Pruner:
    def __init__(self, lines: list[str], syntax: Syntax) -> None:
        self.syntax, self.reads = syntax, cache(syntax.reads)
        self.declared, self.target = cache(syntax.declared), cache(syntax.target)
        self.procedures, self.after = procedures(lines, syntax)
        self.names = {syntax.key(procedure.name) for procedure in self.procedures}

    def run(self) -> list[str]:
        waiting = list(self.procedures)
        while waiting:
            procedure = waiting.pop()
            self._drop_settled_tests(procedure)
            while self._drop_variables(procedure) or self._drop_empty_block(procedure):
                pass
            waiting += self._drop_arguments(procedure)
        while self._drop_routine():
            pass
        for procedure in self.procedures:
            if ignored := self._ignored(procedure):
                self.syntax.mark_unused(procedure.body, ignored)
        return [*(line for procedure in self.procedures for line in procedure.lines), *self.after]

    def _read(self, procedure: RoutineText) -> set[str]:
        return set().union(*map(self.reads, procedure.body))

    def _arguments(self, procedure: RoutineText) -> list[str]:
        return [self.syntax.item_name(item) for item in items(procedure.header["arguments"])]

    def _ignored(self, procedure: RoutineText) -> list[str]:
        used = self._read(procedure) | {self.target(line) for line in procedure.body}
        return [name for name in self._arguments(procedure) if name and self.syntax.key(name) not in used]

    def _drop_variables(self, procedure: RoutineText) -> bool:
        local = {name for line in procedure.body for name in self.declared(line)}
        dead = local - self._read(procedure) - self.syntax.words(procedure.header.string)
        for line in procedure.body if dead else ():
            if self.syntax.writes_elsewhere(line, procedure.body) or not self.names.isdisjoint(self.reads(line)):
                dead -= {self.target(line), *(name for name in self.declared(line) if "=" in line)}
        if dead:
            self._undeclare(procedure, dead)
            procedure.body = [line for line in procedure.body if self.target(line) not in dead]
        return bool(dead)

    def _undeclare(self, procedure: RoutineText, names: Collection[str]) -> None:
        def kept(line: str) -> list[str]:
            return [line] if self.declared(line).isdisjoint(names) else self.syntax.without(line, names)

        procedure.body = [new for line in procedure.body for new in kept(line)]

    def _drop_empty_block(self, procedure: RoutineText) -> bool:
        text, count = self.syntax.empty_block.subn("", "\n".join(procedure.body))
        procedure.body = text.split("\n")
        return count > 0

    def _uses(self, line: str, routine: str) -> bool:
        return routine in line and self.syntax.key(routine) in self.reads(line)

    def _users(self, name: str) -> list[RoutineText]:
        return [each for each in self.procedures if any(self._uses(line, name) for line in each.body)]

    def _mentions(self, name: str) -> Iterator[str]:
        """What follows the name, wherever it is used."""
        lines = [*self.after, *(line for each in self.procedures for line in (*each.before, *each.body))]
        for line in lines:
            if self._uses(line, name):
                yield from re.findall(rf"\b{name}\b(.?)", line)

    def _is_only_called(self, procedure: RoutineText) -> bool:
        """Whether all its calls are in sight, which they are not if it is handed to another routine."""
        return self.syntax.is_internal(procedure.header) and set(self._mentions(procedure.name)) <= {"("}

    def _drop_settled_tests(self, procedure: RoutineText) -> None:
        """A block that asks for a flag stays without its test, if every call sets that flag."""
        if not self._is_only_called(procedure):
            return
        lines = [line for each in self._users(procedure.name) for line in each.body if procedure.name in line]
        calls = [items(line[place]) for line in lines for place in _argument_lists(line, procedure.name)]
        for name, *given in zip(self._arguments(procedure), *calls, strict=True):
            if set(given) <= {"1", "1_4"}:
                block = self.syntax.flagged_block.format(name)
                text = re.sub(block, lambda found: re.sub(r"(?m)^  ", "", found[1]), "\n".join(procedure.body))
                procedure.body = text.split("\n")

    def _drop_arguments(self, procedure: RoutineText) -> list[RoutineText]:
        """Returns its callers."""
        name, ignored = procedure.name, self._ignored(procedure)
        if not ignored or not self._is_only_called(procedure):
            return []
        kept = [each not in ignored for each in self._arguments(procedure)]
        header = self.syntax.header.fullmatch(_with_arguments(procedure.header.string, name, kept))
        assert header is not None
        described = re.compile(rf"(!|//)   ({'|'.join(ignored)}): ")
        procedure.header, procedure.before = header, [line for line in procedure.before if not described.match(line)]
        self._undeclare(procedure, set(map(self.syntax.key, ignored)))
        callers = self._users(name)
        for caller in callers:
            caller.body = [_with_arguments(line, name, kept) if name in line else line for line in caller.body]
        return [*callers, procedure]

    def _drop_routine(self) -> bool:
        for place, procedure in enumerate(self.procedures):
            if self.syntax.is_internal(procedure.header) and not list(self._mentions(procedure.name)):
                del self.procedures[place]
                following = self.procedures[place].before if place < len(self.procedures) else self.after
                others = procedure.before[: procedure.comment_start]
                following[:0] = others[:-1] if others[-1:] == [""] else others
                return True
        return False


def _argument_lists(line: str, name: str) -> list[slice]:
    """Where they are, in each call of that routine."""
    return [slice(call.end(), closing_bracket(line, call.end() - 1)) for call in re.finditer(rf"\b{name}\(", line)]


def _with_arguments(line: str, name: str, kept: list[bool]) -> str:
    """The line, with only some of the arguments in each call of that routine."""
    for place in reversed(_argument_lists(line, name)):
        arguments = [item for item, keep in zip(items(line[place]), kept, strict=True) if keep]
        line = line[: place.start] + ", ".join(arguments) + line[place.stop :]
    return line


def pruned(lines: list[str], syntax: Syntax) -> list[str]:
    return _Pruner(lines, syntax).run()


def with_constants(lines: list[str], syntax: Syntax) -> list[str]:
    """Of the constants that are declared outside any routine, keep those that are used.

    Without a module, Fortran has no place for them there, so each routine gets those that it uses.
    """
    found, after = procedures(lines, syntax)
    outside = [*(line for procedure in found for line in procedure.before), *after]
    declarations = [line for line in outside if syntax.constants.match(line)]

    def needed(users: list[str], own: Callable[[str], Collection[str]] = lambda _: ()) -> dict[str, list[str]]:
        used, kept = set().union(*map(syntax.reads, users)).difference(*map(own, users)), {}
        for line in reversed(declarations):  # one may be made of those before it
            for name, needs in reversed(syntax.definitions(line).items()):
                used |= needs if name in used else set()
            kept[line] = syntax.without(line, syntax.declared(line) - used)
        return kept

    if not isinstance(syntax, Fortran):
        kept = needed([line for line in lines if line not in declarations])
        return [new for line in lines for new in kept.get(line, [line])]
    for procedure in found:
        procedure.before = [line for line in procedure.before if line not in declarations]
        syntax.declare(
            procedure.body, [new for each in reversed(needed(procedure.body, syntax.declared).values()) for new in each]
        )
    return [*(line for procedure in found for line in procedure.lines), *after]
