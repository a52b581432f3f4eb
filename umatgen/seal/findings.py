"""What was found about a seal, and that in words."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from umatgen.fem.results.records import Result
from umatgen.formats.digits import digits
from umatgen.life.band import Band
from umatgen.seal.checks import GlandCheck
from umatgen.seal.design import SealDesign
from umatgen.seal.job import FLUID, Case
from umatgen.seal.runs import Button


@dataclass(frozen=True, eq=False)
class CaseLife:
    """The life of one case, which ends with a leak at `pressure`. Times and their errors are in the compound's unit.

    `leak_temperatures` has, for each pressure and age, the temperature below which a cold start leaks: -inf where it
    holds as far as it was cooled, and inf where the seal is lost in service. An error that was not found is NaN.
    """

    description: str
    _case: Case
    life: Band
    pressure: float
    mesh_error: float
    cycle_error: float
    leak_temperatures: Mapping[float, Mapping[float, float]]
    _job: Result | None

    @property
    def _design(self) -> SealDesign:
        return self._case.design

    def _time(self, time: float, unit_of: float | None = None) -> str:
        """To the digits that the band and the errors leave."""
        size, unit = self._design.units.readable_unit(unit_of or time)
        widths = [abs(end - self.life.estimate) for end in (self.life.lower, self.life.upper) if end is not None]
        width = min(filter(math.isfinite, widths), default=time / 4)  # which leaves two digits
        error = max(width, np.nan_to_num(self.mesh_error + self.cycle_error, posinf=0))
        return f"{digits(time / size, error / size)} {unit}"

    def __str__(self) -> str:
        estimate, lower, upper = self.life.estimate, self.life.lower, self.life.upper
        if estimate == 0:
            return "none, since it leaks when new"
        if estimate == math.inf:
            text = f"more than {self._design.units.readable_time(self._design.horizon)}"
            return text + (f" (95 % band: {self._time(lower)} or more)" if lower else "")
        low, high = (end and self._time(end, estimate) for end in (lower, upper))
        band = f"{low.split()[0]} to {high}" if low and high else f"{low} or more" if low else high and f"up to {high}"
        return f"{self._time(estimate)} ({f'95 % band: {band}' if band else 'no band'})"


@dataclass(frozen=True)
class Influence:
    """The shortest and the longest nominal life, as one thing changes and the others stay. NaN if a run failed."""

    name: str
    change: str
    shortest: float
    longest: float

    @property
    def ratio(self) -> float:
        if self.shortest == self.longest:
            return 1.0
        return self.longest / self.shortest if self.shortest else math.inf


@dataclass(frozen=True, eq=False, kw_only=True)
class Findings:
    """`worst` is the shortest-lived among the limits of tolerance and friction. `ranking` starts with the largest."""

    design: SealDesign
    gland: GlandCheck
    nominal: CaseLife
    worst: CaseLife
    ranking: Sequence[Influence]
    warnings: list[str]
    _failed_limits: int  # of the runs from which the worst is chosen
    _button: Button | None
    _inputs: Mapping[Path, str]  # with their checksums

    @property
    def _cases(self) -> dict[str, CaseLife]:
        return {"nominal": self.nominal} | ({} if self.worst is self.nominal else {"worst": self.worst})


def stress(design: SealDesign, value: float) -> str:
    return f"{value:.3g} {design.units.stress_unit}" if value < 1000 else f"{value:.0f} {design.units.stress_unit}"


def rough(design: SealDesign, time: float) -> str:
    """A time to two digits."""
    size, unit = design.units.readable_unit(min(time, design.horizon))
    if time > design.horizon:
        return f"over {design.units.readable_time(design.horizon)}"
    return "not found" if math.isnan(time) else f"{digits(time / size)} {unit}" if time else "0"


def answer(found: Findings) -> str:
    design, deck = found.design, found.design.units
    service = f"{design.duty.describe(deck)} and {stress(design, design.pressure)}"
    text = f"In service {service}, with starts at {deck.celsius(design.coldest_start)}, the life is {found.nominal}."
    if found.worst is not found.nominal:
        text += f" At the worst tolerances and friction it is {found.worst}."
    if found._failed_limits:
        text += f" The worst may be shorter, since {found._failed_limits} of the runs at the limits failed."
    return text


def case_rows(found: Findings) -> list[list[str]]:
    design, rows = found.design, [["case", "life", "leaks first at", "mesh error", "error of jumping"]]
    for each in found._cases.values():
        ends = each.life.estimate < math.inf
        errors = [_error(each, error) for error in (each.mesh_error, each.cycle_error)]
        rows.append([each.description, str(each), stress(design, each.pressure) if ends else "", *errors])
    return [row[:-1] for row in rows] if design.duty.is_steady else rows


def _error(case: CaseLife, error: float) -> str:
    if not 0 < case.life.estimate < math.inf:
        return "" if error < math.inf else "may change the outcome"
    if not math.isfinite(error):
        return "not bounded" if error > 0 else "not found"
    return f"{math.ceil(100 * error / case.life.estimate) or 1} %"


def ranking_rows(found: Findings) -> list[list[str]]:
    rows = [["the life depends on", "change", "shortest", "longest"]]
    return rows + [
        [e.name, e.change, *(rough(found.design, t) for t in (e.shortest, e.longest))] for e in found.ranking
    ]


def leak_rows(found: Findings) -> list[list[str]]:
    """The temperature below which a start leaks, by age. It is rounded up to 5 K."""
    design, cases = found.design, found._cases.items()
    curves = {
        f"{name}, {stress(design, p)}": curve for name, case in cases for p, curve in case.leak_temperatures.items()
    }
    rows = [["leaks below (degC) after", *curves]]
    for age in sorted({age for curve in curves.values() for age in curve}):
        rows.append([design.units.readable_time(age) if age else "assembly"])
        rows[-1] += [_leak(design, curve, age) for curve in curves.values()]
    return rows


def _leak(design: SealDesign, curve: Mapping[float, float], age: float) -> str:
    if (temperature := curve.get(age)) is None:
        return "-"
    if temperature == math.inf:
        return "leaks in service"
    degrees = design.units.celsius(max(temperature, design.lowest_temperature)).split()[0]
    return f"under {degrees}" if temperature == -math.inf else f"{5 * math.ceil(float(degrees) / 5)}"


def other_answers(found: Findings) -> Iterator[str]:
    """What the compound's tests add, from a button that is aged as far as the nominal seal."""
    if (button := found._button) is None or button.force is None:
        return
    design, life = found.design, found.nominal.life.estimate
    yield f"At the end of the nominal life, a button in the same service keeps {100 * button.force:.0f} % of its force."
    if button.nine_in_ten:
        reached = rough(design, life * button.nine_in_ten)
        yield f"With the specimens' scatter, nine nominal seals in ten reach {reached}."
    if button.lower_energy:
        shorter = rough(design, life * button.lower_energy)
        yield f"If the activation energy is a third lower below the coolest oven, the nominal life is about {shorter}."


