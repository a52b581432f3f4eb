"""Write HYPELA2, which holds its own constants, and its test deck."""

from __future__ import annotations

from umatgen.codegen.interface.status import Status
from umatgen.hosts.abaqus.writer import require_hybrid_energies
from umatgen.hosts.common.source_files import Output, SourceFile

SOURCE = "hypela2.f"
EXTRA_STATE = 3  # the stored energy, the dissipation, and a flag that an increment has been taken
EXIT_NUMBER = 9100  # to which the status is added
_REMEDIES = {
    Status.MATERIAL: "Give it one of the material numbers in the routine umatgen_constants",
    Status.CARD: "Give STATE VARS the count in the head of this file, and let nothing else set the routine's own",
    Status.SMALL_STRAIN: "Use LARGE STRAIN",
    Status.ELEMENT: "Use solid, plane strain or axisymmetric elements. Herrmann elements need a build with --hybrid",
    Status.NO_TEMPERATURE: "Give state variable 1 an initial value. For 0 degrees, write 0.001",
    Status.CONSTANTS: "Correct it in the routine umatgen_constants",
}


def state_count(contents: SourceFile) -> int:
    """For STATE VARS: the temperature, the fields, and the routine's own."""
    return contents.temp_fields_size + EXTRA_STATE + max(kernel.state_count for kernel in contents.kernels)


def write(contents: SourceFile, language: str) -> Output:
    require_hybrid_energies(contents)
    values = {"states": state_count(contents), "exit_number": EXIT_NUMBER}
    files = {
        SOURCE: contents.render(f"marc/{SOURCE}", messages=contents.messages(_REMEDIES), **values),
        "one-element.dat": contents.render("marc/one-element.dat", trial=contents.trial, **values),
    }
    return Output(files, SOURCE)
