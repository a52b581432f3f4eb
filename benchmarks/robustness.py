"""How often the gland's job runs to its end with the defaults.

    python benchmarks/robustness.py [DRAWN [JOB ...]]    how many jobs to draw (default: 20), and which alone to run

Squeeze, fill, friction, pressure and K/mu are drawn from a Latin hypercube. Then come the eight corners of squeeze,
fill and friction, at the highest pressure and K/mu, on each mesh. Every other job is on a mesh from Gmsh, where that
is installed. A lost seal is an end, and a stop is not.
"""

import itertools
import sys
import tempfile
import time
import warnings
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.stats import qmc

from umatgen import Network, UmatgenWarning, fem
from umatgen.examples import gland

CORD, OUTER_WALL, SHEAR_MODULUS = 3.53, 16.03, 1.34


class Case(NamedTuple):
    squeeze: float
    fill: float
    friction: float
    pressure: float
    log_ratio: float  # of K/mu


LOW, HIGH = Case(0.1, 0.6, 0.0, 1.0, 2.0), Case(0.3, 0.9, 0.5, 10.0, 4.0)
CORNERS = [Case(*corner, *HIGH[3:]) for corner in itertools.product(*zip(LOW[:3], HIGH[:3], strict=True))]


def cases(count, seed=0):
    drawn = qmc.scale(qmc.LatinHypercube(len(LOW), seed=seed).random(count), LOW, HIGH)
    return [*(Case(*row) for row in drawn), *(corner for corner in CORNERS for _ in range(2))]


def gmsh_section(folder):
    """Unstructured, with triangles left wherever recombining would give a poor quadrilateral."""
    import gmsh

    gmsh.initialize()
    for name, value in {"General.Terminal": 0, "Mesh.RecombineAll": 1, "Mesh.RecombineMinimumQuality": 0.55}.items():
        gmsh.option.setNumber(name, value)
    gmsh.model.occ.addDisk(OUTER_WALL - CORD / 2, CORD / 2, 0, CORD / 2, CORD / 2)
    gmsh.model.occ.synchronize()
    gmsh.model.mesh.setTransfiniteCurve(1, 53)
    gmsh.model.mesh.generate(2)
    gmsh.write(str(Path(folder) / "section.msh"))
    gmsh.finalize()
    return fem.read_mesh(Path(folder) / "section.msh")


def model(job, mesh, case):
    depth = CORD * (1 - case.squeeze)
    inner = OUTER_WALL - np.pi * CORD**2 / 4 / case.fill / depth
    points = [(inner - 2, depth), (inner, depth), (inner, 0), (OUTER_WALL, 0), (OUTER_WALL, depth), (18, depth)]
    width, lift = OUTER_WALL - inner, 0.0
    if width < CORD:  # the ring starts on the groove's lips, and the lid pushes it in
        lift = depth - CORD / 2 + np.sqrt(CORD**2 - width**2) / 2
        mesh = replace(mesh, points=mesh.points + [(CORD - width) / 2, lift])
    changes = {
        "groove": {"points": points, "friction": case.friction},
        "lid": {"point": (0, CORD + lift), "motion": (0, depth - CORD - lift), "friction": case.friction},
        "oil": {
            "value": case.pressure,
            "source": (inner - 0.1, depth),
            "drain": (OUTER_WALL + 0.1, depth),
            "least_margin": 0.05 * case.pressure,
        },
    }
    rubber = job.solids[0].material
    bulk = Network.from_model("bulk", {"K": SHEAR_MODULUS * 10**case.log_ratio})
    solid = fem.Solid(replace(rubber, networks=[bulk, *rubber.networks[1:]]))
    conditions = [replace(condition, **changes[condition.name]) for condition in job.conditions]
    return replace(gland.remeshed(job, mesh), solids=[solid], conditions=conditions)


def outcome(job):
    """Whether it ran to its end, and how it ended."""
    try:
        result = fem.solve(job, progress=False)
    except fem.AnalysisStopped as stop:
        return False, f"STOPS: {stop}"
    end = f"leaks at {result.leaks[0].temperature:.0f} degC, {result.leaks[0].step}" if result.leaks else "holds"
    effort = f"{len(result.history) - 1} increments, {sum(record.cutbacks for record in result.history)} cutbacks"
    return True, "; ".join([end, effort, *(warning.partition(",")[0] for warning in result.warnings)])


def main(count, only=()):
    warnings.simplefilter("ignore", UmatgenWarning)
    job = fem.load_job(gland.JOB)
    meshes = {"built-in": job.mesh}
    if find_spec("gmsh"):
        with tempfile.TemporaryDirectory() as folder:
            meshes["Gmsh"] = gmsh_section(folder)
    ends = {name: [] for name in meshes}
    print("    mesh     squeeze fill friction  MPa   K/mu seconds")
    for index, case in enumerate(cases(count)):
        if only and index not in only:
            continue
        name, start = list(meshes)[index % len(meshes)], time.process_time()
        ended, how = outcome(model(job, meshes[name], case))
        ends[name].append(ended)
        settings = (
            f"{case.squeeze:7.0%} {case.fill:4.0%} {case.friction:8.2f} {case.pressure:4.1f} {10**case.log_ratio:6.0f}"
        )
        print(f"{index:3} {name:8} {settings} {time.process_time() - start:7.1f}  {how}", flush=True)
    for name, mesh in meshes.items():
        triangles = sum(len(set(cell)) == 3 for cell in mesh.cells.tolist())
        print(f"{name}, {len(mesh.cells)} elements, {triangles} triangles: {sum(ends[name])} of {len(ends[name])} end")


if __name__ == "__main__":
    numbers = [int(argument) for argument in sys.argv[1:]]
    main(numbers[0] if numbers else 20, only=numbers[1:])
