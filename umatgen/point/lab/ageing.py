"""Retained force and compression set against time and temperature, and the time until a limit is reached."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from umatgen.errors import UmatgenError
from umatgen.formats.deck_units import DeckUnits, Quantity
from umatgen.formats.units import CELSIUS_ZERO
from umatgen.material.material import Material
from umatgen.material.reader import load
from umatgen.material.tested_range import evidence_warnings
from umatgen.point.lab.ageing_report import COLDEST, HORIZON, Ageing, Lifetime, Procedure
from umatgen.point.lab.oven import Oven
from umatgen.point.loading.arguments import field_values, fraction, several, tolerance_of
from umatgen.point.solver.calls import Array, compiled, given_fields
from umatgen.point.solver.compression import method_named
from umatgen.point.validity_range import rates_depend_on_temperature, rough_path, strain_warnings

_MOST_INCREMENTS = 1536
_MOST_SECANTS = 60
_REFINEMENTS = 2  # of the interval in which a limit is crossed, each into twelve
_STANDARD_WAITS = {"recovery": "30 min", "reference": "30 min", "cooling": "2 h"}


def _first_stress(oven: Oven, deck: DeckUnits) -> Array:
    """At the reference time, (temperatures, 1)."""
    at_once, first = oven.first_stresses().T[:, :, None]
    if not (first > 1e-6 * np.abs(at_once)).all():
        raise UmatgenError(
            f"no force is left at the reference time, {deck.readable_time(oven.procedure.reference)}, to compare with. "
            "Check the rates and their unit of time, or give an earlier reference time."
        )
    return first


def _converged(
    oven: Oven, times: Array, tolerance: float, largest: float
) -> tuple[Oven, Array, Array, dict[str, Array]]:
    """Double the increments until the results settle. Returns that oven, and its stresses, sets and outputs."""
    before = None
    while oven.increments <= _MOST_INCREMENTS:
        stress, sets, outputs = oven.measure(oven.grid(times))
        fractions = np.array([stress / largest, sets])
        if before is not None and np.abs(fractions - before).max() <= tolerance:
            return oven, stress, sets, outputs
        before, oven = fractions, replace(oven, increments=2 * oven.increments)
    raise UmatgenError(
        f'the results do not settle to {tolerance:g}. Use integrator = "linear", or raise the tolerance.'
    )


def _first_crossing(excess: Callable[[Array], Array], times: Array) -> Array:
    """For each row of times, when `excess` first turns positive: 0 if it starts so, and infinity if it never does."""
    rows, values = np.arange(len(times)), excess(times)
    at_once, never = values[:, 0] >= 0, (values < 0).all(axis=1)
    for refinement in range(_REFINEMENTS + 1):
        after = np.maximum((values >= 0).argmax(axis=1), 1)
        early, late = times[rows, after - 1], times[rows, after]
        if refinement < _REFINEMENTS:
            times = np.geomspace(early, late, 13, axis=1)
            values = excess(times)
    below, above = values[rows, after - 1], values[rows, after]
    share = np.clip(-below / np.where(above > below, above - below, np.inf), 0, 1)
    return np.where(at_once, 0.0, np.where(never, np.inf, early * (late / early) ** share))


def _lifetime(oven: Oven, quantity: str, limit: float, first_stress: Array, end: float) -> Lifetime:
    def excess(times: Array) -> Array:
        if quantity == "compression set":
            return oven.sets(times) - limit
        return limit - oven.stress(times) / first_stress

    is_from_reference = quantity == "retained force" and oven.procedure.method == "A" and oven.procedure.reference
    start = oven.procedure.reference if is_from_reference else 1e-12 * end
    return Lifetime(quantity, limit, _first_crossing(excess, oven.grid(np.geomspace(start, HORIZON * end, 37))))


def _leak_temperatures(stress_at: Callable[[Array], Array], hot: Array, coldest: float) -> Array:
    """Where the stress of a cooling button passes through zero, or NaN if it does not, by the secant rule."""
    cold = np.minimum(np.full(hot.shape, coldest), hot)
    at_cold, at_hot = stress_at(cold), stress_at(hot)
    is_loose, small = at_hot <= 0, 3e-5 * np.abs(at_hot)
    leaks = (at_cold < 0) & ~is_loose
    for _ in range(_MOST_SECANTS):
        share = np.divide(-at_cold, at_hot - at_cold, out=np.ones(hot.shape), where=leaks).clip(0, 1)
        found = cold + share * (hot - cold)
        stress = stress_at(found)
        if (~leaks | (np.abs(stress) <= small) | (hot - cold < 0.005)).all():
            break
        is_open = stress < 0
        # The end that stays counts for less (Anderson and Bjorck), or a curved line would be crept along.
        with np.errstate(all="ignore"):
            damping = np.nan_to_num(1 - stress / np.where(is_open, at_cold, at_hot), nan=1.0).clip(0.5, 1)
        cold, at_cold = np.where(is_open, found, cold), np.where(is_open, stress, damping * at_cold)
        hot, at_hot = np.where(is_open, hot, found), np.where(is_open, damping * at_hot, stress)
    return np.where(leaks | is_loose, found, np.nan)


def _cooled(oven: Oven, times: Array, material: Material) -> dict[str, Any]:
    """The results that a change of temperature adds."""
    if oven.procedure.cool_to is None:
        return {}
    grid, coldest = oven.grid(times), COLDEST - CELSIUS_ZERO + material.absolute_zero
    is_glassy = oven.turns_glassy(coldest)
    stress_at = oven.cooling(grid, steadily=is_glassy)
    results = {
        "is_glassy": is_glassy,
        "cold_stress": stress_at(np.full(grid.shape, oven.procedure.cool_to)).clip(min=0),
    }
    if material.expands and is_glassy:
        results["leak_temperature"] = oven.first_leaks(grid, coldest)
    elif material.expands:
        hot = np.repeat(oven.temperature[:, None], len(times), axis=1)
        results["leak_temperature"] = _leak_temperatures(stress_at, hot, coldest)
    return results


def _wait(deck: DeckUnits, name: str, value: Quantity | None) -> float:
    if value is None and deck.time_unit is None:
        raise UmatgenError(
            f"the standard {name} time is {_STANDARD_WAITS[name]}, but the material states no unit of time. "
            'Add time_unit = "s" (or "h", "d", "yr") to its file, or give these times as bare numbers.'
        )
    return deck.duration(name, _STANDARD_WAITS[name] if value is None else value)


def _times(asked: Array, reference: float) -> Array:
    """Eight times a decade, with those asked for among them."""
    start = min(reference if 0 < reference < asked[-1] / 100 else asked[-1] * 1e-4, asked[0])
    grid = np.geomspace(start, asked[-1], int(8 * np.log10(asked[-1] / start)) + 1)
    return np.union1d(asked, grid[~np.isclose(grid[:, None], asked, rtol=1e-6, atol=0).any(axis=1)])


def _cautions(material: Material, stress: Array, sets: Array, cools: bool) -> tuple[str, ...]:
    """A material that knows nothing of ageing must not pass for one that resists it."""
    cautions = []
    if not rates_depend_on_temperature(material):
        cautions.append("no rate of this material depends on temperature, so a hotter oven ages it no faster.")
    if sets[:, -1].max() < 0.01 and not material.swells:
        cautions.append(
            "almost no set remains. If the material has no rate for ageing, as an imported card has not, it cannot "
            "predict any."
        )
    if cools and not material.expands:
        cautions.append(
            "the material has no `expansion`, so it does not shrink as it cools, and cannot leak from that."
        )
    if stress.min() < -1e-6 * stress.max():
        cautions.append(
            "the button leaves the plates in the oven. A negative force is that of one that sticks to them."
        )
    return tuple(cautions)


def ageing(
    material: Material | str | Path,
    *,
    time: Quantity | Sequence[Quantity],
    temperature: Quantity | Sequence[Quantity],
    compression: Quantity = 0.25,
    recovery: Quantity | None = None,
    recovery_temperature: Quantity | None = "23 degC",
    reference: Quantity | None = None,
    force_limit: Quantity | None = None,
    set_limit: Quantity | None = None,
    tolerance: float = 1e-4,
    assembly_temperature: Quantity = "23 degC",
    cool_to: Quantity | None = None,
    fields: Mapping[str, float] | None = None,
    method: str = "A",
    cooling: Quantity | None = None,
) -> Ageing:
    """Hold a lubricated button compressed at each temperature, up to the longest `time`.

    Force is compared with that at the time `reference`, and set is measured `recovery` after release: both are 30 min
    unless given. With `recovery_temperature=None` the button recovers in the oven.

    The compression is that at `assembly_temperature`. The force is also found after cooling to `cool_to`, which for a
    material with `expansion` or `scale` is by default the temperature of assembly.

    `method` is that of ISO 3384-1. "A" measures every force in the oven. "B" measures at the temperature of assembly:
    the first force before the oven, and the others `cooling` (2 h) after it.
    """
    material, method = load(material), method_named(method)
    if method == "A" and cooling is not None:
        raise UmatgenError("method A measures in the oven, and has no cooling time. Choose method B, or remove it.")
    deck = DeckUnits.of(material)
    asked = np.unique([deck.duration("time", value, positive=True) for value in several(time)])
    temperatures = np.unique([deck.temperature(value) for value in several(temperature)])
    if cool_to is None and (material.expands or material.has_scale):
        cool_to = assembly_temperature
    procedure = Procedure(
        fraction("compression", compression),
        _wait(deck, "recovery", recovery),
        None if recovery_temperature is None else deck.temperature(recovery_temperature, "recovery temperature"),
        _wait(deck, "reference", reference),
        deck.temperature(assembly_temperature, "assembly temperature"),
        None if cool_to is None else deck.temperature(cool_to, "cool_to"),
        method,
        _wait(deck, "cooling", cooling) if method == "B" else 0.0,
    )
    if method == "A" and procedure.reference > asked[0]:
        raise UmatgenError(
            f"the time {deck.readable_time(asked[0])} is before the reference force is measured, at "
            f"{deck.readable_time(procedure.reference)}. Check its unit, or give an earlier reference time."
        )
    given = {"retained force": ("force limit", force_limit), "compression set": ("set limit", set_limit)}
    limits = {quantity: fraction(name, value) for quantity, (name, value) in given.items() if value is not None}
    times, tolerance = _times(asked, procedure.reference), tolerance_of(tolerance)
    umat, fields = compiled(material), field_values(fields, material.fields)
    oven = Oven(umat, procedure, temperatures, np.array(given_fields(umat, fields)))
    oven, stress, sets, outputs = _converged(oven, times, tolerance, _first_stress(oven, deck).max())
    first = _first_stress(oven, deck)
    lifetimes = tuple(_lifetime(oven, quantity, limit, first, asked[-1]) for quantity, limit in limits.items())
    results = (stress, stress / first, sets, lifetimes)
    cautions = _cautions(material, stress, sets, cools=cool_to is not None)
    F = rough_path(material, "uniaxial", np.array([-procedure.compression]))
    longest = max([asked[-1], *(time for each in lifetimes for time in each.time if np.isfinite(time))])
    warnings = (*strain_warnings(material, F), *evidence_warnings(material, F, longest, temperatures, fields))
    known = (material.name, times, temperatures, *results, procedure, asked, deck, cautions)
    swell = None if material.swelling is None else oven.swell(oven.grid(times))
    return Ageing(*known, warnings=warnings, swell=swell, outputs=outputs, **_cooled(oven, times, material))
