"""An LS-DYNA deck as keywords and their cards, in fixed columns or between commas, with includes and parameters."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from umatgen.errors import UmatgenError, located
from umatgen.formats.arithmetic import evaluate
from umatgen.formats.includes import Includes
from umatgen.formats.keywords import Line, Statement, number

_KEPT = ("MAT_", "DEFINE_CURVE", "DEFINE_TABLE", "PARAMETER", "INCLUDE", "PART")  # a mesh may have millions of lines
_KEYWORD = re.compile(r"\*\s*((?:[\w/-]*\w)?)\s*([-+]?)")
_BARE_EXPONENT = re.compile(r"(?<=[\d.])(?=[-+]\d)")  # Fortran reads 1.2-9 as 1.2e-9
_ENCRYPTED = re.compile(r"-+BEGIN PGP MESSAGE.*?(END PGP MESSAGE-+|\Z)", re.DOTALL)
_STANDARD, _LONG = 10, 20
_COLUMNS = "Keep each value within its own columns, or put commas between them."


@dataclass(frozen=True)
class Transform:
    """What *INCLUDE_TRANSFORM adds to the numbers in a file, and whether it converts the file's units."""

    part: int = 0
    material: int = 0
    curve: int = 0
    converts: bool = False

    def then(self, inner: Transform) -> Transform:
        sums = (self.part + inner.part, self.material + inner.material, self.curve + inner.curve)
        return Transform(*sums, self.converts or inner.converts)


@dataclass(frozen=True)
class Keyword(Statement):
    """`name` is in capitals, with underscores for hyphens, and without _TITLE. A blank line is a card of zeros."""

    name: str
    written: str
    place: str
    width: int
    transform: Transform
    lines: list[Line] = field(default_factory=list)
    has_title: bool = False

    @property
    def title(self) -> str:
        return self.lines[0].text.strip() if self.has_title and self.lines else ""

    @property
    def cards(self) -> list[Line]:
        return self.lines[1:] if self.has_title else self.lines

    def require_own_units(self) -> None:
        if self.transform.converts:
            raise UmatgenError(
                f"{self.place}: *INCLUDE_TRANSFORM converts this file's units. Import that file, in its own units."
            )

    def fields(self, line: Line, width: int | None = None) -> list[str]:
        if "," in line.text:
            return [item.strip() for item in line.text.split(",")]
        if "\t" in line.text.strip():
            raise UmatgenError(f"{line.place}: a tab hides which column a value is in. Use blanks or commas.")
        width = width or self.width
        text = line.text[: 8 * self.width]
        return [text[start : start + width].strip() for start in range(0, len(text), width)]


