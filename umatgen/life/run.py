"""The stages of a life, in turn."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np
from tqdm import tqdm

from umatgen.errors import UmatgenError
from umatgen.formats.deck_units import DeckUnits, Quantity
from umatgen.formats.files import checksum
from umatgen.labdata.options import Reading
from umatgen.labdata.sources import InlineTable
from umatgen.life.answer import full_scale, oven_times, rough_time
from umatgen.life.band import Band, Uncertainty
from umatgen.life.criterion import FORCE, Criterion, criterion_of
from umatgen.life.duty import Duty, read_duty
from umatgen.life.extrapolation import OvenChecks, check_ovens, lower_energy
from umatgen.life.isotherms import ovens_of
from umatgen.life.result import Life
from umatgen.life.scatter import nine_in_ten
from umatgen.life.service import TOLERANCE, Curves, Report, crossing, in_service
from umatgen.material.material import Material
from umatgen.material.reader import load
from umatgen.material.tested_range import evidence_warnings
from umatgen.point.solver.calls import compiled
from umatgen.point.validity_range import rates_depend_on_temperature, rough_path, strain_warnings

_EARLY_FORCE = 0.95
_DISAGREEMENT = 1.25  # the factor by which the data's own life may lie outside the band


def _duty(
    material: Material,
    temperature: Quantity | None,
    duty: str | Path | InlineTable | Duty | None,
    fields: Mapping[str, float] | None,
    reading: Reading | None,
) -> Duty:
    if temperature is not None and duty is None:
        return Duty.steady(material, temperature, fields)
    if duty is not None and temperature is None:
        return duty if isinstance(duty, Duty) else read_duty(duty, material, fields=fields, reading=reading)
    raise UmatgenError("a life needs the conditions of service. Give either --temperature or --duty.")


def _band(uncertainty: Uncertainty, curves: Curves) -> tuple[Band, np.ndarray | None, np.ndarray | None]:
    """That of the life, and the edges of that of the curve."""
    lives = curves.lives
    band = uncertainty.band(lives, error=max(curves.error, TOLERANCE / 3))
    is_never = bool(uncertainty.groups) and np.isinf(lives[[0, *(row for row, _ in uncertainty.doubted)]]).all()
    if not (band.lower or band.upper or is_never):
        return band, None, None
    lower, upper = uncertainty.bounds(curves.values.T)
    if is_never:  # the sets' lives have no centre to deviate from, but their curves have
        first = crossing(curves.time, np.maximum(*map(curves.criterion.excess, (lower, upper))))
        band = replace(band, lower=first if math.isfinite(first) else band.lower)
    return band, lower, upper


def _from_data(checks: OvenChecks, criterion: Criterion, duty: Duty) -> float | None:
    """The ovens' line says nothing of other fields than theirs."""
    times = oven_times(checks, criterion)
    if times is None or (duty.fields != list(checks.ovens[0].fields.values())).any():
        return None
    return checks.life_from(times[0], duty)


def _about_the_ovens(material: Material, criterion: Criterion, duty: Duty, checks: OvenChecks) -> Iterator[str]:
    if (evidence := material.evidence) is None or not ovens_of(material):
        return
    yield from checks.warnings()
    shares = np.concatenate([np.divide(oven.fitted, full_scale(oven, criterion)) for oven in evidence.oven])
    if np.isnan(shares).all():
        yield f"No test measured the {criterion.quantity}. It follows from the others only if the model is right."
    elif np.nanmax(criterion.excess(shares)) < 0:
        farthest = shares[np.nanargmax(criterion.excess(shares))]
        yield f"No test reached the limit: the farthest got to {100 * farthest:.0f} %. The rest is the model's shape."
    if checks.ovens and not checks.has_repeats:
        yield "No specimen was repeated, so the data say little of how specimens differ. Age three in each oven."
    energies = [each.label for each in material.constants if each.unit == "J/mol" and each.label in evidence.fixed]
    if energies and any(abs(duty.temperature - oven.temperature).max() > 2 for oven in evidence.oven):
        yield f"{', '.join(energies)} was fixed in the fit and not measured. The band takes it as exact."
    yield from (f"From the fit: {warning}" for warning in evidence.warnings)


