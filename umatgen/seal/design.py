"""A seal: its drawing, its compound and its service."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

from umatgen.formats import units
from umatgen.formats.deck_units import DeckUnits
from umatgen.life.duty import Duty
from umatgen.material.effects.expansion import Expansion
from umatgen.material.material import Material
from umatgen.seal.dimensions import Limits
from umatgen.seal.gland import Gland

DRAWING_KELVIN = 296.15  # at which the dimensions hold, and the seal is assembled
COLDER = 30.0  # kelvin


@dataclass(frozen=True, eq=False, kw_only=True)
class SealDesign:
    """What `load` reads from a seal file. Lengths are in mm, and all else in the compound's units."""

    name: str
    material: Material
    gland: Gland
    duty: Duty
    pressure: float
    low_pressure: float
    coldest_start: float
    cooling_time: float
    friction: Limits
    horizon: float  # the longest life that is looked for
    least_margin: float
    least_margin_share: float  # of the fluid's pressure
    sealing_width: float = 0.0  # over which the contact pressure is averaged; with 0 the peak counts
    swell: float = 0.0  # a gain of volume that the compound's file does not model
    across: int
    files: tuple[Path, ...] = ()

    @property
    def units(self) -> DeckUnits:
        return DeckUnits.of(self.material)

    @property
    def hottest(self) -> float:
        return float(self.duty.temperature.max())

    @property
    def assembly_temperature(self) -> float:
        return round(DRAWING_KELVIN + self.material.absolute_zero, 10)

    @property
    def lowest_temperature(self) -> float:
        """Below the coldest start: down to it a leak is looked for."""
        return max(self.coldest_start - COLDER, (self.coldest_start + self.material.absolute_zero) / 2)

    @property
    def pressures(self) -> tuple[float, ...]:
        """At which a cold start is tried."""
        return tuple(dict.fromkeys((self.low_pressure, self.pressure)))

    def criterion(self, pressure: float) -> float:
        """The margin at which the seal is lost."""
        return max(self.least_margin, self.least_margin_share * pressure)

    def time(self, text: str) -> float:
        return units.time(text, self.material.time_unit)

    def in_housing(self, material: Material) -> Material:
        """A compound as the rigid housing sees it: it has the drawing's size at 23 degC, and expands by the excess."""
        if not material.expands:  # the housing alone would tighten the gland in the cold
            return material
        own = material.expansion
        alpha = own.alpha / (1 + own.alpha * (DRAWING_KELVIN - float(own.T_ref))) if own else 0.0
        excess = Expansion(alpha - self.gland.expansion, f"{DRAWING_KELVIN} K")
        return replace(material, expansion=excess, evidence=None)
