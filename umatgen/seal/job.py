"""One case of a seal as a job for the element driver: its section, its rigid surfaces and its history."""

from __future__ import annotations

import dataclasses
import json
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

import umatgen.fem as fem
from umatgen.codegen.printers.render import render
from umatgen.errors import UmatgenError
from umatgen.formats.deck_units import Quantity
from umatgen.formats.files import read_text, write_files
from umatgen.life.duty import Duty
from umatgen.material.material import Material
from umatgen.seal.cycles import cycle_lengths, symmetric_cycle
from umatgen.seal.design import COLDER, SealDesign
from umatgen.seal.gland import Assembly

FLUID = "fluid"
CYCLES = 4
JOB_FILES = ("job.toml", "job-compound.toml")
_CLEAR = 1.05  # radii from the ring's centre to a side wall at first: friction on three walls at once is indeterminate
_DEGREES = 30.0  # the most kelvin in an increment of cooling


@dataclass(frozen=True, eq=False)
class Stage:
    """A step of the job. Each row is a duration, and the temperature, pressure and fields that are reached in it."""

    name: str
    increments: int
    rows: np.ndarray


@dataclass(frozen=True, eq=False)
class Case:
    """The seal with one value for all that its file leaves open. `criterion` multiplies its margin and width."""

    design: SealDesign
    assembly: Assembly
    friction: float
    material: Material
    across: int
    criterion: float = 1.0
    cycles: int = CYCLES
    taper: bool = False

    @classmethod
    def nominal(cls, design: SealDesign) -> Case:
        return cls(design, design.gland.nominal, design.friction.middle, design.material, design.across)

    @cached_property
    def _cycle(self) -> Duty:
        return symmetric_cycle(self.design.duty, self.material.absolute_zero)

    def _ramp(self, name: str, increments: int, duration: float, temperature: float, pressure: float) -> Stage:
        return Stage(name, increments, np.array([[duration, temperature, pressure, *self._cycle.fields[0]]]))

    def installation(self) -> list[Stage]:
        design, minute = self.design, self.design.time("1 min")
        return [
            self._ramp("assembled", 5, minute, design.assembly_temperature, 0),
            self._ramp("heated", 2, 59 * minute, design.hottest, 0),
            self._ramp("pressurised", 5, 60 * minute, design.hottest, design.pressure),
        ]

    def lengths(self, start: float, end: float) -> list[float]:
        return cycle_lengths(self.design.duty, start, end, self.cycles, taper=self.taper)

    def service(self, lengths: Sequence[float]) -> Stage:
        """Cycles of these lengths, or a hold."""
        cycle, pressure = self._cycle, np.full(len(self._cycle.time) - 1, self.design.pressure)
        rows = np.column_stack([pressure * 0, cycle.temperature[1:], pressure, cycle.fields[1:]])
        rows = np.tile(rows, (len(lengths), 1))
        rows[:, 0] = np.outer(lengths, np.diff(cycle.time)).ravel()
        return Stage("aged", 1, rows)

    def cold_start(self, pressure: float) -> list[Stage]:
        """From the hottest moment of service. The last stage goes on below the coldest start."""
        design, span = self.design, self.design.hottest - self.design.coldest_start
        colder = design.lowest_temperature
        stages = [
            self._ramp("vented", 3, design.time("1 min"), design.hottest, pressure),
            self._ramp("cooled", math.ceil(span / _DEGREES) or 1, design.cooling_time, design.coldest_start, pressure),
            self._ramp("colder", 2, design.cooling_time * COLDER / max(span, COLDER), colder, pressure),
        ]
        return stages if pressure < design.pressure else stages[1:]

    def job(self, age: float, pressure: float) -> fem.Model:
        """Assembled, aged for so long, and cooled at this pressure."""
        service = [self.service(self.lengths(0, age))] if age else []
        return self.model([*self.installation(), *service, *self.cold_start(pressure)])

    def model(self, stages: Sequence[Stage]) -> fem.Model:
        rows = np.vstack([stage.rows for stage in stages])
        times, ends = np.cumsum(rows[:, 0]).tolist(), np.cumsum([len(stage.rows) for stage in stages]) - 1
        temperature, pressure, *fields = (list(zip(times, column, strict=True)) for column in rows.T[1:].tolist())
        section = _Section(self.assembly, self.design.gland.pressure_from)
        fluid = fem.Pressure(
            name=FLUID,
            value=self.design.pressure,
            amplitude=[(time, value / self.design.pressure) for time, value in pressure],
            source=section.opening(0),
            drain=section.opening(self.assembly.width),
            least_margin=self.criterion * self.design.least_margin,
            least_margin_share=self.criterion * self.design.least_margin_share,
            sealing_width=self.criterion * self.design.sealing_width,
        )
        return fem.Model(
            fem.circle(section.centre, self.assembly.section / 2, across=self.across),
            [fem.Solid(self.design.in_housing(self.material))],
            [*section.surfaces(self.design.gland.edge_radius, self.friction), fluid],
            [fem.Step(times[end], increments=s.increments, name=s.name) for s, end in zip(stages, ends, strict=True)],
            temperature=temperature,
            temperature_unit=self.design.units.scale,
            fields=dict(zip(self.material.fields, fields, strict=True)),
            geometry="axisymmetric",
            length_unit="mm",
        )

    def job_files(self, age: float, pressure: float) -> dict[str, str]:
        """`job` as files for `umatgen run`."""
        model: Any = self.job(age, pressure)
        centre = _Section(self.assembly, self.design.gland.pressure_from).centre
        text = render(
            "seal-job.toml",
            case=self,
            model=model,
            age=self.design.units.readable_time(age),
            centre=_toml(centre),
            conditions=[(type(each).__name__.lower(), _entries(each)) for each in model.conditions],
        )
        return dict(zip(JOB_FILES, (text, model.solids[0].material.to_toml()), strict=True))


