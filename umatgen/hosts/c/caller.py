"""Call the plain C interface, for one point and for a batch."""

from __future__ import annotations

import ctypes
from dataclasses import dataclass
from typing import Any

import numpy as np

from umatgen.codegen.printers.kernel import Kernel
from umatgen.errors import UmatgenError
from umatgen.formats.voigt import to_tensor
from umatgen.hosts.common.caller import (
    GUARD,
    Batch,
    Caller,
    CheckPlan,
    Compiled,
    HostResponse,
    Increment,
    dissipated,
    guarded,
)
from umatgen.hosts.common.source_files import Output, SourceFile


def call(library: Compiled, name: str, *arguments: Any) -> int:
    """Floats go as doubles, arrays as pointers and None as NULL."""

    def converted(value: Any) -> Any:
        if isinstance(value, np.ndarray):
            return ctypes.c_void_p(value.ctypes.data)
        return ctypes.c_double(value) if isinstance(value, float) else value

    return int(getattr(library.dll, name)(*map(converted, arguments)))


@dataclass
class PlainCaller(Caller):
    """With a batch of one it calls umatgen_advance."""

    library: Compiled
    kernel: Kernel
    batch: Batch
    wants_tangent: bool

    def __post_init__(self) -> None:
        self.number = self.kernel.number
        if self.batch.size == 1:
            self.label = "point"
        else:
            self.label = "batch with tangent" if self.wants_tangent else "batch"

    def advance(self, before: HostResponse | None, increment: Increment) -> HostResponse:
        n, states = self.batch.size, self.kernel.state_count
        state = before.state.copy() if before else np.vstack([np.zeros((states, n)), np.full(n, GUARD)])
        F0, F1 = (self.batch.spread(F.ravel(), np.eye(3).ravel()).T.copy() for F in (increment.F0, increment.F1))
        stress, energy, dissipated_now = np.zeros((6, n)), np.zeros(n), np.zeros(n)
        tangents = np.zeros((36, n)) if self.wants_tangent else None
        dt_ratio = np.zeros(n) if self.wants_tangent else None
        material = (self.number, guarded(self.kernel.props), len(self.kernel.props))
        results = (state, states, stress, tangents, energy, dissipated_now, dt_ratio)
        dt, T0, T1 = float(increment.dt), float(increment.T0), float(increment.T1)
        fields0, fields1 = (np.repeat(guarded(values), n) for values in (increment.fields0, increment.fields1))
        fields = (fields0, fields1, len(increment.fields1))
        if n == 1:
            status = call(self.library, "umatgen_advance", *material, F0, F1, dt, T0, T1, *fields, *results)
        else:
            motion = (ctypes.c_size_t(n), F0, F1, dt, np.full(n, T0), np.full(n, T1))
            status = call(self.library, "umatgen_advance_batch", *material, *motion, *fields, *results, None)
        if status:
            raise UmatgenError(f"the routine returned status {status}")
        if np.any(state[-1] != GUARD):
            raise UmatgenError("the routine wrote past the end of the state")
        tangent = None if tangents is None else tangents[:, 0].reshape(6, 6)
        cauchy, dissipation = to_tensor(self.batch.gather(stress.T)), dissipated(before) + dissipated_now[0]
        return HostResponse(
            cauchy, state, tangent, energy[0], dissipation, None if dt_ratio is None else float(dt_ratio[0])
        )


def plans(contents: SourceFile, output: Output) -> list[CheckPlan]:
    cases = ((Batch(1), True), (Batch(), False), (Batch(3), True))

    def callers(library: Compiled) -> list[Caller]:
        return [PlainCaller(library, kernel, batch, tangent) for kernel in contents.kernels for batch, tangent in cases]

    return [CheckPlan({name: output.files[name] for name in ("umatgen.c", "umatgen.h")}, callers)]
