"""The absolute temperature, the fields and the variables at both ends of a step, and what follows from them alone."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import sympy as sp

from umatgen.codegen.constitutive.constants import scopes
from umatgen.codegen.graph.nodes import Graph, Node
from umatgen.codegen.graph.scalars import Scope, identifier, power
from umatgen.codegen.graph.sections import Section, Stage, section
from umatgen.codegen.interface.status import Status
from umatgen.material.effects.variables import OVERSHOOT, bases_of_roots
from umatgen.material.formulas.symbols import Field, Internal, T
from umatgen.material.material import Material

Values = dict[sp.Expr, Node]


@dataclass(frozen=True)
class Conditions:
    """With the constants, by network, on the same graph. Temperature and fields vary linearly from `start` to `end`.

    `thermal` says that slopes by the temperature at the end will be taken.
    """

    material: Material
    graph: Graph
    scopes: Mapping[int, Scope]
    start: Values
    end: Values
    thermal: bool = False

    @cached_property
    def dt(self) -> Node:
        section(self.graph, Stage.INPUT, "Time runs forwards").require(self.graph.input("dt"), ">=", 0, Status.TIME)
        return self.graph.input("dt")

    def name(self, symbol: sp.Expr) -> str:
        """That of T, a field or a variable in generated code."""
        if symbol == T:
            return "T"
        if isinstance(symbol, Field):
            return f"field{self.material.fields.index(symbol.name) + 1}_{identifier(symbol)}"
        return f"variable{list(self.material.derivatives).index(symbol) + 1}_{identifier(symbol)}"

    def inputs(self, symbols: Iterable[sp.Expr]) -> dict[str, Node]:
        """What a subroutine needs to follow these through the step. A variable's value at the end is not among it."""
        return {
            f"{self.name(symbol)}_{moment}": values[symbol]
            for symbol in symbols
            for moment, values in (("start", self.start), ("end", self.end))
            if moment == "start" or not isinstance(symbol, Internal)
        }

    def inside(self, graph: Graph, given: Mapping[str, Node]) -> Conditions:
        """The same conditions within a subroutine that was given `inputs`."""
        start, end = (
            {symbol: given[name] for symbol in self.start if (name := f"{self.name(symbol)}_{moment}") in given}
            for moment in ("start", "end")
        )
        return Conditions(self.material, graph, scopes(graph, self.material, guarded=False), start, end, self.thermal)

    def along(self, s: Node, ramped: Iterable[sp.Expr]) -> Values:
        """The temperature and the fields at the share s of the step."""
        values = {symbol: (1 - s) * self.start[symbol] + s * self.end[symbol] for symbol in ramped}
        return {symbol: self.graph.name(value, self.name(symbol)) for symbol, value in values.items()}

    def change(self, ramped: Iterable[sp.Expr]) -> Node:
        """Zero where all of these are steady."""
        return self.graph.total(self.graph.call("abs", self.end[symbol] - self.start[symbol]) for symbol in ramped)

    def slopes_by(self, inputs: Iterable[str]) -> tuple[list[str], str]:
        """The temperature among these inputs, if slopes by it are wanted, and the end of that subroutine's name."""
        return (["T_end"], "_heat") if self.thermal and "T_end" in inputs else ([], "")

    def evaluate(self, network: int, formula: sp.Expr, values: Values) -> Node:
        return self.scopes[network](self.material.resolved(formula), values)

    def check_roots(self, network: int, formula: sp.Expr, values: Values, code: Section, status: Status) -> None:
        """A root of a variable takes a slight overshoot for zero, but no more than that."""
        for base in bases_of_roots(formula):
            code.require(self.evaluate(network, base, values), ">=", -OVERSHOOT, status)

    def scale(self, network: int, at_start: bool = False) -> Node:
        formula = self.material.networks[network - 1].scale
        if formula is None:
            return self.graph.one
        code = section(self.graph, Stage.RATES, "The scale of a network multiplies its energy and stress")
        values = self.start if at_start else self.end
        scale = code.name(self.evaluate(network, formula, values), f"scale{'0' if at_start else ''}_N{network}")
        code.require(scale, ">=", -OVERSHOOT if formula.has(Internal) else 0, Status.SCALE)
        self.check_roots(network, formula, values, code, Status.SCALE)
        return scale

    def free_stretch(self, at_start: bool = False) -> Node:
        """The model sees F over it."""
        stretch, mark, values = self.graph.one, "0" if at_start else "", self.start if at_start else self.end
        for key, (formula, exponent) in self.material.free_factors.items():
            title = "The model sees F over the free stretch, by which every length of a free body has grown"
            code, status = section(self.graph, Stage.FREE_STRETCH, title), Status[key.upper()]
            base = code.name(self.evaluate(0, formula, values), f"{key}{mark}")
            code.require(base, ">", 0, status)
            self.check_roots(0, formula, values, code, status)
            stretch = stretch * power(base, self.graph.lift(float(exponent)))
        return self.graph.name(stretch, f"free_stretch{mark}")


def conditions(graph: Graph, material: Material, with_start: bool = True, thermal: bool = False) -> Conditions:
    """From a routine's arguments. The variables are not yet among them."""
    found = Conditions(material, graph, scopes(graph, material), {}, {}, thermal)
    code = section(graph, Stage.INPUT, "The absolute temperature, and the fields")
    for digit, moment, values in (("0", "start", found.start), ("1", "end", found.end))[0 if with_start else 1 :]:
        if material.needs_temperature:
            values[T] = code.name(graph.input(f"t{digit}") - material.absolute_zero, f"T_{moment}")
            code.require(values[T], ">", 0, Status.TEMPERATURE)
            graph.name(1 / values[T], f"inverse_T_{moment}")
            if not material.states_absolute_zero:
                code.require(values[T], ">=", material.lowest_temperature, Status.COLD)
        for place, field in enumerate(map(Field, material.fields)):
            values[field] = code.name(graph.input(f"fields{digit}", place), f"{found.name(field)}_{moment}")
    return found
