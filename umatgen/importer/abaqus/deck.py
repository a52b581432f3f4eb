"""The materials of a deck, and the numbers on their cards."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from umatgen.errors import UmatgenError, located
from umatgen.formats.keywords import Card, Line, number, read_cards
from umatgen.importer.energies import at_temperature
from umatgen.importer.report import ImportReport

ANISOTROPIC = "ANISOTROPIC HYPERELASTIC"
ELASTIC = ("HYPERELASTIC", "HYPERFOAM", ANISOTROPIC)
CARRIED = (*ELASTIC, "VISCOELASTIC", "TRS", "MULLINS EFFECT", "EXPANSION")
TEST_DATA = tuple(
    f"{kind} TEST DATA" for kind in ("UNIAXIAL", "BIAXIAL", "PLANAR", "SIMPLE SHEAR", "VOLUMETRIC", "SHEAR", "COMBINED")
)
_PER_LINE = 8
# A material's cards run until a keyword that starts like one of these. Any other counts as the material's own, so that
# an option that is unknown here is named and not passed over.
_ENDS_A_MATERIAL = (
    "AMPLITUDE", "ASSEMBLY", "BEAM", "BOUNDARY", "CLEARANCE", "CLOAD", "COHESIVESECTION", "CONNECTOR", "CONSTRAINT",
    "CONTACT", "COUPLING", "DASHPOT", "DISTRIBUTING", "DISTRIBUTION", "DLOAD", "ELCOPY", "ELEMENT", "ELGEN", "ELSET",
    "EMBEDDED", "END", "EQUATION", "FASTENER", "FILM", "FILTER", "FLUIDBEHAVIOR", "FLUIDCAVITY", "FLUIDEXCHANGE",
    "FRICTION", "GASKET", "HEADING", "HOURGLASS", "IMPORT", "INITIAL", "INSTANCE", "KINEMATIC", "MASS", "MEMBRANE",
    "MPC", "NCOPY", "NFILL", "NGEN", "NODE", "NONSTRUCTURAL", "NSET", "ORIENTATION", "PARAMETER", "PART", "PREPRINT",
    "PRETENSION", "RESTART", "RIGID", "ROTARY", "SECTION", "SHELL", "SOLID", "SPRING", "STEP", "SUBMODEL", "SURFACE",
    "SYSTEM", "TEMPERATURE", "TIE", "TIMEPOINTS", "TRANSFORM",
)  # fmt: skip


@dataclass(frozen=True)
class MaterialCards:
    """A *MATERIAL and the cards under it."""

    name: str
    place: str
    cards: list[Card] = field(default_factory=list)

    def find(self, *keywords: str) -> list[Card]:
        return [card for card in self.cards if card.keyword in keywords]

    def only(self, *keywords: str) -> Card | None:
        cards = self.find(*keywords)
        if len(cards) > 1:
            raise UmatgenError(f"{cards[1].place}: the material already has {cards[0].title}. Keep one of the two.")
        return cards[0] if cards else None

    def tests_of(self, owner: Card) -> list[Card]:
        """Tables of test data belong to the last card above them that can have any."""
        tests, current = [], None
        for card in self.cards:
            if card.keyword in (*ELASTIC, "VISCOELASTIC", "MULLINS EFFECT"):
                current = card
            elif card.keyword in TEST_DATA and current is owner:
                tests.append(card)
        return tests


@dataclass(frozen=True)
class Deck:
    cards: list[Card]
    blocks: list[MaterialCards] = field(default_factory=list)
    strays: list[Card] = field(default_factory=list)  # cards of the kinds that carry over, under no *MATERIAL

    def find(self, *keywords: str) -> list[Card]:
        return [card for card in self.cards if card.keyword in keywords]

    def constant(self, name: str) -> float | None:
        """A value under *PHYSICAL CONSTANTS."""
        value = None
        for card in self.find("PHYSICAL CONSTANTS"):
            if text := card.option(name):
                with located(card.place):
                    value = number(text)
        return value


def padded_numbers(line: Line, names: Sequence[str]) -> list[float]:
    """A value for each name, where those that the line lacks are zero. Further values must be zeros."""
    values = line.numbers()
    if any(values[len(names) :]):
        raise UmatgenError(
            f"{line.place}: this line has more than the {len(names)} value(s) that belong here: {', '.join(names)}. "
            "Check the keyword's options, and that there are at most eight values a line, with decimal points."
        )
    return values[: len(names)] + [0.0] * (len(names) - len(values))


def constants_by_temperature(card: Card, names: Sequence[str]) -> list[tuple[float, dict[str, float]]]:
    """The constants at each temperature: eight to a line, and the temperature after them."""
    if not card.data:
        raise UmatgenError(f"{card.place}: {card.title} has no data line. Give {', '.join(names)}.")
    names = [*names, "temperature"]
    layout = [names[start : start + _PER_LINE] for start in range(0, len(names), _PER_LINE)]
    rows = []
    for start in range(0, len(card.data), len(layout)):
        row = dict.fromkeys(names, 0.0)
        for line, names_on_line in zip(card.data[start:], layout, strict=False):
            row |= zip(names_on_line, padded_numbers(line, names_on_line), strict=True)
        rows.append((row.pop("temperature"), row))
    return rows


def constants(card: Card, names: Sequence[str], temperature: float | None, report: ImportReport) -> dict[str, float]:
    """The constants of a card, at the chosen temperature if they depend on it."""
    rows = constants_by_temperature(card, names)
    with located(card.place):
        return at_temperature(rows, temperature, report)


def read_deck(path: Path) -> Deck:
    cards = read_cards(
        path, (*CARRIED, *TEST_DATA, "MATERIAL", "PHYSICAL CONSTANTS", "INITIAL CONDITIONS", "ORIENTATION")
    )
    deck, block = Deck(cards), None
    bare = not any(card.keyword == "MATERIAL" for card in cards)  # a card cut out of a deck
    for card in cards:
        if card.keyword == "PHYSICAL CONSTANTS":
            continue
        if card.keyword in (*CARRIED, *TEST_DATA) and "INPUT" in card.options:
            raise UmatgenError(f"{card}: its data in another file are not read. Put *INCLUDE under the keyword.")
        if card.keyword == "MATERIAL":
            block = MaterialCards(card.option("NAME") or path.stem, card.place)
            deck.blocks.append(block)
        elif card.keyword.startswith(_ENDS_A_MATERIAL):
            block = None
        elif block is not None:
            block.cards.append(card)
        elif bare and not deck.blocks:
            block = MaterialCards(path.stem, card.place, [card])
            deck.blocks.append(block)
        elif card.keyword in CARRIED:
            deck.strays.append(card)
    return deck
