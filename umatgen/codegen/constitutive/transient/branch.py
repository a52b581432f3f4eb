"""One transient branch over a step: its rates, weights and history, and the terms of its energy."""

from __future__ import annotations

from dataclasses import dataclass, replace

from umatgen.codegen.constitutive.conditions import Conditions
from umatgen.codegen.constitutive.moduli import moduli
from umatgen.codegen.constitutive.push_forward import PushForward
from umatgen.codegen.constitutive.transient import stress_activation
from umatgen.codegen.constitutive.transient.contraction import Product, contract
from umatgen.codegen.constitutive.transient.history import History, HistoryTerms
from umatgen.codegen.constitutive.transient.rates import Rates
from umatgen.codegen.constitutive.transient.weights import Births, Weights, weights
from umatgen.codegen.graph import tensors
from umatgen.codegen.graph.nodes import Node
from umatgen.codegen.graph.sections import Stage, section
from umatgen.codegen.graph.tensors import Symmetric
from umatgen.codegen.interface.status import Status
from umatgen.codegen.kinematics.motion import Motion
from umatgen.codegen.split.layout import Layout, TransientBranch
from umatgen.material.formulas.symbols import chains, mises, stretch

RUNAWAY = 1e50  # of g dt
_RATES = (
    "Rates: chains break at k and form at g. Where they vary within the step, k is the mean, alive that of g exp(-K) "
    "and aged that of g exp(-K) (1 - s), with K the integral of k dt from the share s of the step to its end"
)


@dataclass(frozen=True)
class Trial:
    """The stress and the energy of some chains at the end of the step, before weight, scale and softening."""

    stress: Symmetric
    energy: Node


