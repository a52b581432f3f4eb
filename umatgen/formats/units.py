"""Numbers written with units, such as "10 yr" and "70 degC", and their conversion to a deck's units."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass
from numbers import Real
from typing import Any

from umatgen.errors import UmatgenError, unknown

ROOM = 293.15  # kelvin: the temperature where none is given
CELSIUS_ZERO = -273.15
YEAR = 365.25 * 86400.0
_POUND, _INCH = 4.4482216152605, 0.0254


@dataclass(frozen=True)
class _Unit:
    """A value v in this unit is (v + offset) * size in SI."""

    name: str
    kind: str
    size: float
    offset: float = 0.0


# The first spelling is the unit's name.
_SIZES: dict[str, dict[str, float]] = {
    "time": {
        "us microsecond microseconds": 1e-6,
        "ms msec millisecond milliseconds": 1e-3,
        "s sec secs second seconds": 1.0,
        "min mins minute minutes": 60.0,
        "h hr hrs hour hours": 3600.0,
        "d day days": 86400.0,
        "wk week weeks": 7 * 86400.0,
        "month months": YEAR / 12,
        "yr y yrs year years": YEAR,
    },
    "stress": {
        "Pa N/m2": 1.0,
        "kPa kN/m2": 1e3,
        "MPa N/mm2": 1e6,
        "GPa kN/mm2": 1e9,
        "bar": 1e5,
        "N/cm2": 1e4,
        "psi lbf/in2": _POUND / _INCH**2,
        "ksi": 1e3 * _POUND / _INCH**2,
        "kgf/cm2 kg/cm2": 9.80665e4,
        "kgf/mm2 kg/mm2": 9.80665e6,
        "dyn/cm2": 0.1,
    },
    "length": {"um": 1e-6, "mm": 1e-3, "cm": 1e-2, "m": 1.0, "in inch inches": _INCH},
    "area": {"mm2": 1e-6, "cm2": 1e-4, "m2": 1.0, "in2": _INCH**2},
    "force": {"mN": 1e-3, "cN": 1e-2, "N": 1.0, "daN": 10.0, "kN": 1e3, "MN": 1e6}
    | {"gf": 9.80665e-3, "kgf": 9.80665, "lbf": _POUND},
    "angle": {"deg degree degrees": math.pi / 180, "rad": 1.0},
    "frequency": {"Hz": 1.0, "kHz": 1e3, "rad/s rad/sec": 1 / math.tau},
    "molar energy": {"J/mol": 1.0, "kJ/mol": 1e3, "cal/mol": 4.184, "kcal/mol": 4184.0, "eV": 96485.33212},
    "ratio": {"1 - mm/mm m/m in/in": 1.0, "% percent": 0.01},
}
_SCALES = {
    "K kelvin": (1.0, 0.0),
    "degC C celsius": (1.0, -CELSIUS_ZERO),
    "degF F fahrenheit": (5 / 9, 459.67),
}
_UNITS = {
    spelling: _Unit(spellings.split()[0], kind, size)
    for kind, sizes in _SIZES.items()
    for spellings, size in sizes.items()
    for spelling in spellings.split()
} | {
    spelling: _Unit(spellings.split()[0], "temperature", *scale)
    for spellings, scale in _SCALES.items()
    for spelling in spellings.split()
}
# Letter case is forgiven except where it is all that tells milli from mega.
_FOLDED = {spelling.lower(): unit for spelling, unit in _UNITS.items() if spelling.lower() != "mn"}
_QUANTITY = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*([^\d\s.,+].*)?", re.ASCII)


def _find(unit: str) -> _Unit | None:
    text = unicodedata.normalize("NFKC", unit.replace("º", "°")).replace("μ", "u").replace("°", "deg")
    text = re.sub(r"\s|\^|\*\*", "", text)
    if text == "mPa":  # not a mistake for MPa
        return None
    return _UNITS.get(text) or _FOLDED.get(text.lower())


def _require(unit: object, kind: str | None = None) -> _Unit:
    found = _find(unit) if isinstance(unit, str) else None
    names = list(dict.fromkeys(entry.name for entry in _UNITS.values() if kind in (None, entry.kind)))
    if found is None:
        raise unknown(f"unit of {kind}" if kind else "unit", unit, names)
    if kind not in (None, found.kind):
        raise UmatgenError(f"{unit!r} is a unit of {found.kind}, not of {kind}. Use one of: {', '.join(names)}.")
    return found


def kind_of(unit: str) -> str | None:
    """What a unit measures ("time", "stress", ...), or None if it is not known."""
    found = _find(unit)
    return found.kind if found else None


def labelled(name: str, unit: str | None) -> str:
    """For an axis or a column."""
    return f"{name} ({unit})" if unit else name


def force_of(stress_unit: str, length_unit: str) -> str:
    """The unit of force that goes with these."""
    size = _require(stress_unit, "stress").size * _require(length_unit, "length").size ** 2
    named = (name for name, each in _SIZES["force"].items() if math.isclose(each, size))
    return next(named, f"{stress_unit} {length_unit}²")


def name_of(unit: str, kind: str | None = None) -> str:
    """The usual spelling of a unit: "yr" for "Years"."""
    return _require(unit, kind).name


def convert(values: Any, source: str, target: str) -> Any:
    """A number or an array, from one unit to another of the same kind."""
    new = _require(target)
    old = _require(source, new.kind)
    if old == new:
        return values
    if old.offset or new.offset:
        return (values + old.offset) * (old.size / new.size) - new.offset
    return values * old.size / new.size


def split(value: object) -> tuple[float, str | None]:
    """The number and the unit, if there is one, of 10, "10" or "10 yr"."""
    number, unit = math.nan, None
    if isinstance(value, Real) and not isinstance(value, bool):
        number = float(value) if abs(value) < 1e308 else math.inf  # type: ignore[operator]
    elif isinstance(value, str) and (match := _QUANTITY.fullmatch(" ".join(value.replace("−", "-").split()))):
        number, unit = float(match[1]), match[2]
    if not math.isfinite(number):
        raise UmatgenError(
            f'{value!r:.60} is not a finite number. Write a number, with a decimal point and any unit: 2.5 or "2.5 h".'
        )
    return number, unit


def quantity(value: object, unit: str) -> float:
    """A value in the given unit. A bare number is taken to be in it already."""
    number, written = split(value)
    return number if written is None else float(convert(number, written, unit))


def unstated(kind: str, value: object) -> UmatgenError:
    """The error for a time or a stress with a unit, given to a material that states none."""
    example = {"time": '"s" (or "h", "d", "yr")', "stress": '"MPa" (or "Pa", "psi")'}[kind]
    return UmatgenError(
        f"{value!r} has a unit, but the material does not say what its own unit of {kind} is. "
        f"Add {kind}_unit = {example} at the top of the material file."
    )


def _in_deck_unit(kind: str, value: object, unit: str | None) -> float:
    number, written = split(value)
    if written is None:
        return number
    _require(written, kind)
    if unit is None:
        raise unstated(kind, value)
    return float(convert(number, written, unit))


def time(value: object, time_unit: str | None) -> float:
    """A time in the deck's unit. A bare number is in that unit already."""
    return _in_deck_unit("time", value, time_unit)


