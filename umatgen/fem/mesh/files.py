"""Reads a mesh file with its named sets."""

from __future__ import annotations

import contextlib
import io
import re
import tempfile
from pathlib import Path

import meshio
import numpy as np

from umatgen.errors import UmatgenError, located
from umatgen.fem.elements.element_types import ELEMENTS
from umatgen.fem.mesh import abaqus_mesh, element_data
from umatgen.fem.mesh.cells import SUPPORTED, check_one_solid_type, in_plane
from umatgen.fem.mesh.mesh import Mesh
from umatgen.formats.files import read_bytes, read_text

_TYPES = {"triangle", *(element.name for element in ELEMENTS.values())}


def read_mesh(path: str | Path) -> Mesh:
    """The elements and named sets of a Gmsh (.msh) or Abaqus (.inp) file. Nodes outside every element are dropped.

    A file without solid elements gives a plane mesh.
    """
    path = Path(path)
    if path.suffix.lower() == ".inp":
        return abaqus_mesh.read(path)
    if path.suffix.lower() != ".msh":
        raise UmatgenError(f"{path}: not a known kind of mesh. Give a Gmsh .msh or an Abaqus .inp file.")
    raw, text = _read_gmsh(path)
    with located(path):
        return _from_gmsh(raw, element_data.element_vectors(text))


def _read_gmsh(path: Path) -> tuple[meshio.Mesh, bytes]:
    """The mesh, and the file if it is text."""
    data = read_bytes(path)
    is_binary = re.match(rb"\$MeshFormat\s+\S+\s+1\s", data)  # the version, then 1
    if not is_binary:
        data = "".join(f"{line.strip()}\n" for line in read_text(path).split("\n") if line.strip()).encode()
    if not data.rstrip().rpartition(b"\n")[2].startswith(b"$End"):
        raise UmatgenError(f"{path}: not a whole Gmsh mesh: its last section has no end. Export it again.")
    with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stderr(io.StringIO()):
        copy = Path(folder) / "mesh.msh"
        copy.write_bytes(data if is_binary else element_data.SECTION.sub(b"", data))
        try:
            return meshio.gmsh.read(copy), b"" if is_binary else data
        except Exception as error:  # meshio raises whatever its parsing runs into
            raise UmatgenError(
                f"{path}: not a Gmsh mesh that can be read ({type(error).__name__}: {error!s:.80}). "
                'Export it as version 4.1 or 2.2, with "Save all elements" off.'
            ) from None


def _from_gmsh(raw: meshio.Mesh, vectors: dict[str, np.ndarray]) -> Mesh:
    dimension = max((block.dim for block in raw.cells), default=0)
    if dimension < 2:
        raise UmatgenError("it holds no element. Mesh it, and put the volume or the section in a physical group.")
    body = [index for index, block in enumerate(raw.cells) if block.dim == dimension]
    blocks = [raw.cells[index] for index in body]
    for block in blocks:
        if block.type not in _TYPES:
            raise UmatgenError(f"the element type {block.type} is unsupported. {SUPPORTED}")
    if dimension == 3:
        check_one_solid_type({block.type: block.data.shape[1] for block in blocks})
    listed = np.vstack([block.data[:, [0, 1, 2, 2]] if block.type == "triangle" else block.data for block in blocks])
    if listed.min() < 0:
        raise UmatgenError("an element names a node that is not defined. Export the mesh again.")
    # Version 2.2 lists an element once for each of its physical groups.
    _, first, copy_of = np.unique(listed, axis=0, return_index=True, return_inverse=True)
    element_of = np.argsort(np.argsort(first))[copy_of.ravel()]
    used, cells = np.unique(listed[np.sort(first)], return_inverse=True)
    node_sets, element_sets = {}, {}
    for name, (own_dimension, masks) in _groups(raw).items():
        if own_dimension == dimension:
            element_sets[name] = element_of[np.concatenate([masks[index] for index in body])]
        else:
            nodes = np.concatenate([block.data[mask].ravel() for block, mask in zip(raw.cells, masks, strict=True)])
            node_sets[name] = np.isin(used, nodes)
    if element_sets and not any(map(len, element_sets.values())):
        raise UmatgenError('its physical groups are empty. Export it with "Save all elements" off.')
    points = raw.points[used] if dimension == 3 else in_plane(raw.points[used])
    in_body = np.repeat([block.dim == dimension for block in raw.cells], [len(block) for block in raw.cells])
    vectors = {name: rows[in_body][np.sort(first)] for name, rows in vectors.items()}
    return Mesh(
        points, cells.reshape(len(first), -1), node_sets=node_sets, element_sets=element_sets, element_vectors=vectors
    )


def _groups(raw: meshio.Mesh) -> dict[str, tuple[int, list[np.ndarray]]]:
    """Each physical group's dimension, and its mask over each block. One without a name is "surface 7" or the like."""
    tags = raw.cell_data.get("gmsh:physical", [np.zeros(len(block), dtype=int) for block in raw.cells])
    names = {name: (int(tag), int(dimension)) for name, (tag, dimension) in raw.field_data.items()}
    present = {(int(tag), block.dim) for block, each in zip(raw.cells, tags, strict=True) for tag in np.unique(each)}
    for tag, dimension in sorted(present - set(names.values())):
        if tag:
            names[f"{('point', 'curve', 'surface', 'volume')[dimension]} {tag}"] = (tag, dimension)
    groups = {}
    for name, (tag, dimension) in names.items():
        masks = [(each == tag) & (block.dim == dimension) for block, each in zip(raw.cells, tags, strict=True)]
        for mask, members in zip(masks, raw.cell_sets.get(name, ()), strict=False):  # 4.1 tags only the first group
            mask[members] = True
        groups[name] = (dimension, masks)
    return groups
