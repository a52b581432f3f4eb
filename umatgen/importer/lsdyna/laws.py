"""LS-DYNA's rubbers and foams, and the energy of each. docs/validation.md lists what is only assumed.

The vendor's descriptions of each field, in ansys/pydyna, confirm the order of the fields on every card, and that:

- PR = 0.5 is incompressible, and a negative PR adds a card whose D1 replaces PR;
- a curve on 027 replaces A and B, 038 has IMODEL, and N of 127 counts the links.

The converter convertmats.cxx of OpenRadioss/OpenRadioss confirms the whole energy of 027, with C and D, and that:

- 007 has nu = 0.463, and 077_O has mu/alpha in front;
- 077_H has K = 2G (1 + nu)/(3 (1 - 2 nu)) with G = 2 (C10 + C01);
- Gi and BETAi are moduli and rates that add to the hyperelastic stress;
- 177 has mu = C b/2 and nu = n/(1 + 2n).
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from umatgen.errors import UmatgenError
from umatgen.importer import energies, tables
from umatgen.importer.energies import listed, tidy
from umatgen.importer.lsdyna.deck import Deck, Keyword
from umatgen.importer.parsed import ParsedMaterial
from umatgen.importer.report import ImportReport
from umatgen.material.branches import Branch
from umatgen.material.network import Network
from umatgen.material.rate_laws import RelaxationTime

Reader = Callable[[Deck, Keyword, ImportReport], ParsedMaterial]
_BLATZ_KO_POISSON = 0.463
# What *MAT_027 has beyond the isochoric Mooney-Rivlin energy. It is zero at constant volume.
_MOONEY_VOLUMETRIC = (
    "A*(I1 - I1bar) + B*(I2 - I2bar) + (A/2 + B)*(1/I3^2 - 1)"
    " + (A*(5*nu - 2) + B*(11*nu - 5))/(2*(1 - 2*nu))*(I3 - 1)^2"
)
_EIGHT = range(1, 9)


def _exact(form: str, values: dict[str, float], report: ImportReport) -> None:
    used = {name: value for name, value in values.items() if value}
    report.exact.append(f"LS-DYNA's {form} energy at every strain, with {listed(used)}.")


def _reference_geometry(keyword: Keyword, flag: float, report: ImportReport) -> None:
    if flag:
        report.drop(f"REF of {keyword}", "the stress from a reference geometry has no counterpart")


def _poisson(value: float) -> float:
    if not 0 < value <= 0.5:
        raise UmatgenError(f"PR = {value:g} is not a Poisson's ratio above 0 and up to 0.5. Check the card's columns.")
    return value


def _blatz_ko(deck: Deck, keyword: Keyword, report: ImportReport, form: str, shape: dict[str, float]) -> ParsedMaterial:
    values = deck.values(keyword, 0, ("", "", "G", "REF"))
    _reference_geometry(keyword, values.pop("REF"), report)
    _exact(form, values, report)
    return ParsedMaterial([Network.from_model("blatz-ko", {"mu": values["G"], **shape})], is_foam=True)


def blatz_ko_rubber(deck: Deck, keyword: Keyword, report: ImportReport) -> ParsedMaterial:
    """The Cauchy stress is G (b/J - J^(-1/(1 - 2 nu)) 1), with nu = 0.463."""
    beta = tidy(2 * _BLATZ_KO_POISSON / (1 - 2 * _BLATZ_KO_POISSON))
    return _blatz_ko(deck, keyword, report, "Blatz-Ko rubber (Poisson's ratio 0.463)", {"f": 1.0, "beta": beta})


def blatz_ko_foam(deck: Deck, keyword: Keyword, report: ImportReport) -> ParsedMaterial:
    """G/2 (I2/I3 + 2 J - 5), or with IMODEL = 1 Blatz and Ko's general energy, of which that is f = 0 and nu = 1/4."""
    values = deck.values(keyword, 0, ("", "", "", "", "IMODEL", "PR", "FMOD"))
    if values["IMODEL"] not in (0, 1):
        raise UmatgenError(f"IMODEL = {values['IMODEL']:g} is not read. Write its energy as a formula in a material.")
    f, poisson = (values["FMOD"], _poisson(values["PR"] or 0.25)) if values["IMODEL"] else (0.0, 0.25)
    if poisson == 0.5:  # which LS-DYNA replaces by its default
        poisson = 0.25
    form = f"Blatz-Ko foam (f = {f:g}, Poisson's ratio {poisson:g})"
    return _blatz_ko(deck, keyword, report, form, {"f": f, "beta": tidy(2 * poisson / (1 - 2 * poisson))})


