"""What ends a life: a limit of force or of set, and how that is measured."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from umatgen.errors import UmatgenError
from umatgen.fit.data.stress_columns import SMALL_STRAIN
from umatgen.formats.deck_units import DeckUnits, Quantity
from umatgen.life.isotherms import ovens_of
from umatgen.material.evidence import Oven
from umatgen.material.material import Material
from umatgen.point.loading.arguments import fraction

FORCE, SET = "retained force", "compression set"
_LABORATORY, _STANDARD_WAIT, _STANDARD_COMPRESSION = "23 degC", "30 min", 0.25


@dataclass(frozen=True)
class Criterion:
    """A lubricated button, in the material's units. A negative `compression` is tension.

    Force is compared with that at the time `reference`. With `cooling`, both are read at the temperature of assembly,
    as in method B of ISO 3384-1. Set is read `recovery` after release; with no `recovery_temperature`, in service.
    """

    quantity: str
    limit: float
    compression: float
    assembly_temperature: float
    reference: float = 0.0
    cooling: float | None = None
    recovery: float = 0.0
    recovery_temperature: float | None = None

    def excess(self, values: np.ndarray) -> np.ndarray:
        """Positive beyond the limit."""
        return values - self.limit if self.quantity == SET else self.limit - values

    @property
    def event(self) -> str:
        limit = f"{100 * self.limit:g} %"
        return f"the set rises to {limit}" if self.quantity == SET else f"the force falls to {limit}"

    def describe(self, deck: DeckUnits) -> str:
        held = f"{100 * abs(self.compression):.3g} % {'compression' if self.compression > 0 else 'tension'}"
        text = f"A lubricated specimen is held at {held}, set at {deck.celsius(self.assembly_temperature)}."
        if self.quantity == SET:
            where = "in service" if (place := self.recovery_temperature) is None else f"at {deck.celsius(place)}"
            return f"{text} Its set is read {where}, {deck.readable_time(self.recovery)} after release."
        if self.cooling is not None:
            text += f" It cools for {deck.readable_time(self.cooling)} to that temperature before each reading."
        when = f"after {deck.readable_time(self.reference)}" if self.reference else "at the start"
        return f"{text} Its force is compared with that {when}."


def is_relaxation(oven: Oven) -> bool:
    """Whether its readings are in proportion to the force of a held specimen, without being shares of it."""
    return oven.quantity not in (FORCE, SET) and bool(oven.procedure.keys() & {"compression", "strain"})


def _tested(material: Material, quantity: str, wait: float) -> dict[str, float]:
    """The procedure of the tests behind the material, so that a limit means what it does in their data."""
    ovens = ovens_of(material)
    for oven in ovens:
        if oven.quantity == quantity:
            return dict(oven.procedure)
    held = [oven for oven in ovens if is_relaxation(oven) and "compression" in oven.procedure]
    if held and quantity == FORCE:
        first, last = max(oven.time[0] for oven in held), min(oven.time[-1] for oven in held)
        # A table of moduli states no strain: the small one at which it was fitted is no test's.
        stated = (oven.procedure["compression"] for oven in held if oven.procedure["compression"] != -SMALL_STRAIN)
        return {"compression": next(stated, _STANDARD_COMPRESSION), "reference": wait if first < wait < last else first}
    return {}


def criterion_of(
    material: Material,
    force_limit: Quantity | None,
    set_limit: Quantity | None,
    compression: Quantity | None,
    reference: Quantity | None,
    recovery: Quantity | None,
    recovery_temperature: Quantity | None,
) -> Criterion:
    """What is not given is as in the fitted tests of that quantity, or else as in ISO 3384 and ISO 815."""
    deck = DeckUnits.of(material)
    if force_limit is not None and set_limit is None:
        quantity, limit = FORCE, fraction("force limit", force_limit)
    elif set_limit is not None and force_limit is None:
        quantity, limit = SET, fraction("set limit", set_limit)
    else:
        raise UmatgenError("a life ends at one limit. Give either --force-limit or --set-limit, as in 50%.")
    if quantity == SET and reference is not None:
        raise UmatgenError("the reference time belongs to a limit of force. Remove it.")
    if quantity == FORCE and (recovery, recovery_temperature) != (None, None):
        raise UmatgenError("the recovery belongs to a limit of set. Remove it.")
    wait, laboratory = deck.duration("", _STANDARD_WAIT if deck.time_unit else 0), deck.temperature(_LABORATORY)
    standard = {"reference": wait} if quantity == FORCE else {"recovery": wait, "recovery_temperature": laboratory}
    procedure = {"compression": _STANDARD_COMPRESSION, "assembly_temperature": laboratory}
    procedure |= _tested(material, quantity, wait) or standard
    if compression is not None:
        procedure["compression"] = fraction("compression", compression)
    for key, value in (("reference", reference), ("recovery", recovery)):
        if value is not None:
            procedure[key] = deck.duration(key, value)
    if recovery_temperature is not None:
        procedure["recovery_temperature"] = deck.temperature(recovery_temperature, "recovery temperature")
    known = Criterion.__dataclass_fields__.keys() - {"quantity", "limit"}
    return Criterion(quantity, limit, **{key: value for key, value in procedure.items() if key in known})
