"""The materials of an APDL file: TB,HYPER, with its relaxation, shift, softening and expansion."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from umatgen.errors import UmatgenError, located
from umatgen.importer import energies, prony
from umatgen.importer.ansys import laws
from umatgen.importer.ansys.commands import DataTable, Deck, read_deck
from umatgen.importer.parsed import Choices, DeckContents, Found, ParsedMaterial
from umatgen.importer.report import ImportReport
from umatgen.material.rate_laws import GAS_CONSTANT, RelaxationTime

Tables = dict[tuple[str, str], DataTable]
_HARMLESS = ("FRIC", "THER", "SDAM", "STAT", "ELAS", "INTE", "EXPE")
_EXPANSION = ("ALPX", "ALPY", "ALPZ", "CTEX", "CTEY", "CTEZ", "THSX", "THSY", "THSZ")
_KNOWN = {
    "BB": "Bergstrom-Boyce flow depends on the creep strain, and has no counterpart",
    "MOON": "the old table of Mooney-Rivlin constants is not read. Write it as TB,HYPER",
    "CTE": "only secant coefficients of thermal expansion have a counterpart",
    "EXPE": "tables of test data are not read. Fit a model to them with `umatgen fit`",
}


def _constants(table: DataTable, names: Sequence[str], choices: Choices, report: ImportReport) -> dict[str, float]:
    """A value for each name. One that the table does not give is zero."""
    if table.fault:
        raise UmatgenError(table.fault)
    if table.replaces:
        report.changed.append(f"{table} is used, and replaces {table.replaces}.")
    with located(table.place):
        if not table.rows:
            raise UmatgenError(f"{table.written[:60]} has no TBDATA. Give {', '.join(names)}.")
        if any(value for row in table.rows.values() for position, value in row.items() if position > len(names)):
            raise UmatgenError(
                f"there are more values than the {len(names)} that belong here: {', '.join(names)}. "
                "Check NPTS, the fourth value after TB."
            )
        rows = [
            (temperature, {name: row.get(position, 0.0) for position, name in enumerate(names, 1)})
            for temperature, row in table.rows.items()
        ]
        return energies.at_temperature(rows, choices.temperature, report)


def _series(table: DataTable | None, choices: Choices, report: ImportReport) -> prony.Series:
    if table is None:
        return []
    pairs = table.points or (max((position for row in table.rows.values() for position in row), default=1) + 1) // 2
    if pairs > 1 and not table.points:
        report.changed.append(f"{table} leaves NPTS blank, whose default is 1. All {pairs} of its terms are read.")
    names = [f"{name}{i}" for i in range(1, pairs + 1) for name in ("alpha", "tau")]
    values = list(_constants(table, names, choices, report).values())
    series = [(share, tau) for share, tau in zip(values[::2], values[1::2], strict=True) if share]
    if any(share < 0 or tau <= 0 for share, tau in series):
        raise UmatgenError(f"{table.place}: each relative modulus and its time must be positive. Write them in pairs.")
    return series


def _shift(table: DataTable | None, choices: Choices, report: ImportReport) -> prony.Shift:
    if table is None:
        return RelaxationTime
    if table.option in ("WLF", "1"):
        name, names = "WLF", ["Tr", "C1", "C2"]
    elif table.option in ("TN", "2"):
        name, names = "ARRHENIUS", ["Tr", "H/R"]
    else:
        report.drop(table, "only the shifts WLF and TN have a counterpart, so nothing would depend on temperature")
        return RelaxationTime
    reference, *constants = _constants(table, names, choices, report).values()
    if name == "ARRHENIUS":
        constants = [energies.tidy(constants[0] * GAS_CONSTANT)]
    with located(table.place):
        return prony.shift_law(name, reference, constants, choices.absolute_zero, report)


def _relax(parsed: ParsedMaterial, tables: Tables, choices: Choices, report: ImportReport) -> None:
    """TB,HYPER gives the instantaneous response."""
    shear_table, bulk_table = tables.pop(("PRON", "SHEA"), None), tables.pop(("PRON", "BULK"), None)
    shear, bulk = _series(shear_table, choices, report), _series(bulk_table, choices, report)
    shift_table = tables.pop(("SHIF", ""), None)
    if not shear and not bulk:
        if shift_table:
            report.omit(shift_table, "there is no Prony series to shift")
        return
    prony.describe("ANSYS", len(shear) + len(bulk), "instantaneous", report)
    shift = _shift(shift_table, choices, report)
    if parsed.is_foam and sorted(shear) != sorted(bulk):
        report.drop(
            shear_table or bulk_table,
            "ANSYS relaxes a foam's shear and bulk by separate series, and here one series would relax both",
        )
        shear = shear or bulk
    elif bulk and parsed.bulk is None and not parsed.is_foam:
        report.omit(bulk_table, "an incompressible material has no bulk modulus to relax")
    parsed.shear_branches = prony.branches(shear, shift, long_term=False)
    parsed.bulk_branches = prony.branches(bulk, shift, long_term=False)


def _constant_property(table: DataTable | None) -> float | None:
    if table is not None and table.fault:
        raise UmatgenError(table.fault)
    return table.rows[0.0][1] if table is not None and table.rows else None


def _secant_coefficient(table: DataTable, reference: float, choices: Choices, report: ImportReport) -> float | None:
    """Of TB,CTE, for x, y and z. As with MP, a blank one is that of x. None if they differ, or cannot be taken."""
    if table.fault:
        raise UmatgenError(table.fault)
    rows = [(temperature, {"alpha": row.get(1, 0.0)}) for temperature, row in table.rows.items()]
    if not rows or any(len(set(row.values())) > 1 or 1 not in row for row in table.rows.values()):
        report.drop(table, "only an expansion that is alike in all directions has a counterpart")
        return None
    if any(len(row) < 3 for row in table.rows.values()):
        report.changed.append(f"{table} does not give all three directions. They are taken to be alike.")
    if len({row["alpha"] for _, row in rows}) > 1:
        if choices.temperature is None:
            report.drop(table, "its coefficient depends on temperature. Give that of service with --temperature")
            return None
        report.changed.append(
            f"The coefficient of expansion depends on temperature, so the thermal strain is right only at "
            f"{reference:g} and {choices.temperature:g}."
        )
    with located(table.place):
        return energies.at_temperature(rows, choices.temperature, ImportReport())["alpha"]


def _expand(parsed: ParsedMaterial, tables: Tables, deck: Deck, choices: Choices, report: ImportReport) -> None:
    """The thermal strain counts from the material's MP,REFT, or else from TREF, whose default is 0."""
    given = [tables.pop((label, "MP")) for label in _EXPANSION if (label, "MP") in tables]
    table, own = tables.pop(("CTE", ""), None), tables.pop(("REFT", "MP"), None)
    own_reference = _constant_property(own)
    if not given and not table:
        return
    if own and own_reference is None and choices.initial_temperature is None:
        report.drop(own, "it is not constant, or stands inside *IF or *DO. Give its value with --initial-temperature")
    references = (choices.initial_temperature, own_reference, deck.settings.get("TREF"))
    reference = next((value for value in references if value is not None), None)
    if reference is None:
        report.changed.append("There is no TREF, so as in ANSYS it is 0. If not, give --initial-temperature.")
    alphas = {_constant_property(each) for each in given}
    is_secant = all(each.label.startswith("ALP") for each in given) and all(each.label == "ALPX" for each in given[:1])
    if None in alphas or len(alphas) > 1 or not is_secant:
        report.drop(given[0], "only a constant MP,ALPX, alike in all directions, has a counterpart")
        return
    if table:
        alphas.add(_secant_coefficient(table, reference or 0.0, choices, report))
    if len(alphas - {None}) > 1:
        report.drop(table, f"it disagrees with {given[0]}. Keep one of the two")
    elif (alpha := alphas.pop()) is not None:
        parsed.expansion = (alpha, reference or 0.0)