@dataclass
class Deck:
    keywords: list[Keyword] = field(default_factory=list)
    parameters: dict[str, float] = field(default_factory=dict)
    unread: list[str] = field(default_factory=list)
    _seen: set[str] = field(default_factory=set)

    def number(self, text: str) -> float:
        text = text.strip()
        if text.startswith("<") and text.endswith(">"):
            return self._evaluate(text[1:-1])
        if "&" in text:
            return self._evaluate(text)
        try:
            return number(_BARE_EXPONENT.sub("e", text))
        except UmatgenError:
            raise UmatgenError(f"{text!r:.40} is not a number. {_COLUMNS}") from None

    def values(self, keyword: Keyword, card: int, names: Sequence[str], width: int | None = None) -> dict[str, float]:
        """The fields of a card by name, where "" skips one. What is blank or missing is zero."""
        values = dict.fromkeys(filter(None, names), 0.0)
        if card < len(keyword.cards):
            line = keyword.cards[card]
            items = keyword.fields(line, width)
            with located(line.place):
                for item in items:
                    if " " in item and not item.startswith("<"):  # a sign that the values have slipped
                        raise UmatgenError(f"{item!r:.40} is not one value. {_COLUMNS}")
                values |= {name: self.number(item) for name, item in zip(names, items, strict=False) if name}
        return values

    def identity(self, keyword: Keyword, offset: int, card: int = 0, column: int = 0) -> str:
        """A field that names something: a label of text, or a number, whose size grows by `offset`."""
        items = keyword.fields(keyword.cards[card]) if card < len(keyword.cards) else []
        text = items[column] if column < len(items) else ""
        try:
            number = round(self.number(text))
        except UmatgenError:
            return text.upper()
        return str(number + offset if number > 0 else number and number - offset)

    def curve(self, user: Keyword, number: float) -> list[tuple[float, float]]:
        """The points of the *DEFINE_CURVE that a keyword names, with its offsets and scale factors applied."""
        identity = f"{number + user.transform.curve:.0f}"
        curves = [each for each in self.keywords if each.name.startswith(("DEFINE_CURVE", "DEFINE_TABLE"))]
        found = [each for each in curves if self.identity(each, each.transform.curve) == identity]
        found = [each for each in found if each.name == "DEFINE_CURVE"] or found
        if len(found) > 1:
            raise UmatgenError(f"{found[0]} and {found[1]} both have the number {identity}. Renumber one.")
        if not found or found[0].name != "DEFINE_CURVE":
            other = f"{found[0]} is not read. Give its points as one" if found else "Add it to the deck"
            raise UmatgenError(f"there is no *DEFINE_CURVE {identity}. {other}.")
        [keyword] = found
        keyword.require_own_units()
        head = self.values(keyword, 0, ("", "", "SFA", "SFO", "OFFA", "OFFO"))
        cards = [card for card, line in enumerate(keyword.cards) if card and line.text.strip()]
        points = [self.values(keyword, card, ("A", "O"), _LONG) for card in cards]
        return [
            ((head["SFA"] or 1) * (point["A"] + head["OFFA"]), (head["SFO"] or 1) * (point["O"] + head["OFFO"]))
            for point in points
        ]

    def _evaluate(self, expression: str) -> float:
        return evaluate(expression.replace("&", "").lower(), {"pi": math.pi, **self.parameters}, _divide)

    def define(self, keyword: Keyword) -> None:
        """A name that is given two values gets none, since options and scopes decide which one holds."""
        for declaration, expression in _definitions(keyword):
            kind, name = declaration[:1].upper(), "".join(declaration[1:].split()).lower()
            try:
                is_expression = "EXPRESSION" in keyword.name
                value = self._evaluate(expression) if is_expression else self.number(expression)
                value = int(value) if kind == "I" else float(value)
            except UmatgenError:
                value = None
            if value is None or kind not in "RI" or (name in self._seen and self.parameters.get(name) != value):
                self.parameters.pop(name, None)
            else:
                self.parameters[name] = value
            self._seen.add(name)


def _divide(dividend: float, divisor: float) -> float:
    """As in Fortran, a quotient of whole numbers is whole."""
    quotient = dividend / divisor
    return int(quotient) if isinstance(dividend, int) and isinstance(divisor, int) else quotient


def _definitions(keyword: Keyword) -> list[tuple[str, str]]:
    """Each parameter's type and name, and its value."""
    found: list[tuple[str, str]] = []
    for line in keyword.cards:
        if "EXPRESSION" not in keyword.name:
            items = keyword.fields(line)
            found += [pair for pair in zip(items[::2], items[1::2], strict=False) if pair[0]]
        elif between_commas := re.fullmatch(r"\s*([RICric]\s*\w+)\s*,(.*)", line.text):
            found.append((between_commas[1], between_commas[2]))
        elif declaration := line.text[: keyword.width].strip():
            found.append((declaration, line.text[keyword.width :]))
        elif found:  # the expression goes on
            found[-1] = (found[-1][0], f"{found[-1][1]} {line.text.strip()}")
    return found


