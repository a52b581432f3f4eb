"""A recorded history as a step, with instants added between sparse rows so that its picture is true."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from umatgen.errors import UmatgenError, located
from umatgen.formats import units
from umatgen.formats.bounds import number
from umatgen.formats.deck_units import DeckUnits, Quantity
from umatgen.point.loading.arguments import field_values
from umatgen.point.loading.steps import Leg, Record, Setting, Targets, evenly, read_targets
from umatgen.point.solver.calls import Array

_POINTS_DRAWN = 40  # between two rows that span the whole range of a column
_MOST_POINTS_DRAWN = 20_000


def _column(values: Sequence[Any], convert: Callable[[Any], float]) -> Array:
    """Bare numbers need only their extremes checked, which matters in a long record."""
    array = np.asarray(values)
    is_bare = array.dtype.kind in "fiu"
    rows = (int(array.argmin()), int(array.argmax())) if is_bare else range(len(array))
    converted = {}
    for row in rows:
        with located(f"point {row + 1} of the history"):
            converted[row] = convert(values[row])
    if not is_bare:
        return np.array(list(converted.values()))
    row = int(array.argmin())
    return array + float(round(converted[row] - array[row]))  # less 1, where a stretch becomes a strain


def _instants(time: Array, columns: list[Array]) -> tuple[Array, bool]:
    """Row numbers, with fractions wherever a straight line between two rows would not show the curve between them.

    If those would be too many there are none, and the second result says so.
    """
    changes = [np.abs(np.diff(values)) / (np.ptp(values) or 1.0) for values in (*columns, time)]
    parts = np.floor(_POINTS_DRAWN * np.max([*changes, 5 * changes[-1]], axis=0)).clip(1, _POINTS_DRAWN).astype(int)
    if (parts - 1).sum() > _MOST_POINTS_DRAWN:
        return np.arange(len(time), dtype=float), bool(parts.max() > _POINTS_DRAWN / 8)
    rows = np.repeat(np.arange(len(parts)), parts)
    share = (np.arange(len(rows)) - (np.cumsum(parts) - parts)[rows]) / parts[rows]
    return np.append(rows + share**1.5, len(parts)), False  # closer just after a corner, where the stress turns


@dataclass(frozen=True, init=False)
class History:
    """Follow recorded values, linearly between rows. The first row is reached at once."""

    time: Sequence[Quantity]
    temperature: Sequence[Quantity] | None
    targets: Mapping[str, Sequence[Quantity]]
    fields: Mapping[str, Sequence[float]]

    def __init__(self, time: Any, *, temperature: Any = None, fields: Mapping[str, Any] | None = None, **targets: Any):
        vars(self).update(time=time, temperature=temperature, targets=targets, fields=fields or {})

    def _legs(self, setting: Setting) -> Iterator[Leg | Record]:
        deck, mode, _ = setting
        if not isinstance(self.fields, Mapping):
            raise UmatgenError("the fields of a history are lists by name.")
        field_values(dict.fromkeys(self.fields, 0.0), setting.fields)
        given = [self.time, *self.targets.values(), *self.fields.values()]
        if self.temperature is not None:
            given.append(self.temperature)
        if any(np.ndim(column) != 1 or not 0 < len(column) == len(self.time) for column in given):
            raise UmatgenError("a history needs lists of one length. Give every quantity at every time.")
        time = _column(self.time, lambda value: units.time(value, deck.time_unit))
        for row in np.flatnonzero(np.diff(time) < 0):
            raise UmatgenError(
                f"point {row + 2} of the history: time goes back from {time[row]:g} to {time[row + 1]:g}. "
                "Sort the rows by time."
            )
        first = read_targets({name: values[0] for name, values in self.targets.items()}, mode, deck)
        targets = {}
        for name, values in self.targets.items():
            for component, (kind, _) in read_targets({name: values[0]}, mode, deck).items():
                targets[component] = kind, _column(values, partial(_one_target, name, component, setting))
        fields = {name: _column(values, partial(number, name)) for name, values in self.fields.items()}
        temperature = None if self.temperature is None else self._temperatures(deck)

        outputs = evenly(_POINTS_DRAWN)
        start = None if temperature is None else float(temperature[0])
        at_first = {name: float(values[0]) for name, values in fields.items()}
        yield Leg(0.0, first, start, outputs, fields=at_first, tabulated=outputs == 1)
        if len(time) > 1:
            yield _record(time - time[0], targets, temperature, fields)

    def _temperatures(self, deck: DeckUnits) -> Array:
        if isinstance(self.temperature, Converted):
            return np.asarray(self.temperature)
        assert self.temperature is not None
        return _column(self.temperature, deck.temperature)


class Converted(list[float]):
    """Temperatures on the deck's scale that came with their unit, and so need no check of their scale."""


def _one_target(name: str, component: int, setting: Setting, value: Quantity) -> float:
    return float(read_targets({name: value}, setting.mode, setting.deck)[component][1])


def _record(time: Array, targets: Targets, temperature: Array | None, fields: Mapping[str, Array]) -> Record:
    columns = [*(values for _, values in targets.values()), *fields.values()]
    instants, is_coarse = _instants(time, columns if temperature is None else [*columns, temperature])

    def filled(values: Array) -> Array:
        return np.interp(instants, np.arange(len(time)), values)

    return Record(
        filled(time),
        {component: (kind, filled(values)) for component, (kind, values) in targets.items()},
        None if temperature is None else filled(temperature),
        {name: filled(values) for name, values in fields.items()},
        instants[1:] % 1 == 0,
        is_coarse,
    )
