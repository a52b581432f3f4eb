"""Warn where a test of stress can be read as it stands, but looks as if it were meant otherwise."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from umatgen.fit.data.input_checks import NAMES, SUITS, given_as, remedy
from umatgen.fit.data.source import Source
from umatgen.labdata.headers import kind_of_test, words_of
from umatgen.labdata.vocabulary import COMPRESSIVE

_IF_COMPRESSION = "If compression is counted as positive, give --compression-positive."


def _titles(source: Source) -> list[str]:
    """A file whose rows or columns the user has chosen may hold several kinds of test."""
    if source.test.where or source.test.reading.columns or source.test.reading.sheet:
        return []
    return [Path(source.table.path).stem, *source.table.preamble()]


def about_names(source: Source, strain: np.ndarray) -> Iterator[str]:
    """What the file's name, the lines above its table and its headers say."""
    mode, titles = source.test.strain_mode, _titles(source)
    named = {kind: title for title in titles if (kind := kind_of_test(title)) not in (None, "axial")}
    if named and not named.keys() & SUITS[mode]:
        kind, title = next(iter(named.items()))
        yield f"{given_as(source)}, but {title!r:.60} says {NAMES.get(kind, kind)}. {remedy(source, kind)}, if it is."
    compressed = [title for title in titles if re.search(COMPRESSIVE, words_of(title)) and "tensi" not in title.lower()]
    if compressed and mode in ("uniaxial", "planar") and strain.min() > -0.05 * strain.max():
        yield f"it is read as tension, but {compressed[0]!r:.60} says compression. {_IF_COMPRESSION}"
    length = source.table.divisor("strain") if "strain" in source.table else None
    if length and length.may_be_overall and strain.max() > -strain.min():
        yield (
            f"the specimen's length, {length.value:g} mm, is taken for the gauge length. If it includes the ends in "
            "the grips, the strain is too small. Give the gauge length as --length."
        )
    for number, header in source.table.headers(used=True).items():
        if header.by_unit and header.quantity in ("strain", "displacement") and mode != "shear":
            yield (
                f"the header {header.text!r:.50} is not known, and is taken by its unit for the nominal "
                f"{header.quantity}. If that is right, --columns '{header.quantity}={number}' says so."
            )
        if header.quantity == "shear strain" and re.match("eps|ε", words_of(header.text)):
            yield f"{header.text!r:.50} is taken for the shear γ. If it is the tensor's component, double it."
    for number, header in source.table.headers(used=False).items():
        is_second_strain = re.search(r"strain ?1\b|extensometer|video", words_of(header.text))
        if is_second_strain and len(set(source.table.cells(number))) > 2:
            quantity = "displacement" if header.dimension == "length" else "strain"
            yield (
                f"{header.text!r:.50} is not used. If it is an extensometer's, it is truer than the travel of the "
                f"grips: give --columns '{quantity}={number}'."
            )


def about_release(strain: np.ndarray, stress: np.ndarray) -> Iterator[str]:
    """The model is driven by the strain, so it would pull on a platen that has lifted off."""
    peak = int(np.abs(stress).argmax())
    unloaded = strain[peak:][np.abs(stress[peak:]) < 0.01 * abs(stress[peak])]
    returning = unloaded[np.abs(unloaded) < abs(strain[peak])]
    never_reversed = (stress * np.sign(stress[peak])).min() > -0.02 * abs(stress[peak])
    if never_reversed and len(returning) > 2 and np.ptp(returning) > 0.1 * abs(strain[peak]):
        yield (
            f"on unloading there is no stress below a strain of {np.abs(returning).max():.2g}. If the platen lifted "
            "off or the specimen went slack, those rows bias the fit: leave them out."
        )


def about_shape(source: Source, strain: np.ndarray, stress: np.ndarray) -> Iterator[str]:
    """What the first loading from rest shows."""
    size = np.abs(strain)
    if size[0] > 0.05 * size.max() and abs(stress[0]) < 0.005 * np.abs(stress).max() and size[0] < 1.1 * size.min():
        yield f"the first row has a strain of {strain[0]:.2g} and no stress. Count it from where the load begins."
    rising = np.flatnonzero(size > np.maximum.accumulate(np.append(-1.0, size[:-1])))
    if len(rising) < 8 or size[0] > 0.05 * size.max() or strain.min() * strain.max() < -0.05 * size.max() ** 2:
        return
    x, y = size[rising], np.abs(stress[rising])

    def secant(at: float) -> float:
        return float(np.interp(at, x, y)) / at

    idle = x[max(int(np.argmax(y > 0.005 * y.max())) - 1, 0)]
    is_tension = source.test.strain_mode == "uniaxial" and strain.max() == size.max()
    may_be_percent = is_tension and x[-1] >= 2 and source.table.is_bare("strain")
    if idle > max(0.02 * x[-1], 0.01) and secant(2 * idle) > 4 * secant(idle):
        yield (
            f"there is no stress up to a strain of {idle:.2g}, as if the specimen were slack or not yet touched. "
            "Count the strain from where the load begins; for a gap, give the height there as --length."
        )
    elif is_tension and 0.1 < x[-1] < 1 and secant(x[-1]) > 1.1 * secant(x[-1] / 2) > 1.1 * secant(x[-1] / 4):
        yield f"it is read as tension, but stiffens from the start, as rubber does in compression. {_IF_COMPRESSION}"
    elif may_be_percent and secant(1) > max(0.9 * secant(0.3), secant(x[-1])):
        yield (
            f"the strain has no unit, so it reaches {x[-1]:.0%}, but the curve is as straight as at small strain. "
            "Give --units strain=% if it is in percent, or --units strain=- if it is not."
        )
