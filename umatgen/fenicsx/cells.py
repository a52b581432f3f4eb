"""One rank's cells: the routines at their Gauss points, and the forces and stiffness that DOLFINx assembles."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import basix.ufl
import numpy as np
import ufl
from dolfinx import fem
from dolfinx.fem import petsc

from umatgen.errors import StepRejected
from umatgen.fem.elements import continuum
from umatgen.fem.problem.orientation import Orientation
from umatgen.fem.solver import increment_error
from umatgen.fem.solver.engine import CutBack, Unbalanced
from umatgen.fem.solver.terms.solid import DISTORTED, element_fields, is_symmetric
from umatgen.fenicsx import nominal, stabilisation
from umatgen.fenicsx.dilatation import IDENTITY, Dilatation, orthonormal_modes, pressure
from umatgen.fenicsx.partition import RankMesh
from umatgen.fenicsx.quadrature import Quadrature, compiled
from umatgen.runtime.umat import State, Umat

CHUNK = 1024  # Gauss points, so that the work arrays stay in cache whatever the size of the mesh

# By the number of the region, for those that have cells on this rank. Its twins are under `twins(region)`.
States = dict[int, State]


def twins(region: int) -> int:
    """It is its own inverse."""
    return -1 - region


class CellFailed(CutBack):
    """Its reason has {} where the element is to be named, which only the first rank can do."""

    element = 0


class CellInverted(CellFailed, Unbalanced):
    """A trial displacement went too far, as it may in a snap."""


@dataclass(frozen=True, eq=False)
class RegionRoutine:
    """What a rank needs to know of a region."""

    umat: Umat
    fields: tuple[str, ...]
    formulation: stabilisation.Formulation
    orientation: Orientation | None = None


@dataclass(frozen=True, eq=False)
class Forces:
    nodal: np.ndarray
    largest: float  # that a cell puts on a node
    pressure: np.ndarray  # the amplitudes of each cell's modes
    warnings: list[str]


@dataclass(frozen=True, eq=False)
class VolumeStiffness:
    """Roughly, a cell's stiffness is bulk slopes^T slopes, plus that of a compressible solid."""

    slopes: np.ndarray  # of the modes of J: (cell, mode, degree of freedom)
    bulk: np.ndarray
    shear: np.ndarray


