"""Build sources into a shared library, with the commands that meson works out for this machine.

Setting meson up takes longer than compiling most routines. So it is set up once, for a sample source in each language
that reads its flags from a file, and those commands serve every routine in the same languages.
Zig is called without meson, so that its commands on Windows are the ones that are tested elsewhere.
"""

from __future__ import annotations

import json
import os
import sys
import sysconfig
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from threading import Event
from typing import TypeVar

import numpy as np

from umatgen.codegen.printers.render import TEMPLATES, render
from umatgen.errors import UmatgenError
from umatgen.formats.files import write_files
from umatgen.runtime import processes, tools
from umatgen.runtime.cache import cached
from umatgen.runtime.library import Library, NotLoaded

_ENDINGS = {"c": ".c", "cpp": ".cpp", "fortran": ".f"}  # under which the sources are compiled
_LANGUAGES = {".c": "c", ".cpp": "cpp", ".f": "fortran", ".F": "fortran", ".f90": "fortran"}
_FLAGS_BY_ENDING = {".F": "-cpp", ".f90": "-ffree-form"}
_ZIG_LINKING = {"win32": ["-Wl,--export-all-symbols"], "darwin": ["-Wl,-undefined,dynamic_lookup"]}
_SAMPLE = "sample"
_SUFFIX = ".dll" if sys.platform == "win32" else ".so"
LARGE = 300_000  # characters of source, above which optimising takes GCC minutes


# gfortran before 8 refuses the directive, as it would in a generated source.
_FORTRAN_PROBE = (
    *("      subroutine probe(n)", "      character c", "      c = '5'", "!GCC$ unroll 2"),
    *("      do i = 1, 2", "        read(c,*) n", "      end do", "      end"),
)
# For each language, a function that needs the language's own library, and sets its argument to 5.
_PROBES = {
    "c": {"probe.c": '#include <stdlib.h>\nvoid probe_(int *n) { *n = atoi("5"); }\n'},
    "cpp": {"probe.cpp": '#include <string>\nextern "C" void probe_(int *n) { *n = std::stoi("5"); }\n'},
    "fortran": {"probe.f": "".join(f"{line}\n" for line in _FORTRAN_PROBE)},
}
Result = TypeVar("Result")
_FAULTS: dict[tuple[tools.Command, ...], str | None] = {}  # of each set of compilers that has been tried


class NotCompiled(UmatgenError):
    """meson or a compiler has failed."""


@dataclass(frozen=True)
class Unit:
    """`files` are sources, and the files that they include. `flags` go to every compiler."""

    files: Mapping[str, str]
    flags: tuple[str, ...] = ("-O2",)
    fortran_flags: tuple[str, ...] = ()
    link_flags: tuple[str, ...] = ()


def optimisation(source: str) -> tuple[str, ...]:
    return ("-O2",) if len(source) < LARGE else ("-O0",)


def support_file(name: str) -> str:
    """One of the C files that stand in for the solver."""
    return (TEMPLATES / "compile" / name).read_text(encoding="utf-8")


def _sources(files: Mapping[str, str]) -> dict[str, str]:
    """The language of each file that is compiled."""
    return {name: _LANGUAGES[Path(name).suffix] for name in files if Path(name).suffix in _LANGUAGES}


def _flag_files(unit: Unit) -> dict[str, str]:
    """Response files, which GCC and Clang read alike on every system."""
    endings = {Path(name).suffix for name in unit.files}
    fortran = [*unit.flags, *(flag for ending, flag in _FLAGS_BY_ENDING.items() if ending in endings)]
    fortran += unit.fortran_flags
    groups = {"c": unit.flags, "cpp": unit.flags, "fortran": fortran, "link": unit.link_flags}
    return {f"build/{group}.flags": "".join(map(_quoted, flags)) for group, flags in groups.items()}


def _quoted(flag: str) -> str:
    escaped = flag.replace("\\", "\\\\").replace('"', '\\"')
    return f'"{escaped}"\n'


@dataclass(frozen=True)
class _Project:
    """All that meson's set-up depends on."""

    compilers: Mapping[str, tools.Command]

    @property
    def samples(self) -> list[str]:
        return [_SAMPLE + _ENDINGS[language] for language in self.compilers]

    @property
    def text(self) -> str:
        return render("compile/meson.build", languages=list(self.compilers), sources=self.samples)

    @property
    def identity(self) -> list[object]:
        versions = [tools.version(compiler) for compiler in self.compilers.values()]
        settings = [os.environ.get(variable) for variable in ("CPPFLAGS", "LDFLAGS")]
        return [self.text, self.compilers, versions, settings, sysconfig.get_platform()]

    def _set_up(self, folder: Path, cancelled: Event | None) -> Path:
        write_files(folder, {"meson.build": self.text, **dict.fromkeys(self.samples, "")})
        environment = {**tools.environment(self.compilers), "NINJA": tools.ninja()}
        status, printed = processes.run([*tools.meson(), "setup", "build"], folder, environment, cancelled)
        if status:
            raise NotCompiled(f"meson said:{processes.excerpt(printed[max(printed.find('ERROR'), 0) :], 6)}")
        rules = [f"{language}_{kind}" for kind in ("COMPILER", "LINKER") for language in self.compilers]
        listing = processes.run([tools.ninja(), "-t", "compdb", *rules], folder / "build")[1]
        found = {entry["output"]: entry["command"] for entry in json.loads(listing)}
        objects = [next(made for made in found if f"{sample}.o" in made) for sample in self.samples]
        commands = {made: found[made] for made in objects} | found
        write_files(folder, {"commands.json": json.dumps(commands)})
        return folder / "commands.json"

    def commands(self, stems: Mapping[str, str], cancelled: Event | None) -> dict[str, str]:
        """For sources with these stems and languages: each command by the file that it makes. The last one links."""
        path = cached("projects", self.identity, ".json", lambda folder: self._set_up(folder, cancelled))
        *compiling, (library, linking) = json.loads(path.read_bytes()).items()
        commands: dict[str, str] = {}
        for language, (sample, command) in zip(self.compilers, compiling, strict=True):
            objects = {stem: sample.replace(_SAMPLE, stem) for stem, own in stems.items() if own == language}
            commands |= {made: command.replace(f"{_SAMPLE}.", f"{stem}.") for stem, made in objects.items()}
            linking = linking.replace(sample, " ".join(objects.values()))
        return {**commands, library: linking}


