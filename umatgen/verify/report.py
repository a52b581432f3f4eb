"""The outcome of the checks, and its table."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from umatgen.formats.tables import aligned
from umatgen.hosts.common.caller import ROUNDING_ALLOWANCE
from umatgen.verify.checks import LIMITS

_HEADS = {"shear tangent": "tangent: shear", "bulk tangent": "bulk", "thermal slopes": "thermal"}


@dataclass(frozen=True)
class CheckRow:
    """One way into one routine: its errors, or why it gave none."""

    label: str
    errors: Mapping[str, float] = field(default_factory=dict)
    rounding: float = 0.0
    fault: str = ""

    @property
    def failures(self) -> list[str]:
        failures = [self.fault] if self.fault else []
        for name, error in self.errors.items():
            limit = max(LIMITS[name], ROUNDING_ALLOWANCE * self.rounding)
            if not error <= limit:
                failures.append(f"{name} is off by {error:.1e}, and the limit is {limit:.0e}")
        return failures


@dataclass(frozen=True)
class Verification:
    """`unchecked` says what was not run, and why."""

    rows: tuple[CheckRow, ...] = ()
    unchecked: tuple[str, ...] = ()

    @property
    def failures(self) -> list[str]:
        return [f"{row.label}: {failure}" for row in self.rows for failure in row.failures]

    def _table(self) -> str:
        table = [["Relative error", *(_HEADS.get(name, name) for name in LIMITS), ""]]
        for row in self.rows:
            cells = [f"{row.errors[name]:.0e}" if name in row.errors else "-" for name in LIMITS]
            table.append([row.label, *cells, "FAILED" if row.failures else "ok"])
        remark = "wider in single precision" if any(row.rounding for row in self.rows) else ""
        table.append(["limit", *(f"{limit:.0e}" for limit in LIMITS.values()), remark])
        return aligned(table, right=range(1, len(LIMITS) + 1))

    def __str__(self) -> str:
        table = [self._table()] if self.rows else []
        return "\n".join([*table, *self.unchecked])
