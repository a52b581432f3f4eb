"""A material: a sum of networks."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, astuple, dataclass, field, replace
from functools import cached_property
from typing import Any

import sympy as sp

from umatgen.errors import UmatgenError, located, unknown
from umatgen.formats import units
from umatgen.formats.bounds import Bounds, number
from umatgen.material.branches import rates_of
from umatgen.material.constants import Constant
from umatgen.material.effects import OF_MATERIAL
from umatgen.material.effects.effect import Effect, check_effects, constants_of, form_of, present
from umatgen.material.effects.fibres import Direction, check_fibres, unit_vector
from umatgen.material.effects.variables import derivative_formula, read_variables, resolved
from umatgen.material.energies.reference_state import Moduli
from umatgen.material.evidence import Evidence, read_evidence
from umatgen.material.formulas.names import read_fields, user_symbols
from umatgen.material.formulas.symbols import Field, Internal, T, parameter
from umatgen.material.name_checks import check_names
from umatgen.material.network import Network
from umatgen.material.rate_laws import LOWEST_KELVIN
from umatgen.material.rates import check_references, tiny_energies
from umatgen.material.writer import to_toml

INTEGRATORS = ("linear", "average")
MAX_NETWORKS = 50


class _Assumed(float):
    """The absolute zero of a material that states none."""


_KELVIN = _Assumed(0.0)


@dataclass(frozen=True)
class Material:
    """`absolute_zero` is on the deck's temperature scale: 0 for kelvin, -273.15 for degrees Celsius.

    `time_unit` and `stress_unit` say what the deck's numbers are in, so that values with units can be converted.
    `fields` name the solver's field variables 1, 2, ...; by default, those of the networks. So too, `parameters` are
    by default those that the networks call `shared`. Each further key has its module in `effects`.
    """

    name: str
    networks: Sequence[Network]
    _: KW_ONLY
    integrator: str = "linear"
    absolute_zero: float = _KELVIN
    description: str = ""
    time_unit: str | None = None
    stress_unit: str | None = None
    accuracy: float | None = None
    relax_in_static: bool = True
    fields: Sequence[str] = ()
    expansion: Any = None
    parameters: Mapping[str, float] = field(default_factory=dict)
    variables: Sequence[Any] = ()
    swelling: Any = None
    fibres: Sequence[Sequence[Any]] = ()
    outputs: Sequence[str] = ()
    evidence: Evidence | None = field(default=None, compare=False, repr=False)

    def __post_init__(self) -> None:
        self._check_keys()
        for kind in ("time", "stress"):
            if (unit := getattr(self, f"{kind}_unit")) is not None:
                with located(f"{kind}_unit"):
                    self._keep(f"{kind}_unit", units.name_of(unit, kind))
        if self.states_absolute_zero:
            self._keep("absolute_zero", number("absolute_zero", self.absolute_zero, Bounds(upper=0)))
        self._gather()
        check_effects(OF_MATERIAL, self)
        self._keep("networks", tuple(map(self._converted, range(1, len(self.networks) + 1), self.networks)))
        check_names(self)
        check_fibres(self)
        self._keep("evidence", read_evidence(self.evidence))

    def _keep(self, name: str, value: Any) -> None:
        object.__setattr__(self, name, value)

    def _check_keys(self) -> None:
        if not isinstance(self.name, str) or not re.fullmatch(r"[A-Za-z][A-Za-z0-9_-]{0,59}", self.name):
            raise UmatgenError(
                f"name = {self.name!r:.80} cannot name a material in a deck. Start with a letter, and use up to 60 "
                "letters, digits, - and _. Other text belongs in `description`."
            )
        if self.name.upper().startswith("ABQ_"):
            raise UmatgenError("Abaqus reserves names that start with ABQ_. Choose another name.")
        if not isinstance(self.description, str):
            raise UmatgenError("`description` is not text. Put it in quotes.")
        if self.integrator not in INTEGRATORS:
            raise unknown("integrator", self.integrator, INTEGRATORS)
        if not isinstance(self.relax_in_static, bool):
            raise UmatgenError("`relax_in_static` is not true or false. Write one of them, without quotes.")

    def _gather(self) -> None:
        """The networks, and the names that formulas may use."""
        networks = tuple(self.networks) if isinstance(self.networks, Iterable) else (self.networks,)
        if not 1 <= len(networks) <= MAX_NETWORKS or not all(isinstance(each, Network) for each in networks):
            raise UmatgenError(f"a material needs from 1 to {MAX_NETWORKS} networks, each a [[network]] or Network.")
        self._keep("networks", networks)
        declared = dict.fromkeys(name for network in networks for name in network.fields)
        self._keep("fields", read_fields(self.fields) or read_fields(list(declared)))
        with located("variable"):
            self._keep("variables", read_variables(self.variables))
        self._keep("outputs", self.outputs or ())
        fibres: Any = () if self.fibres is None else self.fibres
        self._keep("fibres", (fibres.tolist() if hasattr(fibres, "tolist") else fibres) or ())
        if not self.parameters:
            shared = {name: value for network in networks for name, value in network.shared.items()}
            if twins := [name for each in networks for name, value in each.shared.items() if value != shared[name]]:
                raise UmatgenError(f"the networks share {twins[0]!r} with two values. Give it one.")
            self._keep("parameters", shared)

    def _converted(self, position: int, network: Network) -> Network:
        """In the deck's units, and with the material's values of the parameters that it shares."""
        with located(f"network {position}"):
            for _, branch in network.branches:
                check_references(branch.rate, self.absolute_zero)
                check_references(branch.formation, self.absolute_zero)
            shared = {name: self.parameters.get(name, value) for name, value in network.shared.items()}
            if shared != network.shared:
                network = replace(network, shared=shared)
            return network.in_unit(self.time_unit, self.stress_unit)

    @property
    def effects(self) -> list[Effect]:
        """Its own, and not its networks'."""
        return present(OF_MATERIAL, self)

    @property
    def names(self) -> dict[str, sp.Symbol]:
        """The user's own words in the formulas of its effects."""
        return user_symbols(self.fields, [variable.name for variable in self.variables], self.parameters)

    @cached_property
    def constants(self) -> tuple[Constant, ...]:
        """The run-time constants, in the deck's order. The material's own come last, with the network 0."""
        found = [c for position, network in enumerate(self.networks, 1) for c in network.constants(position)]
        return (*found, *constants_of(self.effects, 0))

    @cached_property
    def values(self) -> dict[sp.Symbol, float]:
        """Those of its own constants."""
        return {parameter(constant.name): constant.value for constant in self.constants if not constant.network}

    @cached_property
    def directions(self) -> tuple[Direction, ...]:
        """The unit vector of each fibre."""
        return tuple(unit_vector(fibre, self.parameters) for fibre in self.fibres)

    @cached_property
    def derivatives(self) -> dict[sp.Symbol, sp.Expr]:
        """The time derivative of each variable."""
        return {variable.symbol: derivative_formula(variable) for variable in self.variables}

    def resolved(self, formula: sp.Expr) -> sp.Expr:
        """One of its formulas as it is evaluated: with each derivative() written out, and its roots made safe."""
        return resolved(formula, tuple(self.derivatives.items()))

    def needs(self, formulas: Iterable[sp.Expr]) -> list[sp.Symbol]:
        """T, the fields and the variables that these formulas depend on, if only through other variables."""
        found = {symbol for formula in formulas for symbol in formula.free_symbols}
        for _ in self.variables:
            found = found.union(*(rate.free_symbols for each, rate in self.derivatives.items() if each in found))
        return [symbol for symbol in (T, *map(Field, self.fields), *self.derivatives) if symbol in found]

    @property
    def free_factors(self) -> dict[str, tuple[sp.Expr, sp.Rational]]:
        """The factors of the free stretch, by the keys of their effects: each a positive formula, and its power."""
        return {effect.key: factor for effect in self.effects if (factor := effect.free_stretch())}

    @cached_property
    def free_stretch(self) -> sp.Expr:
        """The factor by which every length of a free body has grown. The model sees F over it."""
        return sp.Mul(*(self.resolved(base) ** power for base, power in self.free_factors.values()))

    @property
    def expands(self) -> bool:
        """Whether its free size follows the temperature at once, by whichever effect."""
        return bool(self.free_stretch.has(T))

    @property
    def swells(self) -> bool:
        """Whether its free size follows a variable, and so changes with time."""
        return bool(self.free_stretch.has(Internal))

    @property
    def formulas(self) -> list[sp.Expr]:
        """All but the energies."""
        owners = [*(each.formulas for each in self.networks), *(effect.formulas() for effect in self.effects)]
        return [formula for formulas in owners for formula in formulas]

    def depends_on(self, variable: Any) -> bool:
        return any(formula.has(variable) for formula in self.formulas)

    @cached_property
    def needs_temperature(self) -> bool:
        return self.depends_on(T)

    @property
    def is_transient(self) -> bool:
        """Whether any chains break or form."""
        return any(network.is_transient for network in self.networks)

    @property
    def depends_on_time(self) -> bool:
        return self.is_transient or bool(self.variables)

    @property
    def dissipates(self) -> bool:
        return self.is_transient or self.has_mullins

    @property
    def form(self) -> Hashable:
        """All that the routines' arithmetic depends on: materials of one form share a compiled routine."""
        labels = dict.fromkeys(("name", "description", "time_unit", "stress_unit", "evidence"))
        networks = tuple(network.form for network in self.networks)
        constants = tuple((constant.label, constant.bounds) for constant in self.constants)
        return form_of(self, self.effects, **labels, networks=networks), constants, self.lowest_temperature

    @property
    def states_absolute_zero(self) -> bool:
        return not isinstance(self.absolute_zero, _Assumed)

    @property
    def lowest_temperature(self) -> float:
        """On the deck's scale. Where the scale is not stated, a lower one is far more likely to be in Celsius."""
        return self.absolute_zero if self.states_absolute_zero else LOWEST_KELVIN

    @property
    def is_activated(self) -> bool:
        """Whether a rate depends on `mises` or `stretch`."""
        return any(kinetics.is_activated for network in self.networks for kinetics in network.kinetics)

    @property
    def has_scale(self) -> bool:
        return any(network.scale is not None for network in self.networks)

    @property
    def has_mullins(self) -> bool:
        return any(network.mullins is not None for network in self.networks)

    @property
    def warnings(self) -> tuple[str, ...]:
        """What may well be a mistake."""
        if self.states_absolute_zero or not self.needs_temperature:
            return ()
        return (
            f"{self.name} depends on temperature and states no absolute_zero, so its routine takes the deck's "
            f"temperatures for kelvin, and stops below {LOWEST_KELVIN:g}. For a deck in degC, add "
            "absolute_zero = -273.15 above the first [[network]]; for one in kelvin, absolute_zero = 0.",
        )

    @property
    def notes(self) -> tuple[str, ...]:
        """What a reader of the generated files must know beyond the energies."""
        notes = []
        deck_units = {"time": self.time_unit, "stress": self.stress_unit}
        if stated := [f"{kind} in {unit}" for kind, unit in deck_units.items() if unit]:
            notes.append(f"The constants of {self.name} are for {' and '.join(stated)}.")
        rates = {f"{variable.name}.derivative": variable.derivative for variable in self.variables}
        for position, network in enumerate(self.networks, 1):
            for prefix, branch in network.branches:
                rates |= rates_of(branch, f"{position}.{prefix}")
        for key, rate in rates.items():
            for label, Ea in tiny_energies(rate, key).items():
                notes.append(f"{label} = {Ea} J/mol is tiny. If kJ/mol was meant, multiply it by 1000.")
        for position, network in enumerate(self.networks, 1):
            if network.approximated is not None:
                notes.append(f"Network {position} {network.approximated.note}")
        return tuple(notes)

    def with_values(self, values: Iterable[float]) -> Material:
        """The same form with other constants, given in the deck's order."""
        values = list(values)
        if len(values) != len(self.constants):
            raise UmatgenError(f"{self.name} has {len(self.constants)} constants, not {len(values)}.")
        given = list(zip(self.constants, values, strict=True))
        own, changes = {constant.name: value for constant, value in given if not constant.network}, {}
        for effect in self.effects:
            with located(effect.key):
                changes[effect.key] = effect.with_values(own)
        networks = []
        for position, network in enumerate(self.networks, 1):
            shared = {name: own.get(name, value) for name, value in network.shared.items()}
            with located(f"network {position}"):
                networks.append(network.with_values([v for c, v in given if c.network == position], shared))
        return replace(self, networks=networks, **changes)

    def initial_moduli(self) -> Moduli:
        """The instantaneous small-strain moduli, before any `scale`."""
        each = [network.initial_moduli() for network in self.networks]
        return Moduli(*map(sum, zip(*map(astuple, each), strict=True)))

    def to_toml(self) -> str:
        """The text of a material file that reads back as this material."""
        keys = {
            "name": self.name,
            "description": self.description or None,
            "integrator": self.integrator,
            "absolute_zero": self.absolute_zero if self.states_absolute_zero else None,
            "time_unit": self.time_unit,
            "stress_unit": self.stress_unit,
            "relax_in_static": None if self.relax_in_static else False,
            "fields": self.fields or None,
        }
        return to_toml(keys, self.effects, self.networks) + (self.evidence.to_toml() if self.evidence else "")