def _is_harmless(table: DataTable) -> bool:
    if table.option == "MP":
        return table.label not in (*_EXPANSION, "REFT")
    return table.label in _HARMLESS or (table.label, table.option) == ("PRON", "INTE")


def _read(deck: Deck, tables: Tables, choices: Choices, report: ImportReport) -> ParsedMaterial:
    tables = dict(tables)  # each table is taken out as it is read
    hyper = tables.pop(("HYPE", ""))
    with located(hyper.place):
        form = laws.form_of(hyper.option)
        names = laws.constant_names(form, hyper.points)
    values = _constants(hyper, names, choices, report)
    with located(hyper.place):
        parsed = laws.elastic(form, values)
        energies.shear_modulus(parsed.shear)
    report.exact.append(f"ANSYS's {form} energy at every strain, with {energies.listed(values)}.")
    _relax(parsed, tables, choices, report)
    if softening := tables.pop(("CDM", "PSE2"), None):
        parsed.mullins, parsed.softens_only_lasting = _constants(softening, ["r", "m", "beta"], choices, report), True
    _expand(parsed, tables, deck, choices, report)
    if deck.renumbered:
        report.changed.append(f"Materials have the numbers that they had before {deck.renumbered}.")
    for table in tables.values():
        if table.label == "DENS":
            report.omit_density(table)
        elif _is_harmless(table):
            report.omit(table, "the hyperelastic stress does not depend on it")
        else:
            report.drop(table, _KNOWN.get(table.label, "it has no counterpart"))
    return parsed


def contents(path: Path) -> DeckContents:
    deck = read_deck(path)
    materials, others = [], []
    for number, tables in deck.materials.items():
        if hyper := tables.get(("HYPE", "")):
            name = f"mat{number}" if number.isdecimal() else number
            materials.append(Found(name, hyper.place, "TB,HYPER", partial(_read, deck, tables), number))
        elif tables:
            table = next((each for each in tables.values() if each.option != "MP"), next(iter(tables.values())))
            others.append(f"material {number} of ANSYS: {table}. {_KNOWN.get(table.label, '')}".rstrip(". "))
            if not number.isdecimal():
                matters = (each for each in tables.values() if not _is_harmless(each))
                deck.unread += [f"{each}: the number of its material, {number}, is not known" for each in matters]
    offset = deck.settings.get("TOFF")
    shifts = [tables["SHIF", ""].option for tables in deck.materials.values() if ("SHIF", "") in tables]
    if offset is None and {"TN", "2"} & set(shifts):
        offset = 0.0  # this shift needs absolute temperatures, so without TOFFST the deck's are in kelvin
    return DeckContents(materials, others, "TB,HYPER table of ANSYS", None if offset is None else -offset, deck.unread)