def _tested(deck: Deck, keyword: Keyword, card: int, kind: str = "uniaxial") -> tables.StressCurve:
    """The curve of force against change of length that a card SGL, SW, ST, LCID names."""
    specimen = deck.values(keyword, card, ("SGL", "SW", "ST", "LCID"))
    if min(specimen.values()) <= 0:
        raise UmatgenError(f"the card's test is not whole: {listed(specimen)}. Give all of it, or else the constants.")
    area = specimen["SW"] * specimen["ST"]
    rows = [(1 + change / specimen["SGL"], force / area) for change, force in deck.curve(keyword, specimen["LCID"])]
    return tables.StressCurve.of(kind, rows, f"curve {specimen['LCID']:.0f}")


def _mooney_fit(test: tables.StressCurve, report: ImportReport) -> dict[str, float]:
    """LS-DYNA takes the linear least squares of the nominal stress, however poor or unstable the result."""
    columns = 2 * (test.x - test.x**-2)[:, None] * np.column_stack([test.x**0, 1 / test.x])
    constants, _, rank, _ = np.linalg.lstsq(columns, test.stress)
    if rank < 2:
        raise UmatgenError(f"{test.name} has only one strain, which cannot decide A and B. Give more of its points.")
    error = np.linalg.norm(columns @ constants - test.stress) / np.linalg.norm(test.stress)
    decimals = 5 - math.floor(math.log10(np.abs(constants).max()))  # six digits of the larger
    A, B = (round(float(value), decimals) + 0.0 for value in constants)
    poor = " That is a POOR fit: the deck's material is not the tested one. `umatgen fit` has other forms."
    report.changed.append(
        f"A and B are FITTED to {test.name} as LS-DYNA fits them, by least squares of the nominal stress. They follow "
        f"it from {test.x[0]:.3g} to {test.x[-1]:.3g} with an RMS error of {100 * error:.2f} %."
        + (poor if error > tables.POOR else "")
    )
    if min(A, B) < -1e-3 * abs(A + B):
        report.changed.append("One of them is negative, so the energy turns unstable: `umatgen stability` says where.")
    return {"A": A, "B": B}


def mooney_rivlin(deck: Deck, keyword: Keyword, report: ImportReport) -> ParsedMaterial:
    """A (I1 - 3) + B (I2 - 3) + C (1/I3^2 - 1) + D (I3 - 1)^2, where C and D follow from A, B and Poisson's ratio."""
    values = deck.values(keyword, 0, ("", "", "PR", "A", "B", "REF"))
    _reference_geometry(keyword, values.pop("REF"), report)
    poisson = _poisson(values["PR"])
    has_constants = values["A"] or values["B"]
    if not has_constants or deck.values(keyword, 1, ("", "", "", "LCID"))["LCID"]:
        if has_constants:
            report.changed.append("As in LS-DYNA, the curve LCID is used, and A and B are not.")
        values |= _mooney_fit(_tested(deck, keyword, 1), report)
    shear = energies.polynomial({"C10": values["A"], "C01": values["B"]})
    energies.shear_modulus(shear)
    _exact("Mooney-Rivlin", values, report)
    if poisson == 0.5:
        return ParsedMaterial(shear)
    report.exact.append("The first network is its isochoric part, with C10 = A and C01 = B. The second is the rest.")
    return ParsedMaterial(shear, Network(_MOONEY_VOLUMETRIC, {"A": values["A"], "B": values["B"], "nu": poisson}))


def _bulk(shear: list[Network], viscous: list[Network], poisson: float, report: ImportReport) -> Network | None:
    if poisson == 0.5:
        return None
    K = tidy(energies.bulk_modulus(energies.shear_modulus(shear), poisson))
    instantaneous = energies.bulk_modulus(energies.shear_modulus([*shear, *viscous]), poisson)
    caveat = f" If LS-DYNA counts the viscous terms too, K is {instantaneous:.6g}: see its d3hsp." if viscous else ""
    report.changed.append(
        f"PR = {poisson:g} has become the bulk modulus K = {K:.6g}, from the shear modulus of the hyperelastic "
        f"constants, in the energy K (J - 1 - ln J). The force on a confined part depends on it.{caveat}"
    )
    return Network.from_model("bulk-miehe", {"K": K})


