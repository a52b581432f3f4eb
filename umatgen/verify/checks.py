"""The checks of a generated routine. Each gives a relative error, which is infinite if a result is not a number."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np
import sympy as sp

from umatgen.hosts.common.caller import PLANE_STRESS, Caller, HostResponse
from umatgen.material.formulas.symbols import Internal
from umatgen.reference import Array, Reference
from umatgen.verify.consistency import largest, objectivity_gaps, run, tangent_errors
from umatgen.verify.heat import heat_error
from umatgen.verify.path import Path, rotation

LIMITS = {
    "stress": 1e-8,
    "energy": 1e-8,
    "dissipation": 1e-8,
    "shear tangent": 1e-6,
    "bulk tangent": 1e-6,
    "thermal slopes": 1e-6,
    "objectivity": 1e-10,
    "birth": 1e-10,
}


def _tangent_errors(caller: Caller, path: Path, responses: list[HostResponse]) -> dict[str, float]:
    """In plane stress each difference costs a search for the reference's thickness, so one increment is checked."""
    checked: tuple[int, ...] = (2,) if path.shape == PLANE_STRESS else (0, 2, 3, 4, 6)
    if any(network.energy.has(sp.Max, sp.Min) for network in path.points[0].material.networks):
        checked = tuple(n for n in checked if n)  # at a switch, as in the undeformed state, there are two tangents
    befores = [None, *responses]
    errors = [
        tangent_errors(caller, befores[n], path.increments[n], path.least_modulus(n), partial(path.volume, n))
        for n in checked
    ]
    shear, bulk = zip(*errors, strict=True)
    found = {"shear tangent": largest(shear), "bulk tangent": largest(bulk)}
    if heated := [n for n in checked if n in (2, 3, 6) and responses[n].heat]:
        found["thermal slopes"] = largest(heat_error(caller, befores[n], path, n) for n in heated)
    return found


def _per_original_volume(response: HostResponse, point: Reference) -> HostResponse:
    """In plane stress a caller may not know the thickness, and so the volume."""
    if response.per_current_volume is None:
        return response
    energy, dissipation = np.linalg.det(point.F) * np.array(response.per_current_volume)
    return replace(response, energy=energy, dissipation=dissipation)


def _stress_gap(path: Path, gap: Array) -> Array:
    """A swelling that is integrated has an error of its own, which shows as pressure: that counts beside the bulk."""
    if not path.points[0].material.free_stretch.has(Internal) or path.bulk <= path.modulus:
        return gap
    return np.asarray(gap - (1 - path.modulus / path.bulk) * np.trace(gap) / 3 * np.eye(3))


def measure(caller: Caller, path: Path) -> dict[str, float]:
    """Every error that this caller's answers allow."""
    expected = path.points[1:]
    responses = list(map(_per_original_volume, run(caller, path.increments), expected))
    rng = np.random.default_rng(4)
    rotations = [rotation(rng, caller.shape) for _ in responses]
    gaps = {
        "stress": [
            _stress_gap(path, response.stress - point.stress)
            for response, point in zip(responses, expected, strict=True)
        ],
        "objectivity": objectivity_gaps(caller, path.increments, responses, rotations),
        "birth": [responses[0].stress],
    }
    if responses[0].energy is not None:
        gaps["energy"] = [np.array([response.energy for response in responses]) - [point.energy for point in expected]]
    if responses[0].dissipation is not None:
        totals = np.array([response.dissipation for response in responses])
        decreases = np.minimum(np.diff(totals, prepend=0), 0)
        gaps["dissipation"] = [decreases, totals - [point.dissipation for point in expected]]
    modulus = max(path.modulus, path.bulk) if caller.rounding else path.modulus  # rounded stretches show as pressure
    errors = {name: largest(each) / modulus for name, each in gaps.items()}
    if responses[0].tangent is not None and not caller.rounding:
        errors |= _tangent_errors(caller, path, responses)
    return errors
