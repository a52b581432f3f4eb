"""*EXPANSION and *MULLINS EFFECT."""

from __future__ import annotations

import numpy as np

from umatgen.errors import UmatgenError, located
from umatgen.formats.keywords import Card, complete, number
from umatgen.formats.units import ROOM
from umatgen.importer.abaqus.deck import Deck, constants, constants_by_temperature
from umatgen.importer.energies import tidy
from umatgen.importer.parsed import Choices, ParsedMaterial
from umatgen.importer.report import ImportReport


def soften(card: Card, parsed: ParsedMaterial, choices: Choices, report: ImportReport) -> None:
    if card.options:
        report.drop(card, "only given constants r, m and beta are read. Copy them from Abaqus's .dat file to the card")
        return
    parsed.mullins = constants(card, ["r", "m", "beta"], choices.temperature, report)


def _initial_temperatures(deck: Deck) -> set[float | None]:
    """None stands for those that are read from another file."""
    found: set[float | None] = set()
    for card in deck.find("INITIAL CONDITIONS"):
        if complete(card.option("TYPE") or "", ["TEMPERATURE"], 4):
            found |= {(line.numbers(1) or [0.0])[0] for line in card.data} or {None}
    return found


def _unstrained(card: Card, deck: Deck, choices: Choices, report: ImportReport) -> float | None:
    """Abaqus counts thermal strain from the initial temperature, whatever ZERO is. None if there are several."""
    if choices.initial_temperature is not None:
        return choices.initial_temperature
    if initial := _initial_temperatures(deck):
        return initial.pop() if len(initial) == 1 else None
    if deck.find("TEMPERATURE"):
        assumed, source = 0.0, "Abaqus's default"
    elif zero := card.option("ZERO"):
        assumed, source = number(zero), "the card's ZERO"
    else:
        assumed, source = round(ROOM + (choices.absolute_zero or 0), 10), "room temperature"
    report.changed.append(
        f"Abaqus counts thermal strain from the initial temperature, which the deck does not give. It is taken to be "
        f"{assumed:g} ({source}). If the job starts at another, give --initial-temperature."
    )
    return assumed


def expand(card: Card, deck: Deck, parsed: ParsedMaterial, choices: Choices, report: ImportReport) -> None:
    options, others = card.named(["ZERO", "TYPE"])
    if others or not complete(options.get("TYPE", "ISO"), ["ISOTROPIC"]):
        report.drop(card, "only an isotropic thermal expansion with given coefficients has a counterpart")
        return
    rows = constants_by_temperature(card, ["alpha"])
    temperatures, alphas = [temperature for temperature, _ in rows], [values["alpha"] for _, values in rows]
    if not any(alphas):
        return
    with located(card.place):
        if sorted(set(temperatures)) != temperatures:
            raise UmatgenError("the coefficients are not at rising temperatures. Write each before its temperature.")
        zero, initial = number(options.get("ZERO", "")), _unstrained(card, deck, choices, report)
    if initial is None:
        report.drop(card, "the deck has no single initial temperature. Give this material's with --initial-temperature")
    elif len(set(alphas)) == 1:
        parsed.expansion = (alphas[0], initial)
    elif choices.temperature in (None, initial):
        report.drop(
            card,
            "its coefficient depends on temperature, and here it is constant. Give the temperature of service with "
            "--temperature, and the thermal strain will be right there",
        )
    else:
        ends = np.array([initial, choices.temperature], dtype=float)
        strains = np.interp(ends, temperatures, alphas) * (ends - zero)
        parsed.expansion = (tidy(np.diff(strains)[0] / np.diff(ends)[0]), initial)
        report.changed.append(
            f"The coefficient of expansion depends on temperature. Its mean from {ends[0]:g} to {ends[1]:g} is used, "
            "so the thermal strain is right only at those two."
        )
