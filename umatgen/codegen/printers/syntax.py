"""As much of Fortran and C as it takes to see what a generated line declares, assigns and reads."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Collection

_BRACKETS = re.compile(r"""'[^']*'|"[^"]*"|[][(){},]""")
_WORD = re.compile(r"\b[A-Za-z_]\w*")
_UNUSED = "The caller fixes the arguments. This line does nothing but tell the compiler which are not needed."


def items(text: str) -> list[str]:
    """The parts between the commas that are in no bracket."""
    depth, cuts = 0, [-1]
    for mark in _BRACKETS.finditer(text):
        depth += (mark[0] in "([{") - (mark[0] in ")]}")
        if mark[0] == "," and not depth:
            cuts.append(mark.start())
    return [text[start + 1 : end].strip() for start, end in zip(cuts, [*cuts[1:], len(text)], strict=True)]


def closing_bracket(text: str, opening: int) -> int:
    depth = 0
    for mark in _BRACKETS.finditer(text, opening):
        depth += (mark[0] in "([{") - (mark[0] in ")]}")
        if not depth:
            return mark.start()
    raise AssertionError(f"a bracket is not closed in: {text}")


class Syntax(ABC):
    """A `declaration` has the groups start, items and end. `guard` is what may stand before a statement on its line."""

    comment: str
    header: re.Pattern[str]
    end: re.Pattern[str]
    declaration: re.Pattern[str]
    constants: re.Pattern[str]
    guard: re.Pattern[str]
    empty_block: re.Pattern[str]
    flagged_block: str  # a pattern with a gap for the flag, and the body as its group
    not_code: re.Pattern[str]

    @abstractmethod
    def key(self, name: str) -> str:
        """The same for all spellings of one name."""

    @abstractmethod
    def item_name(self, item: str) -> str:
        """The name that a parameter, or one item of a declaration, declares."""

    @abstractmethod
    def is_internal(self, header: re.Match[str]) -> bool:
        """Whether only this file calls the routine."""

    @abstractmethod
    def mark_unused(self, body: list[str], names: list[str]) -> None: ...

    def writes_elsewhere(self, line: str, body: list[str]) -> bool:
        """Whether it assigns through a pointer."""
        return False

    def words(self, text: str) -> set[str]:
        return set(_WORD.findall(self.key(self.not_code.sub(" ", text))))

    def definitions(self, line: str) -> dict[str, set[str]]:
        """Each name that it declares, with the names in its type, extents and value."""
        if not (found := self.declaration.fullmatch(line)):
            return {}
        parts = {self.key(self.item_name(item)): item for item in items(found["items"])}
        return {name: self.words(f"{found['start']} {item}") - {name} for name, item in parts.items()}

    def declared(self, line: str) -> set[str]:
        return set(self.definitions(line))

    def without(self, line: str, names: Collection[str]) -> list[str]:
        """A declaration without these names, if anything is left of it."""
        found = self.declaration.fullmatch(line)
        assert found is not None
        kept = [item for item in items(found["items"]) if self.key(self.item_name(item)) not in names]
        return [found["start"] + ", ".join(kept) + found["end"]] if kept else []

    def target(self, line: str) -> str | None:
        """The variable to which it assigns, if that is all it does."""
        place = len(line) - len(line.lstrip())
        while guard := self.guard.match(line, place):
            place = closing_bracket(line, guard.end() - 1) + 2
        if not (name := _WORD.match(line, place)):
            return None
        place = name.end()
        while line[place : place + 1] in ("(", "["):
            place = closing_bracket(line, place) + 1
        is_plain = line.startswith(" = ", place) and not re.search(
            r" = |\+\+|--", self.not_code.sub("", line[place + 3 :])
        )
        return self.key(name[0]) if is_plain else None

    def reads(self, line: str) -> set[str]:
        """The names that it needs, other than to declare them or to give them a value."""
        if definitions := self.definitions(line):
            return set().union(*definitions.values())
        return self.words(line) - {self.target(line)} if not self.end.match(line) else set()


