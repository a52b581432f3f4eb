"""When each row of a curve was reached, and what happened to the specimen before the first."""

from __future__ import annotations

import numpy as np

from umatgen.errors import UmatgenError, located
from umatgen.fit.data.dataset import Window
from umatgen.fit.data.downsampling import noise_of, turning_points
from umatgen.fit.data.loadings import LoadHistory, Prescribed
from umatgen.fit.data.source import Source
from umatgen.formats import units
from umatgen.labdata.units import checked_unit, convert

LIMITS = {"instantaneous": 0.0, "relaxed": 1e25}  # how long each strain is held
_LATE = (
    "If the clock ran before the test, give its reading at the start of loading as --start-time; or give "
    "--start-time first, if each curve's first row is that start."
)


def has_time(source: Source) -> bool:
    return "time" in source.table or "rate" in source.table or source.test.rate not in (None, *LIMITS)


def given_rate(source: Source) -> float:
    with located(f"{source.table.path}: rate"):
        rate, unit = units.split(source.test.rate)
        if unit is not None:
            if units.kind_of(unit.partition("/")[0]) == "length":
                raise UmatgenError(f"{unit} is a speed. Divide it by the specimen's length, and write it like 20/min.")
            unit = checked_unit(unit, "rate")
            rate = convert(rate, unit, "1/s") / units.time("1 s", source.material.time_unit)
        elif source.material.time_unit not in (None, "s"):
            source.warn(f"the rate has no unit, so it is per {source.material.time_unit}. Write one, as in 0.01/s.")
        if rate <= 0:
            raise UmatgenError(f"{source.test.rate!r} is not positive. Give the size of the rate of stretch.")
    return rate


def _travel(strain: np.ndarray) -> np.ndarray:
    """From each row to the next. It is measured from the last turning point, so that noise does not add up."""
    path = np.concatenate([[0.0], strain])
    turns, travel = turning_points(path), np.zeros(len(path))
    for first, last in zip(turns, turns[1:], strict=False):
        leg = np.sign(path[last] - path[first]) * (path[first : last + 1] - path[first])
        travel[first : last + 1] = travel[first] + np.maximum.accumulate(leg)
    return np.diff(travel)


def time_from_rate(source: Source, prescribed: Prescribed, rows: np.ndarray) -> np.ndarray:
    """In a biaxial test the rate is that of the quicker direction."""
    if "rate" in source.table:
        rate = np.abs(source.table.values("rate", f"1/{source.material.time_unit or 's'}")[rows])
        if not rate[1:].all():
            raise source.refusal(
                "the rate is zero, so time does not follow. Add a column of time.", rows[1 + rate[1:].argmin()]
            )
        rate[0] = rate[0] or rate[-1]
    else:
        rate = np.full(len(rows), given_rate(source))
    return np.cumsum(np.maximum(_travel(prescribed.strain), _travel(prescribed.transverse)) / rate)


def check_clock(source: Source, time: np.ndarray, rows: np.ndarray) -> None:
    if (back := np.flatnonzero(np.diff(time) < 0)).size:
        raise source.refusal(
            "time goes backwards. If a new specimen starts here, save it as a file of its own, or name the column "
            'that tells them apart with split = ["HEADER"] in a study file.',
            rows[back[0] + 1],
        )
    if time[-1] <= min(time[0], 0):
        raise source.refusal("time stands still. Correct the column of time.", rows[-1])


def starts_late(time: np.ndarray) -> bool:
    """Beside both the length of the record and the spacing of its first rows."""
    return bool(time[0] > 0.1 * np.ptp(time) and time[0] > 20 * np.ptp(time[:2]) > 0 or time[0] > 3 * np.ptp(time))


