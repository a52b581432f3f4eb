"""Many models, solved in parallel. With an output folder, a sweep that was stopped goes on where it was."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Callable, Mapping
from concurrent.futures import Executor
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, TypeVar

from tqdm import tqdm

from umatgen.errors import UmatgenError, warn
from umatgen.fem import analysis
from umatgen.fem.mesh.mesh import Mesh
from umatgen.fem.model.definition import Model
from umatgen.fem.problem import identity
from umatgen.fem.problem.problem import prepare
from umatgen.fem.results import stored
from umatgen.fem.results.records import Result
from umatgen.fem.studies.parallel import run_each
from umatgen.formats.files import check_writable
from umatgen.version import __version__

Label = TypeVar("Label")
FINISHED = "result.json"


def sweep(
    models: Mapping[Label, Model],
    *,
    executor: Executor | None = None,
    output: str | Path | None = None,
    solve: Callable[..., Result] = analysis.solve,
    progress: bool = True,
    **options: Any,
) -> dict[Label, Result | UmatgenError]:
    """Each model's result, or the error that ended it. The `options` go to `solve`, which may be `mesh_study`.

    The runs go to any `concurrent.futures` executor, and by default to a process on each core. Each writes to a
    folder in `output`, and is not repeated if it has finished there with the same model and options.
    A KeyboardInterrupt carries the outcomes so far as `.result`.
    """
    if not isinstance(models, Mapping) or not all(isinstance(model, Model) for model in models.values()):
        raise UmatgenError('a sweep needs a label for each model, as in {"soft": model, "hard": other}.')
    if output is not None:
        check_writable(output)
    folders = {label: None if output is None else Path(output).resolve() / folder_name(label) for label in models}
    arguments = {label: (solve, model, folders[label], options) for label, model in models.items()}
    outcomes: dict[Label, Result | UmatgenError] = {}
    try:
        with closing(run_each(_run, arguments, executor)) as ending:
            for label, outcome in tqdm(ending, "runs", len(models), leave=False, disable=None if progress else True):
                outcomes[label] = _told(label, outcome)
    except KeyboardInterrupt as interruption:
        interruption.result = {label: outcomes[label] for label in models if label in outcomes}  # type: ignore[attr-defined]
        raise
    return {label: outcomes[label] for label in models}


def folder_name(label: object) -> str:
    """Safe on every system, and unlike that of any other label even where case does not count."""
    text = re.sub(r"[^A-Za-z0-9=.+-]+", "_", str(label)).strip("._")[:60]
    return f"{text}-{hashlib.sha256(repr(label).encode()).hexdigest()[:6]}".lstrip("-")


def _told(label: object, outcome: Result | Exception) -> Result | UmatgenError:
    if isinstance(outcome, Result):
        warn(*(f"{label}: {warning}" for warning in outcome.warnings))
        return outcome
    if not isinstance(outcome, UmatgenError):
        cause, outcome = outcome, UmatgenError(f"{type(outcome).__name__}: {outcome}")
        outcome.__cause__ = cause
    warn(f"{label} failed: {outcome}")
    return outcome


def _run(solve: Callable[..., Result], model: Model, folder: Path | None, options: dict[str, Any]) -> Result:
    if folder is None:
        return solve(model, progress=False, **options)
    problem = prepare(model)
    umats = [region.routine() for region in problem.regions]
    # A library is named by its source. The job's identity only tries a routine at one small strain.
    routines = [umat._path.name for umat in umats], [material.accuracy for material in problem.materials]
    settings = f"umatgen {__version__}, {getattr(solve, '__module__', solve)}, {sorted(options.items())}, {routines}"
    with suppress(UmatgenError, OSError, ValueError, LookupError, TypeError):  # then it is run again
        kept = stored.read(folder / FINISHED)
        if kept["settings"] == settings and identity.is_same_job(kept["job"], problem, umats, whole=True):
            return stored.result_of(kept["result"], Mesh(**kept["mesh"]), problem.units)
    (folder / FINISHED).unlink(missing_ok=True)
    result = solve(model, output=folder, progress=False, **options)
    job = identity.of_job(problem, umats, len(problem.segments))
    mesh = {key: getattr(result.mesh, key) for key in ("points", "cells", "node_sets", "element_sets", "labels")}
    tree = stored.plain({"settings": settings, "job": job, "mesh": mesh, "result": result})
    stored.write(folder / FINISHED, tree, "result.npz")
    return result
