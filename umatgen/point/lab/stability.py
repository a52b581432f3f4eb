"""Where a material stops being stable in Drucker's sense: d(Kirchhoff stress) : d(log strain) > 0."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path

import numpy as np

from umatgen.errors import RoutineStopped, StepRejected
from umatgen.formats.tables import aligned
from umatgen.formats.units import ROOM
from umatgen.material.material import Material
from umatgen.material.reader import load
from umatgen.point.solver.calls import (
    NO_BULK,
    Array,
    compiled,
    free_state,
    guarded_increment,
    has_fibres,
    lacks_bulk,
    moduli_of,
)
from umatgen.point.solver.directions import cuts_of
from umatgen.point.solver.equilibrium import NEGLIGIBLE, first_guess, newton
from umatgen.point.solver.modes import MODES, Control, Mode
from umatgen.point.solver.specimen import Point
from umatgen.runtime.readout import free_stretch
from umatgen.runtime.state import State
from umatgen.runtime.umat import Umat

# Mode, direction, the end of the scan and the end of ordinary service. Both are stretches, or as in _MEASURES.
_PATHS = (
    ("uniaxial", "tension", 10.0, 2.0),
    ("uniaxial", "compression", 0.1, 0.5),
    ("equibiaxial", "tension", 10.0, 1.5),
    ("equibiaxial", "compression", 0.1, 0.7),
    ("planar", "tension", 10.0, 2.0),
    ("planar", "compression", 0.1, 0.5),
    ("shear", "either way", 9.0, 1.0),
    ("volumetric", "expansion", 10.0, 1.3),
    ("volumetric", "compression", 0.1, 0.6),
)
_RUBBER_VOLUMES = {"expansion": 1.1, "compression": 0.9}
_MEASURES = {"shear": "shear strain", "volumetric": "volume ratio"}
_VERDICTS = {"shape": "unstable", "volume": "volume unstable", "unsolved": "no solution"}
_DEVIATORIC = np.vstack([[[1, -1, 0, 0, 0, 0], [1, 1, -2, 0, 0, 0]] / np.sqrt([[2], [6]]), np.eye(6)[3:]])
_ROUGH = 1e-5  # a negligible correction in a stage that only gives the next one its guess
_LOCKED = 1e6  # times the stiffness at rest. Fibres that are so taut end a scan
_FOR_EVER = 1e60
_FOR_VARIABLES = 1e30  # over a longer time, rounding may keep the routine from following variables
_LONG_TERM = 1e12  # the time that stands in where variables leave no relaxed response
_NOT_RELAXED = (
    "The variables do not settle at 20 degC, or leave no stiffness when they have. So there is no relaxed response, "
    "and the long-term one is that after 1e12 units of time."
)
_INCOMPLETE = (
    "only the instantaneous response was scanned for stability, since the routine cannot follow the variables through "
    "1e12 units of time at 20 degC. Check the aged material with `umatgen simulate`."
)
_TRACE = 1e-6  # of each field: too little to change a stiffness, and enough for a rate to act in the end


@dataclass(frozen=True)
class Limit:
    """The first instability on one path from the undeformed state: `at` is None if there is none up to `end`."""

    mode: str
    direction: str
    response: str  # "instantaneous"; "relaxed", what the permanent networks give alone; or else "long-term"
    at: float | None
    end: float
    ordinary: bool  # whether `at` is within ordinary strains
    # What gives way: "shape", or "volume" (the bulk energy, under a high pressure). "unsolved": no stress was found.
    cause: str | None
    along: str = ""  # with fibres, the direction of the load in which it comes first

    def __str__(self) -> str:
        if self.at is None:
            return f"stable to {self.end:g}"
        return f"{_VERDICTS[str(self.cause)]} from {self.at:.3f}{_along(self)}"


@dataclass(frozen=True)
class StabilityScan:
    limits: tuple[Limit, ...]
    has_bulk: bool = True
    is_complete: bool = True  # not if the routine cannot follow the variables to a relaxed or a long-term state

    def warnings(self) -> list[str]:
        """One sentence for each response that is unstable within ordinary strains, or that was not scanned."""
        found = ([] if self.has_bulk else [NO_BULK]) + ([] if self.is_complete else [_INCOMPLETE])
        for response in dict.fromkeys(limit.response for limit in self.limits if limit.ordinary):
            places = ", ".join(_place(limit) for limit in self.limits if limit.ordinary and limit.response == response)
            found.append(
                f"the {response} response is unstable within ordinary strains: {places}. "
                "A job may not converge there. Keep the strains smaller, or change the constants."
            )
        return found

    def __str__(self) -> str:
        responses = list(dict.fromkeys(limit.response for limit in self.limits))
        rows = {("path", "measure"): responses}
        for limit in self.limits:
            rows.setdefault((_path(limit), _measure(limit)), []).append(str(limit))
        table = aligned([[*names, *cells] for names, cells in rows.items()])
        return f"{table}\n{_NOT_RELAXED}" if "long-term" in responses else table


def _path(limit: Limit) -> str:
    return "simple shear" if limit.mode == "shear" else f"{limit.mode} {limit.direction}"


def _along(limit: Limit) -> str:
    return f" along {limit.along}" if limit.along else ""


def _measure(limit: Limit) -> str:
    return _MEASURES.get(limit.mode, "stretch")


def _place(limit: Limit) -> str:
    place = f"{_path(limit)} from {_measure(limit)} {limit.at:.2f}{_along(limit)}"
    return f"{place} (no stress can be found there)" if limit.cause == "unsolved" else place


@dataclass(frozen=True)
class _Response:
    """That to single increments of the duration `dt` from the undeformed state."""

    umat: Umat
    temperature: float
    dt: float

    @cached_property
    def _unloaded(self) -> State:
        """With variables, the specimen is first left alone for as long, and takes the size that they then give it."""
        state = free_state(self.umat, self.temperature, np.full((1, len(self.umat.fields)), _TRACE))
        if self.umat.material and self.umat.material.variables and self.dt:
            size = free_stretch(self.umat, self.umat.step(state, state.F, self.dt))
            state = self.umat.step(state, size * np.eye(3)[None], self.dt)
        return state

    def _respond(self, virgin: State, F: Array, failed: Array) -> tuple[State, Array]:
        state, failed = guarded_increment(self.umat, virgin, F, self.dt, self.temperature, failed)
        if self.dt and self.umat.material and self.umat.material.integrator == "average":
            # An endless increment leaves nothing of a transient network by the linear rule, and half by this one.
            sudden, failed = guarded_increment(self.umat, virgin, F, 0.0, self.temperature, failed)
            state = replace(state, stress=2 * state.stress - sudden.stress, tangent=2 * state.tangent - sudden.tangent)
        return state, failed

    @cached_property
    def at_rest(self) -> Point:
        virgin, failed = self._unloaded, np.zeros(1, dtype=bool)
        state, _ = self._respond(virgin, virgin.F, failed)
        return Point(np.zeros((1, 6)), state, failed, virgin.F[:, 0, :1].repeat(3, 1), lacks_bulk(state.tangent)[0])

    @property
    def moduli(self) -> Array:
        """In shear and in bulk, at rest."""
        return np.ravel(moduli_of(self.at_rest.state.tangent))

    def strained(self, held: Mode, strains: Array, care: int = 1) -> Point:
        """A point for each row of six strains x, some of which may be free. `care` multiplies the stages."""
        control, copies = Control.of(held.kinds()), np.zeros(len(strains), dtype=int)
        point, respond = self.at_rest.select(copies), partial(self._respond, self._unloaded.select(copies))
        stages = 2 + int(3 * np.abs(strains).max()) if control.free.size and not point.incompressible else 1
        for stage in np.linspace(0, 1, care * stages + 1)[1:]:
            target = replace(point, x=stage * strains).strain
            guess = replace(point, x=first_guess(point, control, target))
            point = newton(self.umat, respond, control, target, guess, negligible=_ROUGH if stage < 1 else NEGLIGIBLE)
        return point


def _can_follow(response: _Response) -> bool:
    try:
        return not response.at_rest.failed[0]
    except (RoutineStopped, StepRejected):
        return False


def _is_settled(late: _Response) -> bool:
    """Whether a thousandth of its time gives the same size and moduli."""
    early = replace(late, dt=late.dt / 1e3)
    if not (_can_follow(early) and _can_follow(late)):
        return False
    # G and G + K, since K alone may be mere rounding.
    before, after = (np.append(each.moduli.cumsum(), each.at_rest.origin) for each in (early, late))
    return np.allclose(before, after, rtol=1e-4, atol=0)


def _responses(material: Material) -> tuple[dict[str, _Response], bool]:
    """Those to scan, and whether that is all. A material that does not relax, or that flows, has only one."""
    sudden = _Response(compiled(material, takes_fibres=True), ROOM + material.absolute_zero, 0.0)
    responses, least_shear = {"instantaneous": sudden}, 1e-9 * abs(sudden.moduli[0])
    name, later = "relaxed", replace(sudden, dt=_FOR_VARIABLES if material.variables else _FOR_EVER)
    if material.variables and not (_is_settled(later) and abs(later.moduli[0]) > least_shear):
        name, later = "long-term", replace(sudden, dt=_LONG_TERM)
        if not _can_follow(later):
            return responses, False
    if not np.allclose(later.moduli, sudden.moduli, rtol=1e-9, atol=0) and abs(later.moduli[0]) > least_shear:
        responses[name] = later
    return responses, True


def _probe(response: _Response, mode: str, values: Array, care: int = 1) -> Array:
    """At each value of the path's measure, the cause of instability, or an empty string."""
    held, with_fibres = MODES[mode], has_fibres(response.umat)
    sizes = values if mode == "shear" else np.log(values) / (3 if mode == "volumetric" else 1)
    strains = np.outer(sizes, [component in held.driven for component in range(6)])
    if mode == "shear" and not with_fibres:  # seen in its principal axes
        strains = np.outer(np.arcsinh(values / 2), [1, -1, 0, 0, 0, 0])
    point = response.strained(held.for_fibres() if with_fibres else held, strains, care)
    failed, incompressible = point.failed, point.incompressible
    size = 6 if with_fibres else 3  # fibres couple the shears to the stretches
    block, deviatoric = point.state.tangent[:, :size, :size], _DEVIATORIC[: size - 1, :size]
    block = (block + block.mT) / 2  # the work of a strain sees only the symmetric part
    # A root within rounding of zero, as beside a stiffness 1e13 times larger, is no evidence of instability.
    noise = 1e-13 * np.abs(block).max(axis=(1, 2))
    shape, whole = (np.linalg.eigvalsh(part)[:, 0] < -noise for part in (deviatoric @ block @ deviatoric.T, block))
    locked = with_fibres & (1e13 * noise > _LOCKED * np.abs(response.at_rest.state.tangent).max())
    causes = {"unsolved": failed, "locked": locked, "shape": shape, "volume": whole & (not incompressible)}
    found = np.select(list(causes.values()), list(causes), "")
    if with_fibres and care == 1 and found[(found != "").argmax()] == "unsolved":
        found[failed] = _probe(response, mode, values[failed], 10)  # Newton's method overshoots where fibres tighten
    return found


