"""The checks that need no energy, for generated routines and for anybody's: the tangent, and objectivity."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from umatgen.formats.voigt import to_tensor, to_vector
from umatgen.hosts.common.caller import PLANE_STRAIN, PLANE_STRESS, SOLID, Caller, HostResponse, Increment
from umatgen.reference import Array

Volume = Callable[[Array], float]
"""det F, given the F that the routine is called with. In plane stress that lacks the thickness."""

NORMAL = np.array([1.0, 1, 1, 0, 0, 0])
ENGINEERING = np.array([1.0, 1, 1, 2, 2, 2])  # turns a strain's components into those that a tangent multiplies
_IN_PLANE = [[1, -1, 0, 0, 0, 0], [0, 0, 0, 1, 0, 0]]
_OUT_OF_PLANE = [[1, 1, -2, 0, 0, 0], [0, 0, 0, 0, 1, 0], [0, 0, 0, 0, 0, 1]]
# Strains that keep the volume exactly, so that a large bulk modulus does not drown them, and last one that changes it.
STRAINS = {
    SOLID: np.array([*_IN_PLANE, *_OUT_OF_PLANE, NORMAL]),
    PLANE_STRAIN: np.array([*_IN_PLANE, _OUT_OF_PLANE[0], NORMAL]),
    PLANE_STRESS: np.array([*_IN_PLANE, [1.0, 1, 0, 0, 0, 0]]),
}


def largest(values: Iterable[Array | float]) -> float:
    """The largest magnitude, which is infinite if any entry is not a number."""
    return max(float(np.nan_to_num(np.abs(each), nan=np.inf, posinf=np.inf).max()) for each in values)


def run(caller: Caller, increments: Sequence[Increment]) -> list[HostResponse]:
    responses: list[HostResponse] = []
    for increment in increments:
        responses.append(caller.advance(responses[-1] if responses else None, increment))
    return responses


def stretch_of(strain: Array) -> Array:
    """The stretch tensor that has this logarithmic strain (3 by 3)."""
    values, axes = np.linalg.eigh(strain)
    return np.asarray(axes @ np.diag(np.exp(values)) @ axes.T)


def derivative(function: Callable[[float], Array], size: float) -> Array:
    """At zero, by central differences of the fourth order."""
    return (8 * (function(size) - function(-size)) - (function(2 * size) - function(-2 * size))) / (12 * size)


def at_best_size(errors: Callable[[float], tuple[float, float]]) -> tuple[float, float]:
    """Two errors of derivatives, by whichever size of difference suits: a steep energy needs a short one."""
    tried = []
    for size in (1e-4, 1e-5, 1e-6):
        tried.append(errors(size))
        if max(tried[-1]) < 1e-8:
            break
    return min(tried, key=max)


def strained(increment: Increment, strain: Array) -> Increment:
    """With a further stretch at its end, and no spin. The strain has six components."""
    return replace(increment, F1=stretch_of(to_tensor(strain)) @ increment.F1)


def _deviators(stresses: Array) -> Array:
    return np.asarray(stresses - np.outer(stresses @ NORMAL, NORMAL) / 3)


@dataclass(frozen=True)
class StressRates:
    """For each strain (a row), the rate of Kirchhoff stress over J under stretching without spin: Abaqus's DDSDDE."""

    strains: Array
    rates: Array

    def errors(self, tangent: Array, least_modulus: float, symmetrised: bool = False) -> tuple[float, float]:
        """The relative error of a tangent's shear part, and of all of it, which the bulk modulus dominates.

        The shear part is the deviatoric response to the strains that keep the volume. A `symmetrised` tangent is
        held against the symmetric part of the slopes.
        """
        strains = self.strains * ENGINEERING
        gaps = self.rates - strains @ tangent.T
        if symmetrised:
            works = self.rates @ strains.T  # of each rate on each strain
            gaps -= (works - works.T) / 2 @ np.linalg.pinv(strains.T)
        shear = largest(_deviators(gaps[:-1])) / max(largest(_deviators(self.rates[:-1])), least_modulus)
        return shear, largest(gaps) / max(largest(self.rates), least_modulus)


def slopes(
    caller: Caller, before: HostResponse | None, increment: Increment, size: float, volume: Volume = np.linalg.det
) -> StressRates:
    """By differences over strains of this size."""

    def kirchhoff(strain: Array, amount: float) -> Array:
        moved = strained(increment, amount * strain)
        return volume(moved.F1) * to_vector(caller.advance(before, moved).stress)

    strains = STRAINS[caller.shape]
    rates = [derivative(partial(kirchhoff, strain), size) for strain in strains]
    return StressRates(strains, np.array(rates) / volume(increment.F1))


def tangent_errors(
    caller: Caller,
    before: HostResponse | None,
    increment: Increment,
    least_modulus: float,
    volume: Volume = np.linalg.det,
) -> tuple[float, float]:
    """Those of the routine's own tangent."""
    tangent = caller.advance(before, increment).tangent
    assert tangent is not None
    return at_best_size(
        lambda size: slopes(caller, before, increment, size, volume).errors(tangent, least_modulus, caller.symmetrised)
    )


def objectivity_gaps(
    caller: Caller, increments: Sequence[Increment], responses: Sequence[HostResponse], rotations: Sequence[Array]
) -> list[Array]:
    """A further rotation at the end of each increment must turn its stress, and change nothing else."""
    starts = [np.eye(3), *rotations[:-1]]
    turned = [
        replace(increment, F0=Q0 @ increment.F0, F1=Q1 @ increment.F1)
        for increment, Q0, Q1 in zip(increments, starts, rotations, strict=True)
    ]
    triples = zip(rotations, responses, run(caller, turned), strict=True)
    return [Q @ response.stress @ Q.T - other.stress for Q, response, other in triples]
