"""Call umatNN and utanNN as LS-DYNA does, with the sizes and constants that the card gives."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from umatgen.errors import StepRejected, UmatgenError
from umatgen.formats.voigt import to_tensor
from umatgen.hosts.common.caller import (
    GUARD,
    Arguments,
    Caller,
    CheckPlan,
    Compiled,
    HostResponse,
    Increment,
    characters,
    reals,
    with_fields,
)
from umatgen.hosts.common.source_files import Output, SourceFile
from umatgen.hosts.common.tensors import jaumann_terms, polar
from umatgen.hosts.ls_dyna.writer import EXTRA_HISTORY, argument_lists, release_number
from umatgen.reference import Array

DOUBLE = ("-fdefault-real-8", "-fdefault-integer-8")
_ORDER = [0, 1, 2, 3, 5, 4]
_NLQ, _FIRST, _LAST = 40, 2, 38  # one whole block of the kernel and a part of another, with unused rows at both ends
_WATCHED = (11, 35)  # the rows that follow the path
_REJECTED = 0.5  # stands for the factor, which the solver chooses itself
_VECTOR_NAMES = {"hsv": "hsvs", "dt1": "dt1siz", "temper": "temps", "es": "dsave"}


@dataclass(frozen=True)
class Constants:
    """What the solver takes from one material's card."""

    slot: int
    history: int
    cm: list[float]
    cma: list[float]

    def with_fields(self, first: int, increment: Increment) -> Constants:
        """The values run on from cm, which ends in two moduli and the key, into cma, which begins with the key."""
        in_cm = len(self.cm) - 3
        values = with_fields([*self.cm[:in_cm], *self.cma[1:]], first, increment)
        return replace(self, cm=values[:in_cm] + self.cm[in_cm:], cma=self.cma[:1] + values[in_cm:])


def read_cards(text: str) -> list[Constants]:
    cards = []
    for block in text.split("*MAT_USER_DEFINED_MATERIAL_MODELS")[1:]:
        flag, *lines = (line for line in block.split("\n*")[0].split("\n") if not line.startswith("$"))
        width = 20 if "+" in flag else 10
        rows = [[float(line[n : n + width]) for n in range(0, len(line), width)] for line in lines]
        count, extra = int(rows[0][3]), int(rows[1][5])
        first_row = 4 if rows[0][5] else 2  # with IORTHO, two cards for the axes come first
        first_cma_row = first_row + math.ceil(count / 8)
        cm = [value for row in rows[first_row:first_cma_row] for value in row][:count]
        cma = [value for row in rows[first_cma_row:] for value in row][:extra]
        cards.append(Constants(int(rows[0][2]), int(rows[0][4]), cm, cma))
    return cards


@dataclass
class DynaCaller(Caller):
    """With `rounding`, the library is a single-precision build."""

    library: Compiled
    card: Constants
    release: int
    vector: bool
    contents: SourceFile
    number: int = 1
    rounding: float = 0.0
    etype: str = "solid"
    rows: int = _NLQ
    element: int = 0  # one that never warns
    symmetrised = steady_fields = True

    def __post_init__(self) -> None:
        self.ending = "v" if self.vector else ""
        self.label = f"umat{self.card.slot}{self.ending} and utan"
        self.real, self.integer = ("f4", "i4") if self.rounding else ("f8", "i8")

    def _gradients(self, F: Array) -> Array:
        """A row for each point. The neighbours of the watched ones are stretched less, each by its own share."""
        R, U = polar(F)
        shares = np.linspace(0.1, 0.9, self.rows)[:, None, None]
        gradients = R @ (np.eye(3) + shares * (U - np.eye(3)))
        gradients[list(_WATCHED)] = F
        return np.asarray((gradients if self.vector else F[None]).transpose(0, 2, 1).reshape(-1, 9))

    def arguments(self, before: HostResponse | None, increment: Increment) -> Arguments:
        """The arguments of all four routines by name. Those that none of them should read are zero."""
        rows, size = self.rows if self.vector else 1, self.card.history
        history = np.hstack([np.zeros((rows, size)), self._gradients(increment.F1), np.full((rows, 1), GUARD)])
        if before:
            history[:, :size] = before.state
        card = self.card.with_fields(len(self.contents.kernels[self.number - 1].props), increment)
        values: dict[str, Any] = {
            "cm": [*card.cm, GUARD],
            "cma": [*card.cma, GUARD],
            "tt": increment.time + increment.dt,
            "hsvs": history,
            "dt1siz": np.full(rows, increment.dt),
            "temps": np.full(rows, increment.T1),
            "dsave": np.zeros((rows, 6, 6)),
            "sig": np.zeros((rows, 6)),
        }
        counts = {"lft": _FIRST, "llt": _LAST, "nlqa": self.rows, "reject": 0}
        result: Arguments = defaultdict(lambda: np.zeros(self.rows))
        result |= {name: reals(value, self.real) for name, value in values.items()}
        result |= {name: reals(value, self.integer) for name, value in counts.items()}
        result |= {f"sig{n + 1}": result["sig"][:, n] for n in range(6)}
        result |= {scalar: result[vector] for scalar, vector in _VECTOR_NAMES.items()}
        result["idele"] = result["idelev"] = np.full(rows, self.element, np.int64)
        result["etype"] = characters(self.etype, 5)
        return result

    def call(self, routine: str, arguments: Arguments) -> None:
        names = argument_lists(self.release)[routine + self.ending]
        self.library.call(f"{routine}{self.card.slot}{self.ending}_", *(arguments[name] for name in names), 5)

    def advance(self, before: HostResponse | None, increment: Increment) -> HostResponse:
        result, size = self.arguments(before, increment), self.card.history
        given = result["hsvs"].copy()
        self.call("umat", result)
        row, twin = _WATCHED if self.vector else (0, 0)
        energy, dissipation, *_, mark = map(float, result["hsvs"][row, self.contents.most_state :][:EXTRA_HISTORY])
        if result["reject"][0] and mark < 0:
            raise StepRejected("the routine rejected the increment")
        self.call("utan", result)
        changed = result["hsvs"] != given
        own_rows = slice(_FIRST - 1, _LAST) if self.vector else slice(None)
        changed[own_rows, :size] = False
        if changed.any():
            raise UmatgenError("the routine wrote outside its history variables")
        if not all(np.allclose(result[name][row], result[name][twin], rtol=1e-9, atol=0) for name in ("sig", "dsave")):
            raise UmatgenError("two points with one history gave different results")
        stress = to_tensor(result["sig"][row, _ORDER])
        tangent = result["dsave"][row][np.ix_(_ORDER, _ORDER)] + jaumann_terms(stress)
        dt_ratio = _REJECTED if result["reject"][0] else None
        return HostResponse(stress, result["hsvs"][:, :size], tangent, energy, dissipation, dt_ratio)


def callers(library: Compiled, contents: SourceFile, output: Output, rounding: float = 0.0) -> list[Caller]:
    release = release_number(contents.options["release"])
    return [
        DynaCaller(library, card, release, vector, contents, number, rounding)
        for number, card in enumerate(read_cards(output.files["material.k"]), 1)
        for vector in (False, True)
    ]


def plans(contents: SourceFile, output: Output) -> list[CheckPlan]:
    return [CheckPlan(output.routine, lambda library: callers(library, contents, output), DOUBLE)]
