"""Write usermat, its TB commands and its test deck."""

from __future__ import annotations

from umatgen.codegen.interface.status import Status
from umatgen.hosts.common.keys import material_key
from umatgen.hosts.common.source_files import Output, SourceFile

SOURCE = "usermat.F"  # the ending that ANSYS's build scripts look for
EXTRA_STATE = 6  # the stretch at the last substep
REMEDIES = {
    Status.TEMPERATURE: "Set TREF and TUNIF, on the scale that the card states",
    Status.NO_TEMPERATURE: "It is exactly 0, which is the default. Set TREF and TUNIF. For 0 degrees, give 1e-6",
    Status.CARD: "Use the TB,USER and TB,STATE commands that came with it",
    Status.NO_GRADIENT: "The strain changes but F does not. Use NLGEOM,ON, and no thermal expansion of the solver's",
}


def write(contents: SourceFile, language: str) -> Output:
    keys = {kernel.number: material_key(kernel) for kernel in contents.kernels}
    values = {"keys": keys, "extra": EXTRA_STATE}
    messages = contents.messages(REMEDIES, retries=True)
    files = {
        SOURCE: contents.render("ansys/usermat.f", messages=messages, **values),
        "material.inp": contents.render("ansys/material.inp", kernels=contents.kernels, **values),
        "one-element.inp": contents.for_test_deck.render("ansys/one-element.inp", trial=contents.trial, **values),
    }
    return Output(files, SOURCE, contents.notes_on_fields("ansys"))
