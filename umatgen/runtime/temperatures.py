"""Users' temperatures for a routine, guarded as a job file's are against numbers on the wrong scale."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from umatgen.errors import UmatgenError, located
from umatgen.formats import units
from umatgen.formats.deck_units import DeckUnits
from umatgen.material.material import Material
from umatgen.runtime.state import Array, each_or_all

_JUMP = 50.0  # degrees in one step. Smaller steps into an unlikely range are taken as meant


@dataclass(frozen=True)
class Scale:
    """`absolute_zero` is None for somebody else's routine, whose scale is not known."""

    absolute_zero: float | None = None
    guarded: bool = False

    @classmethod
    def of(cls, material: Material) -> Scale:
        """A material that states absolute_zero = 0 may be meant for cryogenic work, so it is not guarded."""
        cryogenic = material.states_absolute_zero and material.absolute_zero == 0
        return cls(material.absolute_zero, guarded=material.needs_temperature and not cryogenic)

    @property
    def room(self) -> float:
        return units.ROOM + (self.absolute_zero or 0.0)

    def read(self, given: ArrayLike, points: int, before: Array | None = None) -> Array:
        """One temperature for all points, or one for each. Text with a unit is converted, and is never refused."""
        if isinstance(given, str) and self.absolute_zero is not None:
            with located("temperature"):
                return np.asarray(units.temperature(given, self.absolute_zero))
        values = each_or_all("temperature", given, points)
        if self.guarded and values.size:
            self._refuse_unlikely(values, before)
        return values

    def _refuse_unlikely(self, values: Array, before: Array | None) -> None:
        deck = DeckUnits(None, self.absolute_zero or 0.0, None)
        for place in {values.argmin(), values.argmax()}:
            value = float(values.flat[place])
            if deck.is_unlikely(value) and (before is None or abs(value - before[place]) > _JUMP):
                raise UmatgenError(
                    f"the material's temperatures are in {deck.scale}, where {value:g} is unlikely for a polymer. Give "
                    f'the unit, "{value:g} degC" or "{value:g} K", or step umat.unguarded(), which takes any number. A '
                    "material's absolute_zero sets its scale."
                )
