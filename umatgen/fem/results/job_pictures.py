"""The pictures that `umatgen run` draws of any job."""

from __future__ import annotations

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from umatgen.fem.contact.rigid_surfaces import RigidSurface
from umatgen.fem.mesh.mesh import Mesh
from umatgen.fem.problem.problem import Problem
from umatgen.fem.results.pictures import draw_section, save_fields
from umatgen.fem.results.records import Frame, Result
from umatgen.fem.results.report import moment, readable_time, stress_label, temperature_unit
from umatgen.formats import plots
from umatgen.formats.files import write_files
from umatgen.formats.plots import plain
from umatgen.formats.tables import csv_text
from umatgen.formats.units import labelled

MOST_STEPS = 6
WIDE_SPAN = 1e3  # of the last time over the end of the first step, past which time is drawn on a logarithmic axis


def save_job_pictures(directory: Path, problem: Problem, result: Result) -> None:
    last_steps = list(result.frames.items())[-MOST_STEPS:]
    frames = {f"Step {step}, time {readable_time(frame.time, result.units)}": frame for step, frame in last_steps}
    magnitudes = {name: np.linalg.norm(result.force(name), axis=1) for name in result.history[-1].forces}
    rows = [(name, *point) for name, values in magnitudes.items() for point in zip(result.times, values, strict=True)]
    files: dict[str, str | bytes] = {"forces.csv": csv_text([("curve", "Time", "Magnitude of force"), *rows])}
    files["forces.png"] = _forces(result, problem.force_unit)
    if result.mesh.dimension == 2:
        files["section.png"] = _sections(problem, result, frames)
    else:
        label, unit = labelled("Displacement", problem.length_unit), problem.length_unit or ""
        save_fields(directory / "displacement.png", result.mesh, frames, label=label, unit=unit)
    if any(contact.area for record in result.history for contact in record.contacts.values()):
        files["seal.png"] = _seal(result)
    write_files(directory, files)


def _draw_curves(axes: Any, x: np.ndarray, curves: Mapping[str, np.ndarray], label: str, **legend: Any) -> None:
    lines = [axes.plot(x, values)[0] for values in curves.values()]
    axes.legend(lines, [plain(name) for name in curves], **legend)
    axes.set_ylabel(label)


def _draw_in_time(axes: Any, result: Result, curves: Mapping[str, np.ndarray], label: str) -> None:
    times = result.times
    size, unit = result.units.readable_unit(times[-1]) if result.units else (1.0, "")
    logarithmic = times[-1] > WIDE_SPAN * next(iter(result.frames.values())).time
    # Between increments a curve is straight in time, which is not straight on a logarithmic axis.
    drawn = np.union1d(times, np.geomspace(times[1], times[-1], 400)) if logarithmic else times
    _draw_curves(axes, drawn / size, {name: np.interp(drawn, times, values) for name, values in curves.items()}, label)
    axes.set_xlabel(labelled("Time", unit))
    if logarithmic:
        axes.set_xscale("log", nonpositive="mask")
        axes.minorticks_off()
        axes.xaxis.set_major_formatter("{x:g}")


def _forces(result: Result, unit: str | None) -> bytes:
    """Rigid surfaces have a panel of their own, and so do radial forces, which would dwarf the sealing force."""
    last = result.history[-1]
    groups: dict[tuple[str, str], dict[str, np.ndarray]] = {}
    for name in last.forces:
        force = result.force(name)
        title = "Rigid surfaces" if name in last.contacts else "Supports and loads"
        if result.mesh.dimension == 3:
            groups.setdefault((title, "Magnitude of force"), {})[name] = np.linalg.norm(force, axis=1)
            continue
        for axis in (1, 0):
            if np.abs(force[:, axis]).max() > 1e-6 * np.abs(force).max():
                groups.setdefault((title, f"Force along {'xy'[axis]}"), {})[name] = force[:, axis]
    groups = groups or {("", "Force"): {name: np.zeros(len(result.history)) for name in last.forces}}
    figure, panels = plots.panels(len(groups), columns=min(len(groups), 2), size=(5.6, 3.8))
    for axes, ((title, label), curves) in zip(panels, sorted(groups.items()), strict=True):
        _draw_in_time(axes, result, curves, labelled(label, unit))
        axes.set_title(title)
    return plots.png(figure)


