import math
from dataclasses import replace

import numpy as np
import pytest
from fem.parts import solve
from seal.seals import RUBBER, YEAR, design

from umatgen import fem
from umatgen.fem.problem.problem import prepare
from umatgen.formats.files import write_files
from umatgen.seal.ageing import AgeingSeal
from umatgen.seal.job import Case
from umatgen.seal.runs import Lifetime, lifetime


@pytest.mark.parametrize(
    ("kind", "changes", "walls"),
    [
        ("face", {}, {"x1": 25.5, "y0": 0, "y1": 2.725}),
        ("face", {"pressure_from": '"outside"', "inside_diameter": 40.5}, {"x0": 20.5, "y0": 0, "y1": 2.725}),
        ("piston", {}, {"x0": 44.569 / 2, "x1": 50.0195 / 2, "y1": 5}),
        ("rod", {}, {"x0": 49.9625 / 2, "x1": 55.537 / 2, "y1": 5}),
    ],
)
def test_the_fluid_presses_the_ring_against_the_walls_of_the_drawing(tmp_path, kind, changes, walls):
    case = Case.nominal(design(tmp_path, kind, **changes))
    result = solve(case.model(case.installation()))
    x, y = (result.mesh.points + result.frames["pressurised"].displacement).T
    for name, position in walls.items():
        assert np.isclose(x if "x" in name else y, position, rtol=0, atol=1e-6).sum() >= 2, name
    assert result.at("pressurised").seals["fluid"].holds
    if kind != "face":
        assert result.at("pressurised").forces["fluid"][1] == pytest.approx(5 * np.pi * np.ptp(x**2), rel=0.03)


def test_the_written_job_leaks_where_the_cold_start_does(tmp_path):
    rubber = 'fields = ["dose"]' + RUBBER
    case = Case.nominal(design(tmp_path, rubber=rubber, fields="{ dose = 1 }", least_margin=0.25))
    write_files(tmp_path, case.job_files(2.8 * YEAR, 5.0))
    (leak,) = solve(fem.load_job(tmp_path / "job.toml")).leaks
    assert leak.step == "cooled" and leak.time == pytest.approx(2.8 * YEAR, rel=1e-3)
    assert AgeingSeal(case).cold_start(2.8 * YEAR, 5.0).leaks_below == pytest.approx(leak.temperature, abs=1.5)


def test_a_job_that_is_written_in_years_keeps_its_times(tmp_path):
    case = Case.nominal(design(tmp_path, rubber=RUBBER.replace('time_unit = "s"', 'time_unit = "yr"')))
    write_files(tmp_path, case.job_files(3.0, 0.01))
    steps = [segment.step for segment in prepare(fem.load_job(tmp_path / "job.toml")).segments]
    assert steps == ["assembled", "heated", "pressurised", "aged", "vented", "cooled", "colder"]


def test_a_housing_that_expands_with_the_rubber_is_as_no_expansion(tmp_path):
    shifted = RUBBER.replace('"23 degC"', '"123 degC"')
    compound = design(tmp_path, rubber=shifted, expansion=2e-4 / (1 - 2e-4 * 100))
    expansion = compound.in_housing(compound.material).expansion
    assert (expansion.alpha, expansion.T_ref) == pytest.approx((0, 296.15))


def test_without_cooling_the_life_is_that_of_the_decay_of_the_contact_pressure(tmp_path):
    """In a fixed shape every stress falls as exp(-t/tau). A pressure that is next to nothing keeps the shape fixed."""
    changes = {"pressure": 1e-3, "least_margin": 0.5, "coldest_start": 90, "cooling_time": 1, "friction": 0}
    ageing = AgeingSeal(Case.nominal(design(tmp_path, "face", inside_diameter=42.5, **changes)))
    new = ageing.cold_start(0, 1e-3).reserve + 0.5
    assert ageing.life()[0] == pytest.approx(2 * YEAR * math.log(new / 0.5), rel=0.015)


def test_the_life_ends_at_the_first_leak_though_the_fluid_closes_it_again(tmp_path):
    changes = {"pressure": '"1 MPa"', "low_pressure": '"2 bar"', "groove_depth": 3.2, "least_margin": 0.005}
    loose = design(tmp_path, "face", **changes)
    case = replace(Case.nominal(loose), assembly=loose.gland.loosest)
    ageing = AgeingSeal(case)
    assert [ageing.reserve(0.2, years * YEAR) > 0 for years in (1.8, 2.2, 5)] == [True, False, True]
    assert 1.8 * YEAR < lifetime(case, near=Lifetime(5 * YEAR, 1.0)).age < 2.2 * YEAR
