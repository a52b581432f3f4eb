"""Run a list of steps on one material point, and the ready tests that are such lists."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from umatgen.errors import UmatgenError, unknown
from umatgen.formats.deck_units import DeckUnits, Quantity
from umatgen.material.material import Material
from umatgen.material.reader import load
from umatgen.material.tested_range import evidence_warnings
from umatgen.point.driver.adaptive import AdaptivePoint
from umatgen.point.driver.response import Response
from umatgen.point.loading.arguments import field_values, load_warning, several, tolerance_of
from umatgen.point.loading.history import History
from umatgen.point.loading.steps import Cycles, Hold, Leg, Ramp, Record, Setting
from umatgen.point.solver.calls import Array, compiled, given_fields
from umatgen.point.solver.directions import cut_at
from umatgen.point.solver.modes import MODES, NOMINAL, TRUE, mode_named
from umatgen.point.solver.specimen import Point, gradient, undeformed
from umatgen.point.validity_range import strain_warnings
from umatgen.runtime.readout import free_stretch, outputs
from umatgen.runtime.umat import Umat

TOLERANCE = 1e-4
ORIGINS = ("mesh", "specimen")
_FARTHEST_STRETCH = 15.0  # no rubber goes further
Step = Ramp | Hold | Cycles | History


class _BadStep(UmatgenError):
    """The fault that is its `__cause__`, with the number of the step."""


def _legs_of(steps: Sequence[Step], setting: Setting) -> list[Leg | Record]:
    """Check every step before any is run."""
    mode_named(setting.mode)
    legs: list[Leg | Record] = []
    for number, step in enumerate(steps, 1):
        try:
            if not isinstance(step, Step):
                raise UmatgenError(f"{step!r:.60} is not a step. Use Ramp, Hold, Cycles or History.")
            legs += step._legs(setting)
        except UmatgenError as fault:
            raise _BadStep(f"step {number}: {fault}") from fault
    return legs


def _results(specimen: AdaptivePoint, legs: Sequence[Leg | Record], total: int, progress: bool) -> Iterator[Point]:
    from tqdm import tqdm

    yield specimen.point
    with tqdm(total=total, unit=" points", delay=1.0, leave=False, disable=None if progress else True) as bar:
        for leg in legs:
            for points in specimen.follow(leg):
                bar.update(len(points.x))
                yield points


def _arrays(umat: Umat, points: Point) -> list[Array]:
    """Copies, so that the state variables of a long run are not kept."""
    state, volume = points.state, points.origin.prod(axis=1)
    energies = (state.energy / volume, state.dissipation / volume)
    arrays = (state.temperature, gradient(points.x), state.stress, points.nominal, *energies, state.fields)
    by_loads = state.F / free_stretch(umat, state)[:, None, None]
    return [by_loads, *(values.copy() for values in arrays), *outputs(umat, state).values()]


def _run(
    material: Material, specimen: AdaptivePoint, legs: Sequence[Leg | Record], mode: str, bar: bool
) -> tuple[Response, Array]:
    """With the F that the model saw in each row."""
    # Times are summed leg by leg, which is closer than the sum of every small increment.
    starts = np.cumsum([0.0, *(leg.duration for leg in legs)])
    times = np.concatenate([[0.0], *(start + leg.times for start, leg in zip(starts, legs, strict=False))])
    tabulated = np.concatenate([[True], *(np.broadcast_to(leg.tabulated, len(leg.times)) for leg in legs)])
    results = (_arrays(specimen.umat, points) for points in _results(specimen, legs, len(times) - 1, bar))
    by_loads, *arrays = (np.concatenate(parts) for parts in zip(*results, strict=True))

    def response(rows: Any) -> Response:
        temperature, F, cauchy, nominal, energy, dissipation, fields, *shown = (values[rows] for values in arrays)
        by_name = dict(zip(material.fields, fields.T, strict=True))
        named = dict(zip(outputs(specimen.umat, specimen.point.state), shown, strict=True))
        known = (times[rows], temperature, F, cauchy, nominal, energy, dissipation, specimen.increments)
        return Response(material.name, "test", mode, *known, DeckUnits.of(material), fields=by_name, outputs=named)

    is_coarse = any(isinstance(leg, Record) and leg.is_coarse for leg in legs)
    drawn = None if tabulated.all() else response(slice(None))
    return replace(response(tabulated), _drawn=drawn, _dots=is_coarse), by_loads[tabulated]


def _notes(material: Material, response: Response, size: float) -> Iterator[str]:
    if response.time[-1] == 0 and material.depends_on_time:
        yield "No time passes, so this is the instantaneous response: nothing has relaxed."
    if response.mode == "volumetric":
        volume = np.linalg.det(response.F[-1])
        yield f"Stretch and strain are those of each edge. The volume ratio ends at {volume:.5g}."
    if material.fibres and response.mode == "uniaxial":
        (_, shear, _), (_, width, _), (*_, thickness) = np.round(response.F[-1], 9) + 0.0
        yield f"At the end the width has a stretch of {width:.5g}, the thickness {thickness:.5g}; F12 is {shear:.5g}."
    if abs(size - 1) > 1e-6 and response.origin == "mesh":
        yield (
            f"Strains and areas count from the mesh, as in a solver. The free specimen starts at a stretch of "
            f"{size:.5g}. To count from that, as a laboratory and `umatgen fit` do, give --origin specimen."
        )
    elif abs(size - 1) > 1e-6:
        yield f"Strains and areas count from the free specimen at the start, {size:.5g} times as long as the mesh."


def _warnings(material: Material, steps: Sequence[Step], response: Response, by_loads: Array) -> list[str]:
    loads = [item for step in steps if isinstance(step, Ramp | Cycles) for item in step.targets.items()]
    warnings = list(dict.fromkeys(filter(None, (load_warning(name, value) for name, value in loads))))
    if not warnings and (farthest := np.abs(response.F).max()) > _FARTHEST_STRETCH:
        warnings.append(
            f"the specimen reaches a stretch or a shear of {farthest:.3g}. Check the loads and their units."
        )
    use = (by_loads, response.time[-1], response.temperature, response.fields)
    return warnings + strain_warnings(material, response.F) + evidence_warnings(material, *use)


def simulate(
    material: Material | str | Path,
    steps: Step | Sequence[Step],
    *,
    mode: str = "uniaxial",
    temperature: Quantity | None = None,
    tolerance: float = TOLERANCE,
    progress: bool = False,
    fields: Mapping[str, float] | None = None,
    origin: str = "mesh",
    angle: float = 0.0,
) -> Response:
    """Take a point that is free of stress through the steps. It starts at `temperature`, by default 20 degC.

    `fields` are the material's fields at the start, by name. `tolerance` is the error to aim for, relative to the
    largest stress and strain so far. Strains and areas count from `origin`: the "mesh", which has its size at the
    expansion's T_ref, or the free "specimen" at the start, as in a laboratory and in a fit. With fibres, the
    specimen is cut at `angle` degrees from the material's axis 1 towards its axis 2.
    """
    if origin not in ORIGINS:
        raise unknown("origin", origin, ORIGINS)
    material, steps = load(material), several(steps)
    deck = DeckUnits.of(material)
    legs = _legs_of(steps, Setting(deck, mode, tuple(material.fields)))
    start, at_start = deck.temperature(temperature), field_values(fields, material.fields)
    if isinstance(first := legs[0], Leg) and first.duration == 0:  # what a sudden first step names is so from the start
        at_start = dict(first.fields) | at_start
        if temperature is None and first.temperature is not None:
            start = first.temperature
    tolerance, umat = tolerance_of(tolerance), compiled(material, takes_fibres=True)
    axes, held = cut_at(angle), MODES[mode]
    if material.fibres:
        umat, held = umat.with_axes(axes), held.for_fibres()
    point = undeformed(umat, np.array([start]), np.array([given_fields(umat, at_start)]), needs_bulk=mode != "shear")
    specimen = AdaptivePoint(umat, held, point if origin == "mesh" else point.as_origin(), tolerance)
    response, by_loads = _run(material, specimen, legs, mode, progress)
    response = replace(response, origin=origin)
    warnings = _warnings(material, steps, response, by_loads)
    return replace(response, warnings=tuple(warnings), _notes=tuple(_notes(material, response, point.state.F[0, 0, 0])))


def _one_of(**loads: Quantity | None) -> dict[str, Any]:
    given = {name: value for name, value in loads.items() if value is not None}
    if len(given) != 1:
        raise UmatgenError(f"the test needs one load. Give exactly one of: {', '.join(loads)}.")
    return given


def _long_hold(time: Quantity) -> Hold:
    """Wide enough to show milliseconds of viscosity beside years of ageing."""
    return Hold(time, points=121, decades=12)


def _ready(test: str, material: Material | str | Path, steps: list[Step], options: dict[str, Any]) -> Response:
    """A ready test. The user wrote no steps, so its errors give no step's number."""
    try:
        return replace(simulate(material, steps, **options), test=test)
    except _BadStep as error:
        raise UmatgenError(str(error.__cause__)) from None


