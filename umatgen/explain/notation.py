"""How each format spells mathematics, and keeps users' text as text."""

from __future__ import annotations

import re

import sympy as sp

from umatgen.codegen.printers.render import plain
from umatgen.explain.tables import Factor, Piece
from umatgen.material.formulas.printing import formula_text
from umatgen.material.formulas.symbols import OF_FIBRES, I1bar, I2bar, boxcox, hencky, mises, stretch, trC, trCbar

_LATEX_TEXT = {
    **{sign: f"\\{sign}" for sign in "&%$#_{}"},
    **{"~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "|": r"\textbar{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "[": "{[}", "*": "{*}"},
}
_LATEX_NAMES = {I1bar: r"\bar{I}_1", I2bar: r"\bar{I}_2", hencky: "h", mises: r"\sigma_e", stretch: r"\bar\lambda"}
_LATEX_WORDS = {"lam": r"\lambda", "Ea": "E_a", "Jm": "J_m", "T_ref": r"T_\mathrm{ref}"}
_AS_TEXT = (  # the little LaTeX that our own sentences and equations are written in
    (r"\\(left|right)|\\[,;]", ""),
    (r"\\frac\{(\w+)\}\{(\w+)\}", r"\1/\2"),
    (r"\\(?:mathrm|operatorname)\{(\w+)\}", r"\1"),
    (r"\\bar\{(\w)\}_(\d)", r"\1\2bar"),
    (r"\\bar (\w)", r"\1bar"),
    (r"\{(\(\w+\))\}", r"\1"),
    (r"\\Delta t", "dt"),
    (r"\\sigma_e", "mises"),
    (r"\\bar\\lambda", "stretch"),
    (r"\\", ""),
    (r"([_^])\{(\w+)\}", r"\1\2"),
    (r"\{", "("),
    (r"\}", ")"),
    (r"  +", " "),
)


class Text:
    line = 84  # the most characters, counted as text, in a line of an equation
    exponent = "^({})"

    def text(self, words: object) -> str:
        """Anybody's words."""
        return "".join(letter if letter.isprintable() else " " for letter in str(words))

    def math(self, latex: str) -> str:
        """Our own mathematics."""
        for pattern, replacement in _AS_TEXT:
            latex = re.sub(pattern, replacement, latex)
        return latex

    def inline(self, math: str) -> str:
        return math

    def prose(self, words: str) -> str:
        """Our own sentences, which have mathematics between dollar signs."""
        parts = words.split("$")
        return "".join(self.inline(self.math(part)) if place % 2 else part for place, part in enumerate(parts))

    def formula(self, formula: sp.Expr) -> str:
        return formula_text(formula)

    def bracketed(self, formula: str) -> str:
        return f"({formula})"

    def indexed(self, name: str, indices: str) -> str:
        return f"{name}_{indices}" if indices else name

    def factor(self, factor: Factor) -> str:
        name = self.math(r"\delta" if factor.tensor == "delta" else factor.tensor)
        name += "" if factor.power == 1 else self.exponent.format(self.formula(factor.power))
        name += self.math(f"^{{({factor.fibre})}}") if factor.fibre else ""
        return self.indexed(name, factor.indices)

    def piece(self, piece: Piece) -> str:
        """With its sign in front."""
        terms = sp.Add.make_args(piece.scalar)
        negative = all(term.could_extract_minus_sign() for term in terms)
        size = -piece.scalar if negative else piece.scalar
        parts = [self.factor(factor) for factor in piece.factors]
        if size.is_Add and (parts or negative):
            parts.insert(0, self.bracketed(self.formula(size)))
        elif size != 1 or not parts:
            parts.insert(0, self.formula(size))
        return " ".join(["-" if negative else "+", *parts])


class Latex(Text):
    line = 120
    exponent = "^{{{}}}"

    def text(self, words: object) -> str:
        return "".join(_LATEX_TEXT.get(letter, letter) for letter in plain(words))

    def math(self, latex: str) -> str:
        return latex

    def inline(self, math: str) -> str:
        return f"${math}$"

    def prose(self, words: str) -> str:
        return super().prose(re.sub(r'"([^"]*)"', r"``\1''", words))

    def _symbol(self, symbol: sp.Symbol) -> str | None:
        """Its LaTeX, unless SymPy's own will do."""
        if symbol in _LATEX_NAMES:
            return _LATEX_NAMES[symbol]
        if symbol.name in _LATEX_WORDS:
            return _LATEX_WORDS[symbol.name]
        word = re.fullmatch(r"([A-Za-z]+)[0-9]*(_[A-Za-z0-9]{1,4})?", symbol.name)
        if word and (len(word[1]) == 1 or sp.latex(sp.Symbol(word[1])) == f"\\{word[1]}"):
            return None
        return rf"\textit{{{Latex.text(self, symbol.name)}}}"

    def formula(self, formula: sp.Expr) -> str:
        names = {symbol: name for symbol in formula.free_symbols if (name := self._symbol(symbol))}
        # SymPy would take the ending "bar" for an accent, and write exp with the e that stands for survival here.
        for function in (trC, trCbar, boxcox, sp.exp, *OF_FIBRES):
            formula = formula.replace(function, sp.Function(rf"\mathrm{{{function.__name__}}}"))
        formula = formula.replace(sp.Heaviside, lambda x, *_: sp.Function(r"\mathrm{Heaviside}")(x))
        latex = sp.latex(formula, symbol_names=names, ln_notation=True, min=-4, max=6)
        return re.sub(r"(?<=\d) (?=\d)", r" \\cdot ", latex)

    def bracketed(self, formula: str) -> str:
        return rf"\left({formula}\right)"

    def indexed(self, name: str, indices: str) -> str:
        return f"{name}_{{{indices}}}" if indices else name


class Markdown(Latex):
    prose = Text.prose

    def text(self, words: object) -> str:
        return re.sub(r"([\\`*_\[\]<>|$#&~!]|^[-+]|(?<=\d)[.)](?= ))", r"\\\1", Text.text(self, words).strip())


NOTATIONS = {"text": Text, "markdown": Markdown, "latex": Latex}
