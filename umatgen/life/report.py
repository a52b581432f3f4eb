"""The report of a life. The sections on a material's evidence serve any report."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from pathlib import Path

from umatgen.fit.estimates import UNDETERMINED
from umatgen.fit.report.text import stated_unit
from umatgen.formats.digits import digits
from umatgen.life.answer import PredictedLife, answer, assumptions, other_answers, oven_times, rough_time
from umatgen.life.criterion import Criterion
from umatgen.life.extrapolation import OvenChecks, check_ovens
from umatgen.life.page import Block, Bullets, Grid, Picture, page
from umatgen.life.plots import duty_plot, life_plot, oven_plot
from umatgen.material.material import Material
from umatgen.material.network import Constant
from umatgen.material.tested_range import edits, tested_range


def _shifts(checks: OvenChecks, criterion: Criterion | None) -> Iterator[Block]:
    if (line := checks.line) is None:
        yield "No two ovens' readings overlap, so the data alone give no shift factors and no Arrhenius plot."
        return
    deck, superposed = checks.deck, line.superposed
    rows = [["Oven", "Specimens", "Shift factor", "Activation energy to the next (kJ/mol)"]]
    energies = [*(f"{energy / 1000:.0f}" for energy in line.local_energies), ""]
    for oven, shift, local in zip(superposed.ovens, superposed.shifts, energies, strict=True):
        name = deck.celsius(oven.temperature, 1)
        rows.append([name, str(len(set(oven.specimen))), digits(math.exp(shift)) if shift else "1", local])
    if criterion and (times := oven_times(checks, criterion)):
        cells = [rough_time(time, deck) + ("" if own else " (by its shift)") for time, own in zip(*times, strict=True)]
        rows = [[*row, cell] for row, cell in zip(rows, ["Time to the limit", *cells], strict=True)]
    half, energy = line.half_width / 1000, line.energy / 1000
    interval = f" (95 %: {energy - half:.0f} to {energy + half:.0f})" if math.isfinite(half) else ""
    curvature = {
        None: "Curvature cannot be tested with two ovens.",
        True: "It is curved: the square term of a parabola differs from zero at the 5 % level.",
        False: "A test at the 5 % level finds no curvature that matters, which says nothing of cooler temperatures.",
    }
    yield (
        "The shift factors superpose the readings with no model of the material. Their Arrhenius plot gives "
        f"{energy:.0f} kJ/mol{interval}. {curvature[line.is_curved]}"
    )
    yield Grid(rows)


def _predictions(checks: OvenChecks) -> Iterator[Block]:
    if not checks.predictions:
        yield "No oven could be predicted from the others, which takes at least three."
        return
    rows = [["Oven left out", "RMS error, fitted", "RMS error, predicted", "Against the prediction it ages", "Verdict"]]
    for each in checks.predictions:
        errors = [f"{100 * each.rms(model):.1f} %" for model in (each.oven.fitted, each.oven.predicted)]
        name = checks.deck.celsius(each.oven.temperature, 1)
        rows.append([name, *errors, each.in_words, "missed" if each.is_missed else "passes"])
    yield (
        "The material was fitted again without each oven. A miss is a factor over 1.2 that scatter does not explain. "
        "Each of these fits starts from the full one, so a pass proves little if the other ovens leave a rate open."
    )
    yield Grid(rows)


def _questions(checks: OvenChecks, criterion: Criterion | None, service: float | None) -> list[Block]:
    if not checks.ovens:
        return []
    caption = "The readings and the fitted material (solid)"
    caption += ", and each oven as predicted from the others (dashed)." if checks.predictions else "."
    caption += " Right: the Arrhenius plot of the data alone." if checks.line else ""
    picture = Picture(oven_plot(checks, service), caption)
    return [picture, *_shifts(checks, criterion), *_predictions(checks)]


def _source(material: Material, constant: Constant) -> tuple[str, str]:
    """A constant's interval, and where its value comes from."""
    evidence, label = material.evidence, constant.label
    if evidence is None:
        return "", "given"
    if label in edits(material):
        fitted = evidence.constants.get(label)
        return "", "added after the fit" if fitted is None else f"edited after the fit, from {fitted:g}"
    for guess in evidence.guess:
        if guess.constant == label:
            return "", f"guessed: {guess.reason}"
    if label in evidence.intervals:
        low, high = evidence.intervals[label]
        ends = (float(digits(end, min((high - low) / 2, abs(end) / 4))) for end in (low, high))
        return " to ".join("no bound" if abs(end) > 1e298 else f"{end:g}" for end in ends), "fitted"
    if label in evidence.undetermined:
        return "", f"fitted, but {UNDETERMINED}"
    return "", "fitted, but at a bound or resting on a guess" if label in evidence.varied else "given"


def _constants(material: Material) -> list[Block]:
    rows = [["Constant", "Value as used", "Unit", "95 % interval", "Source"]]
    for constant in material.constants:
        unit = stated_unit(constant.unit, material)
        rows.append([constant.label, f"{constant.value:.6g}", unit, *_source(material, constant)])
    networks = [
        f"Network {position}: {network.model or network.exact_energy}, "
        + ("transient" if network.is_transient else "permanent")
        for position, network in enumerate(material.networks, 1)
    ]
    return [*filter(None, [material.description]), "; ".join(networks) + ".", Grid(rows)]


def _inputs(material: Material, files: Mapping[Path, str]) -> list[Block]:
    rows, evidence = [[path.name, "read for this report", digest] for path, digest in files.items()], material.evidence
    for test in evidence.test if evidence else ():
        rows.append([test.name, f"fitted: {test.kind}, {test.specimens} specimen(s)", test.sha256])
    fit = [f"{' '.join(tested_range(material))} The fit was made by umatgen {evidence.version}."] if evidence else []
    return [*fit, Grid([["File", "Use", "SHA-256"], *rows])] if rows else []


def evidence_sections(
    material: Material,
    files: Mapping[Path, str] | None = None,
    *,
    criterion: Criterion | None = None,
    service: float | None = None,
) -> dict[str, list[Block]]:
    """`files` are the report's own inputs with their checksums, and `service` is a steady temperature."""
    checks = check_ovens(material, criterion.quantity if criterion else "")
    return {
        "Can the ovens be extrapolated?": _questions(checks, criterion, service),
        "Constants": _constants(material),
        "Inputs": _inputs(material, files or {}),
    }


def report(found: PredictedLife) -> str:
    duty, material = found._duty, found.material
    caption = f"The {found._criterion.quantity} in service."
    if found._questioning.ovens:
        caption += " The material shifts the readings to this axis, so they show the scatter and do not test the shift."
    opening: list[Block] = [Picture(life_plot(found), caption)]
    if others := list(other_answers(found)):
        opening.append(Grid([["Beside that answer", "Life"], *others]))
    assumed: list[Block] = [Bullets(assumptions(found))]
    if not duty.is_steady:
        assumed.append(Picture(duty_plot(duty, found._deck, material.fields), "One period of the duty cycle."))
    sections = {"": opening, "Assumptions": assumed}
    sections["Warnings"] = [Bullets(found.warnings, alert=True) if found.warnings else "None."]
    service = float(duty.temperature[0]) if duty.is_steady else None
    sections |= evidence_sections(material, found._inputs, criterion=found._criterion, service=service)
    count = len(found.warnings)
    reminder = f" Read the {'warning' if count == 1 else f'{count} warnings'} below." if count else ""
    return page(f"Service life of {material.name}", answer(found) + reminder, sections)
