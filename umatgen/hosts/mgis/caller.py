"""Call a behaviour as MGIS does."""

from __future__ import annotations

import ctypes
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from umatgen.errors import RoutineStopped
from umatgen.formats.voigt import to_tensor, to_vector
from umatgen.hosts.common.caller import (
    PLANE_STRAIN,
    SOLID,
    Caller,
    CheckPlan,
    Compiled,
    HostResponse,
    Increment,
    check_guards,
    dissipated,
    guarded,
)
from umatgen.hosts.common.source_files import Output, SourceFile
from umatgen.hosts.common.tensors import UNIT_STRAINS
from umatgen.hosts.mgis.writer import GRADIENT_ORDER, HYPOTHESES, SOURCE, Behaviour, behaviours
from umatgen.reference import Array

MEASURES = ("Cauchy", "PK2", "PK1")
TANGENTS = ("DSIG_DF", "DS_DEGL", "DPK1_DF", "DTAU_DDF")
"""A request is for the place of its name in these."""
CONSISTENT_TANGENT = 4.0
_ANY_RATIO = 1e30
_ROWS, _COLUMNS = np.array(GRADIENT_ORDER).T
_KELVIN = np.array([1, 1, 1, 2**0.5, 2**0.5, 2**0.5])
_VIEW = ("gradient", "stress", "density", "properties", "state", "stored", "dissipated", "externals")
_WAYS = (
    ("Tridimensional", "Cauchy", "DSIG_DF"),
    ("Tridimensional", "PK2", "DS_DEGL"),
    ("PlaneStrain", "PK1", "DPK1_DF"),
    ("Axisymmetrical", "Cauchy", "DTAU_DDF"),
)


class _Data(ctypes.Structure):
    _fields_ = (
        ("message", ctypes.c_char_p),
        ("dt", ctypes.c_double),
        *((name, ctypes.c_void_p) for name in ("K", "rdt", "speed_of_sound")),
        *((name, ctypes.c_void_p * len(_VIEW)) for name in ("s0", "s1")),
    )


@dataclass
class Data:
    """The arguments of a call. `start` and `end` hold an array for each member of the interface's view of a state."""

    start: dict[str, Array]
    end: dict[str, Array]
    dt: float
    K: Array
    rdt: Array = field(default_factory=lambda: np.array([_ANY_RATIO]))
    speed_of_sound: Array = field(default_factory=lambda: np.zeros(1))
    message: str = ""

    def structure(self) -> ctypes.Structure:
        """As the interface has them. It points into these arrays, and to a buffer of its own for the message."""
        outputs = [array.ctypes.data for array in (self.K, self.rdt, self.speed_of_sound)]
        views = [tuple(view[name].ctypes.data for name in _VIEW) for view in (self.start, self.end)]
        return _Data(ctypes.cast(ctypes.create_string_buffer(512), ctypes.c_char_p), self.dt, *outputs, *views)

    def integrate(self, dll: ctypes.CDLL, function: str) -> int:
        """Returns 1, or 0 if a shorter step is wanted, or -1."""
        data = self.structure()
        result = int(getattr(dll, function)(ctypes.byref(data)))
        self.message = data.message.decode()
        return result


def packed(tensor: Array, symmetric: bool, dimension: int) -> Array:
    """A 3 by 3 tensor as the interface stores it."""
    if symmetric:
        return np.asarray((_KELVIN * to_vector(tensor))[: 6 if dimension == 3 else 4])
    return np.asarray(tensor[_ROWS, _COLUMNS][: 9 if dimension == 3 else 5])


def unpacked(components: Array) -> Array:
    """The number of components tells whether the tensor is symmetric."""
    size = len(components)
    if size in (4, 6):
        return to_tensor(np.append(components, np.zeros(6 - size)) / _KELVIN)
    tensor = np.zeros((3, 3))
    tensor[_ROWS[:size], _COLUMNS[:size]] = components
    return tensor


