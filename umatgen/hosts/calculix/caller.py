"""Call a routine as CalculiX does through its native interface."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from umatgen.errors import StepRejected, UmatgenError
from umatgen.formats.voigt import to_tensor, to_vector
from umatgen.hosts.calculix.writer import CalculixEntry, entries_of
from umatgen.hosts.common.caller import (
    GUARD,
    Arguments,
    Caller,
    CheckPlan,
    Compiled,
    HostResponse,
    Increment,
    by_reference,
    characters,
    guarded,
    reals,
    with_fields,
)
from umatgen.hosts.common.source_files import Output, SourceFile
from umatgen.hosts.common.tensors import from_second_piola
from umatgen.reference import Array

_POINT, _ELEMENT = 2, 3  # the state of the whole model is passed, so the point is not the first
_ARGUMENTS = """amat iel iint kode elconloc emec emec0 beta xokl voj xkl vj ithermal t1l dtime time ttime icmd ielas mi
nstate xstateini xstate stre stiff iorien pgauss orab pnewdt ipkon"""
_AXES = np.array([[2.0, -2, 1], [2, 1, -2], [1, 2, 2]]) / 3
_POSITION = np.array([1.0, 2.0, 3.0])
_FOOT = _POSITION - 2 * _AXES[:, 0]
_ORIENTATIONS = {  # each gives those axes at that position
    "rectangular": [*2 * _AXES[:, 0], *_AXES @ [1, 3, 0], 1],
    "cylindrical": [*_FOOT - 5 * _AXES[:, 2], *_FOOT - _AXES[:, 2], -1],
}


def _green_strain(F: Array) -> Array:
    return to_vector(F.T @ F - np.eye(3)) / 2


@dataclass
class CalculixCaller(Caller):
    library: Compiled
    entry: CalculixEntry
    orientation: str | None = None
    symmetrised = steady_fields = True

    def __post_init__(self) -> None:
        self.number = self.entry.kernel.number
        self.label = f"{self.orientation} orientation" if self.orientation else "native interface"

    def arguments(self, before: HostResponse | None, increment: Increment) -> Arguments:
        first_field = len(self.entry.on_card) - len(self.entry.kernel.material.fields)
        card, states = with_fields(self.entry.card, first_field, increment), self.entry.states
        new = reals(np.full((states + 1, _POINT + 1, _ELEMENT), GUARD))
        old = reals(new)
        old[:states, _POINT - 1, _ELEMENT - 1] = before.state if before else 0
        values = {
            "amat": characters(self.entry.name),
            "iel": _ELEMENT,
            "iint": _POINT,
            "kode": -100 - len(card),
            "elconloc": guarded(card),
            "emec": _green_strain(increment.F1),
            "emec0": _green_strain(increment.F0),
            "xokl": reals(increment.F0),
            "voj": np.linalg.det(increment.F0),
            "xkl": reals(increment.F1),
            "vj": np.linalg.det(increment.F1),
            "ithermal": 1,
            "t1l": reals(increment.T1),
            "dtime": reals(increment.dt),
            "time": reals(increment.time + increment.dt),
            **dict.fromkeys(("icmd", "ielas", "iorien", "ipkon"), 0),
            "mi": _POINT + 1,
            "nstate": states + 1,
            "xstateini": old,
            "xstate": new,
            "stre": np.zeros(6),
            "stiff": np.zeros(21),
            "pnewdt": -1.0,
        }
        if self.orientation:  # the second of the model's
            values |= {"iorien": 2, "orab": reals([0] * 7 + _ORIENTATIONS[self.orientation]), "pgauss": _POSITION}
        return by_reference(_ARGUMENTS, values)

    def call(self, arguments: Arguments) -> Arguments:
        self.library.call(self.entry.symbol, *arguments.values(), 80)
        return arguments

    def advance(self, before: HostResponse | None, increment: Increment) -> HostResponse:
        if self.orientation:  # the increment counts from the material's axes
            increment = replace(increment, F0=increment.F0 @ _AXES.T, F1=increment.F1 @ _AXES.T)
        result = self.call(self.arguments(before, increment))
        state = result["xstate"][:-1, _POINT - 1, _ELEMENT - 1]
        dt_ratio = float(result["pnewdt"][0]) if result["pnewdt"][0] > 0 else None
        if dt_ratio and not np.array_equal(state[-6:], result["emec"]):  # the state has not moved on to this strain
            raise StepRejected("the routine asked for a smaller increment")
        if np.count_nonzero(result["xstate"] != GUARD) != np.count_nonzero(state != GUARD):
            raise UmatgenError("the routine wrote outside its own state variables")
        material_tangent = np.zeros((6, 6))
        material_tangent[np.tril_indices(6)] = material_tangent.T[np.tril_indices(6)] = result["stiff"]
        stress, tangent = from_second_piola(increment.F1, to_tensor(result["stre"]), material_tangent)
        energy, dissipation = state[self.entry.kernel.state_count :][:2]
        return HostResponse(stress, state, tangent, energy, dissipation, dt_ratio)


def plans(contents: SourceFile, output: Output) -> list[CheckPlan]:
    def callers(library: Compiled) -> list[Caller]:
        kinds = [None, *_ORIENTATIONS] if contents.has_fibres else [None]
        return [CalculixCaller(library, entry, kind) for entry in entries_of(contents) for kind in kinds]

    return [CheckPlan(output.routine, callers)]
