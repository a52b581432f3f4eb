"""The deck's element types and materials, and the files of their routine."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from umatgen.codegen.printers.kernel import Kernel
from umatgen.errors import UmatgenError
from umatgen.fem.deck.lines import lines
from umatgen.fem.deck.nodes import Nodes
from umatgen.fem.deck.orientations import DeckOrientation, as_exported, by_orientation
from umatgen.fem.problem.problem import Problem, Region
from umatgen.hosts import find_host
from umatgen.hosts.abaqus import writer as abaqus
from umatgen.hosts.calculix import writer as calculix
from umatgen.hosts.common.source_files import SourceFile, identifier
from umatgen.material.material import Material
from umatgen.pipeline import kernel_of

HYBRID_ABOVE = 100  # the ratio of bulk to shear modulus from which Abaqus demands hybrid elements for its own rubbers
LOCKS_ABOVE = 5  # the same, from which four nodes with full integration are not to be trusted
_SOLIDS = {"hexahedron": "C3D8", "hexahedron20": "C3D20R", "tetra": "C3D4", "tetra10": "C3D10"}
PLANE_ELEMENTS = {"axisymmetric": "CAX4", "plane-strain": "CPE4"}


@dataclass(frozen=True)
class DeckSection:
    element: str
    material: str
    elements: str
    orientation: DeckOrientation | None = None


@dataclass(frozen=True)
class Solids:
    """`files` are the routine and its card."""

    sections: list[DeckSection]
    kernels: tuple[Kernel, ...]
    files: dict[str, str]
    notes: list[str]


def _is_nearly_incompressible(material: Material, ratio: float = HYBRID_ABOVE) -> bool:
    moduli = material.initial_moduli()
    return moduli.bulk > ratio * moduli.shear


def _kernels(problem: Problem, materials: list[Material], accuracy: float) -> tuple[Kernel, ...]:
    """Each material under a name of its own, with the job's accuracy, and with the job's numbering of the fields."""
    kernels: list[Kernel] = []
    for number, material in enumerate(materials, 1):
        name = material.name
        while name.upper().replace("-", "_") in map(identifier, kernels):
            name = f"{name}-{number}"
        steered = accuracy > 0 and material.is_transient
        fields = tuple(problem.fields) if material.fields else ()
        kernels.append(
            kernel_of(replace(material, name=name, accuracy=accuracy if steered else None, fields=fields), number)
        )
    return tuple(kernels)


def _steady_fields(problem: Problem) -> dict[str, float]:
    for name, history in problem.fields.items():
        if np.ptp(history.values):
            raise UmatgenError(
                f"the field {name!r} varies, and CalculiX gives a material no field variables. Make it one number, "
                "or export for Abaqus."
            )
    return {name: float(history.values.flat[0]) for name, history in problem.fields.items()}


def nodes_of(problem: Problem, host: str) -> Nodes:
    mixed = [region.material for region in problem.regions if region.mean_dilatation]
    would_lock = any(isinstance(each, Material) and _is_nearly_incompressible(each, LOCKS_ABOVE) for each in mixed)
    return Nodes(problem.mesh, has_middles=host == "calculix" and problem.mesh.dimension == 2 and would_lock)


def _element(problem: Problem, nodes: Nodes, region: Region, material: Material, host: str) -> tuple[str, str]:
    """The type, and how it differs from the driver's, if it does."""
    shape = problem.mesh.element.name
    element = PLANE_ELEMENTS.get(problem.geometry) or _SOLIDS.get(shape)
    if element is None:
        raise UmatgenError("a deck cannot be exported with bricks of 27 nodes. Mesh with 8 or 20 nodes a brick.")
    if shape == "tetra" and _is_nearly_incompressible(material):
        return element, "C3D4 locks in rubber, hybrid or not. Mesh with tetrahedra of second order."
    if shape not in ("hexahedron", "quad"):
        return element, ""
    if host == "abaqus":
        averaged = f"Abaqus has no plain brick. Its {element} averages the dilatation, as the q1p0 brick does."
        return element, "" if region.mean_dilatation else averaged
    if nodes.has_middles:
        instead = element.replace("4", "8R")
    elif region.mean_dilatation and shape == "hexahedron":
        instead = "C3D8I"
    else:
        return element, f"CalculiX has no q1p0 element. The deck uses {element}." if region.mean_dilatation else ""
    return instead, (
        f"CalculiX has no q1p0 brick, and its {element} locks in rubber. The deck uses {instead}: check it on a finer "
        "mesh."
    )


