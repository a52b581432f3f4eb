"""Contact of nodes with rigid surfaces, with Coulomb friction.

Each pair of a node and a wall carries its forces as unknowns, which augmented Lagrangian terms eliminate. At
convergence the gap is closed and a node that sticks has not slipped, with no penalty to tune.

In a section, points along the edges touch too where a surface bulges. Without them one node would slip through a
closed gap, and its edges through the groove's corner. They have friction as the nodes do: a smooth one would take load
off the node beside it, which would then slip further into the corner.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from umatgen.fem.contact.rigid_surfaces import RigidSurface
from umatgen.fem.contact.wetting import Wetting
from umatgen.fem.model.timeline import Increment, Instant
from umatgen.fem.problem.loads import Loading
from umatgen.fem.solver.equations import Equations, System
from umatgen.fem.solver.terms.active_set import (
    AUGMENTATION,
    ActiveSet,
    ContactForces,
    ContactResponse,
    Pairs,
    dot,
    tangential,
    unit,
)
from umatgen.fem.solver.terms.term import Linearisation, Term

ALONG_EDGES = (0.25, 0.5, 0.75)
PINCHING = 0.1  # the cosine between the normals of two walls, below which they pinch a node
SLACK = 0.05  # element sizes by which such a point may sink in, so that on a flat wall only the nodes touch


@dataclass(frozen=True, eq=False)
class Touch:
    """One rigid surface's contact with the body, at every node of the mesh."""

    pressure: np.ndarray
    area: np.ndarray  # zero where the node does not touch
    width: np.ndarray  # the same without the circumference, in two dimensions
    # The pressure again, but where a node is pinched between two walls it has only that of its neighbours. Its own
    # depends on how much of the mesh has entered the gap.
    resolved: np.ndarray
    peak: float


