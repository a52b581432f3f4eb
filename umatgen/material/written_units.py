"""A stress or a time may be written with a unit. Only a material knows the deck's units, and converts to them.

Until then each number carries what is known of its unit, so that `dataclasses.replace` on its owner loses nothing.
"""

from __future__ import annotations

from typing import Any

from umatgen.errors import UmatgenError, located
from umatgen.formats import units
from umatgen.formats.bounds import Bounds, number


class Written(float):
    """A number that is still in the unit that it was written with."""

    unit: str

    @classmethod
    def of(cls, value: float, unit: str) -> Written:
        written = cls(value)
        written.unit = unit
        return written


class Converted(float):
    """A number that was written with a unit, and is now in that of its constant. A bare one may be meant in another."""


def read_stress(name: str, value: Any, bounds: Bounds) -> float:
    """A bare number, or text such as "2 GPa"."""
    if isinstance(value, Written):
        return value
    if not isinstance(value, str) or not value.rstrip()[-1:].isalnum() or _is_number(value):
        return number(name, value, bounds)
    with located(name):
        size, unit = units.split(value)
        if unit is None or units.kind_of(unit) not in (None, "stress"):
            raise UmatgenError(
                f"{value!r:.60}: only a stress may have a unit here. Give a bare number in the deck's units."
            )
        unit = units.name_of(unit, "stress")
    return Written.of(number(name, size, bounds), unit)


def _is_number(text: str) -> bool:
    try:
        float(text)
    except ValueError:
        return False
    return True


def in_stress_unit(value: float, stress_unit: str | None) -> float:
    if not isinstance(value, Written):
        return value
    converted = units.stress(f"{float(value)!r} {value.unit}", stress_unit)
    return float(f"{converted:.15g}")  # so that 0.07 GPa is 70 MPa, and not 70.00000000000001
