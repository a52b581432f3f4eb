"""Write LS-DYNA's routines, their card and their test deck."""

from __future__ import annotations

import re
from dataclasses import dataclass

from umatgen.codegen.interface.status import Status
from umatgen.codegen.printers.kernel import Kernel
from umatgen.codegen.printers.render import deck_number
from umatgen.errors import UmatgenError
from umatgen.hosts.common.keys import material_key
from umatgen.hosts.common.source_files import Output, SourceFile
from umatgen.hosts.common.trial import stiffest, usual_temperature

SLOTS = (41, 42, 43, 44, 47, 48, 49, 50)
IRREGULAR_BEFORE_R11 = (42, 48, 49)  # their scalar or their vector routine has another argument list there
SOLIDS = ("solid", "sldax", "sld2d", "sldco", "tshel", "shl_t", "sph")
"""The element types that come with six stresses and the whole of F."""
WARNING_CYCLES = 1000
EXTRA_HISTORY = 13
TANGENT_HISTORY = 21  # after those, where a rate depends on the deformation
STOCK_HISTORY = 200
_HOST_HISTORY = 21  # F, and up to twelve more that the solver keeps in the same array
_CM_ROOM = 45  # of the 48 values in cm, beside the two moduli and the key
_AXES_ROOM = 8  # of those, which an orthotropic material may need for its axes
_COMPONENTS = "d1 d2 d3 d4 d5 d6 sig1 sig2 sig3 sig4 sig5 sig6"
_ARGUMENTS = {
    "umat": "cm eps sig epsp hsv dt1 capa etype tt temper failel crv nnpcrv cma qmat elsiz idele reject",
    "utan": "cm eps sig epsp hsv dt1 unsym capa etype tt temper es crv nnpcrv failel cma qmat",
    "umatv": f"cm {_COMPONENTS} epsps hsvs lft llt dt1siz capa etype tt temps failels nlqa crv nnpcrv cma qmat "
    "elsizv idelev reject",
    "utanv": f"cm {_COMPONENTS} epsps hsvs unsym lft llt dt1siz capa etype tt temps dsave nlqa crv nnpcrv failels "
    "cma qmat",
}
_FIRST_RELEASE = {"nnpcrv": 9, "reject": 9, "unsym": 11}


def release_number(text: str | None) -> int:
    found = re.fullmatch(r"[Rr]?(\d{1,2})(\.\d+)*", "R13" if text is None else str(text).strip())
    if not found or int(found[1]) < 7:
        raise UmatgenError(f"{text!r:.40} is not a release of LS-DYNA from R7 on. Write it like R13 or R9.3.")
    if int(found[1]) == 10:
        raise UmatgenError(
            "the argument lists of LS-DYNA R10 are not known here. Look at utan41 in your dyn21 source: "
            "if it has the argument unsym, give --release R11, and otherwise R9."
        )
    return int(found[1])


def argument_lists(release: int) -> dict[str, list[str]]:
    return {
        routine: [name for name in names.split() if release >= _FIRST_RELEASE.get(name, 0)]
        for routine, names in _ARGUMENTS.items()
    }


@dataclass(frozen=True)
class DynaCard:
    """One material's constants. Materials of one slot share their sizes, so each is padded to the largest."""

    kernel: Kernel
    contents: SourceFile

    @property
    def key(self) -> int:
        return material_key(self.kernel)

    @property
    def values(self) -> list[float]:
        return self.contents.values_with_fields(self.kernel)

    @property
    def in_cm(self) -> int:
        return min(self.contents.most_values_with_fields, _CM_ROOM - _AXES_ROOM * self.contents.has_fibres)

    @property
    def moduli(self) -> tuple[float, float]:
        """Bulk and shear for the time step: twice the stiffest ones, except that rubber's bulk hardly stiffens."""
        bulk, shear = stiffest(self.kernel).bulk, stiffest(self.kernel).shear
        return float(f"{bulk + min(bulk, 2 * shear):.4g}"), float(f"{2 * shear:.4g}")

    @property
    def any_temperature(self) -> float:
        """One at which the rates are defined, for calls in which no time passes and the solver gives none."""
        return usual_temperature(self.kernel.material)

    @property
    def _padded(self) -> list[float]:
        return self.values + [0.0] * (self.contents.most_values_with_fields - len(self.values))

    @property
    def cm(self) -> list[float]:
        return [*self._padded[: self.in_cm], *self.moduli, self.key]

    @property
    def cma(self) -> list[float]:
        """The key comes first, so that the routine can tell that these were given."""
        overflow = self._padded[self.in_cm :]
        return [self.key, *overflow] if overflow else []

    @property
    def width(self) -> int:
        """The long format is used only where ten columns would round a constant."""
        return 10 if all(float(deck_number(value, 10)) == value for value in self.values) else 20


