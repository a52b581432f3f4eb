"""A Prony series and its shift with temperature, as the branches of a spectrum."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any

from umatgen.errors import UmatgenError
from umatgen.importer.energies import tidy
from umatgen.importer.report import ImportReport
from umatgen.material.branches import Branch
from umatgen.material.rate_laws import WLF, ArrheniusTime, Law

Series = Sequence[tuple[float, float]]  # each term's share of the instantaneous modulus, and its relaxation time
Shift = Callable[[float], Law]  # from a relaxation time at the reference temperature to a rate law


def lasting_share(shares: Sequence[float], *, long_term: bool) -> float:
    """What is left of the instantaneous modulus once everything has relaxed."""
    lasting = round(1 - math.fsum(shares), 14)
    if lasting < 0 or (lasting == 0 and long_term):
        raise UmatgenError(
            f"the terms that relax sum to {1 - lasting:g}, which leaves no long-term stiffness. They are fractions of "
            "the instantaneous modulus: their sum must be below 1, or at most 1 with instantaneous constants."
        )
    return lasting


def branches(series: Series, shift: Shift, *, long_term: bool) -> list[Branch]:
    """Weights on the card's own energy: a permanent branch, then one for each term. Empty if nothing relaxes."""
    lasting = lasting_share([share for share, _ in series], long_term=long_term)
    scale = 1 / lasting if long_term else 1.0
    relaxing = [Branch(tidy(share * scale), shift(tau)) for share, tau in series if share]
    if not relaxing or lasting == 0:
        return relaxing
    return [Branch(1.0 if long_term else lasting), *relaxing]


def shared_by_a_foam(shear: Series, bulk: Series, report: ImportReport) -> Series:
    """A foam's energy does not separate into shear and bulk, so both relax alike."""
    if sorted(shear) != sorted(bulk):
        if shear and bulk:
            raise UmatgenError("a foam relaxes alike in shear and in bulk, but g and k differ. Make them equal.")
        given, blank = ("g", "k") if shear else ("k", "g")
        report.changed.append(
            f"A foam relaxes alike in shear and in bulk, so {given} also stands for the zero {blank}."
        )
    return shear or bulk


def describe(solver: str, terms: int, given: str, report: ImportReport) -> None:
    """`given` is "long-term" or "instantaneous"."""
    report.exact.append(
        f"The small-strain relaxation and dynamic moduli of the {terms} Prony term(s), and the instantaneous and "
        f"long-term curves. The card's constants are the {given} ones."
    )
    report.changed.append(
        f"Rate effects at finite strain. {solver} relaxes the stress of one elastic solid; here each Prony term is a "
        "network whose chains re-form free of stress in the deformed shape. Cycles, creep and recovery at large strain "
        "differ."
    )


def shift_law(
    name: str, reference: float, constants: Sequence[float], absolute_zero: float | None, report: ImportReport
) -> Shift:
    """`name` is "WLF", with C1 and C2, or "ARRHENIUS", with the activation energy in J/mol."""
    if absolute_zero is None:
        raise UmatgenError(
            f"the reference temperature {reference:g} is on a scale that the deck does not state as kelvin or "
            "Celsius. Give --temperature-unit K or degC."
        )
    kelvin = round(reference - absolute_zero, 10)
    law = WLF if name == "WLF" else ArrheniusTime
    values: list[Any] = [f"{float(kelvin)!r} K", *(constants if name == "WLF" else [f"{float(constants[0])!r} J/mol"])]
    law(1.0, *values)  # so that a bad constant is reported at its card
    report.exact.append(f"The {name} shift of every relaxation time, about {kelvin:g} K.")
    return lambda tau: law(tau, *values)
