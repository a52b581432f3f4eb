"""Squeeze, stretch and fill at the limits of tolerance, against the limits of the handbooks for a static seal."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from umatgen.errors import UmatgenError
from umatgen.life.duty import Duty
from umatgen.reference import Reference
from umatgen.seal.design import SealDesign
from umatgen.seal.gland import Gland

ASSEMBLED = "assembled"
LEAST_SQUEEZE, MOST_SQUEEZE, MOST_STRETCH, MOST_COMPRESSION, MOST_FILL = 0.10, 0.30, 0.05, 0.03, 0.90
_SLIGHT = 3e-5  # a change of length
_NO_FIT = 0.25  # a stretch that only a wrong size of ring gives
_BUCKLES = 0.10  # by which both of the ring's diameters exceed the gland's
_MEASURES = {"squeeze": "squeeze", "stretch": "stretch", "compression": "outside compression", "fill": "fill"}


@dataclass(frozen=True)
class Spread:
    """A share of the ring's size or of the gland's volume: at the limits of tolerance, and in their middle."""

    least: float
    nominal: float
    most: float

    def __str__(self) -> str:
        nominal, least, most = (f"{100 * each:z.1f}" for each in (self.nominal, self.least, self.most))
        return nominal if least == most else f"{nominal} ({least} to {most})"


@dataclass(frozen=True)
class GlandCheck:
    """`states` has the squeeze, stretch, compression and fill when assembled, cold, hot, and swollen or shrunk."""

    states: dict[str, dict[str, Spread]]
    warnings: tuple[str, ...]

    @property
    def rows(self) -> list[list[str]]:
        head = ["ring", *(f"{_MEASURES[name]} (%)" for name in self.states[ASSEMBLED])]
        return [head, *([state, *map(str, spreads.values())] for state, spreads in self.states.items())]


def check(design: SealDesign) -> GlandCheck:
    """The gland's squeeze, stretch and fill, and what a handbook would say of them. It runs no analysis."""
    states = {state: _spreads(design.gland, stretch) for state, stretch in _ring_sizes(design).items()}
    return GlandCheck(states, (*_of_the_gland(design.gland, states), *_of_the_compound(design), *design.duty.warnings))


def _spreads(gland: Gland, stretch: float) -> dict[str, Spread]:
    nominal, corners = gland.nominal.grown(stretch), [corner.grown(stretch) for corner in gland.corners]
    names = [name for name in _MEASURES if (name, gland.kind) != ("compression", "piston")]
    values = {name: [getattr(corner, name) for corner in corners] for name in names}
    return {name: Spread(min(each), getattr(nominal, name), max(each)) for name, each in values.items()}


def _ring_sizes(design: SealDesign) -> dict[str, float]:
    """The size of the free ring in each state, relative to the housing."""
    compound, fields = design.in_housing(design.material), design.duty.fields[design.duty.temperature.argmax()]
    drawn, cold, hot = (
        Reference(compound, temperature, fields)
        for temperature in (design.assembly_temperature, design.coldest_start, design.hottest)
    )
    at_cold, at_hot = (f"at {design.units.celsius(each.temperature)}" for each in (cold, hot))
    sizes = {ASSEMBLED: 1.0, at_cold: cold.free_stretch / drawn.free_stretch}
    sizes[at_hot] = hot.free_stretch / drawn.free_stretch
    aged = [point for each in _extremes(design.duty) for point in _aged(hot.unloaded(0.0, fields=each), design.horizon)]
    largest = max(sizes[at_hot] * (1 + design.swell) ** (1 / 3), *(each.free_stretch for each in aged))
    smallest = min(each.unloaded(0.0, cold.temperature).free_stretch for each in aged)
    if largest > (1 + _SLIGHT) * sizes[at_hot]:
        sizes[f"swollen {at_hot}"] = largest
    if smallest < (1 - _SLIGHT) * sizes[at_cold]:
        sizes[f"shrunk {at_cold}"] = smallest
    return sizes


def _extremes(duty: Duty) -> np.ndarray:
    """The fields at the hottest moment, and wherever one of them is least or most."""
    rows = {duty.temperature.argmax(), *duty.fields.argmin(axis=0), *duty.fields.argmax(axis=0)}
    return duty.fields[sorted(rows)]


