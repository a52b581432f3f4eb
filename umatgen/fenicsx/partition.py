"""A mesh, divided among the ranks by DOLFINx. Its cells and nodes remember their numbers in the whole."""

from __future__ import annotations

from dataclasses import dataclass

import basix.ufl
import dolfinx
import numpy as np
import ufl
from dolfinx import fem
from mpi4py import MPI

from umatgen.errors import UmatgenError
from umatgen.fem.mesh.mesh import Mesh
from umatgen.fenicsx.ranks import Each, Ranks


@dataclass(frozen=True)
class CellType:
    shape: str
    degree: int  # of the geometry and the displacement
    quadrature_degree: int
    linear_pressure: bool


CELL_TYPES = {
    "hexahedron": CellType("hexahedron", degree=1, quadrature_degree=3, linear_pressure=False),
    "hexahedron27": CellType("hexahedron", degree=2, quadrature_degree=5, linear_pressure=True),
    "tetra10": CellType("tetrahedron", degree=2, quadrature_degree=2, linear_pressure=False),
}


class RankMesh:
    """One rank's cells. `nodes` and `elements` give the whole mesh's number for each of the part's."""

    def __init__(self, cell_type: CellType, points: np.ndarray, cells: np.ndarray) -> None:
        self.cell_type = cell_type
        self.element = basix.ufl.element("Lagrange", cell_type.shape, cell_type.degree, shape=(3,))
        order = dolfinx.cpp.io.perm_vtk(dolfinx.mesh.to_type(cell_type.shape), cells.shape[1])
        self.mesh = dolfinx.mesh.create_mesh(MPI.COMM_WORLD, cells[:, order], ufl.Mesh(self.element), points)
        self.space = fem.functionspace(self.mesh, self.element)
        self.elements = np.array(self.mesh.topology.original_cell_index)
        self.cells = self.space.dofmap.list

        geometry, numbering = self.mesh.geometry, self.space.dofmap.index_map
        self.X = geometry.x[geometry.dofmaps[0]]
        self.nodes = np.empty(numbering.size_local + numbering.num_ghosts, dtype=np.int64)
        self.nodes[self.cells] = geometry.input_global_indices[geometry.dofmaps[0]]
        self.owned = numbering.size_local  # the first nodes, whose equations are this rank's

    def numbers(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        return self.elements, self.nodes, self.nodes[: self.owned]


class Partition:
    """The first rank's view of the parts. It hands each its share of an array over the whole mesh, and back."""

    def __init__(self, mesh: Mesh, ranks: Ranks) -> None:
        self.mesh, self.ranks = mesh, ranks
        others = ranks.size - 1
        points, cells = (Each([array, *[array[:0]] * others]) for array in (mesh.points, mesh.cells))
        self.part = ranks.make(RankMesh, CELL_TYPES[mesh.element.name], points, cells, collective=True)
        self.elements, self.nodes, self.owned = zip(*ranks.call(RankMesh.numbers, self.part), strict=True)
        if not np.array_equal(np.sort(np.concatenate(self.owned)), np.arange(len(mesh.points))):
            raise UmatgenError(
                "elements that share the corners of an edge or a face do not share the nodes between them. "
                "Merge the mesh's coincident nodes."
            )
        self.row_of_node = np.argsort(np.concatenate(self.owned))  # in PETSc's matrix of 3 by 3 blocks

    def at_nodes(self, values: np.ndarray) -> Each:
        return Each([values[nodes] for nodes in self.nodes])

    def in_elements(self, values: np.ndarray) -> Each:
        return Each([values[elements] for elements in self.elements])

    def split(self, vector: np.ndarray) -> Each:
        """A vector over the degrees of freedom, as the ranks' pieces of PETSc's."""
        return Each([vector.reshape(-1, 3)[nodes].ravel() for nodes in self.owned])

    def join(self, pieces: list[np.ndarray]) -> np.ndarray:
        return np.concatenate(pieces).reshape(-1, 3)[self.row_of_node].ravel()

    def sum_at_nodes(self, pieces: list[np.ndarray]) -> np.ndarray:
        total = np.zeros(self.mesh.points.shape)
        for nodes, values in zip(self.nodes, pieces, strict=True):
            total[nodes] += values
        return total

    def join_elements(self, pieces: list[np.ndarray]) -> np.ndarray:
        values = np.concatenate(pieces)
        whole = np.empty_like(values)
        whole[np.concatenate(self.elements)] = values
        return whole
