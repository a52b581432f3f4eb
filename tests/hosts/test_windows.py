"""The generated sources and the harness, compiled for Windows by MinGW and run under Wine."""

import ctypes
import os
import re
import subprocess
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from support import GENERAL, OTHER, contents_of

from umatgen import RoutineStopped, StepRejected, Umat, load
from umatgen.formats.files import write_files
from umatgen.formats.voigt import to_vector
from umatgen.hosts import HOSTS
from umatgen.reference import Reference
from umatgen.runtime import harness, meson, tools
from umatgen.runtime import umat as umat_module
from umatgen.runtime.library import Library
from umatgen.runtime.meson import support_file
from umatgen.verify.checks import measure
from umatgen.verify.path import path
from umatgen.verify.report import CheckRow

GCC, GFORTRAN = "x86_64-w64-mingw32-gcc", "x86_64-w64-mingw32-gfortran"
pytestmark = [pytest.mark.long, pytest.mark.needs("wine", GCC, GFORTRAN)]
MATERIAL = "neo-hookean"
SOURCES = [(name, language) for name, host in HOSTS.items() for language in host.languages]
# The callers of the others pass structures or want a return value, and neither can go to another process.
CALLED = [(name, language) for name, language in SOURCES if name not in ("c", "mgis", "code-aster", "comsol")]


class Windows:
    """A folder in which to compile, and a Wine of its own in which to run."""

    def __init__(self, folder):
        self.folder, self.processes, self.count = folder, [], 0
        runtime = subprocess.check_output([GFORTRAN, "-print-file-name=libgfortran-5.dll"], text=True).strip()
        settings = {"WINEPREFIX": str(folder / "wine"), "WINEDEBUG": "-all", "WINEPATH": str(Path(runtime).parent)}
        self.environment = {**os.environ, **settings, "WINEDLLOVERRIDES": "mscoree,mshtml,winedbg.exe="}
        self.server = self.compile(
            {"server.c": (Path(__file__).parent / "samples/windows_server.c").read_text()}, "exe"
        )

    def compile(self, files, kind="dll", fortran_flags=()):
        self.count += 1
        folder = self.folder / str(self.count)
        if kind == "dll":
            files = {"replaced.h": "", **{name: support_file(name) for name in ("solver.c", "solver.h")}, **files}
        write_files(folder, files)
        sources = [name for name in files if Path(name).suffix.lower() in (".c", ".f")]
        linking = ["-shared", "-Wl,--export-all-symbols"] if kind == "dll" else []
        command = [GFORTRAN, "-O1", "-w", *fortran_flags, *linking, *sources, "-o", f"made.{kind}"]
        subprocess.run(command, cwd=folder, check=True)
        return folder / f"made.{kind}"

    def start(self, program, *arguments):
        command = ["wine", program, *(f"Z:{argument}" for argument in arguments)]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
        self.processes.append(subprocess.Popen(command, env=self.environment, **pipes))
        return self.processes[-1]

    def load(self, *libraries):
        return Remote(self.start(self.server, *libraries))

    def close(self):
        for process in self.processes:
            process.stdin.close()
            process.wait(60)


def merged_ranges(arrays):
    """The stretches of memory that the arrays lie in. Some arguments are parts of others."""
    ranges = []
    for start, end in sorted(np.lib.array_utils.byte_bounds(array) for array in arrays):
        if ranges and start < ranges[-1][1]:
            ranges[-1][1] = max(ranges[-1][1], end)
        else:
            ranges.append([start, end])
    return ranges


class Remote(Library):
    """A library in a Windows process."""

    def __init__(self, process):
        self.process, self.message = process, ""

    def request(self, name, arguments, guarded):
        ranges, block, offsets = merged_ranges(a for a in arguments if isinstance(a, np.ndarray)), b"", []
        for start, end in ranges:
            offsets.append(len(block))
            block += ctypes.string_at(start, end - start) + bytes(16 - (end - start) % 16)
        places = np.zeros((48, 2), np.int64)
        for row, argument in zip(places, arguments, strict=False):
            if isinstance(argument, np.ndarray):
                n = max(n for n, (start, _) in enumerate(ranges) if start <= argument.ctypes.data)
                row[:] = 1, offsets[n] + argument.ctypes.data - ranges[n][0]
            else:
                row[1] = argument
        head = name.encode().ljust(64, b"\0") + np.array([guarded, len(block)], np.int64).tobytes()
        self.process.stdin.write(head + block + places.tobytes())
        self.process.stdin.flush()
        result, block, text = (self.process.stdout.read(size) for size in (8, len(block), 1024))
        assert len(text) == 1024, f"the Windows process ended in {name}"
        for (start, end), offset in zip(ranges, offsets, strict=True):
            ctypes.memmove(start, block[offset:], end - start)
        self.message = text.rstrip(b"\0").decode()
        return int.from_bytes(result, "little", signed=True)

    def address(self, name):
        return self.request(name, (), False)

    def call(self, entry, *arguments):
        assert self.address(entry), f"the DLL does not export {entry}"
        if self.request(entry, arguments, True):
            raise self.stopped()

    def stopped(self):
        return RoutineStopped(self.message)

    def warnings(self):
        return []


