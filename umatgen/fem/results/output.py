"""The output folder: a ParaView time series, a table of the history and a summary. It is whole at every moment."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict
from pathlib import Path

import meshio
import numpy as np
from filelock import FileLock, Timeout

from umatgen.errors import UmatgenError, warn
from umatgen.fem.mesh.mesh import Mesh
from umatgen.fem.results.records import Frame, Leak, Record, Result
from umatgen.formats.files import check_writable, write_files, writing
from umatgen.formats.tables import csv_text

_PARAVIEW_ORDER = [0, 1, 2, 3, 5, 4]  # XX YY ZZ XY YZ XZ
# Only some runs write these, so an earlier run's must not be left among the new files.
_AT_THE_END = (
    "contact.csv",
    "section.png",
    "seal.png",
    "displacement.png",
    "history-whole.csv",
    "fields-whole.pvd",
    "mesh-study.csv",
)
_SERIES_START, _SERIES_END = '<VTKFile type="Collection" version="0.1">\n<Collection>\n', "</Collection>\n</VTKFile>\n"


@contextmanager
def claimed(directory: Path) -> Iterator[None]:
    """Keep other runs out of a folder. The lock is the operating system's, so it ends with the process that held it."""
    lock = FileLock(directory / ".lock")
    with writing(directory):
        directory.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire(blocking=False)
        except Timeout:
            raise UmatgenError(
                f"{directory}: another run is writing there. Wait for it to end, or choose another output path."
            ) from None
        except NotImplementedError:  # some network file systems have no locks
            warn(f"{directory} cannot be locked.")
    try:
        yield
    finally:
        lock.release()


class Writer:
    """Earlier results in the folder stay until the first increment has converged."""

    def __init__(self, directory: str | Path | None, mesh: Mesh) -> None:
        self.mesh = mesh
        self.directory = None if directory is None else Path(directory)
        self.waiting: dict[int, Frame] = {}  # by increment
        # The number of increments written, and the bytes of history.csv and fields.pvd that hold them. They change
        # in one assignment, so that an interruption cannot leave them at odds.
        self.progress = (0, 0, 0)

    @contextmanager
    def claim(self) -> Iterator[None]:
        if self.directory is None:
            yield
            return
        with claimed(self.directory):
            with writing(self.directory):
                (self.directory / "fields").mkdir(exist_ok=True)
            check_writable(self.directory / "fields")
            yield

    def resume(self, progress: tuple[int, int, int]) -> None:
        """Go on after that many increments, and drop whatever was written later."""
        self.progress = increments, table_end, series_end = progress
        if self.directory is None:
            return
        with writing(self.directory):
            _write_at(self.directory / "history.csv", table_end, "")
            _write_at(self.directory / "fields.pvd", series_end, _SERIES_END)
            _clear_after(self.directory, increments)

    def add(self, result: Result, frame: Frame) -> None:
        """The last increment of the result, with its fields."""
        if self.directory is not None:
            self.waiting[len(result.history) - 1] = frame
            if len(result.history) > 1:
                self._flush(self.directory, result.history)

    def _flush(self, directory: Path, history: Sequence[Record]) -> None:
        with writing(directory):
            if 0 in self.waiting:
                write_files(directory, {"history.csv": "", "fields.pvd": ""})
                _clear_after(directory, 0)
            for index in sorted(self.waiting):
                _write_fields(directory / _fields_file(index), self.mesh, self.waiting[index])
                del self.waiting[index]
            # On Windows, a spreadsheet keeps others out of a file that it shows. Its rows wait for the next increment.
            with suppress(PermissionError):
                written, table_end, series_end = self.progress
                table_end = _write_at(directory / "history.csv", table_end, _table(history, written))
                series_end = _write_at(directory / "fields.pvd", series_end, _series(history, written))
                self.progress = (len(history), table_end, series_end - len(_SERIES_END))

    def summarise(self, result: Result, status: str) -> None:
        if self.directory is None:
            return
        self._flush(self.directory, result.history)
        if self.progress[0] < len(result.history):
            whole = {"history-whole.csv": _table(result.history, 0), "fields-whole.pvd": _series(result.history, 0)}
            write_files(self.directory, whole)
            result.warnings.append(f"Another program holds history.csv or fields.pvd: see {' and '.join(whole)}.")
            warn(result.warnings[-1])
        files = {"summary.json": _summary(result, status)}
        if result.history[-1].contacts:
            files["contact.csv"] = csv_text(_contact_rows(result))
        write_files(self.directory, files)


def rewrite_summary(directory: Path, result: Result) -> None:
    """Of a finished analysis, when a mesh study has added to its result."""
    write_files(directory, {"summary.json": _summary(result, "finished")})


def _summary(result: Result, status: str) -> str:
    ends = {record.step: record for record in result.history[1:]}
    summary = {
        "status": status,
        "time": result.history[-1].time,
        "increments": len(result.history) - 1,
        "iterations": sum(len(record.residuals) for record in result.history),
        "cutbacks": sum(record.cutbacks for record in result.history),
        "penetration": result.penetration,
        "estimated_error": result.error,
        "warnings": result.warnings,
        "leaks": [_leak_summary(leak) for leak in result.leaks],
        "steps": {name: _step_summary(record) for name, record in ends.items()},
    }
    return json.dumps(summary, indent=2) + "\n"


