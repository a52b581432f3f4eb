"""Name the effect that a material lacks, where the residuals show one. benchmarks/diagnoses.py counts the errors."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import chain

import numpy as np

from umatgen.fit.data.dataset import FRACTIONS, Dataset
from umatgen.fit.data.dma_data import like_conditions, varies_within
from umatgen.fit.data.selection import WITHIN_A_TEST, group_means
from umatgen.fit.data.timing import starts_late
from umatgen.fit.estimates import Comparison
from umatgen.fit.optimise.objective import rms
from umatgen.fit.study import CONDITIONS
from umatgen.labdata.headers import words_of
from umatgen.labdata.vocabulary import FIELD_WORDS
from umatgen.labdata.where import key_of
from umatgen.material.material import Material

_NOTABLE = 0.03  # of the measurements: a smaller misfit is put down to nothing
_NOTABLE_GAP = 0.05  # between loading and unloading, as a share of the stress
_EXPLAINED = 0.5  # the share of the misfit that a pattern must account for
_BOOKKEEPING = r"\b(?:no|nr|number|index|run|test|set|point|max\w*|peak)\b"  # columns that are no conditions
_FORMATION = "Give the ageing network a `formation` of its own."
_ACTIVATED = 'a network whose `rate` rises with its stress, as { law = "eyring", ... } does'


def _explained(error: np.ndarray, groups: np.ndarray) -> float:
    """The share of the error's sum of squares that is a difference between groups, beyond what chance gives."""
    numbers = np.unique(groups, return_inverse=True)[1].ravel()
    if not 0 < numbers.max() < len(error) / 2:
        return 0.0
    between = np.sum((group_means(error, numbers)[numbers] - error.mean()) ** 2) / max(error @ error, 1e-300)
    return float(between - numbers.max() / len(error))


def _like_rows(dataset: Dataset) -> np.ndarray:
    """The same number, from 0 up, for measurements at one frequency and one temperature."""
    return np.unique(like_conditions(dataset.table)[dataset.rows], return_inverse=True)[1]


def _is_notable(dataset: Dataset, model: np.ndarray) -> bool:
    return rms(model - dataset.measured) > _NOTABLE * rms(dataset.measured)


def _passes(strain: np.ndarray) -> np.ndarray:
    """Each row is on first loading, or below the largest strain so far, and then unloading or reloading."""
    inside = strain < 0.98 * np.maximum.accumulate(strain)
    return np.where(inside, np.where(np.diff(strain, prepend=0) > 0, "reloading", "unloading"), "first")


def _unexplained_gap(dataset: Dataset, model: np.ndarray, lower: str, upper: str) -> float:
    """By how much more than the model's the stress of one pass lies below another's at the same strain, as a share."""
    assert dataset.strain is not None
    gap = size = 0.0
    for curve in np.unique(dataset.curve):
        rows = np.flatnonzero(dataset.curve == curve)
        sign = np.sign(dataset.strain[rows][np.abs(dataset.strain[rows]).argmax()])
        strain, measured, error = (
            sign * each[rows] for each in (dataset.strain, dataset.measured, dataset.measured - model)
        )
        passes = np.where(strain > 0, _passes(strain), "")
        for row in np.flatnonzero(passes == lower):
            # The other pass is met where it last crossed this strain.
            earlier = passes[:row] == upper
            others = np.flatnonzero(earlier[:-1] | earlier[1:])
            others = others[(strain[others] - strain[row]) * (strain[others + 1] - strain[row]) <= 0]
            if others.size:
                pair = others[-1] + np.argsort(strain[others[-1] : others[-1] + 2])
                gap += np.interp(strain[row], strain[pair], error[pair]) - error[row]
                size += abs(np.interp(strain[row], strain[pair], measured[pair]))
    return gap / size if size else np.nan


def _cycles(material: Material, dataset: Dataset, model: np.ndarray) -> Iterator[str]:
    """Slow viscosity looks too much like the Mullins effect for the residuals to tell which it is."""
    if dataset.family != "stress" or dataset.strain is None or dataset.test.kind in ("biaxial", "relaxation"):
        return
    if any(_unexplained_gap(dataset, model, "unloading", upper) > _NOTABLE_GAP for upper in ("first", "reloading")):
        advice = "For hysteresis in every cycle, add a network with a `rate`."
        if not material.has_mullins:
            advice += " For softening in the first, as in the Mullins effect, give a network `mullins`."
        yield f"unloading is softer than the material's. {advice}"


def _amplitude(material: Material, dataset: Dataset, model: np.ndarray) -> Iterator[str]:
    """Only rows that differ in nothing but the amplitude show its effect."""
    if dataset.quantity != "storage modulus" or dataset.strain is None or material.is_activated:
        return
    groups = _like_rows(dataset)
    amplitude, excess = np.log(dataset.strain), np.log(dataset.measured / np.abs(model))
    if varies_within(amplitude, groups, 0.5):
        amplitude, excess = (each - group_means(each, groups)[groups] for each in (amplitude, excess))
        fall = -np.expm1(amplitude @ excess / (amplitude @ amplitude) * np.ptp(amplitude))
        if fall > _NOTABLE_GAP and np.corrcoef(amplitude, excess)[0, 1] < -0.7:
            yield f"the storage modulus falls by {fall:.0%} with amplitude: the Payne effect. Add {_ACTIVATED}."


