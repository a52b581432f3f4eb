"""What a fitted material remembers of its fit: the table [evidence] of its file.

Numbers are in the material's units. A set of constants gives one value for each label in `Evidence.varied`.
"""

from __future__ import annotations

import typing
from collections.abc import Iterator, Mapping
from dataclasses import MISSING, dataclass, field, fields, is_dataclass
from typing import Any

from umatgen.errors import UmatgenError, check_keys, located
from umatgen.formats.bounds import number
from umatgen.material.writer import entries

Numbers = tuple[float, ...]
Range = tuple[float, float]
# What a guessed constant governs.
TEMPERATURE, TIME, STIFFNESS, VOLUME, OTHER = "temperature", "time", "stiffness", "volume", "other"
_PREFACE = """
# Written by `umatgen fit`: the tests behind the constants above, and their uncertainty. Do not edit it.
# `simulate`, `run` and `life` read it. Without it the material is the same, but they cannot warn or give a band.
"""


@dataclass(frozen=True, kw_only=True)
class FittedTest:
    """One file of measurements. `stretch` spans the principal stretches, and `time` is the longest."""

    name: str
    kind: str
    sha256: str
    specimens: int
    measures_stress: bool
    stretch: Range
    time: float | None = None
    temperature: Range | None = None
    fields: Mapping[str, Range] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Guess:
    """A constant that the tests could not show. `other` has another value of it, and fits the tests as well."""

    constant: str
    governs: str
    reason: str
    other: Numbers = ()


@dataclass(frozen=True, kw_only=True)
class Oven:
    """The readings of specimens that were held at one temperature, in order of time. `specimen` numbers them.

    `procedure` has the compression (negative in tension), and the timings that the fit was given. The set
    `left_out` is fitted to all other ovens, and gives the readings `predicted`.
    """

    quantity: str
    temperature: float
    procedure: Mapping[str, float] = field(default_factory=dict)
    fields: Mapping[str, float] = field(default_factory=dict)
    specimen: tuple[int, ...]
    time: Numbers
    measured: Numbers
    fitted: Numbers
    predicted: Numbers = ()
    left_out: Numbers = ()

    def __post_init__(self) -> None:
        columns = (self.specimen, self.time, self.measured, self.fitted, self.predicted or self.time)
        if len(set(map(len, columns))) != 1 or min(self.time, default=0) <= 0:
            raise UmatgenError("its lists differ in length, or a time is not positive.")


@dataclass(frozen=True, kw_only=True)
class Evidence:
    """`spread` holds groups of sets at the edge of the 95 % region, a group for each independent way to err.

    `undetermined` constants are those that very different values fit. `scatter` says what the intervals rest on.
    """

    version: str
    time_unit: str | None = None
    stress_unit: str | None = None
    absolute_zero: float
    scatter: str
    warnings: tuple[str, ...] = ()
    fixed: tuple[str, ...] = ()
    undetermined: tuple[str, ...] = ()
    varied: tuple[str, ...] = ()
    spread: tuple[tuple[Numbers, ...], ...] = ()
    constants: Mapping[str, float]
    intervals: Mapping[str, Range] = field(default_factory=dict)
    test: tuple[FittedTest, ...]
    guess: tuple[Guess, ...] = ()
    oven: tuple[Oven, ...] = ()

    def __post_init__(self) -> None:
        sets = [*(each for group in self.spread for each in group), *(guess.other for guess in self.guess)]
        sets += [oven.left_out for oven in self.oven]
        if any(each and len(each) != len(self.varied) for each in sets):
            raise UmatgenError("a set of constants has not one value for each of `varied`.")
        check_keys([*self.varied, *(guess.constant for guess in self.guess)], self.constants, "constant")

    def to_toml(self) -> str:
        return _PREFACE + "\n".join(_section("[evidence]", self)) + "\n"


def _section(heading: str, record: Any) -> Iterator[str]:
    given = {key: value for key, value in vars(record).items() if value not in (None, (), {})}
    tables = {key: given.pop(key) for key in ("constants", "intervals") if key in given}
    lists = {key: given.pop(key) for key in ("test", "guess", "oven") if key in given}
    yield from (heading, *entries(given))
    for key, table in tables.items():
        yield from ("", f"[evidence.{key}]", *entries(table))
    for key, records in lists.items():
        for each in records:
            yield from ("", *_section(f"[[evidence.{key}]]", each))


def _read(kind: Any, name: str, value: Any) -> Any:
    """A parsed value as the annotation `kind` describes it."""
    origin, arguments = typing.get_origin(kind), typing.get_args(kind)
    if type(None) in arguments:
        return _read(arguments[0], name, value)
    if kind is float:
        return number(name, value)
    if origin is tuple and isinstance(value, list) and (... in arguments or len(value) == len(arguments)):
        return tuple(_read(arguments[0], name, item) for item in value)
    if origin is Mapping and isinstance(value, dict):
        return {key: _read(arguments[1], key, item) for key, item in value.items()}
    if is_dataclass(kind) and isinstance(value, dict):
        with located(name):
            return _record(kind, value)
    if type(value) is not kind:
        raise UmatgenError(f"{name} = {value!r:.60} is not of the kind that `fit` writes.")
    return value


def _record(kind: Any, table: dict[str, Any]) -> Any:
    kinds = typing.get_type_hints(kind)
    check_keys(table, kinds)
    for each in fields(kind):
        if each.name not in table and each.default is MISSING and each.default_factory is MISSING:
            raise UmatgenError(f"the key {each.name!r} is missing.")
    return kind(**{key: _read(kinds[key], key, value) for key, value in table.items()})


def read_evidence(value: Any) -> Evidence | None:
    """From the parsed table. An `Evidence` or None stays as it is."""
    if value is None or isinstance(value, Evidence):
        return value
    try:
        evidence: Evidence = _read(Evidence, "evidence", value)
    except UmatgenError as error:
        raise UmatgenError(
            f"{error} A key of the material belongs above the first [[network]]. If [evidence] is damaged, fit again, "
            "or delete it and all below it."
        ) from None
    return evidence
