"""The evidence that a fitted material keeps."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from umatgen.fit.data.dataset import Dataset, window_of
from umatgen.fit.estimates import UNDETERMINED, Estimate
from umatgen.fit.optimise.problem import Problem
from umatgen.fit.parameters import roles
from umatgen.fit.parameters.plan import FIXED
from umatgen.fit.uncertainty.guesses import guessed, other_guesses
from umatgen.fit.uncertainty.intervals import estimates
from umatgen.fit.uncertainty.ovens import OvenRows, holds_of, left_out
from umatgen.fit.uncertainty.region import Region, region_of, rows_of
from umatgen.formats.files import checksum
from umatgen.labdata.sources import InlineTable
from umatgen.material import evidence
from umatgen.material.evidence import Evidence, FittedTest, Guess, Numbers, Oven, Range
from umatgen.material.material import Material
from umatgen.material.tested_range import edits
from umatgen.version import __version__

_MOST_READINGS, _LEAST_EACH = 1500, 12
_GOVERNS = {
    roles.THERMAL: evidence.TEMPERATURE,
    roles.VOLUMETRIC: evidence.VOLUME,
    **dict.fromkeys((roles.PREFACTOR, roles.WEIGHT, roles.ACTIVATION), evidence.TIME),
    **dict.fromkeys((roles.MODULUS, roles.SHAPE, roles.SOFTENING), evidence.STIFFNESS),
}


def _short(values: np.ndarray | Sequence[float], digits: int = 6) -> Numbers:
    return tuple(float(f"{value:.{digits}g}") for value in values)


def _range(values: np.ndarray) -> Range:
    low, high = _short([values.min(), values.max()])
    return low, high


def _checksum(file: str | Path | InlineTable) -> str:
    if isinstance(file, InlineTable):
        columns = {header: [float(value) for value in column] for header, column in file.columns.items()}
        return hashlib.sha256(repr(columns).encode()).hexdigest()
    return checksum(file)


def _test(datasets: Sequence[Dataset], material: Material) -> FittedTest:
    """The datasets are those of one test."""
    first, test, times = datasets[0], datasets[0].test, window_of(datasets).times
    rows = first.x > 0 if test.is_ageing else slice(None)  # an unaged control says nothing of ageing at its temperature
    paths = [path for loading in first.loadings for path in loading.paths(material)]
    return FittedTest(
        name=test.title,
        kind=test.kind,
        sha256=_checksum(test.file),
        specimens=len(set(first.specimens)),
        measures_stress=any(dataset.measures_stiffness for dataset in datasets),
        stretch=_range(np.linalg.svd(np.concatenate([np.eye(3)[None], *paths]), compute_uv=False)),
        time=_range(times)[1] if times.size else None,
        temperature=_range(first.temperature[rows]) if material.needs_temperature else None,
        fields={name: _range(column) for name, column in zip(material.fields, first.fields[rows].T, strict=True)},
    )


def _kept(rows: np.ndarray, specimen: np.ndarray, time: np.ndarray, most: int) -> np.ndarray:
    """At most so many readings of each specimen, in order of time."""
    kept = []
    for number in np.unique(specimen[rows]):
        own = rows[specimen[rows] == number]
        kept += own[np.linspace(0, len(own) - 1, min(most, len(own))).round().astype(int)].tolist()
    return np.array(sorted(kept, key=lambda row: time[row]))


def _ovens(
    region: Region,
    holds: Sequence[OvenRows],
    without: Mapping[float, np.ndarray],
    material: Material,
    stored: Callable[[np.ndarray], Numbers],
) -> Iterator[Oven]:
    objective = region.problem.objective
    time, specimen = np.concatenate([each.x for each in objective.datasets]), rows_of(objective.datasets).specimen
    fitted, *others = np.hstack(objective.responses(np.array([region.values, *without.values()])))
    predicted = {key: each for key, each in zip(without, others, strict=True) if np.isfinite(each).all()}
    most = max(_MOST_READINGS // sum(len(set(specimen[hold.rows])) for hold in holds), _LEAST_EACH)
    for hold in holds:
        rows, is_predicted = _kept(hold.rows, specimen, time, most), hold.temperature in predicted
        yield Oven(
            quantity=hold.quantity,
            temperature=hold.temperature,
            procedure=dict(zip(hold.procedure, _short(list(hold.procedure.values()), 12), strict=True)),
            fields=dict(zip(material.fields, hold.fields, strict=True)),
            specimen=tuple((specimen[rows] + 1).tolist()),
            time=_short(time[rows]),
            measured=_short(objective.measured[rows]),
            fitted=_short(fitted[rows]),
            predicted=_short(predicted[hold.temperature][rows]) if is_predicted else (),
            left_out=stored(without[hold.temperature]) if is_predicted else (),
        )


def _scatter(region: Region) -> str:
    """What the intervals rest on, in words."""
    if (spread := region.spread or region.whole) is None:
        return "There are no more readings than constants, so their scatter is unknown."
    specimen = rows_of(region.problem.objective.datasets).specimen
    if spread.specimens:
        said = f"The scatter is that between {spread.specimens} specimens, each left out in turn."
    elif specimen.max() + 1 == len(specimen):
        said = f"The scatter is that between {len(specimen)} readings, each of a specimen of its own."
    else:
        said = f"The scatter is that of {len(specimen)} readings about their curves."
    if spread.alone:
        said += " Part of the fit rests on a single specimen, so there it does not cover how specimens differ."
    return said


def _with_earlier(found: Evidence, start: Material) -> Evidence:
    """A constant that an earlier fit measured, and this one held, is no guess."""
    if (earlier := start.evidence) is None:
        return found
    held = {*found.fixed, *(guess.constant for guess in found.guess)}
    measured = (held & earlier.intervals.keys()) - set(edits(start))
    keeps_stiffness = not any(test.measures_stress for test in found.test) and not edits(start)
    builds_on_it = measured or (keeps_stiffness and any(test.measures_stress for test in earlier.test))
    # A guess stays one when it is fixed.
    still = [g for g in earlier.guess if g.constant in found.fixed and g.constant not in edits(start)]
    tests = [test for test in earlier.test if builds_on_it and test.sha256 not in [each.sha256 for each in found.test]]
    return replace(
        found,
        test=(*tests, *found.test),
        fixed=tuple(label for label in found.constants if label in found.fixed or label in measured),
        guess=(*(g for g in found.guess if g.constant not in measured), *(replace(g, other=()) for g in still)),
    )


def assess(
    problem: Problem, x: np.ndarray, values: np.ndarray, start: Material, *, quick: bool
) -> tuple[list[Estimate], list[tuple[str, str, float]], Evidence]:
    """The estimates, their strong correlations, and the evidence.

    Sets of constants are kept only of a fit to ageing or relaxation, and not of a `quick` one.
    """
    datasets, plan = problem.objective.datasets, problem.space.plan
    constants, holds = plan.roles.constants, holds_of(datasets)
    region = region_of(problem, x, values, check=bool(holds) and not quick)
    space, others, without = region.problem.space, other_guesses(region), left_out(problem, region, holds)
    found, correlations = estimates(region, others)
    others = others if region.is_checked else {}
    varied = [
        index for index in range(len(values)) if region.is_checked and (index not in space.plan.held or index in others)
    ]

    def stored(row: np.ndarray) -> Numbers:
        pairs = zip(varied, _short(row[varied], 10), strict=True)
        return tuple(each if constants[i].bounds.contains(each) else float(row[i]) for i, each in pairs)

    def guess(index: int) -> Guess:
        governs = _GOVERNS.get(space.roles.kinds[index], evidence.OTHER)
        other = stored(others[index]) if index in others else ()
        return Guess(constant=constants[index].label, governs=governs, reason=plan.held[index], other=other)

    profiled = plan.held.keys() - space.plan.held.keys()
    tests = dict.fromkeys(id(dataset.test) for dataset in datasets)
    record = Evidence(
        version=__version__,
        time_unit=start.time_unit,
        stress_unit=start.stress_unit,
        absolute_zero=float(start.absolute_zero),
        scatter=_scatter(region),
        fixed=tuple(each.label for each in found if each.status == FIXED and not each.label.endswith("T_ref")),
        undetermined=tuple(e.label for i, e in enumerate(found) if e.remark == UNDETERMINED or i in profiled),
        varied=tuple(constants[index].label for index in varied),
        spread=tuple(tuple(map(stored, space.values(group))) for group in region.groups) if region.is_checked else (),
        constants={each.label: each.value for each in found},
        intervals={e.label: _range(np.clip(e.interval, -1e299, 1e299)) for e in found if e.interval},
        test=tuple(_test([each for each in datasets if id(each.test) == key], start) for key in tests),
        guess=tuple(map(guess, guessed(region))),
        oven=tuple(_ovens(region, holds, without, start, stored)) if holds else (),
    )
    return found, correlations, _with_earlier(record, start)
