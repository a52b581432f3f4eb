"""How far the mesh may have moved a leak, from the same job on finer meshes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from umatgen.errors import UmatgenError, warn
from umatgen.fem.analysis import solve
from umatgen.fem.mesh.refinement import finer
from umatgen.fem.model.definition import Model
from umatgen.fem.model.remeshing import remeshed
from umatgen.fem.results.output import rewrite_summary
from umatgen.fem.results.records import Leak, MeshError, Result
from umatgen.fem.results.report import moment
from umatgen.fem.studies.parallel import run_each
from umatgen.formats.files import write_files
from umatgen.formats.tables import csv_text

FINENESS = (1.0, 1.4, 2.0)  # times the job's own number of elements along each direction
# Times the least margin. The meshes are compared there too, since all three may agree at the leak by chance.
_ON_THE_WAY = (1.5, 2.0)


def mesh_error(values: Sequence[float]) -> float:
    """Of the first of the values on the meshes of FINENESS.

    Contact converges with the first order, so a mesh twice as fine shows half of the error. It does so unevenly, and
    the mesh between them guards against two that agree by chance.
    """
    return 2 * max(0.0 if value == values[0] else abs(value - values[0]) for value in values[1:])


def mesh_study(
    model: Model, *, executor: Executor | None = None, output: str | Path | None = None, **options: Any
) -> Result:
    """As `solve`, and each leak gains its `mesh_error`. The finer meshes run in parallel, as in `sweep`."""
    models = [remeshed(model, mesh) for mesh in finer(model.mesh, FINENESS[1:])]
    result = solve(model, output=output, **options)
    silent = options | {"progress": False, "pictures": False}
    outcomes = dict(run_each(_solve, {place: (models[place], silent) for place in range(len(models))[::-1]}, executor))
    others = [outcomes[place] for place in range(len(models))]

    warnings = [
        text for each, other in zip(models, others, strict=True) for text in _disagreements(result, each, other)
    ]
    result.leaks = [replace(leak, mesh_error=_error(leak, result, others)) for leak in result.leaks]
    elsewhere = {leak.name for other in others if isinstance(other, Result) for leak in other.leaks}
    result.unsettled = sorted(elsewhere - {leak.name for leak in result.leaks})
    result.warnings += warnings
    warn(*warnings)
    if output is not None:
        rewrite_summary(Path(output), result)
        finished = [each for each in (result, *others) if isinstance(each, Result)]
        write_files(output, {"mesh-study.csv": csv_text(_rows(finished))})
    return result


def _solve(model: Model, options: dict[str, Any]) -> Result:
    return solve(model, **options)


def _leak(name: str, outcome: Result | Exception) -> Leak | None:
    return next((leak for leak in getattr(outcome, "leaks", ()) if leak.name == name), None)


def _error(leak: Leak, result: Result, others: Sequence[Result | Exception]) -> MeshError:
    """It includes the last increment, within which the leak began."""
    runs = [each for each in (result, *others) if isinstance(each, Result) and _leak(leak.name, each)]
    if len(runs) <= len(others):
        return MeshError(math.inf, math.inf)
    before = result.history[int(np.searchsorted(result.times, leak.time)) - 1]
    errors = []
    for key in ("time", "temperature"):
        moments = [[getattr(_leak(leak.name, run), key) for run in runs]]
        moments += [[_passing(run, leak, factor, key) for run in runs] for factor in _ON_THE_WAY]
        largest = max(mesh_error(each) for each in moments if not np.isnan(each).any())
        errors.append(largest + abs(getattr(leak, key) - getattr(before, key)))
    return MeshError(errors[0], errors[1] if errors[1] > 1e-9 else 0.0)


def _passing(run: Result, leak: Leak, factor: float, key: str) -> float:
    """The time or temperature at which the margin last fell to so many least margins, if within the leak's step."""
    for after, before in pairwise(reversed(run.history) if leak.pressure > 0 else ()):
        seals = [record.seals[leak.name] for record in (after, before)]
        reserves = [seal.mean_margin - factor * seal.least_margin for seal in seals]
        if after.step == leak.step and reserves[0] <= 0 < reserves[1]:
            return float(np.interp(0, reserves, [getattr(after, key), getattr(before, key)]))
        if reserves[1] > 0:
            break
    return math.nan


def _disagreements(result: Result, model: Model, other: Result | Exception) -> list[str]:
    on_it = f"On the mesh of {len(model.mesh.cells)} elements"
    if isinstance(other, Exception):
        if not isinstance(other, UmatgenError):
            raise other
        return [f"{on_it}, the job fails, so the mesh's error is unknown: {other}"]
    advice = "The mesh decides this: use a finer one, or a larger `least_margin`."
    gone = [f"{on_it}, {leak.name!r} does not leak. {advice}" for leak in result.leaks if not _leak(leak.name, other)]
    new = [leak for leak in other.leaks if not _leak(leak.name, result)]
    return gone + [f"{on_it}, {leak.name!r} leaks {moment(leak, other.units)}. {advice}" for leak in new]


def _rows(results: Sequence[Result]) -> list[list[object]]:
    """The totals at the end of each step on each mesh, from which other errors than a leak's can be read."""
    rows: list[dict[str, object]] = []
    for result in results:
        for record in map(result.at, result.frames):
            row: dict[str, object] = {"elements": len(result.mesh.cells), "step": record.step, "time": record.time}
            row["temperature"] = record.temperature
            for name, seal in record.seals.items():
                row |= {f"{name} margin": seal.margin, f"{name} mean margin": seal.mean_margin}
            row |= {f"{name} peak contact pressure": each.peak_pressure for name, each in record.contacts.items()}
            for name, force in record.forces.items():
                row |= {f"{name} force {axis}": value for axis, value in zip("xyz", force, strict=False)}
            rows.append(row)
    return [list(rows[0]), *(list(row.values()) for row in rows)]
