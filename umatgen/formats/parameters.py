"""The values that an Abaqus deck sets under *PARAMETER, and uses as <name>."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from umatgen.errors import UmatgenError
from umatgen.formats.arithmetic import evaluate

USE = re.compile(r"<\s*(\w+)\s*>")
_ASSIGNMENT = re.compile(r"([A-Za-z_]\w*)\s*=(?!=)(.*)")
_BRINGS_VALUES = re.compile(r"^from\s+(?!(math|numpy)\b)|\bexec(file)?\b")  # and so may replace any so far
_QUOTED = re.compile(r"""\s*(?:"([^"]*)"|'([^']*)')\s*""")


@dataclass
class Parameters:
    """Abaqus runs these lines as Python. Here only assignments of text and of arithmetic are understood."""

    numbers: dict[str, float] = field(default_factory=lambda: {"pi": math.pi})
    texts: dict[str, str] = field(default_factory=dict)
    divided: set[str] = field(default_factory=set)  # those that rest on a quotient of whole numbers with a remainder

    def read(self, lines: Iterable[str]) -> None:
        """One card's lines. After a statement such as `if`, it is not known which assignments would run."""
        source = "\n".join(line.partition("#")[0].strip() for line in lines).replace("\\\n", " ")
        certain = True
        for statement in filter(None, map(str.strip, re.split("[\n;]", source))):
            assignment = _ASSIGNMENT.fullmatch(statement)
            if assignment and certain:
                self._assign(assignment[1], assignment[2])
            elif _BRINGS_VALUES.search(statement):
                certain = certain and statement.startswith(("from", "exec"))
                for name in [*self.texts]:
                    self._forget(name)
            elif not statement.startswith(("import ", "from ", "print ", "print(")):
                certain = False
                for name in re.findall(r"\w+", statement.rpartition("=")[0]):
                    self._forget(name)

    def _forget(self, name: str) -> None:
        self.numbers.pop(name, None)
        self.texts.pop(name, None)
        self.divided.discard(name)

    def _assign(self, name: str, expression: str) -> None:
        divided = not self.divided.isdisjoint(re.findall(r"\w+", expression))

        def divide(dividend: float, divisor: float) -> float:
            nonlocal divided
            if not (isinstance(dividend, int) and isinstance(divisor, int)):
                return dividend / divisor
            if dividend % divisor:
                divided = True
                return dividend / divisor
            return dividend // divisor

        try:
            value = evaluate(re.sub(r"\bmath\.", "", expression), self.numbers, divide)
        except UmatgenError:
            self._forget(name)
            if quoted := _QUOTED.fullmatch(expression):
                self.texts[name] = quoted[1] or quoted[2] or ""
            return
        self._forget(name)
        self.numbers[name], self.texts[name] = value, repr(value)
        if divided:
            self.divided.add(name)

    def substitute(self, text: str) -> str:
        """A <name> without a value stays, and is refused only if it is used."""
        return USE.sub(lambda use: self.texts.get(use[1], use[0]), text)

    def warnings(self, texts: Iterable[str]) -> list[str]:
        used = dict.fromkeys(name for text in texts for name in USE.findall(text))
        return [
            f"<{name}> is taken as {self.numbers[name]:.12g}. It divides whole numbers, and releases of Abaqus that "
            "run Python 2 drop the remainder. Write a decimal point under *PARAMETER to remove the doubt."
            for name in used
            if name in self.divided
        ]
