"""From a deck to its materials: tell the solver, choose among the materials, and read and assemble each."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from umatgen.errors import UmatgenError, unknown
from umatgen.formats import units
from umatgen.formats.includes import Includes
from umatgen.importer.abaqus import materials as abaqus
from umatgen.importer.ansys import materials as ansys
from umatgen.importer.assembly import assemble
from umatgen.importer.lsdyna import materials as lsdyna
from umatgen.importer.parsed import Choices, DeckContents, Found
from umatgen.importer.report import Imported, ImportReport, bullets, printable

# The start of a line that only one solver's decks have.
_SIGNS: dict[str, Callable[[Path], DeckContents]] = {
    r"\*\s*(material\s*(,|$)|hyper|heading|include\s*,)": abaqus.contents,
    r"\*(keyword|mat_|include\s*$|include_)": lsdyna.contents,
    r"(tb|mp|mpdata)\s*,|(mpread|cdread|\*use)\s*,|/(prep7|inp|batch)|[^!\n]{0,200}\$\s*tb\s*,": ansys.contents,
}
_FOREIGN = {
    r"/mat/": "a Radioss deck",
    r"math[ep]\b|begin bulk": "a Nastran or OptiStruct deck",
    r"<engineeringdata": "an ANSYS Engineering Data file (write the solver's input file from Mechanical instead)",
    r"<febio_spec": "an FEBio model",
}
_MOST_NAMED = 20


def _has_line(start: str, text: str) -> bool:
    return re.search(rf"^[ \t]*(?:{start})", text, re.IGNORECASE | re.MULTILINE) is not None


def _contents(path: Path) -> DeckContents:
    text = Includes().read(path)
    for sign, contents in _SIGNS.items():
        if _has_line(sign, text):
            return contents(path)
    for sign, kind in _FOREIGN.items():
        if _has_line(sign, text):
            raise UmatgenError(f"{path}: this is {kind}. Give a deck for Abaqus, CalculiX, LS-DYNA or ANSYS APDL.")
    return abaqus.contents(path)


def _usable_name(name: str) -> str:
    name = re.sub(r"[^A-Za-z0-9_-]+", "_", name).strip("_")
    if not name[:1].isalpha() or name.upper().startswith("ABQ_"):  # Abaqus keeps that prefix for itself
        name = f"m_{name}"
    return name[:60]


def _others(contents: DeckContents) -> list[str]:
    if len(contents.others) <= _MOST_NAMED:
        return contents.others
    return [*contents.others[:_MOST_NAMED], f"and {len(contents.others) - _MOST_NAMED} more"]


def _chosen(contents: DeckContents, path: Path, material: str | None) -> list[Found]:
    def key(name: object) -> str:
        return "".join(str(name).split()).upper()

    others = f" Its materials of other kinds are:\n{bullets(_others(contents))}" if contents.others else ""
    if not contents.materials:
        unread = f"\nThese were not followed:\n{bullets(list(contents.unread))}" if contents.unread else ""
        advice = others + unread or " Check that it is the right deck."
        raise UmatgenError(f"{path}: no {contents.sought} was found.{advice}")
    chosen = contents.materials
    if material is not None:
        chosen = [each for each in chosen if key(material) in (key(each.name), each.number)]
    if not chosen:
        names = [each.name for each in contents.materials]
        raise UmatgenError(f"{path}: {unknown('hyperelastic material', material, names)}{others}")
    taken = set()
    for each in chosen:
        name = _usable_name(each.name).upper()
        if name in taken:
            raise UmatgenError(f"{each.place}: a second material would be named {name}. Rename one.")
        taken.add(name)
    return chosen


def _absolute_zero(stated: float | None, temperature_unit: str | None) -> float | None:
    """None if neither the deck nor the user says whether the scale is kelvin or Celsius."""
    if stated is not None and not (abs(stated) < 0.2 or abs(stated - units.CELSIUS_ZERO) < 0.2):
        raise UmatgenError(
            f"the deck has absolute zero at {stated:g}, which is neither kelvin nor Celsius, and umatgen has no other "
            "scale. Convert the material's temperatures, and import its cards alone."
        )
    if temperature_unit is None:
        return None if stated is None else min(stated, 0.0) + 0.0
    scale = units.name_of(temperature_unit, "temperature")
    if scale == "degF" or (stated is not None and units.scale_of(stated) != scale):
        raise UmatgenError(
            f"the temperature unit {scale} is not K or degC, or disagrees with the deck's absolute zero. Correct it."
        )
    return stated or (0.0 if scale == "K" else units.CELSIUS_ZERO)


def _deck_temperature(temperature: float | str | None, absolute_zero: float | None) -> float | None:
    if temperature is None:
        return None
    if absolute_zero is not None:
        return units.temperature(temperature, absolute_zero)
    value, unit = units.split(temperature)
    if unit is not None:
        raise UmatgenError(f"{temperature!r} has a unit, but the deck's scale is not known. Give --temperature-unit.")
    return value


def _import_one(found: Found, file_name: str, choices: Choices, unread: Sequence[str], partial: bool) -> Imported:
    report = ImportReport(dropped=[f"{each}. It could change this material" for each in unread[:_MOST_NAMED]])
    parsed = found.read(choices, report)
    material = assemble(_usable_name(found.name), parsed, choices, report)
    if report.dropped and not partial:
        raise UmatgenError(
            f"these cannot be carried over, and without them the material would respond differently:\n"
            f"{bullets(report.dropped)}\nTo import the rest all the same, add --partial."
        )
    description = printable(f"{found.keyword} {found.name[:80]}, imported from {file_name}")
    material = replace(material, description=description)
    omitted = (*report.dropped, *report.omitted)
    return Imported(material, tuple(report.exact), tuple(report.changed), omitted, tuple(report.dropped))


def import_deck(
    path: str | Path,
    *,
    material: str | None = None,
    time_unit: str | None = None,
    stress_unit: str | None = None,
    temperature_unit: str | None = None,
    temperature: float | str | None = None,
    bulk_modulus: float | str | None = None,
    initial_temperature: float | str | None = None,
    stretch: Sequence[float] | None = None,
    partial: bool = False,
) -> list[Imported]:
    """Every rubber and foam of an Abaqus, LS-DYNA or ANSYS deck, or the one named.

    The units say what the deck's numbers are in. `temperature` picks among constants that depend on it, and
    `initial_temperature` is where there is no thermal strain. `bulk_modulus` serves a card that is incompressible.
    `stretch` is the least and the greatest for an energy that must be approximated. With `partial`, a material is
    imported even though a card that changes its response is left out.
    """
    path = Path(path)
    contents = _contents(path)
    chosen = _chosen(contents, path, material)
    zero = _absolute_zero(contents.absolute_zero, temperature_unit)
    choices = Choices(
        time_unit,
        stress_unit,
        zero,
        temperature=_deck_temperature(temperature, zero),
        initial_temperature=_deck_temperature(initial_temperature, zero),
        bulk_modulus=None if bulk_modulus is None else units.stress(bulk_modulus, stress_unit),
        stretch=stretch,
    )
    imported = []
    for found in chosen:
        try:
            one = _import_one(found, path.name, choices, contents.unread, partial)
            imported.append(replace(one, others=tuple(_others(contents))))
        except UmatgenError as error:
            advice = " To import another of the deck's materials, give --material." if len(chosen) > 1 else ""
            raise UmatgenError(f"material {found.name!r:.80}: {error}{advice}") from None
    return imported


import_abaqus = import_deck  # its name in release 0.1.0
