"""Whether the strains of an analysis and its conditions were ones at which its materials are right."""

from __future__ import annotations

import numpy as np

from umatgen.fem.problem.problem import Problem
from umatgen.fem.results.records import Frame, Result
from umatgen.formats import voigt
from umatgen.material.tested_range import evidence_warnings
from umatgen.point.validity_range import strain_warnings


def _by_loads(frame: Frame) -> np.ndarray:
    """The Green strain of F over the free stretch, which is what the model sees."""
    identity, free = voigt.to_vector(np.eye(3)), 1.0 if frame.free_stretch is None else frame.free_stretch[:, None]
    return ((identity + 2 * frame.green_strain) / free**2 - identity) / 2


class StrainRange:
    """Keeps each element's strain from the increment in which it was most distorted."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.distortion, self.strain = np.zeros(len(problem.mesh.cells)), np.zeros((len(problem.mesh.cells), 6))

    def add(self, frame: Frame) -> None:
        distortion = frame.isochoric_green_strain[:, :3].sum(axis=1)
        larger = distortion > self.distortion
        self.distortion[larger], self.strain[larger] = distortion[larger], _by_loads(frame)[larger]

    def warnings(self, result: Result) -> list[str]:
        """Judged in each solid's most distorted element: at its worst, and at the end of each step."""
        for frame in result.frames.values():  # a resumed analysis has seen only its own
            self.add(frame)
        warnings = []
        for region in self.problem.regions:
            material, element = region.known_material, region.elements[self.distortion[region.elements].argmax()]
            if material is None:
                continue
            at_ends = [_by_loads(frame)[element] for frame in result.frames.values()]
            strains = voigt.to_tensor([self.strain[element], *at_ends])
            squares, axes = np.linalg.eigh(np.eye(3) + 2 * strains)
            U = axes * np.sqrt(squares)[:, None] @ axes.transpose(0, 2, 1)
            warnings += [f"In {material.name}, {warning}" for warning in strain_warnings(material, U)]
            nodes = np.unique(self.problem.mesh.cells[region.elements])
            fields = {name: self.problem.fields[name].values[:, nodes] for name in region.fields}
            temperature = self.problem.temperature.values[:, nodes]
            warnings += evidence_warnings(material, U, max(result.times, default=0.0), temperature, fields)
        return list(dict.fromkeys(warnings))
