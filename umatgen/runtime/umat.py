"""A compiled Abaqus UMAT, stepped over arrays of points."""

from __future__ import annotations

import re
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike, NDArray

from umatgen.errors import RoutineWarning, StepRejected, UmatgenError, located, unknown, warn
from umatgen.formats.files import read_text
from umatgen.hosts.common.caller import characters, integers
from umatgen.runtime import harness
from umatgen.runtime.felupe import FelupeMaterial
from umatgen.runtime.library import Library
from umatgen.runtime.meson import Unit, build_library, can_compile, optimisation
from umatgen.runtime.state import Array, Fields, State, each_or_all, field_values, numbers, shaped
from umatgen.runtime.temperatures import Scale

if TYPE_CHECKING:
    from umatgen.codegen.split.layout import Layout
    from umatgen.material.material import Material

_UNITS: dict[object, Unit] = {}  # a fit asks for one form again and again
_NOTHING = np.zeros(1)  # f2py takes no empty array
_WARNED: set[Path] = set()  # the routines whose first warning has become a Python warning
_IDENTITY = np.eye(3)[None]
_LEAST_SHARE = 500  # points, below which handing them to a thread costs more than it gains
# What the head of a generated source says of itself.
_PER_CURRENT_VOLUME = "SSE and SCD are per current volume"
_FIELD = re.compile(r"^(?:[!Cc]|//) +(?:([\w-]+): )?PREDEF\(\d+\) is (\w+)$", re.MULTILINE)


def umat_unit(name: str, source: str) -> Unit:
    return Unit({name: source}, flags=optimisation(source))


@cache
def _load(path: Path) -> tuple[Library, NDArray[np.int64]]:
    """The library, and the addresses in it that the harness needs."""
    library = Library(path)
    library.start_analysis()
    names = (library.entry("umat"), *harness.SUPPORT)
    return library, np.array([library.address(name) for name in names], dtype=np.int64)


@cache
def _cmname(name: str) -> NDArray[np.int8]:
    return characters(name).view(np.int8)


