"""Call a VUMAT, generated or anybody's, as Abaqus/Explicit does: in either precision, with all that it may read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from umatgen.codegen.printers.kernel import Kernel
from umatgen.errors import UmatgenError
from umatgen.formats.voigt import to_tensor, to_vector
from umatgen.hosts.common.caller import (
    PLANE_STRAIN,
    PLANE_STRESS,
    ROUNDING_ALLOWANCE,
    SOLID,
    Arguments,
    Batch,
    Caller,
    CheckPlan,
    Compiled,
    HostResponse,
    Increment,
    characters,
    dissipated,
    integers,
)
from umatgen.hosts.common.source_files import Output, SourceFile
from umatgen.hosts.common.tensors import polar
from umatgen.reference import Array

PLACES = (0, 1, 2, 3, 5, 4)  # a symmetric tensor is 11, 22, 33, 12, 23, 31
_ROWS, _COLUMNS = [0, 1, 2, 0, 1, 2, 1, 2, 0], [0, 1, 2, 1, 2, 0, 0, 1, 2]  # F is the same, and then 21, 32, 13
_FENCE, _SENTINEL = 512, 1.25e-30  # watched entries after each array, and their value, which any sum changes
_OUTPUTS = ("stressNew", "stateNew", "enerInternNew", "enerInelasNew")


def include(kind: type) -> dict[str, str]:
    """The solver's file that sets the precision."""
    return {"vaba_param.inc": f"      implicit real({np.dtype(kind).itemsize}) (a-h,o-z)\n"}


@dataclass(frozen=True)
class SolverState:
    """What the solver keeps of a block, a row for each point. The thickness is a stretch, and 1 but in plane stress."""

    stress: Array
    state: Array
    internal_energy: Array
    inelastic_energy: Array
    thickness: float = 1.0


