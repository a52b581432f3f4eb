"""Run a model of the element driver on DOLFINx."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numpy as np
from mpi4py import MPI
from threadpoolctl import threadpool_limits

from umatgen.errors import UmatgenError, unknown
from umatgen.fem import memory
from umatgen.fem.analysis import Analysis, check_settings
from umatgen.fem.elements.element_types import BRICK
from umatgen.fem.model.definition import Model, Pressure
from umatgen.fem.problem.problem import prepare
from umatgen.fem.results.records import Result
from umatgen.fem.solver import increment_error
from umatgen.fem.solver.term_engine import TermEngine
from umatgen.fenicsx.checkpoints.store import Checkpoints, find
from umatgen.fenicsx.equations import SOLVERS, DistributedEquations
from umatgen.fenicsx.orders import raised
from umatgen.fenicsx.partition import Partition
from umatgen.fenicsx.ranks import Ranks
from umatgen.fenicsx.solid import DistributedSolid
from umatgen.fenicsx.stabilisation import Formulation, formulation

_BYTES = 15_000  # at least, for each element of a rank, without the factorised matrix
Value = TypeVar("Value")
_serving: list[Ranks] = []  # while the other ranks serve the first


def on_first_rank(work: Callable[[], Value]) -> Value | None:
    """Every rank calls this. The first does the work, in which it may `solve`, and the others then return None."""
    _serving.append(Ranks(MPI.COMM_WORLD))
    try:
        with threadpool_limits(1 if MPI.COMM_WORLD.size > 1 else None):
            return _serving[-1].run(work)
    finally:
        _serving.pop()


def solve(
    model: Model,
    *,
    output: str | Path | None = None,
    solver: str = "mumps",
    tolerance: float = 1e-7,
    threads: int = 1,
    progress: bool = True,
    accuracy: float | None = None,
    pictures: bool = False,
    resume: bool = False,
) -> Result:
    """As `umatgen.fem.solve`, with the `solver` "mumps" or "iterative". `resume` goes on from what `output` holds.

    Under mpiexec every rank must call it. The first rank's arguments count, and all get its result or its error.
    The result's mesh has ten nodes to a tetrahedron and 27 to a brick of second order, with the given nodes first.
    """

    def work() -> Result:
        check_settings(output, tolerance, threads)
        if not isinstance(solver, str) or solver not in SOLVERS:
            raise unknown("solver for the dolfinx engine", solver, SOLVERS)
        if resume and output is None:
            raise UmatgenError("there is nothing to resume from. Give the `output` folder of the run that stopped.")
        _refuse_what_it_lacks(model)
        memory.require(len(model.mesh.cells), _BYTES // MPI.COMM_WORLD.size, "Use a coarser mesh, or more machines")
        with memory.guarded(len(model.mesh.cells)):
            return run()

    def run() -> Result:
        problem, folder = prepare(raised(model)), None if output is None else Path(output)
        target = increment_error.target(accuracy, problem.materials)
        umats = [region.routine() for region in problem.regions]
        saved = find(folder, problem, umats) if folder and resume else None

        if saved:  # further steps must not change the elements
            formulations = [Formulation(**each) for each in saved["formulations"]]
        else:
            formulations = [formulation(problem, *each) for each in zip(problem.regions, umats, strict=True)]
        solid = DistributedSolid(problem, umats, formulations, Partition(problem.mesh, _serving[-1]), int(threads))
        engine = TermEngine(problem, [solid], cast(Any, DistributedEquations(problem, solid, solver)), tolerance)
        analysis = Analysis(problem, engine, output, target)
        if folder is None:
            return analysis.run(progress=progress, pictures=pictures)
        store = Checkpoints(folder, engine, solid, umats)
        start = store.load(saved) if saved else None
        return analysis.run(progress=progress, pictures=pictures, resume=start, on_increment=store.save)

    return work() if _serving else _for_all_ranks(work)


def _for_all_ranks(work: Callable[[], Result]) -> Result:
    """So that the ranks of a script stay together, whatever happens."""
    try:
        outcome: Any = on_first_rank(work)
    except BaseException as error:
        outcome = error
    if MPI.COMM_WORLD.rank == 0:
        MPI.COMM_WORLD.bcast(outcome if MPI.COMM_WORLD.size > 1 else None)
    else:
        outcome = MPI.COMM_WORLD.bcast(None)
    if isinstance(outcome, BaseException):
        raise outcome
    return cast(Result, outcome)


def _refuse_what_it_lacks(model: Model) -> None:
    mesh = model.mesh
    if mesh.dimension == 2 or model.geometry != "3d":
        raise UmatgenError(
            "the dolfinx engine lacks axisymmetric and plane-strain elements. Run a section with the bundled driver."
        )
    collapsed = np.flatnonzero((np.diff(np.sort(mesh.cells, axis=1), axis=1) == 0).any(axis=1))
    if collapsed.size:
        raise UmatgenError(
            f"{mesh.describe(collapsed[0])} repeats a node ({collapsed.size} in all), and the dolfinx engine lacks "
            "collapsed elements. Mesh the part with tetrahedra, or use the bundled driver."
        )
    fluids = [each for each in model.conditions if isinstance(each, Pressure) and each.source is not None]
    if fluids and mesh.element is not BRICK:
        raise UmatgenError(
            "the dolfinx engine lacks a fluid (a pressure with a `source`) on tetrahedra and second-order bricks, "
            "whose nodes give too uneven a contact pressure to judge a leak by. Use eight-node bricks, or a section."
        )
