"""The mixed formulation, in which the material sees a smoothed change of volume so that rubber does not lock.

In each cell, J is projected onto a few modes: a constant, or the linear functions too. The material sees
Fbar = (Jbar/J)^(1/3) F with Jbar = kept J + (1 - kept) projection(J). `kept` is 0 for the classical mixed elements
and 1 for plain ones. The weak form is the variation of the energy W(Fbar), so its pressure is smoothed in the same
way. Only tetrahedra that resume from release 0.2.0 have a value in between.

The modes belong to one cell each, so they leave no unknowns in the global equations.

Arrays are indexed by cell and then by Gauss point or mode. Symmetric tensors have six components.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

IDENTITY = np.array([1.0, 1.0, 1.0, 0.0, 0.0, 0.0])
_DEVIATOR = np.eye(6) - np.outer(IDENTITY, IDENTITY) / 3


def orthonormal_modes(x: np.ndarray, w: np.ndarray, linear: bool) -> np.ndarray:
    """The modes at the Gauss points, which lie at x and have the volumes w: (cell, point, mode)."""
    polynomials = np.ones((*w.shape, 1))
    if linear:
        polynomials = np.concatenate([polynomials, x - x.mean(axis=1, keepdims=True)], axis=2)
    root = np.sqrt(w)[..., None]
    factors = np.linalg.qr(root * polynomials)
    return factors.Q * np.sign(np.diagonal(factors.R, axis1=1, axis2=2))[:, None] / root


def pressure(stress: np.ndarray) -> np.ndarray:
    """The mean normal stress, which is positive in tension."""
    return stress @ IDENTITY / 3


@dataclass(frozen=True)
class MixedTangent:
    """The tangent in two parts. One acts at each point, and the other couples the points of a cell through its modes.

    For a rate of deformation d, J changes by `volume` : d, and the pressure by `to_pressure` : d + `bulk` dJmodes,
    where dJmodes is the modes' share of the change of Jbar. That share changes Kirchhoff's stress by
    `from_volume` dJmodes, besides what it does through the modes of the pressure.
    """

    pointwise: np.ndarray
    volume: np.ndarray
    from_volume: np.ndarray
    to_pressure: np.ndarray
    bulk: np.ndarray


@dataclass(frozen=True)
class Dilatation:
    w: np.ndarray  # the original volume of each point
    modes: np.ndarray
    kept: np.ndarray  # (cell, 1)

    def __getitem__(self, cells: slice) -> Dilatation:
        return Dilatation(self.w[cells], self.modes[cells], self.kept[cells])

    def amplitudes(self, values: np.ndarray) -> np.ndarray:
        return np.einsum("cq,cqk->ck", self.w * values, self.modes)

    def smoothed(self, values: np.ndarray, amplitudes: np.ndarray | None = None) -> np.ndarray:
        """Other `amplitudes` may take the place of the values' own."""
        own = self.amplitudes(values)
        wanted = own if amplitudes is None else amplitudes
        return self.kept * values + np.einsum("ck,cqk->cq", wanted - self.kept * own, self.modes)

    def kirchhoff(self, J: np.ndarray, stress: np.ndarray, amplitudes: np.ndarray | None = None) -> np.ndarray:
        """tau = Jbar dev(stress) + J pbar I, from the material's Cauchy stress. `amplitudes` are the pressure's."""
        smooth_pressure = self.smoothed(pressure(stress), amplitudes)
        return self.smoothed(J)[..., None] * (stress @ _DEVIATOR) + (J * smooth_pressure)[..., None] * IDENTITY

    def slopes(self, J: np.ndarray, stress: np.ndarray, ddsdde: np.ndarray, tau: np.ndarray) -> MixedTangent:
        Jbar, kept = self.smoothed(J), self.kept[..., None]
        volume = J[..., None] * IDENTITY
        column, row = ddsdde[..., :3].sum(axis=-1) / 3, ddsdde[..., :3, :].sum(axis=-2) / 3
        bulk = (pressure(row) - pressure(stress)) / Jbar
        from_shape, to_shape = column @ _DEVIATOR, row @ _DEVIATOR
        to_pressure = to_shape + kept * bulk[..., None] * volume
        from_volume = from_shape + kept * bulk[..., None] * volume

        # Jbar dev(DDSDDE), with the deviator taken on both sides, and the terms along the identity.
        pointwise = Jbar[..., None, None] * ddsdde
        left = (kept * J[..., None]) * from_shape - Jbar[..., None] * column
        right = (kept * J[..., None]) * to_pressure - Jbar[..., None] * to_shape + pressure(tau)[..., None] * IDENTITY
        pointwise[..., :3] += left[..., None]
        pointwise[..., :3, :] += right[..., None, :]
        return MixedTangent(pointwise, volume, from_volume, to_pressure, bulk)
