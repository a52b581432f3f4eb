"""Pictures of fields and curves. They need no display, and labels are plain text."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from umatgen.fem.mesh.mesh import Mesh, look_up
from umatgen.fem.results.records import Frame
from umatgen.formats import plots
from umatgen.formats.files import write_files
from umatgen.formats.plots import plain
from umatgen.formats.tables import csv_text
from umatgen.formats.units import labelled


def save_curves(path: str | Path, curves: Mapping[str, tuple[Any, Any]], *, x: str, y: str, title: str = "") -> None:
    """Write named (x, y) curves to a PNG file, and to a CSV file beside it."""
    figure = plots.figure(6.4, 4.2)
    axes = figure.add_subplot(xlabel=plain(x), ylabel=plain(y), title=plain(title))
    lines = [axes.plot(*points)[0] for points in curves.values()]
    axes.grid(alpha=0.3)
    axes.legend(lines, [plain(name) for name in curves])
    rows = [(name, float(a), float(b)) for name, points in curves.items() for a, b in zip(*points, strict=True)]
    path = Path(path)
    write_files(path.parent, {path.name: plots.png(figure), f"{path.stem}.csv": csv_text([("curve", x, y), *rows])})


def save_fields(
    path: str | Path,
    mesh: Mesh,
    frames: Mapping[str, Frame],
    *,
    field: Callable[[Frame], np.ndarray] = lambda frame: np.linalg.norm(frame.displacement, axis=1),
    label: str = "Displacement",
    unit: str = "",
    view: tuple[float, float] = (25, -60),
    mirror: str | None = None,
    title: str = "",
) -> None:
    """Draw the deformed body to scale in each titled frame, with one colour bar, to a PNG file.

    `field` gives a value for each node or each element, `unit` is that of length, and `view` is the elevation and
    azimuth in degrees. `mirror="y"` adds the body's image in the plane y = 0, and likewise for x and z.
    """
    from matplotlib.cm import ScalarMappable
    from matplotlib.colors import Normalize

    faces = _visible_corners(mesh)
    fields = [np.asarray(field(frame)) for frame in frames.values()]
    shown = [_on_surface(mesh, values) for values in fields]
    least, most = min(map(np.min, fields)), max(map(np.max, fields))
    colours = ScalarMappable(Normalize(least, most), "YlGnBu" if most >= -least else "YlGnBu_r")  # pale near zero
    corners = np.array([(mesh.points + frame.displacement)[faces] for frame in frames.values()])
    if mirror is not None:
        corners, shown = _mirrored(corners, np.array(shown), mirror)
    box = np.array([corners.min(axis=(0, 1, 2)), corners.max(axis=(0, 1, 2))]).T
    columns = 2 if len(frames) == 4 else min(len(frames), 3)
    rows = math.ceil(len(frames) / columns)
    figure = plots.figure(4.6 * columns + 1, 3.7 * rows, title)
    for place, (name, x, values) in enumerate(zip(frames, corners, shown, strict=True), 1):
        if mesh.dimension == 2:
            axes = figure.add_subplot(rows, columns, place, title=plain(name))
            draw_section(axes, x, colours.to_rgba(values), box, unit)
            continue
        axes = figure.add_subplot(rows, columns, place, projection="3d", proj_type="ortho", elev=view[0], azim=view[1])
        _draw_body(axes, x, colours.to_rgba(values))
        _draw_axes(axes, box, unit)
        axes.set_title(plain(name), y=0.98)
    figure.colorbar(colours, ax=figure.axes, label=plain(label), shrink=0.7, pad=0.12 / columns)
    write_files(Path(path).parent, {Path(path).name: plots.png(figure, dpi=100, crop=True)})


def draw_section(axes: Any, corners: np.ndarray, colours: np.ndarray, box: np.ndarray, unit: str = "") -> None:
    """The elements of a two-dimensional body, to scale, in a box of x and y limits."""
    from matplotlib.collections import PolyCollection

    axes.add_collection(PolyCollection(list(corners), facecolors=colours, edgecolors=(0, 0, 0, 0.35), linewidths=0.25))
    x, y = (plain(labelled(name, unit)) for name in "xy")
    axes.set(xlim=box[0], ylim=box[1], aspect="equal", xlabel=x, ylabel=y)


def _visible_corners(mesh: Mesh) -> np.ndarray:
    """The corners of what is drawn: each element of a section, or each outer face of a solid."""
    if mesh.dimension == 2:
        return mesh.cells
    assert mesh.element.face is not None
    return mesh.surface[1][:, : len(mesh.element.face.corners)]


def _on_surface(mesh: Mesh, values: np.ndarray) -> np.ndarray:
    """A value for each polygon that is drawn, from one for each node or each element."""
    if len(values) == len(mesh.points):
        return values[_visible_corners(mesh)].mean(axis=1)
    return values if mesh.dimension == 2 else values[mesh.surface[0] // len(mesh.element.faces)]


def _mirrored(corners: np.ndarray, values: np.ndarray, axis: str) -> tuple[np.ndarray, list[np.ndarray]]:
    """Without the faces in the mirror itself, which end up inside."""
    index = look_up("mirror", axis, dict(zip("xyz", range(corners.shape[-1]), strict=False)))
    outside = np.abs(corners[0, :, :, index]).max(axis=1) > 1e-9 * np.ptp(corners)
    image = corners[:, outside, ::-1] * np.where(np.arange(corners.shape[-1]) == index, -1, 1)
    return np.concatenate([corners[:, outside], image], axis=1), list(np.tile(values[:, outside], 2))


def _draw_body(axes: Any, corners: np.ndarray, colours: np.ndarray) -> None:
    """Only the faces that look at the viewer, lit gently so that the colours can still be read off."""
    from mpl_toolkits.mplot3d.art3d import Poly3DCollection

    elevation, azimuth = np.radians([axes.elev, axes.azim])
    eye = np.array([np.cos(elevation) * np.cos(azimuth), np.cos(elevation) * np.sin(azimuth), np.sin(elevation)])
    normals = np.cross(corners[:, 2] - corners[:, 0], corners[:, -1] - corners[:, 1])
    normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)
    seen = normals @ eye > 0
    colours[:, :3] *= 0.84 + 0.16 * normals[:, 2:]
    edges = {"edgecolors": (0, 0, 0, 0.35), "linewidths": 0.25}
    axes.add_collection3d(Poly3DCollection(corners[seen], facecolors=colours[seen], clip_on=False, **edges))


def _draw_axes(axes: Any, box: np.ndarray, unit: str) -> None:
    lengths = np.ptp(box, axis=1)
    axes.set(xlim=box[0], ylim=box[1], zlim=box[2])
    axes.set_box_aspect(lengths, zoom=1.1)
    axes.tick_params(labelsize=8, pad=0)
    for name, length in zip("xyz", lengths, strict=True):
        axis = getattr(axes, f"{name}axis")
        axis.set_label_text(plain(labelled(name, unit)), fontsize=9)
        axis.labelpad = 6 * length / lengths.max() - 3
        axis.get_major_locator().set_params(nbins=max(2, round(5 * length / lengths.max())))