def assumptions(found: Findings) -> list[str]:
    design, deck, gland = found.design, found.design.units, found.design.gland
    least = [f"{stress(design, design.criterion(p))} at {stress(design, p)}" for p in design.pressures]
    mean = f", as a mean over a width of up to {design.sealing_width:.2g} mm," if design.sealing_width else ""
    said = [
        f"The seal is lost when its highest contact pressure{mean} exceeds the {FLUID}'s by no more than "
        f"{' and '.join(least)}.",
        "It is assembled at 23 degC, heated, pressurised, and then serves at full pressure. For a cold start it is "
        f"cooled from {deck.celsius(round(design.hottest, 1))} in {deck.readable_time(design.cooling_time)}, at each "
        "of those pressures. Earlier cold starts leave no trace.",
        f"The nominal seal has each dimension in the middle of its tolerance, and a friction of "
        f"{design.friction.middle:.3g}. The worst is the shortest-lived of the least, nominal and most squeeze, each "
        "with the least, nominal and most friction."
        + (
            ""
            if gland.kind == "face"
            else " An eccentric gland is taken as all round like its widest or narrowest side."
        ),
        f"The section is axisymmetric, with {design.across} elements across. The housing is rigid and smooth, does not "
        f"move, and expands by {gland.expansion:g} per kelvin.",
        "The ring ages evenly, by the processes in the compound's file and no others. Roughness, permeation, extrusion "
        "damage, a glass transition and attack by the fluid can each make a real seal leak sooner.",
    ]
    if not design.duty.is_steady:
        said.append(
            "Many duty cycles are taken as one long cycle, with the same share of time at each temperature. Its error "
            "is twice the change with twice as many that end at the real period, plus one period."
        )
    if design.swell:
        said.append(f"The swell of {100 * design.swell:g} % counts in the check of the gland, and not in the life.")
    if (evidence := design.material.evidence) and (found.nominal.life.lower or found.nominal.life.upper):
        said.append(
            f"The band is two-sided at 95 %, for the typical specimen of the tested batch. {evidence.scatter} The band "
            "comes from analyses of the seal with other constants that fit the data, and holds no other error."
        )
    return said
