"""The jobs that test the routine in LS-DYNA, and how their results are read."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

from umatgen.hosts.common.qualification.jobs import AXES, Case, Job, Solver
from umatgen.hosts.common.qualification.results import counted_iterations, listed_forces
from umatgen.hosts.common.qualification.shapes import RING, SLICE, TETRAHEDRON
from umatgen.hosts.common.source_files import SourceFile
from umatgen.hosts.ls_dyna import writer
from umatgen.material.material import Material

_HEADING = r"n o d a l +f o r c e +g r o u p +o u t p u t +t *="


def _jobs(material: Material) -> list[Job]:
    solids: tuple[Case, ...] = (Case("solid 1"), Case("solid 2"), Case("solid 10", TETRAHEDRON))
    if material.fibres:  # the one card has axes of its own
        solids = tuple(replace(case, section="oriented solid") for case in solids)
        return [Job("solid", solids, explicit=True), Job("implicit", solids[:2])]
    return [
        Job("solid", solids, explicit=True),
        Job("plane", (Case("shell 13", SLICE),), explicit=True),
        Job("axisymmetric", (Case("shell 15", RING),), explicit=True),
        Job("thick-shell", (Case("tshell 3"),), explicit=True),
        Job("implicit", solids[:2]),
        Job("tangent", (Case("solid 2", trial="pull"),)),
    ]


def _cards(contents: SourceFile, jobs: list[Job], density: float) -> str:
    release, history = writer.release_number(contents.options["release"]), writer.history_count(contents)
    arguments = (writer.DynaCard(contents.kernels[0], contents), contents.options["slot"], release, history, density)
    return contents.render("ls-dyna/qualification-cards.k", arguments=(*arguments, [*AXES[0], *AXES[1]]))


SOLVER = Solver(
    ".k",
    _jobs,
    _cards,
    ["lsdyna i={job}.k jobid={job} > {job}.log"],
    (".nodfor", partial(listed_forces, heading=_HEADING, row=r"^ *nd# *(\d+) +(xforce.*?zforce= *\S+)")),
    (".messag", partial(counted_iterations, words=r"number of iterations to converge *=")),
    (".log", ".messag"),
    segments=2 * math.pi,
    either_sign=True,
)
