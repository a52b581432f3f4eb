"""Datasets of storage and loss moduli, in which every row is a test of its own, in any order."""

from __future__ import annotations

import math
import re

import numpy as np

from umatgen.errors import located
from umatgen.fit.data.dataset import Dataset, Window
from umatgen.fit.data.downsampling import thinned_curves
from umatgen.fit.data.loadings import Oscillation
from umatgen.fit.data.selection import (
    ISOTHERM,
    Groups,
    condition_groups,
    group_means,
    grouped,
    groups_within,
    specimens,
)
from umatgen.fit.data.source import Source
from umatgen.formats import units
from umatgen.labdata.headers import words_of
from umatgen.labdata.table import Table
from umatgen.point.loading.arguments import frequency_warning, load_warning

_PERIODS_HELD = 10  # of the lowest frequency, for which a preload is held unless a time is given, as in `simulate`
_LINEAR_AMPLITUDE = 0.01  # up to which an energy's own nonlinearity does not show


def _positive(source: Source, quantity: str, values: np.ndarray) -> np.ndarray:
    for row in np.flatnonzero(values <= 0):
        raise source.refusal(f"the {quantity} is not positive. Correct it, or delete the row.", row)
    return values


def _frequencies(source: Source) -> np.ndarray:
    """In cycles per unit of the deck's time."""
    table, given = source.table, source.test.frequency
    if "frequency" in table or (given is None and "amplitude" not in table):
        cycles = _positive(source, "frequency", table.values("frequency", "Hz"))
        return cycles / units.convert(1.0, "s", source.material.time_unit or "s") if table.unit("frequency") else cycles
    if given is None:
        raise source.refusal("has no column of frequency. Give that of the sweep, as in --frequency 1Hz.")
    with located(table.path):
        if warning := frequency_warning(given, source.deck):
            source.warn(warning)
        if not source.is_transient and source.material.time_unit is None:
            return np.full(len(table), units.quantity(given, "Hz"))
        return np.full(len(table), source.deck.frequency(given))


def _amplitudes(source: Source, mode: str) -> np.ndarray | None:
    table, given = source.table, source.test.amplitude
    if "amplitude" in table:
        amplitude = _positive(source, "amplitude", table.values("amplitude"))
        if table.is_bare("amplitude") and amplitude.max() > _LINEAR_AMPLITUDE:
            source.warn("the amplitude has no unit, and is taken as a fraction. For percent, give --units amplitude=%.")
    elif given is not None:
        with located(f"{table.path}: amplitude"):
            amplitude = _positive(source, "amplitude", np.full(len(table), units.quantity(given, "1")))
    else:
        if source.material.is_activated or source.material.has_mullins:
            source.warn("the material's moduli depend on the amplitude, which is taken to be tiny. Give --amplitude.")
        return None
    if amplitude.max() >= 1 and (mode != "shear" or "amplitude" not in table):
        raise source.refusal(f'an amplitude of {amplitude.max():g} is {amplitude.max():.0%}. Write it like "5%".')
    return amplitude


def _preloads(source: Source, mode: str) -> np.ndarray:
    """The mean strain of each row. Rows that differ only by the instrument's scatter share one."""
    table, given = source.table, source.test.preload
    if "preload" in table:
        preload = table.values("preload")
        if mode == "shear" and "compress" in table.origin("preload").lower():
            raise source.refusal("its moduli are in shear about a compression, which is not modelled. Use --ignore.")
    else:
        with located(f"{table.path}: preload"):
            preload = np.full(len(table), units.quantity(given or 0, "1"))
        if warning := load_warning("preload", given):
            source.warn(warning)
    if preload.min() <= -1 and mode != "shear":
        raise source.refusal(f'a preload of {preload.min():.0%} leaves the specimen no length. Write it like "-10%".')
    if np.abs(preload).max() <= _LINEAR_AMPLITUDE and given is None:
        if preload.any():
            source.notes.append("the preload is within 1 %, and is taken as none")
        return np.zeros(len(table))
    source.notes.append(f"moduli are nominal stress over nominal strain, about a {mode} preload")
    groups = groups_within(preload, _LINEAR_AMPLITUDE / 2)
    return group_means(preload, groups)[groups]


def _check_static_load(source: Source) -> None:
    """Curves at several static forces would be pooled as one."""
    for number, header in source.table.headers(used=False).items():
        is_static = re.search(
            r"\b(?:pre ?(?:load|stress)|(?:static|mean) (?:force|load|stress))", words_of(header.text)
        )
        if is_static and 1 < len(set(source.table.cells(number))) <= len(source.table) / 2:
            raise source.refusal(
                f"its rows differ in {header.text!r:.40}. Add a column of the static strain, or give --ignore {number}."
            )


def _log_groups(name: str, values: np.ndarray, factor: float, width: float) -> Groups:
    groups = groups_within(np.log(values), width)
    return groups, [name.format(factor * mean) for mean in group_means(values, groups)]


def _moduli(source: Source) -> tuple[str, dict[str, np.ndarray]]:
    """The mode, and the storage and any loss modulus."""
    table = source.table
    moduli = {"storage": _positive(source, "storage modulus", source.stresses("storage modulus"))}
    if "loss modulus" in table:
        moduli["loss"] = source.stresses("loss modulus")
    if len({table.measure(f"{part} modulus") for part in moduli}) > 1:
        raise source.refusal("one modulus is tensile and the other is in shear. Choose a pair with --columns.")
    return "shear" if table.measure("storage modulus") == "shear" else "uniaxial", moduli


