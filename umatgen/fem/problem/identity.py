"""Whether a job is the one that wrote a stored result.

No name of a class and no text of a routine enters, since a later release may change those.
"""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from umatgen.errors import UmatgenError
from umatgen.fem.contact.rigid_surfaces import RigidProfile
from umatgen.fem.problem.loads import Loading
from umatgen.fem.problem.problem import Problem, Region
from umatgen.runtime.umat import Umat

_TRIAL = np.array([[1.1, 0.15, 0.0], [0.05, 0.92, 0.1], [0.0, -0.05, 0.99]])  # a deformation gradient


def of_job(problem: Problem, umats: Sequence[Umat], segments: int) -> dict[str, Any]:
    """Of all that has shaped the analysis in its first segments."""
    times, digest = [0.0, *(segment.end for segment in problem.segments[:segments])], hashlib.sha256()
    for value in _quantities(problem, umats, times):
        array = np.asarray(value)
        if array.dtype.kind != "U":  # in single precision, so that a last digit that is rounded otherwise is no change
            array = array.astype("<f4" if array.dtype.kind == "f" else "<i8") + 0
        digest.update(repr(array.shape).encode() + array.tobytes())
    steps = [[each.step, each.end, each.largest, each.first] for each in problem.segments[:segments]]
    stresses = [_trial_stress(problem, *each, times) for each in zip(problem.regions, umats, strict=True)]
    return {"digest": digest.hexdigest(), "segments": steps, "trial stresses": stresses}


def is_same_job(saved: dict[str, Any], problem: Problem, umats: Sequence[Umat], *, whole: bool = False) -> bool:
    """Unless it must be the `whole` job, it may go on differently."""
    now = of_job(problem, umats, len(problem.segments if whole else saved["segments"]))
    if (now["digest"], now["segments"]) != (saved["digest"], saved["segments"]):
        return False
    return all(
        np.allclose(new, old, rtol=1e-4, atol=1e-9 * np.abs(old).max())
        for new, old in zip(now["trial stresses"], saved["trial stresses"], strict=True)
        if new is not None and old is not None
    )


def _quantities(problem: Problem, umats: Sequence[Umat], times: Sequence[float]) -> Iterator[Any]:
    mesh, loading = problem.mesh, problem.loading
    yield from (np.round(mesh.points / mesh.size, 9), mesh.size, mesh.cells)
    for name, nodes in loading.sets.items():
        yield from (name, nodes)
    for load in loading.supports + loading.forces:
        yield from (load.name, load.dofs, load.values)
    for each in loading.pressures:
        yield from (each.name, each.faces, each.value, each.least_margin, each.least_share)
        yield from (point for point in (each.source, each.drain) if point is not None)
    for rigid in loading.rigid_surfaces:
        yield from (rigid.name, rigid.nodes, rigid.motion, rigid.friction)
        yield from (np.round(rigid.distance(mesh.points, factor).gap / mesh.size, 6) for factor in (0.0, 1.0))
    if mesh.dimension == 2:  # kept apart, since the digests in the checkpoints of solids must stay as they are
        yield from _of_a_section(loading)
    for history in (*loading.amplitudes, problem.temperature, *problem.fields.values()):
        yield from (history(time) for time in times)
    for region, umat in zip(problem.regions, umats, strict=True):
        yield from (region.elements, region.mean_dilatation, *region.fields, umat.name, umat.props, umat.state_count)
        if region.orientation is not None:
            yield np.round(region.orientation.at_gauss_points(mesh, region.elements), 6)


def _of_a_section(loading: Loading) -> Iterator[Any]:
    """A profile counts whole: the body may come to touch a part that is nearest to no node at first."""
    yield from (loading.geometry, [each.sealing_width for each in loading.pressures])
    for rigid in loading.rigid_surfaces:
        for piece in rigid.curve.pieces if isinstance(rigid, RigidProfile) else ():
            yield np.round(np.array([*piece.start, *piece.end, piece.length]) / loading.mesh.size, 6)


def _trial_stress(problem: Problem, region: Region, umat: Umat, times: Sequence[float]) -> np.ndarray | None:
    """The routine is known by what it does: it is loaded and held for as long as each segment, at its conditions."""
    temperature, fields = problem.highest_conditions(region, times[1:])
    try:
        loaded = umat.step(umat.initial_state(len(temperature), temperature, fields=fields), _TRIAL, np.diff(times))
        return np.stack([loaded.stress, umat.step(loaded, _TRIAL, np.diff(times)).stress])
    except UmatgenError:  # a routine need not take such steps
        return None