@dataclass
class BehaviourCaller(Caller):
    library: Compiled
    behaviour: Behaviour
    hypothesis: str
    measure: str
    tangent: str

    def __post_init__(self) -> None:
        self.number, self.dimension = self.behaviour.kernel.number, HYPOTHESES[self.hypothesis]
        self.shape = SOLID if self.dimension == 3 else PLANE_STRAIN
        self.label = f"{'3D' if self.dimension == 3 else self.hypothesis} {self.tangent}"
        if self.behaviour.fields_are_external:
            self.label += " ESV"

    def _view(
        self, before: HostResponse | None, F: Array, temperature: float, fields: Sequence[float]
    ) -> dict[str, Array]:
        properties, externals = list(self.behaviour.kernel.props), [temperature]
        (externals if self.behaviour.fields_are_external else properties).extend(fields)
        if self.behaviour.has_temperature:
            properties, externals = [*properties, temperature], [0.0]
        return {
            "gradient": packed(F, False, self.dimension),
            "stress": guarded(packed(np.zeros((3, 3)), self.measure != "PK1", self.dimension)),
            "density": np.ones(1),
            "properties": guarded(properties),
            "state": before.state.copy() if before else guarded(np.zeros(len(self.behaviour.states))),
            "stored": np.zeros(1),
            "dissipated": np.array([dissipated(before)]),
            "externals": guarded(externals),
        }

    def data(self, before: HostResponse | None, increment: Increment, request: float = CONSISTENT_TANGENT) -> Data:
        rows = len(packed(np.eye(3), self.tangent != "DPK1_DF", self.dimension))
        columns = len(packed(np.eye(3), self.tangent == "DS_DEGL", self.dimension))
        K = guarded(np.zeros(rows * columns))
        K[:3] = request, MEASURES.index(self.measure), TANGENTS.index(self.tangent)
        start = self._view(before, increment.F0, increment.T0, increment.fields0)
        end = self._view(before, increment.F1, increment.T1, increment.fields1)
        return Data(start, end, increment.dt, K)

    def call(self, data: Data) -> int:
        return data.integrate(self.library.dll, f"{self.behaviour.name}_{self.hypothesis}")

    def _cauchy(self, stress: Array, F: Array) -> Array:
        if self.measure == "Cauchy":
            return stress
        first = F @ stress if self.measure == "PK2" else stress
        return np.asarray(first @ F.T / np.linalg.det(F))

    def _jaumann(self, K: Array, stress: Array, increment: Increment) -> Array:
        """Each column is the change of Kirchhoff stress over J, when F changes by d F."""
        F, J, tangent = increment.F1, np.linalg.det(increment.F1), np.zeros((6, 6))
        for column, d in enumerate(UNIT_STRAINS[: 6 if self.dimension == 3 else 4]):
            if self.tangent == "DS_DEGL":
                cause = packed(F.T @ d @ F, True, self.dimension)
            elif self.tangent == "DTAU_DDF":
                cause = packed(d @ F @ np.linalg.inv(increment.F0), False, self.dimension)
            else:
                cause = packed(d @ F, False, self.dimension)
            change = unpacked(K.reshape(-1, len(cause)) @ cause)
            if self.tangent == "DSIG_DF":
                rate = change + stress * np.trace(d)
            elif self.tangent == "DS_DEGL":
                rate = F @ change @ F.T / J + d @ stress + stress @ d
            elif self.tangent == "DPK1_DF":
                rate = change @ F.T / J + stress @ d
            else:
                rate = change / J
            tangent[:, column] = to_vector(rate)
        return tangent

    def advance(self, before: HostResponse | None, increment: Increment) -> HostResponse:
        data = self.data(before, increment)
        if self.call(data) < 0:
            raise RoutineStopped.saying("the behaviour failed", data.message)
        end = data.end
        check_guards(state=end["state"], stress=end["stress"], K=data.K)
        stress = self._cauchy(unpacked(end["stress"][:-1]), increment.F1)
        tangent = self._jaumann(data.K[:-1], stress, increment)
        dt_ratio = float(data.rdt[0]) if data.rdt[0] < _ANY_RATIO else None
        return HostResponse(stress, end["state"], tangent, end["stored"][0], end["dissipated"][0], dt_ratio)


def plans(contents: SourceFile, output: Output) -> list[CheckPlan]:
    """Each stress measure, tangent and dimension once. Fields, if there are any, go in both ways."""

    def callers(library: Compiled) -> list[Caller]:
        return [
            BehaviourCaller(
                library, behaviours(kernel)[0 if tangent == "DS_DEGL" else -1], hypothesis, measure, tangent
            )
            for kernel in contents.kernels
            for hypothesis, measure, tangent in _WAYS
        ]

    # The checks provoke a stop in two dimensions, whose message would alarm the user of a build that passes.
    quiet = "#include <stdio.h>\n#define fprintf(...) ((void)0)\n" * contents.has_fibres
    return [CheckPlan({SOURCE: quiet + output.files[SOURCE]}, callers)]