class ContactTerm(Term[ContactResponse]):
    """It comes after the solids, because it reads their stiffness from the system."""

    def __init__(self, loading: Loading, equations: Equations) -> None:
        self.loading, self.mesh, self.rigid_surfaces = loading, loading.mesh, loading.rigid_surfaces
        ends = 2 if any(rigid.guards_edges for rigid in self.rigid_surfaces) else 1
        self.walls = [len(rigid.wall_distances(self.mesh.points[:1], 0.0)) for rigid in self.rigid_surfaces]
        nodes, weights, owner = [np.zeros((0, ends), dtype=int)], [np.zeros((0, ends))], []
        for index, rigid in enumerate(self.rigid_surfaces):
            own_nodes, own_weights = _points(rigid)
            for _ in range(self.walls[index]):
                nodes.append(own_nodes[:, :ends])
                weights.append(own_weights[:, :ends])
                owner += [index] * len(own_nodes)
        self.owner = np.array(owner, dtype=int)
        self.on_edge = np.vstack(weights)[:, 0] < 1
        self.pairs = Pairs(
            mesh=self.mesh,
            nodes=np.vstack(nodes),
            weights=np.vstack(weights),
            entries=equations.entries_of(np.vstack(nodes)),
            two_sided=np.array([rigid.two_sided for rigid in self.rigid_surfaces], dtype=bool)[self.owner],
            mu=np.array([rigid.friction for rigid in self.rigid_surfaces])[self.owner],
        )
        self.origins, self.free = self.pairs.gather(self.mesh.points), self.pairs.gather(~loading.held) > 0

    @cached_property
    def surface(self) -> Wetting:
        return Wetting(self.mesh.surface[1])

    def at_rest(self, instant: Instant) -> ContactResponse:
        count = len(self.owner)
        none = ContactForces(np.zeros(count), np.zeros_like(self.origins), np.zeros(count, dtype=bool))
        return self._measure(none, np.zeros(self.mesh.points.size), instant, None)

    def predict(self, before: ContactResponse, start: ContactResponse, ratio: float) -> ContactForces:
        return start.forces

    def respond(
        self, start: ContactResponse, unknowns: ContactForces, u: np.ndarray, increment: Increment
    ) -> ContactResponse:
        return self._measure(unknowns, u, increment.end, start.offset) if self.rigid_surfaces else start

    def linearise(self, response: ContactResponse, system: System) -> Linearisation:
        return ActiveSet(self.pairs, response, system) if self.rigid_surfaces else Linearisation()

    def resultants(self, response: ContactResponse) -> list[tuple[str, np.ndarray]]:
        forces = response.forces.vectors(response.normal)
        return [(rigid.name, forces[self.owner == i].sum(axis=0)) for i, rigid in enumerate(self.rigid_surfaces)]

    def describe_violation(self, response: ContactResponse) -> str:
        pair = int(response.violations.argmax())
        place = (
            f"{self.mesh.describe_node(self.pairs.nodes[pair, 0])} on {self.rigid_surfaces[self.owner[pair]].name!r}"
        )
        if response.violations[pair] > abs(response.gap[pair]):
            return f"friction does not settle: {place} keeps changing between sticking and slipping"
        return f"contact does not settle: {place} keeps touching and lifting"

    def pin(self, response: ContactResponse, system: System) -> None:
        """Hold each point that touches in every direction."""
        springs = AUGMENTATION * self.pairs.gather(system.diagonal())[:, :, None] * np.eye(self.mesh.dimension)
        self.pairs.add_stiffness(system, (response.forces.normal > 0) | self.pairs.two_sided, springs, symmetric=True)

    def nodal_forces(self, response: ContactResponse) -> np.ndarray:
        """Without those of planes of symmetry."""
        forces = np.where(self.pairs.two_sided[:, None], 0.0, response.forces.vectors(response.normal))
        return self.pairs.spread(forces).reshape(self.mesh.points.shape)

    def touches(self, response: ContactResponse, x: np.ndarray, pressure_forces: np.ndarray) -> dict[str, Touch]:
        """The contact pressure is the whole normal stress on the body, so it includes any fluid under a node."""
        touches, pinched = {}, self._pinched(response)
        for index, rigid in enumerate(self.rigid_surfaces):
            if not rigid.two_sided:
                closed = (self.owner == index) & (response.forces.normal > 0)
                touches[rigid.name] = self._touch(response, closed, x, pressure_forces, pinched)
        return touches

    def _pinched(self, response: ContactResponse) -> np.ndarray:
        """The nodes that two walls push against each other, at the nodes themselves or on their edges."""
        closed = (response.forces.normal > 0) & ~self.pairs.two_sided
        pairs, ends = np.nonzero(closed[:, None] & (self.pairs.weights > 0))
        nodes, normals = self.pairs.nodes[pairs, ends], response.normal[pairs]
        twice = np.flatnonzero(np.bincount(nodes) > 1)
        own = (normals[nodes == node] for node in twice)
        return twice[np.array([(each @ each.T).min() < PINCHING for each in own], dtype=bool)]

    def _touch(
        self,
        response: ContactResponse,
        closed: np.ndarray,
        x: np.ndarray,
        pressure_forces: np.ndarray,
        pinched: np.ndarray,
    ) -> Touch:
        pairs, ends = np.nonzero(closed[:, None] & (self.pairs.weights > 0))
        nodes, normals, on_edge = self.pairs.nodes[pairs, ends], response.normal[pairs], self.on_edge[pairs]
        force = response.forces.normal[pairs] * self.pairs.weights[pairs, ends]
        force += np.where(on_edge, 0.0, np.maximum(dot(pressure_forces[nodes], normals), 0))
        area = self.loading.surface.facing(x, nodes, normals)
        width = self.loading.section.facing(x, nodes, normals) if self.loading.axisymmetric else area
        stress = np.divide(force, area, out=np.zeros(len(area)), where=area > 0)
        # A node in a corner has the higher pressure of its two walls. What presses on its edges comes on top.
        pressure = np.zeros(len(x))
        np.maximum.at(pressure, nodes[~on_edge], stress[~on_edge])
        np.add.at(pressure, nodes[on_edge], stress[on_edge])
        if self.loading.surface.type.name == "triangle6":
            pressure = self.loading.surface.face_means(x, nodes, normals, force)
        sizes = []
        for size in (area, width):
            by_edges = np.zeros(len(x))
            np.maximum.at(by_edges, nodes[on_edge], size[on_edge])
            sizes.append(np.maximum(np.bincount(nodes[~on_edge], size[~on_edge], len(x)), by_edges))
        resolved = self.surface.capped(pressure, pinched)
        return Touch(pressure, sizes[0], sizes[1], resolved, self.surface.peak(x, resolved, int(resolved.argmax())))

    def _measure(
        self, guess: ContactForces, u: np.ndarray, instant: Instant, start_offset: np.ndarray | None
    ) -> ContactResponse:
        pairs, offset = self.pairs, self.pairs.gather(u)
        gap, normal = np.empty(len(offset)), np.empty_like(offset)
        curvature = np.empty((*offset.shape, self.mesh.dimension))
        for index, rigid in enumerate(self.rigid_surfaces):
            own, factor = self.owner == index, instant.value(rigid.amplitude)
            x = np.split(self.origins[own] + offset[own], self.walls[index])[0]
            walls = rigid.wall_distances(x, factor)
            gap[own], normal[own], curvature[own] = (np.concatenate(each) for each in zip(*walls, strict=True))
            offset[own] -= factor * rigid.motion
        # In a plane of symmetry each node keeps its own level, however its coordinates were rounded.
        gap = np.where(pairs.two_sided, dot(offset, normal), gap)
        gap[self.on_edge] += SLACK * self.mesh.element_size
        travel = np.zeros_like(offset) if start_offset is None else offset - start_offset
        slip = tangential(travel, normal)

        movable = np.linalg.norm(normal * self.free, axis=1) > 1e-3
        pushing = np.where(movable, guess.normal, 0.0)
        rubbing = pairs.mu * pushing > 0
        friction, stuck = tangential(guess.friction, normal), guess.stuck & rubbing
        friction = np.where(stuck[:, None], friction, (pairs.mu * pushing)[:, None] * unit(friction))
        forces = ContactForces(pushing, friction, stuck)

        # A node that slips must do so against its friction.
        allowed = np.where(stuck[:, None], 0.0, -np.linalg.norm(slip, axis=1, keepdims=True) * unit(friction))
        wrong_slip = np.where(rubbing, np.linalg.norm(slip - allowed, axis=1), 0.0)
        wrong_gap = np.where((pushing > 0) | pairs.two_sided, np.abs(gap), -gap)
        violations = np.where(movable, np.maximum(wrong_gap, wrong_slip), 0.0)
        return ContactResponse(
            residual=-pairs.spread(forces.vectors(normal)),
            violation=violations.max(initial=0),
            violations=violations,
            forces=forces,
            gap=gap,
            normal=normal,
            curvature=curvature,
            movable=movable,
            offset=offset,
            travel=travel,
        )


def _points(rigid: RigidSurface) -> tuple[np.ndarray, np.ndarray]:
    """The points of the body that may touch a surface: two nodes for each, and their weights."""
    nodes, weights = [np.column_stack([rigid.nodes] * 2)], [np.tile([1.0, 0.0], (len(rigid.nodes), 1))]
    if rigid.guards_edges:
        nodes += [rigid.faces for _ in ALONG_EDGES]
        weights += [np.tile([1 - along, along], (len(rigid.faces), 1)) for along in ALONG_EDGES]
    return np.vstack(nodes), np.vstack(weights)