class Cells:
    """`conditions` has a row for each of the part's nodes: the temperature, and then the fields in `field_names`."""

    def __init__(
        self,
        part: RankMesh,
        routines: Sequence[RegionRoutine],
        region_of: np.ndarray,
        field_names: Sequence[str],
        threads: int,
    ) -> None:
        self.part, self.field_names, self.threads = part, list(field_names), threads
        self.regions = {int(region): np.flatnonzero(region_of == region) for region in np.unique(region_of)}
        self.rule = rule = Quadrature(part.mesh, part.cell_type.quadrature_degree)

        table = part.element.basix_element.tabulate(1, rule.points)[..., 0]
        self.shapes, slopes = table[0], np.moveaxis(table[1:], 0, -1)
        self.routines = [self._oriented(routine, region_of == region) for region, routine in enumerate(routines)]
        self.w = continuum.determinant(part.X.mT[:, None] @ slopes) * rule.weights
        modes = orthonormal_modes(self.shapes @ part.X, self.w, part.cell_type.linear_pressure)
        kept = np.array([each.formulation.kept for each in routines])
        self.dilatation = Dilatation(self.w, modes, kept[region_of, None])
        self.stabilised = [region for region in self.regions if routines[region].formulation.weight]
        self._compile_forms()
        self.stiffness = petsc.create_matrix(self._stiffness_form)
        self._pressure_slopes = np.zeros((0, 0, 0))

    def _oriented(self, routine: RegionRoutine, cells: np.ndarray) -> RegionRoutine:
        if routine.orientation is None:
            return routine
        axes = routine.orientation.at(self.part.elements[cells], self.shapes @ self.part.X[cells])
        return replace(routine, umat=routine.umat.with_axes(axes))

    def _compile_forms(self) -> None:
        """Forces are assembled on a broken copy of the space, which gives each cell's own."""
        part, rule = self.part, self.rule
        self._u, self._P, self._dPdF = fem.Function(part.space), rule.function(3, 3), rule.function(9, 9)
        self._read_F = rule.evaluator(ufl.Identity(3) + ufl.grad(self._u))
        cell_type = part.cell_type
        broken = basix.ufl.element("Lagrange", cell_type.shape, cell_type.degree, shape=(3,), discontinuous=True)
        self._broken = fem.functionspace(part.mesh, broken)
        work = ufl.inner(self._P, ufl.grad(ufl.TestFunction(self._broken)))
        dF, virtual = (ufl.grad(each(part.space)) for each in (ufl.TrialFunction, ufl.TestFunction))
        dF, virtual = (ufl.as_vector([each[i, j] for i, j in np.ndindex(3, 3)]) for each in (dF, virtual))
        change = ufl.dot(virtual, ufl.dot(self._dPdF, dF))
        self._force_form, self._stiffness_form = compiled(fem.form, [work * rule.dx, change * rule.dx])
        # Making a vector takes all the ranks, and `respond` must not: another rank may have rejected the increment.
        self._forces = fem.assemble_vector(self._force_form).array.copy()

    def at_rest(self, conditions: np.ndarray) -> States:
        states = {}
        for region, cells in self.regions.items():
            temperature, fields = self._conditions(region, conditions)
            states[region] = self.routines[region].umat.initial_state(self.w[cells].size, temperature, fields=fields)
        return states | {twins(region): states[region] for region in self.stabilised}

    def respond(self, start: States, u: np.ndarray, conditions: np.ndarray, dt: float) -> tuple[States, Forces]:
        F, J = self._motion(u)
        Jbar = self.dilatation.smoothed(J)
        self._check_volume(np.minimum(J, Jbar))
        Fbar = F * np.cbrt(Jbar / J)[..., None, None]
        states = {
            region: self._call_routine(region, start[region], Fbar[cells], conditions, dt)
            for region, cells in self.regions.items()
        }
        for region in self.stabilised:
            sheared = stabilisation.twin_gradient((J - Jbar)[self.regions[region]], start[region])
            states[twins(region)] = self._call_routine(region, start[twins(region)], sheared, conditions, dt)
        stress = self._gather(states, "stress", 6)
        tau = self.dilatation.kirchhoff(J, stress) + self._stabilising_stress(states, J)
        forces = self._cell_forces(continuum.inverse(F, J), tau)
        dofs = 3 * self.part.cells[..., None] + np.arange(3)
        return states, Forces(
            nodal=np.bincount(dofs.ravel(), forces.ravel(), u.size).reshape(u.shape),
            largest=np.abs(forces).max(initial=0),
            pressure=self.dilatation.amplitudes(pressure(stress)),
            warnings=[warning for state in states.values() for warning in state.warnings],
        )

    def linearise(self, states: States, u: np.ndarray, predicted_pressure: np.ndarray) -> bool:
        """Put this rank's cells into the stiffness matrix, which PETSc must then assemble. Returns its symmetry."""
        F, J = self._motion(u)
        inverse, stress = continuum.inverse(F, J), self._gather(states, "stress", 6)
        ddsdde = self._gather(states, "tangent", 6, 6)
        volume, from_volume, to_pressure = np.empty((3, *stress.shape))
        bulk, symmetric = np.empty(J.shape), True
        stabilising, twin = self._stabilising_stress(states, J), self._of_twins(states, stabilisation.twin_stiffness)
        for chunk in self._chunks():
            dilatation = self.dilatation[chunk]
            tau = dilatation.kirchhoff(J[chunk], stress[chunk], predicted_pressure[chunk]) + stabilising[chunk]
            slopes = dilatation.slopes(J[chunk], stress[chunk], ddsdde[chunk], tau)
            slopes.pointwise[..., :3, :3] += (twin[chunk] * J[chunk] ** 2)[..., None, None]
            self.rule.fill(self._dPdF, nominal.tangent(inverse[chunk], tau, slopes.pointwise), chunk)
            volume[chunk], from_volume[chunk] = slopes.volume, slopes.from_volume
            to_pressure[chunk], bulk[chunk] = slopes.to_pressure, slopes.bulk
            symmetric = symmetric and is_symmetric(ddsdde[chunk])
        shear = ddsdde[..., [3, 4, 5], [3, 4, 5]].mean(axis=(1, 2))
        del ddsdde
        self.stiffness.zeroEntries()
        petsc.assemble_matrix(self.stiffness, self._stiffness_form)

        B, G, H = (self._by_mode(inverse, each) for each in (volume, from_volume, to_pressure))
        modes, share = self.dilatation.modes, 1 - self.dilatation.kept[..., None]
        H += share * (modes.mT * (self.w * bulk)[:, None]) @ modes @ B
        Z = np.zeros_like(B)  # the twins feel J less its modes, which adds Z^T B + B^T Z
        if self.stabilised:
            Z = (modes.mT * (self.w * twin)[:, None]) @ modes @ B / 2 - self._by_mode(inverse, twin[..., None] * volume)
        for chunk in self._chunks():
            left, right = np.hstack([G[chunk] + Z[chunk], B[chunk]]), np.hstack([B[chunk], H[chunk] + Z[chunk]])
            coupling, nodes = (share[chunk] * left).mT @ right, self.part.cells[chunk]
            self.stiffness.setValuesBlockedLocalRCV(nodes, nodes, coupling.reshape(len(nodes), -1), addv=True)
        self._pressure_slopes = H
        self.volume_stiffness = VolumeStiffness(B, (1 - self.dilatation.kept[:, 0] ** 2) * bulk.mean(axis=1), shear)
        return symmetric

    def positions(self) -> np.ndarray:
        """Of the nodes, in the last trial."""
        X = np.empty((len(self.part.nodes), 3))
        X[self.part.cells] = self.part.X
        return X + self._u.x.array.reshape(X.shape)

    def pressure_change(self, du: np.ndarray) -> np.ndarray:
        """To first order, about the last linearisation."""
        slopes = self._pressure_slopes
        return np.einsum("ckd,cd->ck", slopes, du[self.part.cells].reshape(len(slopes), slopes.shape[2]))

    def totals(self, states: States) -> list[float]:
        energy = self._gather(states, "energy") + self._of_twins(states, stabilisation.twin_energy)
        dissipation = self._gather(states, "dissipation") + self._of_twins(states, lambda twin: twin.dissipation)
        return [float((self.w * each).sum()) for each in (energy, dissipation)]

    def element_fields(self, states: States) -> list[tuple[np.ndarray, dict[str, np.ndarray]]]:
        """Each region's elements, and their fields."""
        found = []
        for region, cells in self.regions.items():
            fields = element_fields(self.routines[region].umat, states[region], self.w[cells])
            found.append((self.part.elements[cells], fields))
        return found

    def halve(
        self, regions: Sequence[int], dt: float, weights: Sequence[float], *path: States
    ) -> tuple[States, dict[int, np.ndarray]]:
        """`increment_error.halve` in these regions. The path is the copy, the start, the end, then those to weight."""
        copies, integrals = {}, {}
        for region in self.regions.keys() & regions:
            copy, start, end, *others = (states[region] for states in path)
            middle, volumes = list(zip(weights, others, strict=True)), self.w[self.regions[region]].ravel()
            umat = self.routines[region].umat
            integrals[region], copies[region] = increment_error.halve(umat, volumes, start, middle, end, copy, dt)
        return copies, integrals

    def _chunks(self) -> list[slice]:
        size = CHUNK // self.w.shape[1]
        return [slice(first, first + size) for first in range(0, len(self.w), size)]

    def _gather(self, states: States, name: str, *shape: int) -> np.ndarray:
        """One of the states' arrays, over all the cells."""
        if len(self.regions) == 1:
            return getattr(states[min(self.regions)], name).reshape(*self.w.shape, *shape)
        values = np.empty((*self.w.shape, *shape))
        for region, cells in self.regions.items():
            values[cells] = getattr(states[region], name).reshape(len(cells), -1, *shape)
        return values

    def _of_twins(self, states: States, quantity: Callable[[State], np.ndarray]) -> np.ndarray:
        """Weighted, over all the cells."""
        values = np.zeros(self.w.shape)
        for region in self.stabilised:
            weight, cells = self.routines[region].formulation.weight, self.regions[region]
            values[cells] = weight * quantity(states[twins(region)]).reshape(len(cells), -1)
        return values

    def _stabilising_stress(self, states: States, J: np.ndarray) -> np.ndarray:
        resistance = self._of_twins(states, stabilisation.twin_stress)
        return (J * (resistance - self.dilatation.smoothed(resistance)))[..., None] * IDENTITY

    def _motion(self, u: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        self._u.x.array[:] = u.ravel()
        F = self._read_F()
        return F, continuum.determinant(F)

    def _check_volume(self, J: np.ndarray) -> None:
        if not J.min(initial=1) > 0:
            raise self._located(CellInverted("{} turns inside out", advice=DISTORTED), int(J.min(axis=1).argmin()))

    def _located(self, failure: CellFailed, cell: int) -> CellFailed:
        failure.element = int(self.part.elements[cell])
        return failure

    def _conditions(self, region: int, conditions: np.ndarray) -> tuple[np.ndarray, dict[str, np.ndarray]]:
        """At the region's points. A cell with one pressure takes its mean, as the bundled driver's brick does."""
        cells = self.regions[region]
        values = self.shapes @ conditions[self.part.cells[cells]]
        if not self.part.cell_type.linear_pressure:
            values[:] = values.mean(axis=1, keepdims=True)
        temperature, *fields = values.reshape(-1, values.shape[-1]).T
        return temperature, {name: fields[self.field_names.index(name)] for name in self.routines[region].fields}

    def _call_routine(self, region: int, start: State, F: np.ndarray, conditions: np.ndarray, dt: float) -> State:
        umat, (temperature, fields) = self.routines[region].umat, self._conditions(region, conditions)
        try:
            return umat.step(start, F.reshape(-1, 3, 3), dt, temperature, fields=fields, threads=self.threads)
        except StepRejected as rejection:
            factor = rejection.pnewdt if 0 < rejection.pnewdt < 1 else 0.25
            cell = self.regions[region][rejection.points[0] // self.w.shape[1]]
            raise self._located(CellFailed("the material rejects the increment in {}", factor), cell) from None

    def _cell_forces(self, inverse: np.ndarray, tau: np.ndarray) -> np.ndarray:
        """The forces of a Kirchhoff stress on each cell's nodes."""
        self.rule.fill(self._P, nominal.stress(inverse, tau))
        self._forces[:] = 0
        fem.assemble_vector(self._forces, self._force_form)
        forces = self._forces.reshape(-1, 3)
        return forces[self._broken.dofmap.list].reshape(len(self.w), 3 * self.shapes.shape[1])

    def _by_mode(self, inverse: np.ndarray, tau: np.ndarray) -> np.ndarray:
        modes = np.moveaxis(self.dilatation.modes, -1, 0)
        return np.stack([self._cell_forces(inverse, mode[..., None] * tau) for mode in modes], axis=1)
