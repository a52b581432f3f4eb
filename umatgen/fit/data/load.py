"""From a study's files to datasets in the material's units."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from umatgen.errors import UmatgenError
from umatgen.fit.data.ageing_data import ageing_datasets
from umatgen.fit.data.creep_data import creep_datasets
from umatgen.fit.data.dataset import Dataset
from umatgen.fit.data.dma_data import dma_datasets
from umatgen.fit.data.input_checks import check_kind
from umatgen.fit.data.source import Source
from umatgen.fit.data.stress_columns import is_compressible
from umatgen.fit.data.stress_data import stress_datasets
from umatgen.fit.data.timing import has_time
from umatgen.fit.data.units import agree_on_units
from umatgen.fit.study import MODES, Experiment, Study, kind_and_use
from umatgen.labdata.blocks import says_more
from umatgen.labdata.reader import read_table
from umatgen.labdata.table import Table
from umatgen.material.material import Material
from umatgen.point.loading.arguments import load_warning

_STRETCHED = ["strain", "stress", "transverse strain", "transverse stress", "thickness strain"]
_MEASURED = {"shear": ["shear strain", "shear stress"], "volumetric": ["volume ratio", "pressure"]}
_QUANTITIES = {
    "dma": ["frequency", "amplitude", "preload", "storage modulus", "loss modulus"],
    "compression-set": ["time", "compression set"],
    "retained-force": ["time", "retained force"],
    "aged-modulus": ["time", "modulus", "stress at strain", "relative modulus"],
    "swell": ["time", "volume ratio"],
}
_BESIDES = {"relaxation": ["relaxation modulus", "relative modulus"], "creep": ["compliance"]}


def _table(test: Experiment, material: Material) -> Table:
    measured = _MEASURED.get(test.strain_mode, _STRETCHED[:2] if test.kind == "creep" else _STRETCHED)
    quantities = _QUANTITIES.get(test.kind) or ["time", *measured, *_BESIDES.get(test.kind, ["rate"])]
    table = _read(test, quantities, material)
    if test.kind == "aged-modulus" and not any(name in table for name in quantities[1:]):
        return _read(test, ["time", "strain", "stress", "modulus"], material)
    return table


def _read(test: Experiment, quantities: list[str], material: Material) -> Table:
    # Ageing is not recorded in steps, so its clock must not run on from sheet to sheet.
    reading = replace(test.reading, separate_sheets=True) if test.is_ageing and test.reading.sheet else test.reading
    return read_table(test.file, [*quantities, "temperature"], reading, where=test.where, fields=material.fields)


def _datasets(source: Source) -> list[Dataset]:
    if warning := source.table.rows_left_out():
        source.warn(warning)
    if source.test.stretch is not None and (warning := load_warning("stretch", source.test.stretch)):
        source.warn(warning)
    if source.test.rate == "relaxed" and source.is_transient and not has_time(source):
        if source.material.variables:
            raise source.refusal("a material with variables has no one relaxed state. Give the rate of stretch.")
        source.notes.append("every transient network has relaxed, those that age included")
    check_kind(source)
    if titles := [title for title in dict.fromkeys(source.table.parts()) if says_more(title)]:
        source.warn(
            f"titles such as {titles[0]!r:.40} are taken only as names of specimens. If they are conditions of the "
            "test, give each curve a column of that condition."
        )
    of_kind = {"dma": dma_datasets, "creep": creep_datasets}.get(source.test.kind, stress_datasets)
    return ageing_datasets(source) if source.test.is_ageing else of_kind(source)


def _units_of_fields(material: Material, tables: list[Table]) -> Iterator[str]:
    """A field has no unit in a material, so the constants that go with it are fitted for that of the files."""
    for name in material.fields:
        stated = {unit: table.path for table in tables if name in table.fields and (unit := table.fields[name].unit)}
        if len({unit.replace(" ", "") for unit in stated}) > 1:
            places = " and ".join(f"{unit} in {path}" for unit, path in stated.items())
            raise UmatgenError(f"the field {name} is in {places}. Fields are not converted: save them in one unit.")
        if stated:
            yield f"The constants are fitted for {name} in {min(stated)}. Give the solver that field in this unit."


@dataclass(frozen=True)
class LoadedTests:
    material: Material  # with its units stated
    datasets: list[Dataset]
    readings: list[str]
    warnings: list[str]
    assumes_stress_unit: bool


def _without_time(sources: list[Source]) -> list[str]:
    """A transient material answers differently at each speed, so a test without time needs a word."""
    # A rubber's change of volume does not relax.
    sources = [each for each in sources if each.test.kind != "volumetric" or is_compressible(each.material)]
    untimed = [source for source in sources if source.test.kind in MODES and not has_time(source)]
    unsettled = [source for source in untimed if source.test.rate is None and source.is_transient]
    if unsettled and len(untimed) < len(sources):
        raise unsettled[0].refusal(
            "has no column of time, and the material has transient networks. Give the rate of stretch, as in "
            "--rate '0.01/s', or --rate instantaneous or --rate relaxed."
        )
    if not unsettled:
        return []
    return [
        "No test has a time or a rate, so the data are taken as the instantaneous response, and say nothing of which "
        "part relaxes. If they are not, give --rate relaxed or the rate of stretch."
    ]


def load_tests(study: Study, material: Material) -> LoadedTests:
    tables = [_table(test, material) for test in study.tests]
    material, assumed = agree_on_units(material, study, tables)
    warnings = [*assumed["stress"], *assumed["time"]]
    sources = [Source(test, table, material) for test, table in zip(study.tests, tables, strict=True)]
    datasets = [dataset for source in sources for dataset in _datasets(source)]
    warnings += _units_of_fields(material, tables)
    warnings += _without_time(sources) + [warning for source in sources for warning in source.warnings]
    readings = [
        f"{source.table.describe()}\n  as {kind_and_use(source.test)}: " + "; ".join(dict.fromkeys(source.notes))
        for source in sources
    ]
    return LoadedTests(material, datasets, readings, list(dict.fromkeys(warnings)), bool(assumed["stress"]))
