"""Write the C source, its header and an example."""

from __future__ import annotations

from umatgen.codegen.interface.status import Status
from umatgen.hosts.common.source_files import Output, SourceFile

REMEDIES = {Status.MATERIAL: "See umatgen.h for its number", Status.CARD: "See umatgen.h for the counts"}


def write(contents: SourceFile, language: str) -> Output:
    contents.require_distinct_identifiers("C")
    messages = contents.messages(REMEDIES, "Pass them to umatgen_advance or umatgen_advance_batch")
    files = {
        "umatgen.c": contents.render("c/umatgen.c", messages=messages),
        "umatgen.h": contents.render("c/umatgen.h"),
        "example.c": contents.render("c/example.c", trial=contents.trial),
    }
    return Output(files, "umatgen.c")
