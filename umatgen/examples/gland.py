"""When does an O-ring leak? The job in gland.toml is run for several ages, and cooled each time until it does.

Units: mm, N, MPa, s, degC. Edit gland.toml and gland-rubber.toml, which lie beside this script, for a gland of
any shape. For a standard one, start from `umatgen new --seal face`.
"""

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

from umatgen import fem
from umatgen.fem.model.remeshing import remeshed
from umatgen.fem.studies.vary import with_end

JOB = Path(__file__).with_name("gland.toml")
YEAR = 365.25 * 86400
OTHER_AGES = (4, 6, 7)  # years


def aged_for(job: fem.Model, years: float) -> fem.Model:
    """The job with its step `aged` ending after so many years, and all that follows moved with it."""
    return with_end(job, [step.name for step in job.steps].index("aged"), years * YEAR)


def run(output: Path, refinement: int | None = None, integrator: str = "linear", **options: Any) -> dict:
    job = fem.load_job(JOB)
    rubber: Any = job.solids[0].material
    job = replace(job, solids=[fem.Solid(replace(rubber, integrator=integrator))])
    if refinement is not None:
        low, high = job.mesh.points.min(axis=0), job.mesh.points.max(axis=0)
        job = remeshed(job, fem.circle((low + high) / 2, (high - low)[0] / 2, across=8 * refinement))

    result = fem.solve(job, output=output / "job", pictures=True, **options)
    results = [result, *(fem.solve(aged_for(job, years), **options) for years in OTHER_AGES)]
    leaks = sorted((leak.time / YEAR, leak.temperature) for each in results for leak in each.leaks)
    summary = {
        "margin (MPa)": {step: result.at(step).seals["oil"].margin for step in result.frames if step != "cooled"},
        "leaks below (degC)": {f"{years:.3g} years": temperature for years, temperature in leaks},
    }
    curves = {"Oil leaks below this line": ([years for years, _ in leaks], [degrees for _, degrees in leaks])}
    fem.save_curves(
        output / "leak.png", curves, x="Years in service", y="Temperature (°C)", title="O-ring in its gland"
    )
    (output / "summary.json").write_text(json.dumps(summary, indent=2) + "\n", encoding="utf-8")
    return summary


if __name__ == "__main__":
    print(json.dumps(run(Path("out/gland")), indent=2))
