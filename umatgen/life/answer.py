"""What `life` found, and that in words."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from umatgen.formats.deck_units import DeckUnits
from umatgen.formats.digits import digits
from umatgen.life.band import Band
from umatgen.life.criterion import FORCE, Criterion, is_relaxation
from umatgen.life.duty import Duty
from umatgen.life.extrapolation import OvenChecks
from umatgen.life.isotherms import smooth
from umatgen.life.service import Curves, horizon
from umatgen.material.evidence import Oven
from umatgen.material.material import Material


def full_scale(oven: Oven, criterion: Criterion) -> float:
    """The reading of an oven that counts as 100 % of the criterion's quantity. NaN if it measured another."""
    if oven.quantity == criterion.quantity:
        return 1.0
    if criterion.quantity == FORCE and is_relaxation(oven):
        return float(smooth(oven, oven.fitted)(np.log(max(criterion.reference, oven.time[0]))))
    return math.nan


def oven_times(checks: OvenChecks, criterion: Criterion) -> tuple[np.ndarray, np.ndarray] | None:
    """When the readings of each superposed oven reach the limit, and whether they do without a shift."""
    if checks.line is None:
        return None
    levels = [criterion.limit * full_scale(oven, criterion) for oven in checks.line.superposed.ovens]
    times, reached = checks.times_to(np.array(levels))
    return (times, reached) if reached.any() else None


@dataclass(frozen=True, eq=False, kw_only=True)
class PredictedLife:
    """Times are in the material's unit. `life` is that of the typical specimen.

    `nine_in_ten` needs repeated specimens. `from_data` is the life by ISO 11346, with no model, and `lower_energy`
    that with activation energies a third lower below the coolest oven. Each is None where it cannot be found.
    `values` is the force or the set at each `time`, and `lower` and `upper` are its band, if there is one.
    """

    material: Material
    life: Band
    nine_in_ten: Band | None
    from_data: float | None
    lower_energy: float | None
    warnings: list[str]
    time: np.ndarray
    values: np.ndarray
    lower: np.ndarray | None
    upper: np.ndarray | None
    _duty: Duty
    _criterion: Criterion
    _questioning: OvenChecks
    _pessimistic: Curves | None
    _inputs: Mapping[Path, str]  # with their checksums

    @property
    def _deck(self) -> DeckUnits:
        return DeckUnits.of(self.material)


def rough_time(time: float, deck: DeckUnits) -> str:
    size, unit = deck.readable_unit(time)
    return f"{digits(time / size)} {unit}".rstrip() if math.isfinite(time) else "never"


def answer(found: PredictedLife) -> str:
    deck, criterion, life = found._deck, found._criterion, found.life
    service = found._duty.describe(deck)
    if found.material.fields and found._duty.is_steady:
        pairs = zip(found.material.fields, found._duty.fields[0], strict=True)
        service += "".join(f" and {name} = {value:g}" for name, value in pairs)
    start = service[0].upper() + service[1:]
    if life.estimate == 0:
        return f"{start}, {criterion.event} at once."
    if math.isfinite(life.estimate):
        return f"{start}, {criterion.event} after {life.as_time(deck)}."
    within = rough_time(min(found.time[-1], horizon(found.material)), deck)
    last = f"{100 * found.values[np.isfinite(found.values)][-1]:.0f} %"
    text = f"{start}, the {criterion.quantity} does not reach {100 * criterion.limit:g} % within {within}"
    text += f": it ends at {last}."
    if life.lower:
        text += f" Other constants that fit the data reach it after {rough_time(life.lower, deck)}."
    return text


def other_answers(found: PredictedLife) -> Iterator[tuple[str, str]]:
    deck = found._deck
    if found.nine_in_ten:
        yield "Nine specimens in ten reach", found.nine_in_ten.as_time(deck)
    if found.from_data is not None:
        yield "From the data alone, as in ISO 11346", rough_time(found.from_data, deck)
    if found.lower_energy is not None:
        coolest = deck.celsius(found._questioning.ovens[0].temperature, 1)
        yield f"If the activation energy is a third lower below {coolest}", rough_time(found.lower_energy, deck)


def assumptions(found: PredictedLife) -> list[str]:
    deck, duty, evidence = found._deck, found._duty, found.material.evidence
    said = [found._criterion.describe(deck)]
    if not duty.is_steady:
        mean = deck.celsius(float(duty.mean().temperature[0]), 1)
        said.append(
            "The duty cycle repeats without a pause, along straight lines between its rows. For each reading a copy "
            f"of the specimen is first brought to the mean conditions, {mean}, so that readings compare."
        )
    said.append(
        "The specimen ages evenly throughout, by the processes in the material and no others. Oxygen that is used up "
        "inside a thick part, a fluid, wear and friction are not included unless the material's rates describe them."
    )
    if evidence is not None and (found.life.lower or found.life.upper):
        said.append(
            f"The band is two-sided at 95 %, for the typical specimen of the tested batch. {evidence.scatter} "
            "It covers scatter, and not a wrong model, another batch or an error in the temperature of service."
        )
    if found.nine_in_ten:
        said.append("Specimens' lives are log-normal, and differ in service by the same factor as in the ovens.")
    return said
