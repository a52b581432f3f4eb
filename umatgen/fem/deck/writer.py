"""Put a deck together, and write it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from umatgen.codegen.printers.render import render
from umatgen.errors import UmatgenError, unknown
from umatgen.fem.contact.rigid_surfaces import RigidPlane
from umatgen.fem.deck.contact import FLUID_NOTE, DeckContact, contact
from umatgen.fem.deck.lines import at_nodes, deck_name, lines, members, numbered
from umatgen.fem.deck.nodes import Nodes
from umatgen.fem.deck.solids import PLANE_ELEMENTS, Solids, nodes_of, solids
from umatgen.fem.deck.steps import steps
from umatgen.fem.diagnostics.input_checks import input_warnings
from umatgen.fem.model.definition import Model
from umatgen.fem.problem.problem import Problem, prepare
from umatgen.fem.solver.increment_error import target
from umatgen.formats.files import check_writable, write_files
from umatgen.hosts.common.edits import save_edited, stamped
from umatgen.reference.stiffening import stiffest_moduli

HOSTS = ("abaqus", "calculix")
SIGNATURE = "** Job exported by umatgen"
PENALTY = 300.0  # CalculiX's contact stiffness, in Young's moduli over the size of an element
STICK = 0.1  # the stiffness of its friction, as a share of that


def export(model: Model, directory: str | Path, *, host: str, accuracy: float | None = None) -> list[str]:
    """Write DIRECTORY/HOST/job.inp, with the routine and its card. Returns the ways in which the deck differs.

    The routine keeps the solver's increments to the `accuracy`, which is that of `solve`.
    """
    if host not in HOSTS:
        raise unknown("host", host, HOSTS)
    problem, folder = prepare(model), Path(directory) / host
    if (folder / "job.inp").exists() and not (folder / "job.inp").read_bytes().startswith(SIGNATURE.encode()):
        raise UmatgenError(f"{folder / 'job.inp'}: exists, and is not an exported job. Choose another output path.")
    check_writable(folder)
    nodes = nodes_of(problem, host)
    surfaces = contact(problem, nodes, host)
    body = solids(problem, nodes, host, target(accuracy, problem.materials))
    notes = [*body.notes, *_notes(problem, nodes, surfaces, host)]
    values = _values(problem, nodes, body, surfaces, host)
    job = render("decks/job.inp", host=host, signature=SIGNATURE, notes=notes, **values)
    files = {name: stamped(text) for name, text in (body.files | {"job.inp": job}).items()}
    saved = save_edited(folder, files)
    write_files(folder, files)
    return [*notes, *input_warnings(problem), *saved]


def _notes(problem: Problem, nodes: Nodes, surfaces: DeckContact, host: str) -> list[str]:
    notes = []
    if problem.floating.any():
        notes.append("Only contact holds a body. The solver needs a support or stabilisation while it is loose.")
    if surfaces.inlets:
        notes.append(FLUID_NOTE)
    if nodes.has_middles and surfaces.pairs:
        notes.append("CalculiX 2.20 may not converge on a rubber section in contact, above all under a pressure.")
    if host == "calculix" and problem.loading.axisymmetric:
        notes.append("CalculiX prints the forces on a wedge of 2 degrees. Multiply them by 180 for the ring.")
    return notes


def _values(problem: Problem, nodes: Nodes, body: Solids, surfaces: DeckContact, host: str) -> dict[str, Any]:
    mesh, loading = problem.mesh, problem.loading
    reported = {f"N{place}_{deck_name(name)}": own for place, (name, own) in enumerate(loading.sets.items(), 1)}
    held = {f"HELD{n}": load.dofs // mesh.dimension for n, load in enumerate(loading.supports, 1) if load.dofs.size}
    moduli = [stiffest_moduli(kernel.material) for kernel in body.kernels]
    modulus = float(max(9 * each.bulk * each.shear / (3 * each.bulk + each.shear) for each in moduli))
    penalty = PENALTY * modulus * len(mesh.cells) ** (1 / mesh.dimension) / mesh.size
    equations = _equations(problem, nodes)
    rubs = any(pair.friction for pair in surfaces.pairs)
    return {
        "title": ", ".join(kernel.material.name for kernel in body.kernels),
        "nodes": numbered(nodes.values(mesh.points)),
        "sections": body.sections,
        "thickness": problem.geometry == "plane-strain",
        "node_sets": {name: members(nodes.among(own)) for name, own in (reported | held).items()},
        "reported": [*reported, *(rigid.name for rigid in surfaces.rigids)],
        "contact": surfaces,
        "layer_element": PLANE_ELEMENTS.get(problem.geometry, "C3D8"),
        "modulus": modulus,
        "penalty": penalty,
        "stick": STICK * penalty,
        "pairing": _pairing(nodes, surfaces, bool(equations)),
        "equations": equations,
        "temperature": at_nodes(nodes.values(problem.temperature(0.0))),
        "fields": [at_nodes(history(0.0)) for history in problem.fields.values() if host == "abaqus"],
        "has_state": any(kernel.state_count for kernel in body.kernels),
        "visco": host == "abaqus" and not all(kernel.material.relax_in_static for kernel in body.kernels),
        "unsymmetric": rubs or bool(loading.pressures) or not all(kernel.symmetric for kernel in body.kernels),
        "steps": steps(problem, nodes, surfaces, host),
    }


def _pairing(nodes: Nodes, surfaces: DeckContact, has_equations: bool) -> str:
    """Node to surface is the driver's own contact, but it does not suit faces of second order or a fluid's walls.

    CalculiX 2.20 crashes on it at nodes that have equations, and with friction it fails to converge on a profile.
    On a rubber section, though, it is the only kind that converges.
    """
    if nodes.has_middles and not has_equations:
        return "NODE"
    is_quadratic = nodes.has_middles or len(nodes.mesh.element.nodes) > len(nodes.mesh.element.corners)
    unsuited = has_equations or surfaces.inlets or is_quadratic or any(pair.friction for pair in surfaces.pairs)
    return "SURFACE" if unsuited and all(pair.body_type == "ELEMENT" for pair in surfaces.pairs) else "NODE"


def _equations(problem: Problem, nodes: Nodes) -> str:
    """Oblique symmetry. Each equation's first unknown must be free, and appear in no other."""
    normals: dict[int, list[np.ndarray]] = {}
    for plane in (each for each in problem.loading.rigid_surfaces if isinstance(each, RigidPlane) and each.two_sided):
        for node in nodes.among(plane.nodes).tolist():
            normals.setdefault(node, []).append(plane.direction)
    free = nodes.values(problem.loading.held.reshape(problem.mesh.points.shape).astype(float)) < 1
    data: list[list[float]] = []
    for node, directions in normals.items():
        rows, pivots = np.array(directions), {}
        for index, row in enumerate(rows):
            axis = int(np.abs(row * free[node]).argmax())
            if free[node, axis] and abs(row[axis]) > 1e-3:
                unit = row / row[axis]
                rows -= np.outer(rows[:, axis], unit)
                rows[index], pivots[index] = unit, axis
        for index, first in pivots.items():
            others = [axis for axis in np.flatnonzero(np.abs(rows[index]) > 1e-12).tolist() if axis != first]
            terms = [(node + 1, axis + 1, float(rows[index, axis])) for axis in (first, *others)]
            data += [[len(terms)], [entry for term in terms for entry in term]]
    return lines(data)
