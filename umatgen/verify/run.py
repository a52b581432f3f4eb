"""Compile each host's source, and check every way into it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import as_completed, wait
from contextlib import contextmanager
from dataclasses import replace
from functools import cache, partial
from threading import Event

from umatgen.codegen.interface.status import Status
from umatgen.errors import RoutineStopped, UmatgenError
from umatgen.hosts import find_host
from umatgen.hosts.common.caller import SOLID, Caller, CheckPlan
from umatgen.hosts.common.source_files import Output, SourceFile
from umatgen.reference.symmetry import PLANE_PROBES, keeps_plane
from umatgen.runtime import harness
from umatgen.runtime.library import Library
from umatgen.runtime.meson import Unit, building, side_by_side, working_compilers
from umatgen.runtime.tools import NoCompiler
from umatgen.runtime.umat import umat_unit
from umatgen.verify.checks import measure
from umatgen.verify.path import NoThickness, Path, path
from umatgen.verify.report import CheckRow, Verification


def unit_of(plan: CheckPlan) -> Unit:
    """The UMAT is optimised, so that the drivers find it in the cache. The others are compiled as fast as can be."""
    if plan.is_umat:
        ((name, source),) = plan.files.items()
        return umat_unit(name, source)
    return Unit(plan.files, flags=("-O0",), fortran_flags=plan.fortran_flags)


def _lacking(language: str) -> NoCompiler | None:
    try:
        working_compilers(language)
    except NoCompiler as error:
        return error
    return None


def _compilable(contents: SourceFile, outputs: Mapping[str, Output]) -> tuple[dict[str, Output], list[str]]:
    """The outputs to check, and a note on the others. Without gfortran, a host's C stands in for its Fortran."""
    fortran = [host for host, output in outputs.items() if not output.source.endswith(".c")]
    lack = _lacking("fortran" if fortran else "c")
    if lack is None:
        return dict(outputs), []
    if lack.language == "c":
        return {}, [f"UNCHECKED: {lack.cause}, so no source was compiled or checked. {lack.remedy}"]
    twins = {host: find_host(host).write(contents, "c") for host in fortran if "c" in find_host(host).languages}
    instead = f" The C source of the same kernel was compiled and checked for {', '.join(twins)}." if twins else ""
    note = f"UNCHECKED: {lack.cause}, so the Fortran for {', '.join(fortran)} was not compiled.{instead} {lack.remedy}"
    others = {host: output for host, output in outputs.items() if host not in fortran}
    return twins | others, [note]


@contextmanager
def warming_up() -> Iterator[None]:
    """While the block works, set meson up and build the harness, which the drivers want. A failure shows later."""
    tasks: list[Callable[[Event], object]] = [partial(working_compilers, "fortran"), harness.prepare]
    with side_by_side(tasks) as futures:
        yield
        wait(futures)


def _stops(label: str, caller: Caller, solid: Path) -> CheckRow | None:
    """In two dimensions, a routine must stop rather than drop the shear stress of fibres that leave the plane."""
    start = solid.increments[0]
    try:
        for F in PLANE_PROBES:
            caller.advance(None, replace(start, F1=start.F1 @ F))
    except RoutineStopped as stop:
        return None if stop.status == Status.OUT_OF_PLANE else CheckRow(label, fault=str(stop))
    return CheckRow(label, fault="the fibres leave the plane, and the routine does not stop")


def verify(contents: SourceFile, outputs: Mapping[str, Output]) -> Verification:
    chosen, unchecked = _compilable(contents, outputs)
    paths = cache(lambda number, shape, steady: path(contents.kernels[number - 1].material, shape, steady))

    def check(source: str, caller: Caller) -> CheckRow | str | None:
        """A row of the table, or a note on why there is none."""
        kernel = contents.kernels[caller.number - 1]
        label = f"{source} {kernel.name}" if len(contents.kernels) > 1 else source
        label += f", {caller.label}"
        steady = caller.steady_fields and bool(kernel.material.fields)
        if caller.shape != SOLID and not keeps_plane(kernel.material):
            return _stops(label, caller, paths(caller.number, SOLID, steady))
        try:
            return CheckRow(label, measure(caller, paths(caller.number, caller.shape, steady)), caller.rounding)
        except NoThickness as error:
            return f"UNCHECKED: {label}: {error}."
        except UmatgenError as error:
            return CheckRow(label, fault=str(error))

    work = [
        (f"{host}/{output.source}", plan)
        for host, output in chosen.items()
        for plan in find_host(host).plans(contents, output)
    ]
    results = {}
    with building([unit_of(plan) for _, plan in work]) as libraries:
        for library in as_completed(libraries):
            source, plan = work[libraries.index(library)]
            results[library] = [check(source, caller) for caller in plan.callers(Library(library.result()))]
    in_order = [result for library in libraries for result in results[library]]
    notes = [result for result in in_order if isinstance(result, str)]
    return Verification(tuple(result for result in in_order if isinstance(result, CheckRow)), (*unchecked, *notes))