def ramp(
    material: Material | str | Path,
    *,
    time: Quantity = 0.0,
    stretch: Quantity | None = None,
    strain: Quantity | None = None,
    stress: Quantity | None = None,
    true_stress: Quantity | None = None,
    **options: Any,
) -> Response:
    """Load at a constant rate. With no `time` this is the instantaneous curve. `options` are those of `simulate`."""
    target = _one_of(stretch=stretch, strain=strain, stress=stress, true_stress=true_stress)
    return _ready("ramp", material, [Ramp(time, points=100, **target)], options)


def relaxation(
    material: Material | str | Path,
    *,
    time: Quantity,
    stretch: Quantity | None = None,
    strain: Quantity | None = None,
    rise: Quantity = 0.0,
    **options: Any,
) -> Response:
    """Reach a deformation in the time `rise`, and hold it for `time`."""
    material = load(material)
    rise = DeckUnits.of(material).duration("rise", rise)
    steps: list[Step] = [Ramp(rise, points=20, **_one_of(stretch=stretch, strain=strain)), _long_hold(time)]
    return replace(_ready("relaxation", material, steps, options), _held_from=rise)


def creep(
    material: Material | str | Path,
    *,
    time: Quantity,
    stress: Quantity | None = None,
    true_stress: Quantity | None = None,
    recovery: Quantity | None = None,
    **options: Any,
) -> Response:
    """Apply a stress at once and hold it for `time`. With `recovery`, remove it and watch for that long."""
    material, target = load(material), _one_of(**{NOMINAL: stress, TRUE: true_stress})
    steps: list[Step] = [Ramp(0, points=20, **target), _long_hold(time)]
    if recovery is None:
        return replace(_ready("creep", material, steps, options), _held_from=0.0)
    unloaded: dict[str, Any] = dict.fromkeys(target, 0.0)
    steps.append(Ramp(0, points=20, **unloaded))
    if DeckUnits.of(material).duration("recovery", recovery):
        steps.append(_long_hold(recovery))
    return _ready("creep", material, steps, options)


def cyclic(
    material: Material | str | Path,
    *,
    period: Quantity,
    cycles: int = 3,
    stretch: Any = None,
    strain: Any = None,
    stress: Any = None,
    true_stress: Any = None,
    shape: str = "triangle",
    **options: Any,
) -> Response:
    """Cycle between the unloaded state and one value, or between two after half a period's ramp to the first."""
    material = load(material)
    ((name, values),) = _one_of(stretch=stretch, strain=strain, stress=stress, true_stress=true_stress).items()
    *first, last = several(values)
    if len(first) > 1:
        raise UmatgenError(f"{name}: cycles turn at one value or between two. Give no more.")
    half = DeckUnits.of(material).duration("period", period, positive=True) / 2
    steps: list[Step] = [Ramp(half, points=30, **{name: value}) for value in first]
    return _ready("cyclic", material, [*steps, Cycles(cycles, period, shape=shape, **{name: last})], options)
