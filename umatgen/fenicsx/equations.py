"""The linear equations of Newton's method, with the matrix spread over the ranks. See `fem.solver.equations`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from petsc4py import PETSc

from umatgen.fem.problem.problem import Problem
from umatgen.fem.solver.equations import TETHER
from umatgen.fenicsx.cells import Cells
from umatgen.fenicsx.iterative import Iterative
from umatgen.fenicsx.ranks import Each
from umatgen.fenicsx.solid import DistributedSolid
from umatgen.fenicsx.solvers import Demands, Mumps

SOLVERS: dict[str, type[Mumps | Iterative]] = {"mumps": Mumps, "iterative": Iterative}
Blocks = tuple[np.ndarray, np.ndarray]  # rows of nodes, and a square matrix for each row


@dataclass(eq=False)
class DistributedSystem:
    """The solids are in the ranks' matrix. What contact and pressure add on the surface waits here for the solve."""

    equations: DistributedEquations
    right: np.ndarray
    gap_tolerance: float
    accuracy: float = 0.0
    judge_stability: bool = False
    symmetric: bool = True
    blocks: tuple[Blocks, ...] = ()
    _diagonal: np.ndarray | float = 0.0

    def add_solid(self, *, symmetric: bool) -> None:
        self._diagonal = self._diagonal + self.equations.solid_diagonal()
        self.symmetric = self.symmetric and symmetric

    def add(self, nodes: np.ndarray, matrices: np.ndarray, *, symmetric: bool) -> None:
        if len(nodes):
            matrices = matrices.reshape(len(nodes), 3 * nodes.shape[1], -1)
            dofs, entries = self.equations.mesh.dofs(nodes), np.diagonal(matrices, axis1=1, axis2=2)
            self._diagonal = self._diagonal + np.bincount(dofs.ravel(), entries.ravel(), len(self.right))
            self.blocks += ((nodes, matrices),)
        self.symmetric = self.symmetric and symmetric

    def diagonal(self) -> np.ndarray:
        return np.abs(self._diagonal)

    def copy(self) -> DistributedSystem:
        return replace(self, right=self.right.copy())


class DistributedEquations:
    def __init__(self, problem: Problem, solid: DistributedSolid, solver: str) -> None:
        self.mesh, self.partition, self.ranks = problem.mesh, solid.partition, solid.ranks
        self.free, self.indefinite = ~problem.loading.held, False
        held, floating = self.partition.split(problem.loading.held), self.partition.split(problem.floating.repeat(3))
        self.rows = self.ranks.make(RankRows, solid.cells, solver, held, floating, collective=True)

    def entries_of(self, nodes: np.ndarray) -> np.ndarray:
        return nodes

    def system(self, right: np.ndarray, gap_tolerance: float) -> DistributedSystem:
        return DistributedSystem(self, right, gap_tolerance)

    def solid_diagonal(self) -> np.ndarray:
        return self.partition.join(self.ranks.call(RankRows.assemble, self.rows, collective=True))

    def solve(self, system: DistributedSystem, shift: np.ndarray, stiffness: np.ndarray) -> np.ndarray:
        partition = self.partition
        blocks = [(partition.row_of_node[nodes], matrices) for nodes, matrices in system.blocks]
        pattern = hash(tuple(rows.tobytes() for rows, _ in blocks))
        # When supports or walls have only just moved, no force is out of balance yet to set the accuracy by.
        # A node counts with its stiffest direction, since friction hands a wall's push on to the others.
        stiffest = system.diagonal().reshape(-1, 3).max(axis=1).repeat(3)
        motion = max(np.abs(shift).max(), np.abs(system.right / stiffest)[self.free].max(initial=0))
        accuracy = max(system.accuracy, 1e-6 * motion * stiffness.max())
        demands = Demands(accuracy, system.symmetric, system.judge_stability, pattern)
        vectors = [partition.split(vector) for vector in (system.right, shift, stiffness)]
        arguments = (Each([blocks, *[[]] * (self.ranks.size - 1)]), *vectors, stiffness.max(), demands)
        pieces, indefinite = zip(*self.ranks.call(RankRows.solve, self.rows, *arguments, collective=True), strict=True)
        self.indefinite = any(indefinite)
        return partition.join(list(pieces)) + shift


class RankRows:
    """One rank's rows of the matrix. Vectors run over the nodes that it owns."""

    def __init__(self, cells: Cells, solver: str, held: np.ndarray, floating: np.ndarray) -> None:
        self.solid, self.held, self.floating = cells.stiffness, held, floating
        self.held_rows = (np.flatnonzero(held) + self.solid.getOwnershipRange()[0]).astype(PETSc.IntType)
        self.matrix: PETSc.Mat | None = None
        self.solver = SOLVERS[solver](cells, held)

    def assemble(self) -> np.ndarray:
        """Returns the solids' diagonal."""
        self.solid.assemble()
        return self.solid.getDiagonal().array.copy()

    def solve(
        self,
        blocks: Sequence[Blocks],
        right: np.ndarray,
        shift: np.ndarray,
        stiffness: np.ndarray,
        largest_stiffness: float,
        demands: Demands,
    ) -> tuple[np.ndarray, bool]:
        """The correction but for the supports' own, and whether the matrix was found not to be positive definite."""
        PETSc.garbage_cleanup(self.solid.comm)  # in parallel, what Python has dropped is freed only now
        matrix = self._copy_of_solid()
        for rows, matrices in blocks:
            rows = rows.astype(PETSc.IntType)
            matrix.setValuesBlockedRCV(rows, rows, matrices.reshape(len(rows), -1), addv=True)
        matrix.assemble()
        x, b = matrix.createVecs()
        x.array[:] = TETHER * stiffness * self.floating
        matrix.setDiagonal(x, addv=PETSc.InsertMode.ADD_VALUES)
        x.array[:] = shift
        matrix.mult(x, b)
        b.array[:] = np.where(self.held, 0.0, right - b.array)
        matrix.zeroRowsColumns(self.held_rows, largest_stiffness)
        self.solver.solve(matrix, b, x, demands)
        return np.where(self.held, 0.0, x.array), self.solver.indefinite

    def _copy_of_solid(self) -> PETSc.Mat:
        """Always in the same matrix, so that the solver analyses its pattern once."""
        if self.matrix is None:
            self.matrix = self.solid.copy()
            self.matrix.setOption(PETSc.Mat.Option.KEEP_NONZERO_PATTERN, True)
        else:
            self.solid.copy(self.matrix, PETSc.Mat.Structure.SAME_NONZERO_PATTERN)
        return self.matrix
