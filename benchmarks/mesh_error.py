"""Whether the error that a mesh study states covers the change to a mesh three times as fine.

    python benchmarks/mesh_error.py [DRAWN [ACROSS [SEED]]] [--default]

These are how many jobs to draw (default: 10), their mesh (20) and the seed (0). A seal is lost at a margin of 5 % of
the pressure, or with --default by the driver's own criterion.

The jobs are drawn as in robustness.py, and aged for seven years so that most of them leak. Nine in ten must be
covered, and a job that stops is not.
"""

import sys
import warnings
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from robustness import CORD, OUTER_WALL, cases, model

from umatgen import UmatgenWarning, fem
from umatgen.examples import gland
from umatgen.fem.results.report import moment


def ring(across):
    return fem.circle((OUTER_WALL - CORD / 2, CORD / 2), CORD / 2, across=across)


def is_covered(study, fine):
    """A seal that holds must hold on the fine mesh too, unless the study has said that it may not."""
    if not study.leaks:
        return not fine.leaks or bool(study.unsettled)
    leak, error = study.leaks[0], study.leaks[0].mesh_error
    if not fine.leaks:
        return error.time == float("inf")
    changes = {key: abs(getattr(fine.leaks[0], key) - getattr(leak, key)) for key in ("time", "temperature")}
    return changes["time"] <= error.time and changes["temperature"] <= error.temperature + 1e-9


def told(result):
    return moment(result.leaks[0], result.units) if result.leaks else "unsettled" if result.unsettled else "holds"


def drawn(job, across, case, default):
    made = model(job, ring(across), case)
    criterion = {"least_margin": 0.0, "sealing_width": None} if default else {}
    conditions = [replace(each, **criterion) if each.name == "oil" else each for each in made.conditions]
    return replace(made, conditions=conditions)


def main(count=10, across=20, seed=0, default=False):
    warnings.simplefilter("ignore", UmatgenWarning)
    job, covered = gland.aged_for(fem.load_job(gland.JOB), 7), []
    print("squeeze fill friction  MPa   K/mu covered")
    for case in cases(count, seed)[:count]:
        print(f"{case.squeeze:7.0%} {case.fill:4.0%} {case.friction:8.2f} {case.pressure:4.1f}", end="")
        print(f" {10**case.log_ratio:6.0f}", end=" ")
        try:
            with ThreadPoolExecutor(1) as in_turn:
                study = fem.mesh_study(drawn(job, across, case, default), executor=in_turn, progress=False)
            fine = fem.solve(drawn(job, 3 * across, case, default), progress=False)
        except fem.AnalysisStopped as stop:
            print(f"STOPS: {stop}", flush=True)
            continue
        covered.append(is_covered(study, fine))
        print(f"{covered[-1]!s:7} {told(study)}; three times as fine: {told(fine)}", flush=True)
    print(f"{sum(covered)} of {len(covered)} are covered, and {count - len(covered)} stop")
    return sum(covered) >= 0.9 * count


if __name__ == "__main__":
    numbers = [int(argument) for argument in sys.argv[1:] if argument != "--default"]
    sys.exit(not main(*numbers, default="--default" in sys.argv))
