"""Storage and loss moduli over frequency and temperature."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from umatgen.errors import UmatgenError, located, unknown
from umatgen.formats import units
from umatgen.formats.deck_units import DeckUnits, Quantity
from umatgen.formats.tables import aligned
from umatgen.material.material import Material
from umatgen.material.reader import load
from umatgen.material.tested_range import evidence_warnings
from umatgen.point import output
from umatgen.point.lab.frequency import MODES, complex_modulus
from umatgen.point.lab.oscillation import cyclic_modulus
from umatgen.point.loading.arguments import field_values, load_warning, several
from umatgen.point.solver.calls import Array, compiled, given_fields, moduli_of
from umatgen.point.solver.specimen import undeformed
from umatgen.point.validity_range import rough_path, strain_warnings
from umatgen.runtime.state import State
from umatgen.runtime.umat import Umat

_LETTERS = {"shear": "G", "uniaxial": "E", "volumetric": "K"}
_RESOLUTION = 1e-6  # the least loss modulus that is not rounding, as a share of the largest modulus
_SMALL_AMPLITUDE = 1e-5  # about a preload, if none is given
_PERIODS_HELD = 10  # of the lowest frequency, for which a preload is held unless a time is given
_SETTLED, _FINEST = 1e-3, 16


@dataclass(frozen=True, eq=False)
class DynamicModuli:
    """`storage` and `loss` are (temperatures, frequencies). `frequency` is in cycles per unit of the deck's time."""

    name: str
    mode: str
    frequency: Array
    temperature: Array
    storage: Array
    loss: Array
    _deck: DeckUnits = field(repr=False)
    _: KW_ONLY
    amplitude: float | None = None
    preload: float = 0.0
    warnings: tuple[str, ...] = ()

    @property
    def loss_factor(self) -> Array:
        """tan(delta). NaN where the material has relaxed so far that no storage modulus can be resolved."""
        resolved = self.storage > 1e-5 * np.hypot(self.storage, self.loss).max()
        return self.loss / np.where(resolved, self.storage, np.nan)

    def _title(self) -> str:
        size = "small strain" if self.amplitude is None else f"an amplitude of {100 * self.amplitude:g} %"
        about = f" about a strain of {100 * self.preload:g} %" if self.preload else ""
        if self.amplitude is None and not self.preload:
            return f"{self.name}: small-strain {self.mode} moduli"
        return f"{self.name}: {self.mode} moduli at {size}{about}"

    def _frequencies(self) -> tuple[str, Array]:
        if self._deck.time_unit is None:
            return "frequency (cycles per unit time)", self.frequency
        return "frequency (Hz)", self.frequency * units.time("1 s", self._deck.time_unit)

    def _names(self) -> tuple[str, str]:
        letter = _LETTERS[self.mode]
        return self._deck.stress_label(f"storage modulus {letter}'"), self._deck.stress_label(
            f"loss modulus {letter}''"
        )

    def columns(self) -> dict[str, Array]:
        """The table that `save` writes."""
        label, frequency = self._frequencies()
        return {
            label: np.tile(frequency, len(self.temperature)),
            f"temperature ({self._deck.scale})": np.repeat(self.temperature, len(frequency)),
            **dict(zip(self._names(), (self.storage.ravel(), self.loss.ravel()), strict=True)),
            "tan delta": self.loss_factor.ravel(),
        }

    def figure(self) -> Any:
        figure, axes = output.panels(self._title(), 3)
        label, frequency = self._frequencies()
        tables = (self.storage, self.loss, self.loss_factor)
        for panel, name, table in zip(axes, (*self._names(), "tan delta"), tables, strict=True):
            for temperature, row, style in zip(self.temperature, table, output.styles(len(table)), strict=True):
                marker = "o" if len(row) < 10 else None
                panel.semilogx(frequency, row, marker=marker, label=self._deck.celsius(temperature), **style)
            panel.set(xlabel=label, ylabel=name)
        if self.storage.min() > 0 and self.storage.max() > 30 * self.storage.min():
            axes[0].set_yscale("log")
        largest = np.abs(self.storage).max()
        for panel, least in zip(axes, (0.0, 1e-4 * largest, 1e-4), strict=True):
            output.without_magnified_rounding(panel, least)
        axes[0].legend()
        return figure

    def save(self, directory: str | Path) -> list[Path]:
        """Write `moduli.csv` and `moduli.png`."""
        return output.save(directory, "moduli", {"": self.columns()}, self.figure())

    def __str__(self) -> str:
        label, frequency = self._frequencies()
        rows = [["temperature", label, *self._names()]]
        for temperature, storage, loss in zip(self.temperature, self.storage, self.loss, strict=True):
            for at in sorted({0, int(loss.argmax()), len(loss) - 1}):
                rows.append([self._deck.celsius(temperature), *(f"{v[at]:.5g}" for v in (frequency, storage, loss))])
        return f"{self._title()}, at both ends and at the largest loss\n{aligned(rows, gap=3)}"


def _strain(name: str, value: Quantity, mode: str) -> float:
    with located(name):
        strain = units.quantity(value, "1")
        if strain <= -1 and mode != "shear":
            raise UmatgenError(f'{value!r} leaves the specimen no length. Write a share or a percentage: "-10%".')
    return strain


