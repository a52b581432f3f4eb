"""From the parsed cards to a material, with the choices that no card makes for us."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from umatgen.errors import located
from umatgen.formats.units import CELSIUS_ZERO
from umatgen.importer import energies
from umatgen.importer.parsed import Choices, ParsedMaterial
from umatgen.importer.relaxing import relaxing_networks
from umatgen.importer.report import ImportReport
from umatgen.material.effects.expansion import Expansion
from umatgen.material.material import Material
from umatgen.material.network import Network
from umatgen.material.rate_laws import LOWEST_KELVIN

ACCURACY = 0.01
BULK_RATIO = 1000
EXPLICIT_BULK_RATIO = 20
_SOFT_BULK_RATIO = 5  # a Poisson's ratio of 0.41


def _shear_networks(parsed: ParsedMaterial, choices: Choices, report: ImportReport) -> list[Network]:
    """Softening and stress-activated flow depend on the whole energy, so for them its terms are one network."""
    if parsed.mullins:
        report.exact.append(f"The Mullins effect, with {energies.listed(parsed.mullins)}.")
    shear = [energies.merged(parsed.shear)] if parsed.mullins or parsed.flows_with_stress else parsed.shear
    lasting = [branch for branch in parsed.shear_branches if branch.rate is None]
    relaxing = [branch for branch in parsed.shear_branches if branch.rate is not None]
    if not relaxing:
        return [replace(network, spectrum=lasting, mullins=parsed.mullins) for network in shear]
    stand_ins = relaxing_networks(shear, relaxing, choices.stretch, report)
    if stand_ins:
        report.exact.append("At finite strain only the long-term curves are exact: see the approximation below.")
    spares_transient = parsed.mullins is not None and parsed.softens_only_lasting
    if parsed.mullins:
        report.changed.append(_softening_with_relaxation(spares_transient))
    if stand_ins is None and not spares_transient:
        return [replace(network, spectrum=parsed.shear_branches, mullins=parsed.mullins) for network in shear]
    permanent = [replace(network, spectrum=lasting, mullins=parsed.mullins) for network in shear] if lasting else []
    transient = stand_ins or [replace(network, spectrum=relaxing) for network in shear]
    if parsed.mullins and not spares_transient:
        transient = [replace(network, mullins=parsed.mullins) for network in transient]
    return permanent + transient


def _softening_with_relaxation(spares_transient: bool) -> str:
    if spares_transient:
        where = "As in the solver, only the part that never relaxes softens."
    else:
        where = (
            "Each Prony term softens by its own energy, and forgets as it relaxes, so cycles at middling rates differ."
        )
    return f"{where} The constant m is taken to be measured against the energy of the card's own constants."


def _stand_in_bulk(shear: float, parsed: ParsedMaterial, choices: Choices, report: ImportReport) -> Network:
    K = choices.bulk_modulus
    advice = "The force on a confined part depends on it; set it with --bulk-modulus."
    if K is None and parsed.explicit:
        K = energies.tidy(EXPLICIT_BULK_RATIO * shear)
        advice = f"That is what Abaqus/Explicit takes, and real rubber is far stiffer. {advice}"
    elif K is None:
        K = float(f"{BULK_RATIO * shear:.3g}")
        if parsed.explicit is None:
            advice += (
                f" Abaqus/Explicit would take {EXPLICIT_BULK_RATIO * shear:.6g}, and a stable increment seven times "
                "as long."
            )
    with located("bulk modulus"):
        network = Network.from_model("bulk", {"K": K})
    report.changed.append(
        f"The card is incompressible, and a user material needs a bulk modulus: K = {K:g}, {K / shear:.0f} times the "
        f"instantaneous shear modulus. {advice}"
    )
    return network


def _bulk_networks(
    others: Sequence[Network], parsed: ParsedMaterial, choices: Choices, report: ImportReport
) -> list[Network]:
    shear = energies.shear_modulus(others)
    if parsed.bulk is None and not parsed.is_foam:
        return [_stand_in_bulk(shear, parsed, choices, report)]
    if choices.bulk_modulus is not None:
        report.changed.append("The card has its own compressibility, so --bulk-modulus is not used.")
    if parsed.bulk is None:
        return []
    network = replace(parsed.bulk, spectrum=parsed.bulk_branches)
    K = network.initial_moduli().bulk
    if _SOFT_BULK_RATIO * shear > K:
        report.changed.append(
            f"The bulk modulus is only {K / shear:.3g} times the shear modulus, which gives a Poisson's ratio of "
            f"{(3 * K - 2 * shear) / (6 * K + 2 * shear):.2f}. For solid rubber, check it: a card's D is 2/K."
        )
    return [network]


def _absolute_zero(parsed: ParsedMaterial, choices: Choices, report: ImportReport) -> float | None:
    """None if nothing tells the scale. The material then states none, and its routine guards against Celsius."""
    if choices.absolute_zero is not None:
        return choices.absolute_zero
    if parsed.expansion and parsed.expansion[1] <= LOWEST_KELVIN:
        report.changed.append(
            f"Temperatures are taken to be in degC, since {parsed.expansion[1]:g} K is not likely. "
            "If they are not, give --temperature-unit K."
        )
        return CELSIUS_ZERO
    report.changed.append("Temperatures are taken to be in kelvin. If they are not, give --temperature-unit degC.")
    return None


def _expansion(parsed: ParsedMaterial, absolute_zero: float, report: ImportReport) -> Expansion | None:
    if parsed.expansion is None:
        return None
    alpha, reference = parsed.expansion
    report.exact.append(f"The free thermal strain, {alpha:.12g} a degree from {reference:g}.")
    report.changed.append(
        "The routine now expands by itself: take the solver's own expansion out of the deck, or it acts twice. A hot "
        "part's stress may differ from the solver's by as much as its thermal change of volume."
    )
    return Expansion(alpha, f"{float(reference - absolute_zero)!r} K")


def _note_time(parsed: ParsedMaterial, is_transient: bool, choices: Choices, report: ImportReport) -> None:
    if not parsed.relax_in_static:
        report.changed.append(
            "relax_in_static = false: like Abaqus's own viscoelasticity, the material does not relax in a *STATIC "
            "step, so use *VISCO for holds. Ageing that you add stops there too; set it to true for that."
        )
    elif is_transient:
        report.changed.append("relax_in_static = true: as in the deck's solver, the material relaxes in every step.")
    if is_transient:
        report.changed.append(
            f"accuracy = {ACCURACY}: the routine asks for shorter increments where it needs them. A job with fixed "
            "increments would stop there, so for one set it to 0 on the card."
        )
    if choices.time_unit is None:
        report.changed.append(
            "A deck states no unit of time. Give --time-unit, so that times such as 10 yr can be used."
        )


def assemble(name: str, parsed: ParsedMaterial, choices: Choices, report: ImportReport) -> Material:
    networks = [*_shear_networks(parsed, choices, report), *parsed.viscous]
    networks += _bulk_networks(networks, parsed, choices, report)
    absolute_zero = _absolute_zero(parsed, choices, report)
    _note_time(parsed, any(network.is_transient for network in networks), choices, report)
    material = Material(
        name,
        networks,
        time_unit=choices.time_unit,
        stress_unit=choices.stress_unit,
        accuracy=ACCURACY,
        relax_in_static=parsed.relax_in_static,
        fibres=parsed.fibres,
        expansion=_expansion(parsed, absolute_zero or 0.0, report),
    )
    return material if absolute_zero is None else replace(material, absolute_zero=absolute_zero)