def write_job(design: SealDesign, directory: str | Path, *, age: Quantity) -> None:
    """Write the nominal seal's job for `umatgen run`: aged for `age`, and then cooled at full pressure."""
    files = Case.nominal(design).job_files(design.units.duration("age", age), design.pressure)
    for name, text in files.items():
        if (path := Path(directory) / name).exists() and read_text(path) != text:
            raise UmatgenError(f"{path}: exists, and may hold your changes. Move it, or choose another folder.")
    write_files(directory, files)


def _toml(value: Any) -> str:
    return json.dumps(value if isinstance(value, str) else (np.round(value, 12) + 0.0).tolist())


def _entries(condition: Any) -> dict[str, str]:
    given = {field.name: getattr(condition, field.name) for field in dataclasses.fields(condition)}
    entries = {key: _toml(value) for key, value in {"name": "", **given}.items() if value is not None}
    # Its times must stay those of the steps, or a sliver of a segment lies between each pair.
    return entries | ({"amplitude": json.dumps(condition.amplitude)} if condition.amplitude else {})


@dataclass(frozen=True)
class _Section:
    """The gland in the x-y plane, with x the radius. Its own axes run downstream, and up from the groove's floor."""

    assembly: Assembly
    pressure_from: str

    @cached_property
    def _frame(self) -> np.ndarray:
        """The upstream corner of the floor, and the two directions."""
        inner, outer, offset = self.assembly.inner, self.assembly.outer, self.assembly.offset
        if self.assembly.kind == "piston":
            return np.array([(inner, 0), (0, 1), (1, 0)])
        if self.assembly.kind == "rod":
            return np.array([(outer + offset, 0), (0, 1), (-1, 0)])
        return np.array(
            [(inner, 0), (1, 0), (0, 1)] if self.pressure_from == "inside" else [(outer, 0), (-1, 0), (0, 1)]
        )

    def _point(self, along: float, up: float) -> np.ndarray:
        return np.array([1, along, up]) @ self._frame

    def opening(self, along: float) -> list[float]:
        """The gap between the groove's edge and the surface that closes it."""
        return self._point(along, self.assembly.height).tolist()

    @cached_property
    def centre(self) -> np.ndarray:
        """Of the free ring. In a radial gland it starts where the squeeze brings it just up to the downstream wall."""
        ring = self.assembly
        radius = (ring.inside_diameter + ring.section) / 2
        if ring.kind == "face":
            return np.array([radius, ring.section / 2])
        half_width = ring.section / 2 / math.sqrt(min(ring.height / ring.section, 1))
        return np.array([radius, max(ring.width - half_width, ring.width / 2)])

    def surfaces(self, edge_radius: float, friction: float) -> list[fem.Profile | fem.Plane]:
        """Both start where they just touch the free ring, and move to their places in the first step."""
        ring, (corner, downstream, upward) = self.assembly, self._frame
        radius, width, depth = ring.section / 2, ring.width, ring.height - ring.clearance - ring.offset
        along, up = self._frame[1:] @ (self.centre - corner)
        clear = min(_CLEAR * radius, width / 2)
        shift = (along - np.clip(along, clear, width - clear)) * downstream + (up - radius) * upward
        corners = [(-radius, depth), (0, depth), (0, 0), (width, 0), (width, depth), (width + radius, depth)]
        groove = fem.Profile(
            name="groove",
            points=[(self._point(*each) + shift).tolist() for each in corners],
            fillets=[edge_radius, ring.groove_radius, ring.groove_radius, edge_radius],
            motion=(-shift).tolist(),
            friction=friction,
        )
        mate = fem.Plane(
            name={"face": "cover", "piston": "bore", "rod": "rod"}[ring.kind],
            point=self._point(0, up + radius).tolist(),
            normal=(-upward).tolist(),
            motion=((ring.height - up - radius) * upward).tolist(),
            friction=friction,
        )
        return [groove, mate]
