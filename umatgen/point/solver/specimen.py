"""Material points as specimens: their strains, their nominal stresses, and how the one changes with the other.

F is upper triangular. The unknowns are x = (ln F11, ln F22, ln F33, F12, F13, F23): in these a constant volume is a
plane, so Newton's method is as quick for a nearly incompressible rubber as for a foam. Arrays of components
are in Fortran's order, in which NumPy reduces them ten times as fast.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from umatgen.errors import UmatgenError
from umatgen.formats.voigt import COLUMNS, ROWS, SLOTS
from umatgen.point.solver.calls import NO_BULK, Array, free_state, lacks_bulk
from umatgen.point.solver.modes import Control
from umatgen.runtime.state import State
from umatgen.runtime.umat import Umat

_ENGINEERING = np.array([0.5, 0.5, 0.5, 1.0, 1.0, 1.0])
_FACES = np.array(COLUMNS)
_MESH = np.ones((1, 3))


def gradient(x: Array, origin: Array = _MESH) -> Array:
    F = np.zeros((len(x), 9))
    F[:, ::4] = np.exp(x[:, :3]) * origin
    if x[:, 3:].any():
        F[:, [1, 2, 5]] = x[:, 3:] * origin[:, [1, 2, 2]]
    return F.reshape(-1, 3, 3)


@dataclass(frozen=True)
class Point:
    """A batch of material points after an increment.

    Strains and areas count from `origin`, (points, 3): three stretches of the meshed size, which the routine's F counts
    from. An `incompressible` point keeps its free volume, under the pressure that frees face 3.
    """

    x: Array
    state: State
    failed: Array
    origin: Array
    incompressible: bool = False

    def select(self, rows: slice | Array) -> Point:
        return Point(self.x[rows], self.state.select(rows), self.failed[rows], self.origin[rows], self.incompressible)

    def as_origin(self) -> Point:
        """The same points, which are not sheared, with strains and areas counted from here."""
        return replace(self, x=np.zeros_like(self.x), origin=self.origin * np.exp(self.x[:, :3]))

    @cached_property
    def _areas(self) -> Array:
        """Of the three faces, if F is diagonal."""
        return np.exp(self.x[:, :3].sum(axis=1, keepdims=True) - self.x[:, :3])

    @cached_property
    def nominal(self) -> Array:
        """P = J sigma F^-T, in the components that do work on x."""
        sigma = self.state.stress
        P = (self._areas.T.take(_FACES, axis=0) * sigma.T).T
        if self.x[:, 3:].any():
            (a, b, c), (d, e, f) = np.exp(self.x[:, :3]).T, self.x[:, 3:].T  # F = [[a, d, e], [0, b, f], [0, 0, c]]
            P[:, 0] += sigma[:, 4] * (d * f - b * e) - sigma[:, 3] * d * c
            P[:, 1] -= sigma[:, 5] * a * f
            P[:, 3] -= sigma[:, 4] * a * f
        return P

    @property
    def strain(self) -> Array:
        """The components of F - I."""
        return np.concatenate([np.expm1(self.x[:, :3]), self.x[:, 3:]], axis=1)

    def stresses(self, control: Control) -> Array:
        return np.where(control.is_true, self.state.stress, self.nominal) if control.has_true else self.nominal

    def measured(self, control: Control) -> Array:
        return np.where(control.is_free, self.stresses(control), self.strain)

    def slopes(self, control: Control) -> Array:
        """d(stresses)/dx in the rows `control.free`. Where shear plays no part there are only three columns."""
        free, tangent = control.free, self.state.tangent
        if self.incompressible:
            tangent = tangent - (control.is_free[:, 2:3] * (np.arange(6) < 3))[:, :, None] * tangent[:, 2:3]
        if free[-1] >= 3 or (self.x[:, 3:].any() and (self.x[:, 3:].any(axis=1) & control.is_free.any(axis=1)).any()):
            nominal, true = self._sheared_slopes(tangent)
            return np.where(control.is_true[:, :, None], true, nominal)[:, free]
        block, stress = np.asfortranarray(tangent[:, free, :3]), self.state.stress[:, free, None]
        nominal = block * self._areas[:, free, None]
        nominal[:, range(len(free)), free] -= self.nominal[:, free]
        return np.where(control.is_true[:, free, None], block - stress, nominal) if control.has_true else nominal

    def _sheared_slopes(self, tangent: Array) -> tuple[Array, Array]:
        """d(nominal)/dx and d(true)/dx, from the Jaumann tangent: d(tau) / J = c : D + W sigma - sigma W."""
        inverse, volume = np.linalg.inv(gradient(self.x)), np.exp(self.x[:, :3].sum(axis=1))[:, None, None]
        L = np.zeros((len(self.x), 6, 3, 3))
        L[:, np.arange(6), ROWS] = inverse[:, COLUMNS]
        L[:, :3] *= np.exp(self.x[:, :3, None, None])
        sigma = self.state.stress[:, None, SLOTS]
        spin = (L - L.mT) @ sigma / 2
        rate = ((L + L.mT)[:, :, ROWS, COLUMNS] * _ENGINEERING @ tangent.mT)[:, :, SLOTS] + spin + spin.mT
        nominal = (rate - sigma @ L.mT) @ (volume * inverse.mT)[:, None]
        true = rate - sigma * np.einsum("nkii->nk", L)[:, :, None, None]
        return nominal[:, :, ROWS, COLUMNS].mT, true[:, :, ROWS, COLUMNS].mT


def undeformed(
    umat: Umat, temperature: Array, fields: Array, *, needs_bulk: bool = True, incompressible: bool = False
) -> Point:
    """Points free of stress, one for each temperature. Their strains count from the meshed size, as in a solver."""
    virgin, x = free_state(umat, temperature, fields), np.zeros((len(temperature), 6), order="F")
    x[:, :3] = np.log(np.maximum(virgin.F[:, :1, 0], 1e-300))
    state = umat.step(virgin, gradient(x), 0.0, temperature)
    if needs_bulk and not incompressible and lacks_bulk(state.tangent).all():
        raise UmatgenError(NO_BULK)
    return Point(x, state, np.zeros(len(x), dtype=bool), np.ones((len(x), 3), order="F"), incompressible)
