"""The routines of a kernel, as programs. `signature.py` declares their arguments."""

from __future__ import annotations

from collections.abc import Iterable

import sympy as sp

from umatgen.codegen.constitutive import variables
from umatgen.codegen.constitutive.conditions import conditions
from umatgen.codegen.constitutive.increment import Increment
from umatgen.codegen.graph import tensors
from umatgen.codegen.graph.derivative import derivative
from umatgen.codegen.graph.nodes import Graph, Node, Op
from umatgen.codegen.graph.program import Heading, Instruction, Program, Require, Store, When
from umatgen.codegen.graph.sections import Stage, outline, section
from umatgen.codegen.graph.tensors import SIX
from umatgen.codegen.interface.signature import Argument, signature
from umatgen.codegen.interface.status import Status
from umatgen.codegen.kinematics.eigen import eigen
from umatgen.codegen.kinematics.motion import Configuration, deformation_gradient
from umatgen.codegen.routines import error_estimate
from umatgen.codegen.routines.roundoff import precision
from umatgen.codegen.split.layout import Layout
from umatgen.codegen.split.volumetric import volumetric_energies
from umatgen.formats.voigt import PAIRS
from umatgen.material.formulas.symbols import J, T
from umatgen.material.material import Material

_CHECKED_BY_POINT = (Status.CONSTANTS, Status.TIME, Status.VOLUME)


def _finite(nodes: Iterable[Node]) -> list[Instruction]:
    nodes = list(nodes)
    size = nodes[0].graph.call("abs", nodes[0].graph.total(nodes))
    return [Heading("A sum is finite only if each of its terms is"), Require(size, "<", 1e300, Status.NOT_FINITE)]


def _stores(name: str, nodes: Iterable[Node]) -> list[Instruction]:
    return [Store(name, index, node) for index, node in enumerate(nodes)]


def _checks(increment: Increment) -> list[Instruction]:
    newest = [branch.step.w1 for branch in increment.branches]
    return [
        *_finite([*increment.stress, increment.energy, increment.dissipation, *newest]),
        *precision(increment.terms, increment.stress, increment.motion.now.J),
    ]


def _results(increment: Increment) -> list[Instruction]:
    """The state is overwritten in place. The histories go first, since the other results read what follows them."""
    histories: list[Instruction] = []
    scalars: list[Instruction] = []
    for block in increment.layout.blocks.values():
        for place in block.places:
            node, stores = increment.state[place], histories if block.is_history else scalars
            if node.op is not Op.PICK:
                stores.append(Store("state", place, node))
            elif node.data == 0:  # the first of a loop's results stands for the loop, which stores them all
                stores.append(Store("state", place, node.args[0]))
    totals = [Store("energy", None, increment.energy), Store("dissipation", None, increment.dissipation)]
    return [*histories, *_stores("stress", increment.stress), *totals, *scalars]


def _increment(material: Material, graph: Graph) -> Increment:
    increment = Increment(material, graph)
    error_estimate.remember_rate(increment)
    return increment


def point(material: Material) -> Program:
    increment = _increment(material, Graph(loops=True, shortcuts=True))
    tangent = increment.tangent()
    results = [*_stores("tangent", (tangent[m][n] for n in SIX for m in SIX)), *_finite(tangent[m][m] for m in SIX)]
    estimate: list[Instruction] = []
    if increment.branches:  # before the tangent, whose work hides the delay of its roots and quotients
        estimate = [Heading(error_estimate.TITLE), Store("dt_ratio", None, error_estimate.dt_ratio(increment))]
    instructions = [
        *outline(increment.graph),
        *_checks(increment),
        When("want_tangent", (*estimate, *outline(increment.graph, guarded=False), *results)),
        Heading("Results. Nothing below can fail"),
        *_results(increment),
    ]
    summary = "One step of one point. If the status is not 0, stress and state are untouched."
    return Program("point", summary, signature("point", material), tuple(instructions))


def block(material: Material) -> Program:
    increment = _increment(material, Graph())
    instructions = [*outline(increment.graph), Heading("Results"), *_results(increment), *_checks(increment)]
    summary = "One step of a block of points. If the status is not 0, a point failed and no result is valid."
    return Program("block", summary, signature("block", material), tuple(instructions))


