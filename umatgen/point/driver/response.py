"""What a material point did, as arrays, a table and a figure."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from umatgen.formats import units
from umatgen.formats.deck_units import DeckUnits
from umatgen.formats.tables import aligned
from umatgen.formats.units import labelled
from umatgen.formats.voigt import COLUMNS, COMPONENTS, ROWS
from umatgen.point import output
from umatgen.point.solver.calls import Array
from umatgen.point.solver.modes import MODES


@dataclass(frozen=True, eq=False)
class Response:
    """One row for each recorded instant, starting from the undeformed state.

    `cauchy` and `nominal` are (rows, 6) in the order 11 22 33 12 13 23. Energies are per original volume.
    `steps` counts the increments that were taken. `origin` is the size that is called original: see `simulate`.
    """

    name: str
    test: str
    mode: str
    time: Array
    temperature: Array
    F: Array
    cauchy: Array
    nominal: Array
    energy: Array
    dissipation: Array
    steps: int
    _deck: DeckUnits = field(repr=False)
    _held_from: float | None = field(default=None, repr=False)  # where a logarithmic time axis starts
    _: KW_ONLY
    fields: Mapping[str, Array] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    origin: str = "mesh"
    outputs: Mapping[str, Array] = field(default_factory=dict)
    _notes: tuple[str, ...] = field(default=(), repr=False)
    _drawn: Response | None = field(default=None, repr=False)  # with the instants between the rows
    _dots: bool = field(default=False, repr=False)  # lines between the rows would mislead
    _time_unit: str | None = field(default=None, repr=False)  # for the figure, if the data have their own

    @property
    def _driven(self) -> int:
        return MODES[self.mode].driven[0]

    @property
    def strain(self) -> Array:
        """Nominal strain of the mode's driven component; in shear, the shear strain."""
        return (self.F - np.eye(3))[:, ROWS[self._driven], COLUMNS[self._driven]]

    @property
    def stretch(self) -> Array:
        return self.F[:, 0, 0]

    @property
    def stress(self) -> Array:
        """Nominal stress of the driven component: force per original area."""
        return self.nominal[:, self._driven]

    @property
    def true_stress(self) -> Array:
        return self.cauchy[:, self._driven]

    def _deformation(self) -> tuple[str, Array]:
        return ("shear strain", self.strain) if self.mode == "shear" else ("stretch", self.stretch)

    def columns(self) -> dict[str, Array]:
        """The table that `save` writes."""
        deck = self._deck
        return {
            deck.time_label(): self.time,
            f"temperature ({deck.scale})": self.temperature,
            **dict([self._deformation()]),
            deck.stress_label("nominal stress"): self.stress,
            deck.stress_label("true stress"): self.true_stress,
            "volume ratio": np.linalg.det(self.F),
            deck.stress_label("energy"): self.energy,
            deck.stress_label("dissipation"): self.dissipation,
            **{f"F{name}": self.F[:, ROWS[c], COLUMNS[c]] for c, name in enumerate(COMPONENTS)},
            **{deck.stress_label(f"sigma{name}"): self.cauchy[:, c] for c, name in enumerate(COMPONENTS)},
            **{f"{name} (field)": values for name, values in self.fields.items()},
            **{f"{name} (output)": values for name, values in self.outputs.items()},
        }

    def _title(self) -> str:
        ends = dict.fromkeys(self._deck.celsius(t) for t in (self.temperature.min(), self.temperature.max()))
        return f"{self.name}: {self.mode} {self.test} at {' to '.join(ends)}"

    def _moving(self, start: float) -> Array:
        """The rows of a hold, from a decade before anything has moved by more than a line's width."""
        held = self.time > start
        first = max(int(held.argmax()) - 1, 0)
        moved = np.zeros(len(held), dtype=bool)
        for values in (self.stress, self.strain, *self.outputs.values()):
            moved |= np.abs(values - values[first]) > 2e-3 * np.ptp(values[first:]) + 1e-7 * np.abs(values).max()
        return held & (self.time - start >= (self.time[(held & moved).argmax()] - start) / 10)

    def _curves(self) -> list[tuple[str, Array]]:
        """Stress, deformation, and whichever of the temperature and the fields change."""
        stress, deformation = ("nominal stress", self.stress), self._deformation()
        if self.mode == "volumetric":
            stress, deformation = ("true stress", self.true_stress), ("volume ratio", np.linalg.det(self.F))
        # In single precision a held stress is drawn flat, and not as its rounding.
        curves = [(self._deck.stress_label(stress[0]), stress[1].astype(np.float32)), deformation]
        conditions = [(f"temperature ({self._deck.scale})", self.temperature), *self.fields.items()]
        return curves + [(name, values) for name, values in conditions if np.ptp(values)]

    def figure(self) -> Any:
        """A Matplotlib figure: stress against deformation and, if time passes, each against time."""
        drawn, style = self._drawn or self, "." if self._dots else "-"
        curves = drawn._curves()
        (label, stress), (measure, deformation) = curves[:2]
        against_time = [*((name, {name: values}) for name, values in curves), *output.grouped(drawn.outputs).items()]
        against_time = against_time if self.time[-1] > 0 else []
        figure, axes = output.panels(self._title(), 1 + len(against_time))
        axes[0].plot(deformation, stress, style, markersize=2)
        axes[0].set(xlabel=measure, ylabel=label)
        size, unit = self._deck.readable_unit(self.time[-1])
        if self._time_unit and self._deck.time_unit:
            size, unit = units.convert(1.0, self._time_unit, self._deck.time_unit), self._time_unit
        start = self._held_from or 0.0
        shown = slice(None) if self._held_from is None else self._moving(start)
        time_label = "time held" if start else "time"
        for panel, (name, lines) in zip(axes[1:], against_time, strict=True):
            for line, values in lines.items():
                panel.plot((drawn.time[shown] - start) / size, values[shown], label=line)
            if len(lines) > 1:
                panel.legend(fontsize="small")
            panel.set(xlabel=labelled(time_label, unit), ylabel=name)
            panel.set_xscale("linear" if self._held_from is None else "log")
        for panel in axes:
            output.without_magnified_rounding(panel)
        return figure

    def save(self, directory: str | Path) -> list[Path]:
        """Write `<test>.csv` and `<test>.png`."""
        return output.save(directory, self.test, {"": self.columns()}, self.figure())

    def __str__(self) -> str:
        deck, (measure, deformation) = self._deck, self._deformation()
        rows = [["", "time", measure, *map(deck.stress_label, ("nominal stress", "true stress", "dissipation"))]]
        sizes = {"largest stress": np.abs(self.stress), "largest strain": np.abs(self.strain)}
        marks = {name: int(np.argmax(size >= (1 - 1e-8) * size.max())) for name, size in sizes.items()} | {"end": -1}
        noise = 1e-8 * np.abs(self.cauchy).max()
        for name, row in marks.items():
            values = (self.stress[row], self.true_stress[row], self.dissipation[row])
            shown = [f"{value if abs(value) > noise else 0:.6g}" for value in values]
            rows.append([name, deck.readable_time(self.time[row]), f"{deformation[row]:.6g}", *shown])
        ends = ", ".join(f"{name} = {_shown(values)}" for name, values in self.outputs.items())
        lines = [f"{self._title()}, {self.steps} increments", aligned(rows, gap=3), ends and f"At the end: {ends}"]
        return "\n".join(filter(None, [*lines, *self._notes]))


def _shown(values: Array) -> str:
    return f"{values[-1] if abs(values[-1]) > 1e-8 * np.abs(values).max() else 0:.5g}"
