"""An Abaqus or CalculiX input file as keyword cards, with its includes read and its parameters substituted."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from umatgen.errors import UmatgenError, located, unknown
from umatgen.formats.includes import Includes
from umatgen.formats.parameters import USE, Parameters

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([ed][-+]?\d+)?", re.ASCII | re.IGNORECASE)
_FIELD = re.compile(r'(?:^|,)((?:"[^"]*"|[^,])*)')  # a comma inside quotes does not end a field
# The data lines of these keywords may start with a name, and so look like more options.
_NAMES_IN_DATA = ("NSET", "ELSET", "SURFACE", "INITIALCONDITIONS")


def fold(word: str) -> str:
    """Abaqus ignores blanks and letter case. People also drop or add the hyphen."""
    return re.sub(r"[\s_\-‐-―]", "", word).upper()


def complete(word: str, names: Collection[str], shortest: int = 3) -> str | None:
    """The name that a word spells, or is the start of and of no other: Abaqus takes such abbreviations."""
    word = fold(word)
    matches = [name for name in names if fold(name) == word]
    if not matches and len(word) >= shortest:
        matches = [name for name in names if fold(name).startswith(word)]
    return matches[0] if len(matches) == 1 else None


def choice(option: str, value: str, names: Collection[str]) -> str:
    """The one of `names` that an option's value spells or abbreviates."""
    name = complete(value, names)
    if name is None:
        raise unknown(f"value of {option}", value, names)
    return name


def number(text: str) -> float:
    """A data item, which may have a Fortran exponent. A blank is zero."""
    text = text.strip().replace("−", "-")
    if USE.fullmatch(text):
        raise UmatgenError(
            f"{text!r:.60} is not set under *PARAMETER to a number, or to arithmetic on numbers. Write its value here."
        )
    if not text:
        return 0.0
    value = float(text.lower().replace("d", "e")) if _NUMBER.fullmatch(text) else math.nan
    if not math.isfinite(value):
        raise UmatgenError(f"{text!r:.60} is not a number. Write numbers like 1.5 or 1.d-3, with commas between them.")
    return value


@dataclass(frozen=True)
class Line:
    """A data line. `place` is its file and line number, which its errors name."""

    place: str
    text: str

    @property
    def fields(self) -> list[str]:
        """The items between commas, without quotes, and without blank ones at the end."""
        text = self.text.rstrip(", \t")
        items = _FIELD.findall(text) if '"' in text else text.split(",")
        return [item.strip().strip('"') for item in items]

    def numbers(self, start: int = 0) -> list[float]:
        """The fields from `start` on."""
        with located(self.place):
            return [number(item) for item in self.fields[start:]]

    def whole_numbers(self, stop: int | None = None) -> list[int]:
        """The fields before `stop`."""
        items = self.fields[:stop]
        for item in items:
            if not re.fullmatch(r"\+?\d{1,12}", item):
                raise UmatgenError(f"{self.place}: {item!r:.40} is not a whole number. Put commas between the values.")
        return [int(item) for item in items]


class Statement:
    """A keyword or a command of any solver's deck. A message names it as it is written, with its file and line."""

    written: str
    place: str

    def __str__(self) -> str:
        return f"{self.written[:100]} ({self.place})"


@dataclass(frozen=True)
class Card(Statement):
    """A keyword line and its data. The names in `options` are folded; `written` is the line as it stands.

    `warnings` say where the value of a parameter on the card may be read otherwise.
    """

    keyword: str
    options: dict[str, str]
    written: str
    place: str
    data: list[Line] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def title(self) -> str:
        return " ".join(self.written.split(",")[0].upper().split())

    def named(self, names: Collection[str]) -> tuple[dict[str, str], list[str]]:
        """The options among `names`, under those names, and the others."""
        found = {option: complete(option, names) for option in self.options}
        known = {name: self.options[option] for option, name in found.items() if name}
        return known, [option for option, name in found.items() if not name]

    def option(self, name: str) -> str | None:
        """The value of an option that may be abbreviated: "" if it is a flag, and None if it is absent."""
        return self.named([name])[0].get(name)

    def require(self, name: str) -> str:
        value = self.option(name)
        if not value:
            raise UmatgenError(f"{self.place}: {self.title} lacks {name}=. Add it.")
        return value


