"""Temperatures, fields and strains at which a material is defined, for tests of it."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

import numpy as np

from umatgen.errors import UmatgenError
from umatgen.material.material import Material
from umatgen.reference.energies import Array, energies
from umatgen.reference.point import Reference

_FIELD_RANGES = ((0.3, 0.9), (1.2, 3.0), (1e-3, 3e-3), (30.0, 90.0), (1e-7, 3e-7), (3e3, 9e3), (-0.9, -0.3))


def _temperature_ranges(material: Material) -> Iterator[tuple[float, float]]:
    middles = (*range(295, 1000, 10), *range(285, 5, -10)) if material.needs_temperature else ()
    for low, high in ((290, 370), *((middle - 5, middle + 5) for middle in middles)):
        if low - 1 + material.absolute_zero > material.lowest_temperature:
            yield low + material.absolute_zero, high + material.absolute_zero


def _is_defined(material: Material, temperatures: tuple[float, float], fields: Array) -> bool:
    point = Reference(material, None, fields)
    for temperature in np.linspace(temperatures[0] - 1, temperatures[1] + 1, 11 if material.needs_temperature else 1):
        with np.errstate(all="ignore"):
            values = np.append(point.rates(temperature, temperature), point.scales(temperature))
            free = Reference(material, temperature, fields).free_stretch if material.free_factors else 1.0
            values = np.append(values, [*point.paces(temperature), free])
        if not np.all((values >= 0) & (values < 1e200)):
            return False
    return True


def _usable(material: Material) -> tuple[tuple[float, float], Array]:
    """A range of temperature, and one of each field, at whose corners every rate and scale is defined."""
    count = len(material.fields)
    alike = [(each,) * count for each in _FIELD_RANGES]
    mixed = list(itertools.islice(itertools.product(_FIELD_RANGES, repeat=count), 50))
    for attempt, span in enumerate(_temperature_ranges(material)):
        for fields in dict.fromkeys(alike if attempt else alike + mixed):
            corners = itertools.islice(itertools.product(*fields), 16)
            if all(_is_defined(material, span, np.array(corner)) for corner in corners):
                return span, np.array(fields).reshape(-1, 2)
    raise UmatgenError(
        "a rate, a scale, a derivative or the swelling is negative or undefined at every temperature from 10 to 1000 K"
        f"{', for every value of the fields that was tried' if count else ''}. Correct its formula."
    )


def usable_temperatures(material: Material) -> tuple[float, float]:
    """A range on the deck's scale."""
    return _usable(material)[0]


def usable_fields(material: Material) -> tuple[Array, Array]:
    """The low and the high value of each field."""
    ranges = _usable(material)[1] if material.fields else np.zeros((0, 2))
    return ranges[:, 0], ranges[:, 1]


def usable_scale(material: Material, gradients: Sequence[Array]) -> float:
    """How much of these displacement gradients the energies take with room to spare: some lock at a finite stretch."""
    for scale in 0.5 ** np.arange(12):
        F = np.eye(3) + 1.5 * scale * np.array(gradients)
        with np.errstate(all="ignore"):
            tables = [energies(network, F, np.eye(3)[None], material.directions) for network in material.networks]
            if np.isfinite(tables).all():
                return float(scale)
    raise UmatgenError("an energy is undefined at a strain of 0.01 %. Check its formula and its parameters.")
