"""The result of `life`, and the files that it writes."""

from __future__ import annotations

import json
import math
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import numpy as np

from umatgen.fit.result import protect
from umatgen.formats.files import write_files
from umatgen.formats.tables import aligned, csv_text
from umatgen.life.answer import PredictedLife, answer, assumptions, other_answers
from umatgen.life.extrapolation import OvenChecks
from umatgen.life.report import report
from umatgen.version import __version__

OUTPUTS = ("report.html", "summary.json", "life.csv")


def _finite(value: float | None) -> float | None:
    return value if value is not None and math.isfinite(value) else None


def _extrapolation(checks: OvenChecks) -> dict[str, Any]:
    table: dict[str, Any] = {"activation_energy": None, "curved": None, "shift_factors": []}
    if line := checks.line:
        ends = {"estimate": 0, "lower": -line.half_width, "upper": line.half_width}
        table["activation_energy"] = {key: _finite(line.energy + offset) for key, offset in ends.items()}
        table["curved"], shifts = line.is_curved, zip(line.superposed.ovens, line.superposed.shifts, strict=True)
        table["shift_factors"] = [{"temperature": oven.temperature, "factor": math.exp(x)} for oven, x in shifts]
    table["left_out"] = [
        {"temperature": e.oven.temperature, "rms": e.rms(e.oven.predicted), "pace": e.pace, "missed": e.is_missed}
        for e in checks.predictions
    ]
    return table


@dataclass(frozen=True, eq=False, kw_only=True)
class Life(PredictedLife):
    """What `life` returns."""

    def __str__(self) -> str:
        others = [[f"  {name}:", value] for name, value in other_answers(self)]
        return "\n".join(filter(None, [answer(self), aligned(others)]))

    def summary(self) -> dict[str, Any]:
        """What summary.json holds."""
        return {
            "material": self.material.name,
            "answer": answer(self),
            "time_unit": self.material.time_unit,
            "life": self.life.table(),
            "nine_in_ten": self.nine_in_ten.table() if self.nine_in_ten else None,
            "from_data": _finite(self.from_data),
            "lower_energy": _finite(self.lower_energy),
            "criterion": asdict(self._criterion),
            "extrapolation": _extrapolation(self._questioning),
            "assumptions": assumptions(self),
            "warnings": self.warnings,
            "inputs": {str(path): digest for path, digest in self._inputs.items()},
            "version": __version__,
        }

    def _table(self) -> str:
        heads = [self._deck.time_label(), self._criterion.quantity, "lower", "upper"]
        edges = [np.full(len(self.time), np.nan) if edge is None else edge for edge in (self.lower, self.upper)]
        return csv_text([heads, *zip(self.time, self.values, *edges, strict=True)], digits=6)

    def write(self, directory: str | Path) -> None:
        """Write report.html, summary.json and life.csv."""
        protect(list(self._inputs), directory, OUTPUTS)
        contents = (report(self), json.dumps(self.summary(), indent=2, allow_nan=False) + "\n", self._table())
        write_files(directory, dict(zip(OUTPUTS, contents, strict=True)))