def _sweep(
    source: Source, cycles: np.ndarray, amplitude: np.ndarray | None, isotherms: Groups
) -> tuple[str, list[Groups]]:
    """What is swept, which is what takes the most values, and the groups that tell the curves apart."""
    table, time_unit = source.table, source.material.time_unit
    hertz = units.convert(1.0, "s", time_unit) if time_unit else 1.0
    by_frequency = _log_groups("{:.3g} Hz" if time_unit else "frequency {:.3g}", cycles, hertz, 0.02)
    is_heated = isotherms[0].max() > 5 * by_frequency[0].max()
    abscissa, others = ("temperature", [by_frequency]) if is_heated else ("frequency", [isotherms])
    # An instrument raises the amplitude as a specimen softens. That makes no curves, and no sweep, of amplitude.
    if amplitude is None or not varies_within(np.log(amplitude), like_conditions(table), 0.1):
        return abscissa, others
    by_amplitude = _log_groups("amplitude {:.3g} %", amplitude, 100, 0.1)
    curves = len(grouped([*others, by_amplitude])[1])
    if len(grouped([isotherms, by_frequency])[1]) < min(curves, len(table) / 2):
        return "amplitude", [isotherms, by_frequency]
    return abscissa, [*others, by_amplitude] if curves <= len(table) / 3 else others


def like_conditions(table: Table) -> np.ndarray:
    """The same number for rows at one frequency and, but for self-heating, one temperature."""
    temperature = table.values("temperature") if "temperature" in table else np.zeros(len(table))
    cycles = table.values("frequency") if "frequency" in table else np.ones(len(table))
    warmth = groups_within(temperature, 5.0 if np.ptp(temperature) < 5 else ISOTHERM)
    return np.unique(warmth * len(table) + groups_within(np.log(cycles), 0.02), return_inverse=True)[1]


def varies_within(values: np.ndarray, groups: np.ndarray, by: float) -> bool:
    """Whether most rows are in a group whose values span more than `by`."""
    spans = np.array([np.ptp(values[groups == group]) for group in range(groups.max() + 1)])
    return bool(np.median(spans[groups]) > by)


def dma_datasets(source: Source) -> list[Dataset]:
    table, material = source.table, source.material
    table.require("storage modulus")
    cycles, (mode, moduli) = _frequencies(source), _moduli(source)
    is_blank = np.isnan(np.fmax(moduli["storage"], moduli.get("loss", np.nan)))
    if is_blank.any():
        source.notes.append(f"{is_blank.sum()} row(s) with no modulus are left out")
    amplitude, temperature, fields = _amplitudes(source, mode), source.temperatures(), source.fields()
    if not (preload := _preloads(source, mode)).any():
        _check_static_load(source)
    isotherms, *by_field = condition_groups(source, temperature, fields)
    levels, by_preload = np.unique(preload, return_inverse=True)
    abscissa, others = _sweep(source, cycles, amplitude, isotherms)
    if len(levels) > 1 and len(grouped(others)[1]) * len(levels) <= len(table) / 2:
        others.append((by_preload, [f"preload {100 * level:.3g} %" for level in levels]))
    x = {"frequency": cycles, "temperature": temperature}.get(abscissa, amplitude)
    assert x is not None
    if abscissa != "temperature":
        means = group_means(temperature, isotherms[0])[isotherms[0]]
        if not np.allclose(means, temperature, rtol=0, atol=1e-9):
            source.notes.append(f"temperatures within {ISOTHERM} K of each other are taken at their mean")
        temperature = means
    groups, labels = grouped(others + by_field)
    names = specimens(source, np.arange(len(x)), [""] * len(x))  # one specimen goes through all the sweeps
    kept = thinned_curves(source, x, list(moduli.values())[-1], groups, names)
    kept = kept[~is_blank[kept]]

    is_nonlinear = material.is_activated or material.has_mullins
    cycled = (
        amplitude[kept] if amplitude is not None and (is_nonlinear or amplitude.max() > _LINEAR_AMPLITUDE) else None
    )
    with located(table.path):
        given = source.test.preload_time
        hold = _PERIODS_HELD / cycles.min() if given is None else source.deck.duration("preload_time", given)
    loading = Oscillation(mode, math.tau * cycles[kept], temperature[kept], fields[kept], cycled, preload[kept], hold)
    datasets = []
    for part, values in moduli.items():
        picked = np.flatnonzero(np.isfinite(values[kept]))
        rows = kept[picked]
        dataset = Dataset(
            test=source.test,
            table=table,
            rows=rows,
            quantity=f"{part} modulus",
            measured=values[rows],
            abscissa=abscissa,
            x=x[rows],
            curve=groups[rows],
            labels=labels,
            specimens=names[rows],
            temperature=temperature[rows],
            fields=fields[rows],
            loadings=(loading,),
            output=part,
            window=Window(1 / loading.omega, loading.temperature, loading.fields),
            picked=picked,
            strain=None if amplitude is None else amplitude[rows],
        )
        datasets.append(dataset)
    return datasets