def _first_instability(response: _Response, mode: str, end: float) -> tuple[float | None, str | None]:
    """Scan in steps of 1 %, then again between the last stable value and the first unstable one."""
    if mode == "shear":
        values = np.linspace(0, end, int(50 * end) + 1)
    else:
        values = np.geomspace(1, end, int(100 * abs(np.log(end))) + 2)
    causes = _probe(response, mode, values)
    if not (lost := np.flatnonzero(causes)).size:
        return None, None
    at, cause = values[lost[0]], causes[lost[0]]
    if lost[0]:
        values = np.linspace(values[lost[0] - 1], at, 201)
        causes = _probe(response, mode, values)
        if (lost := np.flatnonzero(causes)).size:
            at, cause = values[lost[0]], causes[lost[0]]
    return float(at), str(cause)


def _limit(name: str, cuts: dict[str, _Response], mode: str, direction: str, end: float, usual: float) -> Limit:
    """The first instability of any specimen. If there is none, the scan ends where the first one's fibres lock."""
    found = [(*_first_instability(response, mode, end), along) for along, response in cuts.items()]
    reached = sorted(((at, cause, along) for at, cause, along in found if at is not None), reverse=end < 1)
    for at, cause, along in reached:
        if cause != "locked":
            is_ordinary = at <= usual if end > 1 else at >= usual
            return Limit(mode, direction, name, at, end, is_ordinary, cause, "" if mode == "volumetric" else along)
    return Limit(mode, direction, name, None, round(reached[0][0], 2) if reached else end, False, None)


def _scan(material: Material, *, whole: bool) -> StabilityScan:
    limits, (responses, is_complete) = [], _responses(material)
    for name, response in responses.items():
        shear, bulk = response.moduli
        cuts = {
            along: replace(response, umat=response.umat.with_axes(axes)) for along, axes in cuts_of(material).items()
        }
        for mode, direction, end, usual in _PATHS:
            if mode == "volumetric" and response.at_rest.incompressible:
                continue
            if mode == "volumetric" and bulk > 10 * shear:
                usual = _RUBBER_VOLUMES[direction]
            limits.append(_limit(name, cuts, mode, direction, end if whole else usual, usual))
    return StabilityScan(tuple(limits), not responses["instantaneous"].at_rest.incompressible, is_complete)


def stability_scan(material: Material | str | Path) -> StabilityScan:
    """Follow each mode from the undeformed state to nominal strains of -0.9 and 9."""
    return _scan(load(material), whole=True)


def stability_warnings(material: Material | str | Path) -> list[str]:
    """What to tell a user about this material's stability. Empty if it is stable within ordinary strains."""
    return _scan(load(material), whole=False).warnings()
