"""The constants and the number of state variables of a user material, from its Abaqus card or a whole deck."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from umatgen.errors import UmatgenError, located, unknown
from umatgen.formats import bounds
from umatgen.formats.keywords import Card, Line, complete, number, read_cards
from umatgen.runtime.state import Array

_PER_LINE = 8
MOST_STATE = 100_000
_INITIAL_VALUES_UNREAD = (
    "The deck's initial state variables are not read, since it has several user materials. If this one has any, give "
    "them yourself."
)


@dataclass(frozen=True)
class UserMaterial:
    """`hybrid` means that the element, not the routine's DDSDDE alone, deals with the volume."""

    name: str
    props: tuple[float, ...]
    state_count: int
    unsymmetric: bool = False
    hybrid: bool = False
    statev: tuple[float, ...] = ()  # the first values of the state at the start
    density: float | None = None
    notes: tuple[str, ...] = ()  # how the card was read, where that may surprise


def _count(meaning: str, text: str) -> int:
    if not text.strip():
        raise UmatgenError(f"{meaning} has no value. Give a whole number.")
    return bounds.count(meaning, number(text), 0, MOST_STATE)


def _values(lines: list[Line]) -> list[float]:
    values: list[float] = []
    for line in lines:
        row = line.numbers()
        if len(row) > _PER_LINE or len(values) % _PER_LINE:
            raise UmatgenError(
                f"{line.place}: Abaqus reads eight constants a line, and fewer only on the last. Lay them out so."
            )
        values += row
    return values


def _by_temperature(card: Card, count: int) -> Array | None:
    """CalculiX takes several sets of constants, each on lines of its own with its temperature last."""
    height = count // _PER_LINE + 1
    sets = [card.data[first : first + height] for first in range(0, len(card.data), height)]
    if len(sets) < 2 or any(sum(len(line.fields) for line in lines) != count + 1 for lines in sets):
        return None
    table = np.array([_values(lines) for lines in sets])
    return table if np.all(np.diff(table[:, -1]) > 0) else None


def _constants(card: Card, temperature: float | None) -> tuple[tuple[float, ...], list[str]]:
    """The constants, and notes on values that are not among them."""
    with located(card.place):
        count = _count("CONSTANTS", card.option("CONSTANTS") or "0")
    if (table := _by_temperature(card, count)) is not None:
        listed = f"constants for {len(table)} temperatures from {table[0, -1]:g} to {table[-1, -1]:g}"
        if temperature is None:
            raise UmatgenError(f"{card.place}: the card has {listed}, as CalculiX takes them. Keep one set.")
        props = tuple(float(np.interp(temperature, table[:, -1], column)) for column in table[:, :-1].T)
        return props, [f"The card has {listed}. They are interpolated to {temperature:g}, as CalculiX does."]
    values = _values(card.data)
    if len(values) < count or any(values[count + 1 :]):
        raise UmatgenError(f"{card.place}: CONSTANTS={count}, but {len(values)} values follow. Make the two agree.")
    if not any(values[count:]):
        return tuple(values[:count]), []
    note = (
        f"The card has an extra value, {values[count]:g}, after its {count} constants. It is taken for the temperature "
        "that CalculiX wants there, and the routine does not get it. If it is a constant, raise CONSTANTS."
    )
    return tuple(values[:count]), [note]


def _state_count(depvar: Card | None) -> int:
    if depvar is None:
        return 0
    with located(depvar.place):
        return _count("*DEPVAR", depvar.data[0].fields[0] if depvar.data else "")


def _material(name: str, cards: dict[str, Card], temperature: float | None) -> UserMaterial:
    card, density = cards["USER MATERIAL"], cards.get("DENSITY")
    props, notes = _constants(card, temperature)
    return UserMaterial(
        name,
        props,
        _state_count(cards.get("DEPVAR")),
        unsymmetric=card.option("UNSYMM") is not None,
        hybrid=complete(card.option("HYBRID FORMULATION") or "", ["TOTAL", "INCOMPRESSIBLE"], 4) is not None,
        density=_density(density),
        notes=(*notes, *card.warnings),
    )