def _viscous(deck: Deck, keyword: Keyword, first_card: int, further: list[str], report: ImportReport) -> list[Network]:
    """The cards Gi, BETAi add the stress of a linear solid whose shear modulus is the sum of Gi exp(-BETAi t)."""
    terms = []
    for card in range(first_card, len(keyword.cards)):
        names = ["Gi", "BETAi", *further]
        unknown = [f"field {position}" for position in _EIGHT[len(names) :]]
        values = deck.values(keyword, card, names + unknown)
        if min(values.values()) < 0:
            raise UmatgenError(f"{keyword.cards[card].place}: a viscous term has a negative value. Correct the card.")
        if values.get("VFLAG"):
            report.drop(f"the viscous terms of {keyword}", "those of the formulation VFLAG = 1 are not read")
            return []
        if values.get("Gj"):
            report.drop(f"Gj and SIGFj ({keyword.cards[card].place})", "frictional damping has no counterpart")
        for name in filter(values.get, unknown):
            report.drop(f"{name} of a viscous term ({keyword.cards[card].place})", "its meaning is not known here")
        if values["Gi"]:
            terms.append((values["Gi"], values["BETAi"]))
    if not terms:
        return []
    total = math.fsum(G for G, _ in terms)
    spectrum = [Branch(tidy(G / total), RelaxationTime(tidy(1 / beta)) if beta else None) for G, beta in terms]
    report.exact.append(
        f"The small-strain relaxation and dynamic moduli of the {len(terms)} viscous term(s), which add to the "
        "hyperelastic modulus."
    )
    report.changed.append(
        "Rate effects at finite strain. LS-DYNA's viscous stress is linear in the rate of deformation; here it is that "
        "of neo-Hookean networks whose chains re-form. The two part company beyond strains of about 10 %."
    )
    return [Network.from_model("neo-hookean-isochoric", {"C10": tidy(total / 2)}, spectrum=spectrum)]


class _Head(NamedTuple):
    """What both forms of *MAT_077 start with. A negative PR announces a second card."""

    poisson: float
    D: list[float]
    order: int  # of the fit to a curve, or else 0
    next_card: int


def _rubber_head(deck: Deck, keyword: Keyword, report: ImportReport) -> _Head:
    values = deck.values(keyword, 0, ("", "", "PR", "N", "NV", "G", "SIGF", "REF"))
    _reference_geometry(keyword, values["REF"], report)
    if values["G"] and values["SIGF"]:
        report.drop(f"G and SIGF of {keyword}", "frictional damping has no counterpart")
    if values["N"] == -1:
        raise UmatgenError("with N = -1, the constants name curves against temperature. Give the constants at one.")
    if values["N"] not in range(9):
        raise UmatgenError(f"N = {values['N']:g} is not the order of a fit. Check the card's columns.")
    if values["PR"] >= 0:
        return _Head(_poisson(values["PR"]), [], int(values["N"]), 1)
    extra = deck.values(keyword, 1, ("TBHYS", "LCBI", "LCPL", "", "", "D1", "D2", "D3"))
    if extra["TBHYS"]:
        report.drop(f"TBHYS of {keyword}", "a table of Mullins damage has no counterpart. Fit `mullins` to the cycles")
    if values["N"] and (extra["LCBI"] or extra["LCPL"]):
        report.drop(f"LCBI and LCPL of {keyword}", "only LCID1 is fitted. Give the constants from d3hsp")
    D = [extra["D1"], extra["D2"], extra["D3"]] if extra["D1"] > 0 else []
    return _Head(0.5 if D else _poisson(-values["PR"]), D, int(values["N"]), 2)


def _rubber(head: _Head, shear: list[Network], viscous: list[Network], report: ImportReport) -> ParsedMaterial:
    if not head.D:
        return ParsedMaterial(shear, _bulk(shear, viscous, head.poisson, report), viscous=viscous)
    report.changed.append("D1 to D3 stand in place of PR. Their energy is taken to be the sum of (J - 1)^2i / Di.")
    return ParsedMaterial(shear, energies.volumetric(head.D), viscous=viscous)


def _rubber_test(deck: Deck, keyword: Keyword, card: int, report: ImportReport) -> tables.StressCurve:
    values = deck.values(keyword, card, ("", "", "", "", "DATA", "LCID2"))
    kinds = {0.0: "uniaxial", 1.0: "uniaxial", 2.0: "equibiaxial", 3.0: "planar"}
    if values["DATA"] not in kinds:
        raise UmatgenError(f"DATA = {values['DATA']:g} is no kind of test. Check the card's columns.")
    if values["LCID2"]:
        report.drop(f"LCID2 of {keyword}", "a relaxation curve is not fitted. Give the Gi and BETAi from d3hsp")
    return _tested(deck, keyword, card, kinds[values["DATA"]])


