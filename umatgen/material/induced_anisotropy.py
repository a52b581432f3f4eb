"""How far the paper's measure trC(a) is from isotropic in chains that were born at a stretch.

With D the logarithm of the ratio of two principal stretches at birth, the shear modulus in their plane is
(sinh(a D)/(a sinh D))^2 times the right one.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from umatgen.material.energies.isotropic import stretch_measures
from umatgen.material.energies.reference_state import shear_shares
from umatgen.material.material import Material
from umatgen.material.network import Network

TOLERANCE = 0.05
SEAL = (0.7, 0.7**-0.5, 0.7**-0.5)  # its principal stretches


def reborn_shear(network: Network, stretches: Sequence[float]) -> float:
    """The shear modulus of the network, wholly reborn at these principal stretches, over its first one."""
    spread = math.log(max(stretches) / min(stretches))
    shares = shear_shares(network.energy, network.values)
    total = sum(modulus for _, modulus in shares)
    if not total or not spread:
        return 1.0
    gains = [(math.sinh(min(abs(a) * spread, 300)) / (a * math.sinh(spread))) ** 2 if a else 1.0 for a, _ in shares]
    return sum(gain * modulus for gain, (_, modulus) in zip(gains, shares, strict=True)) / total


def shear_warnings(material: Material, stretches: Iterable[Sequence[float]] | None = None) -> list[str]:
    """A warning for each network that is off by more than 5 % at the worst of these rows of principal stretches.

    Without any, it is judged at a seal's compression of 30 %.
    """
    affected = [
        (position, network)
        for position, network in enumerate(material.networks, 1)
        if network.is_transient and stretch_measures(network.energy)
    ]
    if not affected:
        return []
    worst = max([SEAL] if stretches is None else stretches, key=lambda row: max(row) / min(row), default=(1.0,))
    where = "a compression of 30 %" if stretches is None else f"stretches of {min(worst):.3g} and {max(worst):.3g}"
    warnings = []
    for position, network in affected:
        ratio = reborn_shear(network, worst)
        if abs(ratio - 1) > TOLERANCE:
            warnings.append(
                f"network {position} uses the paper's measure trC(a), which is not isotropic in chains born at a "
                f"stretch. Reborn at {where}, its modulus in shear across those axes is {ratio:.3g} times the right "
                "one; loads along them are exact. For an isotropic network, add approximate = { stretch = [0.5, 2.0], "
                "isotropic = true } to it."
            )
    return warnings