def zig_commands(compilers: Mapping[str, tools.Command], stems: Mapping[str, str], system: str) -> dict[str, list[str]]:
    """As `_Project.commands` gives them, for a library of this system."""
    position = [] if system == "win32" else ["-fPIC"]
    commands = {
        f"{stem}.o": [*compilers[own], *position, f"@{own}.flags", "-c", f"../{stem}{_ENDINGS[own]}", "-o", f"{stem}.o"]
        for stem, own in stems.items()
    }
    library, linker = "routine.dll" if system == "win32" else "routine.so", compilers.get("cpp", compilers["c"])
    linking = _ZIG_LINKING.get(system, ["-Wl,-Bsymbolic"])
    return {**commands, library: [*linker, "-shared", *commands, *linking, "@link.flags", "-lm", "-o", library]}


def _build(unit: Unit, compilers: Mapping[str, tools.Command], cancelled: Event | None) -> Path:
    given = {name: support_file(name) for name in ("solver.c", "solver.h")} | {"replaced.h": "", **unit.files}
    stems, names = {}, {}  # plain names, which need no quotes in a command
    for number, (name, language) in enumerate(_sources(given).items(), 1):
        stems[f"source{number}"] = language
        names[name] = f"source{number}{_ENDINGS[language]}"
    files = {names.get(name, name): text for name, text in given.items()} | _flag_files(unit)
    project = _Project(compilers)

    def make(folder: Path) -> Path:
        write_files(folder, files)
        is_zig = all(map(tools.is_zig, compilers.values()))
        commands = zig_commands(compilers, stems, sys.platform) if is_zig else project.commands(stems, cancelled)
        for output, command in commands.items():
            made = folder / "build" / output
            made.parent.mkdir(exist_ok=True)
            status, printed = processes.run(command, folder / "build", tools.environment(compilers), cancelled)
            if status:
                for name, compiled_as in names.items():
                    printed = printed.replace(f"../{compiled_as}", name)
                raise NotCompiled(f"the routine did not compile:{processes.excerpt(printed, 30)}")
        return made

    return cached("routines", [files, project.identity], _SUFFIX, make)


def _fault(language: str, compilers: Mapping[str, tools.Command], cancelled: Event | None) -> str | None:
    """What goes wrong when these compilers build a small library, which is then loaded and called."""
    key = tuple(compilers.values())
    if key not in _FAULTS:
        try:
            number = np.zeros(1, np.int32)
            Library(_build(Unit(_PROBES[language], flags=("-O0",)), compilers, cancelled)).call("probe_", number)
            _FAULTS[key] = None if number[0] == 5 else "the result was wrong."
        except (NotCompiled, NotLoaded) as error:
            _FAULTS[key] = str(error).replace("the routine did not compile", "it said")
    return _FAULTS[key]


def working_compilers(language: str, cancelled: Event | None = None) -> dict[str, tools.Command]:
    """The first compiler of this language that works, with one for C, which every library needs. Or `NoCompiler`."""
    faults = []
    for c in tools.compilers("c"):
        for own in [c] if language == "c" else tools.compilers(language):
            compilers = {"c": c, language: own}
            if (fault := _fault(language, compilers, cancelled)) is None:
                return compilers
            faults.append((own, fault))
    if language != "c":
        working_compilers("c", cancelled)  # the fault may be that one's
    raise tools.NoCompiler(language, *faults[0]) if faults else tools.NoCompiler(language)


def can_compile(language: str) -> bool:
    try:
        return bool(working_compilers(language))
    except tools.NoCompiler:
        return False


def build_library(unit: Unit, cancelled: Event | None = None) -> Path:
    """The library of a unit, with stand-ins for the solver's own routines. It comes from the cache if it is there."""
    languages = set(_sources(unit.files).values())
    compilers: dict[str, tools.Command] = {}
    for language in sorted(languages - {"c"}) or ["c"]:
        compilers |= working_compilers(language, cancelled)
    return _build(unit, compilers, cancelled)


@contextmanager
def side_by_side(tasks: Sequence[Callable[[Event], Result]]) -> Iterator[list[Future[Result]]]:
    """Start tasks that compile. Leaving the block, by an interrupt say, ends the compilers that still run."""
    cancelled, pool = Event(), ThreadPoolExecutor(os.cpu_count())
    try:
        yield [pool.submit(task, cancelled) for task in tasks]
    finally:
        cancelled.set()
        pool.shutdown(cancel_futures=True)


def building(units: Sequence[Unit]) -> AbstractContextManager[list[Future[Path]]]:
    return side_by_side([partial(build_library, unit) for unit in units])
