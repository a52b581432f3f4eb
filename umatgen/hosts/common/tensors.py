"""The tensor algebra that takes a host's stress and tangent to global axes and to one stress rate."""

from __future__ import annotations

import numpy as np

from umatgen.formats.voigt import to_tensor, to_vector
from umatgen.reference import Array

UNIT_STRAINS = to_tensor(np.diag([1, 1, 1, 0.5, 0.5, 0.5]))
"""The strain that goes with each column of a tangent."""


def in_three_dimensions(places: list[int], stress: Array, tangent: Array) -> tuple[Array, Array]:
    """The stress tensor and the whole tangent, of a host that has only these components, in this order."""
    components, whole = np.zeros(6), np.zeros((6, 6))
    components[places], whole[np.ix_(places, places)] = stress, tangent
    return to_tensor(components), whole


def push_matrix(B: Array) -> Array:
    """What takes the components of T to those of B T B^T."""
    return to_vector(B @ to_tensor(np.eye(6)) @ B.T).T


def pushed(B: Array, stress: Array, tangent: Array) -> tuple[Array, Array]:
    """B on every index of both, for a rotation or a deformation gradient B."""
    Q = push_matrix(B)
    return B @ stress @ B.T, Q @ tangent @ Q.T


def jaumann_terms(stress: Array) -> Array:
    """What the Jaumann tangent has more than the spatial (Truesdell) one."""
    return to_vector(UNIT_STRAINS @ stress + stress @ UNIT_STRAINS).T


def from_second_piola(F: Array, S: Array, tangent: Array) -> tuple[Array, Array]:
    """The Cauchy stress and its Jaumann tangent, from S and dS/dE."""
    stress, spatial = (each / np.linalg.det(F) for each in pushed(F, S, tangent))
    return stress, spatial + jaumann_terms(stress)


def polar(F: Array) -> tuple[Array, Array]:
    """R and U."""
    left, stretches, right = np.linalg.svd(F)
    return left @ right, right.T @ np.diag(stretches) @ right
