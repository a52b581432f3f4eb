"""From a filled template to a finished source file: only what is needed, laid out, and with a table of contents."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Callable, Iterator
from itertools import accumulate, pairwise

from umatgen.codegen.interface.status import Status
from umatgen.codegen.printers.dead_code import RoutineText, procedures, pruned, with_constants
from umatgen.codegen.printers.printer import status_name
from umatgen.codegen.printers.syntax import Syntax

CONTENTS, STATUSES = "<contents>", "<statuses>"
"""A template has each in a comment line of its own, where that table is to go."""
_TESTED = re.compile(r"status (?:==|<=|>) STATUS_\w+")
_MESSAGE = re.compile(r" *if \(status == (STATUS_\w+)\) ")
_LONG_SECTION = 12  # lines
_TITLE_WIDTH = 62  # what a line of fixed form leaves beside a number


def _statuses(lines: list[str], syntax: Syntax) -> list[Status]:
    """Those that some statement gives, and not only tests for."""
    statements = [line for line in lines if "STATUS_" in line and not syntax.constants.match(line)]
    given = set(re.findall(r"\bSTATUS_\w+", _TESTED.sub("", "\n".join(statements))))
    return [status for status in Status if status_name(status) in given]


def _with_statuses(lines: list[str], syntax: Syntax) -> Iterator[str]:
    """With their table, and without the messages of the others."""
    statuses = _statuses(lines, syntax)
    names = set(map(status_name, statuses))
    for line in lines:
        if line == f"{syntax.comment} {STATUSES}":
            yield from (f"{syntax.comment}   {status:3d}  {status_name(status)}: {status.cause}" for status in statuses)
        elif not (message := _MESSAGE.match(line)) or message[1] in names:
            yield line


def _title(start: str, comment: str) -> str:
    """With the first clause of the comment, as far as a line has room."""
    clause = re.split(r"[.:;](?: |$)", comment.lstrip("!/ "), maxsplit=1)[0]
    return textwrap.wrap(start + clause, _TITLE_WIDTH, max_lines=1, placeholder=" ...")[0]


def _entries(procedure: RoutineText, first: int, syntax: Syntax) -> Iterator[tuple[int, str]]:
    """The place and the title of a routine whose lines start at `first`, and of the long sections of a point's step."""
    name, description = procedure.name or "the entry point", procedure.before[procedure.comment_start :]
    first += len(procedure.before)
    yield first, _title(f"{name}: ", description[0]) if description else name
    if re.fullmatch(r"umatgen\d+_point", name):
        headings = [
            place
            for place, (line, following) in enumerate(pairwise(procedure.body))
            if line.lstrip().startswith(f"{syntax.comment} ") and not syntax.declared(following)
        ]
        for start, end in pairwise([*headings, len(procedure.body)]):
            if end - start >= _LONG_SECTION:
                yield first + 1 + start, _title("  ", procedure.body[start])


def _with_contents(lines: list[str], syntax: Syntax, lay_out: Callable[[str], str]) -> str:
    found = procedures(lines, syntax)[0]
    starts = accumulate((len(procedure.lines) for procedure in found), initial=0)
    entries = [entry for each, start in zip(found, starts, strict=False) for entry in _entries(each, start, syntax)]
    texts = [lay_out(f"{line}\n") for line in lines]
    table = lines.index(f"{syntax.comment} {CONTENTS}")
    texts[table] = "\n" * len(entries)
    numbers = list(accumulate((text.count("\n") for text in texts), initial=1))
    texts[table] = "".join(f"{syntax.comment} {numbers[place]:6d}  {title}\n" for place, title in entries)
    return "".join(texts)


def finished(text: str, syntax: Syntax, lay_out: Callable[[str], str]) -> str:
    """A text without a table of contents is not a whole source, and is only laid out."""
    if f"\n{syntax.comment} {CONTENTS}\n" not in text:
        return lay_out(text)
    lines = list(_with_statuses(pruned(text.splitlines(), syntax), syntax))
    return _with_contents(with_constants(lines, syntax), syntax, lay_out)
