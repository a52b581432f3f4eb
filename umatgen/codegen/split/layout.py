"""The state variables of a material, as a list of blocks. Restart files depend on this order, so it never changes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from umatgen.codegen.split.terms import Split, component_name, indices, split
from umatgen.errors import UmatgenError, located
from umatgen.material.branches import Kinetics
from umatgen.material.effects.effect import StateEntry
from umatgen.material.formulas.symbols import chains, mises
from umatgen.material.material import Material
from umatgen.material.network import Network

MAX_STATE = 5000


@dataclass(frozen=True)
class Block:
    """State variables that belong together: the components of a tensor, or one scalar. `start` counts from 0."""

    name: str
    meaning: str
    start: int
    components: tuple[str, ...]
    is_history: bool

    @property
    def places(self) -> range:
        return range(self.start, self.start + len(self.components))

    @property
    def names(self) -> list[str]:
        return [f"{self.name}_{component}" if component else self.name for component in self.components]


@dataclass(frozen=True)
class TransientBranch:
    """A branch that has a history. The names of its blocks start with its label. Networks count from 1."""

    network: int
    label: str
    kinetics: Kinetics
    split: Split


class Layout:
    """`outputs` are the places of the state variables for a post-processor, by the names that users know."""

    def __init__(self, material: Material) -> None:
        self.blocks: dict[str, Block] = {}
        self.branches: list[TransientBranch] = []
        self.outputs: dict[str, int] = {}
        self.size = 0
        for position, network in enumerate(material.networks, 1):
            with located(f"network {position}"):
                self._add_network(position, network, counts_chains="chains" in material.outputs)
        for effect in material.effects:
            self._add_entries("", effect.state())

    def _add_network(self, position: int, network: Network, counts_chains: bool) -> None:
        for label, kinetics in network.transient_branches(position).items():
            self._add_histories(TransientBranch(position, label, kinetics, split(network.energy)))
            entries = {"NEWEST": StateEntry("weight of the latest birth"), "ENERGY": StateEntry("stored energy")}
            for effect in network.effects:
                entries |= effect.state()
            if kinetics.has(mises):
                entries["MISES"] = StateEntry("von Mises stress that the rates depend on")
            if counts_chains or kinetics.has(chains):
                entries["GAINED"] = StateEntry("amount of chains, less that at the start")
            self._add_entries(f"{label}_", entries)
        if any(kinetics.rate is None for kinetics in network.kinetics):
            for effect in network.effects:
                self._add_entries(f"N{position}_", effect.permanent_state())

    def _add_entries(self, prefix: str, entries: Mapping[str, StateEntry]) -> None:
        for name, entry in entries.items():
            if entry.output:
                self.outputs[entry.output] = self.size
            self._add(prefix + name, entry.meaning, entry.components)

    def _add(self, name: str, meaning: str, components: Sequence[str] = ("",), is_history: bool = False) -> None:
        self.blocks[name] = Block(name, meaning, self.size, tuple(components), is_history)
        self.size += len(components)
        if self.size > MAX_STATE:
            raise UmatgenError(
                f"the material needs more than {MAX_STATE} state variables, which is the limit. Use fewer transient "
                "networks, or energies of lower degree."
            )

    def _add_histories(self, branch: TransientBranch) -> None:
        self.branches.append(branch)
        for count, term in enumerate(branch.split.terms, 1):
            components = [component_name(index) for index in indices(term.shape)]
            self._add(f"{branch.label}_H{count}", f"history of {term.description}", components, is_history=True)
        if branch.split.stores_remainder:
            self._add(f"{branch.label}_REST", "energy that is fixed at birth", is_history=True)

    def histories(self, branch: TransientBranch) -> list[Block]:
        return [
            block for name, block in self.blocks.items() if block.is_history and name.startswith(f"{branch.label}_")
        ]

    def place(self, name: str) -> int:
        """Where a block starts."""
        return self.blocks[name].start

    @property
    def names(self) -> list[str]:
        return [name for block in self.blocks.values() for name in block.names]
