"""What a user must be told about results that converged but may mislead. Each finding is told once."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from umatgen.fem.contact.rigid_surfaces import RigidProfile
from umatgen.fem.contact.wetting import Wetting
from umatgen.fem.diagnostics.strain_range import StrainRange
from umatgen.fem.problem.loads import PressureLoad
from umatgen.fem.problem.problem import Problem
from umatgen.fem.results.records import THIN_MARGIN, Frame, Result
from umatgen.fem.solver.engine import Engine
from umatgen.fem.solver.time_stepping import Converged

DEEP_PENETRATION = 0.1  # element sizes
SPIKE = 0.3  # of a margin


class ResultWarnings:
    def __init__(self, problem: Problem, engine: Engine, accuracy: float) -> None:
        self.problem, self.engine, self.accuracy = problem, engine, accuracy
        self.strains = StrainRange(problem)
        # A generated routine warns only of long increments, which the driver judges better.
        self.heed_routines = not accuracy or len(problem.materials) < len(problem.regions)

    def after(self, converged: Converged, frame: Frame, result: Result) -> list[str]:
        """The new findings of one increment."""
        self.strains.add(frame)
        record = converged.record
        warnings: list[str] = []
        for finding, advice in self._findings(converged, frame):
            if not any(told.startswith(finding) for told in result.warnings + warnings):
                warnings.append(f"{finding}, first at time {record.time:.9g} in step {record.step!r}: {advice}.")
        return warnings

    def at_the_end(self, result: Result) -> list[str]:
        warnings, last = self.strains.warnings(result), result.history[-1]
        if result.error > 2 * self.accuracy:
            warnings.append(
                f"The length of the increments may cost {result.error:.1%} of the stress, where {self.accuracy:.1%} "
                "was the aim: ask for a smaller `accuracy`, and compare."
            )
        for name in sorted(last.seals.keys() - {leak.name for leak in result.leaks}):
            if thin := [record for record in result.history if record.seals[name].is_thin]:
                warnings.append(
                    f"The margin against {name!r} is under {THIN_MARGIN:.0%} of its pressure, first at time "
                    f"{thin[0].time:.9g} in step {thin[0].step!r}: whether it leaks from there on may depend on the "
                    "mesh. Run a mesh study."
                )
        for leak in result.leaks:
            if leak.pressure > 0 and not any(record.seals[leak.name].holds for record in result.history):
                warnings.append(
                    f"Nothing held back {leak.name!r} when its pressure began to rise: squeeze the seal first, and "
                    "give the pressure an `amplitude` that starts after that."
                )
            elif leak.pressure > 0 and last.step != self.problem.segments[-1].step:
                warnings.append(
                    f"The analysis ends where {leak.name!r} leaks: the steps after {last.step!r} are not run."
                )
        return [warning for warning in warnings if warning not in result.warnings]

    def _findings(self, converged: Converged, frame: Frame) -> Iterator[tuple[str, str]]:
        mesh, instant = self.problem.mesh, converged.instant
        # Not within a ramp: a round body that has just touched is briefly unstable, on its one row of nodes.
        if instant.fraction == 1 and self.engine.is_unstable(converged.solution):
            yield "The stiffness is not positive definite", "the part may have passed a point of buckling"
        if mesh.dimension == 2 and (instant.fraction == 1 or converged.leaks):
            yield from self._of_the_boundary(converged, frame)
        if converged.record.jump > 2 * mesh.element_size:
            yield "The part snaps to another shape", "inertia is left out, so check that it would come to rest there"
        if converged.record.penetration > DEEP_PENETRATION * mesh.element_size:
            yield "A rigid surface cuts into the mesh", "refine the mesh there, and keep supports out of its way"
        if self.heed_routines:
            for text in self.engine.warnings(converged.solution):
                yield "The routine gives a warning", text.rstrip(".")
        for profile in self.problem.loading.rigid_surfaces:
            if isinstance(profile, RigidProfile):
                touching = np.flatnonzero(frame.contact_pressure[profile.name])
                x = (mesh.points + frame.displacement)[touching] - instant.value(profile.amplitude) * profile.motion
                if profile.curve.past_the_ends(x).any():
                    yield (
                        f"The body touches {profile.name!r} beyond an end",
                        "a profile goes on straight from its ends, so add points where it should not",
                    )

    def _of_the_boundary(self, converged: Converged, frame: Frame) -> Iterator[tuple[str, str]]:
        mesh, loading = self.problem.mesh, self.problem.loading
        x = mesh.points + frame.displacement
        buried = loading.section.nodes[loading.section.buried(x)]
        if len(buried):
            yield (
                "The mesh passes through itself",
                f"see {mesh.describe_node(buried[0, 0])}. Only rigid surfaces make contact, so the results from there "
                "on are wrong. Merge the nodes of bodies that are bonded, or export the job and add the contact",
            )
        for fluid in loading.pressures:
            yield from self._of_a_fluid(fluid, converged, frame)

    def _of_a_fluid(self, fluid: PressureLoad, converged: Converged, frame: Frame) -> Iterator[tuple[str, str]]:
        if fluid.source is None or fluid.drain is None:
            return
        x = self.problem.mesh.points + frame.displacement
        contact_pressure = np.max([np.zeros(len(x)), *frame.contact_pressure.values()], axis=0)
        seal, ways = converged.record.seals[fluid.name], Wetting(fluid.faces)
        inlet = list(ways.neighbours[ways.nearest(x, fluid.source)])  # with the node itself
        if seal.pressure > 0 and len(inlet) > 2 and contact_pressure[inlet].all():
            yield (
                f"The body covers the source of {fluid.name!r}",
                "the fluid then has no surface to press on, and may leak too soon. Move `source` to the gap "
                "through which it comes in",
            )
        if seal.pressure > 0 and seal.holds:
            barrier = ways.penetrate(x, ways.without_spikes(contact_pressure), fluid.source, fluid.drain).barrier
            if barrier - seal.pressure < (1 - SPIKE) * seal.margin:
                yield (
                    f"The margin against {fluid.name!r} rests on one node",
                    f"it is {seal.margin:.3g}, and {barrier - seal.pressure:.3g} at the next. Refine the mesh "
                    "there, and round any corner of the section, at which the peak grows with each refinement",
                )
        has_friction = any(rigid.friction for rigid in self.problem.loading.rigid_surfaces)
        if seal.pressure > 0 and not seal.holds and has_friction and not fluid.sealing_width:
            barrier = ways.penetrate(x, contact_pressure, fluid.source, fluid.drain).barrier
            beside = fluid.faces[(contact_pressure[fluid.faces] == barrier).any(axis=1)]
            if barrier > 0 and frame.fluid_pressure is not None and frame.fluid_pressure[beside].any():
                yield (
                    f"The peak that decides the leak of {fluid.name!r} is within an element of the fluid's edge",
                    "friction can raise a peak there with each refinement, by more than a mesh study states. "
                    "Give a `sealing_width`, such as a fifth of the ring's section",
                )