@dataclass
class _Reader:
    deck: Deck = field(default_factory=Deck)
    includes: Includes = field(default_factory=Includes)
    folders: list[Path] = field(default_factory=list)

    def read(self, chain: tuple[Path, ...], width: int, transform: Transform) -> None:
        content = self.includes.read(chain[-1])
        if "BEGIN PGP MESSAGE" in content:
            self.deck.unread.append(f"{chain[-1]}: its encrypted part is not read")
            content = _ENCRYPTED.sub(lambda found: "$\n" * found[0].count("\n") + "$", content)
        for keyword in _keywords(chain[-1], content, width, transform):
            if keyword.name.startswith("INCLUDE_PATH"):
                self.folders += [chain[0].parent / name.replace("\\", "/") for name in _file_names(keyword.cards)]
            elif re.fullmatch("INCLUDE(_TRANSFORM|_AUTO_OFFSET(_USER)?)?", keyword.name):
                names = _file_names(keyword.cards)
                inner = transform.then(self._transform(keyword)) if "TRANSFORM" in keyword.name else transform
                for name in names if keyword.name in ("INCLUDE", "INCLUDE_AUTO_OFFSET") else names[:1]:
                    with located(keyword.place):
                        path = self.includes.find(name, chain, self.folders)
                    self.read((*chain, path), keyword.width, inner)
            elif re.match("INCLUDE_(?!STAMPED|COMPENSATION|TRIM|WD_)", keyword.name):  # those hold a sheet's shape
                self.deck.unread.append(f"{keyword}: this kind of file is not read")
            elif re.fullmatch("PARAMETER(_EXPRESSION|_LOCAL|_MUTABLE|_NOECHO)*", keyword.name):
                self.deck.define(keyword)
            else:
                self.deck.keywords.append(keyword)

    def _transform(self, keyword: Keyword) -> Transform:
        first = 1 + sum(line.text.rstrip().endswith(" +") for line in keyword.cards)
        if any(line.text.strip() for line in keyword.cards[first + 4 :]):
            self.deck.unread.append(f"{keyword}: only its first file is read")
        offsets = self.deck.values(keyword, first, ("", "", "IDPOFF", "IDMOFF", "", "IDFOFF"))
        try:
            factors = self.deck.values(keyword, first + 2, ("FCTMAS", "FCTTIM", "FCTLEN", "FCTTEM"))
        except UmatgenError:  # such as FtoC
            factors = {"FCTTEM": math.nan}
        part, material, curve = map(round, offsets.values())
        return Transform(part, material, curve, not set(factors.values()) <= {0, 1})


def _file_names(lines: list[Line]) -> list[str]:
    """One a line. A long one goes on after a blank and a plus sign."""
    text = re.sub(r" \+\n", "", "\n".join(line.text.strip() for line in lines))
    return [name.strip('"') for name in text.split("\n") if name]


def _keywords(path: Path, content: str, width: int, transform: Transform) -> Iterator[Keyword]:
    keyword = None
    for line_number, text in enumerate(content.removesuffix("\n").split("\n"), 1):
        if text.startswith("$"):
            continue
        match = _KEYWORD.match(text.strip()) if "*" in text[:4] else None
        if match is None:
            if keyword:
                keyword.lines.append(Line(f"{path}, line {line_number}", text.rstrip()))
            continue
        if keyword:
            yield keyword
        keyword, name = None, match[1].upper().replace("-", "_")
        if name == "END":
            return
        if name == "KEYWORD" and re.search(r"LONG\s*=\s*[YK]", text, re.IGNORECASE):  # S is long output only
            width = _LONG
        if name.startswith(_KEPT):
            own_width = {"+": _LONG, "-": _STANDARD, "": width}[match[2]]
            place = f"{path}, line {line_number}"
            plain = name.removesuffix("_TITLE")
            keyword = Keyword(plain, text.strip(), place, own_width, transform, has_title=plain != name)
    if keyword:
        yield keyword


def read_deck(path: Path) -> Deck:
    reader = _Reader()
    reader.read((path,), _STANDARD, Transform())
    return reader.deck
