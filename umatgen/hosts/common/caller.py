"""What the checks need of a host: an increment in, and the answer translated to global axes out."""

from __future__ import annotations

import ctypes
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from umatgen.errors import UmatgenError
from umatgen.reference import Array

SOLID, PLANE_STRAIN, PLANE_STRESS = "3D", "plane strain", "plane stress"
ROUNDING_ALLOWANCE = 300  # units in the last place of a single-precision host
GUARD = 12345.678
"""Goes after the last state variable, to show whether a routine writes beyond it."""

Arguments = dict[str, NDArray[Any]]
"""A routine's arguments by name, in order."""


@dataclass(frozen=True)
class Increment:
    """`time` is at its start. In plane stress F33 is 1, and the routine finds the thickness."""

    F0: Array
    F1: Array
    dt: float
    T0: float
    T1: float
    time: float = 0.0
    fields0: tuple[float, ...] = ()
    fields1: tuple[float, ...] = ()


@dataclass(frozen=True)
class Heat:
    """The dissipation per current volume and time, and the slopes that a coupled analysis needs."""

    rate: float
    rate_by_strain: Array  # six components, with zeros for those that the element lacks
    rate_by_temperature: float
    stress_by_temperature: Array  # 3 by 3


@dataclass(frozen=True)
class HostResponse:
    """Cauchy stress (3 by 3), and whatever the caller wants back at the next increment.

    `tangent` is the host's own, converted to the Jaumann rate of Kirchhoff stress over J in the order 11, 22, 33, 12,
    13, 23. `energy` and the running total `dissipation` are per original volume. None means that the host has none.
    `dt_ratio` is the factor for the increment that the routine gave its host, if it gave one. The results hold whatever
    it is. `per_current_volume` has energy and dissipation instead, where the caller cannot know the volume.
    """

    stress: Array
    state: Any
    tangent: Array | None = None
    energy: float | None = None
    dissipation: float | None = None
    dt_ratio: float | None = None
    per_current_volume: tuple[float, float] | None = None
    heat: Heat | None = None


class Caller(ABC):
    """One way into a routine. It raises UmatgenError if the routine stops, gives no result or overruns its state."""

    label: str
    number: int = 1  # of the material in the file
    shape: str = SOLID
    rounding: float = 0.0  # the precision of the host's arguments, if they are not doubles
    symmetrised: bool = False  # the host takes only the symmetric part of a tangent
    steady_fields: bool = False  # the host takes fields as constants on the card, so that they cannot change

    @abstractmethod
    def advance(self, before: HostResponse | None, increment: Increment) -> HostResponse:
        """`before` is None at the first increment, and must not be changed."""


class Compiled(Protocol):
    """A compiled source, loaded."""

    dll: ctypes.CDLL

    def call(self, entry: str, *arguments: NDArray[Any] | int) -> None:
        """Arrays go by reference and integers by value. Raises RoutineStopped if the routine stops the job."""


@dataclass(frozen=True)
class CheckPlan:
    """The files to compile into one library, and the callers of that library.

    `is_umat` says that the one file is the Abaqus UMAT, which the drivers will want compiled too.
    """

    files: Mapping[str, str]
    callers: Callable[[Compiled], list[Caller]]
    fortran_flags: tuple[str, ...] = ()
    is_umat: bool = False


@dataclass(frozen=True)
class Batch:
    """The points of a block routine: the even ones follow the path and the odd ones stay undeformed, so a mix-up shows.

    The default is a whole block of the kernel's and part of another.
    """

    size: int = 45

    def spread(self, moving: Array, undeformed: Array) -> Array:
        return np.array([undeformed if point % 2 else moving for point in range(self.size)])

    def gather(self, rows: Array, rounding: float = 0.0) -> Array:
        """The moving points' common result."""
        tolerance = (1e-9 + rounding) * np.abs(rows).max() + 1e-9
        for group in (rows[::2], rows[1::2]):
            if not np.abs(group - group[:1]).max(initial=0) <= tolerance:
                raise UmatgenError("points with one history have different stresses, or one that is not a number")
        return np.asarray(rows[0], dtype=float)


def dissipated(before: HostResponse | None) -> float:
    """The running total that an increment starts from."""
    if before is None or before.dissipation is None:
        return 0.0
    return before.dissipation


def with_fields(values: Sequence[float], first: int, increment: Increment) -> list[float]:
    """A card's values, with the increment's fields filled in from the place `first` on."""
    return [*values[:first], *increment.fields1, *values[first + len(increment.fields1) :]]


def guarded(values: ArrayLike, kind: DTypeLike = np.float64) -> NDArray[Any]:
    """The values, followed by the guard."""
    return reals(np.append(values, GUARD), kind)


def check_guards(**arrays: NDArray[Any]) -> None:
    """Of arrays that were made by `guarded`, under their names in the solver's manual."""
    if overrun := [name for name, array in arrays.items() if array[-1] != GUARD]:
        raise UmatgenError(f"the routine wrote past the end of {' and '.join(overrun)}")


def reals(values: ArrayLike, kind: DTypeLike = np.float64) -> NDArray[Any]:
    """A fresh copy in Fortran's order."""
    return np.array(values, dtype=kind, order="F", ndmin=1)


def integers(*values: int, kind: DTypeLike = np.int32) -> list[NDArray[Any]]:
    """One argument for each value."""
    return [np.array([value], dtype=kind) for value in values]


def characters(text: str, length: int = 80) -> NDArray[np.uint8]:
    return np.frombuffer(text.ljust(length)[:length].encode("ascii", "replace"), dtype=np.uint8).copy()


def by_reference(names: str, values: Mapping[str, Any], kind: DTypeLike = np.float64) -> Arguments:
    """The arguments of a Fortran routine, in the order of `names`.

    An array is passed as it is, an int becomes a default integer, and a float a real of this kind. An argument that
    has no value is one that the routine ignores or only writes, and gets room for a vector of zeros.
    """
    arguments = {}
    for name in names.split():
        value = values.get(name, np.zeros(9, kind))
        if isinstance(value, np.ndarray):
            arguments[name] = value
        elif isinstance(value, int):
            arguments[name] = np.array([value], np.int32)
        else:
            arguments[name] = reals(value, kind)
    return arguments
