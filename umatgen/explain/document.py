"""The explanation of one material: the model, each network, the constants and the state."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace

import sympy as sp

from umatgen.codegen.printers.kernel import Kernel
from umatgen.codegen.printers.render import render
from umatgen.codegen.split.terms import Split, Term, split
from umatgen.explain.model import model
from umatgen.explain.notation import NOTATIONS
from umatgen.explain.page import DIGITS, Page
from umatgen.explain.permanent import slopes
from umatgen.explain.tables import Piece, Tables
from umatgen.material.constants import Constant
from umatgen.material.effects import OF_MATERIAL, OF_NETWORK
from umatgen.material.effects.effect import Effect
from umatgen.material.formulas.symbols import J, hencky, parameter
from umatgen.material.network import Network
from umatgen.material.rate_laws import GAS_CONSTANT, as_printed

_SYMBOLS = {name: symbol for kind in (*OF_MATERIAL, *OF_NETWORK) for name, symbol in kind.symbols.items()}
_STEMS = {"Ea": "E", "T_ref": "T"}
_LETTERS = {"rate": "k", "formation": "g", "weight": "w"}


def _of_variable(parts: list[str]) -> sp.Symbol:
    """cure.initial is cure_0, cure.derivative.Ea is E_cure, and a derivative that is a number is d_cure."""
    name, key, *rest = parts
    if key == "initial":
        return sp.Symbol(f"{name}_0")
    process = "abcdefghij"[int(rest.pop(0)) - 1] if rest and rest[0].isdigit() else ""
    return sp.Symbol(f"{_STEMS.get(rest[0], rest[0]) if rest else 'd'}_{name}{process}")


def _symbol(constant: Constant) -> sp.Symbol:
    """The short form of a constant's name: branch2.rate.tau is tau_k2, and a rate that is a number is k_0."""
    if constant.name in _SYMBOLS and constant.role not in ("energy", "rate"):
        return sp.Symbol(_SYMBOLS[constant.name])
    parts = constant.name.split(".")
    if constant.role == "variables":
        return _of_variable(parts)
    if constant.role == "fibres":
        return sp.Symbol(f"a_{parts[0].removeprefix('fibre')}{parts[1]}")
    if constant.role not in ("rate", "weight") or (len(parts) == 1 and parts[0] not in ("rate", "formation")):
        return parameter("_".join(parts))
    branch = parts.pop(0).removeprefix("branch") if parts[0].startswith("branch") else ""
    letter = _LETTERS[parts.pop(0)]
    process = "abcdefghij"[int(parts.pop(0)) - 1] if parts and parts[0].isdigit() else ""
    if not parts:
        return sp.Symbol(f"{letter}_{'' if letter == 'w' else '0'}{branch}{process}")
    stem = _STEMS.get(parts[0], parts[0])
    return sp.Symbol(f"{stem}_{letter}{branch}{process}")


def _kinetics(page: Page, network: Network) -> None:
    symbols = {parameter(constant.name): _symbol(constant) for constant in network.constants()}
    sides = {}
    for count, branch in enumerate(network.kinetics, 1):
        mark = f"^{{({count})}}" if network.spectrum else ""
        if branch.rate is not None:
            sides[f"k{mark}"] = as_printed(branch.rate).xreplace(symbols)
        if branch.formation != branch.rate:
            sides[f"g{mark}"] = as_printed(branch.formation).xreplace(symbols)
    if network.spectrum:
        page.prose("Branch $i$ has the energy times the weight $w_i$. One that has no rates is permanent.")
    if sides:
        words = "The rates follow. Where no $g$ is given, it equals $k$."
        if any(side.has(sp.Symbol("R")) for side in sides.values()):
            words += f" $T$ is the absolute temperature, and $R = {GAS_CONSTANT}$ J/(mol K)."
        page.prose(words)
        page.equations(sides)


def _effects(page: Page, effects: Iterable[Effect], constants: Iterable[Constant], headed: bool) -> None:
    symbols = {parameter(constant.name): _symbol(constant) for constant in constants}
    for explanation in filter(None, (effect.explanation() for effect in effects)):
        if headed:
            page.heading(explanation.heading)
        page.prose(explanation.prose if headed else f"{explanation.heading}. {explanation.prose}")
        if explanation.laws:
            page.laws(*explanation.laws)
        if explanation.formulas:
            page.equations({left: right.xreplace(symbols) for left, right in explanation.formulas.items()})


