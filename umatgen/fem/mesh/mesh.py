"""A mesh with its named sets."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from umatgen.errors import UmatgenError, unknown
from umatgen.fem.elements.continuum import determinant
from umatgen.fem.elements.element_types import ELEMENTS, QUADRILATERAL, Element
from umatgen.fem.values import is_list

Value = TypeVar("Value")


def folded(name: str) -> str:
    """Letter case does not count in a name, and neither do blanks."""
    return "".join(name.split()).casefold()


def look_up(kind: str, name: object, table: Mapping[str, Value]) -> Value:
    """Names match whatever their case and blanks, as in Abaqus, unless those tell two apart."""
    if isinstance(name, str):
        for spelling in (str, str.casefold, folded):
            matches = [key for key in table if spelling(key) == spelling(name)]
            if len(matches) == 1:
                return table[matches[0]]
    raise unknown(kind, name, table)


def _indices(what: str, values: object, count: int) -> np.ndarray:
    array = np.asarray(values)
    if array.dtype == bool and array.shape == (count,):
        return np.flatnonzero(array)
    if array.size and (array.dtype.kind not in "iu" or array.min() < 0 or array.max() >= count):
        raise UmatgenError(f"{what} must be whole numbers from 0 to {count - 1}, or one boolean for each.")
    return array.astype(np.intp)


def _equal_rows(cells: Any, dimension: int) -> Any:
    """The cells, with each triangle as a quadrilateral."""
    if not is_list(cells) or not all(map(is_list, cells)):
        return cells
    if dimension == 2:
        cells = [[*cell, cell[-1]] if len(cell) == 3 else cell for cell in cells]
    if len({len(cell) for cell in cells}) > 1:
        raise UmatgenError("the mesh mixes types of element, which is unsupported. Mesh it with one type.")
    return cells


def _anticlockwise(points: np.ndarray, cells: np.ndarray) -> np.ndarray:
    clockwise = determinant(QUADRILATERAL.jacobians(points[cells])).sum(axis=1) < 0
    return np.where(clockwise[:, None], cells[:, [1, 0, 3, 2]], cells)


@dataclass(frozen=True, eq=False)
class Mesh:
    """Node positions and cells of one type, numbered from 0, with their nodes in the order of VTK and meshio.

    With points (n, 3), the cells are bricks of 8, 20 or 27 nodes, or tetrahedra of 4 or 10. With points (n, 2), they
    are quadrilaterals and triangles that may run either way round. A triangle is kept with its last node repeated.

    A set is given as indices or as a boolean mask. `labels` holds the elements' numbers in the file that they came
    from, for messages, and `notes` say what was left out of that file.
    """

    points: np.ndarray
    cells: np.ndarray
    _: KW_ONLY
    node_sets: Mapping[str, np.ndarray] = field(default_factory=dict)
    element_sets: Mapping[str, np.ndarray] = field(default_factory=dict)
    element_vectors: Mapping[str, np.ndarray] = field(default_factory=dict)  # for orientations: (element, 3)
    labels: np.ndarray | None = None
    notes: tuple[str, ...] = ()
    remake: Callable[[float], Mesh] | None = field(default=None, repr=False)  # a built-in shape, so many times as fine

    def __post_init__(self) -> None:
        points = np.array(self.points, dtype=float)
        if points.ndim != 2 or points.shape[1] not in (2, 3) or not np.isfinite(points).all():
            raise UmatgenError("every node needs three finite coordinates, or two in a plane. Correct the mesh.")
        dimension = points.shape[1]
        cells = _indices("the elements' nodes", _equal_rows(self.cells, dimension), len(points))
        if cells.ndim != 2 or (dimension, cells.shape[1]) not in ELEMENTS or not len(cells):
            raise UmatgenError(
                f"elements of shape {cells.shape} are unsupported. Give 8, 20 or 27 nodes for each brick, 4 or 10 for "
                "each tetrahedron, or in a plane 4 or 3 for each element."
            )
        if dimension == 2:
            cells = _anticlockwise(points, cells)
        object.__setattr__(self, "points", points)
        object.__setattr__(self, "cells", cells)
        for key, count in (("node_sets", len(points)), ("element_sets", len(cells))):
            sets = getattr(self, key).items()
            object.__setattr__(self, key, {name: np.unique(_indices(f"set {name!r}", v, count)) for name, v in sets})
        vectors = {name: np.array(values, dtype=float) for name, values in self.element_vectors.items()}
        for name in (name for name, values in vectors.items() if values.shape != (len(cells), 3)):
            raise UmatgenError(f"the vectors {name!r:.40} must have three components for each element.")
        object.__setattr__(self, "element_vectors", vectors)
        self._check_elements()

    def _check_elements(self) -> None:
        unused = np.flatnonzero(np.bincount(self.cells.ravel(), minlength=len(self.points)) == 0)
        if unused.size:
            raise UmatgenError(f"{self.describe_node(unused[0])} belongs to no element. Remove it.")
        inverted = np.flatnonzero((determinant(self.element.jacobians(self.points[self.cells])) <= 0).any(axis=1))
        if inverted.size:
            raise UmatgenError(
                f"{self.describe(inverted[0])} is inverted or flat ({inverted.size} in all). "
                "Correct the order of its nodes, or remesh there."
            )
        _, first = np.unique(np.sort(self.cells, axis=1), axis=0, return_index=True)
        if len(first) < len(self.cells):
            repeated = np.setdiff1d(np.arange(len(self.cells)), first)[0]
            raise UmatgenError(f"{self.describe(repeated)} has the same nodes as another. Remove one of them.")
        if self.dimension == 2:  # neighbours run along their common edge in opposite directions, unless they overlap
            places, edges = self.all_faces()
            _, first, counts = np.unique(edges, axis=0, return_index=True, return_counts=True)
            if counts.max() > 1:
                folded = places[first[counts.argmax()]] // len(self.element.faces)
                raise UmatgenError(f"{self.describe(folded)} overlaps its neighbour: one is inverted. Remesh there.")

    def nodes(self, name: str) -> np.ndarray:
        """The nodes of a node set, or else of an element set."""
        of_nodes = {folded(key) for key in self.node_sets}
        sets = {key: value for key, value in self.element_sets.items() if folded(key) not in of_nodes}
        members = look_up("set", name, {**self.node_sets, **sets})
        if not members.size:
            raise UmatgenError(f"set {name!r} holds no node of any element. Choose another set.")
        return members if folded(name) in of_nodes else np.unique(self.cells[members])

    def elements(self, name: str) -> np.ndarray:
        """The elements of an element set."""
        members = look_up("element set", name, self.element_sets)
        if not members.size:
            raise UmatgenError(f"element set {name!r} holds no element. Choose another set.")
        return members

    def describe(self, element: int) -> str:
        """An element by number and place, for a message."""
        label = element + 1 if self.labels is None else self.labels[element]
        return f"element {label} at {_place(self.points[self.cells[element]].mean(axis=0))}"

    def describe_node(self, node: int) -> str:
        """A node by its place, for a message."""
        return f"the node at {_place(self.points[node])}"

    def dofs(self, nodes: np.ndarray) -> np.ndarray:
        """The degrees of freedom of each row of nodes. They are numbered node by node."""
        dofs = self.dimension * nodes[..., None] + np.arange(self.dimension)
        return dofs.reshape(*nodes.shape[:-1], self.dimension * nodes.shape[-1])

    @property
    def dimension(self) -> int:
        return self.points.shape[1]

    @property
    def element(self) -> Element:
        return ELEMENTS[self.dimension, self.cells.shape[1]]

    @cached_property
    def element_size(self) -> float:
        """The edge of a cube, or a square, as large as the median element."""
        volumes = determinant(self.element.jacobians(self.points[self.cells])) @ self.element.weights
        return float(np.median(volumes) ** (1 / self.dimension))

    @cached_property
    def size(self) -> float:
        """The diagonal of the bounding box."""
        return float(np.linalg.norm(np.ptp(self.points, axis=0)))

    def all_faces(self) -> tuple[np.ndarray, np.ndarray]:
        """Every element's faces, but for collapsed ones: each one's place among them all, and its nodes."""
        faces = self.cells[:, self.element.faces].reshape(-1, self.element.faces.shape[1])
        distinct = 1 + np.count_nonzero(np.diff(np.sort(faces, axis=1), axis=1), axis=1)
        places = np.flatnonzero(distinct >= self.dimension)
        return places, faces[places]

    @cached_property
    def surface(self) -> tuple[np.ndarray, np.ndarray]:
        """The outer faces: each one's place among the faces of all the elements, and its nodes."""
        places, faces = self.all_faces()
        _, first, counts = np.unique(np.sort(faces, axis=1), axis=0, return_index=True, return_counts=True)
        outer = np.sort(first[counts == 1])
        return places[outer], faces[outer]

    def faces(self, nodes: np.ndarray) -> np.ndarray:
        """The outer faces whose corners are all among `nodes`."""
        faces = self.surface[1]
        return faces[np.isin(faces, nodes).all(axis=1)]


def _place(point: np.ndarray) -> str:
    return "(" + ", ".join(f"{value:.6g}" for value in point) + ")"
