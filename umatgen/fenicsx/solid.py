"""The solids of all the ranks, as one term of the first rank's equations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from umatgen.fem.model.timeline import Increment, Instant
from umatgen.fem.problem.problem import Problem
from umatgen.fem.solver.terms.term import BodyTerm, Linearisation, Response
from umatgen.fenicsx.cells import CellFailed, Cells, RegionRoutine
from umatgen.fenicsx.partition import Partition
from umatgen.fenicsx.ranks import Each, Remote
from umatgen.fenicsx.stabilisation import Formulation
from umatgen.runtime import harness
from umatgen.runtime.umat import Umat


@dataclass(frozen=True, eq=False, kw_only=True)
class DistributedResponse(Response):
    states: Remote
    u: np.ndarray
    pressure: np.ndarray  # the amplitudes of each element's modes
    predicted_pressure: np.ndarray  # what the tangent uses in their place
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class _Pressures(Linearisation):
    term: DistributedSolid
    pressure: np.ndarray

    def unknowns(self, du: np.ndarray) -> np.ndarray:
        """The linear prediction, which is free of the wild pressures of a trial state, as in the bundled driver."""
        partition = self.term.partition
        changes = partition.ranks.call(Cells.pressure_change, self.term.cells, partition.at_nodes(du.reshape(-1, 3)))
        return self.pressure + partition.join_elements(changes)


class DistributedSolid(BodyTerm[DistributedResponse]):
    def __init__(
        self,
        problem: Problem,
        umats: Sequence[Umat],
        formulations: Sequence[Formulation],
        partition: Partition,
        threads: int,
    ) -> None:
        self.problem, self.mesh, self.partition, self.ranks = problem, problem.mesh, partition, partition.ranks
        self.elements, self.formulations = np.arange(len(self.mesh.cells)), list(formulations)
        region_of, routines, self.with_memory = np.empty_like(self.elements), [], []
        for number, (region, umat) in enumerate(zip(problem.regions, umats, strict=True)):
            region_of[region.elements] = number
            routines.append(RegionRoutine(umat, region.fields, formulations[number], region.orientation))
            if region.has_memory(umat):
                self.with_memory.append(number)
        self.has_memory = bool(self.with_memory)
        harness.load()  # compiled here, so that the other ranks find it in the cache
        arguments = (partition.part, routines, partition.in_elements(region_of), list(problem.fields), threads)
        self.cells = self.ranks.make(Cells, *arguments, collective=True)

    def at_rest(self, instant: Instant) -> DistributedResponse:
        zero, pressure = np.zeros(self.mesh.points.size), np.zeros((len(self.elements), 1))
        states = self.ranks.make(Cells.at_rest, self.cells, self._conditions(instant))
        return DistributedResponse(residual=zero, states=states, u=zero, pressure=pressure, predicted_pressure=pressure)

    def predict(self, before: DistributedResponse, start: DistributedResponse, ratio: float) -> np.ndarray:
        return start.pressure + ratio * (start.pressure - before.pressure)

    def respond(
        self, start: DistributedResponse, unknowns: np.ndarray, u: np.ndarray, increment: Increment
    ) -> DistributedResponse:
        arguments = (self.partition.at_nodes(u.reshape(-1, 3)), self._conditions(increment.end), increment.dt)
        try:
            states, forces = self.ranks.keep(Cells.respond, self.cells, start.states, *arguments)
        except CellFailed as failure:
            failure.args = (str(failure).format(self.mesh.describe(failure.element)),)
            raise
        return DistributedResponse(
            residual=self.partition.sum_at_nodes([each.nodal for each in forces]).ravel(),
            scale=max(each.largest for each in forces),
            states=states,
            u=u,
            pressure=self.partition.join_elements([each.pressure for each in forces]),
            predicted_pressure=unknowns,
            warnings=tuple(warning for each in forces for warning in each.warnings),
        )

    def linearise(self, response: DistributedResponse, system: Any) -> Linearisation:
        u = self.partition.at_nodes(response.u.reshape(-1, 3))
        pressure = self.partition.in_elements(response.predicted_pressure)
        symmetric = self.ranks.call(Cells.linearise, self.cells, response.states, u, pressure, collective=True)
        system.add_solid(symmetric=all(symmetric))
        return _Pressures(self, response.pressure)

    def totals(self, response: DistributedResponse) -> tuple[float, float]:
        energy, dissipation = np.sum(self.ranks.call(Cells.totals, self.cells, response.states), axis=0)
        return float(energy), float(dissipation)

    def element_fields(self, response: DistributedResponse) -> dict[str, np.ndarray]:
        whole: dict[str, np.ndarray] = {}
        for regions in self.ranks.call(Cells.element_fields, self.cells, response.states):
            for elements, fields in regions:
                for name, values in fields.items():
                    whole.setdefault(name, np.full((len(self.elements), *values.shape[1:]), np.nan))[elements] = values
        return whole

    def warnings(self, response: DistributedResponse) -> list[str]:
        return list(response.warnings)

    def halve(
        self,
        start: DistributedResponse,
        middle: Sequence[tuple[float, DistributedResponse]],
        end: DistributedResponse,
        copy: Remote | None,
        dt: float,
    ) -> tuple[np.ndarray, Remote]:
        weights = [weight for weight, _ in middle]
        path = [copy or start.states, start.states, end.states, *(response.states for _, response in middle)]
        copy, integrals = self.ranks.keep(Cells.halve, self.cells, self.with_memory, dt, weights, *path)
        rows = [np.sum([each[region] for each in integrals if region in each], axis=0) for region in self.with_memory]
        return np.array(rows), copy

    def _conditions(self, instant: Instant) -> Each:
        histories = [self.problem.temperature, *self.problem.fields.values()]
        return self.partition.at_nodes(np.column_stack([instant.value(history) for history in histories]))
