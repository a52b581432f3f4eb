"""The material's own parameters, which every network, every variable and the swelling may use."""

from __future__ import annotations

from collections.abc import Mapping

from umatgen.errors import UmatgenError
from umatgen.material.constants import Facts
from umatgen.material.effects.effect import Effect
from umatgen.material.energies.library import Parameter
from umatgen.material.formulas.names import read_parameters
from umatgen.material.written_units import in_stress_unit, read_stress


class ParametersEffect(Effect):
    key = "parameters"

    def checked(self) -> dict[str, float]:
        given = read_parameters(self.value)
        if "accuracy" in given:
            raise UmatgenError("`accuracy` is a key of the material. Give it a line of its own, or rename it.")
        values = {name: read_stress(name, value, self._about(name).bounds) for name, value in given.items()}
        return {name: in_stress_unit(value, self.owner.stress_unit) for name, value in values.items()}

    def _about(self, name: str) -> Parameter:
        """One that serves a library model has that model's bounds."""
        known = (network.library_parameters for network in self.owner.networks)
        return next((each[name] for each in known if name in each), Parameter(0.0))

    def constants(self) -> dict[str, Facts]:
        return {name: (value, self._about(name).bounds, self._about(name).unit) for name, value in self.value.items()}

    def with_values(self, values: Mapping[str, float]) -> dict[str, float]:
        return {name: values[name] for name in self.value}