def _permanent(page: Page, network: Network) -> None:
    found, indexed = slopes(network.energy), "{}^{{({})}}_{{{}}}".format
    page.prose("As a permanent network, with $W_p$ and $W_{pq}$ the derivatives of $W$ by its invariants $u_p$, it has")
    page.laws(
        r"J \sigma_{ij} = \sum_p W_p N^{(p)}_{ij}",
        r"J c_{ijkl} = \sum_{p,q} W_{pq} N^{(p)}_{ij} N^{(q)}_{kl} + \sum_p W_p M^{(p)}_{ijkl}",
    )
    sides: dict[str, sp.Expr | list[Piece]] = {f"u_{{{p}}}": u for p, u in enumerate(found.invariants, 1)}
    sides |= {f"W_{{{p}}}": slope for p, slope in found.first.items()}
    sides |= {f"W_{{{p}{q}}}": slope for (p, q), slope in found.second.items()}
    for p, (N, M) in enumerate(zip(found.N, found.M, strict=True), 1):
        sides |= {indexed("N", p, "ij"): N, indexed("M", p, "ijkl"): M}
    page.equations(sides)
    if any(factor.tensor == "R" for M in found.M for piece in M for factor in piece.factors):
        page.prose("$R$ is four times the second derivative by $C$ of the trace in that invariant, pushed forward.")
    if any(slope.has(sp.Heaviside) for slope in found.first.values()):
        page.prose("Heaviside(x) is 1 for a positive x, and otherwise 0.")
    if hencky in found.invariants:
        page.prose(r"$L$ is the deviator of $\ln b$.")


def _with_short_coefficients(term: Term, abbreviation: Callable[[sp.Expr], sp.Symbol]) -> Term:
    return replace(term, now=tuple((abbreviation(c) if c.is_Add or sp.count_ops(c) > 4 else c, v) for c, v in term.now))


def _split(page: Page, parts: Split) -> None:
    for count, term in enumerate(parts.terms, 1):
        tables = Tables(_with_short_coefficients(term, page.abbreviation))
        page.prose(f"Term {count} of the split, with {term.size} history value{'s' if term.size > 1 else ''}:")
        sides = (
            ("A", "", [tables.A]),
            ("P", "", [tables.b]),
            ("B", "ij", tables.stress),
            ("B", "ijkl", tables.tangent),
        )
        page.equations(
            {NOTATIONS["latex"]().indexed(name, tables.indices + free): right for name, free, right in sides}
        )
    if any(a not in (1, -1) for term in parts.terms for a, _ in term.degrees):
        page.prose(
            "$Q$ and $R$ are twice the first and four times the second derivative of that power of $C$, pushed forward."
        )
    if parts.remainder:
        page.prose("The rest of the energy is fixed at birth, so that $P = 1$, and gives no stress:")
        page.equations({"A": sp.Add(*(factor * volume.at(J) for factor, volume in parts.remainder))})


def _network(page: Page, position: int, network: Network) -> None:
    kind = "transient" if network.is_transient else "permanent"
    page.heading(f"Network {position}: {kind}{f', {network.model}' if network.model else ''}")
    page.equations({"W": network.exact_energy})
    if network.approximated is not None:
        page.prose("In its place the routine has the approximation")
        page.equations({"W": network.energy})
    _kinetics(page, network)
    _effects(page, network.effects, network.constants(), headed=False)
    if network.is_transient:
        _split(page, split(network.energy))
    if any(branch.rate is None for branch in network.kinetics):
        _permanent(page, network)


def _tables(page: Page, kernel: Kernel) -> None:
    material = kernel.material
    page.heading(f"Constants: {len(kernel.constants)}")
    rows = [
        [n, c.label, f"{c.value:.{DIGITS}g}", c.unit, c.bounds, _symbol(c)] for n, c in enumerate(kernel.constants, 1)
    ]
    page.table(["Place", "Name", "Value", "Unit", "Bounds", "Symbol"], rows)
    page.heading(f"State variables: {kernel.state_count}")
    if kernel.state_count:
        page.table(["First", "Last", "Meaning"], kernel.state_ranges)
    page.heading("Initial moduli, instantaneous")
    each = [(n, network.initial_moduli()) for n, network in enumerate(material.networks, 1)]
    moduli = [[n, f"{m.shear:.8g}", f"{m.bulk:.8g}"] for n, m in (*each, ("all", material.initial_moduli()))]
    page.table(["Network", "Shear", "Bulk"], moduli)


def explain(kernel: Kernel, style: str) -> str:
    page, material = Page(NOTATIONS[style]()), kernel.material
    page.heading(f"Material {material.name}")
    fields = f"Its fields, in the solver's order, are {', '.join(material.fields)}." if material.fields else ""
    for paragraph in filter(None, (material.description, *kernel.notes, *material.warnings, fields)):
        page.paragraph(paragraph)
    model(page, material)
    _effects(page, material.effects, [constant for constant in material.constants if not constant.network], True)
    for position, network in enumerate(material.networks, 1):
        _network(page, position, network)
    _tables(page, kernel)
    return render(f"explain/{style}", blocks=page.blocks)
