"""One increment of one material point, on the graph."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from umatgen.codegen.constitutive import variables
from umatgen.codegen.constitutive.conditions import conditions
from umatgen.codegen.constitutive.moduli import moduli
from umatgen.codegen.constitutive.permanent import add_permanent
from umatgen.codegen.constitutive.push_forward import PushForward
from umatgen.codegen.constitutive.softening import soften
from umatgen.codegen.constitutive.transient.branch import Branch
from umatgen.codegen.constitutive.transient.contraction import Product, contract
from umatgen.codegen.constitutive.transient.separate import Separate
from umatgen.codegen.constitutive.transient.weights import LARGEST_X
from umatgen.codegen.graph import tensors
from umatgen.codegen.graph.nodes import Graph, Node
from umatgen.codegen.graph.sections import Stage, section
from umatgen.codegen.graph.tensors import Matrix
from umatgen.codegen.interface.signature import has_symmetric_tangent
from umatgen.codegen.kinematics.motion import Motion
from umatgen.codegen.split.layout import Layout
from umatgen.material.material import Material

_DISSIPATION = "Energy and dissipation: a branch loses the fraction tanh(x/2) of the sum of its energies at both ends"


def _mean(a: Node, b: Node) -> Node:
    return a if a is b else (a + b) / 2


class Increment:
    """Everything that the routines return. The graph's sections hold the conditions for computing it.

    Networks whose stress is the derivative of their energy share one chain. The others are `separate`.
    """

    def __init__(self, material: Material, graph: Graph, planar: bool = False, thermal: bool = False) -> None:
        self.material, self.layout, self.graph = material, Layout(material), graph
        self.conditions = conditions(graph, material, thermal=thermal)
        self.state = variables.advance(self.conditions, self.layout)
        self.motion = Motion(graph, self.conditions.free_stretch, planar)
        self.chain, self.code = PushForward(self.motion.now), section(graph, Stage.DISSIPATION, _DISSIPATION)
        self.branches = [Branch(branch, self.layout, self.conditions, self.motion) for branch in self.layout.branches]
        self.plain = [branch for branch in self.branches if not branch.is_activated and not branch.network.mullins]
        self.products = {branch.label: branch.at_end(branch.factor) for branch in self.branches}
        self.separate = list[Separate]()
        self._energies, self._dissipations = list[Node](), list[Node]()
        self._add_permanent_networks()
        self._add_plain_branches()
        for branch in self.branches:
            if branch not in self.plain:
                self._add_separate_branch(branch)
            self.state |= branch.state
        self._add_outputs()
        self.expanded = self.conditions.free_stretch() ** 3  # the model's unit volume is the expanded one
        energy = graph.total([*self._energies, *(part.energy for part in self.separate)])
        dissipation = graph.total([*self._dissipations, *(part.dissipation for part in self.separate)])
        self.energy = self.code.name(self.expanded * energy, "total_energy")
        self.dissipation = self.code.name(self.expanded * dissipation, "total_dissipation")
        stresses: list[Sequence[Node]] = []
        for part in self.separate:
            if part.needs_own_tangent:
                stresses.append(tensors.scaled(part.f, part.chain.stress()))
            else:
                self.chain.absorb(part.chain, part.f)
        stresses.append(self.chain.stress())
        self.stress = section(graph, Stage.DISSIPATION, "The whole stress").tensor(
            "total", tensors.summed(graph, stresses)
        )

    @property
    def terms(self) -> list[Product]:
        """Those of every transient branch, with its weight and scale."""
        return [product for products in self.products.values() for product in products]

    def permanent_share(self, network: int, at_start: bool = False) -> Node:
        """The weights of a network's permanent branches, times its scale."""
        weight = self.conditions.scopes[network](self.material.networks[network - 1].permanent_weight)
        return weight * self.conditions.scale(network, at_start)

    def _add_outputs(self) -> None:
        values = {variable.name: self.conditions.end[variable] for variable in self.material.derivatives}
        for branch in self.branches:
            if branch.amount is not None:
                values[f"chains_{branch.label}"] = branch.amount
            if "surviving" in self.material.outputs:
                broken = self.code.name(branch.before("BROKEN") + branch.step.x, f"broken_{branch.label}")
                self.state[self.layout.place(f"{branch.label}_BROKEN")] = broken
                values[f"surviving_{branch.label}"] = self.graph.call("exp", -self.graph.minimum(broken, LARGEST_X))
        self.state |= {place: values[name] for name, place in self.layout.outputs.items()}

    def _add_plain_branches(self) -> None:
        products = [product for branch in self.plain for product in self.products[branch.label]]
        is_last = not self.separate and self.plain == self.branches
        values = contract(self.chain, products, is_last)
        terms = dict(zip((product.name for product in products), values, strict=True))
        for branch in self.plain:
            parts = [terms[product.name] for product in self.products[branch.label]]
            energy = self.graph.total([*parts, branch.factor * branch.history.remainder(branch.chains)])
            self._energies.append(self.code.name(energy, f"energy_{branch.label}"))
            self._dissipations.append(branch.step.dissipated_fraction * (branch.before("ENERGY") + energy))
            branch.keep("ENERGY", energy)

    def _add_permanent_networks(self) -> None:
        measures, plain = {measure for product in self.terms for measure in product.measures}, []
        for position, network in enumerate(self.material.networks, 1):
            scope, share = self.conditions.scopes[position], self.permanent_share(position)
            if share.equals(0):
                continue
            if network.mullins is None:
                plain.append((network.energy, scope, share * scope(network.initial_chains)))
                continue
            chain = PushForward(self.motion.now, scope.label, Stage.EARLY_SOFTENING)
            place = self.layout.place(f"{scope.label}_PEAK")
            psi = add_permanent(chain, [(network.energy, scope, scope(network.initial_chains))], measures)
            psi = self.graph.variable(psi, f"psi_{scope.label}")
            old = {"PEAK": self.graph.input("state", place)}
            softened = soften(psi, old, None, scope, moduli(network, scope)[0], scope.label)
            self.state[place] = softened.peak
            dissipation = _mean(self.permanent_share(position, at_start=True), share) * softened.dissipation
            self.separate.append(Separate(chain, psi, share * softened.eta, share * softened.energy, dissipation, None))
        self._energies.append(add_permanent(self.chain, plain, measures))

    def _add_separate_branch(self, branch: Branch) -> None:
        graph, factor, step = self.graph, branch.factor, branch.step
        chain = PushForward(self.motion.now, branch.label)
        psi = graph.variable(branch.energy(chain), f"psi_{branch.label}")
        if branch.is_activated:
            graph.partials[psi] = {step.e: branch.old.energy, step.w0: branch.newborn.energy}
        if branch.network.mullins is None:
            energy = self.code.name(factor * psi, f"energy_{branch.label}")
            dissipation = step.dissipated_fraction * (branch.before("ENERGY") + energy)
            branch.keep("ENERGY", energy)
            self.separate.append(Separate(chain, psi, factor, energy, dissipation, branch))
            return
        old = {name: branch.before(name) for name in ("ENERGY", "PEAK", "UNSOFTENED")}
        softened = soften(psi, old, step, branch.scope, moduli(branch.network, branch.scope)[0], branch.label)
        for name, value in (("ENERGY", softened.energy), ("PEAK", softened.peak), ("UNSOFTENED", psi)):
            branch.keep(name, value)
        mean_factor = _mean(branch.weight * self.conditions.scale(branch.branch.network, at_start=True), factor)
        self.separate.append(
            Separate(
                chain, psi, factor * softened.eta, factor * softened.energy, mean_factor * softened.dissipation, branch
            )
        )

    def tangent(self) -> Matrix:
        D = tensors.matrix_sum([self.chain.tangent(), *(part.tangent() for part in self.separate)])
        if has_symmetric_tangent(self.material):
            D = tensors.mirrored(D)
        return section(self.graph, Stage.TOTAL, "The whole tangent").stiffness("total", D)

    def dissipation_gradient(self) -> tensors.Symmetric:
        """By strain, over det F. A plain branch loses a fraction of its energy, so its part is a weighted stress."""
        chain = PushForward(self.motion.now, "dissipated", Stage.TOTAL)
        dissipated = [
            replace(product, coefficient=product.coefficient * branch.step.dissipated_fraction)
            for branch in self.plain
            for product in self.products[branch.label]
        ]
        contract(chain, dissipated)
        others = [
            tensors.scaled(1 / self.motion.now.J, part.gradient(part.dissipation, "dissipation"))
            for part in self.separate
        ]
        return tensors.summed(self.graph, [chain.stress(), *others])