def history_count(contents: SourceFile) -> int:
    count = contents.most_state + EXTRA_HISTORY
    return count if contents.symmetric else count + TANGENT_HISTORY


def _messages(contents: SourceFile) -> dict[Status, str]:
    flags = "IHYPER = -1, IORTHO = 1" if contents.has_fibres else "IHYPER = 1, IORTHO = 0"
    remedies = {
        Status.TEMPERATURE: "Give temperatures on the scale that the card states",
        Status.NO_TEMPERATURE: "It is exactly 0. Set ITHERM = 1, and add a thermal load. For 0 degrees, give 1e-6",
        Status.NO_GRADIENT: (
            f"The card needs {flags} and NHV = {history_count(contents)}, and the history must start at zero"
        ),
        Status.ELEMENT: "Use solids, plane-strain or axisymmetric solids, thick shells or SPH",
    }
    if contents.has_fibres:
        remedies[Status.ELEMENT] = "Use solids: the material axes that other elements give a routine are not known"
    return contents.messages(remedies)


def _notes(contents: SourceFile) -> tuple[str, ...]:
    notes, needed = [], history_count(contents) + _HOST_HISTORY
    if needed > STOCK_HISTORY:
        notes.append(
            f"ls-dyna: the material has {history_count(contents)} history variables, and the solver adds up to "
            f"{_HOST_HISTORY}. That exceeds the stock limit of {STOCK_HISTORY}: set NHISVAR to at least {needed} in "
            "nhisparm.inc before you compile LS-DYNA."
        )
    if contents.options["density"] is None:
        notes.append("ls-dyna: the density RO in material.k is 0. Fill it in, or give --density.")
    return (*notes, *contents.notes_on_fields("ls-dyna"))


def _check_slot(slot: object, release: int) -> None:
    usable = [each for each in SLOTS if release >= 11 or each not in IRREGULAR_BEFORE_R11]
    if type(slot) is not int or slot not in usable:
        irregular = [each for each in range(41, 51) if each not in usable]
        raise UmatgenError(
            f"slot {slot!r:.20} cannot be used. LS-DYNA has 41 to 50, and in R{release} these take other arguments: "
            f"{', '.join(map(str, irregular))}. Choose from: {', '.join(map(str, usable))}."
        )


def _cards(contents: SourceFile) -> list[DynaCard]:
    return [DynaCard(kernel, contents) for kernel in contents.kernels]


def write(contents: SourceFile, language: str) -> Output:
    slot, release = contents.options["slot"], release_number(contents.options["release"])
    _check_slot(slot, release)
    source, test = f"umat{slot}.f", contents.for_test_deck
    values = {
        "source": source,
        "slot": slot,
        "release": release,
        "arguments": argument_lists(release),
        "history": history_count(contents),
        "needed": history_count(contents) + _HOST_HISTORY,
        "density": contents.options["density"] or 0,
        "messages": _messages(contents),
        "solids": SOLIDS[:1] if contents.has_fibres else SOLIDS,
        "warning_cycles": WARNING_CYCLES,
    }
    files = {
        source: contents.render("ls-dyna/umat.f", cards=_cards(contents), **values),
        "material.k": contents.render("ls-dyna/material.k", cards=_cards(contents), **values),
        "one-element.k": test.render("ls-dyna/one-element.k", cards=_cards(test), trial=contents.trial, **values),
    }
    return Output(files, source, _notes(contents))
