"""Where one curve of a table ends and the next begins."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from umatgen.fit.data.source import Source
from umatgen.labdata.table import Table

WITHIN_A_TEST = re.compile("cycle|step|segment|stage|phase|zyklus", re.IGNORECASE)
ISOTHERM = 0.5  # kelvin: a chamber's drift during one sweep
OVEN = 2.0  # kelvin: the drift of one oven
Groups = tuple[np.ndarray, list[str]]  # the group of each row, and the name of each group
Curve = tuple[str, np.ndarray]  # a label, and rows of the table


def groups_within(values: np.ndarray, width: float) -> np.ndarray:
    """The same number for values that lie within `width` of each other, counting upwards."""
    starts = [values.min()]
    for value in np.unique(values):
        if value > starts[-1] + width:
            starts.append(value)
    return np.searchsorted(starts, values, side="right") - 1


def group_means(values: np.ndarray, groups: np.ndarray) -> np.ndarray:
    return np.bincount(groups, values) / np.bincount(groups)


def grouped(columns: list[Groups]) -> tuple[np.ndarray, tuple[str, ...]]:
    """A number and a label for each combination of groups. Each column has its rows' groups and their names."""
    combinations, numbers = np.unique(np.column_stack([groups for groups, _ in columns]), axis=0, return_inverse=True)
    labels = tuple(
        ", ".join(names[group] for group, (_, names) in zip(combination, columns, strict=True) if len(names) > 1)
        for combination in combinations
    )
    return numbers.ravel(), labels


def condition_groups(
    source: Source, temperature: np.ndarray, fields: np.ndarray, width: float = ISOTHERM
) -> list[Groups]:
    """For `grouped`: the isotherms, and each field that takes only a few values."""
    isotherms = groups_within(temperature, width)
    columns = [(isotherms, [source.deck.celsius(round(mean, 2)) for mean in group_means(temperature, isotherms)])]
    for name, values in zip(source.material.fields, fields.T, strict=True):
        levels, groups = np.unique(values, return_inverse=True)
        if len(levels) <= len(values) / 2:
            columns.append((groups, [f"{name} {level:g}" for level in levels]))
    return columns


def _changes(cells: Any) -> np.ndarray:
    return np.array([False] + [a != b for a, b in zip(cells, cells[1:], strict=False)])


def _labels(table: Table, kind: str) -> dict[str, list[Any]]:
    """The columns that keep one value for many rows, as a specimen's name or a test's rate does."""
    unused = table.headers(used=False).items()
    columns = {header.text: table.cells(number) for number, header in unused if not WITHIN_A_TEST.search(header.text)}
    columns[""] = [*table.parts()]
    if "rate" in table:
        columns["rate"] = np.abs(table.values("rate")).tolist()  # its sign may change within a cycle
    if "temperature" in table:
        columns["temperature"] = table.values("temperature").tolist()
    if (held := {"relaxation": "strain", "creep": "stress"}.get(kind, "")) in table:
        columns[held] = table.values(held).tolist()
    columns |= {name: column.values.tolist() for name, column in table.fields.items()}
    return {name: cells for name, cells in columns.items() if 0 < _changes(cells).sum() <= len(table) / 3}


def _restarts(table: Table, labels: dict[str, list[Any]], strain: np.ndarray, stress: np.ndarray) -> np.ndarray:
    """A new specimen starts under a new label, where the clock is set back or, without a clock, the strain is."""
    relabelled = np.any([_changes(cells) for cells in labels.values()] or [np.zeros(len(table), bool)], axis=0)
    new_part = _changes(table.parts())
    if "time" in table:
        time = table.values("time")
        return new_part | relabelled & (np.diff(time, prepend=time[0]) < 0)
    strain, stress = np.abs(strain), np.abs(stress)
    at_rest = (strain <= 0.02 * strain.max()) & (stress <= 0.05 * stress.max())
    return new_part | relabelled & (at_rest | (np.diff(strain, prepend=0) < -0.5 * np.roll(strain, 1)))


def curves(source: Source, strain: np.ndarray, stress: np.ndarray) -> list[Curve]:
    table, split = source.table, source.test.split
    if split is None:
        labels = _labels(table, source.test.kind)
        numbers = np.cumsum(_restarts(table, labels, strain, stress))
    else:
        labels = {header: table.cells(header) for header in split} | {"": table.parts()}
        seen: dict[Any, int] = {}
        keys = (tuple(cells[row] for cells in labels.values()) for row in range(len(table)))
        numbers = np.array([seen.setdefault(key, len(seen)) for key in keys])
    groups = [np.flatnonzero(numbers == number) for number in np.unique(numbers)]
    distinct = {name: cells for name, cells in labels.items() if len({cells[group[0]] for group in groups}) > 1}
    return [
        (", ".join(f"{name} {cells[rows[0]]}".strip() for name, cells in distinct.items()), rows) for rows in groups
    ]


def specimens(source: Source, rows: np.ndarray, curves: Sequence[str], x: np.ndarray | None = None) -> np.ndarray:
    """A name for the specimen of each of the `rows`, given the labels of their curves.

    Each oven counts its specimens from 1, so a name holds only within a curve. Where rows have no name and repeat an
    abscissa `x`, the second reading is taken to be the second specimen's.
    """
    test, named, readings = source.test, source.table.specimens(), Counter[tuple[str, float]]()
    sheet = test.reading.sheet if isinstance(test.reading.sheet, str) else ""
    chosen = [f"{header} {value}" for header, value in test.where.items()]
    names = []
    for position, (row, curve) in enumerate(zip(rows, curves, strict=True)):
        own = named[row]
        if not own and x is not None:
            readings[curve, x[position]] += 1
            own = f"replicate {count}" if (count := readings[curve, x[position]]) > 1 else ""
        names.append(joined_labels(str(test.file), sheet, *chosen, curve, own))
    return np.array(names)


def joined_labels(*labels: str) -> str:
    return ", ".join(dict.fromkeys(part for label in labels for part in label.split(", ") if part))


def outward_from_rest(source: Source, curve: Curve, strain: np.ndarray, stress: np.ndarray) -> list[Curve]:
    """A table sorted by strain, from far on one side of rest, holds tests that each began at rest."""
    label, rows = curve
    own, largest = strain[rows], np.abs(strain[rows]).max()
    is_sorted = len(rows) > 2 and (np.all(np.diff(own) >= 0) or np.all(np.diff(own) <= 0))
    nearest = int(np.abs(own).argmin())
    is_elastic_there = abs(stress[rows[nearest]]) <= 0.2 * np.abs(stress[rows]).max()
    if not (is_sorted and is_elastic_there and abs(own[0]) > abs(own[nearest]) + 0.05 * largest):
        return [curve]
    source.notes.append("the rows are sorted by strain, so each side is taken as loaded from rest")
    sides = {"compression": rows[own < 0], "tension": rows[own >= 0]}
    sides = {name: side[np.argsort(np.abs(strain[side]))] for name, side in sides.items() if strain[side].any()}
    return [(joined_labels(label, name if len(sides) > 1 else ""), side) for name, side in sides.items()]