def hyperelastic(deck: Deck, keyword: Keyword, report: ImportReport) -> ParsedMaterial:
    """The sum of Cij (I1bar - 3)^i (I2bar - 3)^j. The card's order is not Abaqus's."""
    head = _rubber_head(deck, keyword, report)
    order, card = head.order, head.next_card
    names = ["C10", "C01", "C11", "C20", "C02", "C30"]
    if order:
        start = tables.polynomial_start(names[: {1: 2, 2: 5}.get(order, 6)])
        shear = tables.fit_rubber([_rubber_test(deck, keyword, card, report)], start, report)
    else:
        values = deck.values(keyword, card, (*names, "THERML"))
        if values.pop("THERML"):
            raise UmatgenError("with THERML, C10 and C01 name curves against temperature. Give the constants at one.")
        shear = energies.polynomial(values)
        _exact("isochoric polynomial", values, report)
    return _rubber(head, shear, _viscous(deck, keyword, card + 1, ["Gj", "SIGFj"], report), report)


def ogden(deck: Deck, keyword: Keyword, report: ImportReport) -> ParsedMaterial:
    """The sum of MUi/ALPHAi (the isochoric stretches to the power ALPHAi - 3), and K (J - 1 - ln J)."""
    head = _rubber_head(deck, keyword, report)
    order, card = head.order, head.next_card
    if order:
        shear = tables.fit_rubber([_rubber_test(deck, keyword, card, report)], tables.ogden_start(order), report)
    else:
        moduli = deck.values(keyword, card, [f"MU{i}" for i in _EIGHT])
        card += 1
        exponents = deck.values(keyword, card, [f"ALPHA{i}" for i in _EIGHT])
        terms = zip(moduli.values(), exponents.values(), strict=True)
        shear = energies.ogden((energies.ogden_modulus(mu, alpha), alpha) for mu, alpha in terms)
        _exact("isochoric Ogden", moduli | exponents, report)
        report.exact.append("Each network's mu is its shear modulus, which is the card's MU times ALPHA over 2.")
    return _rubber(head, shear, _viscous(deck, keyword, card + 1, ["VFLAG"], report), report)


def arruda_boyce(deck: Deck, keyword: Keyword, report: ImportReport) -> ParsedMaterial:
    """The eight-chain series in five terms, where N is the square of the locking stretch."""
    values = deck.values(keyword, 0, ("", "", "K", "G", "N"))
    if min(values.values()) <= 0:
        raise UmatgenError(f"K, G and N must be positive, but {listed(values)}. Check the card's columns.")
    shear = Network.from_model("arruda-boyce", {"mu": values["G"], "lambda_m": math.sqrt(values["N"])})
    _exact("isochoric Arruda-Boyce", values, report)
    report.changed.append("The volumetric energy is taken to be K (J - 1 - ln J). Only its initial modulus is sure.")
    if deck.values(keyword, 1, ["LCID"])["LCID"]:
        report.drop(f"LCID of {keyword}", "a relaxation curve is not fitted. Give the Gi and BETAi from d3hsp")
    viscous = _viscous(deck, keyword, 2, [], report)
    return ParsedMaterial([shear], Network.from_model("bulk-miehe", {"K": values["K"]}), viscous=viscous)


def hill_foam(deck: Deck, keyword: Keyword, report: ImportReport) -> ParsedMaterial:
    """The sum of Cj/Bj (the stretches to the power Bj - 3 + (J^(-N Bj) - 1)/N)."""
    head = deck.values(keyword, 0, ("", "", "", "N", "MU", "LCID"))
    if head["LCID"]:
        raise UmatgenError(
            "the foam is given by a curve. Put the constants from d3hsp on the card, or use `umatgen fit`."
        )
    moduli = deck.values(keyword, 1, [f"C{i}" for i in _EIGHT])
    exponents = deck.values(keyword, 2, [f"B{i}" for i in _EIGHT])
    poisson = energies.foam_poisson(head["N"])
    terms = zip(moduli.values(), exponents.values(), strict=True)
    networks = energies.ogden(((energies.ogden_modulus(C, B), B, poisson) for C, B in terms), "hyperfoam")
    energies.shear_modulus(networks)
    _exact("Hill foam", {"N": head["N"], **moduli, **exponents}, report)
    if head["MU"]:
        report.omit(f"MU of {keyword}", "it damps the vibration of elements, and does not act on slow loads")
    if any(deck.values(keyword, 3, ("R", "M")).values()):
        report.drop(f"R and M of {keyword}", "this Mullins effect is not read. Add `mullins` to the material file")
    return ParsedMaterial(networks, is_foam=True)
