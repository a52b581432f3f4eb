"""The stages of a fit, in turn."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from umatgen.errors import UmatgenError, located
from umatgen.fit.data.load import LoadedTests, load_tests
from umatgen.fit.data.stress_columns import has_glassy_network
from umatgen.fit.diagnostics import fit_warnings
from umatgen.fit.diagnostics.missing_effects import missing_effects
from umatgen.fit.estimates import misfits, totals
from umatgen.fit.optimise.identifiability import hold_undetermined
from umatgen.fit.optimise.objective import Objective
from umatgen.fit.optimise.problem import Problem
from umatgen.fit.optimise.search import Outcome, search
from umatgen.fit.optimise.space import Space
from umatgen.fit.parameters.plan import Plan, make_plan, measures_volume
from umatgen.fit.parameters.roles import VOLUMETRIC, find_roles
from umatgen.fit.result import Result
from umatgen.fit.study import CONDITIONS, Study
from umatgen.fit.uncertainty.record import assess
from umatgen.formats.deck_units import DeckUnits
from umatgen.material.material import Material
from umatgen.material.reader import load
from umatgen.point.lab.stability import stability_scan
from umatgen.point.solver.calls import compiled


def inputs_of(study: Study) -> list[Path]:
    paths = [study.material, *(test.file for test in study.tests)]
    return [Path(path) for path in paths if isinstance(path, str | Path)]


class FitStopped(KeyboardInterrupt):
    """An interrupt during the search. `result` is that of the best constants so far."""

    def __init__(self, result: Result) -> None:
        super().__init__()
        self.result = result


def fit(
    study: Study,
    *,
    progress: bool = False,
    log: Callable[[str], object] | None = None,
    checkpoint: Callable[[Material], object] | None = None,
) -> Result:
    """Fit a material's constants.

    `log` is told how each file was read, before the search starts. `checkpoint` is given the best material so far,
    whenever it has improved.
    """
    loaded = load_tests(study, _start(study))
    if log:
        log("\n".join(loaded.readings))
    material, datasets = loaded.material, [dataset for dataset in loaded.datasets if not dataset.test.held_out]
    umat, moduli = compiled(material, takes_fibres=True), material.initial_moduli()
    final = Objective(umat, datasets, incompressible=abs(moduli.bulk) <= 1e-9 * abs(moduli.shear))
    plan = make_plan(study, material, find_roles(material, umat), datasets)
    # At constant volume an increment needs no iteration, which makes the search several times quicker.
    is_glass_unseen = has_glassy_network(material) and all(dataset.test.is_ageing for dataset in datasets)
    is_rubber = moduli.bulk >= 20 * (moduli.shear + moduli.fibres) or is_glass_unseen
    keeps_volume = is_rubber and plan.held.keys() >= set(plan.roles.of_kind(VOLUMETRIC))
    rough = replace(final, incompressible=True) if keeps_volume and not final.incompressible else final
    hold_undetermined(_problem(rough, plan, material))

    def save(values: np.ndarray) -> None:
        if checkpoint:
            with suppress(UmatgenError):  # the search may pass through constants that make no valid material
                checkpoint(replace(material, evidence=None).with_values(values.tolist()))

    problem = _problem(rough, plan, material)
    outcome = search(problem, final, restarts=study.restarts, seed=study.seed, progress=progress, save=save)
    try:
        result = _result(study, loaded, outcome)
    except KeyboardInterrupt:  # the intervals take searches of their own
        if outcome.stopped:
            raise
        result = _result(study, loaded, outcome := replace(outcome, stopped=True))
    if outcome.stopped:
        raise FitStopped(result)
    return result


def _start(study: Study) -> Material:
    material = load(study.material)
    for test in study.tests:
        if material.fibres and "angle" not in CONDITIONS[test.kind]:
            raise UmatgenError(
                f"{test.title}: a {test.kind} test is for isotropic materials. Fit the matrix to it alone."
            )
        if test.angle and not material.fibres:
            raise UmatgenError(f"{test.title}: it has an angle, but {material.name} has no fibres. Remove it.")
    return material


def _problem(objective: Objective, plan: Plan, material: Material) -> Problem:
    if not plan.leaders:
        raise UmatgenError("there is nothing to fit: every constant is fixed, or is one that these tests cannot show.")
    return Problem(objective, Space(plan, objective.datasets, material))


def _tidied(space: Space, x: np.ndarray) -> np.ndarray:
    """Fitted values to ten digits. The others stay exactly as they were."""
    values = space.at(x)
    for index, constant in enumerate(space.roles.constants):
        short = float(f"{values[index]:.10g}")
        if index not in space.plan.held and constant.bounds.contains(short):
            values[index] = short
    return values


def _result(study: Study, loaded: LoadedTests, outcome: Outcome) -> Result:
    problem, x = outcome.problem, outcome.solution.x
    values = _tidied(problem.space, x)
    with located("the fitted constants do not make a valid material; fix or bound those that must stay related"):
        material = loaded.material.with_values(values.tolist())
    # An approximated energy may be built anew for the fitted constants. The errors are those of what will be shipped.
    shipped = replace(problem.objective, umat=compiled(material, takes_fibres=True))
    comparisons = [(dataset, shipped.response(dataset, values)) for dataset in loaded.datasets]
    found, correlations, evidence = assess(problem, x, values, loaded.material, quick=outcome.stopped)
    errors, stability = misfits(comparisons), stability_scan(material)
    of_material = [*material.warnings, *fit_warnings.about_strains(material, loaded.datasets), *stability.warnings()]
    of_fit = [
        *fit_warnings.about_search(outcome, comparisons),
        *missing_effects(material, comparisons),
        *fit_warnings.about_standards(shipped, values, comparisons, DeckUnits.of(material)),
    ]
    material = replace(material, evidence=replace(evidence, warnings=(*loaded.warnings, *of_fit)))
    warnings = [
        *loaded.warnings,
        *problem.space.plan.warnings,
        *fit_warnings.about_constants(found),
        *(fit_warnings.about_units(loaded.material, material) if loaded.assumes_stress_unit else ()),
        *fit_warnings.about_stiffness(loaded.material, material, volume_measured=measures_volume(shipped.datasets)),
        *fit_warnings.about_coverage(problem.objective.datasets),
        *fit_warnings.about_scales(shipped, values),
        *of_fit,
        *(warning[0].upper() + warning[1:] for warning in of_material),
    ]
    method = f"Bounded least squares on the compiled kernel, from {outcome.starts} start(s) with seed {study.seed}."
    if problem.objective.incompressible:
        method += " The material has no bulk stiffness, so its volume was kept constant."
    if material.free_factors:
        method += " Strains count from the free specimen: reproduce them with `simulate --origin specimen`."
    by_label = {estimate.label: estimate for estimate in found}
    private = (comparisons, loaded.readings, method, inputs_of(study))
    return Result(material, by_label, correlations, errors, totals(comparisons), stability, warnings, *private)