def _density(card: Card | None) -> float | None:
    """Only a VUMAT's energies need it, so one that is not a plain number is no fault here."""
    if card is None or not card.data:
        return None
    try:
        return number(card.data[0].fields[0]) or None
    except UmatgenError:
        return None


def _initial_values(card: Card, count: int) -> tuple[float, ...]:
    """Of the first set under *INITIAL CONDITIONS, TYPE=SOLUTION: its name and seven values, then eight a line."""
    values: list[float] = []
    for index, line in enumerate(card.data[: count // _PER_LINE + 1]):
        start = 1 if index == 0 else 0
        row = line.numbers(start)[: _PER_LINE - start]
        left_blank = _PER_LINE - start - len(row)
        values += row + [0.0] * left_blank
    return tuple(values[:count])


def _cards_by_material(cards: list[Card]) -> dict[str, dict[str, Card]]:
    """The *USER MATERIAL, *DEPVAR and *DENSITY cards of each user material. A card on its own belongs to MATERIAL."""
    materials: dict[str, dict[str, Card]] = {}
    name = "MATERIAL"
    for card in cards:
        if card.keyword == "MATERIAL":
            name = (card.option("NAME") or "").upper()
        elif card.keyword == "DENSITY":
            materials.setdefault(name, {}).setdefault("DENSITY", card)
        elif card.keyword in ("USER MATERIAL", "DEPVAR") and (card.option("TYPE") or "").upper() != "THERMAL":
            if card.keyword in materials.setdefault(name, {}):
                raise UmatgenError(f"{card.place}: {name} has {card.title} twice. Keep one.")
            materials[name][card.keyword] = card
    return {name: own for name, own in materials.items() if "USER MATERIAL" in own}


def read_card(path: Path, name: str | None = None, temperature: float | None = None) -> UserMaterial:
    """`name` chooses among several user materials, and `temperature` among several sets of constants."""
    cards = read_cards(path, ("MATERIAL", "USER MATERIAL", "DEPVAR", "DENSITY", "INITIAL CONDITIONS"))
    materials = _cards_by_material(cards)
    with located(path):
        if not materials:
            raise UmatgenError("there is no *USER MATERIAL here. Give the file that holds it.")
        if name is None and len(materials) > 1:
            raise UmatgenError(f"there are several user materials: {', '.join(materials)}. Choose one by its name.")
        chosen = next(iter(materials)) if name is None else name.upper()
        if chosen not in materials:
            raise unknown("user material", name, materials)
    material = _material(chosen, materials[chosen], temperature)
    for card in cards:
        if card.keyword == "INITIAL CONDITIONS" and complete(card.option("TYPE") or "", ["SOLUTION"]):
            if len(materials) == 1:
                return replace(material, statev=_initial_values(card, material.state_count))
            if card.data:  # the sets would have to be traced to their sections to tell whose values they are
                return replace(material, notes=(*material.notes, _INITIAL_VALUES_UNREAD))
    return material


def _row(meaning: str, given: ArrayLike) -> tuple[float, ...]:
    try:
        values = np.atleast_1d(np.array(given, dtype=float))
    except (TypeError, ValueError):
        values = np.array([np.nan])
    if values.ndim != 1 or not np.isfinite(values).all():
        raise UmatgenError(f"{meaning} are {given!r:.80}. Give one row of finite numbers.")
    return tuple(values.tolist())


def user_material(
    card: str | Path | None,
    props: ArrayLike | None,
    state_count: int | None,
    statev: ArrayLike | None,
    name: str | None,
    temperature: float | None = None,
) -> UserMaterial:
    """From a card, or from the numbers themselves."""
    if card is not None and props is None and state_count is None:
        material = read_card(Path(card), name, temperature)
    elif card is None and props is not None:
        states = bounds.count("the count of state variables", state_count or 0, 0, MOST_STATE)
        material = UserMaterial((name or "MATERIAL").upper(), _row("the constants", props), states)
    else:
        raise UmatgenError("give either the routine's card, or its constants and its count of state variables.")
    if statev is not None:
        material = replace(material, statev=_row("the initial state variables", statev))
    if len(material.statev) > material.state_count:
        raise UmatgenError(
            f"there are {len(material.statev)} initial values for {material.state_count} state variables. Give fewer."
        )
    return material
