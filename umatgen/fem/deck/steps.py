"""The deck's steps.

Each stretch of time over which the loads are linear becomes one step, and the solver's own ramp takes the place of
amplitudes. Tables in total time could not resolve a millisecond after years in a field of 20 characters.
"""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from umatgen.fem.deck.contact import WETTED, DeckContact
from umatgen.fem.deck.lines import at_nodes, deck_name, lines, sides
from umatgen.fem.deck.nodes import Nodes
from umatgen.fem.model.timeline import Instant, Segment
from umatgen.fem.problem.problem import Problem

FLUID_STEPS = 10  # for a change of a fluid's pressure
SMALLEST = 1e-9  # of a step's first increment: after a kink in the loads a routine may cut by 1000 at once


@dataclass(frozen=True)
class DeckStep:
    """`loads` are keyword lines, with their data."""

    comment: str
    times: str
    loads: dict[str, str]


def _segments(problem: Problem, contact: DeckContact) -> Iterator[Segment]:
    """The contact pressure that lets a fluid pass is one number a step in Abaqus, so it is raised in stages."""
    for segment in problem.segments:
        if not any(segment.change(inlet.fluid.amplitude) for inlet in contact.inlets):
            yield segment
            continue
        for start, end in itertools.pairwise(np.linspace(segment.start, segment.end, FLUID_STEPS + 1).tolist()):
            first = segment.first if start == segment.start else None
            yield replace(segment, start=start, end=end, largest=min(segment.largest, end - start), first=first)


def _gentle_start(problem: Problem, segment: Segment) -> float:
    """An increment in which no support moves by 1e-5, where forces or pressures are already on the body.

    CalculiX 2.20 starts any other step with a linear iteration that throws a loaded body far off, whatever its
    material and however the increment is cut back after.
    """
    loading, start = problem.loading, Instant(segment, 0.0)
    if not loading.total(loading.forces, start).any() and not any(each.at(start) for each in loading.pressures):
        return segment.duration
    moving = [(load.values, load.amplitude) for load in loading.supports]
    moving += [(rigid.motion, rigid.amplitude) for rigid in loading.rigid_surfaces]
    travel = max(np.abs(size * segment.change(amplitude)).max(initial=0) for size, amplitude in moving)
    return segment.duration * 0.9e-5 / max(float(travel), 0.9e-5)


def _times(problem: Problem, segment: Segment, host: str) -> str:
    passes = [segment.duration * rigid.longest_fraction(segment) for rigid in problem.loading.rigid_surfaces]
    largest = min([segment.largest, *passes])
    first = min(segment.first or largest, largest)
    if host == "calculix":
        first = min(first, _gentle_start(problem, segment))
    return lines([(first, segment.duration, SMALLEST * first, largest)])


def _boundary(problem: Problem, nodes: Nodes, contact: DeckContact, end: Instant) -> str:
    rows: list[tuple[Any, ...]] = []
    for place, load in enumerate(problem.loading.supports, 1):
        corners, axes = np.divmod(load.dofs, problem.mesh.dimension)
        values = load.values * end.value(load.amplitude)
        if len(set(values)) == 1:
            rows.append((f"HELD{place}", axes[0] + 1, axes[0] + 1, values[0]))
        elif len(values):
            everywhere = nodes.values(np.bincount(corners, values, len(problem.mesh.points)))
            rows += [(node + 1, axes[0] + 1, axes[0] + 1, everywhere[node]) for node in nodes.among(corners)]
    for rigid in contact.rigids:
        rows += rigid.boundary(float(end.value(rigid.surface.amplitude)))
    return lines(rows)


def _forces(problem: Problem, nodes: Nodes, end: Instant) -> str:
    totals: dict[tuple[int, int], float] = defaultdict(float)
    for load in problem.loading.forces:
        corners, axes = np.divmod(load.dofs, problem.mesh.dimension)
        forces = nodes.forces(corners, load.values)
        for node in np.flatnonzero(forces).tolist():
            totals[node + 1, axes[0] + 1] += forces[node] * end.value(load.amplitude)
    return lines((node, axis, force) for (node, axis), force in sorted(totals.items()))


def _pressures(problem: Problem, end: Instant) -> str:
    totals: dict[tuple[int, int], float] = defaultdict(float)
    for pressure in (each for each in problem.loading.pressures if each.source is None):
        for side in sides(problem.mesh, pressure.faces):
            totals[side] += pressure.at(end)
    return lines((element, f"P{side}", value) for (element, side), value in totals.items())


def _penetration(contact: DeckContact, segment: Segment) -> str:
    rows = []
    for inlet in contact.inlets:
        before, after = (inlet.fluid.at(Instant(segment, fraction)) for fraction in (0.0, 1.0))
        if before or after:
            rows.append((inlet.body_node, inlet.rigid_node, after, min(before, after)))
    return lines(rows)


def _step(problem: Problem, nodes: Nodes, contact: DeckContact, segment: Segment, host: str) -> DeckStep:
    end = Instant(segment, 1.0)
    loads = {
        "BOUNDARY": _boundary(problem, nodes, contact, end),
        "CLOAD": _forces(problem, nodes, end),
        "DLOAD": _pressures(problem, end),
        f"PRESSURE PENETRATION, SLAVE={WETTED}_BODY, MASTER={WETTED}_FACE": _penetration(contact, segment),
    }
    histories = {"TEMPERATURE": problem.temperature}
    if host == "abaqus":
        histories |= {f"FIELD, VARIABLE={place}": each for place, each in enumerate(problem.fields.values(), 1)}
    for keyword, history in histories.items():
        if segment.start == 0 or len(history.times) > 1:
            loads[keyword] = at_nodes(nodes.values(end.value(history)))
    comment = f"Step {deck_name(segment.step)}, from time {segment.start:.12g} to {segment.end:.12g}"
    return DeckStep(comment, _times(problem, segment, host), {key: data for key, data in loads.items() if data})


def steps(problem: Problem, nodes: Nodes, contact: DeckContact, host: str) -> list[DeckStep]:
    return [_step(problem, nodes, contact, segment, host) for segment in _segments(problem, contact)]
