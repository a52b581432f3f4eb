"""Finer meshes of the same body, with the same sets."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from umatgen.errors import UmatgenError
from umatgen.fem.mesh.mesh import Mesh
from umatgen.fem.mesh.shapes import grid_quads

CORNER = np.radians(35)  # a boundary that turns by less at a node is taken for a smooth curve


def finer(mesh: Mesh, factors: Sequence[float]) -> list[Mesh]:
    """A built-in shape is made again with these multiples of its divisions.

    Any other section has each element divided, which gives only whole multiples: 2, 3, ...
    """
    if mesh.remake is not None:
        own = mesh.remake(1.0)
        shift = mesh.points[0] - own.points[0]
        is_unchanged = np.array_equal(own.cells, mesh.cells) and not (mesh.element_sets or mesh.element_vectors)
        is_unchanged = is_unchanged and np.allclose(own.points + shift, mesh.points, rtol=0, atol=1e-9 * mesh.size)
        if is_unchanged and all(np.array_equal(own.node_sets.get(n, ()), each) for n, each in mesh.node_sets.items()):
            return [replace(each, points=each.points + shift) for each in map(mesh.remake, factors)]
    if mesh.dimension != 2:
        raise UmatgenError(
            "a mesh study refines sections and the built-in shapes, and this is another solid mesh. Make finer ones "
            "yourself, and compare them with --vary mesh=a.msh,b.msh."
        )
    return [divided(mesh, parts) for parts in range(2, 2 + len(factors))]


def divided(mesh: Mesh, parts: int) -> Mesh:
    """Each element of a section as `parts` by `parts`. New nodes on a curved boundary are put on the curve."""
    i, j = (each.ravel() for each in np.indices((parts + 1, parts + 1)))
    weights = np.column_stack([(parts - i) * (parts - j), i * (parts - j), i * j, (parts - i) * j])
    # Two elements make the same node from the same weights of the same old nodes, so from the same sum of their tags.
    tags = np.random.default_rng(0).integers(2**52, size=len(mesh.points))
    keys, first, numbers = np.unique(tags[mesh.cells] @ weights.T, return_index=True, return_inverse=True)
    element, place = np.divmod(first, len(weights))
    parents, shares = mesh.cells[element], weights[place] / parts**2
    points = np.einsum("na,nai->ni", shares, mesh.points[parents])

    outer, steps = mesh.surface[1], np.arange(parts + 1)
    on_boundary = np.searchsorted(keys, parts * tags[outer] @ [parts - steps, steps])
    inner_steps = steps[1:-1] / parts
    points[on_boundary[:, 1:-1]] += (inner_steps * (1 - inner_steps))[:, None] * _bulges(mesh)[:, None]

    def grown(nodes: np.ndarray) -> np.ndarray:
        """A set on the boundary stays on it."""
        among = np.flatnonzero((np.isin(parents, nodes) | (shares == 0)).all(axis=1))
        return np.intersect1d(among, on_boundary) if len(nodes) < len(tags) and np.isin(nodes, outer).all() else among

    cells = grid_quads(numbers.reshape(-1, parts + 1, parts + 1))
    owner = np.arange(len(cells)) // parts**2
    return Mesh(
        points,
        cells,
        node_sets={name: grown(nodes) for name, nodes in mesh.node_sets.items()},
        element_sets={name: np.isin(owner, elements) for name, elements in mesh.element_sets.items()},
        element_vectors={name: vectors[owner] for name, vectors in mesh.element_vectors.items()},
    )


def _bulges(mesh: Mesh) -> np.ndarray:
    """For each outer edge, four times the way from its middle to the curve. It bends as its straighter end does."""
    start, end = mesh.surface[1].T
    chords = (mesh.points[end] - mesh.points[start]) @ [1, 1j]
    leaving = np.zeros(len(mesh.points), dtype=int)
    leaving[start] = np.arange(len(start))
    following = chords[leaving[end]]
    turns, at_nodes = np.angle(following / chords), np.full(len(mesh.points), np.nan)
    at_nodes[end] = np.where(np.abs(turns) < CORNER, 2 * turns / (np.abs(chords) + np.abs(following)), np.nan)
    least, most = np.fmin(at_nodes[start], at_nodes[end]), np.fmax(at_nodes[start], at_nodes[end])
    curvature = np.where(least > 0, least, np.where(most < 0, most, 0.0))
    outward = -1j * chords * np.abs(chords) * curvature / 2
    return np.column_stack([outward.real, outward.imag])
