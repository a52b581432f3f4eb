"""Structured meshes of blocks and rings, and of their sections."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from umatgen.errors import UmatgenError
from umatgen.fem import memory
from umatgen.fem.mesh.mesh import Mesh
from umatgen.fem.values import positive, vector
from umatgen.formats.bounds import count

_BYTES = {2: 500, 3: 1000}  # at least, to make and check one element


def finer_across(across: int, factor: float) -> int:
    """The elements over a circle's diameter, on a mesh that is at least so many times as fine."""
    return 4 * math.ceil(across * factor / 4 - 1e-9)


def _finer(shape: Callable[..., Mesh], factor: float, **arguments: Any) -> Mesh:
    finer = {
        "divisions": lambda counts: [math.ceil(n * factor - 1e-9) for n in counts],
        "along": lambda n: math.ceil(n * factor - 1e-9),
        "across": lambda n: finer_across(n, factor),
    }
    return shape(**{key: finer[key](value) if key in finer else value for key, value in arguments.items()})


def grid_quads(index: np.ndarray) -> np.ndarray:
    """The quadrilaterals of a grid of node numbers, or of several."""
    corners = [index[..., :-1, :-1], index[..., 1:, :-1], index[..., 1:, 1:], index[..., :-1, 1:]]
    return np.stack(corners, axis=-1).reshape(-1, 4)


def _sweep(quads: np.ndarray, nodes_per_layer: int, layers: int) -> np.ndarray:
    """The bricks between successive copies of a section."""
    first = np.hstack([quads, quads + nodes_per_layer])
    return np.vstack([first + nodes_per_layer * layer for layer in range(layers)])


def box(size: Sequence[float], divisions: Sequence[int]) -> Mesh:
    """A block from the origin to `size`, whose sides are the node sets x0, x1, y0, y1, z0 and z1."""
    lengths = [positive("size", length) for length in vector("size", size, 3)]
    vector("divisions", divisions, 3)
    nx, ny, nz = (count("divisions", n) for n in divisions)
    memory.require(nx * ny * nz, _BYTES[3])
    x, y, z = (np.linspace(0, length, n + 1) for length, n in zip(lengths, (nx, ny, nz), strict=True))
    points = np.stack(np.meshgrid(z, y, x, indexing="ij")[::-1], axis=-1).reshape(-1, 3)
    layer = np.arange((nx + 1) * (ny + 1)).reshape(ny + 1, nx + 1).T
    sides = {f"{axis}{end}": points[:, i] == end * lengths[i] for i, axis in enumerate("xyz") for end in (0, 1)}
    remake = partial(_finer, box, size=lengths, divisions=(nx, ny, nz))
    return Mesh(points, _sweep(grid_quads(layer), layer.size, nz), node_sets=sides, remake=remake)


def rectangle(size: Sequence[float], divisions: Sequence[int], *, corner: Sequence[float] = (0.0, 0.0)) -> Mesh:
    """A section in the x-y plane, from `corner` on, whose sides are the node sets x0, x1, y0 and y1."""
    lengths = [positive("size", length) for length in vector("size", size, 2)]
    nx, ny = (count("divisions", n) for n in vector("divisions", divisions, 2).tolist())
    memory.require(nx * ny, _BYTES[2])
    x, y = np.meshgrid(np.linspace(0, lengths[0], nx + 1), np.linspace(0, lengths[1], ny + 1), indexing="ij")
    points = np.column_stack([x.ravel(), y.ravel()])
    sides = {f"{axis}{end}": points[:, i] == end * lengths[i] for i, axis in enumerate("xy") for end in (0, 1)}
    cells = grid_quads(np.arange(x.size).reshape(x.shape))
    remake = partial(_finer, rectangle, size=lengths, divisions=(nx, ny))
    return Mesh(points + vector("corner", corner, 2), cells, node_sets=sides, remake=remake)


def circle(centre: Sequence[float] | np.ndarray, radius: float, *, across: int = 24) -> Mesh:
    """An O-ring's section in the x-y plane, with `across` elements over its diameter (a multiple of 4).

    Its node sets are `surface`, and `middle` at the height of its centre.
    """
    points, quads = _disc(across)
    sets = {"surface": np.linalg.norm(points, axis=1) > 1 - 1e-9, "middle": np.abs(points[:, 1]) < 1e-9}
    remake = partial(_finer, circle, centre=centre, radius=radius, across=across)
    return Mesh(vector("centre", centre, 2) + positive("radius", radius) * points, quads, node_sets=sets, remake=remake)


def _disc(across: int) -> tuple[np.ndarray, np.ndarray]:
    """The unit disc: a rounded square of n x n quadrilaterals inside n/2 rings of 4n, where 2n are `across`."""
    if count("across", across) % 4:
        raise UmatgenError(f"across = {across} is not a multiple of 4. Choose 4, 8, 12, ...")
    n = int(across) // 2
    memory.require(3 * n * n, _BYTES[2])
    a, b = np.meshgrid(*[np.linspace(-1, 1, n + 1)] * 2, indexing="ij")
    core = 0.55 * np.stack([a * (1 - 0.15 * b**2), b * (1 - 0.15 * a**2)], axis=-1).reshape(-1, 2)
    index = np.arange(len(core)).reshape(n + 1, n + 1)
    rim = np.concatenate([index[-1, :-1], index[:0:-1, -1], index[0, :0:-1], index[:-1, 0]])
    angle = (np.arange(4 * n) / n - 0.5) * np.pi / 2
    circle = np.column_stack([np.cos(angle), np.sin(angle)])
    blend = np.linspace(0, 1, n // 2 + 1)[1:, None, None]
    points = np.vstack([core, ((1 - blend) * core[rim] + blend * circle).reshape(-1, 2)])
    rings = np.vstack([rim, np.arange(len(core), len(points)).reshape(-1, 4 * n)])
    return points, np.vstack([grid_quads(index), grid_quads(np.hstack([rings, rings[:, :1]]))])


def torus(major: float, minor: float, *, across: int, along: int, degrees: float = 90.0) -> Mesh:
    """A sector of a ring about the z axis, from the x axis on. Its node sets are `start`, `end` and `middle` (z = 0).

    There are `across` bricks over the section's diameter (a multiple of 4), and `along` bricks along the sector.
    """
    if positive("minor", minor) >= positive("major", major) or positive("degrees", degrees) >= 360:
        raise UmatgenError("a torus needs minor < major and degrees < 360.")
    section, quads = _disc(across)
    memory.require(len(quads) * count("along", along), _BYTES[3])
    angle = np.radians(np.linspace(0, degrees, int(along) + 1))[:, None]
    z, radius = minor * section[:, 0], major + minor * section[:, 1]
    points = np.stack(np.broadcast_arrays(radius * np.cos(angle), radius * np.sin(angle), z), axis=-1).reshape(-1, 3)
    start = np.arange(len(section))
    sets = {"start": start, "end": start + along * len(section), "middle": np.abs(points[:, 2]) < 1e-9 * minor}
    remake = partial(_finer, torus, major=major, minor=minor, across=across, along=along, degrees=degrees)
    return Mesh(points, _sweep(quads, len(section), along), node_sets=sets, remake=remake)