def _time_scales(material: Material, dataset: Dataset, model: np.ndarray) -> Iterator[str]:
    is_timed = dataset.abscissa in ("time", "frequency") or dataset.quantity == "loss modulus"
    if dataset.test.kind in ("aged-modulus", "swell"):
        if dataset.test.kind == "aged-modulus" and np.ptp(model) < 0.1 * np.ptp(dataset.measured):
            yield f"the modulus changes with age, and the material's does not. {_FORMATION}"
    elif not material.depends_on_time:
        if is_timed or any("rate" in label for label in dataset.labels):
            yield "the response depends on time, and the material's cannot. Add a network with a `rate`."
    elif (is_timed or dataset.test.kind == "dma") and _misses_shape(dataset, model):
        yield "the material misses the shape of the curves. Add more transient networks: each spans a decade of time."


def _misses_shape(dataset: Dataset, model: np.ndarray) -> bool:
    """Whether the residuals of a test at one strain wave about each curve, by far more than they scatter."""
    if dataset.test.kind not in ("dma", "relaxation", "creep") or dataset.abscissa == "amplitude":
        return False
    if dataset.abscissa == "time" and starts_late(dataset.x[dataset.curve == dataset.curve[0]]):
        return False
    if dataset.family == "stress" and dataset.strain is not None and np.ptp(dataset.strain) > 0.1 * rms(dataset.strain):
        return False
    error = (model - dataset.measured) / (
        np.hypot(model, dataset.measured) / np.sqrt(2) if dataset.is_modulus else rms(model)
    )
    waves, scatter = [], []
    for curve in np.unique(dataset.curve):
        own = error[dataset.curve == curve]
        waves.append(own - own.mean())
        scatter.append(np.diff(own, 2) / np.sqrt(6))
    if len(np.concatenate(scatter)) < 4:
        return False
    return rms(np.concatenate(waves)) > max(_NOTABLE, 3 * float(np.median(np.abs(np.concatenate(scatter)))) / 0.67)


def _specimens(dataset: Dataset, model: np.ndarray) -> Iterator[str]:
    can_scale = "scale_each_curve" in CONDITIONS[dataset.test.kind] and not dataset.scales_curves
    if can_scale and len(dataset.labels) > 1 and dataset.measures_stiffness:
        scaled = model * dataset.scales(model[None])[0, dataset.curve]
        if rms(scaled - dataset.measured) < 0.4 * rms(model - dataset.measured):
            yield "the curves miss by a factor each. If the specimens differ in stiffness, give --scale-each-curve."


def _unused_columns(dataset: Dataset, model: np.ndarray) -> Iterator[str]:
    # A column that only numbers the temperatures or the frequencies must not be blamed for their misfit.
    error, groups = model - dataset.measured, _like_rows(dataset)
    error = error - group_means(error, groups)[groups] if groups.any() else error
    for number, header in dataset.table.headers(used=False).items():
        cells = dataset.table.cells(number)
        keys, words = [key_of(cells[row]) for row in dataset.rows], words_of(header.text)
        if (
            header.quantity
            or header.names_specimens
            or WITHIN_A_TEST.search(words)
            or re.search(_BOOKKEEPING, words)
            or len(set(keys)) < 2
        ):
            continue
        said = f"the column {header.text!r:.40} varies, and is not used."
        as_field = "name it under the material's `fields`, and use it in a `rate` or a `factor`."
        if re.search(FIELD_WORDS, words):
            yield f"{said} If radiation or the atmosphere ages the material, {as_field}"
        elif _is_notable(dataset, model) and _explained(error, np.array(keys, str)) > _EXPLAINED:
            yield f"{said} The misfit goes with it. Choose one value with `where`, or {as_field}"


def _set_against_force(material: Material, comparisons: Sequence[Comparison]) -> Iterator[str]:
    """With as many chains formed as broken, the set follows from the force. More new chains hold more set."""
    excess = [
        np.mean(np.concatenate(errors))
        for quantity in FRACTIONS
        if (errors := [dataset.measured - model for dataset, model in comparisons if dataset.quantity == quantity])
    ]
    has_formation = any(branch.formation != branch.rate for network in material.networks for branch in network.kinetics)
    if len(excess) == 2 and abs(sum(excess)) > _NOTABLE and not (has_formation or material.variables):
        more, how = ("more", "hardens") if sum(excess) > 0 else ("less", "softens")
        yield (
            f"The set and the force cannot both be met: there is {more} set than the loss of force explains, as in a "
            f"rubber that {how} as it ages. {_FORMATION} --aged-modulus takes the test that confirms it."
        )


def missing_effects(material: Material, comparisons: Sequence[Comparison]) -> list[str]:
    """A test gets the first diagnosis that it shows, since one missing effect distorts the signs of the others."""
    comparisons = [(dataset, model) for dataset, model in comparisons if np.isfinite(model).all()]
    found: dict[int, str] = {}
    for dataset, model in comparisons:
        causes = [_unused_columns(dataset, model), _cycles(material, dataset, model)]
        causes.append(_amplitude(material, dataset, model))
        if _is_notable(dataset, model):
            causes += [_specimens(dataset, model), _time_scales(material, dataset, model)]
        if cause := next(chain(*causes), None):
            found.setdefault(id(dataset.test), f"{dataset.test.title}: {cause}")
    return list(dict.fromkeys([*found.values(), *_set_against_force(material, comparisons)]))
