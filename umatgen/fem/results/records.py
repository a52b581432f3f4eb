"""What an analysis gives back."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from umatgen.errors import UmatgenError
from umatgen.fem.mesh.mesh import Mesh, look_up
from umatgen.formats.deck_units import DeckUnits

THIN_MARGIN = 0.05  # of a fluid's pressure: with friction, meshes disagree about a smaller one


@dataclass(frozen=True)
class Contact:
    """Of the body with one rigid surface. `width` is measured along the section, in two dimensions."""

    peak_pressure: float
    area: float
    width: float | None


@dataclass(frozen=True)
class Seal:
    """Against one fluid. `margin` is the peak contact pressure on the weakest leak path, less its `pressure`.

    `mean_margin` takes the mean over the sealing width in place of the peak. It decides whether the seal holds.
    """

    pressure: float
    margin: float
    least_margin: float = 0.0  # that it must keep at this pressure, if there is one
    mean_margin: float = field(default=math.nan, compare=False)  # by default, the margin

    def __post_init__(self) -> None:
        if math.isnan(self.mean_margin):
            object.__setattr__(self, "mean_margin", self.margin)

    @property
    def holds(self) -> bool:
        return self.mean_margin > (self.least_margin if self.pressure > 0 else 0.0)

    @property
    def is_thin(self) -> bool:
        """Whether the margin is too small for the mesh to be sure of."""
        return self.mean_margin < THIN_MARGIN * self.pressure


@dataclass(frozen=True)
class MeshError:
    """How far the mesh may have moved a leak, either way. Infinite where another mesh does not leak at all."""

    time: float
    temperature: float


@dataclass(frozen=True)
class Leak:
    """The moment at which a fluid gets through, or at which the body leaves a rigid surface that stands still."""

    name: str  # of the fluid or the surface
    time: float
    step: str
    temperature: float  # the mean over the nodes
    pressure: float  # of the fluid
    mesh_error: MeshError | None = None  # known after a mesh study


@dataclass(frozen=True, eq=False)
class Record:
    """The totals of one converged increment."""

    time: float
    step: str
    forces: Mapping[str, np.ndarray]  # on the body, from each named set or rigid surface
    motions: Mapping[str, np.ndarray]  # the mean displacement of each
    energy: float
    dissipation: float
    penetration: float
    residuals: tuple[float, ...]  # after each of Newton's iterations, over the largest nodal force
    cutbacks: int
    temperature: float = math.nan  # the mean over the nodes
    contacts: Mapping[str, Contact] = field(default_factory=dict)
    seals: Mapping[str, Seal] = field(default_factory=dict)
    error: float = 0.0  # the estimated share of the stress that the length of the increments has cost by now
    jump: float = 0.0  # how far a node moved, if the body snapped from one equilibrium to another


@dataclass(frozen=True, eq=False)
class Frame:
    """The fields of one increment. Tensors are element means, in the order 11 22 33 12 13 23 with tensor shear."""

    time: float
    displacement: np.ndarray
    temperature: np.ndarray
    contact_force: np.ndarray
    stress: np.ndarray  # Cauchy
    green_strain: np.ndarray
    isochoric_green_strain: np.ndarray
    volume_ratio: np.ndarray
    contact_pressure: Mapping[str, np.ndarray] = field(default_factory=dict)  # at the nodes, from each rigid surface
    fluid_pressure: np.ndarray | None = None  # at the nodes
    fields: Mapping[str, np.ndarray] = field(default_factory=dict)
    outputs: Mapping[str, np.ndarray] = field(default_factory=dict)  # the materials'; NaN in an element without one
    free_stretch: np.ndarray | None = None  # of each element; not known in a frame that an earlier release stored

    @property
    def mises(self) -> np.ndarray:
        deviator = self.stress[:, :3] - self.stress[:, :3].mean(axis=1, keepdims=True)
        return np.sqrt(1.5 * (deviator**2).sum(axis=1) + 3 * (self.stress[:, 3:] ** 2).sum(axis=1))


@dataclass(eq=False)
class Result:
    """`history` starts with the unloaded state. `frames` holds the last finished increment of each step, by name."""

    mesh: Mesh
    history: list[Record] = field(default_factory=list)
    frames: dict[str, Frame] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    leaks: list[Leak] = field(default_factory=list)
    units: DeckUnits | None = None
    unsettled: list[str] = field(default_factory=list)  # the seals that hold, but leak on another mesh of a study

    @property
    def times(self) -> np.ndarray:
        return np.array([record.time for record in self.history])

    @property
    def penetration(self) -> float:
        """The deepest overlap with a rigid surface at any time."""
        return max(record.penetration for record in self.history)

    @property
    def error(self) -> float:
        """The largest estimated share of the stress that the length of the increments has cost."""
        return max(record.error for record in self.history)

    def lowest_margin(self, fluid: str, *, mean: bool = False) -> Seal | None:
        """The seal when its margin, or its `mean` one, was least while the fluid had a pressure."""
        seals = [look_up("fluid", fluid, record.seals) for record in self.history]
        loaded = (seal for seal in seals if seal.pressure > 0)
        return min(loaded, key=lambda seal: seal.mean_margin if mean else seal.margin, default=None)

    def force(self, name: str) -> np.ndarray:
        """The force at each increment that a condition's set, or a rigid surface, puts on the body."""
        return np.array([look_up("condition", name, record.forces) for record in self.history])

    def displacement(self, name: str) -> np.ndarray:
        """The mean displacement at each increment of a condition's set, or the motion of a rigid surface."""
        return np.array([look_up("condition", name, record.motions) for record in self.history])

    def at(self, step: str) -> Record:
        """The last finished increment of a step."""
        return look_up("step", step, {record.step: record for record in self.history[1:]})


class AnalysisStopped(UmatgenError):
    """The analysis ended early. `result` holds every increment that it finished."""

    def __init__(self, message: str, result: Result | None = None) -> None:
        super().__init__(message)
        self.result = result
