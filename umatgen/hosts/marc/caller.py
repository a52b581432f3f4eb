"""Call HYPELA2 as Marc does: in total or updated Lagrange, and for displacement or Herrmann elements."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from umatgen.errors import UmatgenError
from umatgen.hosts.common.caller import (
    PLANE_STRAIN,
    SOLID,
    Arguments,
    Caller,
    CheckPlan,
    Compiled,
    HostResponse,
    Increment,
    by_reference,
    check_guards,
    guarded,
    integers,
    reals,
)
from umatgen.hosts.common.source_files import Output, SourceFile
from umatgen.hosts.common.tensors import from_second_piola, in_three_dimensions
from umatgen.hosts.marc.writer import EXIT_NUMBER, state_count
from umatgen.reference import Array

_ORDER = [0, 1, 2, 3, 5, 4]  # 11, 22, 33, 12, 23, 31
_ARGUMENTS = """d g e de s t dt ngens m nn kcus matus ndi nshear disp dispt coord ffn frotn strechn eigvn ffn1 frotn1
strechn1 eigvn1 ncrd itel ndeg ndm nnode jtype lclass ifr ifu"""
_ELEMENT = 3  # one that is not among those that warn, since the checks take long increments
_RECOVERY = 6  # the pass in which Marc finds the stress
LONG_INTEGERS = ("-fdefault-integer-8",)  # as Marc is compiled
# Stand-ins for the few names that a routine reads of Marc's common blocks, and for its way to stop a job.
SOLVER_FILES = {
    "concom": "      integer ismall, iupdat, inc, lovl\n      common /marc_concom/ ismall, iupdat, inc, lovl\n",
    "creeps": "      real(8) timinc\n      common /marc_creeps/ timinc\n",
    "hards": "      integer nstats\n      common /marc_hards/ nstats\n",
    "marc.c": f"""#include <stdint.h>
#include <stdio.h>
#include "solver.h"
extern int64_t marc_concom_[4], marc_hards_;
extern double marc_creeps_;
void marc_job(const int64_t *flags, const int64_t *states, const double *duration) {{
  for (int k = 0; k < 4; k++) marc_concom_[k] = flags[k];
  marc_hards_ = *states;
  marc_creeps_ = *duration;
}}
void quit_(const int64_t *number) {{
  char text[40];
  snprintf(text, sizeof text, "umatgen status %d", (int)*number - {EXIT_NUMBER});
  umatgen_abandon(text);
}}
""",
}


@dataclass
class Hypela2Caller(Caller):
    """`states` is the count on STATE VARS, of which the first `given` are the temperature and the fields."""

    library: Compiled
    states: int
    given: int = 1
    number: int = 1
    shape: str = SOLID
    updated: bool = False
    herrmann: bool = False
    small_strain: bool = False

    def __post_init__(self) -> None:
        self.label = f"{self.shape} {'updated' if self.updated else 'total'}{' Herrmann' * self.herrmann}"
        self._places = _ORDER[: 6 if self.shape == SOLID else 4]

    def arguments(self, before: HostResponse | None, increment: Increment, pressure: float = 0.0) -> Arguments:
        size = len(self._places) + self.herrmann
        t, dt = before.state.copy() if before else np.zeros(self.states), np.zeros(self.states)
        start, end = [increment.T0, *increment.fields0], [increment.T1, *increment.fields1]
        t[: len(start)], dt[: len(start)] = start, np.subtract(end, start)
        e = np.append(np.full(len(self._places), np.nan), pressure / 3)
        counts = {"ngens": size, "nn": 1, "ndi": 3, "nshear": len(self._places) - 3, "itel": 3, "ncrd": 3, "ndeg": 3}
        pairs = {"m": _ELEMENT, "kcus": 1, "matus": self.number, "lclass": int(self.herrmann)}
        values = {
            **{name: guarded(np.full(size**power, np.nan)) for name, power in (("d", 2), ("g", 1), ("s", 1))},
            **dict(zip(counts, integers(*counts.values(), kind=np.int64), strict=True)),
            **{name: np.array([value, value], np.int64) for name, value in pairs.items()},
            **{"e": e, "de": 2 * e, "t": guarded(t), "dt": guarded(dt)},
            **{"ffn": reals(increment.F0), "ffn1": reals(increment.F1)},
        }
        return by_reference(_ARGUMENTS, values)

    def call(self, arguments: Arguments, duration: float) -> Arguments:
        flags = np.array([self.small_strain, self.updated, 1, _RECOVERY], np.int64)
        self.library.call("marc_job", flags, np.array([self.states], np.int64), reals(duration))
        self.library.call("hypela2_", *arguments.values())
        check_guards(**{name: arguments[name] for name in ("d", "g", "s", "t", "dt")})
        return arguments

    def _solved(self, before: HostResponse | None, increment: Increment) -> tuple[Arguments, Array, Array]:
        """The arguments, stress and tangent. A Herrmann element's pressure meets its constraint, and is eliminated."""
        pressure = 0.0
        for _ in range(50):
            result = self.call(self.arguments(before, increment, pressure), increment.dt)
            s = result["s"][:-1]
            d = result["d"][:-1].reshape((len(s), len(s)), order="F")
            if not self.herrmann:
                return result, s, d
            change = -s[-1] / d[-1, -1]
            if abs(s[-1]) < 1e-13:
                volume = np.linalg.det(increment.F1) if self.updated else 1.0  # there, the row is over the new volume
                condensed = d[:-1, :-1] - volume * np.outer(d[:-1, -1], d[-1, :-1]) / d[-1, -1]
                return result, s[:-1] + change * d[:-1, -1], condensed
            pressure += change
        raise UmatgenError("no pressure meets the constraint of the Herrmann element")

    def advance(self, before: HostResponse | None, increment: Increment) -> HostResponse:
        result, s, d = self._solved(before, increment)
        stress, tangent = in_three_dimensions(self._places, s, d)
        if not self.updated:
            stress, tangent = from_second_piola(increment.F1, stress, tangent)
        state = (result["t"] + result["dt"])[:-1]
        return HostResponse(stress, state, tangent, state[self.given], state[self.given + 1])


def plans(contents: SourceFile, output: Output) -> list[CheckPlan]:
    """Each formulation and each dimension once, and again with Herrmann elements."""
    ways = [(SOLID, False, False), (PLANE_STRAIN, True, False)]
    if contents.options["hybrid"]:
        ways += [(SOLID, True, True), (PLANE_STRAIN, False, True)]

    def callers(library: Compiled) -> list[Caller]:
        states, given = state_count(contents), contents.temp_fields_size
        return [Hypela2Caller(library, states, given, each.number, *way) for each in contents.kernels for way in ways]

    return [CheckPlan({**output.routine, **SOLVER_FILES}, callers, LONG_INTEGERS)]
