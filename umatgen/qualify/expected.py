"""The stress that an element should show, by the direct integral, and what it shows under each known misreading."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np

from umatgen.hosts.common.caller import PLANE_STRESS, SOLID, Increment
from umatgen.hosts.common.qualification.jobs import AXES, ORIENTED, PLANE_STRESS_OPTION, Case, Job, Solver
from umatgen.hosts.common.qualification.shapes import AXISYMMETRIC
from umatgen.hosts.common.tensors import polar
from umatgen.material.material import Material
from umatgen.qualify.history import INCREMENTS, PERTURBATION, DeckHistory
from umatgen.reference import Array, Reference
from umatgen.verify.path import in_plane_stress

REPORT = "No option mends it: please report it, with the solver's release."


def _as_given(F: Array, spin: Array) -> Array:
    return F


def _as_returned(stress: Array, F: Array) -> Array:
    return stress


@dataclass(frozen=True)
class Convention:
    """How solver and routine understand each other. The defaults are the convention that the routine was written to.

    `gradient` gives the F that the routine in effect sees, from the true one and the integrated spin. `stress` gives
    what the solver makes of the result. `thinning` is the power of the area that the solver takes for the thickness,
    if it does not use the material's.
    """

    finding: str = ""
    gradient: Callable[[Array, Array], Array] = _as_given
    stress: Callable[[Array, Array], Array] = _as_returned
    time_passes: bool = True
    temperature_changes: bool = True
    fields_change: bool = True
    thickness_is_free: bool = True
    thinning: float | None = None
    has_axes: bool = False  # the fibres lie in those of an oriented element


@dataclass(frozen=True)
class _Path:
    """All that the material's history depends on, so that elements which have it in common share the work."""

    state: str
    expands: bool  # by the solver's own expansion
    explicit: bool
    frozen_while_moving: bool  # the first two steps are static, and the material does not relax in those


def _refinement(material: Material, is_moving: bool) -> int:
    """An explicit job has thousands of increments, so the direct integral takes more where their length matters."""
    if material.is_activated:
        return 8
    return 3 if is_moving else 1


def _increments(history: DeckHistory, loading: _Path, reading: Convention) -> Iterator[tuple[int, Increment]]:
    """Each with the number of its step."""
    gradients = np.array(history.gradients(loading.state, still=loading.expands))
    temperatures, fields = np.array(history.temperatures), np.array(history.fields)
    if not reading.temperature_changes:
        temperatures[:] = temperatures[0]
    if not reading.fields_change:
        fields[:] = fields[0]
    for step, count in enumerate(INCREMENTS, 1):
        is_moving = step <= 2
        if loading.explicit:
            count *= _refinement(history.material, is_moving)
        ages = reading.time_passes and not (loading.frozen_while_moving and is_moving)
        dt = history.durations[step - 1] / count if ages else 0.0
        F, T, f = (np.linspace(each[step - 1], each[step], count + 1) for each in (gradients, temperatures, fields))
        for n in range(count):
            yield step, Increment(F[n], F[n + 1], dt, T[n], T[n + 1], 0.0, tuple(f[n]), tuple(f[n + 1]))


@lru_cache(maxsize=64)
def _points(history: DeckHistory, loading: _Path, reading: Convention) -> dict[int, Reference]:
    start = history.temperatures[0]
    point, spin, points = history.start(start), np.eye(3), {}
    for step, increment in _increments(history, loading, reading):
        motion = 2 * (increment.F1 - increment.F0) @ np.linalg.inv(increment.F1 + increment.F0)
        half_turn = (motion - motion.T) / 4
        spin = np.linalg.solve(np.eye(3) - half_turn, np.eye(3) + half_turn) @ spin  # Hughes and Winget's rule
        F = reading.gradient(increment.F1, spin)
        if reading.has_axes:
            F = F @ np.transpose(AXES)
        if loading.expands:
            F = F / (1 + history.alpha * (increment.T1 - start))
        if loading.state == PLANE_STRESS and reading.thickness_is_free:
            point = in_plane_stress(point, increment, F)
        else:
            point = point.after(F, increment.dt, increment.T1, increment.fields1)
        points[step] = point
    return points


def _shears_exchanged(stress: Array, axes: Array) -> Array:
    local = axes.T @ stress @ axes
    local[[0, 1, 2, 2], [2, 2, 0, 1]] = local[[1, 0, 2, 2], [2, 2, 1, 0]]
    return np.asarray(axes @ local @ axes.T)


