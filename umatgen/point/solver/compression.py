"""A button squeezed between lubricated plates and aged, for many points at once.

The plates are set at the temperature of assembly, so a button that expands is squeezed more in the oven. The increments
are fixed, so that the results are smooth functions of the constants, as a fit needs.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from umatgen.errors import unknown
from umatgen.formats.units import CELSIUS_ZERO
from umatgen.point.solver.calls import Array, free_state, per_point, unsteered
from umatgen.point.solver.equilibrium import NEGLIGIBLE, equilibrate
from umatgen.point.solver.modes import MODES, NOMINAL, Control
from umatgen.point.solver.records import follow, held_rows, hold
from umatgen.point.solver.specimen import Point, undeformed
from umatgen.runtime.umat import Umat, given_temperature

INCREMENTS = 24
LABORATORY = 23 - CELSIUS_ZERO  # kelvin: where ISO 815 and ISO 3384 assemble and measure
_CLAMPED, _RELEASED = Control.of(MODES["uniaxial"].kinds()), Control.of(MODES["uniaxial"].kinds(NOMINAL))
_STAGES = np.linspace(0, 1, 5)[1:]  # a sudden change is made in stages, to keep Newton's method on its branch


def method_named(name: str) -> str:
    """Of ISO 3384-1: A compresses and measures in the oven, and B does both at the temperature of assembly."""
    if str(name).upper() not in ("A", "B"):
        raise unknown("method", name, "AB")
    return name.upper()


def _axial(values: Array) -> Array:
    return values[:, None] * np.eye(6)[0]


def _new_height(umat: Umat, temperature: Any, fields: Array) -> Array:
    return free_state(umat, temperature, fields).F[:, 0, 0]


def _assembly(umat: Umat, temperature: Any) -> Any:
    laboratory = LABORATORY + (umat.material.absolute_zero if umat.material else 0.0)
    return laboratory if temperature is None else given_temperature(umat, temperature)


def aged(
    umat: Umat,
    time: Array,
    temperature: Array,
    fields: Array,
    compression: Any,
    assembly: Any,
    increments: int,
    incompressible: bool = False,
) -> Point:
    """`assembly` is the temperature at which the compression is measured."""
    point = undeformed(umat, temperature, fields, incompressible=incompressible)
    free = np.exp(point.x[:, 0])
    held = (1 - compression) * _new_height(umat, assembly, fields)
    for stage in _STAGES[-1:] if incompressible else _STAGES:
        point = equilibrate(umat, point, _CLAMPED, _axial(free * (held / free) ** stage - 1), 0.0, temperature)
    return hold(umat, point, _CLAMPED, _axial(held - 1), time, increments)


def kept_at(umat: Umat, point: Point, temperature: Array, time: Any, increments: int) -> Point:
    """Still between the plates, to which it is taken to stick: where it would leave them, its stress is tensile."""
    held = _axial(point.strain[:, 0])
    return hold(umat, equilibrate(umat, point, _CLAMPED, held, 0.0, temperature), _CLAMPED, held, time, increments)


def cooled_steadily(umat: Umat, point: Point, temperature: Array, rate: float, step: float) -> Iterator[Point]:
    """Between the plates, at `rate` degrees in unit time: the buttons after increments of at most `step` degrees."""
    change = temperature - point.state.temperature
    share = np.linspace(0, 1, int(np.abs(change).max() / step) + 2)[:, None]
    path = (share * np.abs(change) / rate, point.state.temperature + share * change)
    return follow(umat, point, _CLAMPED, held_rows(point, _axial(point.strain[:, 0]), *path), NEGLIGIBLE)


def sealing_stress(point: Point) -> Array:
    """The force on the plates per original area, positive in compression."""
    return np.where(point.failed, np.nan, -point.nominal[:, 0])


def stress_after_oven(umat: Umat, point: Point, time: Array, oven: Array, cooling: Any, increments: int) -> Array:
    """Method B: the buttons spend `time` in the oven, and `cooling` back where they were. A loose one has no force."""
    hot = kept_at(umat, point, oven, time, increments)
    return sealing_stress(kept_at(umat, hot, point.state.temperature, cooling, increments)).clip(min=0)


def set_after(umat: Umat, point: Point, compression: Any, recovery: Any, temperature: Any, increments: int) -> Array:
    """The part of the compression that remains once the button has been released and has recovered.

    Its height is compared with that of a new button at the same temperature.
    """
    stress = point.nominal[:, 0]
    for stage in _STAGES:
        point = equilibrate(umat, point, _RELEASED, _axial((1 - stage) * stress), 0.0, temperature)
    point = hold(umat, point, _RELEASED, np.zeros_like(point.x), recovery, increments)
    lost = -np.expm1(point.x[:, 0] - np.log(_new_height(umat, temperature, point.state.fields)))
    return np.where(point.failed, np.nan, lost / compression)


def retained_force(
    umat: Umat,
    time: Any,
    temperature: Any,
    *,
    compression: Any = 0.25,
    reference: Any = 0.0,
    fields: Mapping[str, Any] | None = None,
    assembly_temperature: Any = None,
    increments: int = INCREMENTS,
    method: str = "A",
    cooling: Any = 0.0,
    incompressible: bool = False,
) -> Array:
    """The force at `time` over that at the time `reference`, (points,). NaN where a point fails.

    With `method` "B" of ISO 3384-1 both are measured at the temperature of assembly: the first before the oven, in
    which `time` is spent, and the second `cooling` after it.
    """
    given = (time, reference, cooling, given_temperature(umat, temperature), _assembly(umat, assembly_temperature))
    time, reference, cooling, temperature, assembly, compression, rows = per_point(umat, fields, *given, compression)
    umat, conditions = unsteered(umat), (rows, compression, assembly, increments, incompressible)
    if method_named(method) == "B":
        first = aged(umat, reference, assembly, *conditions)
        return stress_after_oven(umat, first, time, temperature, cooling, increments) / sealing_stress(first)
    first = aged(umat, reference, temperature, *conditions)
    if (time < reference).any():
        return sealing_stress(aged(umat, time, temperature, *conditions)) / sealing_stress(first)
    later = hold(umat, first, _CLAMPED, _axial(first.strain[:, 0]), time - reference, increments)
    return sealing_stress(later) / sealing_stress(first)


def compression_set(
    umat: Umat,
    time: Any,
    temperature: Any,
    *,
    compression: Any = 0.25,
    recovery: Any = 0.0,
    recovery_temperature: Any = None,
    fields: Mapping[str, Any] | None = None,
    assembly_temperature: Any = None,
    increments: int = INCREMENTS,
    incompressible: bool = False,
) -> Array:
    """(h0 - h) / (h0 - held height), (points,). Recovery is at the ageing temperature unless another is given."""
    later = given_temperature(umat, temperature if recovery_temperature is None else recovery_temperature)
    given = (time, recovery, later, given_temperature(umat, temperature), _assembly(umat, assembly_temperature))
    time, recovery, later, temperature, assembly, compression, rows = per_point(umat, fields, *given, compression)
    umat = unsteered(umat)
    point = aged(umat, time, temperature, rows, compression, assembly, increments, incompressible)
    return set_after(umat, point, compression, recovery, later, increments)
