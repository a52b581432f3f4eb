"""An APDL file as one stream of commands, with its parameters, and with the files and macros that it calls in place."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from umatgen.errors import UmatgenError, located
from umatgen.formats.arithmetic import evaluate
from umatgen.formats.includes import DEEPEST, MOST_FILES, Includes
from umatgen.formats.keywords import Statement

_COMMAND = re.compile(r"\s*[A-Za-z_*/:]")  # a mesh has millions of lines that start otherwise
_TEXT = re.compile(r"\s*(/COM|/TIT|/STI|C\*\*\*)", re.IGNORECASE)  # to the end of the line, dollar signs included
_ASSIGNMENT = re.compile(r"([A-Z_]\w*)\s*=(.*)")
_COMMA = re.compile(r",(?![^(]{0,200}\))")  # but not one between a function's arguments
_ARGUMENTS = [f"arg{n}" if n < 10 else f"ar{n}" for n in range(1, 19)]
# For each command that reads a file: the field with its name, and the usual ending.
_READERS = {"/INP": (0, ""), "MPRE": (0, "mp"), "CDRE": (1, "cdb"), "PARR": (1, "parm")}
# Commands after which people name their macros. The command comes first.
_BUILT_IN = ("MAT", "MP", "MPDATA", "TB", "TBDATA", "TREF", "ET", "SOLVE", "SAVE", "FINISH", "TIME", "BLOCK", "SET")
_NOT_FOLLOWED = {
    "RESU": "a saved database is not read. Write it out with CDWRITE",
    "*ULI": "a library of macros is not read",
    "/PSE": "macros in another folder are not read",
    "/DEC": "encrypted commands are not read",
    "*PYT": "Python is not run",
}


@dataclass(frozen=True)
class Command(Statement):
    """`name` and `fields` are in capitals, and there are blank fields to spare. `spelt` has them as they stand."""

    written: str
    place: str

    @cached_property
    def spelt(self) -> list[str]:
        return [item.strip().strip("'") for item in _COMMA.split(self.written)] + [""] * 8

    @property
    def name(self) -> str:
        return self.spelt[0].upper()

    @property
    def fields(self) -> list[str]:
        return [item.upper() for item in self.spelt[1:]]


@dataclass
class Script:
    """Nothing is run. `unread` says which commands could bring in or change a material, and were not followed."""

    path: Path
    parameters: dict[str, float] = field(default_factory=dict)
    unread: list[str] = field(default_factory=list)
    _depth: int = 0  # of *IF and *DO
    _jumps: set[str] = field(default_factory=set)  # labels further on, to which the run may skip
    _labels: set[str] = field(default_factory=set)
    _macros: dict[str, list[Command]] = field(default_factory=dict)
    _folders: list[Path] = field(default_factory=list)
    _includes: Includes = field(default_factory=Includes)
    _calls: int = 0

    @property
    def is_uncertain(self) -> bool:
        """Whether the present command may run once, often or never."""
        return bool(self._depth or self._jumps)

    def number(self, text: str) -> float:
        return float(evaluate(text.lower().replace("%", ""), self.parameters)) if text else 0.0

    def _value(self, expression: str) -> float:
        """NaN if it is not known."""
        try:
            return self.number(expression.strip()) if expression.strip() and not self.is_uncertain else math.nan
        except UmatgenError:
            return math.nan

    def _set(self, values: Mapping[str, float]) -> None:
        for name, value in values.items():
            self.parameters[name] = value
            if math.isnan(value):
                del self.parameters[name]

    def assign(self, name: str, expression: str) -> None:
        self._set({name.lower(): self._value(expression)})

    def __iter__(self) -> Iterator[Command]:
        return self._file((self.path,), 0)

    @cached_property
    def _macro_files(self) -> set[str]:
        """A command that ANSYS does not know runs the file of its name that ends in .mac."""
        return {path.stem.upper() for path in self.path.parent.glob("*.[mM][aA][cC]") if path.stem != self.path.stem}

    def _is_macro(self, name: str, chain: tuple[Path, ...]) -> bool:
        exists = f"{name}.MAC" in self._macros or (name in self._macro_files and name != chain[-1].stem.upper())
        return exists and name not in _BUILT_IN

    def _file(self, chain: tuple[Path, ...], nesting: int) -> Iterator[Command]:
        return self._run(_commands(chain[-1], self._includes.read(chain[-1])), chain, nesting)

    def _run(self, commands: Iterable[Command], chain: tuple[Path, ...], nesting: int) -> Iterator[Command]:
        recording: list[Command] | None = None
        for command in commands:
            name = command.name
            if recording is not None and name == "*END":
                recording = None
            elif recording is not None:
                recording.append(command)
            elif name.startswith("*CRE"):
                recording = self._macros[".".join(filter(None, command.fields[:2]))] = []
            elif assignment := _ASSIGNMENT.fullmatch(command.written.upper()):
                self.assign(assignment[1], assignment[2])
            elif name[:4] in ("/EOF", "/EXI", "*RET") and not self.is_uncertain:
                return
            elif name[:4] in _READERS:
                yield from self._read(command, chain, nesting)
            elif name == "*USE":
                yield from self._use(command, command.spelt[1], command.fields[1:], chain, nesting)
            elif self._is_macro(name, chain):
                yield from self._use(command, f"{command.spelt[0]}.mac", command.fields, chain, nesting)
            else:
                self._control(command)
                yield command

    def _control(self, command: Command) -> None:
        name, fields = command.name, command.fields
        if name == "*SET":
            self.assign(fields[0], fields[1])
        elif name in ("*GET", "*ASK", "*DIM", "*DO"):
            self.assign(fields[0], "")
        elif name.startswith("/MPL") and fields[0].startswith("READ"):
            self._folders.append(self.path.parent / command.spelt[2].replace("\\", "/"))
        elif name[:4] in _NOT_FOLLOWED:
            self.unread.append(f"{command}: {_NOT_FOLLOWED[name[:4]]}")
        if name in ("*DO", "*DOWHILE") or (name == "*IF" and "THEN" in fields):
            self._depth += 1
        elif name.startswith("*END"):
            self._depth = max(self._depth - 1, 0)
        elif name in ("*IF", "*GO"):
            self._jumps |= {item for item in fields if item.startswith(":")} - self._labels
        elif name.startswith(":"):
            self._labels.add(name.split()[0])
            self._jumps -= self._labels

    def _read(self, command: Command, chain: tuple[Path, ...], nesting: int) -> Iterator[Command]:
        name, (first, ending) = command.name[:4], _READERS[command.name[:4]]
        stem, given, folder, line = command.spelt[1 + first : 5 + first]
        if name == "CDRE" and command.fields[0].startswith("SOLI"):
            return
        if name == "/INP" and line not in ("", "0", "1"):
            self.unread.append(f"{command}: a file is read only from its first line")
            return
        if name == "PARR" and not command.fields[0].startswith("CHAN"):
            self.parameters.clear()
        if name == "MPRE":
            yield command  # which tells a library file the number of its material
        stem = f"{folder}/{stem}" if folder and name == "/INP" else stem
        files = [f"{stem}.{given}"] if given else [stem, f"{stem}.{ending}"][: 2 if ending else 1]
        yield from self._call(command, files, chain, nesting)

    def _use(
        self, command: Command, file: str, given: list[str], chain: tuple[Path, ...], nesting: int
    ) -> Iterator[Command]:
        """A macro has arguments of its own."""
        outer = {name: self.parameters.get(name, math.nan) for name in _ARGUMENTS}
        inner = [self._value(text or "0") for text in given + [""] * len(_ARGUMENTS)]
        self._set(dict(zip(_ARGUMENTS, inner, strict=False)))
        yield from self._call(command, [file], chain, nesting)
        self._set(outer)

    def _call(self, command: Command, files: list[str], chain: tuple[Path, ...], nesting: int) -> Iterator[Command]:
        """The first of these files that the deck has made, or that is there."""
        self._calls += 1
        if nesting > DEEPEST or self._calls > MOST_FILES:
            raise UmatgenError(f"{command}: macros are nested too deep, or called too often. Remove that line.")
        for file in files:
            if file.upper() in self._macros:
                yield from self._run(self._macros[file.upper()], chain, nesting + 1)
                return
            try:
                with located(command.place):
                    path = self._includes.find(file, chain, self._folders)
            except UmatgenError:
                if command.name.startswith("/INP"):
                    raise
            else:
                yield from self._file((*chain, path), nesting + 1)
                return
        self.unread.append(f"{command}: the file {files[-1]!r:.200} is not there, or calls itself")


def _commands(path: Path, content: str) -> Iterator[Command]:
    """An exclamation mark starts a comment, and a dollar sign another command."""
    for line_number, line in enumerate(content.split("\n"), 1):
        if _COMMAND.match(line) and not _TEXT.match(line):
            for command in line.partition("!")[0].split("$"):
                yield Command(command.strip(), f"{path}, line {line_number}")