def _seal(result: Result) -> bytes:
    """Each fluid's mean margin, or without a fluid each surface's peak pressure, against time and temperature."""
    history = result.history
    if history[-1].seals:
        label = stress_label("Contact pressure less fluid pressure", result)
        curves = {name: np.array([each.seals[name].mean_margin for each in history]) for name in history[-1].seals}
    else:
        label = stress_label("Peak contact pressure", result)
        names = history[-1].contacts
        curves = {name: np.array([each.contacts[name].peak_pressure for each in history]) for name in names}
    temperatures = np.array([record.temperature for record in history])
    count = 2 if np.ptp(temperatures) > 0 else 1
    figure, panels = plots.panels(count, columns=count, size=(5.6, 4.0))
    _draw_in_time(panels[0], result, curves, label)
    if count == 2:
        unit = temperature_unit(result.units).replace("deg", "°")
        _draw_curves(panels[1], temperatures, curves, label)
        panels[1].set_xlabel(labelled("Temperature", unit))
        for leak in result.leaks[:1]:
            panels[1].plot(
                leak.temperature, curves[leak.name][np.searchsorted(result.times, leak.time)], "o", color="tab:red"
            )
            panels[1].set_title(f"Lost {moment(leak, result.units)}".replace("deg", "°"), fontsize=10)
    for axes in panels:
        axes.axhline(0, color="black", linewidth=0.8)
        for seal in history[-1].seals.values():
            axes.axhline(seal.least_margin, color="tab:red", linewidth=0.8, linestyle="--")
    return plots.png(figure)


def _sections(problem: Problem, result: Result, frames: Mapping[str, Frame]) -> bytes:
    """The section among its rigid surfaces, coloured by stress, with the pressure on its boundary beside it."""
    from matplotlib.cm import ScalarMappable
    from matplotlib.colors import Normalize

    mesh, walls = result.mesh, [rigid for rigid in problem.loading.rigid_surfaces if not rigid.two_sided]
    positions = np.array([mesh.points + frame.displacement for frame in frames.values()])
    low, high = positions.min(axis=(0, 1)), positions.max(axis=(0, 1))
    margin = 0.15 * (high - low).max()
    box = np.column_stack([low - margin, high + margin])
    colours = ScalarMappable(Normalize(0, max(frame.mises.max() for frame in frames.values())), "YlGnBu")
    each, side_by_side = (2 if walls else 1), (2 if len(frames) > 3 else 1)
    rows, columns = math.ceil(len(frames) / side_by_side), each * side_by_side
    width, height = 3.7 * columns + 1.2, 3.2 * rows
    figure = plots.figure(width, height)
    figure.set_layout_engine(None)  # an automatic layout would take longer than the analysis
    figure.subplots_adjust(0.7 / width, 0.6 / height, 1 - 1.3 / width, 1 - 0.45 / height, wspace=0.27, hspace=0.42)
    for index, (title, frame) in enumerate(frames.items()):
        x, axes = positions[index], figure.add_subplot(rows, columns, each * index + 1, title=plain(title))
        for wall in walls:
            draw_wall(axes, wall, frame.time, box)
        draw_section(axes, x[mesh.cells], colours.to_rgba(frame.mises), box, problem.length_unit or "")
        if walls:
            boundary = _boundary(mesh)
            axes.plot(*x[boundary[0]], "o", color="black", markersize=3)
            label = labelled("Distance anticlockwise from the dot", problem.length_unit)
            _draw_pressures(figure.add_subplot(rows, columns, each * index + 2, xlabel=label), result, frame, boundary)
    bar = figure.add_axes((1 - 1.0 / width, 0.2, 0.18 / width, 0.6))
    figure.colorbar(colours, cax=bar, label=stress_label("Von Mises stress", result))
    return plots.png(figure, dpi=100)


def draw_wall(axes: Any, wall: RigidSurface, time: float, box: np.ndarray) -> None:
    x, y = np.meshgrid(*(np.linspace(low, high, 100) for low, high in box))
    gap = wall.distance(np.column_stack([x.ravel(), y.ravel()]), wall.amplitude(time)).gap.reshape(x.shape)
    if gap.min() < 0 < gap.max():
        axes.contourf(x, y, gap, levels=[gap.min(), 0], colors="0.82", zorder=0)
        axes.contour(x, y, gap, levels=[0], colors="0.3", linewidths=0.8)


def _boundary(mesh: Mesh) -> np.ndarray:
    """The outer nodes in anticlockwise order, each loop from its leftmost node and back to it."""
    following, nodes = dict(mesh.surface[1].tolist()), []
    while following:
        nodes.append(min(following, key=lambda node: tuple(mesh.points[node])))
        while nodes[-1] in following:
            nodes.append(following.pop(nodes[-1]))
    return np.array(nodes)


def _draw_pressures(axes: Any, result: Result, frame: Frame, boundary: np.ndarray) -> None:
    x = (result.mesh.points + frame.displacement)[boundary]
    distance = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(x, axis=0), axis=1))])
    curves = {name: pressure[boundary] for name, pressure in frame.contact_pressure.items()}
    if frame.fluid_pressure is not None and frame.fluid_pressure.any():
        curves["applied"] = frame.fluid_pressure[boundary]
    legend = {"loc": "upper center", "ncols": 3, "fontsize": 8, "frameon": False}
    _draw_curves(axes, distance, curves, stress_label("Pressure", result), **legend)
    axes.margins(y=0.2)  # for the legend
    axes.set_ylim(bottom=min(0, *(values.min() for values in curves.values())))
    axes.grid(alpha=0.3)