@dataclass(frozen=True)
class Expectation:
    """Of one element. `built` are the options that the routine was built with."""

    history: DeckHistory
    solver: Solver
    job: Job
    case: Case
    built: frozenset[str]

    @property
    def gradients(self) -> list[Array]:
        return self.history.gradients(self.case.shape.state, still=self.case.trial == "expansion")

    @property
    def convention(self) -> Convention:
        by_section = self.solver.thins_by_section and self.case.section in ("shell", "membrane")
        poisson = self.history.poisson
        return Convention(
            fields_change=self.solver.has_fields,
            thinning=-poisson / (1 - poisson) if by_section else None,
            has_axes=self.case.is_oriented and bool(self.history.material.fibres),
        )

    def points(self, reading: Convention) -> dict[int, Reference]:
        """The material at the end of each step."""
        frozen = self.solver.has_static_steps and not self.history.material.relax_in_static
        loading = _Path(self.case.shape.state, self.case.trial == "expansion", self.job.explicit, frozen)
        return _points(self.history, loading, replace(reading, finding="", stress=_as_returned, thinning=None))

    def kirchhoff(self, reading: Convention) -> dict[int, Array]:
        """What the forces show at the end of each step: the Cauchy stress times the solver's volume ratio."""
        shown, observed = {}, self.case.shape.observed
        if self.case.shape.state == AXISYMMETRIC and not self.solver.shows_hoop_stress:
            observed[2, 2] = 0
        for step, point in self.points(reading).items():
            F = self.gradients[step]
            volume = np.linalg.det(F)
            if self.case.shape.state == PLANE_STRESS:
                volume *= point.F[2, 2] if reading.thinning is None else volume**reading.thinning
            shown[step] = volume * reading.stress(point.stress, F) * observed
        return shown

    def perturbed(self) -> list[Array]:
        """What the forces of the perturbation step show, with the stiffness that the base stress gives and without."""
        point, F = self.points(self.convention)[len(INCREMENTS)], self.gradients[-1]

        def kirchhoff(sign: int) -> Array:
            strain = sign * PERTURBATION
            moved = (np.eye(3) + strain + strain @ strain / 2 + strain @ strain @ strain / 6) @ F
            return np.asarray(np.linalg.det(moved) * point.after(moved, 0.0).stress)

        change = (kirchhoff(1) - kirchhoff(-1)) / 2
        return [change - kirchhoff(0) @ PERTURBATION, change]

    def misreadings(self) -> Iterator[Convention]:
        """Those that belong to this kind of element come first."""
        for changes in (*self._of_orientations(), *self._of_plane_stress(), *self._of_any_element()):
            yield replace(self.convention, **changes)

    def _of_orientations(self) -> Iterator[dict[str, Any]]:
        if self.convention.has_axes:
            yield {"finding": f"The fibres stay in the global axes, not the element's. {REPORT}", "has_axes": False}
        if ORIENTED not in self.case.needs:
            return
        by_spin = (
            "The local axes turn by the integrated spin, and not by the polar rotation that --orientation assumes. "
            f"Give transient materials and fibres no *ORIENTATION. {REPORT}"
        )
        if ORIENTED in self.built:
            yield {"finding": by_spin, "gradient": lambda F, spin: F @ polar(F)[0].T @ spin}
        else:
            finding = "An oriented solid is given its deformation gradient in turning axes. Build with --orientation."
            yield {"finding": finding, "gradient": lambda F, spin: F @ polar(F)[0]}
            yield {"finding": by_spin, "gradient": lambda F, spin: F @ spin}

    def _of_plane_stress(self) -> Iterator[dict[str, Any]]:
        if self.case.shape.state != PLANE_STRESS:
            return
        if PLANE_STRESS_OPTION in self.case.needs and PLANE_STRESS_OPTION not in self.built:
            finding = "The routine takes plane stress for plane strain. Build with --plane-stress."
            yield {"finding": finding, "thickness_is_free": False}
        remedy = "The stress is right, but not the forces. Use a membrane or a shell with the right Poisson's ratio."
        if self.case.section != "solid":
            remedy = "The stress is right, but not the forces. Use solid elements where the thickness changes much."
        yield {"finding": f"The solver keeps the thickness as it was. {remedy}", "thinning": 0.0}
        yield {"finding": f"The solver thins the element as if its volume were constant. {remedy}", "thinning": -1.0}

    def _of_any_element(self) -> Iterator[dict[str, Any]]:
        yield {
            "finding": f"The solver turns the stress once more by the material's rotation. {REPORT}",
            "stress": lambda stress, F: polar(F)[0] @ stress @ polar(F)[0].T,
        }
        yield {
            "finding": f"The stress stays in axes that turn with the material: the solver does not turn it. {REPORT}",
            "stress": lambda stress, F: polar(F)[0].T @ stress @ polar(F)[0],
        }
        yield {"finding": f"The deformation gradient arrives transposed. {REPORT}", "gradient": lambda F, spin: F.T}
        if self.case.shape.state == SOLID:
            turning = self.solver.turning_axes
            yield {
                "finding": f"The shears 13 and 23 are exchanged. {REPORT}",
                "stress": lambda stress, F: _shears_exchanged(stress, polar(F)[0] if turning else np.eye(3)),
            }
        yield {
            "finding": "The material does not relax: no time passes in the routine, or its state variables are not "
            "kept. Check that the deck has the card as it was written.",
            "time_passes": False,
        }
        yield {
            "finding": "The routine does not see the temperature change. Check how your jobs apply temperature.",
            "temperature_changes": False,
        }
        if self.history.material.fields and self.solver.has_fields:
            yield {"finding": f"The routine does not see the field variables change. {REPORT}", "fields_change": False}
