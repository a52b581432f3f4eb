"""One material's kernel as templates see it: its routines as text, its constants and its state."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache

from umatgen.codegen.interface.signature import ROUTINES, has_symmetric_tangent, signature
from umatgen.codegen.printers import languages
from umatgen.codegen.printers.schedule import schedule
from umatgen.codegen.printers.statements import Routine
from umatgen.codegen.printers.subroutines import subroutine_texts
from umatgen.codegen.printers.vectorise import vectorise
from umatgen.codegen.routines import programs
from umatgen.codegen.split.layout import Layout
from umatgen.material.formulas.printing import formula_text
from umatgen.material.material import Material
from umatgen.material.tested_range import tested_range

LANES = 32
"""The number of points in a block."""
_SCALAR_ROUTINES = {
    "point": programs.point,
    "heat": programs.heat,
    "thickness": programs.thickness,
    "volume": programs.volume,
}


class Kernel:
    """`number` counts the materials of one source file from 1. The source holds no value of any constant."""

    def __init__(self, material: Material, number: int = 1) -> None:
        self.material, self.number, self.prefix = material, number, f"umatgen{number}"
        self.name = material.name.upper()
        self.constants = material.constants
        self.props = [constant.value for constant in self.constants]
        for position, network in enumerate(material.networks, 1):
            if network.approximated is not None:
                network.approximated.check(f"network {position} of {material.name}")
        self.layout = Layout(material)
        self.state_names, self.state_count = self.layout.names, self.layout.size
        self.is_transient = material.is_transient
        self.places = {  # the named constants for a network's single state variables
            block.start: name if number == 1 else f"{name}_{number}"
            for name, block in self.layout.blocks.items()
            if re.fullmatch(r"N\d\w*_[A-Z]+", name) and not block.is_history and len(block.places) == 1
        }
        self.symmetric = has_symmetric_tangent(material)
        self.routine = cache(self._routine)

    def _routine(self, name: str) -> Routine:
        """Each on a graph of its own, so that its text does not depend on what was generated before."""
        if name == "block":
            return vectorise(programs.block(self.material), LANES)
        return schedule(_SCALAR_ROUTINES[name](self.material))

    def code(self, name: str, language: str) -> str:
        """One of the routines that `signature.py` declares. The subroutines that others share come with `point`."""
        routine = self.routine(name)
        subroutines = subroutine_texts(
            routine, None if name == "point" else self.routine("point"), self.prefix, language
        )
        return "\n\n".join([*subroutines, languages.text(routine, self.prefix, language, self.places)])

    def places_of(self, ending: str) -> list[str]:
        """The named constants of one kind of state variable, such as NEWEST."""
        return [name for place, name in self.places.items() if self.state_names[place].endswith(f"_{ending}")]

    def arguments(self, routine: str, usual: Mapping[str, str], given: Mapping[str, str]) -> str:
        """A call's argument list. An argument that is not bound is the caller's variable of that name.

        What is `given` overrides the host's `usual` bindings. In either, {fields} is the number of fields.
        """
        if strangers := set(given) - set(ROUTINES[routine]):
            raise KeyError(f"the routine {routine} has no argument {strangers.pop()}")
        bindings = {**usual, **given}
        text = ", ".join(bindings.get(each.name, each.name) for each in signature(routine, self.material))
        return text.replace("{fields}", str(len(self.material.fields)))

    @property
    def networks(self) -> list[str]:
        """The effects and each network in words and formulas, a line an entry."""
        lines = [line for effect in self.material.effects for line in effect.summary()]
        for position, network in enumerate(self.material.networks, 1):
            kind = "transient" if network.is_transient else "permanent"
            lines.append(f"Network {position}, {kind}{f', {network.model}' if network.model else ''}")
            lines.append(f"  W = {formula_text(network.energy)}")
            lines += [f"  {line}" for effect in network.effects for line in effect.summary()]
            for branch in network.kinetics:
                parts = {"share": branch.weight if network.spectrum else None, "k": branch.rate}
                parts["g"] = None if branch.formation == branch.rate else branch.formation
                if said := [f"{key} = {formula_text(part)}" for key, part in parts.items() if part is not None]:
                    lines.append("  " + "; ".join(said))
        return lines

    @property
    def state_ranges(self) -> list[tuple[int, int, str]]:
        """The first and last number of each run of state variables, and its meaning."""
        blocks = self.layout.blocks.values()
        return [(block.start + 1, block.places.stop, f"{block.name}: {block.meaning}") for block in blocks]

    @property
    def notes(self) -> tuple[str, ...]:
        """The material's notes, what an approximation costs, and the range of its tests."""
        is_exact = all(network.approximated is None for network in self.material.networks)
        cost = () if is_exact else (f"With that, the material takes {self.state_count} state variables.",)
        return (*self.material.notes, *cost, *tested_range(self.material))
