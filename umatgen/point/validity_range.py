"""Where a test takes the material beyond what its energies and rates stand for."""

from __future__ import annotations

import numpy as np

from umatgen.material.formulas.symbols import T, invariants
from umatgen.material.induced_anisotropy import shear_warnings
from umatgen.material.material import Material
from umatgen.material.network import Network
from umatgen.point.solver.calls import Array

_SAMPLES = 200


def rates_depend_on_temperature(material: Material) -> bool:
    branches = [branch for network in material.networks for branch in network.kinetics]
    return T in material.needs(rate for branch in branches for rate in branch.formulas)


def _sampled(F: Array) -> Array:
    components = F.reshape(-1, 9)
    evenly = np.linspace(0, len(F) - 1, _SAMPLES).astype(int)
    return F[np.unique(np.concatenate([evenly, components.argmin(axis=0), components.argmax(axis=0)]))]


def _relative_invariants(F: Array) -> Array:
    """Chains form all along the path, so each state counts against each earlier one: the largest I1bar and I2bar."""
    relative = F[:, None] @ np.linalg.inv(F)
    first = (relative**2).sum((-1, -2)) / np.linalg.det(relative) ** (2 / 3)
    return np.array([np.tril(first).max(), np.triu(first).max()])  # I2bar is I1bar of the inverse


def _leaves_its_range(network: Network, samples: list[Array]) -> bool:
    ends = np.array(network.approximate.stretch)
    covered = [max(*(x**2 + 2 / x), *(x**2 + 1 + x**-2)) for x in (ends, 1 / ends)]  # by uniaxial and planar tests
    beyond = np.max([_relative_invariants(F) for F in samples], axis=0) > 1.001 * np.array(covered)
    has_second = any(measure.power not in (None, 1) for measure in invariants(network.exact_energy).values())
    return bool(beyond[0] or (beyond[1] and has_second))


def strain_warnings(material: Material, *paths: Array) -> list[str]:
    """Each path is the F of one specimen through time."""
    samples = [_sampled(np.concatenate([np.eye(3)[None], F])) for F in paths]
    warnings = []
    for position, network in enumerate(material.networks, 1):
        if network.approximate is not None and _leaves_its_range(network, samples):
            low, high = network.approximate.stretch
            warnings.append(
                f"network {position} is approximated for stretches of {low:g} to {high:g}, and the test goes beyond "
                "them. Its stress may be far off there. Widen the range under `approximate`."
            )
    return warnings + shear_warnings(material, np.linalg.svd(np.concatenate(samples), compute_uv=False))


def rough_path(material: Material, mode: str, strain: Array, transverse: Array | None = None) -> Array:
    """The F of a laboratory test, with the lateral stretch that the small-strain Poisson's ratio would give."""
    moduli, strain = material.initial_moduli(), np.asarray(strain, dtype=float)
    if mode == "shear":
        return np.eye(3) + strain[:, None, None] * np.outer(np.eye(3)[0], np.eye(3)[1])
    has_bulk = moduli.bulk > 1e-9 * abs(moduli.shear)
    nu = (3 * moduli.bulk - 2 * moduli.shear) / (6 * moduli.bulk + 2 * moduli.shear) if has_bulk else 0.5
    first = np.log1p(strain)
    if mode == "volumetric":
        return np.exp(first / 3)[:, None, None] * np.eye(3)
    second = {"uniaxial": -nu * first, "equibiaxial": first}.get(mode, np.zeros(len(first)))
    if mode == "biaxial" and transverse is not None:
        second = np.log1p(transverse)
    return np.exp(np.column_stack([first, second, -nu / (1 - nu) * (first + second)]))[:, :, None] * np.eye(3)
