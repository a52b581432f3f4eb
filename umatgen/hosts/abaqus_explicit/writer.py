"""Write the VUMAT, its card and its test deck."""

from __future__ import annotations

from umatgen.hosts.abaqus.writer import REMEDIES
from umatgen.hosts.common.source_files import Output, SourceFile
from umatgen.hosts.common.trial import stiffest

SOURCE = "vumat.f"
_FIELDS = "Give them as field variables 1, 2 and so on, with *INITIAL CONDITIONS, TYPE=FIELD"


def _gains(contents: SourceFile) -> dict[int, tuple[float, float]]:
    """By material number, what its chemistry can add to its shear and its bulk modulus."""
    gains = {}
    for kernel in contents.kernels:
        first, most = kernel.material.initial_moduli(), stiffest(kernel)
        shear, bulk = most.shear - abs(first.shear), most.bulk - abs(first.bulk)
        if shear > 1e-3 * most.shear or bulk > 1e-3 * most.bulk:
            gains[kernel.number] = (float(f"{shear:.3g}"), float(f"{bulk:.3g}"))
    return gains


def _test_deck(contents: SourceFile) -> str:
    """The density is such that a pressure wave takes ten increments to cross the unit cube, which keeps them stable."""
    moduli = stiffest(contents.kernels[0])
    increment = float(f"{contents.trial.increment / 20:.6g}")
    wave_modulus = moduli.bulk + 4 * moduli.shear / 3
    density = float(f"{100 * wave_modulus * increment**2:.2g}")
    values = {"trial": contents.trial, "increment": increment, "density": density, "plane_stress": 0}
    return contents.for_test_deck.render("abaqus-explicit/one-element.inp", **values)


def write(contents: SourceFile, language: str) -> Output:
    card = {"kernels": contents.kernels, "density": contents.options["density"], "plane_stress": 1}
    messages = contents.messages(REMEDIES, _FIELDS)
    files = {
        SOURCE: contents.render("abaqus-explicit/vumat.f", messages=messages, gains=_gains(contents)),
        "material.inp": contents.render("abaqus-explicit/material.inp", **card),
        "one-element.inp": _test_deck(contents),
    }
    return Output(files, SOURCE)
