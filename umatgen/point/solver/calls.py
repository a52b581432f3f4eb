"""Calls to the routine for a batch of independent points, of which some may fail."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from umatgen.codegen.interface.status import Status
from umatgen.errors import RoutineStopped, StepRejected, UmatgenError, check_keys
from umatgen.material.material import Material
from umatgen.runtime.readout import free_stretch
from umatgen.runtime.state import State
from umatgen.runtime.umat import Umat

Array = NDArray[Any]
NO_BULK = 'the material has no bulk stiffness, so its volume is not determined. Add a network with model = "bulk".'


def has_fibres(umat: Umat) -> bool:
    return umat.material is not None and bool(umat.material.fibres)


def swells(umat: Umat) -> bool:
    return umat.material is not None and umat.material.swells


def unsteered(umat: Umat, *, takes_fibres: bool = False) -> Umat:
    """For drivers that choose their own increments: with an `accuracy` of 0 the routine rejects none for its length."""
    if has_fibres(umat) and not takes_fibres:
        raise UmatgenError(
            "the material has fibres, and this test is for isotropic ones. Use a ramp, relaxation, creep, cycles or a "
            "job of `umatgen simulate`, or a mesh."
        )
    for column, constant in enumerate(umat.material.constants if umat.material else ()):
        if constant.role == "accuracy":
            umat = umat.with_props(np.where(np.arange(umat.props.shape[-1]) == column, 0.0, umat.props))
    return umat.unguarded()


def compiled(material: Material, *, takes_fibres: bool = False) -> Umat:
    return unsteered(Umat.from_material(material), takes_fibres=takes_fibres)


def per_point(umat: Umat, fields: Mapping[str, Any] | None, *values: Any, by_rows: bool = False) -> list[Array]:
    """Each value as one number a point, and then a row of fields a point. The constants may count the points too.

    `by_rows`, each is (rows, points), and one that has a single axis is a history that all points share.
    """
    given = [np.asarray(value, dtype=float) for value in (*values, *given_fields(umat, fields))]
    if by_rows:
        given = [value.reshape(-1, 1) if value.ndim < 2 else value for value in given]
    table = np.empty((len(given), *np.broadcast(np.empty(umat.props.shape[:-1] or 1), *given).shape))
    for place, value in enumerate(given):
        table[place] = value
    return [*table[: len(values)], table[len(values) :].transpose(*range(1, table.ndim), 0)]


def given_fields(umat: Umat, fields: Mapping[str, Any] | None) -> list[Any]:
    """A value for each of the routine's fields, in its order."""
    fields = fields or {}
    check_keys(fields, umat.fields, "field")
    if missing := [name for name in umat.fields if name not in fields]:
        raise UmatgenError(
            f"the material depends on the field {missing[0]}, which is not given. Give --field {missing[0]}=VALUE, "
            f"or in a file or in Python fields = {{ {missing[0]} = VALUE }}."
        )
    return [fields[name] for name in umat.fields]


def tiled(values: Array, count: int) -> Array:
    """The points `count` times over, in Fortran's order."""
    return values.T[..., None, :].repeat(count, axis=-2).reshape(*values.T.shape[:-1], -1).T


def free_state(umat: Umat, temperature: Any, fields: Array) -> State:
    """Points with no history and no stress, each at the size that its temperature and swelling give it."""
    state = umat.initial_state(len(fields), temperature=temperature, fields=fields)
    state.F[:] *= free_stretch(umat, state)[:, None, None]
    return state


def _points_that_stop(umat: Umat, state: State, increment: tuple[Array, ...], points: Array) -> list[int]:
    """Those of the points at which rounding stops the routine. It does not say which, so bisection finds them."""
    own = umat.with_props(umat.props[points]) if umat.props.ndim == 2 else umat
    F, dt, temperature, fields = (values[points] for values in increment)
    try:
        with suppress(StepRejected):
            own.step(state.select(points), F, dt, temperature, fields=fields)
    except RoutineStopped as stop:
        if stop.status != Status.PRECISION:
            raise
        if len(points) == 1:
            return points.tolist()
        halves = np.array_split(points, 2)
        return [point for half in halves for point in _points_that_stop(umat, state, increment, half)]
    return []


def guarded_increment(
    umat: Umat,
    state: State,
    F: Array,
    dt: Any,
    temperature: Any,
    failed: Array,
    *,
    fields: Array | None = None,
    strict: bool = False,
) -> tuple[State, Array]:
    """One increment, and which points have failed so far. Those are left undeformed, so that the others can go on.

    A stop for rounding belongs to one point's strain, and fails only that point unless `strict` is set. Other stops
    mean bad constants or temperatures, and are passed on.
    """
    while True:
        if failed.any():
            F = np.where(failed[:, None, None], np.eye(3), F)
            before = np.where(failed[:, None, None], np.eye(3), state.F)
            state = replace(state, F=before, statev=np.where(failed[:, None], 0.0, state.statev))
            dt, temperature = np.where(failed, 0.0, dt), np.where(failed, state.temperature, temperature)
        try:
            return umat.step(state, F, dt, temperature, fields=fields if umat.fields else None), failed
        except (StepRejected, RoutineStopped) as error:
            if isinstance(error, StepRejected):
                points = list(error.points)
            elif error.status == Status.PRECISION and not strict:
                each = (np.broadcast_to(values, len(F)) for values in (dt, temperature))
                increment = (F, *each, state.fields if fields is None else fields)
                points = _points_that_stop(umat, state, increment, np.flatnonzero(~failed))
            else:
                raise
            if failed[points].all():
                raise
            failed = failed.copy()
            failed[points] = True


def moduli_of(tangent: Array) -> tuple[Array, Array]:
    """The shear and bulk moduli of a tangent at the undeformed state."""
    return tangent[:, 3, 3], tangent[:, :3, :3].sum(axis=(1, 2)) / 9


def lacks_bulk(tangent: Array) -> Array:
    shear, bulk = moduli_of(tangent)
    return np.abs(bulk) <= 1e-9 * np.abs(shear)
