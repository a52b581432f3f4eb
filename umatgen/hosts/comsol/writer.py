"""Write the external material, its settings and its one-element test."""

from __future__ import annotations

from dataclasses import dataclass

from umatgen.codegen.printers.kernel import Kernel
from umatgen.formats import units
from umatgen.hosts.common.source_files import Output, SourceFile
from umatgen.hosts.mgis.writer import GRADIENT_ORDER

SOURCE = "external_material.c"
EXTRA_STATE = 14  # and one for each field


@dataclass(frozen=True)
class ComsolEntry:
    """What to enter for one material. COMSOL works in pascals, seconds and kelvin, and the routine converts."""

    contents: SourceFile
    kernel: Kernel

    @property
    def pascals(self) -> float:
        return float(units.convert(1.0, self.kernel.material.stress_unit or "Pa", "Pa"))

    @property
    def seconds(self) -> float:
        return float(units.convert(1.0, self.kernel.material.time_unit or "s", "s"))

    @property
    def parameters(self) -> list[float]:
        """The constants, the fields, the two units, and the material's number if the file has several."""
        number = [self.kernel.number] if self.contents.has_several else []
        return [*self.contents.values_with_fields(self.kernel), self.pascals, self.seconds, *number]

    @property
    def states(self) -> int:
        return self.kernel.state_count + EXTRA_STATE + len(self.kernel.material.fields)

    @property
    def notes(self) -> list[str]:
        material = self.kernel.material
        unstated = ["stress_unit, so its moduli are taken to be in Pa"] * (material.stress_unit is None)
        unstated += ["time_unit, so its times are taken to be in s"] * (
            self.kernel.is_transient and not material.time_unit
        )
        return [f"comsol: {material.name} states no {words}." for words in unstated]


def write(contents: SourceFile, language: str) -> Output:
    entries, test = [ComsolEntry(contents, kernel) for kernel in contents.kernels], contents.for_test_deck
    files = {
        SOURCE: contents.render(f"comsol/{SOURCE}", order=GRADIENT_ORDER, extra=EXTRA_STATE),
        "material.txt": contents.render("comsol/material.txt", entries=entries),
        "one-element.txt": test.render(
            "comsol/one-element.txt", entry=ComsolEntry(test, test.kernels[0]), trial=contents.trial
        ),
    }
    return Output(
        files, SOURCE, (*contents.notes_on_fields("comsol"), *(note for each in entries for note in each.notes))
    )
