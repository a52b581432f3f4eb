"""The materials of an Abaqus deck, and what becomes of each card under one."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from umatgen.errors import UmatgenError
from umatgen.formats.keywords import Card, complete
from umatgen.importer.abaqus import effects, nonlinear, viscous
from umatgen.importer.abaqus.deck import ANISOTROPIC, CARRIED, ELASTIC, TEST_DATA, Deck, MaterialCards, read_deck
from umatgen.importer.abaqus.elastic import is_long_term, read_elastic
from umatgen.importer.abaqus.fibres import read_anisotropic
from umatgen.importer.parsed import Choices, DeckContents, Found, ParsedMaterial
from umatgen.importer.report import ImportReport

# The stress does not depend on these, or else Abaqus applies them beside a user material too.
_HARMLESS = (
    "CONDUCTIVITY", "SPECIFIC HEAT", "LATENT HEAT", "INELASTIC HEAT FRACTION", "HEAT GENERATION", "DIFFUSIVITY",
    "SOLUBILITY", "KAPPA", "PERMEABILITY", "ELECTRICAL CONDUCTIVITY", "JOULE HEAT FRACTION", "DIELECTRIC",
    "MAGNETIC PERMEABILITY", "ACOUSTIC MEDIUM", "DEPVAR", "USER DEFINED FIELD", "USER OUTPUT VARIABLES", "DAMPING",
)  # fmt: skip
_OTHER_JOBS = {"RESTART": "READ", "INSTANCE": "LIBRARY"}  # keywords that read one if they have this option
_CONSEQUENCES = {
    "PLASTIC": "plasticity has no counterpart, so the material would not yield or take that permanent set",
    "HYSTERESIS": "this flow depends on the creep strain, and has no counterpart, so cycles would have no loop",
}


def _is_explicit(deck: Deck) -> bool | None:
    if not deck.find("STEP", "DYNAMIC"):
        return None
    procedures = deck.find("DYNAMIC", "DYNAMICTEMPERATUREDISPLACEMENT")
    return any(card.option("EXPLICIT") is not None for card in procedures)


def _relax(
    block: MaterialCards, elastic: Card, deck: Deck, parsed: ParsedMaterial, choices: Choices, report: ImportReport
) -> None:
    cards, shift_card, long_term = block.find("VISCOELASTIC"), block.only("TRS"), is_long_term(elastic)
    if not cards:
        if shift_card:
            report.omit(shift_card, "there is no viscoelasticity to shift")
        return
    if parsed.fibres:
        kept = "long-term" if long_term else "instantaneous"
        for card in cards:
            report.drop(card, f"exponential fibres cannot relax here, so the material would keep its {kept} stiffness")
        return
    shift = viscous.read_shift(shift_card, deck, choices.absolute_zero, report)
    if all(card.option("NONLINEAR") is not None for card in cards):
        nonlinear.flow(cards, parsed, shift, long_term, choices, report)
    else:
        block.only("VISCOELASTIC")
        viscous.relax(cards[0], block, parsed, shift, long_term, report)
    parsed.relax_in_static = not (parsed.shear_branches or parsed.bulk_branches)


def _leave_out(card: Card, report: ImportReport) -> None:
    if complete(card.keyword, ["DENSITY"], 4):
        report.omit_density(card)
    elif complete(card.keyword, _HARMLESS, 6):
        report.omit(card, "the routine does not need it. Keep it in the deck")
    else:
        report.drop(card, _CONSEQUENCES.get(card.keyword, "it has no counterpart, or is not known here"))


def _read(block: MaterialCards, deck: Deck, choices: Choices, report: ImportReport) -> ParsedMaterial:
    elastic = block.only(*ELASTIC)
    assert elastic is not None
    if elastic.keyword == ANISOTROPIC:
        parsed = read_anisotropic(elastic, block, deck, choices, report)
    else:
        parsed = read_elastic(elastic, block, choices, report)
    parsed.explicit = _is_explicit(deck)
    _relax(block, elastic, deck, parsed, choices, report)
    if mullins := block.only("MULLINS EFFECT"):
        effects.soften(mullins, parsed, choices, report)
    if expansion := block.only("EXPANSION"):
        effects.expand(expansion, deck, parsed, choices, report)
    for card in block.cards:
        report.changed.extend(warning for warning in card.warnings if warning not in report.changed)
        if card.keyword not in (*CARRIED, *TEST_DATA):
            _leave_out(card, report)
    for stray in deck.strays:
        report.drop(stray, "it is under no *MATERIAL. If it is this material's, move it up among the other cards")
    return parsed


def contents(path: Path) -> DeckContents:
    deck = read_deck(path)
    materials, others = [], []
    for block in deck.blocks:
        if block.find(*ELASTIC):
            materials.append(Found(block.name, block.place, "*MATERIAL", partial(_read, block, deck)))
        elif block.cards:
            titles = ", ".join(dict.fromkeys(card.title for card in block.cards))
            others.append(f"{block.name[:80]} ({block.place}), with {titles[:200]}")
    for card in deck.cards:
        if card.keyword in ("IMPORT", "MANIFEST") or _OTHER_JOBS.get(card.keyword) in card.options:
            others.append(f"any that {card} brings from another job. Import them from that job's deck")
    for stray in deck.strays:
        if not materials and stray.keyword in ELASTIC:
            raise UmatgenError(f"{stray.place}: {stray.title} is under no *MATERIAL. Put *MATERIAL, NAME=... above it.")
    return DeckContents(materials, others, "*HYPERELASTIC or *HYPERFOAM card", deck.constant("ABSOLUTE ZERO"))
