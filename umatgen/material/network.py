"""A network: an energy, its parameters, and the rates at which its chains break and form."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import KW_ONLY, astuple, dataclass, field, replace
from functools import cached_property
from typing import Any

import sympy as sp

from umatgen.errors import UmatgenError, located, unknown
from umatgen.formats.bounds import NOT_NEGATIVE, number
from umatgen.material.branches import Branch, Kinetics, kinetics_of, rates_of, read_branch, read_spectrum
from umatgen.material.constants import Constant
from umatgen.material.effects import OF_NETWORK
from umatgen.material.effects.effect import Effect, check_effects, constants_of, form_of, present
from umatgen.material.energies.approximation import Approximated, approximate, read_approximation
from umatgen.material.energies.library import MODELS, Parameter
from umatgen.material.energies.reference_state import Moduli, check_birth
from umatgen.material.formulas.evaluate import precise
from umatgen.material.formulas.names import read_fields, read_name, read_parameters, user_symbols
from umatgen.material.formulas.parser import ENERGY, read_formula
from umatgen.material.formulas.symbols import Field, Internal, parameter
from umatgen.material.rates import rate_constants, rate_in_unit, rate_with_values
from umatgen.material.written_units import Written, in_stress_unit, read_stress


@dataclass(frozen=True)
class Network:
    """With neither `rate` nor `formation` a network is permanent. `formation` defaults to `rate`.

    With `approximate`, `energy` becomes the polynomial that is built, and `exact_energy` keeps the one given.
    Beside its own parameters, its formulas may name the solver's `fields`, the material's `variables`, and the
    material's parameters, which are `shared` with their values. `families` are the numbers of a library model's fibres.
    """

    energy: Any
    parameters: Mapping[str, float] = field(default_factory=dict)
    _: KW_ONLY
    rate: Any = None
    formation: Any = None
    spectrum: Sequence[Branch] = ()
    approximate: Any = None
    model: str | None = None
    scale: Any = None
    mullins: Any = None
    fields: Sequence[str] = field(default=(), compare=False)
    approximated: Approximated | None = field(default=None, repr=False, compare=False)
    initial: float | None = None
    variables: Sequence[Any] = field(default=(), compare=False)
    shared: Mapping[str, float] = field(default_factory=dict, compare=False)
    families: Sequence[int] | None = None

    @classmethod
    def from_model(cls, model: str, parameters: Mapping[str, float], **rates: Any) -> Network:
        """A library model; `rates` are the keywords of a network. Further parameters may serve its formulas."""
        if not isinstance(model, str) or model not in MODELS:
            raise unknown("model", model, MODELS)
        own, shared = read_parameters(parameters), read_parameters(rates.get("shared", {}))
        with located("families"):
            chosen = MODELS[model].of_families(rates.get("families"))
        energy, names = chosen.choose(model, [*own, *(name for name in shared if name in chosen.known)])
        rates["families"] = chosen.families or None
        return cls(energy, {name: own[name] for name in names if name in own}, model=model, **rates)

    def __post_init__(self) -> None:
        def keep(name: str, value: Any) -> None:
            object.__setattr__(self, name, value)

        for key in ("parameters", "shared"):
            given = read_parameters(getattr(self, key))
            keep(key, {name: self._checked_value(name, value) for name, value in given.items()})
        keep("fields", read_fields(self.fields))
        if self.families is not None and self.model is None:
            raise UmatgenError("`families` is for a library model. An energy names its fibres itself, as in I4(2).")
        keep("variables", _variable_names(self.variables))
        with located("energy"):
            keep("energy", self._checked_energy())
        check_effects(OF_NETWORK, self)
        own = read_branch(Branch(1.0, self.rate, self.formation), self.names)
        keep("rate", own.rate)
        keep("formation", own.formation)
        if self.spectrum and (self.rate is not None or self.formation is not None):
            raise UmatgenError("it has both a spectrum and a rate. Give each branch of the spectrum its own rate.")
        keep("spectrum", read_spectrum(self.spectrum, self.names))
        self._check_use()
        symbols = {parameter(name): value for name, value in {**self.shared, **self.parameters}.items()}
        keep("_moduli", check_birth(self.energy, symbols))
        keep("approximated", None)
        if self.approximate is not None:
            with located("approximate"):
                keep("approximate", read_approximation(self.approximate))
                found = approximate(self.energy, self.approximate, symbols)
                keep("approximated", found)
                keep("energy", found.polynomial)

    @property
    def exact_energy(self) -> Any:
        # dataclasses.replace hands the polynomial back as `energy`, with the record of what it stands for.
        found = self.approximated
        return found.exact if found is not None and self.energy is found.polynomial else self.energy

    @property
    def effects(self) -> list[Effect]:
        return present(OF_NETWORK, self)

    @property
    def library_parameters(self) -> Mapping[str, Parameter]:
        return MODELS[self.model].known if self.model else {}

    def _about(self, name: str) -> Parameter:
        return self.library_parameters.get(name, Parameter(0.0))

    @property
    def names(self) -> dict[str, sp.Symbol]:
        """The user's own words in its formulas."""
        return user_symbols(self.fields, self.variables, [*self.shared, *self.parameters])

    def _checked_value(self, name: str, value: Any) -> float:
        """Of a library model's own parameters, only the stresses may have a unit."""
        about = self._about(name)
        if name in self.library_parameters and about.unit != "stress":
            return number(name, value, about.bounds)
        return read_stress(name, value, about.bounds)

    def _checked_energy(self) -> sp.Expr:
        energy = read_formula(self.exact_energy, ENERGY, self.names)
        for kind, word in ((Field, "field"), (Internal, "variable")):
            if found := sorted(energy.atoms(kind), key=str):
                raise UmatgenError(
                    f"an energy cannot depend on the {word} {found[0]}. Multiply it by a `scale` instead."
                )
        return energy

    def _check_use(self) -> None:
        used = {symbol for formula in (self.energy, *self.formulas) for symbol in formula.free_symbols}
        if idle := [name for name in self.parameters if parameter(name) not in used]:
            if self.model:
                error = unknown(f"{self.model} parameter", idle[0], MODELS[self.model].known)
                raise UmatgenError(f"{error} A further parameter must be used by a rate or the scale.")
            raise UmatgenError(f"no formula uses the parameter {idle[0]!r}. Correct its spelling, or remove it.")
        for formula in self.formulas:
            if formula.free_symbols <= self.values.keys() and not _is_not_negative(formula, self.values):
                kind = "scale" if formula is self.scale else "rate"
                raise UmatgenError(f"the {kind} {formula} is negative or not finite. Correct it or its parameters.")

    @property
    def branches(self) -> list[tuple[str, Branch]]:
        """Each branch with the prefix of its constants' names."""
        named = [(f"branch{count}.", branch) for count, branch in enumerate(self.spectrum, 1)]
        return named or [("", Branch(1.0, self.rate, self.formation))]

    @cached_property
    def kinetics(self) -> tuple[Kinetics, ...]:
        return tuple(kinetics_of(branch, prefix) for prefix, branch in self.branches)

    @property
    def is_transient(self) -> bool:
        return any(branch.rate is not None for branch in self.kinetics)

    def transient_branches(self, position: int) -> dict[str, Kinetics]:
        """By label, such as N2B3 for the third branch in the spectrum of the second network."""
        numbered = [(count, each) for count, each in enumerate(self.kinetics, 1) if each.rate is not None]
        return {f"N{position}B{count}" if self.spectrum else f"N{position}": each for count, each in numbered}

    @property
    def initial_chains(self) -> sp.Expr:
        """The amount that each branch starts with, before its weight."""
        return sp.S.One if self.initial is None else parameter("initial")

    @property
    def permanent_weight(self) -> sp.Expr:
        """The sum of the weights of its permanent branches."""
        return sp.Add(*(each.weight for each in self.kinetics if each.rate is None))

    @property
    def formulas(self) -> list[sp.Expr]:
        """Those of the rates and of the effects."""
        owners = [*(each.formulas for each in self.kinetics), *(effect.formulas() for effect in self.effects)]
        return [formula for formulas in owners for formula in formulas]

    def depends_on(self, variable: Any) -> bool:
        """Whether a rate or the scale names T, a field, a variable, `mises`, `stretch` or `chains`."""
        return any(formula.has(variable) for formula in self.formulas)

    def constants(self, position: int = 1) -> list[Constant]:
        """Parameters, then each branch's weight, rate and formation, then effects. Decks depend on this order."""
        found = []
        for name, value in self.parameters.items():
            about = self._about(name)
            found.append(Constant(position, name, value, about.bounds, about.unit, self._role(name)))
        for prefix, branch in self.branches:
            if prefix:
                found.append(Constant(position, f"{prefix}weight", branch.weight, NOT_NEGATIVE, "", "weight"))
            for key, rate in rates_of(branch, prefix).items():
                found += [Constant(position, name, *facts, "rate") for name, facts in rate_constants(rate, key).items()]
        return found + constants_of(self.effects, position)

    def _role(self, name: str) -> str:
        if parameter(name) in self._in_energy:
            return "energy"
        return "scale" if self.scale is not None and self.scale.has(parameter(name)) else "rate"

    @cached_property
    def _in_energy(self) -> set[sp.Symbol]:
        return set(self.energy.free_symbols)

    @cached_property
    def values(self) -> dict[sp.Symbol, float]:
        """The value of each symbol in the energy and the kinetics."""
        own = {constant.name: constant.value for constant in self.constants()}
        return {parameter(name): value for name, value in {**self.shared, **own}.items()}

    @property
    def form(self) -> Hashable:
        """All of it that generated code depends on. The constants' names and bounds are the material's to add."""
        in_formulas = dict.fromkeys(("parameters", "shared", "rate", "formation"))
        energies = {"energy": self.energy, "approximated": self.exact_energy}
        return form_of(self, self.effects, **in_formulas, **energies, spectrum=self.kinetics)

    def with_values(self, values: Sequence[float], shared: Mapping[str, float] | None = None) -> Network:
        new = {constant.name: value for constant, value in zip(self.constants(), values, strict=True)}
        branches = [
            Branch(
                new[f"{prefix}weight"] if prefix else 1.0,
                *(rate_with_values(rate, key, new) for key, rate in rates_of(branch, prefix).items()),
            )
            for prefix, branch in self.branches
        ]
        effects = {effect.key: effect.with_values(new) for effect in self.effects}
        parameters = {name: new[name] for name in self.parameters}
        return self._with_branches(branches, parameters=parameters, shared=shared or self.shared, **effects)

    def in_unit(self, time_unit: str | None, stress_unit: str | None = None) -> Network:
        """The same network, with every time and stress that was written with a unit converted to the deck's."""
        if not any(isinstance(constant.value, Written) for constant in self.constants()):
            return self
        new = [
            Branch(branch.weight, *(rate_in_unit(rate, time_unit, stress_unit) for rate in rates_of(branch).values()))
            for _, branch in self.branches
        ]
        parameters = {name: in_stress_unit(value, stress_unit) for name, value in self.parameters.items()}
        effects = {effect.key: effect.in_unit(time_unit, stress_unit) for effect in self.effects}
        return self._with_branches(new, parameters=parameters, **effects)

    def _with_branches(self, branches: Sequence[Branch], **changes: Any) -> Network:
        if self.spectrum:
            return replace(self, spectrum=branches, **changes)
        return replace(self, rate=branches[0].rate, formation=branches[0].formation, **changes)

    @property
    def unweighted_moduli(self) -> Moduli:
        """Those of the energy as it is written."""
        moduli: Moduli = vars(self)["_moduli"]
        return moduli

    def initial_moduli(self) -> Moduli:
        weight = sum(branch.weight for _, branch in self.branches) * (1.0 if self.initial is None else self.initial)
        return Moduli(*(weight * modulus for modulus in astuple(self.unweighted_moduli)))


def _variable_names(variables: Any) -> tuple[str, ...]:
    if not isinstance(variables, list | tuple):
        raise UmatgenError('`variables` is not a list. Write variables=["cure"].')
    return tuple(read_name(getattr(each, "name", each), "variable") for each in variables)


def _is_not_negative(formula: sp.Expr, values: Mapping[sp.Symbol, float]) -> bool:
    try:
        return bool(precise(formula, values) >= 0)
    except ArithmeticError:
        return False
