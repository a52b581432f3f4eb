"""Finding a compiler that works, on any system, and stopping it."""

import os
import subprocess
import sys
import threading
from concurrent.futures import CancelledError

import numpy as np
import pytest
from support import GENERAL, rubber

from umatgen import Umat, UmatgenError, build
from umatgen.runtime import harness, meson, processes, tools

posix = pytest.mark.skipif(sys.platform == "win32", reason="the stand-in compilers are shell scripts")


def script(path, text):
    path.parent.mkdir(exist_ok=True)
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)
    return path


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (r"C:\msys64\bin\gcc.exe -m64", [r"C:\msys64\bin\gcc.exe", "-m64"]),
        (r'"C:\Program Files\zig.exe" cc', [r"C:\Program Files\zig.exe", "cc"]),
        (r"C:\Users\O'Neill#2\gcc.exe", [r"C:\Users\O'Neill#2\gcc.exe"]),
    ],
)
def test_a_windows_command_keeps_its_backslashes(monkeypatch, text, words):
    monkeypatch.setattr(tools.shutil, "which", lambda name: None)
    monkeypatch.setattr(sys, "platform", "win32")
    assert tools.split_command(text) == words
    assert tools.split_command(tools.join_command(words)) == words


@posix
def test_a_broken_c_compiler_leaves_the_files_written_and_unchecked(tmp_path, monkeypatch):
    monkeypatch.setenv("CC", str(script(tmp_path / "my tools/cc", "echo 'no developer tools were found'; exit 1")))
    result = build("blatz-ko", tmp_path / "out", hosts=["abaqus", "c"])
    assert not result.checked and (tmp_path / "out/abaqus/umat.f").is_file()
    assert result.report.startswith(f"UNCHECKED: the C compiler {tmp_path}/my tools/cc does not work, so no source")
    with pytest.raises(UmatgenError, match=r"does not work.*umatgen\[compiler\]"):
        Umat.from_material("blatz-ko")


@posix
@pytest.mark.long
def test_with_a_broken_gfortran_the_c_is_checked_and_used(tmp_path, monkeypatch):
    (tmp_path / "gfortran").write_bytes(b"MZ a program for another system")
    (tmp_path / "gfortran").chmod(0o755)
    monkeypatch.setenv("FC", str(tmp_path / "gfortran"))
    result = build("blatz-ko", tmp_path / "out", hosts=["abaqus"])
    assert not result.checked and "abaqus/umat.c, 3D" in result.report and "gfortran does not work" in result.report
    assert Umat.from_material("blatz-ko")._path == Umat.from_material("blatz-ko", language="c")._path


@posix
def test_a_broken_compiler_gives_way_to_the_next(tmp_path, monkeypatch):
    working, broken = meson.working_compilers("c")["c"], (str(script(tmp_path / "gcc", "exit 1")),)
    monkeypatch.setattr(tools, "compilers", lambda language: [broken, working])
    assert meson.working_compilers("c") == {"c": working}


@posix
@pytest.mark.needs("gfortran")
def test_an_old_gfortran_gives_way_to_one_later_on_the_path(tmp_path, monkeypatch):
    """The stand-in refuses what gfortran 5 refuses, and otherwise is the real one."""
    real = meson.working_compilers("fortran")["fortran"]
    script(tmp_path / "gfortran", f'grep -qs "GCC. unroll" ../*.f && exit 1\nexec {real[0]} "$@"')
    monkeypatch.delenv("FC", raising=False)
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    assert next(tools.compilers("fortran")) == (str(tmp_path / "gfortran"),)
    assert meson.working_compilers("fortran")["fortran"] == real


def test_without_pythons_headers_the_harness_gives_the_same(monkeypatch):
    umat = rubber(1.0)
    expected = umat.step(umat.initial_state(3), GENERAL, 0.5)
    monkeypatch.setattr(harness, "load", harness.through_ctypes)
    found = umat.step(umat.initial_state(3), GENERAL, 0.5)
    assert np.array_equal(found.tangent, expected.tangent) and np.array_equal(found.statev, expected.statev)


@pytest.mark.skipif(not harness.uses_f2py(), reason="f2py is not used here")
def test_with_them_it_is_f2pys():
    assert type(harness.load()).__name__ == "fortran"


@posix
def test_cancelling_ends_a_tool_and_its_children(tmp_path):
    """The child holds a pipe open, so that the pipe's end shows the child's."""
    os.mkfifo(tmp_path / "pipe")
    cancelled, said = threading.Event(), []

    def listen():
        with open(tmp_path / "pipe") as pipe:
            cancelled.set()
            said.append(pipe.read())

    listener = threading.Thread(target=listen, daemon=True)
    listener.start()
    with pytest.raises(CancelledError):
        processes.run("(sleep 20; echo still here) > pipe & wait", tmp_path, cancelled=cancelled)
    listener.join()
    assert said == [""]


@pytest.mark.long
@pytest.mark.needs_module("ziglang")
def test_pips_compiler_serves_where_the_path_has_none(tmp_path):
    environment = {name: value for name, value in os.environ.items() if name not in ("CC", "FC", "AR")}
    environment |= {"PATH": str(tmp_path), "UMATGEN_CACHE": str(tmp_path / "cache")}
    code = "import umatgen as u; from umatgen.runtime import harness; print(u.build('blatz-ko', 'out').report)\n"
    code += "m = u.Umat.from_material('blatz-ko'); print(harness.load())\n"
    code += "print(m.step(m.initial_state(), [[1, 0.5, 0], [0, 1, 0], [0, 0, 1]], 0).stress[0, 3])"
    done = subprocess.run([sys.executable, "-c", code], cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert "abaqus/umat.c, 3D" in done.stdout and "<fortran function step>" in done.stdout, done.stderr
    umat = Umat.from_material("blatz-ko")
    expected = umat.step(umat.initial_state(), [[1, 0.5, 0], [0, 1, 0], [0, 0, 1]], 0).stress[0, 3]
    assert float(done.stdout.split()[-1]) == pytest.approx(expected, rel=1e-12)
