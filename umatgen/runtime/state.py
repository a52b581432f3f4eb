"""What `Umat.step` takes and gives for an array of points, and the checks on users' arrays."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from umatgen.errors import UmatgenError, check_keys

Array = NDArray[np.float64]
Fields = Mapping[str, ArrayLike] | ArrayLike
"""Field variables by name, each a number or one for each point. Or all in order: one row, or one for each point."""


@dataclass(frozen=True, eq=False)
class State:
    """Points after a step. The first axis counts the points, and tensors are in the order 11, 22, 33, 12, 13, 23.

    Points of plane-strain and axisymmetric elements have only the first four components. `stress` is Cauchy's and
    `tangent` is DDSDDE. `energy` is stored and `dissipation` is a running total, both per original volume. `pnewdt` is
    the factor by which the routine would let this step grow, and is infinite if it names none. `warnings` are those
    that it wrote in this step, each wording once.
    """

    F: Array
    stress: Array
    tangent: Array
    statev: Array
    energy: Array
    dissipation: Array
    temperature: Array
    time: Array
    increment: int = 0
    fields: Array = field(default_factory=lambda: np.zeros((0, 0)))
    pnewdt: Array = field(default_factory=lambda: np.zeros(0))
    warnings: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        """A state that is put together without fields or `pnewdt` gets neutral ones for its points."""
        points = len(self.F)
        if len(self.fields) != points and not np.size(self.fields):
            object.__setattr__(self, "fields", np.zeros((points, 0)))
        if len(self.pnewdt) != points:
            object.__setattr__(self, "pnewdt", np.full(points, np.inf))

    def select(self, points: Any) -> State:
        """Some of the points, by a list of their numbers, a slice or a mask."""
        chosen: dict[str, Any] = {
            name: value[points] if isinstance(value, np.ndarray) else value for name, value in vars(self).items()
        }
        return State(**chosen)


def numbers(name: str, values: object) -> Array:
    try:
        return np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise UmatgenError(f"{name} is {values!r:.60}. Give a number or an array, in the deck's units.") from None


def shaped(name: str, values: object, shape: tuple[int, ...]) -> Array:
    array = numbers(name, values)
    try:
        return array if array.shape == shape else np.broadcast_to(array, shape)
    except ValueError:
        raise UmatgenError(f"{name} has the shape {array.shape}, but these points need {shape}.") from None


def each_or_all(name: str, values: object, points: int) -> Array:
    """One number for all points, or one for each."""
    array = numbers(name, values)
    return shaped(name, array, (points,)) if array.ndim else array


def field_values(names: Sequence[str], given: Fields | None, points: int, held: Array | None = None) -> Array:
    """A row of fields for each point. A field that is not given keeps its value in `held`, if there is that."""
    if given is None and held is not None and held.shape[1] >= len(names):
        return shaped("state.fields", held, (points, held.shape[1]))
    if given is None or isinstance(given, Mapping):
        values = _by_name(names, given or {}, points, held)
    else:
        values = np.atleast_1d(numbers("fields", given))
        count = len(names) or (values.shape[-1] if held is None else held.shape[1])
        if values.shape[-1] != count:
            raise UmatgenError(
                f"fields has {values.shape[-1]} values a point, but there are {count}: {', '.join(names) or 'as given'}"
                " at the start. Give one row of them, or a row for each point."
            )
        values = shaped("fields", values, (points, count))
    if values.size and not np.isfinite(values).all():
        raise UmatgenError("a field is not finite. Give each a finite value.")
    return values


def _by_name(names: Sequence[str], given: Mapping[str, ArrayLike], points: int, held: Array | None) -> Array:
    if given and not names:
        raise UmatgenError(
            f"the field {next(iter(given))!r:.60} is given, but the routine has no fields. Name them under `fields`, "
            "in the material or in Umat.from_file."
        )
    check_keys(given, names, "field")
    values = np.empty((points, len(names)))
    for column, name in enumerate(names):
        if name in given:
            values[:, column] = shaped(f"the field {name}", given[name], (points,))
        elif held is not None and column < held.shape[1]:
            values[:, column] = held[:, column]
        else:
            raise UmatgenError(
                f"the material depends on the field {name}, which is not given. Give its value at the start, as in "
                f"initial_state(fields={{{name!r}: 0.0}})."
            )
    return values
