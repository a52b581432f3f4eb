"""The one place that decodes users' text files and writes results."""

from __future__ import annotations

import codecs
import hashlib
import os
import re
import shlex
import shutil
import time
import tomllib
import uuid
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from umatgen.errors import UmatgenError

MAX_TOML_BYTES = 1_000_000
_ATTEMPTS = 5
_PIECE = 1 << 20
# TOML's strings and comments. The group is a plain string in double quotes, unless that is a description.
_TOML_TEXT = re.compile(
    r"""(?s:"{3}.*?"{3}|'{3}.*?'{3})|'.*?'|#.*|description *= *"(?!"")(?:\\.|[^"\\\n])*"|("(?:\\.|[^"\\\n])*")"""
)
_PATH = re.compile(r'"([A-Za-z]:|\.\.?)\\.*|.*\.[A-Za-z]\w{0,3}"')
_MEANT_ESCAPE = re.compile(r'\\[\\"]|\\u[0-9A-Fa-f]{4}')
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Those of Windows, for Latin, Cyrillic and Greek letters, and for Japanese, Chinese and Korean.
_CODE_PAGES = ("cp1252", "cp1250", "cp1254", "cp1257", "cp1251", "cp1253", "cp932", "cp936", "cp950", "cp949")
# The signs in °C, µm, mm² and Ø 29, and dashes, which tell nothing of a language.
_WESTERN_SIGN = re.compile(
    rb"(?<![\x80-\xff])(?:[\xb0\xb1\xb5\xb7\xba]|[\xb2\xb3\xd7\xd8\x96\x97](?![A-Za-z]))(?![\x80-\xff])"
)


def _encodings(data: bytes) -> list[str]:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return [encoding]
    start = data[:400]
    even_zeros, odd_zeros = start[0::2].count(0), start[1::2].count(0)
    if max(even_zeros, odd_zeros) > len(start) // 4:  # in UTF-16, every other byte of Latin text is zero
        return ["utf-16-le" if odd_zeros > even_zeros else "utf-16-be"]
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return [_code_page(data), "cp1252", "latin-1"]
    return ["utf-8"]


def _code_page(data: bytes) -> str:
    """A file does not mark its code page, so it is told from the words. Numbers read alike in all of them."""
    lines = dict.fromkeys(line[:1000] for line in data.splitlines() if not line.isascii())
    sample = b"\n".join(list(lines)[:200])
    if b"\0" in data or _WESTERN_SIGN.sub(b"", sample).isascii():
        return "cp1252"
    import chardet

    return chardet.detect(sample, include_encodings=_CODE_PAGES)["encoding"] or "cp1252"


def read_bytes(path: str | Path, limit: int | None = None) -> bytes:
    try:
        with open(path, "rb") as file:
            pieces = bytearray()  # in pieces, since Windows would set aside memory for all of the limit
            while (limit is None or len(pieces) <= limit) and (piece := file.read(_PIECE)):
                pieces += piece
    except OSError as error:
        raise UmatgenError(f"{path}: cannot be read ({error.strerror}). Check the path.") from None
    if limit is not None and len(pieces) > limit:
        raise UmatgenError(f"{path}: larger than the limit of {limit} bytes. Check that it is the right file.")
    return bytes(pieces)


def read_text(path: str | Path, limit: int | None = None) -> str:
    """Read UTF-8, UTF-16, UTF-32 or a Windows code page, with or without a byte-order mark, with any line ends."""
    data = read_bytes(path, limit)
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return re.sub(r"\r\r\n|\r\n|\r", "\n", text).lstrip("\ufeff").rstrip("\x1a")
    raise UmatgenError(f"{path}: not a text file, or cut short. Save it as UTF-8 text.")


def _with_slashes(found: re.Match[str]) -> str:
    """A path as Windows shows it. TOML would take the \\t of "data\\tension.csv" for a tab."""
    is_path = found[1] and _PATH.fullmatch(found[1]) and "\\" in _MEANT_ESCAPE.sub("", found[1])
    return found[0].replace("\\", "/") if is_path else found[0]


