"""Call a UMAT as Abaqus/Standard does."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from umatgen.codegen.printers.kernel import Kernel
from umatgen.errors import StepRejected
from umatgen.formats.voigt import to_tensor
from umatgen.hosts.abaqus.writer import HYBRID, ORIENTED, modes
from umatgen.hosts.common.caller import (
    PLANE_STRAIN,
    PLANE_STRESS,
    SOLID,
    Arguments,
    Caller,
    CheckPlan,
    Compiled,
    Heat,
    HostResponse,
    Increment,
    by_reference,
    characters,
    check_guards,
    guarded,
    reals,
)
from umatgen.hosts.common.source_files import Output, SourceFile
from umatgen.hosts.common.tensors import in_three_dimensions, polar, pushed
from umatgen.reference import Array

_COMPONENTS = {SOLID: [0, 1, 2, 3, 4, 5], PLANE_STRAIN: [0, 1, 2, 3], PLANE_STRESS: [0, 1, 3]}
_ARGUMENTS = """stress statev ddsdde sse spd scd rpl ddsddt drplde drpldt stran dstran time dtime temp dtemp predef
dpred cmname ndi nshr ntens nstatv props nprops coords drot pnewdt celent dfgrd0 dfgrd1 noel npt layer kspt jstep
kinc"""
VISCO, _COUPLED = 21, 72  # the keys of procedures
_NO_LIMIT = 1e36  # as PNEWDT arrives


@dataclass(frozen=True)
class _SolverState:
    """What the solver keeps between increments."""

    statev: Array
    scd: float


@dataclass
class UmatCaller(Caller):
    """`mode` is the sum of the element options."""

    library: Compiled
    name: str
    props: Sequence[float]
    states: int
    shape: str = SOLID
    mode: int = 0
    number: int = 1

    def __post_init__(self) -> None:
        self.label = self.shape
        if self.mode & ORIENTED:
            self.label += " oriented"
        if self.mode & HYBRID:
            self.label += " hybrid"

    def _kinematics(self, increment: Increment) -> dict[str, Array]:
        F0, F1 = reals(increment.F0), reals(increment.F1)
        rotation = polar(F1 @ np.linalg.inv(F0))[0]
        if self.mode & ORIENTED:
            F0, F1, rotation = _in_turning_axes(F0), _in_turning_axes(F1), np.eye(3)
        if self.shape == PLANE_STRESS:
            F0[2, 2] = F1[2, 2] = np.nan  # what Abaqus puts there is not the material's thickness
        return {"dfgrd0": F0, "dfgrd1": F1, "drot": reals(rotation)}

    def arguments(self, before: HostResponse | None, increment: Increment) -> Arguments:
        size = len(_COMPONENTS[self.shape])
        direct = 2 if self.shape == PLANE_STRESS else 3
        procedure = VISCO if increment.T1 == increment.T0 else _COUPLED  # which asks for the thermal derivatives
        stress = [0.0] * size
        if self.mode & HYBRID:
            stress += [np.linalg.det(increment.F1), 0.0, 0.0]
        values = {
            "stress": guarded(stress),
            "statev": reals(before.state.statev) if before else guarded(np.zeros(self.states)),
            "ddsdde": reals(np.zeros((size, size))),
            "sse": 0.0,
            "scd": before.state.scd if before else 0.0,
            "rpl": 0.0,
            "ddsddt": np.zeros(size),
            "drplde": np.zeros(size),
            "drpldt": 0.0,
            "time": reals([increment.time, increment.time]),
            "dtime": reals(increment.dt),
            "temp": reals(increment.T0),
            "dtemp": reals(increment.T1 - increment.T0),
            "predef": guarded(increment.fields0),
            "dpred": guarded(np.subtract(increment.fields1, increment.fields0)),
            "cmname": characters(self.name),
            "ndi": direct,
            "nshr": size - direct,
            "ntens": size,
            "nstatv": self.states,
            "props": guarded(self.props),
            "nprops": len(self.props),
            "pnewdt": _NO_LIMIT,
            "celent": 1.0,
            "jstep": np.array([1, procedure, 1, 0], dtype=np.int32),  # step, procedure, NLGEOM, perturbation
            **dict.fromkeys(("noel", "npt", "layer", "kspt", "kinc"), 1),
            **self._kinematics(increment),
        }
        return by_reference(_ARGUMENTS, values)

    def call(self, arguments: Arguments) -> Arguments:
        self.library.call("umat_", *arguments.values(), 80)
        return arguments

    def advance(self, before: HostResponse | None, increment: Increment) -> HostResponse:
        result = self.call(self.arguments(before, increment))
        pnewdt = float(result["pnewdt"][0])
        if pnewdt < 1 and not result["ddsdde"].any():
            raise StepRejected("the routine asked for a smaller increment")
        check_guards(STATEV=result["statev"], STRESS=result["stress"])
        places = _COMPONENTS[self.shape]
        stress, tangent = in_three_dimensions(places, result["stress"][: len(places)], result["ddsdde"])
        if self.mode & HYBRID:
            tangent[:3, :3] += np.trace(stress) / 3  # these checks move the element's volume ratio along with det F
        if self.mode & ORIENTED:
            stress, tangent = pushed(polar(increment.F1)[0], stress, tangent)
        sse, kept = float(result["sse"][0]), _SolverState(result["statev"], float(result["scd"][0]))
        dt_ratio = pnewdt if pnewdt < _NO_LIMIT else None
        heat = _heat(result, places) if increment.T1 != increment.T0 and not self.mode else None
        if self.shape == PLANE_STRESS:
            return HostResponse(stress, kept, tangent, dt_ratio=dt_ratio, per_current_volume=(sse, kept.scd), heat=heat)
        volume = np.linalg.det(increment.F1)
        return HostResponse(stress, kept, tangent, volume * sse, volume * kept.scd, dt_ratio, heat=heat)


def _heat(result: Arguments, places: list[int]) -> Heat:
    by_strain, by_temperature = np.zeros((2, 6))
    by_strain[places], by_temperature[places] = result["drplde"], result["ddsddt"]
    return Heat(float(result["rpl"][0]), by_strain, float(result["drpldt"][0]), to_tensor(by_temperature))


def _in_turning_axes(F: Array) -> Array:
    """What a solid with an *ORIENTATION is given in place of F."""
    R = polar(F)[0]
    return reals(R.T @ F @ R)


def caller(library: Compiled, kernel: Kernel, shape: str = SOLID, mode: int = 0) -> UmatCaller:
    props = [*kernel.props, mode] if mode else kernel.props
    return UmatCaller(library, kernel.name, props, kernel.state_count, shape, mode, kernel.number)


def plans(contents: SourceFile, output: Output) -> list[CheckPlan]:
    cases = [(shape, 0) for shape in _COMPONENTS]
    cases += [(shape, mode) for mode in modes(contents) if mode for shape in (SOLID, PLANE_STRAIN)]

    def callers(library: Compiled) -> list[Caller]:
        return [caller(library, kernel, shape, mode) for kernel in contents.kernels for shape, mode in cases]

    return [CheckPlan(output.routine, callers, is_umat=True)]
