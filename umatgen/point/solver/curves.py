"""The tests of a rubber laboratory along given histories, for many points at once.

Strains and areas count from the free specimen at the start of the test, as a laboratory's do.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from umatgen.errors import unknown
from umatgen.point.solver.calls import Array, has_fibres, per_point, unsteered
from umatgen.point.solver.equilibrium import NEGLIGIBLE, equilibrate
from umatgen.point.solver.modes import MODES, NOMINAL, STRAIN, Control, mode_named
from umatgen.point.solver.records import Rows, follow, hold
from umatgen.point.solver.specimen import Point, undeformed
from umatgen.runtime.umat import Umat, given_temperature

_STRETCHED = ("uniaxial", "equibiaxial", "planar")
_UNLOADED = Control.of(MODES["volumetric"].kinds(NOMINAL))


class Readings(NamedTuple):
    """What a laboratory would record. Stresses are nominal. A volumetric test has pressure and volume strain.

    The lateral stretch is that of the width in a uniaxial test, and otherwise that of the thickness.
    """

    stress: Array
    transverse_stress: Array
    lateral_stretch: Array
    strain: Array


class _Tests(NamedTuple):
    """What the points' modes prescribe. Each array has a row for each point."""

    control: Control
    is_driven: Array
    is_uniaxial: Array
    is_biaxial: Array
    is_volumetric: Array

    def readings(self, found: Point) -> Array:
        """(4, rows, points)."""
        P, x, sigma = (v.T.reshape(6, -1, len(self.is_driven)) for v in (found.nominal, found.x, found.state.stress))
        readings = np.array([P[0], P[1], np.exp(np.where(self.is_uniaxial, x[1], x[2])), np.expm1(x[0])])
        if (is_shear := self.is_driven[:, 3]).any():
            np.copyto(readings[::3], (P[3], x[3]), where=is_shear)
        if self.is_volumetric.any():
            np.copyto(readings[::3], (-sigma[:3].mean(axis=0), np.expm1(3 * x[0])), where=self.is_volumetric)
        readings.reshape(4, -1)[:, found.failed] = np.nan
        return readings


@lru_cache(maxsize=64)  # a fit runs the same tests again and again
def _tests(modes: tuple[str, ...], quantity: str, with_fibres: bool) -> _Tests:
    held = [mode_named("planar" if name == "biaxial" else str(name)) for name in modes]
    control = Control.of(*((mode.for_fibres() if with_fibres else mode).kinds(quantity) for mode in held))
    is_driven = np.array([[component in mode.driven for component in range(6)] for mode in held])
    return _Tests(control, is_driven, *(np.array(modes) == name for name in ("uniaxial", "biaxial", "volumetric")))


def follow_strains(
    umat: Umat,
    modes: Sequence[str],
    time: Array,
    strain: Array,
    temperature: Array,
    fields: Array,
    *,
    transverse: Array | None = None,
    incompressible: bool = False,
    quantity: str = STRAIN,
    start: Point | None = None,
) -> Readings:
    """One increment a row, of which the first is reached at once. Arrays are (rows, points), and `fields` one more.

    With another `quantity`, `strain` holds that stress. A "biaxial" test is a planar one with a `transverse` strain.
    `start` are unloaded specimens with a past.
    """
    tests = _tests(tuple(modes), quantity, has_fibres(umat))
    if quantity == STRAIN and tests.is_volumetric.any():
        strain = np.where(tests.is_volumetric, np.cbrt(1 + strain) - 1, strain)
    target = strain[:, :, None] * tests.is_driven
    if transverse is not None:
        target[:, :, 1] += transverse * tests.is_biaxial
    if start is None:
        start = undeformed(umat, temperature[0], fields[0], needs_bulk=False, incompressible=incompressible)
    rows = Rows(*(np.concatenate([values[:1], values]) for values in (time, target, temperature, fields)))
    found = follow(umat, start.as_origin(), tests.control, rows, NEGLIGIBLE)
    return Readings(*np.concatenate(list(map(tests.readings, found)), axis=1))


def aged_unloaded(
    umat: Umat, time: Array, temperature: Array, fields: Array, later: Array, *, incompressible: bool = False
) -> Point:
    """Free specimens after `time` at `temperature`, and then at once at the temperature `later`.

    Their strains count from new specimens at `later`, so exp(x11 + x22 + x33) is the ratio of their volumes.
    """
    point = undeformed(umat, later, fields, incompressible=incompressible).as_origin()
    unloaded = np.zeros_like(point.x)
    point = hold(umat, equilibrate(umat, point, _UNLOADED, unloaded, 0.0, temperature), _UNLOADED, unloaded, time, 1)
    return equilibrate(umat, point, _UNLOADED, unloaded, 0.0, later)


def nominal_stress(
    umat: Umat,
    mode: str | Sequence[str],
    time: Any,
    stretch: Any,
    temperature: Any = None,
    *,
    incompressible: bool = False,
    fields: Mapping[str, Any] | None = None,
) -> Array:
    """Force per original area, (rows, points), with one increment a row. The first row is reached at once.

    `time`, `stretch`, `temperature` and each field are numbers, (rows,) or (rows, points). A point gives NaN from where
    it fails.
    """
    modes = np.ravel(mode).tolist()
    for each in set(modes) - set(_STRETCHED):
        raise unknown("mode", each, _STRETCHED)
    given = (np.zeros((1, len(modes))), time, stretch, given_temperature(umat, temperature))
    _, time, stretch, temperature, rows = per_point(umat, fields, *given, by_rows=True)
    umat, modes = unsteered(umat, takes_fibres=True), modes * (time.shape[1] // len(modes))
    return follow_strains(umat, modes, time, stretch - 1, temperature, rows, incompressible=incompressible).stress
