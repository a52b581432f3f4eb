"""Reads a seal file."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from umatgen.errors import UmatgenError, check_keys, located, unknown
from umatgen.fem.contact.sealing_width import DEFAULT_WIDTH
from umatgen.fem.problem.loads import DEFAULT_SHARE
from umatgen.fem.values import text
from umatgen.formats import units
from umatgen.formats.bounds import NOT_NEGATIVE, POSITIVE, Bounds, count, number
from umatgen.formats.deck_units import DeckUnits
from umatgen.formats.files import read_toml
from umatgen.labdata.options import Reading
from umatgen.life.duty import Duty, read_duty
from umatgen.material import reader as materials
from umatgen.material.material import Material
from umatgen.seal.checks import refuse_impossible
from umatgen.seal.design import SealDesign
from umatgen.seal.dimensions import Limits, read_dimension, read_length
from umatgen.seal.gland import DIMENSIONS, RING, Gland

_TABLES = ("ring", "gland", "service", "analysis")
_SERVICE = ("pressure", "low_pressure", "temperature", "duty", "fields", "coldest_start", "cooling_time", "friction")
_ACROSS = 20
_LOW = "0.1 bar"  # even 1 bar presses a ring that has shrunk in the cold back on to its walls


class _Table:
    """One table of the file. An error names the key."""

    def __init__(self, document: dict[str, Any], name: str) -> None:
        self.name, self.entries = name, document.get(name, {})
        if not isinstance(self.entries, dict):
            raise UmatgenError(f"{name} is not a table. Start it with the line [{name}].")

    def allow(self, keys: Iterable[str]) -> None:
        with located(f"[{self.name}]"):
            check_keys(self.entries, keys)

    def read(self, key: str, convert: Callable[[Any], Any], default: Any = None) -> Any:
        """Without a default, the key is required."""
        if key not in self.entries and default is None:
            raise UmatgenError(f"[{self.name}] lacks {key}. `umatgen new --seal piston` writes a file with every key.")
        with located(f"{self.name}.{key}"):
            return convert(self.entries.get(key, default))


def load(
    path: str | Path, *, material: Material | str | Path | None = None, reading: Reading | None = None
) -> SealDesign:
    """The seal in a seal file, with another compound if `material` is given. A gland that cannot seal is refused.

    `reading` says how to read a duty file that is ambiguous.
    """
    path, document = Path(path), read_toml(path)
    with located(path):
        check_keys(document, ("material", "length_unit", *_TABLES))
        ring, gland, service, analysis = (_Table(document, name) for name in _TABLES)
        with located("length_unit"):
            unit = units.name_of(document.get("length_unit", "mm"), "length")
        drawing = _gland(ring, gland, unit)
        source = _source(document.get("material"), path.parent) if material is None else material
        material = _compound(source)
        files = [Path(source)] if isinstance(source, str | Path) and Path(source).suffix else []
        service.allow([*_SERVICE, "swell"])
        duty = _duty(service, material, path.parent, reading)
        if "duty" in service.entries:
            files.append(_path(path.parent, service.entries["duty"]))
        deck = DeckUnits.of(material)
        design = SealDesign(
            name=path.stem,
            material=material,
            gland=drawing,
            duty=duty,
            files=(path, *files),
            **_service(service, deck, duty),
            **_analysis(analysis, deck, drawing, unit),
        )
        refuse_impossible(design)
    return design


def _path(folder: Path, value: Any) -> Path:
    return folder / text("the path", value).replace("\\", "/")


def _source(name: Any, folder: Path) -> str | Path:
    if name is None:
        raise UmatgenError('it names no compound. Add material = "compound.toml" above the first table.')
    return _path(folder, name) if Path(text("material", name)).suffix else name


def _compound(source: Material | str | Path) -> Material:
    material = materials.load(source)
    for kind, unit in (("time", "s"), ("stress", "MPa")):
        if getattr(material, f"{kind}_unit") is None:
            raise UmatgenError(
                f'the compound does not say what its unit of {kind} is. Add {kind}_unit = "{unit}", or whichever its '
                "constants are in, at the top of its file."
            )
    return material


def _choice(kind: str, choices: Iterable[str]) -> Callable[[Any], str]:
    def read(value: Any) -> str:
        if (name := text(kind, value).strip().lower()) not in choices:
            raise unknown(kind, value, choices)
        return name

    return read


def _gland(ring: _Table, gland: _Table, unit: str) -> Gland:
    def dimension(value: Any) -> Limits:
        return read_dimension(value, unit)

    length = _length(unit)
    kind = gland.read("type", _choice("type of gland", DIMENSIONS))
    own_key = "pressure_from" if kind == "face" else "eccentricity"
    ring.allow(RING)
    gland.allow(["type", *DIMENSIONS[kind], own_key, "groove_radius", "edge_radius", "expansion"])
    sizes = {key: ring.read(key, dimension) for key in RING}
    sizes |= {key: gland.read(key, dimension) for key in DIMENSIONS[kind]}
    section = sizes["section"].middle
    return Gland(
        kind,
        sizes,
        groove_radius=gland.read("groove_radius", length, f"{0.1 * section:.2g} mm"),
        edge_radius=gland.read("edge_radius", length, f"{0.04 * section:.2g} mm"),
        eccentricity=gland.read("eccentricity", length) if "eccentricity" in gland.entries else math.inf,
        pressure_from=gland.read("pressure_from", _choice("side", ("inside", "outside"))) if kind == "face" else "",
        expansion=gland.read("expansion", lambda value: number("the strain per kelvin", value, Bounds(0, 3e-4)), 0),
    )


def _duty(service: _Table, material: Material, folder: Path, reading: Reading | None) -> Duty:
    if ("temperature" in service.entries) == ("duty" in service.entries):
        raise UmatgenError('[service] needs either temperature = "80 degC" or duty = "cycle.csv". Give one of them.')
    fields = _Table(service.entries, "fields").entries
    if "duty" in service.entries:
        return service.read(
            "duty", lambda name: read_duty(_path(folder, name), material, fields=fields, reading=reading)
        )
    if lacking := [name for name in material.fields if name not in fields]:
        raise UmatgenError(f"the compound depends on {lacking[0]}. Add fields = {{ {lacking[0]} = 1.0 }} to [service].")
    with located("[service]"):
        return Duty.steady(material, service.entries["temperature"], fields)


def _length(unit: str) -> Callable[[Any], float]:
    return lambda value: number("the length", read_length(value, unit), NOT_NEGATIVE)


def _stress(deck: DeckUnits, bounds: Bounds) -> Callable[[Any], float]:
    return lambda value: number(f"the value in {deck.stress_unit}", units.stress(value, deck.stress_unit), bounds)


def _time(deck: DeckUnits) -> Callable[[Any], float]:
    return lambda value: deck.duration("the time", value, positive=True)


def _service(service: _Table, deck: DeckUnits, duty: Duty) -> dict[str, Any]:
    pressure = service.read("pressure", _stress(deck, POSITIVE))
    low = service.read("low_pressure", _stress(deck, POSITIVE), min(pressure, units.stress(_LOW, deck.stress_unit)))
    if low > pressure:
        raise UmatgenError("service.low_pressure is above service.pressure. Give the lowest pressure to be held.")
    coldest, in_service = service.read("coldest_start", deck.temperature), float(duty.temperature.min())
    if coldest > in_service:
        raise UmatgenError(
            f"service.coldest_start is {deck.celsius(coldest)}, but the seal serves at {deck.celsius(in_service)}. "
            "Give the lowest temperature at which it must hold."
        )
    return {
        "pressure": pressure,
        "low_pressure": low,
        "coldest_start": coldest,
        "cooling_time": service.read("cooling_time", _time(deck), "8 h"),
        "friction": service.read("friction", _friction),
        "swell": service.read("swell", _swell, 0),
    }


def _friction(value: Any) -> Limits:
    ends = value if isinstance(value, list) and len(value) == 2 else [value, value]
    return Limits(*sorted(number("the coefficient", each, Bounds(0, 2)) for each in ends))


def _swell(value: Any) -> float:
    if not 0 <= (share := units.quantity(value, "1")) < 1:
        raise UmatgenError(
            f'{value!r} is not a gain of volume below 100 %. Write one such as "10 %". A compound that shrinks leaks '
            "sooner: give that as `swelling` in its material file."
        )
    return share


def _share(value: Any) -> float:
    return number("the share of the pressure", units.quantity(value, "1"), Bounds(0, 1, open_upper=True))


def _across(value: Any) -> int:
    if (across := count("the number of elements", value, least=8, most=200)) % 4:
        raise UmatgenError(f"{across} is not a multiple of 4. Choose 8, 12, 16, ...")
    return across


def _analysis(analysis: _Table, deck: DeckUnits, gland: Gland, unit: str) -> dict[str, Any]:
    analysis.allow(("least_margin", "least_margin_share", "sealing_width", "across", "horizon"))
    width = DEFAULT_WIDTH * gland.nominal.section
    share = 0.0 if "least_margin" in analysis.entries else DEFAULT_SHARE
    return {
        "least_margin": analysis.read("least_margin", _stress(deck, NOT_NEGATIVE), 0.0),
        "least_margin_share": analysis.read("least_margin_share", _share, share),
        "sealing_width": analysis.read("sealing_width", _length(unit), f"{width:.3g} mm"),
        "across": analysis.read("across", _across, _ACROSS),
        "horizon": analysis.read("horizon", _time(deck), "100 yr"),
    }