@dataclass(frozen=True, eq=False)
class Umat:
    """Make one with `from_material` or `from_file`. It holds no state, so threads may share it.

    A routine from a file may hold some, so `step` never runs one of those in threads. `fields` names the field
    variables that the routine reads, in their order. `material` is the one that it was generated from, if any; its
    constants are those of `props` until `with_props` gives others.
    """

    name: str
    props: Array
    state_count: int
    _path: Path = field(repr=False)
    _third_party: bool = field(default=False, repr=False)
    _statev: tuple[float, ...] = field(default=(), repr=False)
    _scale: Scale = field(default=Scale(), repr=False)
    _per_current_volume: bool = field(default=False, repr=False)
    _quiet: bool = field(default=False, repr=False)
    _axes: Array | None = field(default=None, repr=False)
    _layout: Layout | None = field(default=None, repr=False)
    fields: tuple[str, ...] = field(default=(), kw_only=True)
    material: Material | None = field(default=None, kw_only=True, repr=False)

    @classmethod
    def from_material(cls, material: Material | str | Path, *, language: str | None = None) -> Umat:
        """Compile the very source that `umatgen build` writes: the Fortran, or without a working gfortran the C."""
        from umatgen.codegen.printers.kernel import Kernel
        from umatgen.hosts import abaqus
        from umatgen.hosts.abaqus.writer import source
        from umatgen.hosts.common.source_files import SourceFile
        from umatgen.material.reader import load

        language = language or ("fortran" if can_compile("fortran") else "c")
        if language not in abaqus.HOST.languages:
            raise unknown("language", language, abaqus.HOST.languages)
        material = load(material)
        kernel = Kernel(material)
        if (key := (kernel.material.form, language)) not in _UNITS:
            # The header states the evidence, and each new fit would be compiled anew.
            plain = Kernel(replace(material, evidence=None)) if material.evidence else kernel
            _UNITS[key] = umat_unit(*source(SourceFile((plain,)), language))
        return cls(
            kernel.name,
            np.array(kernel.props),
            kernel.state_count,
            build_library(_UNITS[key]),
            _scale=Scale.of(material),
            _per_current_volume=True,
            _layout=kernel.layout,
            fields=tuple(material.fields),
            material=material,
        )

    @classmethod
    def from_file(
        cls,
        source: str | Path,
        *,
        card: str | Path | None = None,
        props: ArrayLike | None = None,
        state_count: int | None = None,
        statev: ArrayLike | None = None,
        name: str | None = None,
        fields: Sequence[str] = (),
        per_current_volume: bool | None = None,
    ) -> Umat:
        """Compile anybody's Abaqus UMAT. Give its `card` (or a whole deck), or else `props` and `state_count`.

        `statev` are the first state variables at the start, if not zero or the card's. `name` is the material's, and
        chooses among several on the card. `fields` names the entries of PREDEF. `per_current_volume` says that SSE, SPD
        and SCD must be multiplied by det F to give a State's energies; a source that umatgen wrote says so itself. The
        routine runs inside this process.
        """
        from umatgen.runtime.card import user_material
        from umatgen.runtime.third_party import third_party_unit

        material, unit = user_material(card, props, state_count, statev, name), third_party_unit(Path(source))
        with located(source):
            path = build_library(unit)
        for note in material.notes:
            warn(f"{card}: {note}")
        text = read_text(source)
        return cls(
            material.name,
            np.array(material.props),
            material.state_count,
            path,
            _third_party=True,
            _statev=material.statev,
            _per_current_volume=_PER_CURRENT_VOLUME in text if per_current_volume is None else per_current_volume,
            fields=(fields,) if isinstance(fields, str) else tuple(fields or _stated_fields(text, material.name)),
        )

    def for_felupe(self, temperature: ArrayLike | None = None, *, fields: Fields | None = None) -> FelupeMaterial:
        """A material for `felupe.SolidBody`. Give it the times in the step's ramp: `ramp={material: times}`."""
        return FelupeMaterial(self, temperature, fields)

    def with_props(self, props: ArrayLike) -> Umat:
        """The same routine with other constants: one set, or one row for each point."""
        props = numbers("props", props).copy()
        if props.ndim not in (1, 2):
            raise UmatgenError(f"props has the shape {props.shape}. Give one row, or one row for each point.")
        return replace(self, props=props)

    def with_axes(self, axes: ArrayLike | None) -> Umat:
        """The same routine with its fibres in other axes: the columns of one rotation, or of one for each point.

        F, the stress and the tangent stay in the global axes.
        """
        if axes is not None:
            axes = numbers("axes", axes).copy()
            is_shaped = axes.ndim in (2, 3) and axes.shape[-2:] == (3, 3)
            if not (is_shaped and np.allclose(axes.mT @ axes, np.eye(3), 0, 1e-10) and (np.linalg.det(axes) > 0).all()):
                raise UmatgenError("axes is no rotation. Give three right-handed unit vectors at right angles.")
            if self._third_party:
                raise UmatgenError("another's routine may count its state in any axes. Turn its constants instead.")
        return replace(self, _axes=axes)

    def unguarded(self) -> Umat:
        """The same routine, for a caller that checks its own temperatures and steps.

        It checks no temperature's scale, and the routine's warnings go only to `State.warnings`.
        """
        return replace(self, _scale=replace(self._scale, guarded=False), _quiet=True)

    def initial_state(
        self,
        points: int = 1,
        temperature: ArrayLike | None = None,
        *,
        fields: Fields | None = None,
        components: int = 6,
    ) -> State:
        """Undeformed points with no history. The temperature is on the deck's scale, and 20 degC by default.

        Points of plane-strain and axisymmetric elements have four `components`.
        """
        if components not in (4, 6):
            raise UmatgenError(f"components = {components!r}. Give 6, or 4 for plane strain and axisymmetry.")
        start = self._scale.room if temperature is None else self._scale.read(temperature, points)
        return State(
            F=_IDENTITY.repeat(points, axis=0),
            stress=np.zeros((points, components)),
            tangent=np.zeros((points, components, components)).transpose(0, 2, 1),
            statev=self._initial_statev(points),
            energy=np.zeros(points),
            dissipation=np.zeros(points),
            temperature=np.full(points, start, dtype=float),
            time=np.zeros(points),
            fields=field_values(self.fields, fields, points).copy(),
        )

    def step(
        self,
        state: State,
        F: ArrayLike,
        dt: ArrayLike,
        temperature: ArrayLike | None = None,
        *,
        fields: Fields | None = None,
        threads: int = 1,
        out: State | None = None,
    ) -> State:
        """The points at the end of a step, where they have this F, temperature and fields. What is not given is held.

        The result is written over the arrays of `out`, which may be `state` itself. They are of no use after an error.
        On one thread the points are taken in order, so a point may start from the result of the one before it.
        """
        points, components = len(state.F), np.shape(state.stress)[-1]
        F, dt = _gradients(F, points, components), each_or_all("dt", dt, points)
        if temperature is None:
            temperature = each_or_all("state.temperature", state.temperature, points)
        else:
            temperature = self._scale.read(temperature, points, state.temperature)
        fields = field_values(self.fields, fields, points, state.fields)
        props = self.props if self.props.ndim == 1 else shaped("props", self.props, (points, self.props.shape[1]))

        shapes = self._shapes(points, components, fields.shape[1])
        old = [shaped(f"state.{name}", getattr(state, name), shape) for name, shape in shapes.items()]
        shapes["tangent"] = (points, components, components)
        new = {name: _writable(out, name, shape) if out else np.empty(shape) for name, shape in shapes.items()}
        pnewdt = np.empty(points)
        # In the order of Settings in harness.c.
        sizes = (components, self.state_count, props.shape[-1], fields.shape[1], state.increment + 1)
        strides = (props.shape[1] if props.ndim == 2 else 0, dt.ndim, temperature.ndim, fields.shape[1])
        axes = _NOTHING if self._axes is None else self._axes
        if axes.ndim == 3:
            axes = shaped("axes", axes, (points, 3, 3))
        turned = (self._axes is not None, 9 * (axes.ndim == 3))
        settings = np.array([self._third_party, self._per_current_volume, *sizes, *strides, *turned], dtype=np.int32)
        given = (props, dt, temperature, fields, F, *old, *new.values(), pnewdt, axes)
        arrays = [array.ravel() if array.size else _NOTHING for array in given]

        rejected, written = self._run(points, threads, (settings, _cmname(self.name), *arrays))
        if rejected:
            raise _rejection(F, pnewdt)
        if written and not self._quiet and self._path not in _WARNED:
            _WARNED.add(self._path)
            warn(f"{written[0]} (State.warnings has those of later steps.)", category=RoutineWarning)
        new["tangent"] = new["tangent"].transpose(0, 2, 1)
        return State(**new, increment=state.increment + 1, pnewdt=pnewdt, warnings=written)

    def _initial_statev(self, points: int) -> Array:
        """Given values come before a file's SDVINI. That gets room to spare: `step` reports too small a count."""
        statev = np.zeros((points, self.state_count))
        statev[:, : len(self._statev)] = self._statev
        if not self._third_party or self._statev:
            return statev
        library = _load(self._path)[0]
        if library.has("sdvini"):
            for point, row in enumerate(statev, 1):
                room = np.zeros(self.state_count + 4096)
                library.call(library.entry("sdvini"), room, np.zeros(3), *integers(self.state_count, 3, point, 1, 1, 1))
                row[:] = room[: self.state_count]
        return statev

    def _shapes(self, points: int, components: int, fields: int) -> dict[str, tuple[int, ...]]:
        """The arrays that a step both reads and writes, in the order of Points in harness.c."""
        tensors = {"F": (points, 3, 3), "stress": (points, components), "statev": (points, self.state_count)}
        scalars = dict.fromkeys(("energy", "dissipation", "temperature", "time"), (points,))
        return {**tensors, **scalars, "fields": (points, fields)}

    def _run(self, points: int, threads: int, arguments: tuple[object, ...]) -> tuple[bool, tuple[str, ...]]:
        """Whether any point was rejected, and the routine's warnings."""
        (library, addresses), step = _load(self._path), harness.load()
        share = max(points // (8 * threads), _LEAST_SHARE) if threads > 1 and not self._third_party else max(points, 1)
        waiting = iter(range(0, points, share))  # whichever thread is free takes the next share
        written: dict[int, list[str]] = {}

        def work() -> bool:
            rejected = False
            for first in waiting:
                outcome = step(first, min(first + share, points), addresses, *arguments)
                if outcome & harness.STOPPED:
                    raise library.stopped()
                if outcome & harness.WARNED:
                    written[first] = library.warnings()
                rejected |= bool(outcome & harness.REJECTED)
            return rejected

        if share >= points:
            rejected = work()
        else:
            with ThreadPoolExecutor(threads - 1) as pool:
                others = [pool.submit(work) for _ in range(threads - 1)]
                rejected = any([work(), *(other.result() for other in others)])
        return rejected, tuple(written[min(written)]) if written else ()


def given_temperature(umat: Umat, temperature: ArrayLike | None) -> ArrayLike:
    """20 degC in place of None. Numbers that look meant for the other scale are refused, as in `initial_state`."""
    if temperature is None:
        return umat._scale.room
    umat._scale.read(np.ravel(temperature), np.size(temperature))
    return temperature


def _stated_fields(source: str, name: str) -> list[str]:
    """In a source with several materials, the longest name that starts the deck's name is the one that is meant."""
    stated = _FIELD.findall(source)
    owners = [owner for owner, _ in stated if not owner or name == owner or name.startswith(f"{owner}_")]
    return [field for owner, field in stated if owners and owner == max(owners, key=len)]


def _gradients(given: ArrayLike, points: int, components: int) -> Array:
    F = numbers("F", given)
    if F.shape[-2:] != (3, 3):
        raise UmatgenError(f"F has the shape {F.shape}. Give a 3 by 3 matrix, or one for each point.")
    if components not in (4, 6):
        raise UmatgenError(f"state.stress has {components} components, not 4 or 6. Start from initial_state.")
    if components == 4 and (np.any(np.abs(F[..., :2, 2]) > 0) or np.any(np.abs(F[..., 2, :2]) > 0)):
        raise UmatgenError("F shears out of the 1-2 plane, but the state has four components. Start with six.")
    return shaped("F", F, (points, 3, 3))


def _writable(out: State, name: str, shape: tuple[int, ...]) -> Array:
    """The routine stores a tangent by columns."""
    array: Array = out.tangent.transpose(0, 2, 1) if name == "tangent" else getattr(out, name)
    if array.shape != shape or array.dtype != float or not array.flags.carray:
        raise UmatgenError(
            f"out.{name} cannot hold the result. Give a state that this routine made for as many points."
        )
    return array


def _rejection(F: Array, pnewdt: Array) -> StepRejected:
    points = np.flatnonzero(pnewdt < 1)
    with np.errstate(all="ignore"):
        volume = np.linalg.det(F[points[0]])
    cause = "the step is too long for its accuracy, or its result is not finite"
    return StepRejected(
        f"the routine asks for a smaller step at {len(points)} of {len(F)} points. At point {points[0]}, "
        f"{cause if volume > 0 else f'det F = {volume:.3g}'}.",
        points.tolist(),
        float(pnewdt[points].min()),
    )
