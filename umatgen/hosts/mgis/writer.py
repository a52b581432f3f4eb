"""Write the behaviour, and its card and test project for OpenGeoSys."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from umatgen.codegen.interface.status import Status
from umatgen.codegen.printers.kernel import Kernel
from umatgen.errors import UmatgenError
from umatgen.hosts.common.source_files import Output, SourceFile, identifier, repeated
from umatgen.hosts.common.trial import CubeTrial

SOURCE = "behaviour.c"
HYPOTHESES = {"Tridimensional": 3, "PlaneStrain": 2, "GeneralisedPlaneStrain": 2, "Axisymmetrical": 2}
"""The modelling hypotheses, with their dimensions."""
GRADIENT_ORDER = ((0, 0), (1, 1), (2, 2), (0, 1), (1, 0), (0, 2), (2, 0), (1, 2), (2, 1))
"""MFront's order of a tensor that is not symmetric. Two dimensions have the first five components."""
REMEDIES = {
    Status.TEMPERATURE: "Give the external state variable Temperature, on the scale that the card states",
    Status.NO_TEMPERATURE: "Give the external state variable Temperature: in OpenGeoSys, <reference_temperature>",
    Status.PROCEDURE: "Ask for one of the interface's three stress measures and four tangents",
}


def _spelt(name: str) -> str:
    """Solvers take only identifiers as the names of variables."""
    return re.sub(r"[^A-Za-z0-9]", lambda other: "_" if other[0].isascii() else f"u{ord(other[0]):04x}", name)


@dataclass(frozen=True)
class Behaviour:
    """An entry point. The fields follow the constants, or with `fields_are_external` the temperature.

    Unless it `gets_temperature` from the solver, that is the last property of a material that needs it.
    """

    kernel: Kernel
    fields_are_external: bool = False
    gets_temperature: bool = True

    @property
    def has_temperature(self) -> bool:
        return self.kernel.material.needs_temperature and not self.gets_temperature

    @property
    def name(self) -> str:
        return identifier(self.kernel) + ("_ESV" if self.fields_are_external else "")

    @property
    def fields(self) -> list[str]:
        return [_spelt(field) for field in self.kernel.material.fields]

    @property
    def constants(self) -> list[str]:
        return [_spelt(f"N{each.label}" if each.network else each.name) for each in self.kernel.constants]

    @property
    def properties(self) -> list[str]:
        return (
            self.constants + self.fields * (not self.fields_are_external) + ["CardTemperature"] * self.has_temperature
        )

    @property
    def externals(self) -> list[str]:
        """The external state variables after the temperature, which every behaviour has."""
        return self.fields if self.fields_are_external else []

    @property
    def states(self) -> list[str]:
        """The kernel's state variables, and then what the wrapper keeps of the last step.

        The kernel must start a step exactly where it ended the last one, and not every solver sees to that.
        """
        if not self.kernel.state_count:
            return []
        kept = [f"LAST_GRADIENT_{i + 1}{j + 1}" for j in range(3) for i in range(3)]
        kept += ["LAST_TEMPERATURE", *(f"LAST_FIELD_{n}" for n in range(1, len(self.fields) + 1))]
        return [*self.kernel.state_names, *kept, "STARTED", "STEP_FACTOR"]


def behaviours(kernel: Kernel) -> list[Behaviour]:
    """The one with the plain name takes its fields as properties, which no solver can leave out in silence.

    OpenGeoSys passes zero for every external state variable but temperature.
    """
    if not kernel.material.fields:
        return [Behaviour(kernel)]
    return [Behaviour(kernel), Behaviour(kernel, fields_are_external=True)]


def _expected(trial: CubeTrial) -> list[str]:
    """The result of the one-element test, in the measure and the order in which OpenGeoSys writes it."""
    inverse = np.linalg.inv(trial.F)
    lines = ["Expected sigma (xx, yy, zz, xy, yz, xz), to within 0.1 % of its largest shear:"]
    for step, cauchy in ((trial.ramp_increments, trial.loaded), (trial.increments, trial.held)):
        S = np.linalg.det(trial.F) * inverse @ cauchy @ inverse.T
        S[np.abs(S) < 1e-7 * np.abs(S).max()] = 0  # rounding noise, which differs from one machine to the next
        components = S[(0, 1, 2, 0, 1, 0), (0, 1, 2, 1, 2, 2)]
        lines.append(f"  in step {step}: " + " ".join(f"{value:.5g}" for value in components))
    return lines


def source(contents: SourceFile, entries: list[Behaviour], messages: dict[Status, str]) -> str:
    contents.require_distinct_identifiers("MFront's interface")
    for names in ([entry.name for entry in entries], *(entry.properties for entry in entries)):
        if twin := repeated(names):
            raise UmatgenError(f"two names would be {twin} in MFront's interface. Rename one.")
    interface = {"hypotheses": HYPOTHESES, "order": GRADIENT_ORDER, "messages": messages}
    return contents.render(f"mgis/{SOURCE}", behaviours=entries, **interface)


def write(contents: SourceFile, language: str) -> Output:
    entries = [behaviour for kernel in contents.kernels for behaviour in behaviours(kernel)]
    cards, trial = [Behaviour(kernel) for kernel in contents.kernels], contents.trial
    test = {"behaviours": cards, "trial": trial, "expected": _expected(trial)}
    files = {
        SOURCE: source(contents, entries, contents.messages(REMEDIES, "Give each a value")),
        "material.xml": contents.render("mgis/material.xml", behaviours=cards),
        "one-element.prj": contents.for_test_deck.render("mgis/one-element.prj", **test),
        "one-element.vtu": contents.render("mgis/one-element.vtu", trial=trial),
    }
    return Output(files, SOURCE)
