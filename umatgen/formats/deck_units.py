"""The units of a material's deck: users' values are converted to them, and results are labelled with them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from umatgen.errors import UmatgenError, located
from umatgen.formats import units

Quantity = float | str  # a bare number in the deck's units, or text with a unit


@dataclass(frozen=True)
class DeckUnits:
    time_unit: str | None
    absolute_zero: float
    stress_unit: str | None

    @classmethod
    def of(cls, material: Any) -> DeckUnits:
        return cls(material.time_unit, material.absolute_zero, material.stress_unit)

    @property
    def scale(self) -> str:
        """The unit of temperature: "K" or "degC"."""
        return units.scale_of(self.absolute_zero)

    def duration(self, name: str, value: Quantity, *, positive: bool = False) -> float:
        with located(name):
            number = units.time(value, self.time_unit)
            if not (1e-30 < number < 1e30 or (number == 0 and not positive)):
                raise UmatgenError(f"{value!r} is not a usable length of time. Give a positive one, below 1e30.")
        return number

    def temperature(self, value: Quantity | None, name: str = "temperature") -> float:
        """20 degC if none is given. A bare number that looks meant for the other scale is refused."""
        if value is None:
            return round(units.ROOM + self.absolute_zero, 10)
        with located(name):
            number = units.temperature(value, self.absolute_zero)
            if units.split(value)[1] is None and self.is_unlikely(number):
                raise UmatgenError(
                    f"the material's temperatures are in {self.scale}, where {number:g} is unlikely for a polymer. "
                    f'Give the unit: "{number:g} degC" or "{number:g} K".'
                )
        return number

    def is_unlikely(self, temperature: float) -> bool:
        """Whether a polymer's temperature looks meant for the other scale."""
        return temperature < 200 if self.scale == "K" else temperature > 260

    def frequency(self, value: Quantity) -> float:
        """In cycles per unit of the deck's time."""
        with located("frequency"):
            number, unit = units.split(value)
            if unit is not None:
                if self.time_unit is None:
                    raise units.unstated("time", value)
                number = units.convert(number, unit, "Hz") / units.time("1 s", self.time_unit)
            if not 1e-30 < number < 1e30:
                raise UmatgenError(f"{value!r} is not a usable frequency. Give a positive one, below 1e30.")
        return number

    def time_label(self, name: str = "time") -> str:
        return units.labelled(name, self.time_unit)

    def stress_label(self, name: str) -> str:
        return units.labelled(name, self.stress_unit)

    def readable_unit(self, time: float) -> tuple[float, str]:
        """The size and name of the unit in which a person would state this time."""
        if self.time_unit is None:
            return 1.0, ""
        for name, least in (("yr", 1), ("d", 2), ("h", 2), ("min", 2), ("s", 0)):
            size = units.convert(1.0, name, self.time_unit)
            if time >= least * size * (1 - 1e-12):
                break
        return size, name

    def readable_time(self, time: float) -> str:
        size, name = self.readable_unit(time)
        return f"{time / size:.4g} {name}".strip()

    def celsius(self, temperature: float, places: int = 6) -> str:
        degrees = round(temperature - self.absolute_zero + units.CELSIUS_ZERO, places)
        return f"{degrees:zg} degC"
