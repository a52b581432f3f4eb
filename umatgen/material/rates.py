"""A network's rate or a variable's derivative: a number, a named law, a formula, or a sum of these."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeAlias

import sympy as sp

from umatgen.errors import UmatgenError, check_keys, located, unknown
from umatgen.formats import units
from umatgen.formats.bounds import NOT_NEGATIVE, Bounds, number
from umatgen.material.ambiguity import bare_reference, refusing_ambiguity
from umatgen.material.constants import Facts
from umatgen.material.formulas.parser import RATE, Vocabulary, read_formula
from umatgen.material.formulas.symbols import parameter
from umatgen.material.rate_laws import WLF, Arrhenius, ArrheniusTime, Eyring, Law, PerTime, PowerLaw, RelaxationTime

LAWS: dict[str, type[Law]] = {"arrhenius": Arrhenius, "wlf": WLF, "eyring": Eyring, "power": PowerLaw}
MAX_PROCESSES = 10
Process: TypeAlias = float | Law | sp.Expr
Rate: TypeAlias = Process | tuple[Process, ...]


def read_rate(
    rate: Any, names: Mapping[str, sp.Symbol], words: Vocabulary = RATE, bounds: Bounds = NOT_NEGATIVE
) -> Rate:
    """One process, or a list of processes that add up. `names` are the user's own, and `bounds` those of a number."""
    if not isinstance(rate, list | tuple):
        return _read_process(rate, names, words, bounds)
    if not 1 <= len(rate) <= MAX_PROCESSES:
        raise UmatgenError(f"a list of rates has from 1 to {MAX_PROCESSES} entries. Write rate = [first, second].")
    processes = []
    for count, process in enumerate(rate, 1):
        with located(f"entry {count}"):
            processes.append(_read_process(process, names, words, bounds))
    return tuple(processes)


def _read_process(rate: Any, names: Mapping[str, sp.Symbol], words: Vocabulary, bounds: Bounds) -> Process:
    if isinstance(rate, Mapping):
        rate = _read_law(dict(rate))
    if isinstance(rate, Law):
        with located("factor"):
            return rate if rate.factor is None else rate.with_factor(read_formula(rate.factor, words, names))
    if units.per_time(rate) and rate.rpartition("/")[2].strip() not in names:
        return PerTime(rate)
    if isinstance(rate, str) and units.kind_of(rate.lstrip("0123456789.eE+- ")) == "time" and rate.strip()[0].isdigit():
        raise UmatgenError(f'{rate!r} is a time, not a rate. Write {{ tau = "{rate}" }}.')
    if isinstance(rate, str | sp.Expr):
        formula = read_formula(rate, words, names)
        if formula.free_symbols:
            return formula
        rate = float(formula)
    return number("the value", rate, bounds)


def _law_of(table: dict[str, Any]) -> type[Law]:
    if "law" not in table:
        if table.keys() - {"factor"} == {"tau"}:
            return RelaxationTime
        raise UmatgenError(
            'the table names no law. Write { law = "arrhenius", A = ..., Ea = ... }, or only { tau = ... }.'
        )
    name = table["law"]
    if not isinstance(name, str) or name not in LAWS:
        raise unknown("law", name, LAWS)
    if name == "arrhenius" and table.keys() & {"tau", "T_ref"}:
        if "A" in table:
            raise UmatgenError("the law has both forms. Give A and Ea, or tau, T_ref and Ea.")
        return ArrheniusTime
    return LAWS[name]


def _read_law(table: dict[str, Any]) -> Law:
    law = _law_of(table)
    name = table.pop("law", None)
    check_keys(table, [*law.limits, "factor"])
    if lacking := [key for key in law.limits if key not in table]:
        raise UmatgenError(f"the law {name} lacks {', '.join(lacking)}. Give a value for each.")
    with refusing_ambiguity():
        return law(**table)


def processes(rate: Rate | None, key: str) -> dict[str, Process]:
    """The terms of a rate, each under the name with which those of its constants start."""
    if isinstance(rate, tuple):
        return {f"{key}.{count}": process for count, process in enumerate(rate, 1)}
    return {} if rate is None else {key: rate}


def check_references(rate: Rate | None, absolute_zero: float) -> None:
    """Where the deck is not in kelvin, a bare T_ref could be on either scale."""
    for process in processes(rate, "").values():
        if absolute_zero != 0 and isinstance(process, Law) and process._is_bare("T_ref"):
            bare_reference(process.values["T_ref"])


def tiny_energies(rate: Rate | None, key: str) -> dict[str, str]:
    """The activation energies that may be meant in kJ/mol, by the names of their constants."""
    laws = {stem: law for stem, law in processes(rate, key).items() if isinstance(law, Law)}
    return {f"{stem}.Ea": law._tiny_energy for stem, law in laws.items() if law._tiny_energy}


def rate_in_unit(rate: Rate | None, time_unit: str | None, stress_unit: str | None) -> Any:
    if isinstance(rate, tuple):
        return tuple(rate_in_unit(process, time_unit, stress_unit) for process in rate)
    return rate.in_unit(time_unit, stress_unit) if isinstance(rate, Law) else rate


def rate_constants(rate: Rate | None, key: str, bounds: Bounds = NOT_NEGATIVE) -> dict[str, Facts]:
    """The value, bounds and unit of each constant that a rate owns, under names that start with `key`."""
    constants: dict[str, Facts] = {}
    for stem, process in processes(rate, key).items():
        if isinstance(process, Law):
            constants |= {f"{stem}.{name}": (value, *process.limits[name]) for name, value in process.values.items()}
        elif isinstance(process, float):
            constants[stem] = (process, bounds, "1/time")
    return constants


def rate_formula(rate: Rate | None, key: str) -> sp.Expr:
    """The rate in its variables, the network's parameters and the constants of `rate_constants`."""
    terms = []
    for stem, process in processes(rate, key).items():
        symbols = [parameter(name) for name in rate_constants(process, stem)]
        if isinstance(process, Law):
            terms.append(process.formula(*symbols) * (1 if process.factor is None else process.factor))
        else:
            terms.append(symbols[0] if symbols else process)
    return sp.Add(*terms)


def rate_with_values(rate: Rate | None, key: str, values: Mapping[str, float]) -> Any:
    if isinstance(rate, tuple):
        return tuple(rate_with_values(process, stem, values) for stem, process in processes(rate, key).items())
    own = [values[name] for name in rate_constants(rate, key)]
    if isinstance(rate, Law):
        return rate.with_values(own)
    return own[0] if own else rate