def _lead_in(source: Source, prescribed: Prescribed) -> tuple[list[float], list[float]]:
    """The times before the first row, and the share of its strain at each."""
    time, size = prescribed.time, np.hypot(prescribed.strain, prescribed.transverse)
    if size[0] <= 2e-3 * size.max():
        return [], []
    zero, held = min(time[0], 0.0), np.ptp(size[:5]) <= 0.01 * size[0]
    if held and source.test.kind == "relaxation" and source.test.rate not in (None, *LIMITS):
        source.notes.append("time counts from the end of a ramp at the rate given")
        return [zero - size[0] / given_rate(source), zero], [0.0, 1.0]
    if starts_late(time) and not any(_LATE in warning for warning in source.warnings):
        source.warn(f"the first row is at time {time[0]:.4g}, long after loading is taken to start, at 0. {_LATE}")
    if held or time[0] == zero:
        source.notes.append(f"the first load is applied at once, at time {zero:g}")
        return [zero], [1.0]
    source.notes.append("the first load is reached by a ramp from rest at time 0")
    return [0.0], [0.0]


def recorded_ramp(source: Source, prescribed: Prescribed, stress: np.ndarray) -> tuple[float, float] | None:
    """The start and the end of the loading, where a record at one strain begins with the stress still rising."""
    time, size = prescribed.time, np.abs(stress)
    scatter = 3 * noise_of(size)
    end = int(np.argmax(size >= size.max() - scatter))
    is_held = np.ptp(prescribed.strain) <= 0.01 * np.abs(prescribed.strain).max() and np.ptp(prescribed.temperature) < 2
    if not is_held or size[0] > 0.9 * size[end] - scatter or size[-1] > size[end] - scatter or end > len(time) - 3:
        return None
    first = int(np.flatnonzero(size[:end] <= 0.02 * size[end]).max(initial=-1)) + 1  # the first row under load
    start = float(time[first - 1] if first else 0.0 if time[0] > 0 else -np.inf)
    if first < end and size[first + 1] > size[first]:
        slowness = (time[first + 1] - time[first]) / (size[first + 1] - size[first])
        start = max(start, time[first] - size[first] * slowness)
    start = start if np.isfinite(start) else time[0]
    stop = time[end] if source.test.rate in (None, *LIMITS) else start + abs(prescribed.strain[0]) / given_rate(source)
    if stop >= time[-1]:
        raise source.refusal("at the rate given, the loading ramp outlasts the record. Check --rate.")
    source.warn(
        f"the stress rises at first, so the record is taken to hold its loading ramp, at a steady rate from time "
        f"{start:.4g} to {stop:.4g}. Only the rows after it are fitted. For another ramp, add a column of strain."
    )
    return start, float(stop)


def window_of_histories(histories: list[Prescribed], like: Prescribed) -> Window:
    later = [each._replace(time=each.time - each.time[0]).rows(each.time > each.time[0]) for each in histories]
    time, _, _, temperature, fields = map(np.concatenate, zip(like.rows(slice(0)), *later, strict=True))
    return Window(time, temperature, fields)


def timed_history(
    source: Source, mode: str, prescribed: Prescribed, ramp: tuple[float, float] | None = None
) -> LoadHistory:
    times, shares = ([*ramp], [0.0, 1.0]) if ramp else _lead_in(source, prescribed)
    rows = np.arange(len(prescribed.time))
    whole = prescribed.rows(np.concatenate([np.zeros(len(times), dtype=int), rows]))
    whole.time[: len(times)] = times
    whole.strain[: len(times)] *= shares
    whole.transverse[: len(times)] *= shares
    return LoadHistory(mode, whole, len(times) + rows)


def untimed_history(mode: str, prescribed: Prescribed, wait: float) -> LoadHistory:
    """Each row is reached at once from the one before, and held for `wait`."""
    rows = np.arange(len(prescribed.time))
    if not wait:
        return LoadHistory(mode, prescribed._replace(time=np.zeros(len(rows))), rows)
    twice = prescribed.rows(np.repeat(rows, 2))
    return LoadHistory(mode, twice._replace(time=wait * ((np.arange(2 * len(rows)) + 1) // 2)), 2 * rows + 1)
