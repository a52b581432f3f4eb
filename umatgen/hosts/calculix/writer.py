"""Write the routine for CalculiX, its card and its test deck."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from umatgen.codegen.interface.status import Status
from umatgen.codegen.printers.kernel import Kernel
from umatgen.errors import UmatgenError
from umatgen.hosts.calculix import LIBRARY, SOURCE
from umatgen.hosts.common.keys import checksum
from umatgen.hosts.common.source_files import Output, SourceFile, identifier

MOST_CONSTANTS = 21
"""CalculiX 2.20 writes any further constant past the end of an array, before the routine can object."""
EXTRA_STATE = 9  # energy, dissipation, and the temperature and strain at the last increment
REMEDIES = {
    Status.TEMPERATURE: "Give the part *INITIAL CONDITIONS, TYPE=TEMPERATURE, on the scale that the card states",
    Status.NO_TEMPERATURE: "Add *INITIAL CONDITIONS, TYPE=TEMPERATURE, and *TEMPERATURE in the first step",
}


@dataclass(frozen=True)
class CalculixEntry:
    """One material's routine and card."""

    kernel: Kernel
    contents: SourceFile

    @property
    def symbol(self) -> str:
        return identifier(self.kernel)

    @property
    def name(self) -> str:
        return f"@{LIBRARY}_{self.symbol}"

    @property
    def values(self) -> list[float]:
        return self.contents.values_with_fields(self.kernel)

    @cached_property
    def on_card(self) -> list[int]:
        """The places of the values that the card has room for.

        Fields and the constants of the whole material, which come last, are kept before those of the networks.
        """
        count = len(self.values)
        if count <= MOST_CONSTANTS:
            return list(range(count))
        of_networks = sum(constant.network > 0 for constant in self.kernel.constants)
        room = MOST_CONSTANTS - 1 - (count - of_networks)
        if room < 0:
            raise UmatgenError(f"{self.kernel.name} has too many fields for a card of CalculiX. Leave that host out.")
        return [*range(room), *range(of_networks, count)]

    @property
    def runs(self) -> list[tuple[int, int, int]]:
        """Each run of those: its first and last place among the values, and its first on the card, counted from 1."""
        runs: list[tuple[int, int, int]] = []
        for position, place in enumerate(self.on_card, 1):
            if runs and runs[-1][1] == place:
                runs[-1] = (runs[-1][0], place + 1, runs[-1][2])
            else:
                runs.append((place + 1, place + 1, position))
        return runs

    @property
    def compiled_in(self) -> dict[int, float]:
        """The other values, by place."""
        return {place: value for place, value in enumerate(self.values) if place not in self.on_card}

    @property
    def card(self) -> list[float]:
        """A checksum ties the card to the constants that are in the source. A card cannot be empty."""
        editable = [self.values[place] for place in self.on_card]
        if self.compiled_in or not editable:
            return [*editable, checksum(list(self.compiled_in.values()))]
        return editable

    @property
    def states(self) -> int:
        return self.kernel.state_count + EXTRA_STATE


def _note(entry: CalculixEntry) -> str:
    first, last = min(entry.compiled_in) + 1, max(entry.compiled_in) + 1
    return (
        f"calculix: {entry.kernel.name} has {len(entry.values)} constants, and CalculiX 2.20 takes {MOST_CONSTANTS}. "
        f"Numbers {first} to {last} are in {SOURCE}: to change them, build again."
    )


def entries_of(contents: SourceFile) -> list[CalculixEntry]:
    return [CalculixEntry(kernel, contents) for kernel in contents.kernels]


def write(contents: SourceFile, language: str) -> Output:
    contents.require_distinct_identifiers("CalculiX")
    entries, test = entries_of(contents), contents.for_test_deck
    messages = contents.messages(REMEDIES, retries=True)
    files = {
        SOURCE: contents.render(f"calculix/{SOURCE}", entries=entries, messages=messages),
        "material.inp": contents.render("calculix/material.inp", entries=entries),
        "one-element.inp": test.render("calculix/one-element.inp", entries=entries_of(test), trial=contents.trial),
    }
    notes = [_note(entry) for entry in entries if entry.compiled_in]
    notes += [
        f"calculix: {kernel.name} relaxes in *STATIC there, although it has relax_in_static = false: the routine is "
        "not told the kind of step. Keep a preload step short."
        for kernel in contents.kernels
        if kernel.is_transient and not kernel.material.relax_in_static
    ]
    return Output(files, SOURCE, (*notes, *contents.notes_on_fields("calculix")))
