"""*ANISOTROPIC HYPERELASTIC, HOLZAPFEL, whose directions stand in the *ORIENTATION of the material's sections."""

from __future__ import annotations

import numpy as np

from umatgen.errors import UmatgenError, located
from umatgen.formats.keywords import Card, fold, number
from umatgen.importer import energies
from umatgen.importer.abaqus.deck import Deck, MaterialCards, constants, padded_numbers
from umatgen.importer.parsed import Choices, ParsedMaterial
from umatgen.importer.report import ImportReport
from umatgen.material.network import Network

_NAMES = ("HOLZAPFEL", "HOLZAPFELGASSEROGDEN")
_COUNT = "LOCAL DIRECTIONS"


def _count(card: Card) -> int:
    """Of the families. Newer releases name the form under DEFINITION."""
    options, others = card.named(["DEFINITION", _COUNT, "MODULI"])
    forms = [*others, *map(fold, filter(None, [options.get("DEFINITION")]))]
    if len(forms) != 1 or forms[0] not in _NAMES:
        raise UmatgenError(
            f"of {card.title}, only HOLZAPFEL is read, with {_COUNT} and MODULI. Write any other form as an energy in "
            "a material file."
        )
    if (count := number(options.get(_COUNT, "0"))) not in (1, 2, 3):
        raise UmatgenError(f"{card.title} needs {_COUNT}=1, 2 or 3. Without fibres, use *HYPERELASTIC, NEO HOOKE.")
    return int(count)


def _orientations(block: MaterialCards, deck: Deck) -> list[Card]:
    """Those of the sections that name the material. Cards cut out of a deck have no sections."""
    sections = [card for card in deck.cards if card.keyword.endswith("SECTION") and card.option("MATERIAL")]
    own = [card for card in sections if fold(card.require("MATERIAL")) == fold(block.name)]
    if not own:
        return [card for card in deck.find("ORIENTATION") if card.option(_COUNT)]
    found = []
    for section in own:
        name = fold(section.option("ORIENTATION") or "")
        named = [card for card in deck.find("ORIENTATION") if fold(card.option("NAME") or "") == name]
        if not named:
            raise UmatgenError(f"{section}: it names no *ORIENTATION of this deck, so its fibres have no direction.")
        found += named
    return found


def _directions(orientation: Card, count: int) -> list[list[float]]:
    """They follow the line of the axes and that of the further rotation. Without any, they are the axes."""
    if not (given := orientation.option(_COUNT)):
        return np.eye(3)[:count].tolist()
    with located(orientation.place):
        if number(given) < count or len(orientation.data) != 2 + number(given):
            raise UmatgenError(
                f"the material needs {count} local direction(s). Give that {_COUNT}, and a line for each after those "
                "of the axes and of the rotation."
            )
    return [padded_numbers(line, ["first", "second", "third component"]) for line in orientation.data[2 : 2 + count]]


def read_anisotropic(
    card: Card, block: MaterialCards, deck: Deck, choices: Choices, report: ImportReport
) -> ParsedMaterial:
    with located(card.place):
        count = _count(card)
    values = constants(card, ["C10", "D", "k1", "k2", "kappa"], choices.temperature, report)
    orientations = _orientations(block, deck)
    fibres = [_directions(orientation, count) for orientation in orientations]
    with located(card.place):
        if not fibres:
            raise UmatgenError(f"the fibres have no direction. Add the *ORIENTATION that has their {_COUNT}.")
        if other := next((each for each, own in zip(orientations, fibres, strict=True) if own != fibres[0]), None):
            raise UmatgenError(
                f"{orientations[0]} and {other} give the fibres different directions, and a card has one set. Give "
                "each a material of its own."
            )
        report.exact.append(f"The Holzapfel-Gasser-Ogden energy, with {energies.listed(values)}.")
        report.exact.append(f"The directions of {count} famil{'ies' if count > 1 else 'y'}, from {orientations[0]}.")
        report.changed.append(
            "The directions are now constants of the card. Keep the *ORIENTATION for its axes, and build with "
            "--orientation for solids in Abaqus/Standard."
        )
        report.changed.append(
            "The fibres feel the isochoric stretch, and so no change of volume. If your release of Abaqus gives them "
            "the whole stretch, the two differ where the volume changes."
        )
        bulk = energies.volumetric([values.pop("D")], "bulk-arruda-boyce")
        network = Network.from_model("holzapfel-gasser-ogden", values, families=list(range(1, count + 1)))
    return ParsedMaterial([network], bulk, fibres=fibres[0])