def _by_type(nodes: Nodes, elements: np.ndarray, element: str) -> dict[str, list[np.ndarray]]:
    """The data rows of these elements. Triangles have a type of their own."""
    rows = defaultdict(list)
    for number in elements.tolist():
        own = nodes.of_element(number)
        kind = f"{element[:3]}{len(own)}" if len(own) in (3, 6) else element
        rows[kind].append(np.array([number, *own]) + 1)
    return rows


def _abaqus_files(kernels: tuple[Kernel, ...], hybrid: list[bool], oriented: list[bool]) -> dict[str, str]:
    """A routine that is built with options takes the plain card too, so each material has the one it needs."""
    output = find_host("abaqus").write(
        SourceFile(kernels, {"hybrid": any(hybrid), "orientation": any(oriented)}), "fortran"
    )
    cards = []
    for kernel, is_hybrid, is_oriented in zip(kernels, hybrid, oriented, strict=True):
        own = SourceFile(kernels, {"hybrid": is_hybrid, "orientation": is_oriented})
        cards.append(own.render("abaqus/material.inp", kernels=[kernel], modes=abaqus.modes(own), source=output.source))
    return {**output.files, "material.inp": "".join(cards)}


def solids(problem: Problem, nodes: Nodes, host: str, accuracy: float) -> Solids:
    cards: list[tuple[Any, bool]] = []  # a material, and whether its elements have an *ORIENTATION
    regions = []
    for region in problem.regions:
        if not isinstance(region.material, Material):
            raise UmatgenError("a deck is exported for a generated routine. Give the solid a material, not a UMAT.")
        regions.append(exported := as_exported(problem, region, region.material))
        if (card := (exported.material, exported.orientation is not None)) not in cards:
            cards.append(card)
    materials, oriented = [card[0] for card in cards], [card[1] for card in cards]
    kernels, notes = _kernels(problem, materials, accuracy), []
    hybrid = [host == "abaqus" and _is_nearly_incompressible(material) for material in materials]
    if any(hybrid) and (mixed := [each.name for each in materials if not abaqus.suits_hybrid(each)]):
        hybrid = [False for _ in materials]
        notes.append(
            f"Abaqus would use hybrid elements here, but {mixed[0]} has no volumetric energy of its own, which the "
            "routine needs for them. The deck uses ordinary elements."
        )
    if host == "abaqus":
        files, names = _abaqus_files(kernels, hybrid, oriented), [kernel.name for kernel in kernels]
    else:
        contents = SourceFile(kernels, {"fields": _steady_fields(problem)})
        output = find_host(host).write(contents, "fortran")
        files, names = dict(output.files), [entry.name for entry in calculix.entries_of(contents)]
        notes += output.notes
    sections = []
    for region in regions:
        assert isinstance(region.material, Material)
        place = cards.index((region.material, region.orientation is not None))
        element, note = _element(problem, nodes, region, region.material, host)
        for orientation, elements in by_orientation(region):
            for kind, rows in _by_type(nodes, elements, element).items():
                sections.append(
                    DeckSection(f"{kind}H" if hybrid[place] else kind, names[place], lines(rows), orientation)
                )
        if note and note not in notes:
            notes.append(note)
    return Solids(sections, kernels, files, notes)
