"""A test's measurements in the material's units, with the loading that should reproduce them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from umatgen.fit.data.loadings import Loading
from umatgen.fit.study import Experiment
from umatgen.labdata.table import Table

FRACTIONS = ("compression set", "retained force")
LATERAL, CREEP, COMPLIANCE, SWELL = "lateral strain", "creep strain", "creep compliance", "swell"
AGED_MODULUS, AGED_STRESS, AGED_SHARE = "aged modulus", "aged stress at strain", "aged over new modulus"
RELATIVE = "relative modulus"
_BLIND_TO_STIFFNESS = (*FRACTIONS, RELATIVE, AGED_SHARE, SWELL)


def unit_of(quantity: str, stress_unit: str | None) -> str:
    """Empty for a ratio, or if the material states no unit."""
    if quantity in (*_BLIND_TO_STIFFNESS, LATERAL, CREEP) or not stress_unit:
        return ""
    return f"1/{stress_unit}" if quantity == COMPLIANCE else stress_unit


class Window(NamedTuple):
    """The time scales that tests probe, with the temperature and the fields at each. Empty if they have no time."""

    times: np.ndarray
    temperatures: np.ndarray
    fields: np.ndarray


@dataclass(frozen=True, eq=False, kw_only=True)
class Dataset:
    """`measured` should equal `factor` times the `output` of the loadings, end to end, in the rows `picked`.

    Where it is a ratio, that is divided by the rows `reference`.
    """

    test: Experiment
    table: Table
    rows: np.ndarray  # of the table, for each measurement
    quantity: str
    measured: np.ndarray
    abscissa: str
    x: np.ndarray
    curve: np.ndarray  # the index in `labels` of each measurement
    labels: tuple[str, ...]
    specimens: np.ndarray  # the name of each measurement's specimen, which is unique in the study
    temperature: np.ndarray
    fields: np.ndarray  # (measurements, the material's fields)
    loadings: tuple[Loading, ...]
    output: str
    window: Window
    picked: np.ndarray | slice
    reference: np.ndarray | None = None
    factor: np.ndarray | float = 1.0
    scales_curves: bool = False  # each curve has a factor of its own
    strain: np.ndarray | None = None  # or the amplitude, for each measurement

    @property
    def family(self) -> str:
        return "stress" if self.quantity.endswith("stress") else self.quantity

    @property
    def names_specimens(self) -> bool:
        """Whether the file tells its specimens apart. If not, each of its curves is taken for one."""
        return any(self.table.specimens())

    @property
    def is_ratio(self) -> bool:
        return not unit_of(self.quantity, "stress")

    @property
    def is_stress(self) -> bool:
        """Whether it grows in proportion to the material's stiffness."""
        return unit_of(self.quantity, "stress") == "stress"

    @property
    def measures_stiffness(self) -> bool:
        return self.quantity not in _BLIND_TO_STIFFNESS

    @property
    def is_modulus(self) -> bool:
        """Whether it may span decades, so that its error is relative."""
        return self.quantity == COMPLIANCE or (self.is_stress and self.quantity.endswith("modulus"))

    def response(self, outputs: np.ndarray) -> np.ndarray:
        """(sets, measurements), from the loadings' outputs end to end."""
        model = self.factor * outputs[:, self.picked]
        if self.reference is not None:
            model = model / outputs[:, self.reference]
        if not self.scales_curves:
            return model
        scales = self.scales(model)
        if self.measures_stiffness:  # the material is the specimens' geometric mean
            scales = scales / np.exp(np.log(scales).mean(axis=1, keepdims=True))
        return model * scales[:, self.curve]

    def scales(self, model: np.ndarray) -> np.ndarray:
        """The best factor on each curve, (sets, curves)."""
        weights = np.eye(len(self.labels))[self.curve]
        if self.is_modulus:
            weights = weights / (self.measured**2 + (0.01 * np.median(self.measured)) ** 2)[:, None]
        return np.abs((model * self.measured) @ weights / (model**2 @ weights))


def window_of(datasets: Sequence[Dataset]) -> Window:
    return Window(*map(np.concatenate, zip(*(dataset.window for dataset in datasets), strict=True)))
