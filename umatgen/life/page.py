"""A report as one HTML file that loads nothing. Every string is plain text, and is escaped."""

from __future__ import annotations

import base64
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import jinja2

from umatgen.codegen.printers.render import TEMPLATES
from umatgen.formats.plots import png
from umatgen.version import __version__

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True)
class Grid:
    """A table. The first row is its head."""

    rows: Sequence[Sequence[str]]


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]
    alert: bool = False


@dataclass(frozen=True)
class Picture:
    """Draw it about 7.5 inches wide, so that its text has the size of the page's."""

    figure: Figure
    caption: str

    @property
    def data(self) -> str:
        return base64.b64encode(png(self.figure, dpi=150)).decode()


Block = str | Grid | Bullets | Picture  # a string is a paragraph
Sections = Mapping[str, Sequence[Block]]  # by heading, which may be empty


def _signs(text: object) -> str:
    return str(text).replace(" degC", "\N{NO-BREAK SPACE}°C").replace(" %", "\N{NO-BREAK SPACE}%")


def page(title: str, answer: str, sections: Sections) -> str:
    """The page opens with `answer`, a sentence. A section with no blocks is left out."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["signs"] = _signs
    blocks = {heading: [(type(block).__name__, block) for block in each] for heading, each in sections.items() if each}
    template = environment.get_template("report/page.html.j2")
    return template.render(title=title, answer=answer, sections=blocks, version=__version__) + "\n"
