"""*VISCOELASTIC, NONLINEAR: the networks of the parallel rheological framework.

A network of shear modulus G that creeps at the rate c under the von Mises stress q relaxes as dq/dt = -3 G c at small
strain. A transient network does the same if its chains break at the rate 3 G c / q.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from umatgen.errors import UmatgenError, located
from umatgen.formats.bounds import NOT_NEGATIVE, POSITIVE, Bounds
from umatgen.formats.bounds import number as checked
from umatgen.formats.keywords import Card, complete, number
from umatgen.importer import energies, prony
from umatgen.importer.abaqus.deck import constants
from umatgen.importer.energies import tidy
from umatgen.importer.parsed import Choices, ParsedMaterial
from umatgen.importer.report import ImportReport
from umatgen.material.branches import Branch
from umatgen.material.rate_laws import Eyring, Law, PowerLaw, RelaxationTime

# The constants of each law, and the exponent by which it depends on the creep strain.
_LAWS = {
    "STRAIN": (("A", "n", "m"), "m"),
    "POWER LAW": (("q0", "n", "m", "a", "rate0"), "m"),
    "BERGSTROM-BOYCE": (("A", "m", "C", "E"), "C"),
    "HYPERB": (("A", "B", "n"), None),
}
_OPTIONS = ("NONLINEAR", "LAW", "SRATIO", "NETWORKID")
_LARGEST_EXPONENT = 300


class _NoCounterpart(Exception):
    """Its text is the reason."""


def _rate(card: Card, G: float, shift: prony.Shift, choices: Choices, report: ImportReport) -> Law | None:
    """None for a network that does not creep."""
    options, others = card.named(_OPTIONS)
    law = complete(options.get("LAW", ""), _LAWS)
    if law is None or others:
        raise _NoCounterpart("this law, or its dependence on fields, has no counterpart")
    names, hardening = _LAWS[law]
    values = constants(card, names, choices.temperature, report)
    if hardening and values[hardening]:
        raise _NoCounterpart(
            f"with {hardening} = {values[hardening]:g} the flow depends on the creep strain, which has no counterpart"
        )
    if values.get("a"):
        raise _NoCounterpart("with a above 0 the flow depends on the pressure, which has no counterpart")
    n = values["m" if law == "BERGSTROM-BOYCE" else "n"]
    if n < 1:
        raise _NoCounterpart(f"with the exponent {n:g}, below 1, chains would break infinitely fast at zero stress")
    with located(card.place):
        checked("the exponent of stress", n, Bounds(1, 20))
        if law == "POWER LAW":  # c = rate0 (q/q0)^n
            creep, stress = values["rate0"] or 1.0, checked("q0", values["q0"], POSITIVE)
        elif law == "HYPERB":  # c = A sinh(B q)^n
            creep, stress = values["A"], 1 / checked("B", values["B"], POSITIVE)
        else:  # c = A q^n, written about a stress near G so that no constant is extreme
            stress = float(f"{G:.2g}")
            creep = values["A"] * stress**n
        if not checked("the rate of creep", creep, NOT_NEGATIVE):
            return None
        return _law(tidy(stress / (3 * G * creep)), tidy(stress), n, law == "HYPERB", shift)


def _law(tau: float, stress: float, n: float, is_hyperbolic: bool, shift: prony.Shift) -> Law:
    """For the creep rate (q/stress)^n, or sinh(q/stress)^n, times stress/(3 G tau)."""
    if n == 1 and not is_hyperbolic:
        return shift(tau)
    z = f"max({tidy(1 / stress):.12g}*mises, 1e-6)"  # off 0/0, and above the rounding error of no stress
    if is_hyperbolic:
        z = f"min({z}, {_LARGEST_EXPONENT / n:.0f})"  # short of overflow
    is_root = n < 2 and not is_hyperbolic  # a root of the stress would magnify that rounding error
    if shift is not RelaxationTime or is_root:
        factor = f"sinh({z})^{n!r}/{z}" if is_hyperbolic else f"{z}^{tidy(n - 1)!r}"
        return replace(shift(tau), factor=factor)
    if not is_hyperbolic:
        return PowerLaw(tau, stress, tidy(n - 1))
    return Eyring(tau, stress, factor=None if n == 1 else f"sinh({z})^{tidy(n - 1)!r}")


def flow(
    cards: Sequence[Card],
    parsed: ParsedMaterial,
    shift: prony.Shift,
    long_term: bool,
    choices: Choices,
    report: ImportReport,
) -> None:
    if parsed.is_foam:
        raise UmatgenError(f"{cards[0].place}: nonlinear viscoelasticity is not read for a foam. Use a Prony series.")
    shares = []
    for card in cards:
        with located(card.place):
            shares.append(checked("SRATIO", number(card.option("SRATIO") or ""), Bounds(0, 1, open_lower=True)))
    with located(cards[-1].place):
        lasting = prony.lasting_share(shares, long_term=long_term)
    scale = 1 / lasting if long_term else 1.0
    instantaneous = scale * energies.shear_modulus(parsed.shear)
    flowing, frozen = [], 0.0
    for card, share in zip(cards, shares, strict=True):
        try:
            rate = _rate(card, share * instantaneous, shift, choices, report)
        except _NoCounterpart as reason:
            report.drop(card, f"{reason}. {_consequence(share, lasting, long_term)}")
            if long_term:
                continue
            rate = None
        if rate is None:
            frozen += share
        else:
            flowing.append(Branch(tidy(share * scale), rate))
    permanent = [Branch(tidy((lasting + frozen) * scale))] if lasting + frozen else []
    parsed.shear_branches = permanent + flowing
    parsed.flows_with_stress = parsed.softens_only_lasting = True
    if flowing:
        report.exact.append(
            f"At small strain, the relaxation and creep of {len(flowing)} nonlinear network(s) at every stress. "
            f"The card's constants are the {'long-term' if long_term else 'instantaneous'} ones."
        )
        report.changed.append(
            "Nonlinear flow at finite strain. Abaqus splits the deformation into an elastic and a creep part; here "
            "chains break at a rate set by the network's von Mises stress, and re-form free of stress. Relaxation, "
            "creep and cycles differ by a share of about the network's own elastic strain."
        )


def _consequence(share: float, lasting: float, long_term: bool) -> str:
    if long_term:
        return f"Without this network, {100 * share:.3g} % of the instantaneous stiffness is missing"
    stays = f"This network's {100 * share:.3g} % of the instantaneous stiffness would never relax"
    if not lasting:
        return f"{stays}, where all of it should"
    return f"{stays}: the card's constants are the instantaneous ones, {1 / lasting:.3g} times the long-term ones"
