"""Call a behaviour as code_aster does under GREEN_LAGRANGE."""

from __future__ import annotations

from umatgen.hosts.code_aster.writer import behaviours
from umatgen.hosts.common.caller import Caller, CheckPlan, Compiled
from umatgen.hosts.common.source_files import Output, SourceFile
from umatgen.hosts.mgis.caller import BehaviourCaller


def plans(contents: SourceFile, output: Output) -> list[CheckPlan]:
    def callers(library: Compiled) -> list[Caller]:
        return [
            BehaviourCaller(library, behaviour, hypothesis, "PK2", "DS_DEGL")
            for behaviour in behaviours(contents)
            for hypothesis in ("Tridimensional", "Axisymmetrical")
        ]

    return [CheckPlan(output.routine, callers)]
