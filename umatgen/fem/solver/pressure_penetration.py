"""Fluids that wet the body as far as contact holds them back, between one of Newton's solves and the next."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from umatgen.fem.contact.sealing_width import mean_pressure
from umatgen.fem.contact.wetting import PressurePenetration, Wetting
from umatgen.fem.mesh.faces import Faces
from umatgen.fem.results.records import Seal
from umatgen.fem.solver.newton import Equilibrium
from umatgen.fem.solver.terms.contact import ContactTerm, Touch
from umatgen.fem.solver.terms.pressure import PressureTerm, Wetted
from umatgen.fem.solver.terms.term import Term

EDGE_TOLERANCE, EDGE_RELAXATION = 0.1, 0.7  # shares of a face, and of the way to where the edge should be


class Fluids:
    def __init__(self, pressures: Sequence[PressureTerm], contact: ContactTerm) -> None:
        self.mesh, self.pressures, self.contact = contact.mesh, pressures, contact
        self.ways = {term: Wetting(term.load.faces) for term in pressures if term.load.source is not None}
        self.latest: tuple[object, dict[str, Touch]] | None = None  # the reports ask again for the same

    def touches(self, solution: Equilibrium) -> dict[str, Touch]:
        if self.latest is not None and self.latest[0] is solution.responses:
            return self.latest[1]
        forces = np.zeros(self.mesh.points.shape)
        for term in self.pressures:
            forces -= solution.responses[term].residual.reshape(forces.shape)
        touches = self.contact.touches(solution.responses[self.contact], self._positions(solution), forces)
        self.latest = solution.responses, touches
        return touches

    def seals(self, solution: Equilibrium) -> dict[str, Seal]:
        return {term.load.name: self._seal(term, solution) for term in self.ways}

    def nodal_pressure(self, solution: Equilibrium) -> np.ndarray:
        total = np.zeros(len(self.mesh.points))
        for term in self.pressures:
            response = solution.responses[term]
            total[np.unique(term.load.faces[response.wet])] += response.pressure
        return total

    def wet_at_start(self, start: Equilibrium) -> dict[Term, Wetted]:
        """Contact wipes the faces that it has closed over, while a pocket that the fluid has filled stays full."""
        wetted: dict[Term, Wetted] = {}
        for term in self.ways:
            response, contact_pressure = start.responses[term], self._contact_pressure(start)
            way = self._penetrate(term, start, contact_pressure)
            reached = (way.thresholds <= response.pressure) & (way.barrier > response.pressure)
            covered = (contact_pressure[term.load.faces] > 0).all(axis=1)
            wetted[term] = self._wetted(term, start, reached | (response.wet & ~covered & (response.pressure > 0)))
        return wetted

    def spread(self, solution: Equilibrium) -> dict[Term, Wetted]:
        """The wet faces of each fluid that gets further.

        It lifts one row of nodes at a time, since that frees their friction and changes the pressure on the next. It
        stops at the highest pressure on its way out, where the margin says whether it gets through.
        """
        wetted: dict[Term, Wetted] = {}
        for term in self.ways:
            response, seal = solution.responses[term], self._seal(term, solution)
            if response.pressure > 0 and (seal.holds or seal.margin <= 0):
                contact_pressure = self._contact_pressure(solution)
                ahead = contact_pressure > 0
                ahead[term.load.faces[response.wet]] = False
                thresholds = self._penetrate(term, solution, np.where(ahead, np.inf, contact_pressure)).thresholds
                barrier = self._penetrate(term, solution, contact_pressure).barrier
                reached = (thresholds <= response.pressure) & (thresholds < barrier)
                if (reached & ~response.wet).any():
                    wetted[term] = self._wetted(term, solution, reached | response.wet)
        return wetted

    def move_edges(self, solution: Equilibrium) -> dict[Term, Wetted]:
        """For each fluid whose edge does not lie where the contact pressure puts it within its face."""
        wetted: dict[Term, Wetted] = {}
        for term in self.ways:
            response = solution.responses[term]
            change = self._wetted(term, solution, response.wet).partly - response.partly
            if np.abs(change).max() > EDGE_TOLERANCE and self._seal(term, solution).margin > 0:
                wetted[term] = Wetted(response.wet, response.partly + EDGE_RELAXATION * change)
        return wetted

    def _wetted(self, term: PressureTerm, solution: Equilibrium, wet: np.ndarray) -> Wetted:
        pressure = solution.responses[term].pressure
        partly = self.ways[term].partly_wet(wet, self._contact_pressure(solution), pressure)
        return Wetted(wet, partly * (pressure > 0))

    def _seal(self, term: PressureTerm, solution: Equilibrium) -> Seal:
        nothing, pressure = np.zeros(len(self.mesh.points)), solution.responses[term].pressure
        resolved = np.max([nothing, *(touch.resolved for touch in self.touches(solution).values())], axis=0)
        mean_margin = margin = self._barrier(term, solution, resolved) - pressure
        if width := term.load.sealing_width:
            edges = Faces(self.mesh, term.load.faces, axisymmetric=False)
            mean = mean_pressure(edges, self._positions(solution), resolved, self.nodal_pressure(solution), width)
            mean_margin = min(self._barrier(term, solution, mean) - pressure, margin)
        return Seal(pressure, margin, term.load.criterion(pressure), mean_margin)

    def _barrier(self, term: PressureTerm, solution: Equilibrium, contact_pressure: np.ndarray) -> float:
        """The top of the highest pressure on the weakest leak path, which may lie between nodes."""
        barrier, way = self._penetrate(term, solution, contact_pressure).barrier, self.ways[term]
        if barrier <= 0:
            return barrier
        node = way.nodes[(contact_pressure[way.nodes] == barrier).argmax()]
        return way.peak(self._positions(solution), contact_pressure, int(node))

    def _positions(self, solution: Equilibrium) -> np.ndarray:
        return self.mesh.points + solution.u.reshape(self.mesh.points.shape)

    def _contact_pressure(self, solution: Equilibrium) -> np.ndarray:
        pressures = [touch.pressure for touch in self.touches(solution).values()]
        return np.max([np.zeros(len(self.mesh.points)), *pressures], axis=0)

    def _penetrate(
        self, term: PressureTerm, solution: Equilibrium, contact_pressure: np.ndarray
    ) -> PressurePenetration:
        assert term.load.source is not None and term.load.drain is not None
        return self.ways[term].penetrate(self._positions(solution), contact_pressure, term.load.source, term.load.drain)