@dataclass
class VumatCaller(Caller):
    """Each point of the block is stretched by its share of the increments' strain. Those whose share is 1 are watched.

    Where Abaqus gives component m of a strain, this caller gives component `order[m]`. stateNew arrives filled with
    `unset_state`, or else as a copy of stateOld. `density` is the original one.
    """

    library: Compiled
    name: str
    props: Sequence[float]
    initial_state: Sequence[float]
    density: float = 2.0
    kind: type = np.float64
    shape: str = SOLID
    shares: Sequence[float] = (1.0,)
    order: tuple[int, ...] = tuple(range(6))
    unset_state: float | None = None
    number: int = 1
    entry: str = "vumat_"

    def __post_init__(self) -> None:
        self.label, self._size = self.shape, 6 if self.shape == SOLID else 4
        if self.kind is np.float32:
            self.label += " single"
            self.rounding = float(np.finfo(np.float32).eps)

    def _fenced(self, values: ArrayLike) -> Array:
        """By columns. The fence is longer than the array, in case the routine takes it for one of longer reals."""
        flat = np.ravel(values, order="F")
        fenced: Array = np.full(_FENCE + 2 * flat.size, _SENTINEL, self.kind)
        fenced[: flat.size] = flat
        return fenced

    def _block(self, F: Array) -> tuple[Array, Array]:
        """The components of F, and U, for each point."""
        R, U = polar(F)
        stretches = np.eye(3) + np.array(self.shares)[:, None, None] * (U - np.eye(3))
        places = list(range(9)) if self.shape == SOLID else [0, 1, 2, 3, 6]
        return (R @ stretches)[:, _ROWS, _COLUMNS][:, places], stretches

    def _components(self, tensors: Array) -> Array:
        return to_vector(tensors)[:, self.order][:, PLACES[: self._size]]

    def arguments(self, kept: SolverState, increment: Increment, time: float) -> Arguments:
        n, (F0, U0), (F1, U1) = len(self.shares), self._block(increment.F0), self._block(increment.F1)
        rate = (U1 - U0) @ np.linalg.inv((U0 + U1) / 2)  # the increment of the velocity gradient, in the turning axes
        strain, spin = (rate + rate.transpose(0, 2, 1)) / 2, (rate - rate.transpose(0, 2, 1)) / 2
        counts = integers(3, self._size - 3, len(self.initial_state), len(increment.fields1), len(self.props))
        reals = {
            "props": [*self.props, *[np.nan] * 8],  # a constant that was not given is not a number
            "density": 2 * self.density / (np.linalg.det(U0) + np.linalg.det(U1)),
            "strainInc": self._components(strain),
            "relSpinInc": spin[:, [2, 0, 1], [1, 2, 0]][:, 6 - self._size :],
            "tempOld": np.full(n, increment.T0),
            "stretchOld": self._components(U0),
            "defgradOld": F0,
            "fieldOld": np.tile(increment.fields0, (n, 1)),
            "stressOld": kept.stress,
            "stateOld": kept.state,
            "enerInternOld": kept.internal_energy,
            "enerInelasOld": kept.inelastic_energy,
            "tempNew": np.full(n, increment.T1),
            "stretchNew": self._components(U1),
            "defgradNew": F1,
            "fieldNew": np.tile(increment.fields1, (n, 1)),
            "stressNew": np.full_like(kept.stress, np.nan),
            "stateNew": kept.state if self.unset_state is None else np.full_like(kept.state, self.unset_state),
            "enerInternNew": kept.internal_energy,
            "enerInelasNew": kept.inelastic_energy,
        }
        return {
            # Routines read past the first entry of these two for the numbers of the point, layer and elements.
            "nblock": np.array([n, 1, 1, 1, *range(1, n + 1)], np.int32),
            **dict(zip(("ndir", "nshr", "nstatev", "nfieldv", "nprops"), counts, strict=True)),
            "jInfoArray": np.array([0, 1, 1, 1, 0, 7, *range(1, n + 1)], np.int32),
            "stepTime": self._fenced(time),
            "totalTime": self._fenced(time),
            "dtArray": self._fenced(increment.dt),
            "cmname": characters(self.name),
            "coordMp": self._fenced(np.zeros((n, 3))),
            "charLength": self._fenced(np.ones(n)),
            **{name: self._fenced(values) for name, values in reals.items()},
        }

    def call(self, arguments: Arguments) -> SolverState:
        """Its thickness is that of this increment alone."""
        self.library.call(self.entry, *arguments.values(), 80)
        n, results = len(self.shares), []
        for name, columns in zip(_OUTPUTS, (self._size, len(self.initial_state), 1, 1), strict=True):
            values, fence = np.split(arguments[name], [n * columns])
            if np.any(fence != self.kind(_SENTINEL)):
                column = columns + 1 + np.flatnonzero(fence != self.kind(_SENTINEL))[-1] // n
                remedy = ". Raise *DEPVAR, or the count of state variables" if name == "stateNew" else ""
                raise UmatgenError(f"it wrote to column {column} of {name}, but that array has {columns}{remedy}")
            results.append(values.reshape((n, columns), order="F").astype(float))
        stress, state, internal, inelastic = results
        thickness = np.exp(arguments["strainInc"][2 * n]) if self.shape == PLANE_STRESS else 1.0
        return SolverState(stress, state, internal[:, 0], inelastic[:, 0], thickness)

    def virgin(self) -> SolverState:
        n = len(self.shares)
        state = np.tile(np.array(self.initial_state, float), (n, 1))
        return SolverState(np.zeros((n, self._size)), state, np.zeros(n), np.zeros(n))

    def data_check(self, increment: Increment) -> SolverState:
        """The call at time zero, from which Abaqus takes its first stable increment."""
        return self.call(self.arguments(self.virgin(), increment, 0.0))

    def _start(self, increment: Increment) -> SolverState:
        """Routines set their state in a call at time zero, so it is kept where it is a number."""
        virgin, state = self.virgin(), self.data_check(replace(increment, F0=np.eye(3), F1=np.eye(3))).state
        return replace(virgin, state=np.where(np.isfinite(state), state, virgin.state))

    def advance(self, before: HostResponse | None, increment: Increment) -> HostResponse:
        old: SolverState = before.state if before else self._start(increment)
        time, watched = (increment.time + increment.dt) or 1.0, self.shares.index(1)  # 0 would be the data check
        arguments = self.arguments(old, increment, time)
        new = self.call(arguments)
        if not np.isfinite(new.stress[watched]).all():
            raise UmatgenError(
                f"at the time {time:g}, stressNew is not finite, or not all of it is set. Check that the routine has "
                "all its constants and is for solid elements, or try a smaller --true-strain or another --time"
            )
        if len(self.shares) == Batch.size:
            Batch().gather(new.stress, ROUNDING_ALLOWANCE * self.rounding)
        new = replace(new, thickness=old.thickness * new.thickness)
        volumes = np.linalg.det(increment.F0) * old.thickness + np.linalg.det(increment.F1) * new.thickness
        mass = float(arguments["density"][watched]) * volumes / 2
        stored = mass * (new.internal_energy - new.inelastic_energy)[watched]
        dissipation = dissipated(before) + mass * (new.inelastic_energy - old.inelastic_energy)[watched]
        R, corotated = polar(increment.F1)[0], np.zeros(6)
        corotated[list(PLACES[: self._size])] = new.stress[watched]
        return HostResponse(R @ to_tensor(corotated) @ R.T, new, None, stored, dissipation)


def _caller(library: Compiled, kernel: Kernel, shape: str, kind: type) -> Caller:
    props = [*kernel.props, 1] if shape == PLANE_STRESS else kernel.props
    shares = [1.0 - point % 2 for point in range(Batch.size)]
    given = (library, kernel.name, props, [0.0] * kernel.state_count)
    return VumatCaller(*given, kind=kind, shape=shape, shares=shares, unset_state=np.nan, number=kernel.number)


def plans(contents: SourceFile, output: Output) -> list[CheckPlan]:
    def plan(kind: type, shapes: list[str]) -> CheckPlan:
        def callers(library: Compiled) -> list[Caller]:
            return [_caller(library, kernel, shape, kind) for kernel in contents.kernels for shape in shapes]

        return CheckPlan({**output.routine, **include(kind)}, callers)

    shapes = [SOLID, PLANE_STRAIN]
    if contents.options["plane_stress"]:
        shapes.append(PLANE_STRESS)
    return [plan(np.float64, shapes), plan(np.float32, [SOLID])]