def _amplitude(value: Quantity, preload: float, mode: str) -> float:
    amplitude = _strain("amplitude", value, mode)
    is_bare = units.split(value)[1] is None
    if amplitude <= 0 or (mode != "shear" and preload - amplitude <= -1) or (is_bare and amplitude >= 1):
        raise UmatgenError(
            f"amplitude: {value!r} cannot be used. It is half the strain from peak to peak, and must leave the "
            'specimen some length. Write a share below 1 or a percentage: 0.05 or "5%".'
        )
    return amplitude


def _settled(at_refinement: Callable[..., Array]) -> tuple[Array, list[str]]:
    """Shorter increments and more cycles, until they no longer change the moduli."""
    refinement, moduli = 1, at_refinement(refinement=1)
    while refinement < _FINEST:
        refinement *= 2
        before, moduli = moduli, at_refinement(refinement=refinement)
        change = np.max(np.abs(moduli - before) / np.maximum(np.abs(moduli), 1e-3 * np.abs(moduli).max()))
        if not change > _SETTLED:
            return moduli, []
    if change <= 0.01:
        return moduli, []
    return moduli, [f"the moduli still change by {change:.0%} with shorter increments and one more cycle."]


def _reacts(umat: Umat, new: State, period: float) -> bool:
    """Whether the variables change an unloaded specimen's stiffness within a period."""
    later = umat.step(new, new.F, period)
    before, after = (moduli_of(state.tangent)[0] for state in (new, umat.step(later, later.F, 0.0)))
    return not np.allclose(after, before, rtol=0.01, atol=0)


def dynamic_moduli(
    material: Material | str | Path,
    *,
    frequency: Quantity | Sequence[Quantity] | Array,
    temperature: Quantity | Sequence[Quantity] | None = None,
    mode: str = "shear",
    amplitude: Quantity | None = None,
    preload: Quantity | None = None,
    preload_time: Quantity | None = None,
    fields: Mapping[str, float] | None = None,
) -> DynamicModuli:
    """The moduli of the unaged material: G* for "shear", E* for "uniaxial" and K* for "volumetric".

    `amplitude` and `preload` are strains of that mode. Without them the strain is small. A preload is held for
    `preload_time` first, by default ten periods of the lowest frequency.
    """
    material = load(material)
    if mode not in MODES:
        raise unknown("mode", mode, MODES)
    if preload_time is not None and preload is None:
        raise UmatgenError("preload_time is given without a preload. Give one, or remove it.")
    deck, umat = DeckUnits.of(material), compiled(material)
    frequencies = np.array([deck.frequency(value) for value in several(frequency)])
    temperatures = np.array([deck.temperature(value) for value in several(temperature)])
    fields = field_values(fields, material.fields)
    mean = 0.0 if preload is None else _strain("preload", preload, mode)
    size = None if amplitude is None else _amplitude(amplitude, mean, mode)
    row = np.array(given_fields(umat, fields))
    new = undeformed(umat, temperatures, np.tile(row, (len(temperatures), 1)), needs_bulk=mode != "shear")
    warnings = list(filter(None, [load_warning("preload", preload)]))
    if material.variables and _reacts(umat, new.state, 1 / frequencies.min()):
        warnings.append(
            "the material's stiffness changes by more than 1 % within a period of the lowest frequency, so it has no "
            "steady moduli there. Raise the frequency, or lower the temperature."
        )
    if size is None and not mean:
        moduli = complex_modulus(umat, 2 * np.pi * frequencies, temperatures, mode=mode, fields=fields).T
    else:
        hold = (
            _PERIODS_HELD / frequencies.min() if preload_time is None else deck.duration("preload_time", preload_time)
        )
        omega, each = (grid.ravel() for grid in np.meshgrid(2 * np.pi * frequencies, temperatures))
        points = (omega, np.full(len(omega), size or _SMALL_AMPLITUDE), each, np.tile(row, (len(omega), 1)))
        moduli, unsettled = _settled(partial(cyclic_modulus, umat, mode, *points, preload=mean, hold=hold))
        moduli = moduli.reshape(len(temperatures), -1)
        extremes = mean + (size or 0.0) * np.array([0, 1, -1, 1])
        warnings += unsettled + strain_warnings(material, rough_path(material, mode, extremes))
    if size is None and (material.is_activated or material.has_mullins):
        warnings.append(
            "this material's moduli depend on the amplitude, and these are for a tiny one. Give --amplitude."
        )
    F = rough_path(material, mode, mean + (size or 0.0) * np.array([1, -1]))
    warnings += evidence_warnings(material, F, 1 / (2 * np.pi * frequencies.min()), temperatures, fields)
    if not np.isfinite(moduli).all():
        raise UmatgenError("the routine gives no finite stress here. Check the rate laws, or lower the strains.")
    loss = np.where(np.abs(moduli.imag) > _RESOLUTION * np.abs(moduli).max(), moduli.imag, 0.0)
    known = (material.name, mode, frequencies, temperatures, moduli.real, loss, deck)
    return DynamicModuli(*known, amplitude=size, preload=mean, warnings=tuple(warnings))
