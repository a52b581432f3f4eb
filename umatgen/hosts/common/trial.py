"""The test in every one-element deck: a cube is sheared three ways and held, with the direct integral's result."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from umatgen.codegen.printers.kernel import Kernel
from umatgen.material.energies.reference_state import Moduli
from umatgen.material.material import Material
from umatgen.reference import Array, Reference, stiffest_moduli, usable_fields, usable_scale, usable_temperatures

_SHEAR = np.array([[0, 0.3, 0.1], [0, 0, 0.2], [0, 0, 0]])
_CORNERS = [(x, y, z) for z in (0.0, 1.0) for x, y in ((0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0))]


@dataclass(frozen=True)
class CubeTrial:
    """F grows linearly until `ramp` and is held until `end`. `loaded` and `held` are the Cauchy stresses then."""

    F: Array
    increment: float
    temperature: float
    fields: dict[str, float]
    loaded: Array
    held: Array
    ramp_increments = 10
    increments = 100

    @property
    def ramp(self) -> float:
        return float(f"{self.ramp_increments * self.increment:.6g}")

    @property
    def end(self) -> float:
        return float(f"{self.increments * self.increment:.6g}")

    @property
    def nodes(self) -> list[tuple[tuple[float, ...], list[float]]]:
        """The position and the final displacement of each corner, in the usual order of a brick."""
        return [(corner, np.round((self.F - np.eye(3)) @ corner, 12).tolist()) for corner in _CORNERS]

    @property
    def expected(self) -> list[str]:
        """The result, as lines for a comment."""
        lines = ["Expected Cauchy stress in global axes, to within 0.1 % of the Mises stress:"]
        for time, stress in ((self.ramp, self.loaded), (self.end, self.held)):
            mises = np.sqrt(1.5 * np.sum((stress - np.trace(stress) / 3 * np.eye(3)) ** 2))
            magnitude = max(mises, 1e-6 * np.abs(stress).max()) or 1.0
            rounded = np.round(stress, 4 - int(np.floor(np.log10(magnitude)))) + 0.0  # adding zero turns -0 into 0
            lines.append(f"  at time {time:g}: Mises = {mises:.5g}")
            for pairs in (((1, 1), (2, 2), (3, 3)), ((1, 2), (1, 3), (2, 3))):
                lines.append("    " + ", ".join(f"S{i}{j} = {rounded[i - 1, j - 1]:g}" for i, j in pairs))
        return lines


def usual_temperature(material: Material) -> float:
    """The middle of the range in which the material's rates are usable, on the deck's scale."""
    return round(sum(usable_temperatures(material)) / 2, 2)


@lru_cache(maxsize=16)
def stiffest(kernel: Kernel) -> Moduli:
    """What sizes an explicit time step, in every card and deck of a build."""
    return stiffest_moduli(kernel.material)


def _stresses(start: Reference, H: Array, increment: float, substeps: int = 1) -> Array:
    """After the ramp and after the hold, which is exact in one piece unless a rate follows the stress, or it swells."""
    point, ramp = start, CubeTrial.ramp_increments * substeps
    for count in range(1, ramp + 1):
        point = point.after(np.eye(3) + H * count / ramp, increment / substeps)
    loaded, pieces = point.stress, 3 * substeps if start.material.is_activated else 1
    if start.material.swells:
        pieces = CubeTrial.increments - CubeTrial.ramp_increments
    for _ in range(pieces):
        point = point.after(np.eye(3) + H, increment * (CubeTrial.increments - CubeTrial.ramp_increments) / pieces)
    return np.array([loaded, point.stress])


def _depends_on_increments(start: Reference, H: Array, increment: float) -> bool:
    coarse, fine = (_stresses(start, H, increment, substeps) for substeps in (1, 2))
    return bool(np.abs(coarse - fine).max() > 2e-4 * np.abs(fine[1, 0, 1]))


def trial(material: Material) -> CubeTrial:
    """The test lasts about one relaxation time of the fastest network.

    Where the stress speeds that up, it is made shorter and gentler until its result does not depend on the increments.
    """
    temperature = usual_temperature(material)
    middles = np.mean(usable_fields(material), axis=0)
    fields = {name: float(f"{value:.3g}") for name, value in zip(material.fields, middles, strict=True)}
    start = Reference(material, temperature, list(fields.values()))
    fastest = max([start.rates(temperature, temperature).max(), *start.paces(temperature)])
    increment = float(f"{0.01 / fastest:.0e}") if fastest > 1e-200 else 0.01
    H = _SHEAR * usable_scale(material, [_SHEAR])
    for _ in range(12):
        if not material.is_activated or not _depends_on_increments(start, H, increment):
            break
        increment, H = float(f"{increment / 3:.0e}"), np.round(H * 0.8, 4)
    return CubeTrial(np.eye(3) + H, increment, temperature, fields, *_stresses(start, H, increment))
