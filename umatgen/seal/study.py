"""The life of a seal: nominal and at its worst, with the compound's band, the errors, and what it depends on."""

from __future__ import annotations

import math
import operator
from collections.abc import Hashable, Iterator, Mapping
from concurrent.futures import Executor
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from tqdm import tqdm

from umatgen.errors import UmatgenError
from umatgen.fem.mesh.shapes import finer_across
from umatgen.fem.studies.mesh_study import FINENESS, mesh_error
from umatgen.fem.studies.parallel import run_each
from umatgen.life.band import Band, Uncertainty
from umatgen.seal import runs
from umatgen.seal.design import SealDesign
from umatgen.seal.findings import CaseLife, Influence
from umatgen.seal.job import Case
from umatgen.seal.runs import Button, Lifetime

_CRITERIA = (0.5, 2.0)
Label = tuple[Hashable, ...]  # it starts with the run's description
Tasks = dict[Label, tuple[Any, ...]]  # each is a function and its arguments


def finer_meshes(across: int) -> list[int]:
    return [finer_across(across, factor) for factor in FINENESS[1:]]


@dataclass
class Study:
    """The runs so far. One that fails leaves a warning, and loses no other."""

    design: SealDesign
    executor: Executor | None
    bar: tqdm
    results: dict[Label, Any] = field(default_factory=dict)
    failures: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.nominal, self.uncertainty = Case.nominal(self.design), Uncertainty.of(self.design.material)

    def _run(self, tasks: Tasks) -> None:
        self.bar.total += len(tasks)
        for label, value in run_each(operator.call, tasks, self.executor):
            if isinstance(value, UmatgenError):
                self.failures.append(f"A run failed and is left out ({label[0]}): {value}")
            elif isinstance(value, BaseException):
                raise value
            else:
                self.results[label] = value
            self.bar.update()

    def _age(self, *label: Hashable) -> float:
        return self.results[label].age if label in self.results else math.nan

    @property
    def button(self) -> Button | None:
        return self.results.get(("a test button",))

    @property
    def failed_limits(self) -> int:
        return sum((name,) not in self.results for name, _ in self._limits())

    def lives(self) -> tuple[CaseLife, CaseLife, list[Influence]]:
        """The nominal and the worst, and the ranking."""
        life, limits = runs.lifetime(self.nominal), dict(self._limits())
        criteria = {factor: replace(self.nominal, criterion=factor) for factor in _CRITERIA}
        tasks = self._about("nominal", self.nominal, life)
        tasks |= {(name,): (runs.lifetime, case, life) for name, case in limits.items()}
        tasks |= {("another criterion", factor): (runs.lifetime, case, life) for factor, case in criteria.items()}
        tasks["a test button",] = (runs.button, self.design, life)
        self.bar.update()
        self._run(tasks)
        nominal = worst = self._case_life("nominal", "nominal", self.nominal, life)
        if shorter := [name for name in limits if self._age(name) < life.age]:
            name = min(shorter, key=self._age)
            if limits[name].assembly.squeeze > 0:
                self._run(self._about("worst", limits[name], self.results[name,]))
            worst = self._case_life("worst", name, limits[name], self.results[name,])
        return nominal, worst, sorted(self._influences(nominal, limits), key=lambda each: -np.nan_to_num(each.ratio))

    def _limits(self) -> Iterator[tuple[str, Case]]:
        """The gland at its loosest, nominal and tightest, with each of three frictions."""
        gland, friction = self.design.gland, self.design.friction
        sizes = {gland.loosest: "least squeeze", gland.tightest: "most squeeze", gland.nominal: "nominal size"}
        for assembly, size in sizes.items():
            for value in dict.fromkeys((friction.middle, friction.low, friction.high)):
                if (assembly, value) != (self.nominal.assembly, self.nominal.friction):
                    yield f"{size}, friction {value:.3g}", replace(self.nominal, assembly=assembly, friction=value)

    def _about(self, name: str, case: Case, life: Lifetime) -> Tasks:
        """The runs that give one life its errors, its curves and its band. The longest come first."""
        varied: dict[Label, Case] = {}
        for across in reversed(finer_meshes(case.across)):
            varied[f"{name}, on a finer mesh", across] = replace(case, across=across)
        if not self.design.duty.is_steady:
            varied[f"{name}, with more cycles",] = replace(case, cycles=2 * case.cycles, taper=True)
        for row, material in list(enumerate(self.uncertainty.materials))[1:]:
            varied[f"{name}, with other constants", row] = replace(case, material=material)
        return {label: (runs.lifetime, each, life) for label, each in varied.items()} | {
            (f"{name}, leak temperatures",): (runs.leak_temperatures, case, life.age),
            (f"{name}, the whole job",): (runs.whole_job, case, life),
        }

    def _case_life(self, name: str, description: str, case: Case, life: Lifetime) -> CaseLife:
        if case.assembly.squeeze <= 0:  # whatever its compound and its mesh
            return CaseLife(description, case, Band(0.0), life.pressure, 0.0, 0.0, {}, None)
        others = [self._age(f"{name}, with other constants", row) for row in range(1, len(self.uncertainty.sets))]
        finer = [self._age(f"{name}, on a finer mesh", across) for across in finer_meshes(case.across)]
        cycle_error = 0.0
        if not self.design.duty.is_steady:
            # The error is of first order at worst, and the order of events within a period is not kept.
            refined = self._age(f"{name}, with more cycles")
            cycle_error = (0.0 if refined == life.age else 2 * abs(refined - life.age)) + self.design.duty.period
        return CaseLife(
            description,
            case,
            life=self.uncertainty.band([life.age, *others]),
            pressure=life.pressure,
            mesh_error=math.nan if np.isnan(finer).any() else mesh_error([life.age, *finer]),
            cycle_error=cycle_error,
            leak_temperatures=self.results.get((f"{name}, leak temperatures",), {}),
            _job=self.results.get((f"{name}, the whole job",)),
        )

    def _influences(self, nominal: CaseLife, limits: Mapping[str, Case]) -> Iterator[Influence]:
        life, friction = nominal.life, self.design.friction

        def of(name: str, change: str, ages: list[float]) -> Influence:
            ages = [life.estimate, *ages]
            return Influence(name, change, float(np.min(ages)), float(np.max(ages)))

        if life.lower is not None or life.upper is not None:
            yield of("data", "the compound's 95 % band", [life.lower or 0.0, life.upper or math.inf])
        if sizes := [self._age(name) for name, case in limits.items() if case.friction == self.nominal.friction]:
            yield of("tolerances", "least to most squeeze", sizes)
        if frictions := [self._age(name) for name, case in limits.items() if case.assembly == self.nominal.assembly]:
            yield of("friction", f"{friction.low:g} to {friction.high:g}", frictions)
        criteria = [self._age("another criterion", factor) for factor in _CRITERIA]
        yield of("criterion", "half to twice the margin and width", criteria)
        errors = {"mesh": nominal.mesh_error, "jumped cycles": nominal.cycle_error}
        for name, error in errors.items():
            if error:
                yield of(
                    name,
                    "its estimated error",
                    [life.estimate - error if error < life.estimate else 0, life.estimate + error],
                )
