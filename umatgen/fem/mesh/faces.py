"""Areas on the surface of a body. In two dimensions a face is an edge: of unit thickness, or swept round the axis."""

from __future__ import annotations

import numpy as np

from umatgen.fem.elements.element_types import Element
from umatgen.fem.mesh.mesh import Mesh

_OUTWARD = np.array([[0.0, 1.0], [-1.0, 0.0]])  # from the tangent of an edge that runs anticlockwise


class Faces:
    """Some of a mesh's outer faces. Each method takes the positions x of all the mesh's nodes."""

    def __init__(self, mesh: Mesh, nodes: np.ndarray, axisymmetric: bool) -> None:
        assert mesh.element.face is not None
        self.type: Element = mesh.element.face
        self.nodes, self.axisymmetric = nodes, axisymmetric

    def areas(self, x: np.ndarray) -> np.ndarray:
        """Each node's share of each face's area, as an outward vector: (face, node, direction)."""
        return np.einsum("qa,fq,fqi->fai", self.type.values, self._weights(x), self._normals(x))

    def sizes(self, x: np.ndarray) -> np.ndarray:
        """Each node's share of each face's area, however the face is curved: (face, node)."""
        return (self._weights(x) * np.linalg.norm(self._normals(x), axis=-1)) @ self.type.values

    def facing(self, x: np.ndarray, nodes: np.ndarray, normals: np.ndarray) -> np.ndarray:
        """The area that each of these nodes turns towards a wall with its normal. A side face turns none."""
        order = np.argsort(self.nodes.ravel(), kind="stable")
        first, last = (np.searchsorted(self.nodes.ravel()[order], nodes, side) for side in ("left", "right"))
        areas, facing = self.areas(x).reshape(-1, x.shape[1])[order], np.zeros(len(nodes))
        for nth in range((last - first).max(initial=0)):
            has = first + nth < last
            facing[has] += np.maximum(-np.einsum("pi,pi->p", areas[first[has] + nth], normals[has]), 0)
        return facing

    def face_means(self, x: np.ndarray, nodes: np.ndarray, normals: np.ndarray, forces: np.ndarray) -> np.ndarray:
        """The pressure at every node, as the mean over the faces around it, from the forces of a wall on these nodes.

        It is for six-node faces, whose corners have no share of the area to divide a force by.
        """

        def at_nodes(by_face: np.ndarray) -> np.ndarray:
            return np.bincount(self.nodes.ravel(), np.broadcast_to(by_face, self.nodes.shape).ravel(), len(x))

        normal = np.zeros(x.shape)
        normal[nodes] = normals
        turned = np.maximum(-np.einsum("fi,fai->fa", self.areas(x).sum(axis=1), normal[self.nodes]), 0)
        shares = turned / np.maximum(at_nodes(turned), 1e-300)[self.nodes]
        face_forces = (shares * np.bincount(nodes, forces, len(x))[self.nodes]).sum(axis=1, keepdims=True)
        pressure = at_nodes(face_forces) / np.maximum(at_nodes(turned.max(axis=1, keepdims=True)), 1e-300)
        touching = np.isin(np.arange(len(x)), nodes)
        touching[self.nodes[touching[self.nodes[:, len(self.type.corners) :]].all(axis=1)]] = True
        return np.where(touching, pressure, 0.0)

    def buried(self, x: np.ndarray) -> np.ndarray:
        """Which edges of a section's whole boundary have entered the body: it winds round a point just outside them."""
        ends = x[self.nodes] @ [1, 1j]
        outside = ends.mean(axis=1) - 0.02j * (ends[:, 1] - ends[:, 0])
        turns = [np.angle((ends[:, 1] - point) / (ends[:, 0] - point)).sum() for point in outside]
        return np.array(turns) > np.pi

    def area_slopes(self, x: np.ndarray) -> np.ndarray:
        """The derivatives of `areas` by the positions of the face's nodes: (face, node, direction, node, direction)."""
        N, dN, weights = self.type.values, self.type.slopes, self._weights(x)
        if x.shape[1] == 3:
            tangents = self.type.jacobians(x[self.nodes])[:, :, None]
            lever = tangents[..., 0] * dN[..., 1, None] - tangents[..., 1] * dN[..., 0, None]
            return np.einsum("qa,fq,fqbji->faibj", N, weights, np.cross(lever[..., None, :], np.eye(3)))
        slopes = np.einsum("qa,fq,qb,ij->faibj", N, weights, dN[..., 0], _OUTWARD)
        if self.axisymmetric:
            slopes[..., 0] += 2 * np.pi * np.einsum("qa,q,fqi,qb->faib", N, self.type.weights, self._normals(x), N)
        return slopes

    def _normals(self, x: np.ndarray) -> np.ndarray:
        tangents = self.type.jacobians(x[self.nodes])
        if x.shape[1] == 3:
            return np.cross(tangents[..., 0], tangents[..., 1])
        return tangents[..., 0] @ _OUTWARD.T

    def _weights(self, x: np.ndarray) -> np.ndarray:
        if self.axisymmetric:
            return self.type.weights * 2 * np.pi * (x[self.nodes, 0] @ self.type.values.T)
        return np.tile(self.type.weights, (len(self.nodes), 1))