def _leak_summary(leak: Leak) -> dict[str, object]:
    """An error that has no bound is null."""
    summary = asdict(leak)
    if errors := summary.pop("mesh_error"):
        summary["mesh_error"] = {key: error if np.isfinite(error) else None for key, error in errors.items()}
    return summary


def _clear_after(directory: Path, increments: int) -> None:
    write_files(directory, {"summary.json": json.dumps({"status": "running, or killed while it ran"}) + "\n"})
    kept = {_fields_file(index) for index in range(increments)}
    for path in [*(directory / "fields").glob("increment-*.vtu"), *(directory / name for name in _AT_THE_END)]:
        if path.relative_to(directory).as_posix() not in kept:
            path.unlink(missing_ok=True)


def _fields_file(index: int) -> str:
    return f"fields/increment-{index:05}.vtu"


def _table(history: Sequence[Record], first: int) -> str:
    """The text of history.csv from that increment on."""
    rows = [_columns(record).values() for record in history[first:]]
    return csv_text(rows if first else [_columns(history[0]), *rows])


def _series(history: Sequence[Record], first: int) -> str:
    """The text of fields.pvd from that increment on."""
    entries = [
        f'<DataSet timestep="{history[i].time!r}" file="{_fields_file(i)}"/>\n' for i in range(first, len(history))
    ]
    return ("" if first else _SERIES_START) + "".join(entries) + _SERIES_END


def _write_at(path: Path, offset: int, text: str) -> int:
    with open(path, "r+b") as file:
        file.seek(offset)
        file.write(text.encode())
        return file.truncate()


def _step_summary(record: Record) -> dict[str, object]:
    return {
        "time": record.time,
        "temperature": record.temperature,
        "force": {name: force.tolist() for name, force in record.forces.items()},
        "displacement": {name: motion.tolist() for name, motion in record.motions.items()},
        "contact": {name: asdict(contact) for name, contact in record.contacts.items()},
        "seal": {name: asdict(seal) for name, seal in record.seals.items()},
    }


def _columns(record: Record) -> dict[str, object]:
    columns: dict[str, object] = {
        "time": record.time,
        "step": record.step,
        "iterations": len(record.residuals),
        "cutbacks": record.cutbacks,
        "energy": record.energy,
        "dissipation": record.dissipation,
        "penetration": record.penetration,
    }
    for name in record.forces:
        for what, vector in (("force", record.forces[name]), ("displacement", record.motions[name])):
            columns |= {f"{name} {what} {axis}": value for axis, value in zip("xyz", vector, strict=False)}
    columns |= {"temperature": record.temperature, "estimated error": record.error}
    for name, contact in record.contacts.items():
        columns |= {f"{name} peak contact pressure": contact.peak_pressure, f"{name} contact area": contact.area}
        if contact.width is not None:
            columns[f"{name} contact width"] = contact.width
    for name, seal in record.seals.items():
        columns |= {f"{name} pressure": seal.pressure, f"{name} margin": seal.margin}
    for name, seal in record.seals.items():
        if len(record.forces[name]) == 2:  # a solid has none, and its resumed run must add to the same columns
            columns[f"{name} mean margin"] = seal.mean_margin
    return columns


def _contact_rows(result: Result) -> Iterator[list[object]]:
    """Each node that touches at the end of each step, where it then is."""
    yield ["step", "surface", *"xyz"[: result.mesh.dimension], "contact pressure"]
    for step, frame in result.frames.items():
        x = result.mesh.points + frame.displacement
        for name, pressure in frame.contact_pressure.items():
            for node in sorted(np.flatnonzero(pressure), key=lambda node: tuple(x[node])):
                yield [step, name, *x[node], pressure[node]]


def _in_space(vectors: np.ndarray) -> np.ndarray:
    """ParaView wants three components."""
    return np.pad(vectors, ((0, 0), (0, 3 - vectors.shape[1])))


def _write_fields(path: Path, mesh: Mesh, frame: Frame) -> None:
    at_nodes = {f"field_{name}": values for name, values in frame.fields.items()}
    at_nodes |= {"displacement": _in_space(frame.displacement), "temperature": frame.temperature}
    at_nodes["contact_force"] = _in_space(frame.contact_force)
    if frame.contact_pressure:
        at_nodes["contact_pressure"] = np.max(list(frame.contact_pressure.values()), axis=0)
    if frame.fluid_pressure is not None:
        at_nodes["fluid_pressure"] = frame.fluid_pressure
    tensors = ("stress", "green_strain", "isochoric_green_strain")
    in_cells = {name: [getattr(frame, name)[:, _PARAVIEW_ORDER]] for name in tensors}
    in_cells |= {"mises": [frame.mises], "volume_ratio": [frame.volume_ratio]}
    in_cells |= {f"output_{name}" if name in in_cells else name: [values] for name, values in frame.outputs.items()}
    meshio.vtu.write(path, meshio.Mesh(_in_space(mesh.points), [(mesh.element.name, mesh.cells)], at_nodes, in_cells))
