"""The runs of `--vary` side by side: one table and one plot."""

from __future__ import annotations

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from umatgen.errors import UmatgenError, warn
from umatgen.fem.results.records import Result
from umatgen.fem.results.report import moment, stress_label, temperature_unit, verdicts
from umatgen.fem.studies.sweep import folder_name
from umatgen.fem.studies.vary import Choice
from umatgen.formats import plots, units
from umatgen.formats.files import write_files
from umatgen.formats.tables import aligned, csv_text

Outcomes = Mapping[Choice, Result | UmatgenError]
MOST_PANELS = 6


def save(directory: Path, outcomes: Outcomes) -> None:
    rows = [_row(choice, outcome) for choice, outcome in outcomes.items()]
    columns = list(dict.fromkeys(key for row in sorted(rows, key=len, reverse=True) for key in row))
    files: dict[str, str | bytes] = {"sweep.csv": csv_text([columns, *([r.get(c, "") for c in columns] for r in rows)])}
    if results := {choice: each for choice, each in outcomes.items() if isinstance(each, Result)}:
        files["sweep.png"] = _plot(results)
        if len({each.units for each in results.values()} - {None}) > 1:
            warn("The runs' materials differ in their units, and so do their numbers. sweep.csv names the units.")
    else:
        (directory / "sweep.png").unlink(missing_ok=True)
    write_files(directory, files)


def table(outcomes: Outcomes) -> str:
    rows = [[*(key for key, _ in next(iter(outcomes)).texts), "result"]]
    for choice, outcome in outcomes.items():
        said = ["failed"] if isinstance(outcome, UmatgenError) else _in_short(outcome)
        rows.append([*(text for _, text in choice.texts), "; ".join(said)])
    return aligned(rows)


def _in_short(result: Result) -> list[str]:
    leaks = [f"{leak.name} leaks in {leak.step!r} {moment(leak, result.units)}" for leak in result.leaks]
    forces = [f"force from {name} {np.linalg.norm(force):.4g}" for name, force in result.history[-1].forces.items()]
    return leaks + verdicts(result)[len(leaks) :] or forces


def _row(choice: Choice, outcome: Result | UmatgenError) -> dict[str, object]:
    """It names the units, since each run may have another material. Forces and peak pressures are those at the end."""
    row: dict[str, object] = {key: text if _split(text)[1] else _split(text)[0] for key, text in choice.texts}
    row["folder"] = folder_name(choice)
    if isinstance(outcome, UmatgenError):
        return row | {"status": f"failed: {outcome}"}
    last = outcome.history[-1]
    row |= {"status": "finished", "warnings": len(outcome.warnings), "estimated error": outcome.error}
    if deck := outcome.units:
        row |= {"time unit": deck.time_unit or "", "stress unit": deck.stress_unit or ""}
        row["temperature unit"] = temperature_unit(deck)
    for leak in outcome.leaks[::-1]:
        row |= {f"{leak.name} leak {key}": getattr(leak, key) for key in ("step", "time", "temperature")}
        if leak.mesh_error is not None:
            row |= {f"{leak.name} leak {key}, mesh error": error for key, error in vars(leak.mesh_error).items()}
    row |= {f"{name} lowest margin": seal.margin for name in last.seals if (seal := outcome.lowest_margin(name))}
    row |= {f"{name} lowest mean margin": margin for name, margin in _mean_margins(outcome).items()}
    row |= {f"{name} peak contact pressure": each.peak_pressure for name, each in last.contacts.items()}
    for name in last.forces:
        for what, vector in (("force", last.forces[name]), ("displacement", last.motions[name])):
            row |= {f"{name} {what} {axis}": value for axis, value in zip("xyz", vector, strict=False)}
    return row


def _mean_margins(result: Result) -> dict[str, float]:
    """The lowest against each fluid that had a pressure. It is what decides a leak."""
    seals = {name: result.lowest_margin(name, mean=True) for name in result.history[-1].seals}
    return {name: seal.mean_margin for name, seal in seals.items() if seal}


