"""Write the UMAT, its card and its test deck."""

from __future__ import annotations

from umatgen.codegen.interface.status import Status
from umatgen.codegen.split.volumetric import volumetric_energies
from umatgen.errors import UmatgenError, located
from umatgen.hosts.common.source_files import Output, SourceFile
from umatgen.material.material import Material

ORIENTED, HYBRID = 1, 2
"""The element options. The card's last constant is the sum of those that apply."""
REMEDIES = {
    Status.MATERIAL: "Use the name on the card that came with it, perhaps followed by _ and any text",
    Status.CARD: (
        "The routine needs %I constants and %I state variables, but the deck gives %I and %I. Use the card that came "
        "with it"
    ),
    Status.ELEMENT: "Use solids, plane or axisymmetric elements, membranes or finite-strain shells",
}
"""Abaqus puts an integer in place of each %I."""
_NO_ORIENTATION = (
    "abaqus: in solids the fibres are in the global axes. If the section has an *ORIENTATION, build with "
    "--orientation: without it the stress is wrong under rotation, and the routine cannot tell."
)


def modes(contents: SourceFile) -> list[int]:
    """The values that the card's last constant may take. Without element options there is no such constant."""
    sums = [0]
    if contents.options["orientation"]:
        sums += [ORIENTED]
    if contents.options["hybrid"]:
        sums += [mode + HYBRID for mode in sums]
    return sums if len(sums) > 1 else []


def suits_hybrid(material: Material) -> bool:
    """Whether its volumetric energy stands apart, as hybrid elements need."""
    try:
        volumetric_energies(material)
    except UmatgenError:
        return False
    return True


def source(contents: SourceFile, language: str) -> tuple[str, str]:
    """The name and the text of the UMAT."""
    name = "umat.c" if language == "c" else "umat.f"
    values = {"modes": modes(contents), "oriented": ORIENTED, "hybrid": HYBRID}
    return name, contents.render(f"abaqus/{name}", messages=contents.messages(REMEDIES, retries=True), **values)


def require_hybrid_energies(contents: SourceFile) -> None:
    if contents.options["hybrid"]:
        for kernel in contents.kernels:
            with located(kernel.material.name):
                volumetric_energies(kernel.material)  # refuses an energy that has no volumetric part of its own


def write(contents: SourceFile, language: str) -> Output:
    require_hybrid_energies(contents)
    name, text = source(contents, language)
    values = {"modes": modes(contents), "source": name}
    files = {
        name: text,
        "material.inp": contents.render("abaqus/material.inp", kernels=contents.kernels, **values),
        "one-element.inp": contents.for_test_deck.render("abaqus/one-element.inp", trial=contents.trial, **values),
    }
    lacks_axes = contents.has_fibres and not contents.options["orientation"]
    return Output(files, name, (_NO_ORIENTATION,) if lacks_axes else ())
