"""What the user must be told about a finished fit."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from umatgen.fit.data.dataset import Dataset
from umatgen.fit.data.loadings import AgedUnderLoad
from umatgen.fit.estimates import RESTS_ON, UNDETERMINED, Comparison, Estimate, totals
from umatgen.fit.optimise.objective import Objective
from umatgen.fit.optimise.search import Outcome
from umatgen.fit.parameters.plan import TIMINGS
from umatgen.formats.deck_units import DeckUnits
from umatgen.material.material import Material
from umatgen.point.validity_range import strain_warnings

_POOR_FIT = 0.1
_MOST_NAMES = 12
_NOTABLE_SHARE = 0.01


def _listed(names: Sequence[str]) -> str:
    if len(names) > _MOST_NAMES:
        return f"{', '.join(names[:_MOST_NAMES])} and {len(names) - _MOST_NAMES} more"
    return ", ".join(names)


def about_constants(estimates: Sequence[Estimate]) -> Iterator[str]:
    for reason in dict.fromkeys(estimate.remark for estimate in estimates if estimate.status == "held"):
        held = [f"{e.label} = {e.value:g}" for e in estimates if e.status == "held" and e.remark == reason]
        yield f"Held at the start's value, as the data cannot determine it: {_listed(held)} ({reason})."
    for remark in dict.fromkeys(estimate.remark for estimate in estimates if estimate.remark.startswith(RESTS_ON)):
        yield f"The value of {_listed([e.label for e in estimates if e.remark == remark])} {remark}."
    if names := [e.label for e in estimates if e.status == "uncertain" and e.remark in ("", UNDETERMINED)]:
        yield (
            f"Poorly determined: {_listed(names)}. Other values fit nearly as well, so do not rely on the material "
            "outside the range of these tests. Add tests, fix constants or drop a network."
        )
    if names := [estimate.label for estimate in estimates if estimate.status == "at bound"]:
        yield f"Stopped at a bound: {_listed(names)}. The data lie beyond it: check the model, and any `bounds`."


def about_units(start: Material, fitted: Material) -> Iterator[str]:
    """Only for a unit of stress that was assumed: a rubbery start for glassy data moves as far."""
    before, after = start.initial_moduli().shear, fitted.initial_moduli().shear
    if before > 0 and not 0.01 < after / before < 100:
        yield (
            f"The shear modulus went from {before:.4g} to {after:.4g}. If the start was meant to be close, it and the "
            "data are in different units of stress, and any held or fixed modulus is in the wrong one."
        )


def about_stiffness(start: Material, fitted: Material, *, volume_measured: bool) -> Iterator[str]:
    """A held bulk modulus must suit the shear modulus that was fitted."""
    before, after = start.initial_moduli(), fitted.initial_moduli()
    is_rubber = before.bulk >= 20 * before.shear > 0 and not volume_measured
    if is_rubber and after.bulk < min(50, before.bulk / before.shear / 2) * after.shear:
        yield (
            f"The bulk modulus, {after.bulk:.4g}, is only {after.bulk / after.shear:.3g} times the fitted shear "
            "modulus; a solid rubber has 1000 times or more. Set it in the start, in the fitted unit, and fit again."
        )
    for position, network in enumerate(fitted.networks, 1):
        if network.is_transient and network.initial_moduli().shear < -1e-9 * abs(after.shear):
            yield f"Network {position} is transient with a negative shear modulus, and may give out energy. Bound it."


def about_scales(objective: Objective, values: np.ndarray) -> Iterator[str]:
    for dataset in objective.datasets:
        if dataset.scales_curves and dataset.measures_stiffness:
            scales = dataset.scales(objective.response(replace(dataset, scales_curves=False), values)[None])
            yield (
                f"{dataset.test.title}: the specimens are {scales.min():.3g} to {scales.max():.3g} times as stiff as "
                "the fitted material, which is their geometric mean. The curves and errors include these factors."
            )


def about_coverage(datasets: Sequence[Dataset]) -> Iterator[str]:
    modes = {dataset.test.strain_mode for dataset in datasets if dataset.family == "stress"}
    if len(modes) == 1 and modes != {"biaxial"}:
        yield f"Only {modes.pop()} stress was fitted. In other modes the material is a prediction, and may be far off."
    quantities = {dataset.quantity for dataset in datasets}
    if quantities == {"storage modulus"} and all(dataset.abscissa == "amplitude" for dataset in datasets):
        yield (
            "Only the storage modulus against amplitude was fitted. Very different materials match that, so the "
            "damping and the response at other frequencies may be far off. Add the loss modulus."
        )


def about_strains(material: Material, datasets: Sequence[Dataset]) -> list[str]:
    loadings = dict.fromkeys(loading for dataset in datasets for loading in dataset.loadings)
    paths = [path for loading in loadings for path in loading.paths(material)]
    return strain_warnings(material, *paths) if paths else []


def about_standards(
    objective: Objective, values: np.ndarray, comparisons: Sequence[Comparison], deck: DeckUnits
) -> Iterator[str]:
    """By default `simulate ageing` takes the standards' timings, and a fit takes none. Say if that matters."""
    for dataset, model in comparisons:
        (loading, *_), test = dataset.loadings, dataset.test
        if not isinstance(loading, AgedUnderLoad) or "method" in loading.procedure:  # method B takes its reference cold
            continue
        key, flags = TIMINGS[test.kind]
        if getattr(test, key) is not None:
            continue
        said = f"{test.title}: no {key} time is given, so it is taken as 0"
        if deck.time_unit is None:
            yield f"{said}. If the test followed the standard, state the material's time_unit and give {flags}."
            continue
        standard = {key: deck.duration(key, "30 min")}
        if key == "recovery":
            standard["recovery_temperature"] = deck.temperature(test.recovery_temperature or "23 degC")
        other = replace(dataset, loadings=(replace(loading, procedure=loading.procedure | standard),))
        change = np.abs(objective.response(other, values) - model).max()
        if change > _NOTABLE_SHARE:
            yield (
                f"{said}. With the standard's timing, which `umatgen simulate` takes by default, this material's "
                f"{dataset.quantity} differs by up to {100 * change:.2g} points. Give {flags}, or --{key} 0."
            )


def about_search(outcome: Outcome, comparisons: Sequence[Comparison]) -> Iterator[str]:
    if outcome.stopped:
        yield (
            "The search was stopped, so these constants are only the best so far, and their intervals may be wrong. "
            "To go on, fit again from the fitted material."
        )
    elif not outcome.solution.converged:
        yield "The search was still improving slowly when it stopped. To go on, fit again from the fitted material."
    if outcome.increment_error > max(
        5e-3 if outcome.problem.objective.runs_cycles else 2e-3, 0.1 * np.sqrt(outcome.solution.cost)
    ):
        yield (
            f"Halving the increments changes the curves by {outcome.increment_error:.1%}. Check that time counts "
            'from the start of each test, and that the integrator is "linear".'
        )
    errors = [(dataset.test.title, totals([(dataset, model)])[0]) for dataset, model in comparisons]
    if names := list(dict.fromkeys(title for title, misfit in errors if np.isnan(misfit.rms))):
        yield f"The fitted material has no finite answer somewhere in: {_listed(names)}."
    if names := list(dict.fromkeys(title for title, misfit in errors if misfit.relative > _POOR_FIT)):
        yield f"The error is over {_POOR_FIT:.0%} in: {_listed(names)}. Look at the curves before using the material."
