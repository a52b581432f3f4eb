"""A result in words, as `umatgen run` prints it."""

from __future__ import annotations

import math

from umatgen.fem.results.records import Leak, Record, Result, Seal
from umatgen.formats import units
from umatgen.formats.deck_units import DeckUnits
from umatgen.formats.digits import with_error
from umatgen.formats.tables import aligned


def temperature_unit(deck: DeckUnits | None) -> str:
    """Empty where the scale has no name."""
    names = {0: "K", round(units.CELSIUS_ZERO): "degC"}
    return "" if deck is None else names.get(round(deck.absolute_zero), "")


def readable_time(time: float, deck: DeckUnits | None) -> str:
    return deck.readable_time(time) if deck and deck.time_unit else f"{time:.6g}"


def stress_label(name: str, result: Result) -> str:
    return result.units.stress_label(name) if result.units else name


def report(result: Result) -> str:
    last = result.history[-1]
    iterations = sum(len(record.residuals) for record in result.history)
    lines = [f"Time {last.time:.9g} after {len(result.history) - 1} increments and {iterations} iterations"]
    if result.error:
        size = f"{100 * result.error:.2f}" if result.error >= 1e-4 else "under 0.01"
        lines.append(f"Estimated error from the length of the increments: {size} % of the stress")
    lines.append(f"Deepest penetration: {result.penetration:.3g}")
    for name, force in last.forces.items():
        lines.append(f"Force from {name}: " + ", ".join(_rounded(component, 4) for component in force))
    if any(contact.area for record in result.history for contact in record.contacts.values()):
        rows = [_row(result.at(step), result.units) for step in result.frames]
        lines += ["", aligned([list(rows[0]), *(list(row.values()) for row in rows)]), ""]
    lines += verdicts(result)
    if result.leaks and result.leaks[0].mesh_error is None:
        lines.append("The error from the mesh is not known: --mesh-study estimates it")
    return "\n".join(lines)


def verdicts(result: Result) -> list[str]:
    """For each seal, when it is lost or whether it holds."""
    leaked = {leak.name for leak in result.leaks}
    others = [line for name in result.history[-1].seals if name not in leaked for line in _no_leak(name, result)]
    return [*(_leak(leak, result) for leak in result.leaks), *others]


def _no_leak(name: str, result: Result) -> list[str]:
    lowest, deciding = result.lowest_margin(name), result.lowest_margin(name, mean=True)
    if lowest is None or deciding is None:
        return []
    if name in result.unsettled:
        return [f"The seal against {name} is not shown to hold: it leaks on another mesh"]
    margin, least = _deciding_margin(lowest), deciding.mean_margin
    if any(record.seals[name].is_thin for record in result.history):
        return [f"The seal against {name} is not shown to hold: its {margin} falls to {least:.2g}"]
    return [f"The seal holds against {name}, with a {margin} of {least:.2g} or more"]


def _deciding_margin(seal: Seal) -> str:
    return "margin" if math.isclose(seal.margin, seal.mean_margin, rel_tol=1e-3) else "mean margin"


def _rounded(value: float, digits: int) -> str:
    """Without an exponent for the sake of the digits alone."""
    return f"{float(f'{value:.{digits}g}'):zg}"


def _row(record: Record, deck: DeckUnits | None) -> dict[str, str]:
    row = {"step": record.step, "time": readable_time(record.time, deck)}
    for name, contact in record.contacts.items():
        row[f"{name}: peak pressure"] = f"{contact.peak_pressure:.3g}"
        if contact.width is None:
            row[f"{name}: area"] = f"{contact.area:.2g}"
        else:
            row[f"{name}: width"] = f"{contact.width:.2g}"
    return row | {f"{name}: margin": f"{seal.margin:.2g}" for name, seal in record.seals.items()}


def _leak(leak: Leak, result: Result) -> str:
    seal = result.history[-1].seals.get(leak.name)
    what = "The seal against" if seal else "Contact with"
    criterion = ""
    if seal and leak.pressure:
        criterion = f", where its {_deciding_margin(seal)} falls to {seal.least_margin:.3g}"
    return f"{what} {leak.name} is lost in step {leak.step!r}, {moment(leak, result.units)}{criterion}"


def moment(leak: Leak, deck: DeckUnits | None) -> str:
    """When a leak begins, with the digits that its error supports."""
    size, unit = deck.readable_unit(leak.time) if deck else (1.0, "")
    if leak.mesh_error is None:
        time, temperature = _rounded(leak.time / size, 3), f"{leak.temperature:z.0f}"
    else:
        time = with_error(leak.time / size, leak.mesh_error.time / size)
        temperature = with_error(leak.temperature, leak.mesh_error.temperature)
    return f"at time {f'{time} {unit}'.strip()} and temperature {temperature} {temperature_unit(deck)}".strip()
