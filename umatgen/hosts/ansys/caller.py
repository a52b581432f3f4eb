"""Call usermat as ANSYS does, with the constants that the TB commands give."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from umatgen.errors import StepRejected
from umatgen.formats.voigt import to_vector
from umatgen.hosts.common.caller import (
    PLANE_STRAIN,
    PLANE_STRESS,
    SOLID,
    Arguments,
    Caller,
    CheckPlan,
    Compiled,
    HostResponse,
    Increment,
    by_reference,
    check_guards,
    dissipated,
    guarded,
    reals,
    with_fields,
)
from umatgen.hosts.common.source_files import Output, SourceFile
from umatgen.hosts.common.tensors import in_three_dimensions, polar, pushed

_COMPONENTS = {SOLID: [0, 1, 2, 3, 5, 4], PLANE_STRAIN: [0, 1, 2, 3], PLANE_STRESS: [0, 1, 3]}
_ARGUMENTS = """matId elemId kDomIntPt kLayer kSectPt ldstep isubst keycut nDirect nShear ncomp nStatev nProp Time dTime
Temp dTemp stress ustatev dsdePl sedEl sedPl epseq Strain dStrain epsPl prop coords var0 defGrad_t defGrad tsstif epsZZ
cutFactor pVolDer hrmflg var3 var4 var5 var6 var7"""


def read_tables(text: str) -> list[tuple[list[float], int]]:
    """Each material's constants and number of state variables."""
    tables = []
    for command, *fields in (line.split(",") for line in text.splitlines()):
        if command == "TB" and fields[0] == "USER":
            props = [0.0] * int(fields[3])
        elif command == "TBDATA":
            for place, value in enumerate(fields[1:7], int(fields[0]) - 1):
                props[place] = float(value)
        elif command == "TB" and fields[0] == "STATE":
            tables.append((props, int(fields[3])))
    return tables


@dataclass
class UsermatCaller(Caller):
    library: Compiled
    props: list[float]
    states: int
    shape: str = SOLID
    number: int = 1
    symmetrised = steady_fields = True

    def __post_init__(self) -> None:
        self.label = self.shape

    def arguments(self, before: HostResponse | None, increment: Increment) -> Arguments:
        places = _COMPONENTS[self.shape]
        size, direct = len(places), 2 if self.shape == PLANE_STRESS else 3
        values = {
            "matId": 7,
            **dict.fromkeys(("elemId", "kDomIntPt", "kLayer", "kSectPt", "ldstep"), 1),
            "isubst": 2 if before else 1,
            "keycut": 0,
            "nDirect": direct,
            "nShear": size - direct,
            "ncomp": size,
            "nStatev": self.states,
            "nProp": len(self.props),
            "Time": reals(increment.time),
            "dTime": reals(increment.dt),
            "Temp": reals(increment.T0),
            "dTemp": reals(increment.T1 - increment.T0),
            "stress": guarded(np.zeros(size)),
            "ustatev": reals(before.state) if before else guarded(np.zeros(self.states)),
            "dsdePl": reals(np.zeros((size, size))),
            "sedPl": dissipated(before),
            "dStrain": to_vector(polar(increment.F1)[1] - polar(increment.F0)[1])[places],
            "prop": guarded(with_fields(self.props, len(self.props) - 1 - len(increment.fields1), increment)),
            "defGrad_t": reals(increment.F0),
            "defGrad": reals(increment.F1),
            "tsstif": np.zeros(2),
        }
        return by_reference(_ARGUMENTS, values)

    def call(self, arguments: Arguments) -> Arguments:
        self.library.call("usermat_", *arguments.values())
        return arguments

    def advance(self, before: HostResponse | None, increment: Increment) -> HostResponse:
        result = self.call(self.arguments(before, increment))
        if result["keycut"][0] and not result["dsdePl"].any():
            raise StepRejected("the routine asked for a bisection")
        check_guards(ustatev=result["ustatev"], stress=result["stress"])
        corotated = in_three_dimensions(_COMPONENTS[self.shape], result["stress"][:-1], result["dsdePl"])
        stress, tangent = pushed(polar(increment.F1)[0], *corotated)
        dt_ratio = float(result["cutFactor"][0]) if result["keycut"][0] else None
        return HostResponse(stress, result["ustatev"], tangent, result["sedEl"][0], result["sedPl"][0], dt_ratio)


def plans(contents: SourceFile, output: Output) -> list[CheckPlan]:
    def callers(library: Compiled) -> list[Caller]:
        return [
            UsermatCaller(library, props, states, shape, number)
            for number, (props, states) in enumerate(read_tables(output.files["material.inp"]), 1)
            for shape in _COMPONENTS
        ]

    return [CheckPlan(output.routine, callers)]