@pytest.fixture(scope="module")
def windows(tmp_path_factory):
    system = Windows(tmp_path_factory.mktemp("windows"))
    yield system
    system.close()


@cache
def written(name, language):
    contents = contents_of(MATERIAL)
    output = HOSTS[name].write(contents, language)
    return output, HOSTS[name].plans(contents, output)


@cache
def path_for(shape):
    return path(load(MATERIAL), shape)


@pytest.mark.parametrize(("name", "language"), CALLED)
def test_each_entry_point_follows_the_direct_integral(windows, name, language):
    for plan in written(name, language)[1]:
        for caller in plan.callers(windows.load(windows.compile(plan.files, fortran_flags=plan.fortran_flags))):
            assert CheckRow(caller.label, measure(caller, path_for(caller.shape)), caller.rounding).failures == []


@pytest.mark.needs_module("ziglang")
def test_zigs_commands_for_windows_make_libraries_that_work(windows, monkeypatch):
    """Wine cannot run Zig, so the commands that Windows would run are given to Linux's Zig, with Windows as target."""
    zig = (tools.zig(), "cc", "-target", "x86_64-windows-gnu", *tools.ZIG_FLAGS)
    commands = meson.zig_commands
    monkeypatch.setattr(meson, "zig_commands", lambda compilers, stems, system: commands(compilers, stems, "win32"))
    monkeypatch.setattr(meson, "working_compilers", lambda language, cancelled: {"c": zig})
    (plan,) = written("abaqus", "c")[1]
    library = windows.load(*(meson.build_library(meson.Unit(files)) for files in (plan.files, harness.harness_files())))
    assert all(library.address(name) for name in ("step", *harness.SUPPORT))
    for caller in plan.callers(library):
        assert CheckRow(caller.label, measure(caller, path_for(caller.shape))).failures == []
    with pytest.raises(RoutineStopped):
        library.call("xit_")


def test_the_mgis_source_loads_and_exports_its_behaviour(windows):
    (plan,) = written("mgis", "c")[1]
    library = windows.load(windows.compile(plan.files))
    assert library.address(f"{MATERIAL.replace('-', '_').upper()}_Tridimensional")


def test_the_c_example_prints_what_it_does_here(windows, tmp_path):
    files = written("c", "c")[0].files
    write_files(tmp_path, files)
    subprocess.run(["cc", "umatgen.c", "example.c", "-lm", "-o", "example"], cwd=tmp_path, check=True)
    printed = (
        subprocess.check_output([tmp_path / "example"]),
        windows.start(windows.compile(files, "exe")).stdout.read(),
    )
    here, there = ([float(word) for word in re.findall(rb"-?\d+\.\d+(?:e[-+]\d+)?", text)] for text in printed)
    assert any(here) and there == pytest.approx(here, rel=1e-9)


@pytest.mark.parametrize(("language", "foreign"), [("fortran", False), ("c", False), ("fortran", True)])
def test_the_harness_steps_rejects_and_stops(windows, monkeypatch, language, foreign):
    (plan,) = written("abaqus", language)[1]
    library = windows.load(windows.compile(plan.files), windows.compile(harness.harness_files()))
    addresses = np.array([library.address(name) for name in ("umat_", *harness.SUPPORT)], np.int64)
    umat = replace(Umat.from_material(MATERIAL, language="c").unguarded(), _third_party=foreign, _statev=(0.0,))
    monkeypatch.setattr(umat_module, "_load", lambda path: (library, addresses))
    monkeypatch.setattr(harness, "load", lambda: lambda *arguments: library.request("step", arguments, False))

    state, point = umat.initial_state(2, 300.0), Reference(load(MATERIAL), 300.0)
    for F, dt, temperature in ((GENERAL, 0.5, 320.0), (OTHER, 2.0, 310.0)):
        state, point = umat.step(state, F, dt, temperature), point.after(F, dt, temperature)
    assert state.stress[1] == pytest.approx(to_vector(point.stress), rel=1e-8)
    assert (state.energy[1], state.dissipation[1]) == pytest.approx((point.energy, point.dissipation), rel=1e-8)
    with pytest.raises(StepRejected):
        umat.step(state, -np.eye(3), 1.0)
    with pytest.raises(RoutineStopped, match="constants"):
        umat.with_props([1.0]).step(state, GENERAL, 1.0)