def read_cards(path: Path, with_data: Collection[str]) -> list[Card]:
    """Every card of a deck but *INCLUDE and *PARAMETER.

    Only the keywords named keep their data lines, since a mesh may have millions. Their `keyword` is spelt as in
    `with_data`, and that of the others is folded.
    """
    cards: list[Card] = []
    keep = False
    for statement in _with_includes((path,), Includes()):
        if isinstance(statement, Card):
            name = complete(statement.keyword, {*with_data, "PARAMETER"}, 6)
            keep = name is not None
            cards.append(replace(statement, keyword=name or statement.keyword))
        elif keep:
            cards[-1].data.append(statement)
    parameters = Parameters()
    for card in cards:
        if card.keyword == "PARAMETER":
            parameters.read(line.text for line in card.data)
    return [_substituted(card, parameters) for card in cards if card.keyword != "PARAMETER"]


def _substituted(card: Card, parameters: Parameters) -> Card:
    options = {name: parameters.substitute(value) for name, value in card.options.items()}
    data = [Line(line.place, parameters.substitute(line.text)) if "<" in line.text else line for line in card.data]
    warnings = parameters.warnings([card.written, *(line.text for line in card.data if "<" in line.text)])
    return replace(card, options=options, data=data, warnings=warnings)


def _card(line: Line) -> Card:
    keyword, *fields = _FIELD.findall(line.text[1:])
    options: dict[str, str] = {}
    for name, _, value in (item.partition("=") for item in fields if item.strip()):
        value = value.strip().strip('"')
        if options.setdefault(fold(name), value) != value:
            raise UmatgenError(f"{line.place}: {name.strip()!r:.40} is given twice, with different values. Keep one.")
    return Card(fold(keyword), options, line.text, line.place)


def _continues(keyword_line: str, text: str) -> bool:
    """A comma at the end of a keyword line announces more options, but mesh writers also put one before data."""
    if not keyword_line.endswith(",") or not text[0].isalpha():
        return False
    if fold(keyword_line[1:].partition(",")[0]) in _NAMES_IN_DATA:
        return "=" in text or text.upper().startswith(("GENERATE", "INTERNAL", "UNSORTED"))
    return True


def _statements(path: Path, content: str) -> Iterator[Card | Line]:
    """Keyword lines, joined with their continuations, and data lines. Comments and blank lines are dropped."""
    keyword_line = None
    for line_number, raw in enumerate(content.split("\n"), 1):
        text = raw.strip().strip("\ufeff\u200b")
        if not text or text.startswith("**"):
            continue
        if keyword_line and _continues(keyword_line.text, text):
            keyword_line = Line(keyword_line.place, f"{keyword_line.text} {text}")
            continue
        if keyword_line:
            yield _card(keyword_line)
            keyword_line = None
        line = Line(f"{path}, line {line_number}", text)
        if text.startswith("*"):
            keyword_line = line
        else:
            yield line
    if keyword_line:
        yield _card(keyword_line)


def _included_file(card: Card, chain: tuple[Path, ...], includes: Includes) -> Path:
    name = card.option("INPUT") or card.option("FILE")  # FILE is not in the manual, but decks that ran have it
    if not name:
        raise UmatgenError(f"{card.title} names no file. Write {card.title}, INPUT=name.")
    return includes.find(name, chain)


def _with_includes(chain: tuple[Path, ...], includes: Includes) -> Iterator[Card | Line]:
    """The statements of the last file in `chain`, which leads from the deck through the files that include it."""
    for statement in _statements(chain[-1], includes.read(chain[-1])):
        if isinstance(statement, Line):
            yield statement
            continue
        if not complete(statement.keyword, ["INCLUDE"], 4):
            yield statement
            if statement.keyword not in ("NODE", "ELEMENT") or "INPUT" not in statement.options:
                continue
        with located(statement.place):
            included = _included_file(statement, chain, includes)
        yield from _with_includes((*chain, included), includes)
