"""A test and its table, on their way to datasets."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import SupportsInt

import numpy as np
import sympy as sp

from umatgen.errors import UmatgenError, located
from umatgen.fit.study import Experiment
from umatgen.formats.deck_units import DeckUnits
from umatgen.labdata.table import Table
from umatgen.material.formulas import symbols
from umatgen.material.material import Material
from umatgen.point.loading.arguments import field_values

_UNNEEDED_FIELD = 1e-60  # as good as zero, but safe to divide by
_NOTABLE_SPAN = 5.0  # kelvin


@dataclass(frozen=True)
class Source:
    """`notes` and `warnings` collect what the user is told."""

    test: Experiment
    table: Table
    material: Material
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def deck(self) -> DeckUnits:
        return DeckUnits.of(self.material)

    @property
    def is_transient(self) -> bool:
        return self.material.depends_on_time

    def refusal(self, message: str, row: SupportsInt | None = None) -> UmatgenError:
        return UmatgenError(f"{self.table.path if row is None else self.table.place(int(row))}: {message}")

    def warn(self, message: str) -> None:
        self.warnings.append(f"{self.test.title}: {message}")

    def stresses(self, quantity: str) -> np.ndarray:
        self._note_conversion(quantity, self.material.stress_unit)
        return self.table.values(quantity, self.material.stress_unit)

    def times(self) -> np.ndarray:
        self._note_conversion("time", self.material.time_unit)
        return self.table.values("time", self.material.time_unit)

    def note_rows(self, curves: int, rows: int, kept: int) -> None:
        thinned = f", thinned to {kept}" if kept < rows else ""
        self.notes.append(f"{curves} curve(s), {rows} rows{thinned}")

    def _note_conversion(self, quantity: str, unit: str | None) -> None:
        if unit and self.table.unit(quantity) not in (None, unit):
            self.notes.append(f"{quantity} converted from {self.table.unit(quantity)} to the material's {unit}")

    def _depends_on(self, symbol: sp.Symbol, timed: bool) -> bool:
        material = self.material
        formulas = [network.scale for network in material.networks if network.scale is not None]
        # Thermal expansion is so slight that a test at one temperature need not state it.
        formulas += [formula for key, (formula, _) in material.free_factors.items() if key != "expansion"]
        if not timed:  # the variables stay as they start
            return any(formula.has(symbol) for formula in formulas)
        formulas += [rate for network in material.networks for branch in network.kinetics for rate in branch.formulas]
        return symbol in material.needs(formulas)

    def temperatures(self, *, timed: bool = True) -> np.ndarray:
        """One a row, on the deck's scale. They are asked for only where they matter."""
        is_given = "temperature" in self.table or self.test.temperature is not None
        expands = self.material.expands and (is_given or self.test.is_ageing)
        if not (expands or self._depends_on(symbols.T, timed)):
            self._warn_of_unused_temperatures(timed)
            return np.full(len(self.table), self.deck.temperature(None))
        if not is_given:
            raise self.refusal("the material depends on temperature. Give it, as in --temperature '23 degC'.")
        if "temperature" not in self.table:
            with located(self.table.path):
                return np.full(len(self.table), self.deck.temperature(self.test.temperature))
        if self.test.temperature is not None:
            self.notes.append("the column of temperature is used, and not the temperature given")
        values = self.table.temperatures(self.deck)
        if self.table.is_bare("temperature"):
            if values.min() < -200:
                raise self.refusal("the temperature has no unit, and is unlikely. Give --units temperature=degC.")
            self.warnings.append(
                f"{self.table.path} states no unit of temperature: it is taken to be {self.deck.scale}."
            )
        return values

    def _warn_of_unused_temperatures(self, timed: bool) -> None:
        span = np.ptp(self.table.values("temperature")) if "temperature" in self.table else 0.0
        if span > _NOTABLE_SPAN:
            remedy = 'a network `scale`, such as "T/T0"'
            if timed:
                remedy = f'each `rate` a law, such as {{ law = "arrhenius", ... }}, or {remedy}'
            self.warn(
                f"the temperature spans {span:.3g} degrees, and changes nothing in the material's answer to this test. "
                f"Give {remedy}; or choose rows with `where`."
            )

    def fields(self, *, timed: bool = True) -> np.ndarray:
        """(rows, fields), from columns or from the test. They are asked for only where they matter."""
        with located(self.test.title):
            given = field_values(self.test.fields, self.material.fields)
        values = np.full((len(self.table), len(self.material.fields)), _UNNEEDED_FIELD)
        for position, name in enumerate(self.material.fields):
            if name in self.table.fields:
                values[:, position] = self.table.fields[name].values
                if name in given:
                    self.notes.append(f"the column of {name} is used, and not the value given")
            elif name in given:
                values[:, position] = given[name]
            elif self._depends_on(symbols.Field(name), timed):
                raise self.refusal(
                    f"the material depends on the field {name}, and no column has that header. Give its value, as in "
                    f"--field {name}=0, or its column, as in --columns '{name}=3'."
                )
        return values
