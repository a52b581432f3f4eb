"""Write a host's qualification decks, for the first material of a build."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from umatgen.hosts import HOSTS
from umatgen.hosts.common.qualification.jobs import HYBRID, ORIENTED, PLANE_STRESS_OPTION, Case, Job
from umatgen.hosts.common.qualification.shapes import BRICK, THICKNESS
from umatgen.hosts.common.source_files import Output, SourceFile
from umatgen.qualify import history as steps
from umatgen.qualify.history import DeckHistory
from umatgen.qualify.plan import QualificationPlan
from umatgen.reference import Array

FOLDER = "qualification"
EXPLICIT_CYCLES = 400  # for each increment of an implicit job
_SPACING = 4.0  # of the elements along y


@dataclass(frozen=True)
class DeckNode:
    """`path` has, for each axis that the node has, the displacement at the start and after each step."""

    number: int
    position: list[float]
    path: list[tuple[float, ...]]
    perturbation: list[float]


@dataclass(frozen=True)
class DeckElement:
    case: Case
    nodes: list[DeckNode]
    material: str

    @property
    def supports(self) -> list[tuple[int, int]]:
        """Nodes and axes, where iterations are counted: three planes of symmetry, or all but one corner's z."""
        if self.case.trial == "pull":
            held = BRICK.nodes == 0
        else:
            held = np.ones((8, 3), dtype=bool)
            held[6, 2] = False
        return [(self.case.nodes[place], axis + 1) for place, axis in np.argwhere(held).tolist()]

    def loads(self, history: DeckHistory) -> list[tuple[int, int, float]]:
        if self.case.trial == "push":
            return [(self.case.nodes[6], 3, history.push)]
        return [(self.case.nodes[place], 1, history.pull) for place in np.flatnonzero(BRICK.nodes[:, 0])]


def _listed(values: Array) -> list[Any]:
    return list((np.round(values, 12) + 0.0).tolist())  # adding zero turns -0 into 0


def _element(plan: QualificationPlan, job: Job, case: Case, contents: SourceFile) -> DeckElement:
    shape = case.shape
    gradients = np.array(plan.history.gradients(shape.state, still=case.trial == "expansion"))
    axes = 3 if shape.state == BRICK.state or case.section != "solid" else 2
    start = gradients[2] if job.sequel == "map" else np.eye(3)  # a new mesh is made on the deformed part
    nodes = []
    for number, X in zip(case.nodes, shape.nodes, strict=True):
        position = start @ X + [0, _SPACING * (case.number - 1), 0]
        path = _listed(((gradients - start) @ X).T[:axes])
        perturbation = steps.PERTURBATION @ gradients[-1] @ X if case.trial == "perturbation" else np.zeros(3)
        nodes.append(DeckNode(number, _listed(position[:axes]), list(map(tuple, path)), _listed(perturbation[:axes])))
    return DeckElement(case, nodes, plan.solver.material(contents, case.card(contents.options)[0]))


def _curves(elements: Iterable[DeckElement]) -> dict[tuple[float, ...], int]:
    """A number for each different history of a displacement."""
    paths = dict.fromkeys(path for element in elements for node in element.nodes for path in node.path)
    return {path: number for number, path in enumerate(paths, 1)}


def _density(history: DeckHistory) -> float:
    """Every node is driven, so the density serves only to make an explicit increment stable."""
    modulus = history.bulk_modulus + 4 * history.shear_modulus
    return float(f"{modulus * (3 * history.increment / EXPLICIT_CYCLES) ** 2:.3g}")


def _files(plan: QualificationPlan, contents: SourceFile) -> dict[str, str]:
    files, ending = plan.files(), plan.solver.deck_ending
    files[f"cards{ending}"] = plan.solver.cards(contents, plan.jobs, _density(plan.history))
    common = {"plan": plan, "history": plan.history, "steps": steps, "thickness": THICKNESS, "cycles": EXPLICIT_CYCLES}
    for job in plan.jobs:
        elements = [_element(plan, job, case, contents) for case in job.cases]
        own = {"job": job, "elements": elements, "curves": _curves(elements)}
        files[job.name + ending] = contents.render(f"{plan.host}/qualification{ending}", **common, **own)
    return files


def qualification_files(contents: SourceFile, outputs: Mapping[str, Output]) -> dict[str, str]:
    """By their paths within a build. The decks have fixed increments, so their cards do not steer."""
    history = DeckHistory(contents.kernels[0].material, contents.trial)
    files: dict[str, str] = {}
    built = frozenset(option for option in (ORIENTED, HYBRID, PLANE_STRESS_OPTION) if contents.options[option])
    for host, output in outputs.items():
        if solver := HOSTS[host].qualification:
            own = _files(QualificationPlan(host, solver, history, output.source, built), contents.for_test_deck)
            files |= {f"{host}/{FOLDER}/{name}": text for name, text in own.items()}
    return files