def _aged(point: Reference, horizon: float) -> Iterator[Reference]:
    """A free piece of the compound, at ages up to the horizon."""
    yield point
    for dt in np.diff(np.geomspace(1e-6 * horizon, horizon, 25), prepend=0) if point.material.swells else ():
        yield (point := point.unloaded(dt))


def _percent(share: float) -> str:
    return f"{100 * share:z.1f} %"


def _of_the_gland(gland: Gland, states: dict[str, dict[str, Spread]]) -> Iterator[str]:
    new = states[ASSEMBLED]
    if new["squeeze"].least < LEAST_SQUEEZE:
        least = new["squeeze"].least
        outcome = "so some rings do not touch" if least <= 0 else f"under the usual {100 * LEAST_SQUEEZE:g} %"
        yield f"The squeeze can be {_percent(least)}, {outcome}."
    if gland.kind == "piston" and new["stretch"].least < 0:
        yield f"The stretch can be {_percent(new['stretch'].least)}: a loose ring may be pinched in assembly."
    for name, limit, harm in (
        ("squeeze", MOST_SQUEEZE, "the ring may be damaged in assembly"),
        ("stretch", MOST_STRETCH, "stretched rubber ages faster, and its section thins"),
        ("compression", MOST_COMPRESSION, "the ring may buckle in its groove, which an axisymmetric model cannot show"),
    ):
        if name in new and new[name].most > limit:
            yield f"The {_MEASURES[name]} can be {_percent(new[name].most)}, over the usual {100 * limit:g} %: {harm}."
    fill, state = max((spreads["fill"].most, state) for state, spreads in states.items())
    if fill > MOST_FILL:
        outcome = "the gland overflows" if fill >= 1 else f"over the usual {100 * MOST_FILL:g} %"
        yield f"The fill can be {_percent(fill)} ({state}): {outcome}. Widen the groove."
    slack = -(gland.nominal.compression if gland.pressure_from == "inside" else gland.nominal.stretch)
    if gland.kind == "face" and slack > MOST_COMPRESSION:
        yield (
            f"The ring lies {_percent(slack)} of its diameter from the wall that the pressure drives it against, so "
            "it moves and wears with each change of pressure. Choose a ring that rests on that wall."
        )


def _of_the_compound(design: SealDesign) -> Iterator[str]:
    if not design.material.expands:
        yield (
            "The compound has no `expansion`, so it does not shrink as it cools, and the life comes out too long. "
            'Add expansion = { alpha = 2e-4, T_ref = "23 degC" } to its file, with your own alpha.'
        )


def refuse_impossible(design: SealDesign) -> None:
    """Parts that cannot be made or assembled, and a nominal gland that cannot seal."""
    for fault in _faults(design.gland):
        raise UmatgenError(f"{fault} Check the dimensions and their unit.")


def _faults(gland: Gland) -> Iterator[str]:
    corners, nominal = gland.corners, gland.nominal
    if min(each.inner for each in corners) <= 0:
        yield "the groove is wider than its own radius."
    if (clearance := min(each.clearance for each in corners)) < 0:
        yield f"the {gland.kind} can be {-2 * clearance:.3g} mm larger than its bore."
    if (depth := min(each.height - each.clearance - each.offset for each in corners)) <= 0:
        side = "below piston_diameter" if gland.kind == "piston" else "above bore_diameter"
        yield f"the groove has no depth: groove_diameter must be {side}."
    if nominal.stretch > _NO_FIT:
        yield f"the ring would be stretched by {_percent(nominal.stretch)}, so it is too small for this gland."
    if min(nominal.compression, -nominal.stretch) > _BUCKLES:
        yield f"the ring's outside diameter would be compressed by {_percent(nominal.compression)}, so it is too large."
    if nominal.squeeze <= 0:
        yield f"the ring is not squeezed: its section is {nominal.section:g} mm, in a depth of {nominal.height:.4g}."
    if (excess := max(each.section - each.width for each in corners)) >= 0:
        yield f"the ring's section can be {excess:.3g} mm wider than the groove."
    if gland.groove_radius + gland.edge_radius >= depth or 2 * gland.groove_radius >= gland.dimensions["section"].low:
        yield "groove_radius and edge_radius are too large for this groove and ring."
    if nominal.fill >= 1:
        yield f"the ring's volume is {_percent(nominal.fill)} of the gland's, so the gland cannot be closed."