def read_toml(path: str | Path, newest_format: int = 1) -> dict[str, Any]:
    """Read a material, job or study file. Its optional `format` key is checked and removed."""
    text = read_text(path, MAX_TOML_BYTES)
    try:
        document = tomllib.loads(_TOML_TEXT.sub(_with_slashes, text) if "\\" in text else text)
    except (ValueError, RecursionError) as error:
        hint = " In a path, write / in place of \\." if "\\" in text else ""
        raise UmatgenError(f"{path}: not valid TOML: {error}. Correct that line.{hint}") from None
    version = document.pop("format", 1)
    if type(version) is not int or version < 1:
        raise UmatgenError(f"{path}: format = {version!r} is not a format's number. Write format = 1, without quotes.")
    if version > newest_format:
        raise UmatgenError(
            f"{path}: format = {version!r}, but this release reads formats up to {newest_format}. Upgrade umatgen."
        )
    return document


def checksum(path: str | Path) -> str:
    """The SHA-256 of a file that has been read already."""
    with open(path, "rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def quoted(path: str | Path) -> str:
    """As it must be typed in a command."""
    text = str(path)
    if os.name == "nt":
        return text if re.fullmatch(r"[\w\\/:.+-]+", text) else f'"{text}"'
    return text if re.fullmatch(r"[\w/:.+-]+", text) else shlex.quote(text)


@contextmanager
def writing(directory: str | Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise UmatgenError(f"{directory}: cannot be written ({error.strerror}). Choose another output path.") from None


def _is_held(path: Path) -> bool:
    """Windows cannot replace a file that a spreadsheet has open."""
    if os.name != "nt":
        return False
    try:
        with open(path, "r+b"):
            return False
    except OSError as error:
        return isinstance(error, PermissionError)


def _held(path: Path) -> str:
    return f"{path}: is open in another program, or is read-only. Close it there, or choose another output path."


def _replace(temporary: Path, target: Path) -> bool:
    """A virus scanner holds a new file for a moment, so this is tried several times."""
    for _ in range(_ATTEMPTS):
        try:
            os.replace(temporary, target)
            return True
        except PermissionError:
            time.sleep(0.1)
    return False


def _put_in_place(staged: Mapping[Path, Path]) -> None:
    """If a target is held, the new files that are not yet in place are kept beside the old, so no work is lost."""
    waiting = dict(staged)
    held = next(filter(_is_held, staged), None)
    while waiting and held is None:
        target = next(iter(waiting))
        if _replace(waiting[target], target):
            del waiting[target]
        else:
            held = target
    if held is not None:
        for target, temporary in waiting.items():
            os.replace(temporary, f"{target}.new")
        kept = ", ".join(f"{target.name}.new" for target in waiting)
        raise UmatgenError(f"{_held(held)} The new results are saved as {kept}.")


def check_writable(directory: str | Path, names: Iterable[str] = ()) -> None:
    """Find out before the work that its results could not be saved in a folder under these names. Nothing is left."""
    for name in names:
        if _is_held(Path(directory) / name):
            raise UmatgenError(_held(Path(directory) / name))
    path = Path(os.path.abspath(directory))
    existing = next((folder for folder in (path, *path.parents) if os.path.lexists(folder)), path)
    trial = existing / f".{uuid.uuid4().hex}.tmp"
    with writing(directory), ExitStack() as after:
        after.callback(shutil.rmtree, trial, ignore_errors=True)
        (trial / path.relative_to(existing)).mkdir(parents=True)


def write_files(directory: str | Path, files: Mapping[str, str | bytes]) -> None:
    """Write files under a directory. Earlier ones are replaced only once every new one is on disk."""
    staged: dict[Path, Path] = {}
    with writing(directory), ExitStack() as after:
        for name, content in files.items():
            target = Path(directory) / name
            if target.is_dir():
                raise UmatgenError(f"{target}: is a folder. Move it, or choose another output path.")
            target.parent.mkdir(parents=True, exist_ok=True)
            staged[target] = target.with_name(f".{uuid.uuid4().hex}.tmp")
            after.callback(staged[target].unlink, missing_ok=True)
            staged[target].write_bytes(content.encode() if isinstance(content, str) else content)
        _put_in_place(staged)