def _about_the_result(material: Material, curves: Curves, band: Band, from_data: float | None) -> Iterator[str]:
    if not rates_depend_on_temperature(material):
        yield "No rate of this material depends on temperature, so it ages no faster when it is hot."
    if curves.error > TOLERANCE:
        yield f"The life has not settled: halving the increments still changed it by {100 * curves.error:.2g} %."
    early = float(np.interp(band.estimate / 1000, curves.time, curves.values[:, 0]))
    if curves.criterion.quantity == FORCE and math.isfinite(band.estimate) and early < _EARLY_FORCE:
        yield (
            f"The force is down to {100 * early:.0f} % within a thousandth of the life. Quick relaxation after the "
            "reference time counts towards the limit; a later --reference leaves it out."
        )
    low, high = band.lower or band.estimate, band.upper or band.estimate
    if from_data is not None and not low / _DISAGREEMENT <= from_data <= high * _DISAGREEMENT:
        yield (
            f"The data alone give {rough_time(from_data, DeckUnits.of(material))}, which the model's answer does not "
            "bear out. Look at the fit, and trust neither until they agree or the difference is understood."
        )


def _about_the_use(material: Material, criterion: Criterion, duty: Duty, time: float) -> list[str]:
    """Guesses are left to the band, which tries them."""
    F = rough_path(material, "uniaxial", np.array([-criterion.compression]))
    fields = dict(zip(material.fields, duty.fields.T, strict=True))
    beyond = evidence_warnings(material, F, time, duty.temperature, fields, guesses=False)
    return [*beyond, *(text[0].upper() + text[1:] for text in strain_warnings(material, F)), *duty.warnings]


def _progress(bar: tqdm, deck: DeckUnits) -> Report:
    def report(time: float) -> None:
        bar.set_postfix_str(f"at {rough_time(time, deck)}", refresh=False)
        bar.update(0)

    return report


def life(
    material: Material | str | Path,
    *,
    temperature: Quantity | None = None,
    duty: str | Path | InlineTable | Duty | None = None,
    force_limit: Quantity | None = None,
    set_limit: Quantity | None = None,
    compression: Quantity | None = None,
    reference: Quantity | None = None,
    recovery: Quantity | None = None,
    recovery_temperature: Quantity | None = None,
    fields: Mapping[str, float] | None = None,
    reading: Reading | None = None,
    progress: bool = False,
) -> Life:
    """The time until a compressed button reaches a limit, at a `temperature` or over a `duty` cycle that repeats.

    The compression and the timings are by default those of the fitted tests, or else the standards'.
    """
    files = [Path(each) for each in (material, duty) if isinstance(each, str | Path) and Path(each).is_file()]
    material = load(material)
    service = _duty(material, temperature, duty, fields, reading)
    criterion = criterion_of(material, force_limit, set_limit, compression, reference, recovery, recovery_temperature)
    uncertainty, checks = Uncertainty.of(material), check_ovens(material, criterion.quantity)
    umat, warmer = compiled(material), lower_energy(service, material, checks.ovens)
    options = {"desc": "life", "unit": "case", "delay": 1.0, "leave": False, "miniters": 0}
    with tqdm(total=1 + bool(warmer), disable=None if progress else True, **options) as bar:
        report = _progress(bar, DeckUnits.of(material))
        curves = in_service(umat, uncertainty.sets, criterion, service, report)
        bar.update()
        pessimistic = in_service(umat, uncertainty.sets[:1], criterion, warmer, report) if warmer else None
    (band, lower, upper), from_data = _band(uncertainty, curves), _from_data(checks, criterion, service)
    warnings = [
        *band.warnings,
        *_about_the_result(material, curves, band, from_data),
        *_about_the_use(material, criterion, service, band.estimate if math.isfinite(band.estimate) else 0.0),
        *_about_the_ovens(material, criterion, service, checks),
        *material.warnings,
    ]
    return Life(
        material=material,
        life=band,
        nine_in_ten=nine_in_ten(band, checks.ovens, criterion),
        from_data=from_data,
        lower_energy=float(pessimistic.lives[0]) if pessimistic else None,
        warnings=list(dict.fromkeys(warnings)),
        time=curves.time,
        values=curves.values[:, 0],
        lower=lower,
        upper=upper,
        _duty=service,
        _criterion=criterion,
        _questioning=checks,
        _pessimistic=pessimistic,
        _inputs={path: checksum(path) for path in files},
    )
