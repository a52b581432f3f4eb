"""The rates of one branch, and their integrals over a step along which temperature, fields and variables change."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

import sympy as sp

from umatgen.codegen.constitutive import variables
from umatgen.codegen.constitutive.conditions import Conditions, Values
from umatgen.codegen.constitutive.moduli import moduli
from umatgen.codegen.constitutive.transient.straight_ramp import straight_ramp
from umatgen.codegen.constitutive.transient.weights import mean_survival
from umatgen.codegen.graph import ode
from umatgen.codegen.graph.derivative import derivative
from umatgen.codegen.graph.nodes import Graph, Node, Number, Op
from umatgen.codegen.graph.program import Method
from umatgen.codegen.graph.scalars import Scope
from umatgen.codegen.graph.sections import Section, Stage, section
from umatgen.codegen.graph.subroutines import invoke_if, keys, subroutine
from umatgen.codegen.interface.status import Status
from umatgen.codegen.split.layout import TransientBranch
from umatgen.material.effects.variables import OVERSHOOT
from umatgen.material.formulas.symbols import Field, Internal, chains, mises, stretch
from umatgen.material.rate_laws import as_printed

FASTEST = Number("FASTEST", 1e100, "A rate that grows with stress is cut off here: a trial stress can be far too high")
LEAST_STRESS = Number("LEAST_STRESS", 1e-8, "Below this share of the shear modulus, a root would magnify rounding")
LEAST_STRETCH = Number("LEAST_STRETCH", 1 + 1e-12, "Rounding must not take a power of stretch - 1 to zero or below")
_INTEGRALS = ("k", "alive", "aged")
_AMOUNTS = ("broken", "gained", "gained_early")  # the same times dt, and so without a unit


def _degree(formula: sp.Expr, symbols: set[sp.Expr]) -> float:
    """As a polynomial in these symbols, without expanding it. Infinite if it is none."""
    if formula in symbols or not formula.has(*symbols):
        return float(formula in symbols)
    degrees = [_degree(part, symbols) for part in formula.args]
    return max(degrees) if formula.is_Add else sum(degrees) if formula.is_Mul else math.inf


@dataclass(frozen=True)
class Integrals:
    """Means over a step: of k; of g exp(-K), where K is the integral of k up to the end; and of that times 1 - s.

    They hold where `varies` is negative. Elsewhere the rates are steady, and only `k` and `steady_g` have a meaning.
    """

    k: Node
    alive: Node
    aged: Node
    varies: Node
    steady_g: Node

    def formation(self, dt: Node) -> Node:
        """The steady g that would leave as many new chains."""
        return dt.graph.choose(self.varies, [self.alive / mean_survival(dt * self.k)], [self.steady_g])[0]


class Rates:
    """`formulas` has k, and g where it differs. `activation` are the values of `mises` and `stretch`.

    `amount` is that of the chains at the start of the step, if the rates depend on it.
    """

    def __init__(self, branch: TransientBranch, conditions: Conditions, dt: Node, amount: Node | None) -> None:
        self.branch, self.conditions, self.graph = branch, conditions, conditions.graph
        self.dt, self.amount, self.has = dt, amount, branch.kinetics.has
        self.formulas: dict[str, sp.Expr] = {"k": branch.kinetics.rate}
        if branch.kinetics.formation != branch.kinetics.rate:
            self.formulas["g"] = branch.kinetics.formation
        self.symbols = conditions.material.needs(self.formulas.values())
        self.ramped = [symbol for symbol in self.symbols if not isinstance(symbol, Internal)]
        self.may_vary = bool(self.symbols) or self.has(chains)

    @property
    def inputs(self) -> dict[str, Node]:
        """What a subroutine needs to have these rates `inside` it."""
        amount = {} if self.amount is None else {"chains_start": self.amount}
        return {"dt": self.dt, **self.conditions.inputs(self.symbols), **amount}

    def inside(self, graph: Graph, given: Mapping[str, Node]) -> Rates:
        return Rates(self.branch, self.conditions.inside(graph, given), given["dt"], given.get("chains_start"))

    def at(self, values: Values) -> dict[str, Node]:
        network, scope = self.branch.network, self.conditions.scopes[self.branch.network]
        if self.has(stretch):
            values = {**values, stretch: self.graph.maximum(values[stretch], LEAST_STRETCH)}
        if not self.has(mises):
            return {name: self.conditions.evaluate(network, formula, values) for name, formula in self.formulas.items()}
        shear = moduli(self.conditions.material.networks[network - 1], scope)[0]
        least = self.graph.call("abs", LEAST_STRESS * shear * scope(self.branch.kinetics.weight))
        values = {
            **values,
            mises: self.graph.maximum(values[mises], self.graph.name(least, f"floor_{self.branch.label}")),
        }
        self._share_powers(scope, values)
        rates = {name: self.conditions.evaluate(network, formula, values) for name, formula in self.formulas.items()}
        return {name: self.graph.choose(FASTEST - rate, [FASTEST], [rate])[0] for name, rate in rates.items()}

    def _share_powers(self, scope: Scope, values: Values) -> None:
        """The stress is never quite zero, so the slope of a power of it needs no second power."""
        for power in (part for formula in self.formulas.values() for part in formula.atoms(sp.Pow)):
            is_plain = power.exp.free_symbols <= scope.constants.keys() and not power.has(Internal, chains)
            if power.base.as_independent(mises)[1] == mises and is_plain:
                node, base = scope(power, values), scope(power.base, values)
                if node.op is Op.CALL and node.data == "pow" and not power.base.is_Add:
                    self.graph.partials[node] = {base: scope(power.exp) * node / base}

    def over_step(self, activation: Values, code: Section, tag: str) -> Integrals:
        """The names end in `tag`. At steady conditions it costs one evaluation."""
        graph, held = self.graph, {str(symbol): node for symbol, node in activation.items() if self.has(symbol)}
        if self.branch.kinetics.is_coupled:
            return self._with_variables(held, code, tag)
        steady = self.at({**self.conditions.end, **activation})
        if self.ramped:
            steady = {name: code.name(rate, f"steady_{name}{tag}") for name, rate in steady.items()}
        found = Integrals(steady["k"], graph.zero, graph.zero, graph.one, steady.get("g", steady["k"]))
        if self.ramped:
            found = self._along_ramp(found, held, tag)
        for name, rate in zip(self.formulas, (found.k, found.steady_g), strict=False):
            if rate.args:
                code.require(code.name(rate, f"{name}{tag}"), ">=", 0, Status.RATE)
        return found

    def mean(self, activation: Values, code: Section, tag: str) -> dict[str, Node]:
        """The steady rates that would break as many old chains over the step, and leave as many new ones."""
        found = self.over_step(activation, code, tag)
        rates = {"k": found.k} | ({"g": found.formation(self.dt)} if "g" in self.formulas else {})
        if self.branch.kinetics.is_coupled:
            rates = {name: self.graph.maximum(rate, 0) for name, rate in rates.items()}
        return {name: code.name(rate, f"{name}{tag}") for name, rate in rates.items()}

    def _along_ramp(self, steady: Integrals, held: Mapping[str, Node], tag: str) -> Integrals:
        graph, label = self.graph, self.branch.label
        only_k = self.has(mises) and "g" not in self.formulas  # with no time, the quadrature spends nothing on births
        head = {"s": graph.zero, "dt": graph.zero if only_k else self.dt, "kinked": graph.lift(self._is_kinked)}
        inputs = {**head, **self.conditions.inputs(self.ramped), **held}
        thermal, suffix = self.conditions.slopes_by(inputs)
        by = [*thermal, *held]
        summary = f"The rates of {label} at the share s of the step{', and their derivatives' if by else ''}."
        name, outcomes = f"rates_{label}{suffix}", keys(_INTEGRALS, by)
        ramp = subroutine(graph, name, summary, list(inputs), by, self._integrand, Method.WEIGHTS, outcomes)

        varies = graph.lift(-1) if thermal else graph.name(1e-300 - self.conditions.change(self.ramped), "unramped")
        needs_call, known = varies, [steady.k, steady.alive, steady.aged]
        if not by and (straight := self._straight):
            room, *means = self._along_straight_ramp(straight, tag)
            needs_call, *known = graph.choose(varies, [room, *means], [1, *known])

        def without_call(name: str, variable: str | None) -> Node:
            value = known[_INTEGRALS.index(name)]
            return value if variable is None else derivative(value, inputs[variable])

        found = invoke_if(needs_call, ramp, inputs, without_call, tag)
        return Integrals(found["k"], found["alive"], found["aged"], varies, steady.steady_g)

    @property
    def _straight(self) -> list[sp.Expr]:
        """Fields in which, taken together, the rates are linear, as they often are in a dose rate."""
        rates, found = [self.conditions.material.resolved(rate) for rate in self.formulas.values()], list[sp.Expr]()
        for field in (symbol for symbol in self.ramped if isinstance(symbol, Field)):
            if all(_degree(rate, {*found, field}) <= 1 for rate in rates):
                found.append(field)
        return found

    def _along_straight_ramp(self, straight: list[sp.Expr], tag: str) -> list[Node]:
        """A number that is negative unless the step is short and only these fields change. Then the three means."""
        conditions, ends = self.conditions, []
        for moment, values in (("start", conditions.start), ("end", conditions.end)):
            rates = self.at(conditions.end | {field: values[field] for field in straight})
            for name, rate in rates.items():
                self.graph.name(rate, f"{name}_{moment}{tag}")
            ends.append((rates["k"], rates.get("g", rates["k"])))
        room, *means = straight_ramp(self.dt, ends[0], ends[1], tag)
        others = conditions.change(symbol for symbol in self.ramped if symbol not in straight)
        return [room - 1e100 * others, *means]

    @property
    def _is_kinked(self) -> bool:
        corners = (part for rate in self.formulas.values() for part in as_printed(rate).atoms(sp.Max, sp.Min, sp.Abs))
        return any(corner.has(*self.ramped) for corner in corners)

    def _activation(self, given: Mapping[str, Node]) -> Values:
        return {symbol: given[str(symbol)] for symbol in (mises, stretch) if self.has(symbol)}

    def _integrand(self, graph: Graph, given: Mapping[str, Node]) -> dict[str, Node]:
        rates = self.inside(graph, given)
        code = section(graph, Stage.RATES, "Chains break at the rate k and form at the rate g")
        found = rates.at(rates.conditions.along(given["s"], self.ramped) | self._activation(given))
        for name, rate in found.items():
            code.require(code.name(rate, name), ">=", 0, Status.RATE)
        return {"k": found["k"], "g": found.get("g", found["k"])}

    def _with_variables(self, held: Mapping[str, Node], code: Section, tag: str) -> Integrals:
        graph, label = self.graph, self.branch.label
        start, sizes = variables.unknowns(self.conditions, self.symbols)
        start |= dict.fromkeys(_AMOUNTS, graph.zero)
        sizes |= dict.fromkeys(_AMOUNTS, graph.one)
        others = {name: node for name, node in self.inputs.items() if name.removesuffix("_start") not in start}
        others.update(held)
        thermal, suffix = self.conditions.slopes_by(others)
        summary = f"The derivatives, by the share s of the step, of the integrals of {label} and of their variables."
        system = ode.System(f"rates_{label}{suffix}", summary, start, sizes, others, [*thermal, *held], self._slopes)
        if system.by:
            found = ode.solve(system, tag)
        else:
            found = ode.solve_quickly(system, self.conditions.change(self.ramped), code, tag)
        size = graph.total(graph.call("abs", found[name]) for name in start)
        code.require(size, "<", ode.RUNAWAY, Status.NOT_FINITE)
        for name in _AMOUNTS[:2]:
            code.require(code.name(found[name], f"{name}{tag}"), ">=", -OVERSHOOT, Status.RATE)
        per_step = graph.name(1 / (self.dt + 1e-100), "per_step")
        k, alive, aged = (per_step * found[name] for name in _AMOUNTS)
        return Integrals(k, alive, aged, graph.lift(-1), graph.zero)

    def _slopes(self, graph: Graph, given: Mapping[str, Node]) -> dict[str, Node]:
        rates, dt = self.inside(graph, given), given["dt"]
        values = variables.within_step(rates.conditions, self.symbols, given) | self._activation(given)
        broken, gained, early = (given[name] for name in _AMOUNTS)
        if rates.amount is not None:
            values[chains] = rates.amount * graph.call("exp", -broken) + gained
        found = rates.at(values)
        x, formed = dt * found["k"], dt * found.get("g", found["k"])
        own = dict(zip(_AMOUNTS, (x, formed - x * gained, gained - x * early), strict=True))
        return variables.slopes(rates.conditions, values, dt) | own
