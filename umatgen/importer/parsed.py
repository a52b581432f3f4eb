"""What passes between a solver's reader and the rest of the importer."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from umatgen.importer.report import ImportReport
from umatgen.material.branches import Branch
from umatgen.material.network import Network


@dataclass(frozen=True)
class Choices:
    """What the user says about the deck, in the deck's units. `absolute_zero` is None if the scale is not known."""

    time_unit: str | None
    stress_unit: str | None
    absolute_zero: float | None
    temperature: float | None
    initial_temperature: float | None
    bulk_modulus: float | None
    stretch: Sequence[float] | None


@dataclass
class ParsedMaterial:
    """A material as its cards give it, in no solver's conventions.

    `shear` and `bulk` are permanent networks with the cards' constants. The branches say how each relaxes. `bulk` is
    None for an incompressible rubber, and for a foam, whose `shear` networks resist a change of volume too.
    """

    shear: list[Network]
    bulk: Network | None = None
    is_foam: bool = False
    shear_branches: list[Branch] = field(default_factory=list)
    bulk_branches: list[Branch] = field(default_factory=list)
    flows_with_stress: bool = False  # whether a rate depends on the stress of its branch
    viscous: list[Network] = field(default_factory=list)  # transient networks with an energy of their own
    mullins: dict[str, float] | None = None
    softens_only_lasting: bool = False  # whether the Mullins effect spares the branches that relax
    expansion: tuple[float, float] | None = None  # the coefficient, and the deck's temperature without thermal strain
    fibres: list[list[float]] = field(default_factory=list)
    relax_in_static: bool = True
    explicit: bool | None = False  # whether it is for Abaqus/Explicit, or None for Abaqus's cards without a step


@dataclass(frozen=True)
class Found:
    """A rubber or a foam in a deck. Its cards are read only if it is chosen, by `name` or by `number`."""

    name: str
    place: str
    keyword: str
    read: Callable[[Choices, ImportReport], ParsedMaterial]
    number: str | None = None


@dataclass(frozen=True)
class DeckContents:
    """A deck's materials. `others` names those of other kinds, and `sought` the kinds that are taken.

    `unread` names the commands that were not followed, and that could add to any material or change it.
    """

    materials: list[Found]
    others: list[str]
    sought: str
    absolute_zero: float | None = None
    unread: Sequence[str] = ()
