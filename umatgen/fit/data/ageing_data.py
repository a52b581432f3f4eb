"""Datasets of oven tests, whose rows may come in any order: set, retained force, the aged modulus and swell."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from umatgen.errors import located
from umatgen.fit.data.dataset import AGED_MODULUS, AGED_SHARE, AGED_STRESS, SWELL, Dataset, Window
from umatgen.fit.data.downsampling import thinned_curves
from umatgen.fit.data.loadings import AgedUnderLoad, AgedUnloaded
from umatgen.fit.data.selection import OVEN, condition_groups, grouped, specimens
from umatgen.fit.data.source import Source
from umatgen.fit.data.stress_columns import SMALL_STRAIN, modulus_factor
from umatgen.fit.data.timing import given_rate
from umatgen.labdata.headers import words_of
from umatgen.labdata.vocabulary import AT_STRAIN
from umatgen.point.solver.compression import method_named

_STANDARD_STRETCH = 0.75  # ISO 815 and ISO 3384
_STRAIN_OF_MODULUS = 0.0025  # ISO 527: with a rate, it sets how long the measurement takes


class _Readings(NamedTuple):
    """`loading` makes it from times, temperatures and fields. `factor` leads from its output to `values`."""

    quantity: str
    values: np.ndarray
    loading: Callable[..., AgedUnderLoad | AgedUnloaded]
    output: str
    factor: float = 1.0


def _procedure(source: Source) -> dict[str, Any]:
    test, deck = source.test, source.deck
    procedure: dict[str, Any] = {"compression": 1 - (test.stretch or _STANDARD_STRETCH)}
    said = f"held at a stretch of {test.stretch or _STANDARD_STRETCH:g}"
    if test.kind == "compression-set" and procedure["compression"] < 0:
        source.warn(f"a stretch of {test.stretch:g} is tension. For compression give --compression, as in 25%.")
    with located(source.table.path):
        if test.kind == "compression-set":
            procedure["recovery"] = deck.duration("recovery", test.recovery or 0)
            said += f"; measured {deck.readable_time(procedure['recovery'])} after release"
        else:
            procedure["reference"] = deck.duration("reference", test.reference or 0)
            said += f"; force relative to that at time {deck.readable_time(procedure['reference'])}"
            if method_named(test.method or "A") == "B":
                cooling = deck.duration("cooling", "2 h" if test.cooling is None else test.cooling)
                procedure |= {"method": "B", "cooling": cooling}
                said += f"; measured {deck.readable_time(cooling)} after the oven (method B of ISO 3384)"
            else:
                said += "; measured in the oven (method A of ISO 3384)"
        for key in ("recovery_temperature", "assembly_temperature"):
            if getattr(test, key) is not None:
                procedure[key] = deck.temperature(getattr(test, key), key)
    source.notes.append(said)
    return procedure


def _under_load(source: Source) -> _Readings:
    quantity, time = source.test.kind.replace("-", " "), source.times()
    values = source.table.values(quantity)
    if not source.is_transient:
        raise source.refusal(f"a material with no transient network shows no {quantity}. Give a network a rate.")
    first, last = values[time == time.min()].mean(), values[time == time.max()].mean()
    if quantity == "retained force" and first < min(0.5, last - 0.05):
        raise source.refusal(
            f"the retained force {source.table.origin(quantity)} starts at {first:.0%} and rises. If it is the share "
            "that has relaxed, name it with --columns 'lost force=N'."
        )
    return _Readings(quantity, values, partial(AgedUnderLoad, quantity, procedure=_procedure(source)), "share")


def _test_strain(source: Source, column: str) -> float | None:
    """At which the stiffness was measured, if not at a small one. A header such as M100 says it."""
    table, given = source.table, source.test.stretch and source.test.stretch - 1
    names = " ".join([table.origin(column).partition("'")[2], *source.test.reading.named_columns()])
    found = re.search(rf"\b{AT_STRAIN}(?!\w)", words_of(names))
    stated = found and float(found[1] or found[2]) / 100
    if column == "stress" and "strain" in table:
        if np.ptp(strain := table.values("strain")) > 0.01 * np.abs(strain).max():
            raise source.refusal("its strain varies. Make a study with a [[test]] for each strain, chosen by `where`.")
        stated = float(strain.mean())
    if stated and given and not np.isclose(stated, given, rtol=0.01):
        raise source.refusal(f"it says a strain of {stated:.0%}, but {given:.0%} is given. Remove the one given.")
    if not (stated or given) and column.startswith("stress"):
        raise source.refusal("the strain of its stress is not known. Head the column like M100, or give --strain 100%.")
    return stated or given


def _aged_modulus(source: Source) -> _Readings:
    table, test = source.table, source.test
    column = next((name for name in ("modulus", "stress at strain", "relative modulus", "stress") if name in table), "")
    if not column:
        raise source.refusal(
            "has no column of a modulus or its change. Name one, as in --columns 'modulus=3', 'M100=3' or "
            "'modulus change=3'. Hardness is not read: convert it to a modulus."
        )
    strain, mode = _test_strain(source, column), "uniaxial"
    values = table.values(column) if column == "relative modulus" else source.stresses(column)
    if column == "relative modulus":
        quantity, factor = AGED_SHARE, 1.0
    elif strain:
        quantity, factor = AGED_STRESS, 1 + strain if table.measure(column) == "true" else 1.0
        values = np.sign(strain) * np.abs(values)
        if column == "modulus":
            source.warn(f"the modulus is taken for the nominal stress at {strain:.0%}, as the rubber industry's is.")
    else:
        mode = "shear" if table.measure(column) == "shear" else mode
        quantity, factor = AGED_MODULUS, modulus_factor(mode)
        if table.measure(column) is None:
            source.warn("the modulus is taken for Young's. Give --modulus tensile or --modulus shear, or --strain.")
    if not strain and values.min() <= 0:
        raise source.refusal("the modulus is not positive. If it is a change, head it so.", values.argmin())
    if test.rate == "relaxed":
        raise source.refusal("a relaxed modulus would have aged further. Give the rate of stretch, or none.")
    is_timed = test.rate not in (None, "instantaneous")
    duration = abs(strain or _STRAIN_OF_MODULUS) / given_rate(source) if is_timed else 0.0
    with located(table.path):
        later = source.deck.temperature(test.test_temperature or "23 degC", "test_temperature")
    at = f"a strain of {strain:.0%}" if strain else "small strain"
    source.notes.append(f"aged with no load; measured at {at} and {source.deck.celsius(later)}")
    loading = partial(AgedUnloaded, later=later, mode=mode, strain=strain or SMALL_STRAIN, duration=duration)
    return _Readings(quantity, values, loading, "stress", factor)


def _swell(source: Source) -> _Readings:
    table = source.table
    if "volume ratio" not in table and re.search(r"\b(?:mass|weight|masse)", words_of(" ".join(table.unused()))):
        raise source.refusal(
            "it has a change of mass, and none of volume. Add a column 'volume change (%)': that of mass, times the "
            "rubber's density over the fluid's."
        )
    swell = table.values("volume ratio") - 1
    if swell.min() <= -1 or (table.is_bare("volume ratio") and swell.max() > 1.5):
        raise source.refusal(
            f"the volume ratio runs from {1 + swell.min():g} to {1 + swell.max():g}. Give --units 'volume strain=%' if "
            "the change is in percent, or --units 'volume strain=-' if it is not."
        )
    if not source.material.swells:
        raise source.refusal(
            "the start does not swell with time. Give it a [[variable]], and `swelling` in terms of it."
        )
    source.notes.append("free specimens, whose volume is compared with a new one's at the same temperature")
    return _Readings(SWELL, swell, AgedUnloaded, "swell")


_READINGS = {"aged-modulus": _aged_modulus, "swell": _swell}


def _without_reference(source: Source, rows: np.ndarray, time: np.ndarray, force: np.ndarray) -> np.ndarray:
    """Laboratories list the reference reading as 100 % at time 0, where the model has its far larger first force."""
    is_reference = (time[rows] == 0) & (np.abs(force[rows] - 1) < 1e-3)
    if is_reference.any():
        source.notes.append(f"{is_reference.sum()} row(s) of 100 % at time 0 are the reference, and are not fitted")
    return rows[~is_reference]


def ageing_datasets(source: Source) -> list[Dataset]:
    time = source.times()
    if time.min() < 0 or not time.any():
        raise source.refusal("time must count up from the start of ageing. Correct it.", int(time.argmin()))
    readings = _READINGS.get(source.test.kind, _under_load)(source)
    temperature, fields = source.temperatures(), source.fields()
    groups, labels = grouped(condition_groups(source, temperature, fields, OVEN))
    names = specimens(source, np.arange(len(time)), [labels[group] for group in groups], time)
    kept = thinned_curves(source, time, readings.values, groups, names)
    if readings.quantity == "retained force" and (source.test.reference or source.test.method in ("B", "b")):
        kept = _without_reference(source, kept, time, readings.values)
    later, conditions = kept[time[kept] > 0], np.column_stack([time, temperature, fields])[kept]
    if is_share := readings.quantity == AGED_SHARE:
        conditions = np.vstack([conditions, conditions * (np.arange(conditions.shape[1]) > 0)])  # and at time 0
    distinct, picked = np.unique(conditions, axis=0, return_inverse=True)  # replicates share one run of the model
    dataset = Dataset(
        test=source.test,
        table=source.table,
        rows=kept,
        quantity=readings.quantity,
        measured=readings.values[kept],
        abscissa="time",
        x=time[kept],
        curve=groups[kept],
        labels=labels,
        specimens=names[kept],
        temperature=temperature[kept],
        fields=fields[kept],
        loadings=(readings.loading(distinct[:, 0], distinct[:, 1], distinct[:, 2:]),),
        output=readings.output,
        window=Window(time[later], temperature[later], fields[later]),
        picked=picked.ravel()[: len(kept)],
        reference=picked.ravel()[len(kept) :] if is_share else None,
        factor=readings.factor,
    )
    return [dataset]
