"""A document as blocks, with formulas rounded, and broken into lines that fit a page."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import sympy as sp

from umatgen.explain.notation import Text
from umatgen.explain.tables import Piece
from umatgen.formats.tables import aligned
from umatgen.material.formulas.printing import formula_text

DIGITS = 6
_TERM = 64  # the most characters, as text, in the scalar of a term
_SHORT = 16  # a part of no more is not worth a symbol


@dataclass(frozen=True)
class PageBlock:
    """A heading, a paragraph, a table with its head first, or equations: each a left side, then its right's lines."""

    kind: str
    rows: list[list[str]]

    @property
    def aligned(self) -> str:
        return aligned(self.rows)


def _rounded(formula: sp.Expr) -> sp.Expr:
    long = [number for number in formula.atoms(sp.Number) if number.is_Float or len(str(number)) > 2 * DIGITS]
    return formula.xreplace({number: sp.Float(f"{float(number):.{DIGITS}g}", DIGITS) for number in long})


class Page:
    def __init__(self, notation: Text) -> None:
        self.notation, self.blocks = notation, list[PageBlock]()
        self._short: dict[sp.Expr, sp.Symbol] = {}
        self._undefined: list[sp.Expr] = []

    def heading(self, words: str) -> None:
        self.blocks.append(PageBlock("heading", [[self.notation.text(words)]]))

    def paragraph(self, words: str) -> None:
        """Of anybody's words."""
        self.blocks.append(PageBlock("paragraph", [[self.notation.text(words)]]))

    def prose(self, words: str) -> None:
        """Of our own, with mathematics between dollar signs."""
        self.blocks.append(PageBlock("paragraph", [[self.notation.prose(words)]]))

    def table(self, head: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        def cell(value: object) -> str:
            if isinstance(value, sp.Symbol):
                return self.notation.inline(self.notation.formula(value))
            return self.notation.text(value)

        self.blocks.append(PageBlock("table", [[cell(value) for value in row] for row in (head, *rows)]))

    def laws(self, *equations: str) -> None:
        """Our own equations, in LaTeX."""
        self.blocks.append(PageBlock("equations", [self.notation.math(each).split(" = ", 1) for each in equations]))

    def equations(self, sides: Mapping[Any, sp.Expr | list[Piece]]) -> None:
        """A left side is LaTeX or a formula. Brackets that were too long for a line are defined below them."""
        lefts = [self.notation.math(left) if isinstance(left, str) else self.notation.formula(left) for left in sides]
        rows = [[left, *self._lines(right)] for left, right in zip(lefts, sides.values(), strict=True)]
        while self._undefined:
            part = self._undefined.pop(0)
            rows.append([self.notation.formula(self._short[part]), *self._lines(part)])
        self.blocks.append(PageBlock("equations", rows))

    def abbreviation(self, formula: sp.Expr) -> sp.Symbol:
        """A symbol for a formula, which the next equations define."""
        if formula not in self._short:
            self._short[formula] = sp.Symbol(f"z_{len(self._short) + 1}")
            self._undefined.append(formula)
        return self._short[formula]

    def _shortened(self, term: sp.Expr) -> sp.Expr:
        """With symbols for its longest parts, until it fits a line."""
        while len(formula_text(term)) > _TERM:
            inner = [part for part in sp.preorder_traversal(term) if part.args and part != term]
            sums = [part for part in inner if part.is_Add and len(formula_text(part)) > _SHORT]
            if not inner:
                break
            part = max(sums or inner, key=lambda part: len(formula_text(part)))
            if len(formula_text(part)) <= _SHORT:
                break
            term = term.xreplace({part: self.abbreviation(part)})
        return term

    def _lines(self, right: sp.Expr | list[Piece]) -> list[str]:
        if not isinstance(right, list):
            right = [Piece(term) for term in _rounded(right).as_ordered_terms()]
        pieces = [Piece(self._shortened(_rounded(piece.scalar)), piece.factors) for piece in right]
        lines, width = [], self.notation.line
        for piece in pieces or [Piece(sp.S.Zero)]:
            size = len(Text().piece(piece)) + 1
            if width + size > self.notation.line:
                lines.append(self.notation.piece(piece))
                width = size
            else:
                lines[-1] += f" {self.notation.piece(piece)}"
                width += size
        return [lines[0].removeprefix("+ "), *lines[1:]]
