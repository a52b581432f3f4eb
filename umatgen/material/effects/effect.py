"""What an effect declares. Materials, networks, files, the state, the cache and `explain` loop over these."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field, fields
from typing import Any, ClassVar

import sympy as sp

from umatgen.errors import UmatgenError, check_keys, located
from umatgen.material.constants import Constant, Facts


@dataclass(frozen=True)
class StateEntry:
    """A scalar state variable, or the components of a tensor. An output has the name that users know it by."""

    meaning: str
    components: tuple[str, ...] = ("",)
    output: str | None = None


@dataclass(frozen=True)
class Explanation:
    """`prose` and `laws` have their mathematics in LaTeX. `formulas` are the user's own, by their left sides."""

    heading: str
    prose: str
    laws: tuple[str, ...] = ()
    formulas: Mapping[sp.Expr, sp.Expr] = field(default_factory=dict)


class Effect:
    """One optional key of a material or of a network, its `owner`. `value` is the owner's attribute of that name."""

    key: ClassVar[str]
    file_key: ClassVar[str | None] = None  # where a file spells it otherwise
    symbols: ClassVar[Mapping[str, str]] = {}  # what `explain` calls its constants

    def __init__(self, owner: Any) -> None:
        self.owner, self.value = owner, getattr(owner, self.key)

    def checked(self) -> Any:
        """The value that the owner keeps, from the one that the user gave."""
        raise NotImplementedError

    def in_unit(self, time_unit: str | None, stress_unit: str | None) -> Any:
        """A network's value in the deck's units, which only the material knows."""
        return self.value

    def written(self) -> Any:
        """The value as a file has it."""
        return self.value

    def constants(self) -> dict[str, Facts]:
        """By name, in the deck's order."""
        return {}

    def with_values(self, values: Mapping[str, float]) -> Any:
        """The value with other constants."""
        return self.value

    def formulas(self) -> list[sp.Expr]:
        """All that it evaluates, in constants, the temperature, fields and variables."""
        return []

    def free_stretch(self) -> tuple[sp.Expr, sp.Rational] | None:
        """A positive formula, and the power of it by which every length of a free body grows."""
        return None

    def state(self) -> dict[str, StateEntry]:
        """By name. A material's follow its networks', and a network's are for each of its transient branches."""
        return {}

    def permanent_state(self) -> dict[str, StateEntry]:
        """That of a network's permanent share."""
        return {}

    def explanation(self) -> Explanation | None:
        return None

    def summary(self) -> list[str]:
        """Lines for the head of a generated file."""
        return []

    def form(self) -> Hashable:
        """All of it that generated code depends on. Only the values of run-time constants may be left out."""
        return tuple(self.formulas()) if self.constants() else self.value


def present(kinds: Iterable[type[Effect]], owner: Any) -> list[Effect]:
    """Those of these effects that a material or a network has."""
    return [effect for effect in (kind(owner) for kind in kinds) if not _is_absent(effect.value)]


def _is_absent(value: Any) -> bool:
    return value is None or (isinstance(value, tuple | list | dict) and not value)


def check_effects(kinds: Iterable[type[Effect]], owner: Any) -> None:
    """Replace what the user gave by what is kept, in order, so that an effect may rely on those before it."""
    for effect in present(kinds, owner):
        with located(effect.file_key or effect.key):
            object.__setattr__(owner, effect.key, effect.checked())


def constants_of(effects: Iterable[Effect], network: int) -> list[Constant]:
    return [Constant(network, name, *facts, each.key) for each in effects for name, facts in each.constants().items()]


def form_of(owner: Any, effects: Iterable[Effect], **stand_ins: Hashable) -> Hashable:
    """Every field of a material or a network, as the key of its compiled routine.

    A field counts with its whole value unless an effect or `stand_ins` gives less, so one that is forgotten can cost a
    compilation but never hand out another material's routine.
    """
    forms = {effect.key: effect.form() for effect in effects} | stand_ins
    names = (each.name for each in fields(owner))
    return tuple((name, forms[name] if name in forms else repr(getattr(owner, name))) for name in names)


def arguments(table: Any, names: Iterable[str], required: tuple[str, ...], example: str) -> dict[str, Any]:
    """The entries of an effect's table."""
    if not isinstance(table, Mapping):
        raise UmatgenError(f"it is not a table. Write {example}.")
    check_keys(table, names)
    if lacking := [name for name in required if name not in table]:
        raise UmatgenError(f"it lacks {', '.join(lacking)}. Write {example}.")
    return dict(table)
