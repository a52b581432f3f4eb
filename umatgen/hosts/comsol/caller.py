"""Call an external material as COMSOL does, in pascals, seconds and kelvin."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from umatgen.errors import RoutineStopped, StepRejected
from umatgen.formats.voigt import to_tensor, to_vector
from umatgen.hosts.common.caller import (
    Caller,
    CheckPlan,
    Compiled,
    HostResponse,
    Increment,
    characters,
    check_guards,
    guarded,
    integers,
    reals,
    with_fields,
)
from umatgen.hosts.common.source_files import Output, SourceFile
from umatgen.hosts.common.tensors import UNIT_STRAINS, jaumann_terms
from umatgen.hosts.comsol.writer import ComsolEntry
from umatgen.reference import Array

_ORDER = [0, 1, 2, 5, 4, 3]  # xx, yy, zz, yz, xz, xy, which is its own inverse


def evaluate(library: Compiled, parameters: list[float], states: Array, increment: Increment) -> HostResponse:
    """One call of anybody's `eval`, all in COMSOL's units. Its matrices are stored by rows."""
    S, jacobian, new, message = guarded(np.zeros(6)), guarded(np.zeros(54)), guarded(states), characters("\0", 100)
    given: list[Any] = [increment.F0.ravel(), increment.F1.ravel(), increment.T0, increment.T1, np.eye(3), increment.dt]
    counts = integers(len(parameters), len(states))
    arguments = [*map(reals, given), S, jacobian, counts[0], guarded(parameters), counts[1], new, message]
    if status := library.dll.eval(*(argument.ctypes for argument in arguments)):
        text = message.tobytes().partition(b"\0")[0].decode()
        raise RoutineStopped(f"the external material returned {status}: {text or 'a count is wrong'}")
    check_guards(Sl=S, Jac=jacobian, states=new)
    if np.isnan(S).any():
        raise StepRejected("the stress is not a number")
    F, J = increment.F1, np.linalg.det(increment.F1)
    stress = F @ to_tensor(S[_ORDER]) @ F.T / J
    changes = to_tensor((UNIT_STRAINS @ F).reshape(6, 9) @ jacobian[:-1].reshape(6, 9)[_ORDER].T)  # of S
    return HostResponse(stress, new[:-1], to_vector(F @ changes @ F.T / J).T + jaumann_terms(stress))


@dataclass
class ComsolCaller(Caller):
    library: Compiled
    entry: ComsolEntry
    label = "3D"

    def __post_init__(self) -> None:
        self.number = self.entry.kernel.number

    def advance(self, before: HostResponse | None, increment: Increment) -> HostResponse:
        kernel, pascals, zero = self.entry.kernel, self.entry.pascals, self.entry.kernel.material.absolute_zero
        parameters = with_fields(self.entry.parameters, len(kernel.props), increment)
        in_si = Increment(
            increment.F0, increment.F1, increment.dt * self.entry.seconds, increment.T0 - zero, increment.T1 - zero
        )
        response = evaluate(self.library, parameters, before.state if before else np.zeros(self.entry.states), in_si)
        assert response.tangent is not None
        energy, dissipation = response.state[kernel.state_count :][:2] / pascals
        return HostResponse(response.stress / pascals, response.state, response.tangent / pascals, energy, dissipation)


def plans(contents: SourceFile, output: Output) -> list[CheckPlan]:
    def callers(library: Compiled) -> list[Caller]:
        return [ComsolCaller(library, ComsolEntry(contents, kernel)) for kernel in contents.kernels]

    return [CheckPlan(output.routine, callers)]