class Branch:
    """If its rates depend on the deformation, its response is e times `old` plus w0 times `newborn`.

    If they depend on `mises`, `flow` is the step at that root. `means` are the steady rates that stand for any that
    vary. `amount` is that of its chains at the end of the step, if anything needs it.
    """

    old: Trial
    newborn: Trial

    def __init__(self, branch: TransientBranch, layout: Layout, conditions: Conditions, motion: Motion) -> None:
        self.branch, self.label, self.layout, self.motion = branch, branch.label, layout, motion
        self.graph, self.scope = conditions.graph, conditions.scopes[branch.network]
        self.network = conditions.material.networks[branch.network - 1]
        self.is_activated = branch.kinetics.is_activated
        self.weight = self.scope(branch.kinetics.weight)
        self.factor = self.weight * conditions.scale(branch.network)
        self.dt, self.initial = conditions.dt, self.scope(self.network.initial_chains)
        counts_chains = f"{self.label}_GAINED" in layout.blocks
        amount = (
            self.graph.name(self.initial + self.before("GAINED"), f"chains0_{self.label}") if counts_chains else None
        )
        self.rates = Rates(branch, conditions, self.dt, amount if branch.kinetics.has(chains) else None)
        self.history = History(branch, layout, motion.old, self.scope, self.initial)
        self.state: dict[int, Node] = {}
        self.mises: Node | None = None
        self.flow: stress_activation.Flow | None = None
        if self.is_activated:
            self._try_old_and_newborn()
        self.step = self._solve() if self.rates.has(mises) else self._weights()
        self.chains, histories = self.history.advance(
            self.step, Stage.ACTIVATION if self.is_activated else Stage.HISTORY
        )
        self.state |= histories
        self.keep("NEWEST", self.step.w1)
        self.amount = None if amount is None else self._count_chains(amount)

    def _count_chains(self, before: Node) -> Node:
        step, code = self.step, section(self.graph, Stage.ENERGY, "The amount of chains at the end of the step")
        amount = code.name(step.e * before + (step.w0 + step.w1), f"chains_{self.label}")
        self.keep("GAINED", amount - self.initial)
        return amount

    def before(self, name: str) -> Node:
        """One of its scalar state variables, at the start of the step."""
        return self.graph.input("state", self.layout.place(f"{self.label}_{name}"))

    def keep(self, name: str, value: Node) -> None:
        self.state[self.layout.place(f"{self.label}_{name}")] = value

    def products(self, terms: HistoryTerms, factor: Node, letter: str = "H") -> list[Product]:
        """The terms of `factor` times the energy of these chains, but for the remainder."""
        graph, now, products = self.graph, self.motion.now, []
        for count, (term, part) in enumerate(zip(self.branch.split.terms, terms, strict=False), 1):
            series = [(self.scope(constant), now.function(volume, self.scope)) for constant, volume in term.now]
            constant, function = series[0]
            if len(series) > 1:
                constant, function = graph.one, graph.total(a * b for a, b in series)
            now.volume.code.name(function, f"function{count}_{self.label}")
            measures = tuple(now.measure(self.scope(a)) for a, _ in term.degrees)
            name = f"{letter}{count}_{self.label}"
            coefficient = graph.name(factor * constant * part.scalar, f"c_{name}")
            fibres = {now.fibres.product(n, n, self.scope): self.scope(power) for n, power in term.fibres.items()}
            product = Product(name, measures, term.shape, function, coefficient, part.tensor, term.is_isochoric)
            products.append(replace(product, vectors=part.vectors, fibres=fibres))
        return products

    def at_end(self, factor: Node) -> list[Product]:
        """The products of the chains at the end of the step.

        The stored and the newborn chains are contracted apart if the trials have done that already. So they are for
        slopes by temperature, which then need neither the new history nor its slope.
        """
        products, one, history = self.products(self.chains, factor), self.graph.one, self.history
        conditions = self.rates.conditions
        if not (self.is_activated or (conditions.thermal and conditions.material.needs_temperature)):
            return products
        born = self.step.e * history.newest + self.step.w0
        trials = zip(self.products(history.stored(), one, "O"), self.products(history.birth, one, "A"), strict=True)
        return [
            replace(product, parts=((self.step.e, stored), (born * part.scalar, newborn)))
            for product, part, (stored, newborn) in zip(products, history.birth, trials, strict=False)
        ]

    def energy(self, chain: PushForward) -> Node:
        """That at the end of the step, before weight and scale. Its derivatives go to `chain`."""
        return self.graph.total([*contract(chain, self.at_end(self.graph.one)), self.history.remainder(self.chains)])

    def _trial(self, terms: HistoryTerms, letter: str, name: str) -> Trial:
        chain = PushForward(self.motion.now, f"{name}_{self.label}", Stage.ACTIVATION)
        values = contract(chain, self.products(terms, self.graph.one, letter))
        energy = self.graph.total([*values, self.history.remainder(terms)])
        return Trial(chain.stress(), self.graph.name(energy, f"psi_{name}_{self.label}"))

    def _try_old_and_newborn(self) -> None:
        stored, self.newborn = (
            self._trial(self.history.stored(), "O", "stored"),
            self._trial(self.history.birth, "A", "newborn"),
        )
        newest = self.history.newest
        code = section(
            self.graph, Stage.ACTIVATION, f"S0, the stress of the old chains of {self.label}, with the newest"
        )
        stress = [a + newest * b for a, b in zip(stored.stress, self.newborn.stress, strict=True)]
        self.old = Trial(code.tensor(f"S0_{self.label}", stress), stored.energy + newest * self.newborn.energy)

    def _weights(self) -> Weights:
        stage = Stage.ACTIVATION if self.is_activated else Stage.RATES
        title = f"{_RATES}. {self.label} takes the mean stretch of both ends" if self.is_activated else _RATES
        held = {stretch: self.motion.mean_stretch} if self.is_activated else {}
        found, dt = self.rates.over_step(held, section(self.graph, stage, title), f"_{self.label}"), self.dt
        self.means = {"k": found.k} | ({"g": found.formation(dt)} if "g" in self.rates.formulas else {})
        births = Births(found.varies, dt * found.alive, dt * found.aged) if self.rates.may_vary else None
        integrator = self.rates.conditions.material.integrator
        stage = Stage.ACTIVATION if self.is_activated else Stage.WEIGHTS
        return weights(dt * found.k, dt * found.steady_g, integrator, self.label, stage, births)

    def _solve(self) -> Weights:
        graph, label, motion = self.graph, self.label, self.motion
        title = f"What the rates of {label} start from. S1 is the stress of the newborn, and S0S1 = 3/2 dev S0 : dev S1"
        code = section(graph, Stage.ACTIVATION, title)
        S0, S1 = (tensors.deviator(trial.stress) for trial in (self.old, self.newborn))
        self.trial_increment = code.name(
            3 * (self.weight * moduli(self.network, self.scope)[0]) ** 2 * motion.distortion, f"trial_increment_{label}"
        )
        known = {
            "dt": self.dt,
            "mises_start": code.name(self.before("MISES") + stress_activation.TINY, f"mises_start_{label}"),
            "stretch": motion.mean_stretch if self.rates.has(stretch) else graph.one,
            "trial_increment": self.trial_increment,
        }
        for name, a, b in (("S0S0", S0, S0), ("S0S1", S0, S1), ("S1S1", S1, S1)):
            known[name] = code.name(1.5 * self.weight**2 * tensors.double_dot(a, b), f"{name}_{label}")
        start = self.rates.mean({mises: known["mises_start"], stretch: known["stretch"]}, code, f"_start_{label}")
        known |= {f"{name}_start": rate for name, rate in start.items()}
        self.mises = stress_activation.balanced_mises(self.rates, known)
        self.flow = stress_activation.flow(self.rates, known, self.mises)
        self.means = self.flow.rates
        if "g" in self.means:  # chains that form faster under stress can outrun any root but that at the rate's cut-off
            code = section(graph, Stage.ACTIVATION, f"A step in which the formation of {label} runs away is too long")
            code.require(self.dt * self.means["g"], "<", RUNAWAY, Status.NOT_FINITE)
        self.keep("MISES", self.mises)
        return self.flow.weights