def thickness(material: Material) -> Program:
    increment = Increment(material, Graph(shortcuts=True), planar=True)
    row = increment.tangent()[2]
    sigma33 = [increment.stress[2], row[2], (row[0] + row[1]) / 2]
    instructions = (*outline(increment.graph), *_finite(sigma33), *_stores("sigma33", sigma33))
    summary = "Stress 33 in a plane step. The search for the thickness calls it with the state at the start."
    return Program("thickness", summary, signature("thickness", material), instructions)


def _by_temperature(increment: Increment, nodes: Iterable[Node]) -> list[Node]:
    """Slopes by the end temperature at a fixed mechanical deformation. A von Mises stress stays at its root."""
    graph, end = increment.graph, increment.graph.input("t1")
    if not increment.material.needs_temperature:
        return [graph.zero for _ in nodes]
    roots = {
        branch.mises: {end: -derivative(branch.flow.residual, end) / derivative(branch.flow.residual, branch.mises)}
        for branch in increment.branches
        if branch.flow is not None and branch.mises is not None
    }
    graph.partials |= roots
    graph.forget_slopes(end)
    return [derivative(node, end) for node in nodes]


def heat(material: Material) -> Program:
    """Without a temperature no derivative is taken through the histories, so they can be loops."""
    increment = Increment(material, Graph(loops=not material.needs_temperature), thermal=True)
    graph, gradient = increment.graph, increment.dissipation_gradient()
    free = increment.conditions.free_stretch()
    tangent = increment.tangent() if T in material.needs([material.free_stretch]) else None
    *dstress, ddissipation, dfree = _by_temperature(increment, [*increment.stress, increment.dissipation, free])
    if tangent is not None:
        # To the model, warming is a strain in every direction that undoes the free stretch.
        strain = graph.name(-dfree / free, "thermal_strain")
        rows = zip(dstress, tangent, increment.stress, strict=True)
        dstress = [slope + strain * (graph.total(row[:3]) - 3 * stress) for slope, row, stress in rows]
        ddissipation += strain * increment.expanded * increment.motion.now.J * graph.total(gradient[:3])
    stores = [
        Heading("Results" + ", by the chain rule through all of the above" * material.needs_temperature),
        *_stores("dstress", dstress),
        *_stores("ddissipation", [*gradient, ddissipation]),
    ]
    steps = [each for each in outline(graph) if not (isinstance(each, Require) and each.status in _CHECKED_BY_POINT)]
    summary = "Derivatives for a coupled analysis. It follows a step that has succeeded, and takes the state before it."
    return Program("heat", summary, signature("heat", material), (*steps, *stores))


def volume(material: Material) -> Program:
    graph = Graph()
    ratio, now = graph.input("ratio"), conditions(graph, material, with_start=False)
    section(graph, Stage.INPUT, "The volume is positive").require(ratio, ">", 0, Status.VOLUME)
    code = section(graph, Stage.ENERGY, "U(J) per original volume, and its derivatives by J")
    now.end.update(variables.stored(now, Layout(material)))
    expanded, parts = now.free_stretch() ** 3, []
    for position, energy in volumetric_energies(material).items():
        scope = now.scopes[position]
        stored = scope(energy, {J: ratio / expanded}) - scope(energy.xreplace({J: sp.S.One}))
        parts.append(now.scale(position) * stored)
    U = [code.name(expanded * graph.total(parts), "U0")]
    for order in (1, 2, 3):
        U.append(code.name(derivative(U[-1], ratio), f"U{order}"))
    instructions = (*outline(graph), *_finite(U), *_stores("u", U))
    summary = "The volumetric energy, for hybrid elements."
    summary += " It takes the state at the end of the step." if material.variables else ""
    return Program("volume", summary, signature("volume", material), instructions)


def stretch() -> Program:
    graph = Graph()
    F = Configuration(deformation_gradient(graph, "f")).F
    code = section(graph, Stage.KINEMATICS, "U has the eigenvectors N of C = F^T F, and the roots of its eigenvalues")
    values, N = eigen(code.tensor("C", tensors.gram(tensors.transpose(F))), code)
    roots = code.tensor("stretch", [graph.call("sqrt", graph.call("abs", value)) for value in values], "123")
    U = code.tensor("U", [tensors.dot(roots, [n[i] * n[j] for n in N]) for i, j in PAIRS])
    arguments = (Argument("f", "deformation gradient", 9), Argument("u", "right stretch tensor", 9, "out"))
    instructions = (*outline(graph), *_stores("u", (u for row in tensors.full(U) for u in row)))
    return Program("stretch", "The stretch U of the polar decomposition F = R U.", arguments, instructions)
