"""The fitted material's curves over the data, one panel a test."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from umatgen.fit.data.dataset import Dataset, unit_of
from umatgen.fit.data.loadings import SuddenLoads
from umatgen.fit.estimates import Comparison
from umatgen.fit.study import MODES, kind_and_use
from umatgen.formats import plots, units
from umatgen.formats.units import labelled
from umatgen.material.material import Material

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_LABELS = 10


def _abscissa(dataset: Dataset, material: Material) -> tuple[str, np.ndarray]:
    """Times and frequencies are drawn in the data's own unit."""
    name, x, time_unit = dataset.abscissa, dataset.x, material.time_unit
    if name == "time" and (unit := dataset.table.unit("time") if "time" in dataset.table else None):
        return f"time ({unit})", units.convert(x, time_unit, unit) if time_unit else x
    if name == "time" and time_unit:
        return f"time ({time_unit})", x
    if name == "frequency" and (unit := dataset.table.unit("frequency")):
        return f"frequency ({unit})", dataset.table.values("frequency")[dataset.rows]
    if name == "frequency" and time_unit:
        return f"frequency (cycles/{time_unit})", x
    if name == "amplitude":
        return "strain amplitude (%)", 100 * x
    if name == "temperature":
        unit = dataset.table.unit("temperature") or units.scale_of(material.absolute_zero)
        return f"temperature ({unit})", units.convert(x - material.absolute_zero, "K", unit)
    return name, x


def _scale_axes(axes: Axes, dataset: Dataset, x: np.ndarray) -> None:
    positive = x[x > 0]
    spans_decades = positive.size and positive.max() > 20 * positive.min()
    if spans_decades and dataset.test.kind not in MODES and dataset.abscissa != "temperature":
        if positive.size == x.size:
            axes.set_xscale("log")
        else:
            axes.set_xscale("symlog", linthresh=10 ** math.floor(math.log10(positive.min())), linscale=0.4)
            axes.set_xlim(left=x.min())
    else:
        axes.locator_params(axis="x", nbins=6)  # a volume ratio has long labels
    if dataset.is_modulus and dataset.measured.min() > 0.0 and np.ptp(np.log10(dataset.measured)) > 1:
        axes.set_yscale("log")


def _line(dataset: Dataset, x: np.ndarray, rows: np.ndarray) -> tuple[np.ndarray, str]:
    """The order in which the model's points are joined, and how. Separate biaxial states lie on no one curve."""
    if len(rows) > 1 and not isinstance(dataset.loadings[0], SuddenLoads):
        return rows, "-"
    if len(rows) == 1 or (dataset.test.kind == "biaxial" and not np.all(np.diff(x[rows]) > 0)):
        return rows, "x"
    return rows[np.argsort(x[rows], kind="stable")], "-"


def _panel(axes: Axes, dataset: Dataset, model: np.ndarray, material: Material) -> None:
    from matplotlib import colormaps

    count, (abscissa, x) = len(dataset.labels), _abscissa(dataset, material)
    factor, unit = (100, "%") if dataset.is_ratio else (1, unit_of(dataset.quantity, material.stress_unit))
    named = set(np.linspace(0, count - 1, count if count <= _MOST_LABELS else 5).round())
    for number, label in enumerate(dataset.labels):
        colour = f"C{number}" if count <= _MOST_LABELS else colormaps["turbo"](0.05 + 0.9 * number / (count - 1))
        rows = np.flatnonzero(dataset.curve == number)
        size = 4.5 if len(rows) < 60 else 2.5
        axes.plot(x[rows], factor * dataset.measured[rows], "o", color=colour, markersize=size, alpha=0.45, mew=0)
        legend = " " + plots.plain(label)[:60] if label and number in named else None
        rows, style = _line(dataset, x, rows)
        axes.plot(x[rows], factor * model[rows], style, color=colour, lw=1.2, label=legend)
    title = f"{dataset.test.title} ({kind_and_use(dataset.test)})"
    axes.set_title("\n".join(map(plots.plain, textwrap.wrap(title, 60)[:3])), fontsize=10)
    axes.set(xlabel=abscissa, ylabel=labelled(dataset.quantity, unit))
    _scale_axes(axes, dataset, x)
    if count > 1 and any(dataset.labels):
        axes.legend(fontsize=7, framealpha=0.7)


def picture(comparisons: Sequence[Comparison], material: Material) -> bytes:
    across = min(len(comparisons), 2 if len(comparisons) == 4 else 3)
    title = "Dots: measured. Lines: the fitted material."
    figure, panels = plots.panels(len(comparisons), columns=across, size=(5.6, 4.5), title=title)
    for panel, (dataset, model) in zip(panels, comparisons, strict=True):
        _panel(panel, dataset, model, material)
    return plots.png(figure)