class Fortran(Syntax):
    comment = "!"
    header = re.compile(r"(?:recursive )?(?:subroutine|function) (?P<name>\w+)\((?P<arguments>[^)]*)\).*")
    end = re.compile(r"end (subroutine|function)")
    declaration = re.compile(r"(?P<start> *(?:(?!use\b)\w[^!]*? ::|dimension) )(?P<items>.*)(?P<end>)")
    constants = re.compile(r"\w.*, parameter :: ")
    guard = re.compile(r"if \(")
    empty_block = re.compile(r"(?m)^ *(if .* then|do .*)\n( *!.*\n)* *end (if|do)\n|^ *else\n( *!.*\n)*(?= *end if)")
    flagged_block = r"(?m)^  if \({} /= 0\) then\n((?:    .*\n)*)  end if\n"
    not_code = re.compile(r"'[^']*'|!.*|\.[a-z]+\.")

    def key(self, name: str) -> str:
        return name.lower()

    def item_name(self, item: str) -> str:
        return re.split(r"\W", item, maxsplit=1)[0]

    def is_internal(self, header: re.Match[str]) -> bool:
        return header["name"].startswith("umatgen") and "bind(" not in header.string

    def mark_unused(self, body: list[str], names: list[str]) -> None:
        place = 1 + max(place for place, line in enumerate(body) if self.declaration.fullmatch(line))
        kinds = ", ".join(f"kind({name})" for name in names)
        body[place:place] = [f"  ! {_UNUSED}", f"  if (any([{kinds}] < 0)) continue"]

    def declare(self, body: list[str], declarations: list[str]) -> None:
        place = 1 + next(place for place, line in enumerate(body) if line.lstrip().startswith(("implicit", "include")))
        by_type: dict[str, list[str]] = {}
        for line in declarations:
            start, _, values = line.partition(" :: ")
            by_type.setdefault(start, []).append(values)
        body[place:place] = [f"  {start} :: {', '.join(values)}" for start, values in by_type.items()]


class C(Syntax):
    comment = "//"
    header = re.compile(r"(?:\w[^(]*?(?P<name>\w+)\(| +)(?P<arguments>.*)\) \{")
    end = re.compile(r"\}$")
    declaration = re.compile(
        r"(?P<start>enum \{ | *(?:static )?(?:const )?(?:double|int|size_t|u?int64_t|char|umatgen_\w+) )"
        r"(?P<items>[^;]*?)(?P<end> \};|;)"
    )
    constants = re.compile(r"enum \{ |static const (int|double) [A-Z]")
    guard = re.compile(r"(if|for) \(")
    empty_block = re.compile(r"(?m)^ +(if|for) .*\) \{\n( *//.*\n)* +\}\n")
    flagged_block = r"(?m)^  if \({} != 0\) \{{\n((?:    .*\n)*)  \}}\n"
    not_code = re.compile(r'"[^"]*"|//.*|(->|\.)[A-Za-z_]\w*')

    def key(self, name: str) -> str:
        return name

    def item_name(self, item: str) -> str:
        name = re.search(r"\(\*(\w+)\)|(\w+)(?=\[| = |$)", item)
        return name[1] or name[2] if name and item != "void" else ""

    def is_internal(self, header: re.Match[str]) -> bool:
        return header.string.startswith("static ")

    def writes_elsewhere(self, line: str, body: list[str]) -> bool:
        name = self.target(line)
        pointer = re.compile(rf"(double|int|,) \*(const |__restrict )?{name}\b")
        return name is not None and f"{name}[" in line and any(map(pointer.search, body))

    def mark_unused(self, body: list[str], names: list[str]) -> None:
        body[:0] = [f"  // {_UNUSED}", f"  {', '.join(f'(void){name}' for name in names)};"]