def _split(text: str) -> tuple[float, str | None]:
    """A number and its unit. Other text is its own unit."""
    try:
        return units.split(text)
    except UmatgenError:
        return math.nan, text


def _panels(results: Mapping[Choice, Result]) -> dict[str, dict[Choice, tuple[float, float]]]:
    """For each axis's label, each run's value and its error: of the leaks and margins, or else of the loads."""
    panels: dict[str, dict[Choice, tuple[float, float]]] = {}
    for choice, result in results.items():
        last, deck, values = result.history[-1], result.units, {}
        latest = max(each.history[-1].time for each in results.values() if each.units == deck)
        size, unit = deck.readable_unit(latest) if deck else (1.0, "")
        degrees = temperature_unit(deck).replace("deg", "°")
        for leak in result.leaks[:1]:
            errors = vars(leak.mesh_error) if leak.mesh_error else {"time": 0, "temperature": 0}
            values[f"Temperature of the leak ({degrees})"] = leak.temperature, errors["temperature"]
            values[f"Time of the leak ({unit})"] = leak.time / size, errors["time"] / size
        for name, margin in () if result.leaks else _mean_margins(result).items():
            values[stress_label(f"Lowest mean margin against {name}", result)] = margin, 0
        for name in () if last.seals else last.forces:
            values[f"Final force from {name}"] = float(np.linalg.norm(last.forces[name])), 0
        for name in () if last.seals else last.forces:
            if last.motions[name].any():
                values[f"Final displacement of {name}"] = float(np.linalg.norm(last.motions[name])), 0
        for label, value in values.items():
            panels.setdefault(label.removesuffix(" ()"), {})[choice] = value
    varying = {label: each for label, each in panels.items() if len(each) < len(results) or _varies(each)}
    return dict(list((varying or panels).items())[:MOST_PANELS])


def _varies(values: Mapping[Choice, tuple[float, float]]) -> bool:
    numbers = np.array([value for value, _ in values.values()])
    return bool(np.ptp(numbers) > 1e-3 * np.abs(numbers).max())


def _plot(results: Mapping[Choice, Result]) -> bytes:
    """Against the first key, with a line for each choice of the others. A run that does not leak leaves a gap."""
    panels, key = _panels(results), next(iter(results)).texts[0][0]
    texts = list(dict.fromkeys(choice.texts[0][1] for choice in results))
    numbers, kinds = zip(*map(_split, texts), strict=True)
    is_scale = len(set(kinds)) == 1 and np.isfinite(numbers).all()
    x = dict(zip(texts, numbers if is_scale else range(len(texts)), strict=True))
    figure, all_axes = plots.panels(len(panels), columns=min(len(panels), 3), size=(4.8, 3.8))
    for axes, (label, values) in zip(all_axes, panels.items(), strict=True):
        lines: dict[str, list[Any]] = {}
        for choice in results:
            point = (x[choice.texts[0][1]], *values.get(choice, (math.nan, 0)))
            lines.setdefault(str(Choice(choice.texts[1:])), []).append(point)
        handles = [_draw(axes, np.array(sorted(points))) for points in lines.values()]
        axes.set_xlabel(plots.plain(f"{key} ({kinds[0]})" if is_scale and kinds[0] else key))
        axes.set_ylabel(plots.plain(label))
        axes.set_xticks(list(x.values()), None if is_scale else [plots.plain(text) for text in texts])
        if len(lines) > 1:
            axes.legend(handles, [plots.plain(name) for name in lines], fontsize=8)
    return plots.png(figure)


def _draw(axes: Any, points: np.ndarray) -> Any:
    x, y, errors = points.T
    return axes.errorbar(x, y, np.where(np.isfinite(errors) & (errors > 0), errors, np.nan), marker="o", capsize=3)
