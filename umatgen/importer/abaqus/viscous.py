"""Linear *VISCOELASTIC cards, with their terms or with test data, and *TRS."""

from __future__ import annotations

import numpy as np

from umatgen.errors import UmatgenError, located
from umatgen.formats.keywords import Card, choice, complete, number
from umatgen.importer import prony, prony_fit
from umatgen.importer.abaqus.deck import Deck, MaterialCards, padded_numbers
from umatgen.importer.energies import tidy
from umatgen.importer.parsed import ParsedMaterial
from umatgen.importer.report import ImportReport
from umatgen.material.rate_laws import GAS_CONSTANT, RelaxationTime

_DEFINITIONS = ("PRONY", "RELAXATION TEST DATA", "CREEP TEST DATA", "FREQUENCY DATA", "TABULAR", "FORMULA")
_COLUMNS = {"SHEAR TEST DATA": ["shear"], "VOLUMETRIC TEST DATA": ["bulk"], "COMBINED TEST DATA": ["shear", "bulk"]}
_FINAL = {"shear": "SHRINF", "bulk": "VOLINF"}
_POOR_FIT = 0.05
_Both = dict[str, prony.Series]  # under "shear" and "bulk"


def _terms(card: Card) -> _Both:
    shear, bulk = [], []
    for line in card.data:
        g, k, tau = padded_numbers(line, ("g", "k", "tau"))
        if min(g, k) < 0 or ((g or k) and tau <= 0):
            raise UmatgenError(
                f"{line.place}: g and k must not be negative, and tau must be positive. Write g, k, tau."
            )
        if g:
            shear.append((g, tau))
        if k:
            bulk.append((k, tau))
    return {"shear": shear, "bulk": bulk}


def _report(part: str, card: Card, series: prony.Series, error: float, report: ImportReport) -> None:
    outcome = f"{len(series)} Prony term(s) follow its {part} data with an RMS error of {100 * error:.2g} %"
    if error > _POOR_FIT:
        report.drop(card, f"{outcome}, which is too poor. Check the table")
    else:
        report.changed.append(f"{card} is FITTED: {outcome}. Abaqus's own fit has other terms.")


def _tested_in_time(tests: list[Card], is_creep: bool, report: ImportReport) -> _Both:
    found: _Both = {}
    for test in tests:
        parts = _COLUMNS.get(test.keyword, [])
        if not parts or not test.data or found.keys() & parts:
            raise UmatgenError(f"{test.place}: give one table with rows for shear, for volume, or for both combined.")
        rows = np.array([padded_numbers(line, [*parts, "time"]) for line in test.data])
        for column, part in enumerate(parts):
            with located(test.place):
                final = test.option(_FINAL[part])
                fit = prony_fit.from_creep if is_creep else prony_fit.from_relaxation
                found[part], error = fit(rows[:, -1], rows[:, column], number(final) if final else None)
            _report(part, test, found[part], error, report)
    return found


def _tested_in_frequency(card: Card, report: ImportReport) -> _Both:
    """A line has the loss modulus and 1 less the storage modulus, each over the long-term one, in shear and in bulk."""
    names = ("w Re(g*)", "w Im(g*)", "w Re(k*)", "w Im(k*)", "frequency")
    rows = np.array([padded_numbers(line, names) for line in card.data]).reshape(-1, len(names))
    found: _Both = {}
    for part, (loss, softening) in {"shear": rows.T[:2], "bulk": rows.T[2:4]}.items():
        if loss.any() or softening.any():
            with located(card.place):
                found[part], error = prony_fit.from_frequency(rows[:, -1], 1 - softening, loss)
            _report(part, card, found[part], error, report)
    return found


def _series(card: Card, block: MaterialCards, report: ImportReport) -> _Both | None:
    """None for a definition that no Prony series stands for."""
    options, others = card.named(["TIME", "FREQUENCY", "TYPE", "ERRTOL", "NMAX"])
    definition = complete(options.get("TIME") or options.get("FREQUENCY", ""), _DEFINITIONS)
    if others or definition in (None, "FORMULA") or not complete(options.get("TYPE", "ISO"), ["ISOTROPIC"]):
        return None
    if "FREQUENCY" in options:
        report.changed.append(
            "With FREQUENCY, Abaqus applies the card only in steady-state dynamics. Here it acts in time as well."
        )
    if definition == "PRONY":
        return _terms(card)
    if definition in ("FREQUENCY DATA", "TABULAR"):
        return _tested_in_frequency(card, report)
    return _tested_in_time(block.tests_of(card), definition == "CREEP TEST DATA", report)


def relax(
    card: Card, block: MaterialCards, parsed: ParsedMaterial, shift: prony.Shift, long_term: bool, report: ImportReport
) -> None:
    both = _series(card, block, report)
    given = "long-term" if long_term else "instantaneous"
    if both is None:
        report.drop(card, f"this form is not read, so nothing would relax, and the {given} stiffness would always hold")
        return
    shear, bulk = both.get("shear", []), both.get("bulk", [])
    with located(card.place):
        if not shear and not bulk:
            raise UmatgenError(f"{card.title} has no term. Give a line g, k, tau for each, or the test data.")
        if parsed.is_foam:
            shear = prony.shared_by_a_foam(shear, bulk, report)
        elif parsed.bulk is not None:
            parsed.bulk_branches = prony.branches(bulk, shift, long_term=long_term)
        elif bulk:
            report.omit(card, "its k, since an incompressible material has no bulk modulus to relax")
        parsed.shear_branches = prony.branches(shear, shift, long_term=long_term)
    prony.describe("Abaqus", len({tau for _, tau in (*shear, *bulk)}), given, report)


def read_shift(card: Card | None, deck: Deck, absolute_zero: float | None, report: ImportReport) -> prony.Shift:
    if card is None:
        return RelaxationTime
    options, others = card.named(["DEFINITION"])
    with located(card.place):
        law = choice("DEFINITION", options.get("DEFINITION", "WLF"), ("WLF", "ARRHENIUS", "USER", "TNM", "TABULAR"))
    if others or law not in ("WLF", "ARRHENIUS"):
        report.drop(card, "the rates would not depend on temperature. Write the shift as a rate formula in T")
        return RelaxationTime
    if len(card.data) != 1:
        raise UmatgenError(f"{card.place}: *TRS needs one data line, not {len(card.data)}. Correct the card.")
    names = ("reference temperature", "C1", "C2") if law == "WLF" else ("reference temperature", "activation energy")
    reference, *constants = padded_numbers(card.data[0], names)
    with located(card.place):
        if law == "ARRHENIUS":
            constants = [_in_joules(constants[0], deck)]
        return prony.shift_law(law, reference, constants, absolute_zero, report)


def _in_joules(energy: float, deck: Deck) -> float:
    """Only the ratio to the gas constant matters, and the deck has both in its own units."""
    gas_constant = deck.constant("UNIVERSAL GAS CONSTANT")
    if gas_constant is None or gas_constant <= 0:
        raise UmatgenError(
            "the activation energy's unit is not known. Add *PHYSICAL CONSTANTS, UNIVERSAL GAS CONSTANT=8.314 "
            "to the deck if it is J/mol, or 8314 if it is mJ/mol."
        )
    return tidy(energy * GAS_CONSTANT / gas_constant)
