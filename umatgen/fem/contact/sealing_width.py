"""The contact pressure that a section keeps up over a width, which is what counts against a fluid.

The peak itself does not converge. Friction starts abruptly at the fluid's edge, and raises a spike there that grows
with each refinement of the mesh, as a sharp corner does. The force in such a spike is finite, so its mean converges.
"""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from umatgen.fem.mesh.faces import Faces

# Of a section's thickness. It is the least that 20 elements across an O-ring resolve: it spans two or three of them.
DEFAULT_WIDTH = 0.2
_OF_A_CONTACT = 0.4  # the most that is taken of a narrow one, such as a lip's. It costs Hertz's peak 4 %


def thickness(outline: Faces, free: np.ndarray, x: np.ndarray) -> float:
    """Four times a section's area over the length of its `free` edges: a round cord's diameter."""
    area = np.einsum("fai,fai->", outline.areas(x), x[outline.nodes]) / 2
    return float(4 * area / outline.sizes(x)[free].sum())


def mean_pressure(edges: Faces, x: np.ndarray, contact: np.ndarray, fluid: np.ndarray, width: float) -> np.ndarray:
    """About each node that touches, with bell-shaped weights that halve at half the `width` to either side.

    Both pressures are given at every node of the mesh. The fluid's counts where there is no contact. No node gains
    from its neighbours.
    """
    nodes, lengths = np.unique(edges.nodes), np.bincount(edges.nodes.ravel(), edges.sizes(x).ravel(), len(x))
    touching, mean = nodes[contact[nodes] > 0], np.zeros(len(x))
    widths = np.minimum(width, _OF_A_CONTACT * _contact_widths(edges, lengths, contact, touching))
    distances = np.linalg.norm(x[touching, None] - x[nodes], axis=2)
    weights = lengths[nodes] * 0.5 ** ((2 * distances / widths[:, None]) ** 2)
    mean[touching] = weights @ np.where(contact > 0, contact, fluid)[nodes] / weights.sum(axis=1)
    return np.minimum(mean, contact)


def _contact_widths(edges: Faces, lengths: np.ndarray, contact: np.ndarray, touching: np.ndarray) -> np.ndarray:
    """Of the unbroken contact that each of these nodes is in: its force over its peak pressure."""
    closed = edges.nodes[(contact[edges.nodes] > 0).all(axis=1)]
    graph = coo_array((np.ones(len(closed)), tuple(closed.T)), shape=(len(contact), len(contact)))
    which, peaks = connected_components(graph, directed=False)[1], np.zeros(len(contact))
    np.maximum.at(peaks, which, contact)
    return np.bincount(which, contact * lengths)[which[touching]] / peaks[which[touching]]
