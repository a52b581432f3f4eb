"""What an analysis is made of. These records hold the user's words; `problem.prepare` checks and resolves them.

An amplitude is a list of (total time, factor) pairs, joined by straight lines and constant after the last. Without
one, a load or a motion is ramped over the first step and then held.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from pathlib import Path
from typing import Any

import numpy as np

from umatgen.fem.mesh.mesh import Mesh
from umatgen.material.material import Material
from umatgen.runtime.umat import Umat

Amplitude = Sequence[tuple[float, float]]
Nodal = float | np.ndarray
History = Nodal | Sequence[tuple[float, Nodal]]


@dataclass(frozen=True, eq=False)
class Solid:
    """A material on an element set (default: the whole mesh), with "q1p0" or "plain" elements.

    Its fibres lie in the global axes, or in those of an `orientation`. That is {"point": ..., "axis": ...} for radial,
    hoop and axial ones, or {"axes": [first, second]} for the axis 1 and a vector in the plane 1-2. Each of those two is
    a vector, one for each element of the mesh, or a name among the mesh's `element_vectors`.
    """

    material: Material | Umat | str | Path
    _: KW_ONLY
    elements: str | None = None
    brick: str = "q1p0"
    orientation: Mapping[str, Any] | None = None


@dataclass(frozen=True, eq=False)
class Displacement:
    """Prescribes the components that are given, each as one number or one for each of `mesh.nodes(nodes)`."""

    nodes: str
    _: KW_ONLY
    x: Nodal | None = None
    y: Nodal | None = None
    z: Nodal | None = None
    amplitude: Amplitude | None = None


@dataclass(frozen=True)
class Force:
    """A total force of fixed direction: spread by original area over a set of faces, or else shared equally."""

    nodes: str
    _: KW_ONLY
    x: float = 0.0
    y: float = 0.0
    z: float = 0.0
    amplitude: Amplitude | None = None


@dataclass(frozen=True)
class Pressure:
    """Pushes on the outer faces of a set (default: the whole surface), and follows them as they move.

    With `source` and `drain`, which are points on the two sides of a seal, it is a fluid. That wets the faces from
    the source on, as far as contact holds it back, and the seal is lost when the highest contact pressure on its way
    to the drain is no more than `least_margin` above its own, or no more than `least_margin_share` times its own.
    If neither is given, that share is 0.02. In a section that contact pressure is a mean over `sealing_width`.
    Its default is a fifth of the section's thickness, but 0, for the peak itself, beside a `least_margin`.
    """

    nodes: str | None = None
    _: KW_ONLY
    value: float
    amplitude: Amplitude | None = None
    source: Sequence[float] | None = None
    drain: Sequence[float] | None = None
    least_margin: float = 0.0
    least_margin_share: float | None = None
    sealing_width: float | None = None
    name: str | None = None


@dataclass(frozen=True)
class Symmetry:
    """Keeps a flat set of nodes in its plane, which may have any direction."""

    nodes: str


@dataclass(frozen=True)
class Probe:
    """Records the mean displacement of a set of nodes."""

    nodes: str


@dataclass(frozen=True, kw_only=True)
class Plane:
    """A rigid plane whose normal points at the body. It moves by `motion` times the amplitude."""

    point: Sequence[float]
    normal: Sequence[float]
    motion: Sequence[float] = (0.0, 0.0, 0.0)
    amplitude: Amplitude | None = None
    nodes: str | None = None
    name: str = "plane"
    friction: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Cylinder:
    """A rigid cylinder without ends: solid, or a bore if the body is `inside`.

    It moves by `motion` times the amplitude, and its radius grows by `radius_change` times the amplitude.
    """

    point: Sequence[float]
    axis: Sequence[float]
    radius: float
    motion: Sequence[float] = (0.0, 0.0, 0.0)
    amplitude: Amplitude | None = None
    nodes: str | None = None
    name: str = "cylinder"
    friction: float = 0.0
    inside: bool = False
    radius_change: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Profile:
    """A rigid outline in two dimensions. It moves by `motion` times the amplitude.

    Lines join the `points`, and an entry {"to": point, "centre": point} is an arc. `fillets` rounds the corners: one
    radius for all, or one for each. The side away from the body is solid.
    """

    points: Sequence[Sequence[float] | Mapping[str, Sequence[float]]]
    fillets: float | Sequence[float] = 0.0
    motion: Sequence[float] = (0.0, 0.0)
    amplitude: Amplitude | None = None
    nodes: str | None = None
    name: str = "profile"
    friction: float = 0.0


@dataclass(frozen=True)
class Step:
    """Runs until the total time `end` in at least `increments` increments, which grow from `first` if it is given."""

    end: float
    _: KW_ONLY
    increments: int = 10
    first: float | None = None
    name: str | None = None


Condition = Displacement | Force | Pressure | Symmetry | Probe | Plane | Cylinder | Profile


@dataclass(frozen=True, eq=False)
class Model:
    """A quasi-static analysis.

    `temperature` is on the material's scale: a number, an array over the nodes, or (time, either of those) pairs.
    One that looks meant for the other scale is refused, unless `temperature_unit` names the scale that it is on.
    `fields` gives each of the materials' fields by name, in the same forms.

    A two-dimensional mesh needs the `geometry` "plane-strain", or "axisymmetric" with x the radius and y the axis.
    `length_unit` is that of the mesh. It labels the lengths and forces in pictures, and converts nothing.
    """

    mesh: Mesh
    solids: Sequence[Solid]
    conditions: Sequence[Condition]
    steps: Sequence[Step]
    _: KW_ONLY
    temperature: History | None = None
    temperature_unit: str | None = None
    fields: Mapping[str, History] | None = None
    geometry: str = "3d"
    length_unit: str | None = None
