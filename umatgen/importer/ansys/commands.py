"""The data tables and properties that an APDL file defines. Its commands are read in order, and none is run."""

from __future__ import annotations

from copy import deepcopy
from dataclasses import dataclass, field
from pathlib import Path

from umatgen.errors import UmatgenError, located
from umatgen.formats.bounds import count
from umatgen.formats.keywords import Statement
from umatgen.importer.ansys.script import Command, Script

_PER_COMMAND = 6
_MOST_VALUES = 1000
_DEFINING = ("TB", "MP", "MPDA", "UIMP", "TBDE", "MPDE", "TBCO", "MPCO")
_UNKNOWN = "?"  # in place of a material's number


@dataclass
class DataTable(Statement):
    """A TB or MP command, and its values by temperature and by position from 1.

    Of `label` and `option` only four letters count. A `fault` matters only if the table's material is imported.
    """

    label: str
    option: str
    written: str
    place: str
    points: int = 0
    rows: dict[float, dict[int, float]] = field(default_factory=dict)
    fault: str | None = None
    replaces: DataTable | None = None


@dataclass
class Deck:
    """`materials` holds the tables under each material's number, or under the name that stands for it."""

    materials: dict[str, dict[tuple[str, str], DataTable]] = field(default_factory=dict)
    settings: dict[str, float] = field(default_factory=dict)  # those of TOFFST and TREF
    unread: list[str] = field(default_factory=list)
    renumbered: Command | None = None  # after which the materials' numbers are not known


