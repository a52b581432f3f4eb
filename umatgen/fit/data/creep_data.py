"""Datasets of creep: strain or compliance against time, under a prescribed stress."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from umatgen.errors import located
from umatgen.fit.data.dataset import COMPLIANCE, CREEP, Dataset
from umatgen.fit.data.downsampling import thin
from umatgen.fit.data.input_checks import check_headers
from umatgen.fit.data.loadings import Creep, Prescribed
from umatgen.fit.data.selection import curves, specimens
from umatgen.fit.data.source import Source
from umatgen.fit.data.stress_columns import SMALL_STRAIN
from umatgen.fit.data.timing import check_clock, timed_history, window_of_histories
from umatgen.formats import units
from umatgen.point.solver.modes import NOMINAL, TRUE


class _Columns(NamedTuple):
    mode: str
    stress: np.ndarray
    strain: np.ndarray
    is_true: bool


def _stress(source: Source, quantity: str) -> np.ndarray | None:
    table, given = source.table, source.test.stress
    if quantity in table:
        if given is not None:
            source.notes.append("the column of stress is used, and not the stress given")
        return source.stresses(quantity)
    if given is None:
        return None
    with located(f"{table.path}: stress"):
        value, unit = units.split(given)
        return np.full(len(table), units.convert(value, unit, str(source.material.stress_unit)) if unit else value)


def _mode_of_compliance(source: Source, has_stress: bool) -> str:
    measure, origin = source.table.measure("compliance"), source.table.origin("compliance")
    if measure and source.test.mode and (measure == "shear") != (source.test.mode == "shear"):
        raise source.refusal(f"the compliance {origin} is a {measure} one. Remove --mode {source.test.mode}.")
    if source.test.mode or measure:
        return source.test.mode or ("shear" if measure == "shear" else "uniaxial")
    if re.search(r"\bJ\b", origin) or not has_stress:
        raise source.refusal(f"the compliance {origin} may be tensile or in shear. Give --modulus tensile or shear.")
    return "uniaxial"


def _columns(source: Source) -> _Columns:
    table, mode = source.table, source.test.strain_mode
    prefix = "shear " if mode == "shear" else ""
    if "compliance" not in table or "stress" in table or "strain" in table:
        check_headers(source)
    stress = _stress(source, f"{prefix}stress")
    is_true = "stress" in table and table.measure("stress") == "true"
    if f"{prefix}strain" in table and (stress is not None or "compliance" not in table):
        strain = table.values("shear strain") if prefix else table.stretch() - 1
        if stress is None:
            raise source.refusal("has no column of stress. Give the stress held, as in --stress '0.5 MPa'.")
        if f"{prefix}stress" not in table:
            stress = np.abs(stress) * np.sign(strain.sum())
        if stress @ strain <= 0:
            raise source.refusal("stress and strain have opposite signs, or one is always zero. Check the columns.")
        return _Columns(mode, stress, strain, is_true)
    table.require("compliance")
    unit = source.material.stress_unit
    compliance, mode = table.values("compliance", unit and f"1/{unit}"), _mode_of_compliance(source, "stress" in table)
    if stress is None:
        source.notes.append("no stress is given, so the compliance is that at small strain")
        stress = np.full(len(table), SMALL_STRAIN / np.abs(compliance).max().clip(1e-300))
    if not stress.all() or compliance.min() < 0 or not compliance.any():
        raise source.refusal(
            "a compliance is positive, and needs a stress that is never zero. Give the strain instead."
        )
    return _Columns(mode, stress, stress * compliance, is_true)


def creep_datasets(source: Source) -> list[Dataset]:
    time, (mode, stress, strain, is_true) = source.times(), _columns(source)
    if not source.is_transient:
        raise source.refusal("a material with no transient network does not creep. Give a network a rate.")
    source.notes.append("the strain is taken as the total, with its elastic part")
    prescribed = Prescribed(time, stress, np.zeros(len(time)), source.temperatures(), source.fields())
    labels, groups = zip(*curves(source, strain, stress), strict=True)
    kept, loadings = [], []
    for rows in groups:
        if (
            len(rows) > 1
            and stress[rows[0]]
            and not time[rows[0]]
            and abs(strain[rows[0]]) < 1e-3 * np.abs(strain[rows]).max()
        ):
            source.notes.append("a first row with stress and no strain is taken to be before the load, and left out")
            rows = rows[1:]
        check_clock(source, time[rows], rows)
        points = source.test.points // 3  # each costs iterations, and creep is smooth
        kept.append(rows := rows[thin(time[rows], stress[rows], strain[rows], points)])
        history = timed_history(source, mode, prescribed.rows(rows))
        reached = np.concatenate([np.zeros(history.measured[0]), strain[rows]])
        loadings.append(
            Creep(mode, history.prescribed, history.measured, TRUE if is_true else NOMINAL, reached=reached)
        )
    rows, curve = np.concatenate(kept), np.repeat(np.arange(len(kept)), [len(each) for each in kept])
    source.note_rows(len(groups), len(time), len(rows))
    is_compliance = "compliance" in source.table and stress.all()
    factor = 1 / stress[rows] if is_compliance else 1.0
    dataset = Dataset(
        test=source.test,
        table=source.table,
        rows=rows,
        quantity=COMPLIANCE if is_compliance else CREEP,
        measured=factor * strain[rows],
        abscissa="time",
        x=time[rows],
        curve=curve,
        labels=labels,
        specimens=specimens(source, rows, [labels[number] for number in curve]),
        temperature=prescribed.temperature[rows],
        fields=prescribed.fields[rows],
        loadings=tuple(loadings),
        output="strain",
        window=window_of_histories([loading.prescribed for loading in loadings], prescribed),
        picked=slice(None),
        factor=factor,
        strain=strain[rows],
    )
    return [dataset]