def stress(value: object, stress_unit: str | None) -> float:
    """A stress in the deck's unit. A bare number is in that unit already."""
    return _in_deck_unit("stress", value, stress_unit)


def per_time(value: object) -> tuple[float, str] | None:
    """The number and the unit of time of a rate written as "0.1 /yr", "0.1 1/yr" or "0.1 per year", else None."""
    if not isinstance(value, str):
        return None
    match = re.fullmatch(r"\s*([-+.\deE]+?)(?:\s+1\s*/|\s*/|\s+per\s)\s*(\w+)\s*", value)
    if match and _QUANTITY.fullmatch(match[1]) and kind_of(match[2]) == "time":
        return float(match[1]), name_of(match[2])
    return None


def temperature(value: object, absolute_zero: float) -> float:
    """A temperature on the deck's scale, whose degree is the kelvin. A bare number is on that scale already."""
    number, written = split(value)
    if written is not None:
        scale_of(absolute_zero)
        number = round(convert(number, written, "K") + absolute_zero, 10)  # so that 70 degC is 70, not 69.99...
    if number <= absolute_zero:
        raise UmatgenError(
            f'the temperature {value!r} is not above absolute zero ({absolute_zero:g}). Give its unit: "-20 degC".'
        )
    return number


def scale_of(absolute_zero: float) -> str:
    """The name of the deck's temperature scale."""
    for name, zero in (("K", 0.0), ("degC", CELSIUS_ZERO)):
        if abs(absolute_zero - zero) < 0.2:  # decks also use -273 and -273.16
            return name
    raise UmatgenError(f"absolute_zero = {absolute_zero:g} is neither kelvin nor Celsius. Use 0 or -273.15.")