@dataclass
class _Reader:
    script: Script
    deck: Deck = field(default_factory=Deck)
    current: str = "1"  # the material that MAT has chosen
    table: DataTable | None = None
    temperature: float = 0.0
    position: int = 1
    cleared: bool = False  # by /CLEAR, which takes effect here only if another material follows
    previous: str = ""

    def _number(self, text: str) -> float:
        return self.script.number(text)

    def _key(self, text: str) -> str:
        try:
            return f"{self._number(text) or 1:.0f}"
        except UmatgenError:
            return self.current if text == "_MATL" else text.lower()  # such as matid in a command object of Mechanical

    def _material(self, text: str) -> dict[tuple[str, str], DataTable]:
        if self.cleared:
            self.deck.materials, self.cleared = {}, False
        return self.deck.materials.setdefault(self._key(text), {})

    def read(self, command: Command) -> None:
        name, fields, unread = command.name[:4], command.fields, self.script.unread
        renumbers = name in ("NUMO", "NUMC", "NUMM") and fields[0] in ("MAT", "ALL") and not self.cleared
        is_setting = name in ("TOFF", "TREF", "/CLE", "TBDE", "MPDE", "TBCO", "MPCO")
        if name == "MAT":
            self.current = _UNKNOWN if self.script.is_uncertain else self._key(fields[0])
        elif self.script.is_uncertain and (is_setting or (renumbers and self.deck.materials)):
            unread.append(f"{command}: it stands inside *IF or *DO, which is not run")
        elif renumbers:
            self._renumber(name, command)
        elif name == "*REP" and self.previous in _DEFINING:
            unread.append(f"{command}: a command that defines a material is not repeated")
        elif name == "MPRE":
            self.script.assign("_matl", self.current)
        else:
            if name in _DEFINING and self.deck.renumbered:
                unread.append(f"{command}: it follows {self.deck.renumbered}, so its material is not known")
            self._define(name, fields, command.written, command.place)
            if self.deck.materials.pop(_UNKNOWN, None):
                unread.append(f"{command}: its material is chosen inside *IF or *DO, which is not run")
        self.previous = name

    def _renumber(self, name: str, command: Command) -> None:
        """NUMMRG merges materials that are alike, and NUMCMP closes the gaps between their numbers."""
        numbers = list(self.deck.materials)
        if name == "NUMO" and numbers and all(map(str.isdecimal, numbers)):
            with located(command.place):
                offset = round(self._number(command.fields[1]))
            self.deck.materials = {str(int(key) + offset): tables for key, tables in self.deck.materials.items()}
        elif len(numbers) > 1 if name == "NUMM" else set(numbers) != {str(n + 1) for n in range(len(numbers))}:
            self.deck.renumbered = command

    def _define(self, name: str, fields: list[str], written: str, place: str) -> None:
        if name in ("TOFF", "TREF"):
            with located(place):
                self.deck.settings[name] = self._number(fields[0])
        elif name == "/CLE":
            self.cleared, self.current, self.deck.renumbered = True, "1", None
        elif name in ("MP", "MPDA"):
            self._property(name, fields, written, place)
        elif name == "UIMP":
            for label, value in zip(fields[1:4], fields[4:7], strict=True):
                if label:
                    self._property("MP", [label, fields[0] or "1", value], written, place)
        elif name in ("TBDE", "MPDE"):
            for tables in self.deck.materials.values() if fields[1] == "ALL" else [self._material(fields[1])]:
                for key in [key for key in tables if fields[0][:4] in ("ALL", key[0])]:
                    if (key[1] == "MP") == (name == "MPDE"):
                        del tables[key]
        elif name in ("TBCO", "MPCO"):
            copied = [
                key
                for key in self._material(fields[1])
                if (key[1] == "MP") == (name == "MPCO") and fields[0][:4] in ("", "ALL", key[0])
            ]
            self._material(fields[2]).update({key: deepcopy(self._material(fields[1])[key]) for key in copied})
        elif name == "TBFT" and fields[0] == "FSET":
            fault = f"{place}: ANSYS fits these constants as it runs. Give those that TBLIST prints, as a TB table."
            self._material(fields[1])[fields[2][:4], ""] = DataTable(fields[2][:4], "", written, place, fault=fault)
        elif name in ("TB", "TBDA", "TBTE", "TBFI", "TBMO"):
            if name == "TB":
                self._open(fields, written, place)
            if self.table is not None and self.table.fault is None:
                try:
                    self._fill(self.table, name, fields)
                except UmatgenError as error:
                    self.table.fault = f"{place}: {error}"

    def _open(self, fields: list[str], written: str, place: str) -> None:
        """A table replaces an earlier one of its kind."""
        label, option = fields[0][:4], fields[4][:4]
        self.table, self.temperature, self.position = DataTable(label, option, written, place), 0.0, 1
        is_fibre = label == "HYPE" and option.startswith("EX")
        kind = option if is_fibre or label not in ("HYPE", "SHIF") else ""
        tables = self._material(fields[1])
        self.table.replaces, tables[label, kind] = tables.get((label, kind)), self.table

    def _fill(self, table: DataTable, name: str, fields: list[str]) -> None:
        if self.script.is_uncertain:
            raise UmatgenError("this stands inside *IF or *DO, which is not run. Write the table out plainly.")
        if name == "TB":
            table.points = count("NPTS", self._number(fields[3]), 0, _MOST_VALUES)
        elif name == "TBTE" or (name == "TBFI" and fields[0].startswith("TEMP")):
            self.temperature, self.position = self._number(fields[0 if name == "TBTE" else 1]), 1
        elif name != "TBDA":
            raise UmatgenError("a table that is modified, or that depends on a field, is not read. Write it plainly.")
        elif any(fields[1 + _PER_COMMAND :]):
            raise UmatgenError("ANSYS reads only six values from one TBDATA. Put the rest on another.")
        else:
            start = count("STLOC", self._number(fields[0]) or self.position, 1, _MOST_VALUES)
            given = {start + offset: self._number(item) for offset, item in enumerate(fields[1:]) if item}
            table.rows.setdefault(self.temperature, {}).update(given)
            self.position = max(given, default=start - 1) + 1

    def _property(self, name: str, fields: list[str], written: str, place: str) -> None:
        """MP gives a polynomial in temperature, and MPDATA a list. Only a constant is used, so both are one row."""
        if fields[0] in ("R5.0", "UNBL"):  # an archive puts its format and a count first
            fields = fields[2:]
        table = DataTable(fields[0][:4], "MP", written, place)
        try:
            start = int(self._number(fields[2]) or 1) if name == "MPDA" else 1
            values = [self._number(item) for item in fields[3 if name == "MPDA" else 2 :] if item] or [0.0]
            is_constant = len(set(values)) == 1 if name == "MPDA" else not any(values[1:])
            if start == 1 and is_constant and not self.script.is_uncertain:
                table.rows[0.0] = {1: values[0]}
        except UmatgenError as error:
            table.fault = f"{place}: {error}"
        self._material(fields[1] or (self.current if name == "MP" else "1"))[table.label, "MP"] = table


def read_deck(path: Path) -> Deck:
    script = Script(path)
    reader = _Reader(script, Deck(unread=script.unread))
    for command in script:
        reader.read(command)
    return reader.deck
