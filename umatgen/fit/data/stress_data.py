"""Datasets of stress under a prescribed strain: with time, with a rate, with neither, and relaxation."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from umatgen.fit.data.dataset import LATERAL, RELATIVE, Dataset
from umatgen.fit.data.downsampling import thin
from umatgen.fit.data.input_warnings import about_release, about_shape
from umatgen.fit.data.loadings import LoadHistory, Prescribed, SuddenLoads
from umatgen.fit.data.selection import (
    WITHIN_A_TEST,
    Curve,
    condition_groups,
    curves,
    grouped,
    joined_labels,
    outward_from_rest,
    specimens,
)
from umatgen.fit.data.source import Source
from umatgen.fit.data.stress_columns import Columns, columns_of
from umatgen.fit.data.timing import (
    LIMITS,
    check_clock,
    has_time,
    recorded_ramp,
    time_from_rate,
    timed_history,
    untimed_history,
    window_of_histories,
)


def _relaxation_curves(source: Source, curve: Curve, prescribed: Prescribed) -> list[Curve]:
    """Stress against time at one strain is no history: its rows may come in any order, and from many temperatures.

    The temperatures of `prescribed` become the mean of each curve that is found. Rows in the order of time, with a
    temperature that drifts or is ramped, are one specimen.
    """
    label, rows = curve
    own = prescribed.rows(rows)
    if np.ptp(own.strain) > 0.01 * np.abs(own.strain).max():
        return [curve]
    groups, names = grouped(condition_groups(source, own.temperature, own.fields))
    is_table_of_moduli = (
        any(name in source.table for name in ("relaxation modulus", RELATIVE))
        and np.any(np.diff(groups) < 0)
        and len(names) <= len(rows) / 3
    )
    if np.all(np.diff(own.time) >= 0) and not (is_table_of_moduli or np.any(np.diff(groups)[np.diff(own.time) == 0])):
        return [curve]
    source.notes.append("the rows are sorted by time, for each temperature")
    found = []
    for number, name in enumerate(names):
        members = rows[groups == number]
        prescribed.temperature[members] = prescribed.temperature[members].mean()
        found.append((joined_labels(label, name), members[np.argsort(prescribed.time[members], kind="stable")]))
    return found


def _check_curve(source: Source, columns: Columns, rows: np.ndarray) -> None:
    """Look for what a testing machine adds to a curve, and no material explains."""
    strain, stress = np.abs(columns.strain[rows]), np.abs(columns.measurements[0].values[rows])
    if columns.mode == "biaxial" or not strain.any():
        return
    if strain[0] <= 2e-3 * strain.max() or (strain[0] < 0.05 * strain.max() and stress[0] > 0.5 * stress.max()):
        if stress[0] > 0.5 * stress.max():
            raise source.refusal(
                "the specimen is stressed before it is strained, as where strain counts from the start of a later "
                "step. Give the whole test; or give the strain held, as in --compression 10%.",
                rows[0],
            )
        if stress[0] > 0.03 * stress.max():
            source.warn(
                f"at no strain the stress is {stress[0] / stress.max():.0%} of its largest. Subtract a preload."
            )
    if source.test.kind != "relaxation" and columns.mode != "volumetric":
        curve = columns.strain[rows], columns.measurements[0].values[rows]
        for warning in (*about_shape(source, *curve), *about_release(*curve)):
            source.warn(warning)
    peak = int(stress.argmax())
    later = slice(peak, None)
    is_monotonic = source.test.kind != "relaxation" and strain[peak:].min() >= 0.99 * strain[peak]
    if is_monotonic and np.any(np.diff(stress[later]) < -0.2 * stress[peak]) and strain[-1] > 1.001 * strain[peak]:
        source.warn(
            f"the stress collapses after {source.table.place(int(rows[peak])).rpartition(', ')[2]}, as if the specimen "
            "broke or slipped. Leave the later rows out with `where`, or delete them."
        )


def _curves(source: Source, columns: Columns, prescribed: Prescribed, ordered: bool) -> list[Curve]:
    stress = columns.measurements[0].values
    found = curves(source, np.hypot(columns.strain, columns.transverse), stress)
    if source.test.kind == "relaxation":
        found = [each for curve in found for each in _relaxation_curves(source, curve, prescribed)]
    elif ordered and "time" not in source.table and columns.mode != "biaxial":
        found = [each for curve in found for each in outward_from_rest(source, curve, columns.strain, stress)]
    for _, rows in found:
        _check_curve(source, columns, rows)
    if ordered and (cut := [header for header in source.test.where if WITHIN_A_TEST.search(header)]):
        source.warn(
            f"the rows chosen by {cut[0]} are taken as a new specimen's. If it was loaded before them, keep those "
            "rows, since this material remembers."
        )
    return found


def _kept(source: Source, columns: Columns, rows: np.ndarray, time: np.ndarray) -> np.ndarray:
    strains = [columns.strain, columns.transverse] if columns.mode == "biaxial" else [columns.strain]
    stress = columns.measurements[0].values[rows]
    return np.unique(np.concatenate([thin(time, strain[rows], stress, source.test.points) for strain in strains]))


def _loading(
    source: Source, columns: Columns, prescribed: Prescribed, rows: np.ndarray, timed: bool
) -> tuple[np.ndarray, LoadHistory | SuddenLoads]:
    """The rows of a curve that are kept, and their loading."""
    if timed:
        if "time" in source.table:
            check_clock(source, prescribed.time[rows], rows)
        else:
            prescribed.time[rows] = time_from_rate(source, prescribed.rows(rows), rows)
        ramp, stress = None, columns.measurements[0].values
        if source.test.kind == "relaxation" and (ramp := recorded_ramp(source, prescribed.rows(rows), stress[rows])):
            rows = rows[prescribed.time[rows] >= ramp[1]]
        rows = rows[_kept(source, columns, rows, prescribed.time[rows])]
        return rows, timed_history(source, columns.mode, prescribed.rows(rows), ramp)
    rows = rows[_kept(source, columns, rows, np.arange(len(rows), dtype=float))]
    own, wait = prescribed.rows(rows), LIMITS.get(str(source.test.rate), 0.0) if source.is_transient else 0.0
    if source.material.has_mullins or (source.material.expands and np.ptp(own.temperature) > 2):
        return rows, untimed_history(columns.mode, own, wait)
    return rows, SuddenLoads(columns.mode, own._replace(time=np.full(len(rows), wait)))


def _has_hold(prescribed: Prescribed) -> bool:
    """Whether so much of the time passes at one strain that a plot against strain would hide it."""
    time, strain = prescribed.time, np.hypot(prescribed.strain, prescribed.transverse)
    resting = np.abs(np.diff(strain)) < 0.05 * strain.max() * np.diff(time) / np.ptp(time).clip(1e-300)
    return bool(np.diff(time)[resting].sum() > 0.3 * np.ptp(time))


def stress_datasets(source: Source) -> list[Dataset]:
    columns, test, timed = columns_of(source), source.test, source.is_transient and has_time(source)
    has_clock = "time" in source.table
    if timed and not has_clock:
        source.notes.append("time follows from the stretch and its rate")
    elif timed and test.rate is not None and test.kind != "relaxation":
        source.notes.append("the column of time is used, and not the rate given")
    time = source.times().copy() if has_clock else np.zeros(len(source.table))
    conditions = source.temperatures(timed=timed).copy(), source.fields(timed=timed)
    prescribed = Prescribed(time, columns.strain, columns.transverse, *conditions)
    labels, groups = zip(*_curves(source, columns, prescribed, timed or source.material.has_mullins), strict=True)
    kept, loadings = zip(*(_loading(source, columns, prescribed, rows, timed) for rows in groups), strict=True)
    rows, curve = np.concatenate(kept), np.repeat(np.arange(len(kept)), [len(each) for each in kept])
    source.note_rows(len(groups), sum(map(len, groups)), len(rows))

    histories = [loading.prescribed for loading in loadings] if timed else []
    against_time = test.kind == "relaxation" or any(map(_has_hold, histories))
    datasets = []
    for quantity, values, output, factor in columns.measurements:
        if against_time:
            abscissa, x = "time", time
        elif output == "transverse" and columns.mode == "biaxial":
            abscissa, x = "transverse stretch", 1 + columns.transverse
        elif columns.mode == "shear":
            abscissa, x = "shear strain", columns.strain
        else:
            abscissa, x = "volume ratio" if columns.mode == "volumetric" else "stretch", 1 + columns.strain
        dataset = Dataset(
            test=test,
            table=source.table,
            rows=rows,
            quantity=quantity,
            measured=values[rows],
            abscissa=abscissa,
            x=x[rows],
            curve=curve,
            labels=labels,
            specimens=specimens(source, rows, [labels[number] for number in curve]),
            temperature=prescribed.temperature[rows],
            fields=prescribed.fields[rows],
            loadings=loadings,
            output=output,
            window=window_of_histories(histories, prescribed),
            picked=slice(None),
            factor=factor[rows],
            scales_curves=bool(test.scale_each_curve) and quantity != LATERAL,
            strain=columns.strain[rows],
        )
        datasets.append(_normalised(source, dataset) if quantity == RELATIVE else dataset)
    return datasets


def _normalised(source: Source, dataset: Dataset) -> Dataset:
    """Curves that reach 1 were divided by a reading of their own, whose error they all share. Others start lower."""
    if dataset.scales_curves or all(dataset.measured[dataset.curve == n].max() > 0.9995 for n in set(dataset.curve)):
        source.notes.append("each curve is relative to a reading of its own, so its scale is free")
        return replace(dataset, scales_curves=True)
    source.notes.append("the curves are relative to their value at time 0")
    histories = [loading for loading in dataset.loadings if isinstance(loading, LoadHistory)]
    firsts = [_at_time_0(each, dataset.measured[dataset.curve == n]) for n, each in enumerate(histories)]
    count = len(dataset.curve)
    return replace(dataset, loadings=(*histories, *firsts), picked=slice(count), reference=count + dataset.curve)


def _at_time_0(history: LoadHistory, relative: np.ndarray) -> LoadHistory:
    """The loading that gives G0: that before the record, or a step to the strain held if the record holds its ramp."""
    before = history.prescribed.rows(slice(history.measured[0]))
    peak = history.prescribed.rows(history.measured[[relative.argmax()]])
    is_loaded = before.strain.size and np.isclose(before.strain[-1], peak.strain[0], rtol=0.01, atol=0)
    loading = before if is_loaded else peak._replace(time=np.zeros(1))
    return LoadHistory(history.mode, loading, np.array([len(loading.time) - 1]))
