"""Find the compilers, meson and ninja, whether or not a virtual environment is activated."""

from __future__ import annotations

import importlib.util
import os
import shlex
import shutil
import subprocess
import sys
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from umatgen.errors import UmatgenError
from umatgen.runtime import processes

Command = tuple[str, ...]
_IGNORED_VARIABLES = ("CFLAGS", "CXXFLAGS", "FFLAGS")  # they could bring fast-math flags


@dataclass(frozen=True)
class Language:
    """`variable` is the environment variable that names a compiler, and `compilers` are the ones to try without it."""

    title: str
    variable: str
    compilers: tuple[str, ...]


LANGUAGES = {
    "c": Language("C", "CC", ("gcc", "cc", "clang")),
    "cpp": Language("C++", "CXX", ("g++", "c++", "clang++")),
    "fortran": Language("Fortran", "FC", ("gfortran",)),
}
_PIP = 'pip install "umatgen[compiler]" needs no administrator'
_BY_SYSTEM = {"win32": "MSYS2 and conda have MinGW-w64's", "darwin": "Homebrew: brew install gcc"}
_GCC = _BY_SYSTEM.get(sys.platform, "Debian and Ubuntu: apt install gcc gfortran g++")
INSTALL = {
    "c": f"Install a C compiler ({_PIP}; {_GCC}), or set CC.",
    "cpp": f"Install a C++ compiler ({_PIP}; {_GCC}), or set CXX.",
    "fortran": f"Install gfortran 8 or later ({_GCC}), or set FC.",
}
_MISSING = {"c": "there is no compiler here", "cpp": "there is no C++ compiler here", "fortran": "gfortran is missing"}
_ZIG_COMMANDS = {"c": "cc", "cpp": "c++"}
ZIG_FLAGS = ("-mcpu=baseline", "-fno-sanitize=undefined")  # so that it compiles as GCC and Clang do


class NoCompiler(UmatgenError):
    """There is no compiler for a language, or none that works. `printed` is what one that failed said."""

    def __init__(self, language: str, broken: Command | None = None, printed: str = "") -> None:
        self.language, title = language, LANGUAGES[language].title
        self.cause = f"the {title} compiler {broken[0]} does not work" if broken else _MISSING[language]
        self.remedy = INSTALL[language] + (f" With a small test program, {printed}" if printed else "")
        super().__init__(f"{self.cause}. {self.remedy}")


def split_command(text: str) -> list[str]:
    """The words of a command. On Windows a backslash is a part of a path, and only double quotes group."""
    if shutil.which(text):  # a path with a blank in it, and no quotes
        return [text]
    words = shlex.shlex(text, posix=True)
    words.whitespace_split, words.commenters = True, ""
    if sys.platform == "win32":
        words.escape, words.quotes = "", '"'
    try:
        return list(words)
    except ValueError:
        raise UmatgenError(f"the compiler's command {text!r} has a quote that is not closed. Correct it.") from None


def join_command(words: Command) -> str:
    return subprocess.list2cmdline(words) if sys.platform == "win32" else shlex.join(words)


def zig() -> str | None:
    """The compiler that the extra `compiler` brings."""
    package = importlib.util.find_spec("ziglang")
    return shutil.which("zig", path=Path(package.origin).parent) if package and package.origin else None


def is_zig(compiler: Command) -> bool:
    return Path(compiler[0]).stem.lower() == "zig"


def compilers(language: str) -> Iterator[Command]:
    """The one that CC, CXX or FC names, or else the usual ones and then pip's. Each is looked for when it is wanted."""
    named, seen = os.environ.get(LANGUAGES[language].variable, "").strip(), set()
    for program, *flags in [split_command(named)] if named else _usual_commands(language):
        for folder in [None] if named else [None, *os.get_exec_path()]:  # an old one may hide a newer one
            if (path := shutil.which(program, path=folder)) and (real := os.path.realpath(path)) not in seen:
                seen.add(real)  # cc may be a link to gcc
                yield (os.path.abspath(path), *flags)


def _usual_commands(language: str) -> Iterator[list[str]]:
    yield from ([name] for name in LANGUAGES[language].compilers)
    if language in _ZIG_COMMANDS and (program := zig()):
        yield [program, _ZIG_COMMANDS[language], *ZIG_FLAGS]


def require_compiler(language: str) -> Command:
    """The first that exists, whether or not it works."""
    if command := next(compilers(language), None):
        return command
    raise NoCompiler(language)


def environment(chosen: Mapping[str, Command]) -> dict[str, str]:
    """For meson, and for the compilers that it is to use."""
    variables = {name: value for name, value in os.environ.items() if name not in _IGNORED_VARIABLES}
    for language, compiler in chosen.items():
        variables[LANGUAGES[language].variable] = join_command(compiler)
        if is_zig(compiler):  # meson insists on an archiver
            variables.setdefault("AR", join_command((compiler[0], "ar")))
        if sys.platform == "win32":  # MinGW's programs find their DLLs by the path
            variables["PATH"] = os.pathsep.join([str(Path(compiler[0]).parent), variables.get("PATH", "")])
    return variables


@cache
def version(compiler: Command) -> str:
    return processes.run([*compiler, "--version"])[1]


def meson() -> list[str]:
    return [sys.executable, "-m", "mesonbuild.mesonmain"]


def ninja() -> str:
    import ninja as package

    if path := shutil.which("ninja", path=package.BIN_DIR or None) or shutil.which("ninja"):
        return path
    raise UmatgenError("ninja was not found. Reinstall umatgen, which brings it along.")


def default_cache_folder() -> Path:
    variable = "LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME"
    return Path(os.environ.get(variable) or Path.home() / ".cache", "umatgen")


def cache_folder() -> Path:
    """UMATGEN_CACHE, or umatgen in the user's cache folder. It may be deleted at any time."""
    return Path(os.environ.get("UMATGEN_CACHE") or default_cache_folder()).absolute()
