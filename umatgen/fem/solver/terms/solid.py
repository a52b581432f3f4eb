"""The internal forces and stiffness of the elements of one material. One call of its UMAT serves all their points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from umatgen.errors import StepRejected
from umatgen.fem.elements import continuum
from umatgen.fem.model.timeline import Increment, Instant
from umatgen.fem.problem.problem import Problem, Region
from umatgen.fem.solver import increment_error
from umatgen.fem.solver.engine import CutBack, Unbalanced
from umatgen.fem.solver.equations import Equations, System
from umatgen.fem.solver.terms.term import OUTPUT, BodyTerm, Linearisation, Response
from umatgen.formats import voigt
from umatgen.runtime.readout import free_stretch, outputs
from umatgen.runtime.umat import State, Umat

CHUNK = 128  # elements, so that the work arrays stay in cache whatever the size of the mesh
DISTORTED = "Check the loads and their units. If they are right, round any sharp corner there, or remesh it"


@dataclass(frozen=True, eq=False, kw_only=True)
class SolidResponse(Response):
    state: State
    motion: continuum.Kinematics
    pressure: np.ndarray  # of each element, times its volume
    predicted_pressure: np.ndarray  # what the tangent uses in its place


@dataclass(frozen=True, eq=False)
class _Pressures(Linearisation):
    pressure: np.ndarray
    slopes: np.ndarray
    dofs: np.ndarray

    def unknowns(self, du: np.ndarray) -> np.ndarray:
        """The pressure that a three-field Newton step would give.

        In nearly incompressible rubber the second-order change of volume in a trial state gives pressures far beyond
        any in the solution, and they would wreck the next tangent. The linear prediction is free of them, and
        differs from the true pressure only in second order, so convergence stays quadratic.
        """
        return self.pressure + np.einsum("ek,ek->e", self.slopes, du[self.dofs])


class SolidTerm(BodyTerm[SolidResponse]):
    def __init__(self, problem: Problem, region: Region, equations: Equations, threads: int) -> None:
        self.problem, self.mesh, self.region, self.threads = problem, problem.mesh, region, threads
        self.umat, self.elements = region.routine(), region.elements
        self.has_memory = region.has_memory(self.umat)
        self.cells = self.mesh.cells[region.elements]
        if region.orientation is not None:
            self.umat = self.umat.with_axes(region.orientation.at_gauss_points(self.mesh, region.elements))
        self.dofs = self.mesh.dofs(self.cells)
        self.entries = equations.entries_of(self.cells)
        self.body = continuum.undeformed(self.mesh.element, self.mesh.points[self.cells], problem.loading.axisymmetric)
        self.w, self.components = self.body.w, continuum.components(self.mesh.dimension)

    def at_rest(self, instant: Instant) -> SolidResponse:
        """Built without a step of the routine, since other people's routines may divide by the time increment."""
        u, pressure = np.zeros(self.mesh.points.size), np.zeros(len(self.cells))
        temperature, fields = self._conditions(instant)
        state = self.umat.initial_state(self.w.size, temperature, fields=fields, components=self.components)
        motion = self._motion(u)
        return SolidResponse(residual=u, state=state, motion=motion, pressure=pressure, predicted_pressure=pressure)

    def predict(self, before: SolidResponse, start: SolidResponse, ratio: float) -> np.ndarray:
        return start.pressure + ratio * (start.pressure - before.pressure)

    def respond(self, start: SolidResponse, unknowns: np.ndarray, u: np.ndarray, increment: Increment) -> SolidResponse:
        motion = self._motion(u)
        state = self._call_routine(start.state, motion.F, increment)
        nodal, pressure = continuum.forces(motion, self._by_element(state.stress))
        return SolidResponse(
            residual=np.bincount(self.dofs.ravel(), nodal.ravel(), u.size),
            scale=np.abs(nodal).max(),
            state=state,
            motion=motion,
            pressure=pressure,
            predicted_pressure=unknowns,
        )

    def linearise(self, response: SolidResponse, system: System) -> Linearisation:
        stress, tangent = self._by_element(response.state.stress), self._by_element(response.state.tangent)
        slopes = np.empty(self.dofs.shape)
        for first in range(0, len(stress), CHUNK):
            part = slice(first, first + CHUNK)
            pressure = response.predicted_pressure[part]
            K, slopes[part] = continuum.stiffness(response.motion[part], stress[part], tangent[part], pressure)
            system.add(self.entries[part], K, symmetric=is_symmetric(tangent[part]))
        return _Pressures(response.pressure, slopes, self.dofs)

    def totals(self, response: SolidResponse) -> tuple[float, float]:
        return float(self.w.ravel() @ response.state.energy), float(self.w.ravel() @ response.state.dissipation)

    def element_fields(self, response: SolidResponse) -> dict[str, np.ndarray]:
        return element_fields(self.umat, response.state, self.w)

    def warnings(self, response: SolidResponse) -> list[str]:
        return list(response.state.warnings)

    def halve(
        self,
        start: SolidResponse,
        middle: Sequence[tuple[float, SolidResponse]],
        end: SolidResponse,
        copy: State | None,
        dt: float,
    ) -> tuple[np.ndarray, State]:
        states = [(weight, response.state) for weight, response in middle]
        integrals, copy = increment_error.halve(
            self.umat, self.w.ravel(), start.state, states, end.state, copy or start.state, dt
        )
        return integrals[None], copy

    def _by_element(self, values: np.ndarray) -> np.ndarray:
        return values.reshape(*self.w.shape, *values.shape[1:])

    def _at_points(self, nodal: np.ndarray) -> np.ndarray:
        """The mean of an element's nodes, as in CalculiX's C3D8, so that an exported deck gives the same numbers."""
        return np.repeat(nodal[self.cells].mean(axis=1), self.w.shape[1], axis=0)

    def _conditions(self, instant: Instant) -> tuple[np.ndarray, dict[str, np.ndarray]]:
        """The temperature and the fields at the Gauss points."""
        fields = {name: self._at_points(instant.value(self.problem.fields[name])) for name in self.region.fields}
        return self._at_points(instant.value(self.problem.temperature)), fields

    def _describe(self, point: int) -> str:
        return self.mesh.describe(self.region.elements[point // self.w.shape[1]])

    def _motion(self, u: np.ndarray) -> continuum.Kinematics:
        F = continuum.deformation_gradient(self.body, u.reshape(self.mesh.points.shape)[self.cells])
        J = continuum.determinant(F)
        if not J.min() > 0:
            raise Unbalanced(f"{self._describe(int(J.argmin()))} turns inside out", advice=DISTORTED)
        if self.body.hoop is not None and not F[..., 2, 2].min() > 0:
            raise Unbalanced(f"{self._describe(int(F[..., 2, 2].argmin()))} crosses the axis")
        return continuum.kinematics(self.body, F, J, self.region.mean_dilatation)

    def _call_routine(self, start: State, F: np.ndarray, increment: Increment) -> State:
        F, (temperature, fields) = F.reshape(-1, 3, 3), self._conditions(increment.end)
        try:
            return self.umat.step(start, F, increment.dt, temperature, fields=fields, threads=self.threads)
        except StepRejected as rejection:
            place = self._describe(rejection.points[0])
            factor = rejection.pnewdt if 0 < rejection.pnewdt < 1 else 0.25
            raise CutBack(f"the material rejects the increment in {place}: {rejection}", factor) from None


def element_fields(umat: Umat, state: State, volumes: np.ndarray) -> dict[str, np.ndarray]:
    """Means over each element's original volume. `volumes` is indexed by element and Gauss point.

    The names of the material's outputs get the prefix OUTPUT here.
    """
    named = outputs(umat, state)
    if named and not state.increment:  # a routine sets them in its first step
        named = outputs(umat, umat.step(state, state.F, 0.0))
    weights = volumes / volumes.sum(axis=1, keepdims=True)

    def means(values: np.ndarray) -> np.ndarray:
        return (weights[:, None] @ values.reshape(*weights.shape, -1))[:, 0]

    F, J, identity = state.F, continuum.determinant(state.F), voigt.to_vector(np.eye(3))
    C = np.stack([np.einsum("pk,pk->p", F[..., i], F[..., j]) for i, j in voigt.PAIRS], axis=-1)
    return {
        "stress": np.pad(means(state.stress), ((0, 0), (0, len(identity) - state.stress.shape[1]))),
        "green_strain": (means(C) - identity) / 2,
        "isochoric_green_strain": (means(C / np.cbrt(J**2)[:, None]) - identity) / 2,
        "volume_ratio": means(J)[:, 0],
        "free_stretch": means(free_stretch(umat, state))[:, 0],
        **{OUTPUT + name: means(values)[:, 0] for name, values in named.items()},
    }


def is_symmetric(tangent: np.ndarray) -> bool:
    return bool(np.abs(tangent - tangent.swapaxes(-1, -2)).max() <= 1e-11 * np.abs(tangent).max())
