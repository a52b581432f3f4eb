"""What a host's writer is given, and what it gives back."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from umatgen.codegen.interface.status import MAY_PASS, Status
from umatgen.codegen.printers.kernel import LANES, Kernel
from umatgen.codegen.printers.render import render
from umatgen.errors import UmatgenError, check_keys
from umatgen.hosts import OPTIONS
from umatgen.hosts.common.messages import ON_THE_CARD, TOO_LONG, messages
from umatgen.hosts.common.trial import CubeTrial, trial

FIELD_NOT_GIVEN = -1e30
"""Stands on a card for a field that the user has yet to fill in. The routine stops on it."""


@dataclass(frozen=True, eq=False)
class SourceFile:
    """The materials of one source file, and the hosts' options. An option that is not given takes its default.

    Without `steering`, cards have 0 for the accuracy.
    """

    kernels: tuple[Kernel, ...]
    options: Mapping[str, Any] = field(default_factory=dict)
    steering: bool = True

    # For the templates
    lanes, field_not_given, too_long = LANES, FIELD_NOT_GIVEN, TOO_LONG

    def __post_init__(self) -> None:
        if twin := repeated([kernel.name for kernel in self.kernels]):
            raise UmatgenError(f"two materials are called {twin}, and solvers ignore case. Rename one.")
        check_keys(self.options, OPTIONS, "option")
        for name, value in self.options.items():
            OPTIONS[name].check(value)
        defaults = {name: option.default for name, option in OPTIONS.items()}
        object.__setattr__(self, "options", {**defaults, **self.options})
        check_keys(self.options["fields"] or (), self.field_names, "field")

    def render(self, name: str, /, **values: Any) -> str:
        """Fill a template, and put Fortran into the form that was asked for."""
        text = render(name, contents=self, **values)
        if name.endswith(".f") and self.options["form"] == "fixed":
            return "".join(f"{_in_fixed_form(line)}\n" for line in text.splitlines())
        return text

    def messages(
        self, remedies: Mapping[Status, str], fields: str = ON_THE_CARD, retries: bool = False
    ) -> dict[Status, str]:
        """`fields` says how to give them. A host that `retries` a failed increment does not stop for what may pass."""
        texts = messages([kernel.material for kernel in self.kernels], remedies, fields)
        return {status: text for status, text in texts.items() if not (retries and status in MAY_PASS)}

    @property
    def has_several(self) -> bool:
        return len(self.kernels) > 1

    @property
    def counts(self) -> dict[str, list[int]]:
        """The named constants that give each material's counts. With several materials they are arrays."""
        return {
            "CONSTANT_COUNT": [len(kernel.props) for kernel in self.kernels],
            "STATE_COUNT": [kernel.state_count for kernel in self.kernels],
            "FIELD_COUNT": [len(kernel.material.fields) for kernel in self.kernels],
        }

    def count_names(self, language: str) -> list[str]:
        """The same for the material whose number is in `material_number`, or 0 for the number 0."""
        subscript = "[material_number]" if language == "c" else "(material_number)"
        return [name + subscript * self.has_several for name in self.counts]

    @property
    def has_state(self) -> bool:
        return any(kernel.state_count for kernel in self.kernels)

    @property
    def has_fibres(self) -> bool:
        return any(kernel.material.fibres for kernel in self.kernels)

    @property
    def most_state(self) -> int:
        return max(1, *(kernel.state_count for kernel in self.kernels))

    @property
    def state_size(self) -> str:
        """The named constant for the length of an array that can hold any material's state."""
        return "STATE_COUNT" if self.has_state and not self.has_several else "STATE_SIZE"

    @property
    def most_constants(self) -> int:
        return max(1, *(len(kernel.props) for kernel in self.kernels))

    @property
    def by_name_length(self) -> list[Kernel]:
        """Shortest first, so that the longest name that matches is the last to match."""
        return sorted(self.kernels, key=lambda kernel: len(kernel.name))

    @property
    def field_names(self) -> list[str]:
        return list(dict.fromkeys(name for kernel in self.kernels for name in kernel.material.fields))

    @property
    def most_fields(self) -> int:
        return max(len(kernel.material.fields) for kernel in self.kernels)

    @property
    def temp_fields_size(self) -> int:
        """Wrappers hand the temperature and the fields on as one array."""
        return 1 + self.most_fields

    @property
    def symmetric(self) -> bool:
        return all(kernel.symmetric for kernel in self.kernels)

    @property
    def estimates_error(self) -> bool:
        """Whether any kernel says how much its increment could grow."""
        return any(kernel.is_transient for kernel in self.kernels)

    @property
    def controls_dt(self) -> bool:
        """Whether any card has an accuracy, for which the routine controls the increment."""
        return any(self.accuracy_place(kernel) is not None for kernel in self.kernels)

    @property
    def needs_temperature(self) -> bool:
        return any(kernel.material.needs_temperature for kernel in self.kernels)

    @staticmethod
    def routines_of(kernel: Kernel, wanted: Iterable[str]) -> list[str]:
        """A material that neither dissipates nor feels the temperature has no thermal slopes."""
        has_heat = kernel.material.dissipates or kernel.material.needs_temperature
        return [name for name in wanted if name != "heat" or has_heat]

    def kernels_with(self, routine: str) -> list[Kernel]:
        return [kernel for kernel in self.kernels if self.routines_of(kernel, [routine])]

    @staticmethod
    def accuracy_place(kernel: Kernel) -> int | None:
        """Where among the constants the accuracy is, counted from 0."""
        keys = [(constant.network, constant.name) for constant in kernel.constants]
        return keys.index((0, "accuracy")) if (0, "accuracy") in keys else None

    def values(self, kernel: Kernel) -> list[float]:
        """The constants for a card."""
        values, place = list(kernel.props), self.accuracy_place(kernel)
        if place is not None and not self.steering:
            values[place] = 0.0
        return values

    def values_with_fields(self, kernel: Kernel) -> list[float]:
        """The same and then the fields, for a solver that has no field variables."""
        given = self.options["fields"] or {}
        return [*self.values(kernel), *(float(given.get(name, FIELD_NOT_GIVEN)) for name in kernel.material.fields)]

    @property
    def most_values_with_fields(self) -> int:
        return max(1, *(len(self.values_with_fields(kernel)) for kernel in self.kernels))

    def notes_on_fields(self, host: str) -> tuple[str, ...]:
        """For a solver that has no field variables."""
        lacking = [name for name in self.field_names if name not in (self.options["fields"] or {})]
        if not lacking:
            return ()
        return (f"{host}: the card has no value for {', '.join(lacking)}. Fill it in, or give --field NAME=VALUE.",)

    def block_calls(self, function: str) -> bool:
        """Whether any block routine needs the vector form of exp or log."""
        return any(function in kernel.routine("block").vector_calls for kernel in self.kernels)

    def require_distinct_identifiers(self, host: str) -> None:
        """For hosts in which a material's name becomes part of a symbol."""
        if twin := repeated([identifier(kernel) for kernel in self.kernels]):
            raise UmatgenError(f"two materials would be {twin} in {host}, where - becomes _. Rename one.")

    @cached_property
    def trial(self) -> CubeTrial:
        """The one-element test, which uses the first material."""
        return trial(self.kernels[0].material)

    @property
    def for_test_deck(self) -> SourceFile:
        """That test has fixed increments, which a request for a shorter one would end, and fields of its own."""
        return replace(self, options={**self.options, "fields": self.trial.fields}, steering=False)


@dataclass(frozen=True)
class Output:
    """A host's files by name, the one that holds the routine, and what to tell the user at build time."""

    files: Mapping[str, str]
    source: str
    notes: tuple[str, ...] = ()

    @property
    def routine(self) -> dict[str, str]:
        """That one file, to be compiled."""
        return {self.source: self.files[self.source]}


def _in_fixed_form(line: str) -> str:
    """Comments begin with C, and nothing stands beyond column 72. A compiler's directive stays as it is."""
    if line == "!" or line.startswith("! "):
        return "C" + line[1:]
    return line[:72].rstrip()


def identifier(kernel: Kernel) -> str:
    """The material's name as C and Fortran can spell it."""
    return kernel.name.replace("-", "_")


def repeated(names: list[str]) -> str | None:
    """The first name that occurs twice."""
    return next((name for name in names if names.count(name) > 1), None)
