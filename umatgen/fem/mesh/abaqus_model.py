"""The nodes, elements and sets that an Abaqus input file defines, with each instance in its place."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.spatial.transform import Rotation

from umatgen.errors import UmatgenError, located, unknown
from umatgen.fem.mesh.abaqus_types import ElementType, element_type
from umatgen.fem.mesh.mesh import folded
from umatgen.formats.keywords import Card, Line, complete, read_cards

JOINTS = ("TIE", "MPC", "EQUATION", "EMBEDDED ELEMENT", "COUPLING", "KINEMATIC COUPLING")
_GENERATORS = ("NGEN", "NFILL", "NCOPY", "NMAP", "ELGEN", "ELCOPY")
_WITH_DATA = ("NODE", "ELEMENT", "NSET", "ELSET", "SURFACE", "INSTANCE", "SYSTEM", *JOINTS, *_GENERATORS)
_ANALYTICAL = ("SEGMENTS", "CYLINDER", "REVOLUTION")

Key = tuple[str, int]  # an instance's name, which is empty outside one, and a number within it


class InputElement(NamedTuple):
    type: ElementType
    nodes: list[Key]
    place: str  # that of its *ELEMENT card


@dataclass
class Sets:
    """Named lists of nodes or of elements. A name keeps its first spelling."""

    members: dict[str, list[Key]] = field(default_factory=dict)
    _spellings: dict[str, str] = field(default_factory=dict)

    def spelling(self, name: str) -> str | None:
        return self._spellings.get(name.casefold()) or self._spellings.get(folded(name))

    def add(self, name: str, members: list[Key], quoted: bool = False) -> None:
        spelling = self._spellings.setdefault(name.casefold() if quoted else folded(name), name)
        self.members.setdefault(spelling, []).extend(members)


@dataclass
class InputModel:
    nodes: dict[Key, np.ndarray] = field(default_factory=dict)
    elements: dict[Key, InputElement] = field(default_factory=dict)
    node_sets: Sets = field(default_factory=Sets)
    element_sets: Sets = field(default_factory=Sets)
    surfaces: Sets = field(default_factory=Sets)  # their nodes
    instances: dict[str, str] = field(default_factory=dict)  # each one's name in keys, by its folded name
    assembly: str = ""
    # These act on sets that may be defined further down, so they are kept with their instance until all is read.
    deferred: list[tuple[Card, str]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    _system: tuple[np.ndarray, np.ndarray] | None = None  # the origin and the axes of *SYSTEM

    def read(self, card: Card, instance: str) -> None:
        keyword = card.keyword
        self.notes += card.warnings
        if keyword in _GENERATORS and (card.data or keyword.endswith("COPY")):
            raise UmatgenError(f"{card.place}: *{keyword} is not supported. List every node and element.")
        if keyword == "NODE":
            self._read_nodes(card, instance)
        elif keyword == "ELEMENT":
            self._read_elements(card, instance)
        elif keyword in ("NSET", "ELSET"):
            self._read_set(card, instance)
        elif keyword == "SYSTEM":
            self._system = _system(card) if card.data else None
        elif keyword == "ASSEMBLY":
            self.assembly = card.option("NAME") or ""
        elif keyword in (*JOINTS, "SURFACE", "RIGIDBODY", "DISPLAYBODY") or "SECTION" in keyword:
            self.deferred.append((card, instance))

    def instance_named(self, name: str) -> str:
        return self.instances.get(folded(name), name.upper())

    def members(self, text: str, instance: str, sets: Sets) -> list[Key]:
        """A number or the name of a set, perhaps after those of the assembly and of an instance."""
        first, dot, remainder = text.partition(".")
        if dot and folded(first) == folded(self.assembly):
            text = remainder
            first, dot, remainder = text.partition(".")
        if not text.isdecimal():
            candidates = [_named(instance, text), text, _named(self.instance_named(first), remainder)]
            for spelling in filter(None, map(sets.spelling, candidates)):
                return list(dict.fromkeys(sets.members[spelling]))  # or a set that names itself would double
        owner, _, last = text.rpartition(".")
        if last.isdecimal() and len(last) < 13:
            return [(self.instance_named(owner) if owner else instance, int(last))]
        raise unknown("set", text, sets.members)

    def nodes_of(self, elements: Iterable[Key]) -> list[Key]:
        return [node for key in elements if key in self.elements for node in self.elements[key].nodes]

    def _add(self, sets: Sets, card: Card, option: str, instance: str, members: list[Key]) -> None:
        name = card.require(option)
        sets.add(_named(instance, name), members, quoted=f'"{name}"' in card.written)

    def _read_nodes(self, card: Card, instance: str) -> None:
        if not card.options.get("SYSTEM", "R").upper().startswith("R"):
            raise UmatgenError(f"{card.place}: only rectangular coordinates are supported. Convert the nodes.")
        keys = []
        for line in card.data:
            key = (instance, line.whole_numbers(1)[0])
            if key in self.nodes or len(line.fields) > 7:
                raise UmatgenError(f"{line.place}: give each node once, as its number and x, y, z with decimal points.")
            point = _padded(line, 4)[1:]
            self.nodes[key] = point if self._system is None else self._system[0] + point @ self._system[1]
            keys.append(key)
        if "NSET" in card.options:
            self._add(self.node_sets, card, "NSET", instance, keys)

    def _read_elements(self, card: Card, instance: str) -> None:
        kind = element_type(folded(card.require("TYPE")).upper())
        keys: list[Key] = []
        row: list[Key] = []
        for line in card.data:
            if kind.nodes is None:  # a connector may name the nodes of instances, and leave one out
                with located(line.place):
                    row += [key for text in line.fields if text for key in self.members(text, instance, self.node_sets)]
                goes_on = line.text.endswith(",") and len(line.fields) > 4
            else:
                row += [(instance, number) for number in line.whole_numbers()]
                goes_on = len(row) <= kind.nodes
            if goes_on and line is not card.data[-1]:
                continue
            if not row or kind.nodes not in (None, len(row) - 1) or row[0] in self.elements:
                raise UmatgenError(f"{line.place}: give each {kind.name} once, as its number and {kind.nodes} nodes.")
            keys.append(row[0])
            self.elements[row[0]], row = InputElement(kind, row[1:], card.place), []
        if "ELSET" in card.options:
            self._add(self.element_sets, card, "ELSET", instance, keys)

    def _read_set(self, card: Card, instance: str) -> None:
        sets = self.node_sets if card.keyword == "NSET" else self.element_sets
        defined = self.nodes if card.keyword == "NSET" else self.elements
        owner = self.instance_named(card.options["INSTANCE"]) if "INSTANCE" in card.options else instance
        is_generated, members = card.option("GENERATE") is not None, []
        for line in card.data:
            if is_generated:
                members += _generated(line, owner, defined)
            else:
                with located(line.place):
                    members += [key for text in line.fields if text for key in self.members(text, owner, sets)]
        if card.keyword == "NSET" and "ELSET" in card.options:
            with located(card.place):
                members += self.nodes_of(self.members(card.options["ELSET"], owner, self.element_sets))
        self._add(sets, card, card.keyword, instance, members)

    def read_surface(self, card: Card, instance: str) -> None:
        """A surface becomes a set of nodes. One that Abaqus would have to find, or to cut, is left unknown."""
        kind = complete(card.options.get("TYPE", "ELEMENT"), ("ELEMENT", "NODE", *_ANALYTICAL))
        if kind in _ANALYTICAL:
            self.notes.append(f"The analytical rigid surface {card.require('NAME')} is left out.")
            self._add(self.surfaces, card, "NAME", instance, [])
        if kind not in ("ELEMENT", "NODE") or not {"COMBINE", "CROP"}.isdisjoint(card.options):
            return
        nodes = []
        for line in card.data:
            name, label = line.fields[0], "".join(line.fields[1:2]).upper()
            if not name or (kind == "ELEMENT" and label in ("", "INTERIOR", "EDGE")):
                return
            with located(line.place):
                members = self.members(name, instance, self.node_sets if kind == "NODE" else self.element_sets)
            if kind == "NODE":
                nodes += members
                continue
            for element in (self.elements[key] for key in members if key in self.elements):
                side = element.type.side(label)
                if side is None and element.type.dimension == 3 and element.type.is_supported:
                    raise UmatgenError(f"{line.place}: a {element.type.name} has no face {label:.20}. Correct it.")
                nodes += element.nodes if side is None else [element.nodes[position] for position in side]
        self._add(self.surfaces, card, "NAME", instance, nodes)

    def place(self, card: Card, instance: str) -> None:
        """An instance is moved by its first data line, and then turned about the axis on its second."""
        self._system = None
        rows = [_padded(line, 7) for line in card.data]
        keys = [key for key in self.nodes if key[0] == instance]
        if not rows or not keys:
            return
        points = np.array([self.nodes[key] for key in keys]) + rows[0][:3]
        if len(rows) > 1 and rows[1][6]:
            start, axis = rows[1][:3], rows[1][3:6] - rows[1][:3]
            if not axis.any():
                raise UmatgenError(f"{card.data[1].place}: the axis has no length. Give two points on it.")
            turn = Rotation.from_rotvec(axis / np.linalg.norm(axis) * rows[1][6], degrees=True)
            points = start + turn.apply(points - start)
        self.nodes.update(zip(keys, points, strict=True))


def _named(instance: str, name: str) -> str:
    return f"{instance}.{name}" if instance else name


def _padded(line: Line, count: int) -> np.ndarray:
    """The first `count` numbers of a line. Those that it lacks are zero."""
    values = line.numbers()[:count]
    return np.array(values + [0.0] * (count - len(values)))


def _system(card: Card) -> tuple[np.ndarray, np.ndarray]:
    """The origin, perhaps a point on the x axis, and perhaps one in the x-y plane. Without that, z stays as it is."""
    origin, on_axis = _padded(card.data[0], 6).reshape(2, 3)
    if len(card.data[0].fields) <= 3:
        return origin, np.eye(3)
    x, z = on_axis - origin, np.array([0.0, 0.0, 1.0])
    if len(card.data) > 1:
        z = np.cross(x, _padded(card.data[1], 3) - origin)
    y = np.cross(z, x)
    if not y.any():
        raise UmatgenError(f"{card.place}: the points of *SYSTEM span no plane. Correct them.")
    axes = np.array([np.cross(y, z), y, z])
    return origin, axes / np.linalg.norm(axes, axis=1, keepdims=True)


def _generated(line: Line, instance: str, defined: Collection[Key]) -> list[Key]:
    """Those of the numbers "first, last, stride" that are defined."""
    values = line.whole_numbers(3)
    if len(values) < 2:
        raise UmatgenError(f"{line.place}: GENERATE needs a first and a last number. Give both.")
    stride = values[2] if len(values) == 3 else 1
    numbers = range(values[0], values[1] + 1, max(stride, 1))
    if len(numbers) < len(defined):
        return [(instance, number) for number in numbers if (instance, number) in defined]
    return [key for key in defined if key[0] == instance and key[1] in numbers]


def read_model(path: Path) -> InputModel:
    model = InputModel()
    parts: dict[str, list[Card]] = {}  # each starts with its *PART card
    used: set[str] = set()
    part: list[Card] | None = None
    opening: Card | None = None
    instance = ""
    for card in read_cards(path, _WITH_DATA):
        if card.keyword == "PART":
            part = parts[folded(card.require("NAME"))] = [card]
        elif card.keyword == "ENDPART":
            part = None
        elif part is not None:
            part.append(card)
        elif card.keyword == "INSTANCE":
            opening, instance = card, card.require("NAME").upper()
            model.instances[folded(instance)] = instance
            name = card.require("PART")
            if folded(name) not in parts:
                names = [cards[0].require("NAME") for cards in parts.values()]
                raise UmatgenError(f"{card.place}: {unknown('part', name, names)}")
            used.add(folded(name))
            for entry in parts[folded(name)]:
                model.read(entry, instance)
        elif card.keyword == "ENDINSTANCE" and opening:
            model.place(opening, instance)
            opening, instance = None, ""
        else:
            model.read(card, instance)
    if opening or part is not None:
        raise UmatgenError(f"{path}: it ends inside a part or an instance. Check that the file is whole.")
    for name, cards in parts.items():
        if name not in used:
            model.notes.append(f"The part {cards[0].require('NAME')} has no instance, and is left out.")
    for card, instance in model.deferred:
        if card.keyword == "SURFACE":
            model.read_surface(card, instance)
    return model
