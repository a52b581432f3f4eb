"""The pictures of a life's report."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

import numpy as np

from umatgen.fit.data.dataset import unit_of
from umatgen.formats.deck_units import DeckUnits
from umatgen.formats.plots import panels, plain
from umatgen.formats.units import labelled
from umatgen.life.answer import PredictedLife, full_scale
from umatgen.life.criterion import FORCE, SET
from umatgen.life.duty import Duty
from umatgen.life.extrapolation import LOWER_ENERGY, ArrheniusLine, OvenChecks
from umatgen.life.isotherms import binned
from umatgen.material.evidence import Oven
from umatgen.material.rate_laws import GAS_CONSTANT

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_WIDTH, _BLUE = 7.5, "#1f5fa8"
_COLOURS, _MARKERS = ("#009e73", "#e69f00", "#cc3311", "#aa4499", "#555555"), "os^Dv<>"
_DECADES = 3  # shown before the life


def _celsius(deck: DeckUnits, temperature: float) -> str:
    return deck.celsius(temperature, 1).replace("degC", "°C")


def _styles(ovens: Sequence[Oven], deck: DeckUnits) -> Iterator[dict]:
    """Markers tell the ovens apart in grey print too."""
    for number, oven in enumerate(ovens):
        shape = {"marker": _MARKERS[number % len(_MARKERS)], "markersize": 3.5, "markerfacecolor": "none"}
        yield {
            "color": _COLOURS[number % len(_COLOURS)],
            "linestyle": "",
            "label": _celsius(deck, oven.temperature),
        } | shape


def _log_time(panel: Axes, label: str, unit: str) -> None:
    from matplotlib.ticker import FuncFormatter, NullFormatter

    panel.set(xscale="log", xlabel=labelled(label, unit))
    panel.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    panel.xaxis.set_minor_formatter(NullFormatter())


def _carried_over(found: PredictedLife, oven: Oven) -> tuple[np.ndarray, np.ndarray]:
    """Each reading at the time in service when the material has aged as far as it had in the oven."""
    scale, sign = full_scale(oven, found._criterion), 1 if found._criterion.quantity == SET else -1
    usable = (found.time > 0) & np.isfinite(found.values)
    levels, fitted = np.maximum.accumulate(sign * found.values[usable]), sign * np.divide(oven.fitted, scale)
    time = np.exp(np.interp(fitted, levels, np.log(found.time[usable]), left=np.nan, right=np.nan))
    return time, np.divide(oven.measured, scale)


def life_plot(found: PredictedLife) -> Figure:
    deck, life, criterion = found._deck, found.life, found._criterion
    is_reached = 0 < life.estimate < math.inf
    size, unit = deck.readable_unit(life.estimate if is_reached else found.time[-1])
    end = min(found.time[-1], max(2.5 * life.estimate, 1.3 * (life.upper or 0))) if is_reached else found.time[-1]
    start = max(life.estimate / 10**_DECADES if is_reached else end * 1e-8, found.time[found.time > 0][0])
    figure, (panel,) = panels(1, columns=1, size=(_WIDTH, 3.9))
    time = found.time / size
    panel.plot(time, 100 * found.values, color=_BLUE, label="typical specimen")
    if found.lower is not None and found.upper is not None:
        panel.fill_between(time, 100 * found.lower, 100 * found.upper, color=_BLUE, alpha=0.2, lw=0, label="95 % band")
    if curves := found._pessimistic:
        label = "activation energy a third lower"
        panel.plot(curves.time / size, 100 * curves.values[:, 0], "--", color=_BLUE, lw=1, label=label)
    ovens = found._questioning.ovens
    for oven, style in zip(ovens, _styles(ovens, deck), strict=True):
        when, share = _carried_over(found, oven)
        style["label"] = f"readings at {style['label']}, shifted"
        if np.isfinite(when).any():
            panel.plot(when / size, 100 * share, **style)
    panel.axhline(100 * criterion.limit, color="black", lw=0.9, linestyle=":", label="limit")
    if is_reached:
        panel.plot(life.estimate / size, 100 * criterion.limit, "o", color="black")
    _log_time(panel, "time in service", unit)
    top = max(105, 105 * np.nanmax(found.values)) if criterion.quantity == FORCE else 100
    panel.set(ylabel=f"{criterion.quantity} (%)", xlim=(min(start, end / 10) / size, end / size), ylim=(0, top))
    panel.legend(fontsize="small", loc="lower left" if criterion.quantity == FORCE else "upper left")
    return figure


def _ovens(panel: Axes, ovens: Sequence[Oven], deck: DeckUnits) -> None:
    size, unit = deck.readable_unit(max(oven.time[-1] for oven in ovens) / 30)
    quantity = ovens[0].quantity
    factor = 100 if quantity in (FORCE, SET) else 1
    for oven, style in zip(ovens, _styles(ovens, deck), strict=True):
        panel.plot(np.divide(oven.time, size), np.multiply(oven.measured, factor), **style)
        for values, dashes in ((oven.fitted, "-"), (oven.predicted, "--")):
            if values:
                x, y = binned(oven, values)
                panel.plot(np.exp(x) / size, factor * y, dashes, color=style["color"], lw=1)
    _log_time(panel, "time in the oven", unit)
    measure = "%" if factor > 1 else unit_of(quantity, deck.stress_unit)
    panel.set_ylabel(plain(labelled(quantity, measure)))
    panel.legend(fontsize="small", ncols=1 + len(ovens) // 7)


def _arrhenius(panel: Axes, line: ArrheniusLine, deck: DeckUnits, service: float | None) -> None:
    kelvin, shifts = line.kelvin, line.superposed.shifts
    ends = np.array([kelvin[-1], kelvin[0], *([] if service is None else [service - deck.absolute_zero])])
    straight = np.polyval(np.polyfit(1 / kelvin, shifts, 1), 1 / ends)
    panel.plot(1000 / ends, np.exp(straight), color=_BLUE, lw=1, label=f"{line.energy / 1000:.0f} kJ/mol")
    if ends[-1] < kelvin[0] - 1:
        lower = straight[1] + LOWER_ENERGY * line.energy / GAS_CONSTANT * (1 / ends[1] - 1 / ends[1:])
        panel.plot(1000 / ends[1:], np.exp(lower), "--", color=_BLUE, lw=1, label="a third lower")
    ovens = line.superposed.ovens
    for own, shift, style in zip(kelvin, shifts, _styles(ovens, deck), strict=True):
        style.update(markersize=6, color="black")
        panel.plot(1000 / own, math.exp(shift), **style)
    if service is not None:
        panel.axvline(
            1000 / ends[-1], color="black", lw=0.9, linestyle=":", label=f"service, {_celsius(deck, service)}"
        )
    panel.set(yscale="log", xlabel="1000 / T (1/K)", ylabel="shift factor")
    panel.legend(fontsize="small", loc="lower left" if line.energy > 0 else "upper left", ncols=1 + len(ovens) // 6)


def oven_plot(checks: OvenChecks, service: float | None = None) -> Figure:
    """The readings and the fit, and beside them the Arrhenius plot if there is one."""
    count = 2 if checks.line else 1
    figure, axes = panels(count, columns=count, size=(_WIDTH / count, 3.3))
    _ovens(axes[0], checks.ovens, checks.deck)
    if checks.line:
        _arrhenius(axes[1], checks.line, checks.deck, service)
    return figure


def duty_plot(duty: Duty, deck: DeckUnits, fields: Sequence[str]) -> Figure:
    size, unit = deck.readable_unit(duty.period)
    columns = [("temperature (°C)", duty.temperature - deck.absolute_zero - 273.15)]
    columns += zip(map(plain, fields), duty.fields.T, strict=True)
    figure, axes = panels(len(columns), columns=1, size=(_WIDTH, 1.8))
    for panel, (label, values) in zip(axes, columns, strict=True):
        panel.plot(duty.time / size, values, color=_BLUE, lw=1)
        panel.set(xlabel=labelled("time", unit), ylabel=label)
    return figure
