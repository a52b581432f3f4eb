"""The deformable mesh of an Abaqus or CalculiX input file, without the rigid parts beside it.

meshio's reader is not used for these. Without a word, it keeps only the last *NODE block and the last piece of a
set, drops the data after a comment line, and ignores where an instance is placed.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Iterable
from contextlib import suppress
from pathlib import Path

import numpy as np

from umatgen.errors import UmatgenError, located
from umatgen.fem.mesh.abaqus_model import JOINTS, InputElement, InputModel, Key, Sets, read_model
from umatgen.fem.mesh.cells import SUPPORTED, check_one_solid_type, in_plane
from umatgen.fem.mesh.mesh import Mesh
from umatgen.formats.keywords import Card

Elements = dict[Key, InputElement]


def read(path: Path) -> Mesh:
    model = read_model(path)
    rigid = _rigid_elements(model)
    body = _body(model, rigid, path)
    used = {node for element in body.values() for node in element.nodes}
    _leave_out(model, body, rigid, used)
    for card, instance in model.deferred:
        if card.keyword in (*JOINTS, "RIGIDBODY"):
            _check_joint(model, card, instance, used, rigid)
    with located(path):
        return _mesh(model, body, used)


def _named_elements(model: InputModel, card: Card, instance: str) -> list[Key]:
    if "ELSET" not in card.options:
        return []
    with located(card.place):
        return model.members(card.options["ELSET"], instance, model.element_sets)


def _rigid_elements(model: InputModel) -> set[Key]:
    """Those of rigid bodies, and of instances that are only for display."""
    rigid = set()
    for card, instance in model.deferred:
        if card.keyword == "RIGIDBODY":
            rigid.update(_named_elements(model, card, instance))
            if name := card.options.get("NSET"):  # CalculiX makes a body rigid by its nodes
                with located(card.place):
                    nodes = set(model.members(name, instance, model.node_sets))
                rigid.update(key for key, element in model.elements.items() if nodes.issuperset(element.nodes))
        elif card.keyword == "DISPLAYBODY":
            shown = model.instance_named(card.require("INSTANCE"))
            rigid.update(key for key in model.elements if key[0] == shown)
    return rigid


def _body(model: InputModel, rigid: set[Key], path: Path) -> Elements:
    """The deformable elements of the highest dimension, whatever their names. meshio calls any triangle R3D3."""
    deformable = {key: element for key, element in model.elements.items() if key not in rigid}
    if not deformable:
        raise UmatgenError(f"{path}: it holds no deformable element. Mesh the part, and give it an instance.")
    dimension = max(element.type.dimension for element in deformable.values())
    body = {key: element for key, element in deformable.items() if element.type.dimension == dimension}
    for element in body.values():
        if not element.type.is_supported:
            raise UmatgenError(f"{element.place}: the element type {element.type.name} is unsupported. {SUPPORTED}")
    return body


def _leave_out(model: InputModel, body: Elements, rigid: set[Key], used: set[Key]) -> None:
    """Note the other elements, and refuse those whose stiffness would be lost.

    Gmsh writes its named points, curves and surfaces as elements too. With no section, they only mark nodes.
    """
    with_section = set()
    for card, instance in model.deferred:
        if "SECTION" in card.keyword:
            with suppress(UmatgenError):  # a file cut down to its mesh may have lost the set
                with_section.update(_named_elements(model, card, instance))
    groups: dict[tuple[str, str, bool], list[InputElement]] = {}
    for key, element in model.elements.items():
        if key in body:
            continue
        kind = element.type
        if key not in rigid and kind.has_stiffness:
            if kind.dimension and key not in with_section:
                continue
            if not _is_discrete(kind.name) or not used.isdisjoint(element.nodes):
                raise UmatgenError(
                    f"{element.place}: the element type {kind.name} is unsupported beside the mesh, and leaving it "
                    "out would change the answer. Remove it, or mesh that part like the rest."
                )
        groups.setdefault((key[0], kind.name, key in rigid), []).append(element)
    for (instance, name, is_rigid), elements in groups.items():
        subject = f"{len(elements)} {'rigid ' if is_rigid else ''}{name} element(s)"
        note = f"The {subject} of {instance} are left out." if instance else f"The {subject} are left out."
        if shared := len({node for element in elements for node in element.nodes} & used):
            note += f" They share {shared} node(s) with the mesh, which are free unless the job holds them."
        model.notes.append(note)


def _is_discrete(name: str) -> bool:
    """Such an element often holds or drives a rigid part."""
    return name.startswith(("SPRING", "DASHPOT", "CONN", "JOINT", "DCOUP"))


def _reaches(model: InputModel, name: str, instance: str, used: set[Key]) -> bool:
    """Whether a surface, a set or a node lies on the mesh. One that is not known may."""
    found = []
    for sets in (model.surfaces, model.node_sets):
        try:
            found.append(model.members(name, instance, sets))
        except UmatgenError:
            continue
    return not found or any(not used.isdisjoint(nodes) for nodes in found)


def _joined(card: Card) -> list[str]:
    """The surfaces, sets and nodes that a constraint names."""
    options = card.named(["SURFACE", "REF NODE", "PIN NSET", "TIE NSET"])[0]
    if card.keyword == "RIGIDBODY":
        return [options[name] for name in ("PIN NSET", "TIE NSET") if name in options]
    names = list(options.values())
    for line in card.data:
        if card.keyword == "EQUATION":  # a count on a line of its own, and then node, direction, factor for each term
            names += line.fields[::3] if len(line.fields) > 1 else []
        elif card.keyword == "MPC":  # its type, and then its nodes
            names += line.fields[1:]
        else:
            names += line.fields[:1] if card.keyword == "KINEMATIC COUPLING" else line.fields
    return [name for name in names if name]


def _check_joint(model: InputModel, card: Card, instance: str, used: set[Key], rigid: set[Key]) -> None:
    """A constraint among the parts that are left out does not matter, and a tie to one of them is a support."""
    on_mesh = [name for name in _joined(card) if _reaches(model, name, instance, used)]
    if card.keyword == "RIGIDBODY" and (name := card.options.get("NSET")):
        nodes = set(model.members(name, instance, model.node_sets))
        if not used.isdisjoint(nodes - set(model.nodes_of(rigid))):
            on_mesh.append(name)
    if not on_mesh:
        return
    if card.keyword == "TIE" and not any(set(line.fields) <= set(on_mesh) for line in card.data):
        model.notes.append(f"{card} ties {', '.join(on_mesh)} to a part that is left out. Hold it in the job instead.")
        return
    raise UmatgenError(
        f"{card.place}: {card.title} is not supported, and acts on the mesh ({on_mesh[0]:.60}). "
        "Merge the nodes that it joins, or remove it and hold those nodes in the job."
    )


def _mesh(model: InputModel, body: Elements, used: set[Key]) -> Mesh:
    for key, element in body.items():
        _check_defined(f"element {key[1]} names node", element.nodes, model.nodes)
    for name, members in model.node_sets.members.items():
        _check_defined(f"set {name!r} names node", members, model.nodes)
    for name, members in model.element_sets.members.items():
        _check_defined(f"set {name!r} names element", members, model.elements)
    node_index = {key: index for index, key in enumerate(key for key in model.nodes if key in used)}
    cell_index = {key: index for index, key in enumerate(body)}
    instances = {key[0] for key in body} - {""}
    element_sets = {name: [key for key in body if key[0] == name] for name in sorted(instances)}
    node_sets = Sets()
    marked = {}
    for name, members in model.element_sets.members.items():
        if any(key in body for key in members):
            element_sets[name] = members
        else:
            marked[name] = model.nodes_of(members)
    for name, nodes in (*model.node_sets.members.items(), *model.surfaces.members.items(), *marked.items()):
        if node_sets.spelling(name) is None or name in model.node_sets.members:
            node_sets.add(name, nodes, quoted=True)
    points = np.array([model.nodes[key] for key in node_index])
    dimension = next(iter(body.values())).type.dimension
    rows = [[node_index[element.nodes[position]] for position in element.type.order()] for element in body.values()]
    if dimension == 3:
        check_one_solid_type({element.type.name: len(element.nodes) for element in body.values()})
    return Mesh(
        in_plane(points) if dimension == 2 else points,
        np.array([row + row[-1:] if len(row) == 3 else row for row in rows]),
        node_sets=_indexed(node_sets.members, node_index, instances),
        element_sets=_indexed(element_sets, cell_index, instances),
        labels=np.array([key[1] for key in body]),
        notes=tuple(dict.fromkeys(model.notes)),
    )


def _check_defined(subject: str, keys: Iterable[Key], defined: Container[Key]) -> None:
    for key in keys:
        if key not in defined:
            raise UmatgenError(f"{subject} {key[1]}, which is not defined. Check that the file is whole.")


def _indexed(sets: dict[str, list[Key]], index: dict[Key, int], instances: set[str]) -> dict[str, np.ndarray]:
    """A set within an instance also goes by its short name, unless that is ambiguous."""
    arrays = {name: np.array([index[key] for key in keys if key in index], dtype=int) for name, keys in sets.items()}
    short = {
        name: name.removeprefix(f"{owner}.") for name in sets for owner in instances if name.startswith(f"{owner}.")
    }
    uses = Counter(name.casefold() for name in (*arrays, *short.values()))
    return arrays | {alias: arrays[name] for name, alias in short.items() if uses[alias.casefold()] == 1}
