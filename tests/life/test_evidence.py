"""What a fitted material remembers, and who speaks of it."""

import math
import pickle
from dataclasses import replace

import numpy as np
import pytest
from fem.parts import cube, solve
from life.compound import (
    BULK,
    ENERGY,
    HALF_FORCE,
    KEPT,
    START,
    UNITS,
    compound,
    compression_set,
    fitted,
    law,
    rate,
    readings,
    rubber,
    table,
)

from umatgen import Material, Network, Umat, UmatgenError, fem, load, point
from umatgen.fit import Experiment, Study, fit
from umatgen.labdata import InlineTable
from umatgen.life import life

JOB = """
mesh = { shape = "box", size = [1, 1, 1], divisions = [1, 1, 1] }
temperature = 40
solid = [{ material = "m.toml" }]
displacement = [{ nodes = "z0", x = 0, y = 0, z = 0 }, { nodes = "z1", z = -0.1 }]
step = [{ end = 87660, increments = 2 }]
"""


@pytest.fixture(scope="module")
def one_oven():
    return fitted(readings(ovens=[125])).material


def tension(name, C10):
    stretch = np.linspace(1.05, 1.5, 30)
    return Experiment(
        "uniaxial", InlineTable(name, {"stretch": stretch, "nominal stress (MPa)": 2 * C10 * (stretch - stretch**-2)})
    )


def test_it_survives_its_file_and_changes_no_routine(one_oven, tmp_path, monkeypatch):
    named = replace(one_oven.evidence, warnings=('a "quoted"\nline, with ° and \\ ' + "long " * 40, "another"))
    material = replace(one_oven, evidence=named)
    (tmp_path / "m.toml").write_text(material.to_toml(), encoding="utf-8")
    assert load(tmp_path / "m.toml").evidence == named == pickle.loads(pickle.dumps(material)).evidence
    library = Umat.from_material(compound())._path
    monkeypatch.setattr("umatgen.runtime.umat._UNITS", {})  # as in a new process
    assert Umat.from_material(material)._path == library


@pytest.mark.parametrize(
    "old, new, said",
    [
        ("specimens = 3", 'specimens = "3"', "is not of the kind"),
        ('varied = ["1.K", ', "varied = [", "not one value for each"),
        ("measured = [", "measured = [1.0, ", "differ in length"),
        ("scatter =", "# scatter =", "'scatter' is missing"),
        ("specimen = [", "accuracy = 0.01\nspecimen = [", "above the first"),
    ],
)
def test_damaged_evidence_is_refused(one_oven, tmp_path, old, new, said):
    (tmp_path / "m.toml").write_text(one_oven.to_toml().replace(old, new))
    with pytest.raises(UmatgenError, match=said):
        load(tmp_path / "m.toml")


def test_simulate_says_when_it_leans_on_a_guess_and_by_what_factor(one_oven):
    said = " ".join(point.ageing(one_oven, time="10 yr", temperature=40).warnings)
    factor = math.exp(7e4 / 3 / 8.314 * (1 / 313.15 - 1 / 398.15))
    assert "40 degC is 85 K below the coolest test" in said and "87 times the longest test, 42 d" in said
    assert "leans on a guess: 3.rate.Ea = 70000" in said and f"a factor of {factor:.2g}" in said
    inside = point.relaxation(one_oven, stretch=0.8, time="500 h", temperature=125).warnings
    assert len(inside) == 1 and "No test measured stress" in inside[0]
    said = " ".join(point.ramp(one_oven, stretch=3, temperature=125).warnings)
    assert f"{math.log(3) / -math.log(0.75):.2g} times the largest tested" in said and "Ea" not in said
    assert "below the coolest" in " ".join(point.dynamic_moduli(one_oven, frequency=[1], temperature=20).warnings)


@pytest.mark.long
def test_run_says_so_too(cli, one_oven, tmp_path):
    (tmp_path / "m.toml").write_text(one_oven.to_toml())
    (tmp_path / "job.toml").write_text(JOB)
    status, _, err = cli("run", tmp_path / "job.toml", "-o", tmp_path / "out")
    assert status == 0 and "40 degC is 85 K below" in err and "87 times" in err and "guess: 3.rate.Ea" in err


def test_build_puts_the_range_in_the_header_and_notices_an_edit(cli, one_oven, tmp_path):
    (tmp_path / "m.toml").write_text(one_oven.to_toml().replace("K = 20000.0", "K = 3000.0"))
    status, _, err = cli("build", tmp_path / "m.toml", "--host", "abaqus", "--no-verify", "-o", tmp_path / "out")
    header = " ".join(line[1:].strip() for line in next((tmp_path / "out").rglob("umat.f")).read_text().splitlines())
    assert status == 0 and "stretches of 0.75 to 1.15, 125 degC, times up to 42 d" in header
    assert "not measured: 1.K, 3.rate.Ea" in header and "Changed after the fit of compound: 1.K." in err


def test_files_are_specimens():
    """Three smooth curves: the interval is Student's of their three moduli, however many rows each has."""
    moduli = np.array([0.47, 0.5, 0.54])
    start = Material("elastic", [BULK, rubber(0.3)], **UNITS)
    found = fit(Study(start, [tension(f"{C10}", C10) for C10 in moduli], restarts=0)).estimates["2.C10"]
    assert found.standard_error == pytest.approx(moduli.std(ddof=1) / math.sqrt(3), rel=0.01)
    assert math.log(found.interval[1] / found.value) == pytest.approx(4.303 * found.standard_error / found.value, 1e-3)


@pytest.mark.long
def test_a_later_fit_keeps_the_tests_that_it_builds_on():
    start = compound(kept=0.4)
    elastic = fit(Study(start, [replace(tension("pull", 2.0), rate="instantaneous", temperature=23)], restarts=0))
    aged = fitted(readings(), elastic.material).material
    assert [test.name for test in aged.evidence.test] == ["pull", "ovens"]
    assert not point.relaxation(aged, stretch=1.4, time="500 h", temperature=110).warnings
    assert "72 K below" in point.relaxation(aged, stretch=1.4, time="500 h", temperature=23).warnings[0]


GROWN = {  # each gains 9 % in volume within the hour in which it is heated by 100 K
    "heat": {"expansion": {"alpha": 3e-4, "T_ref": "25 degC"}},
    "oil": {"swelling": "1 + oil", "variables": [{"name": "oil", "derivative": 0.09}]},
}


@pytest.mark.filterwarnings("ignore::umatgen.UmatgenWarning")
@pytest.mark.parametrize("cause", GROWN)
@pytest.mark.parametrize("is_confined", [False, True])
def test_a_guessed_bulk_modulus_matters_where_the_body_cannot_take_its_free_size(one_oven, cause, is_confined):
    material = replace(one_oven, **GROWN[cause])
    heating = point.Ramp(1.0, temperature=125, **{"strain" if is_confined else "stress": 0})
    walls = [fem.Symmetry(axis + end) for axis in "xyz" for end in ("01" if is_confined else "0")]
    model = cube(walls, material=material, temperature=[(0, 25), (1, 125)])
    for result in (point.simulate(material, heating, mode="volumetric", temperature=25), solve(model)):
        assert any("leans on a guess: 1.K" in warning for warning in result.warnings) == is_confined


def test_unaged_controls_do_not_widen_the_tested_range():
    rows = np.vstack([[9, 0, 23, 1], readings()])
    found = life(fitted(rows).material, temperature=60, force_limit=0.5)
    assert any("60 degC is 35 K below the coolest test" in each for each in found.warnings)


def test_ovens_in_other_units_are_not_used():
    ovens = Experiment("retained-force", table(readings()), reference="30 min")
    in_years = replace(fit(Study(START, [ovens], restarts=0)).material, time_unit="yr")
    found = life(in_years, temperature=60, force_limit=0.5)
    assert found.from_data is None and found.lower_energy is None
    assert found.summary()["criterion"]["reference"] == pytest.approx(0.5 / 8766)


def test_the_lower_energy_starts_at_the_oven_that_it_names():
    sets = table(readings(ovens=(80, 95), response=compression_set), "compression-set")
    tests = [Experiment("compression-set", sets), Experiment("retained-force", table(readings(ovens=(110, 125))))]
    found = life(fit(Study(START, tests, restarts=0)).material, temperature=60, force_limit=0.5)
    assert "a third lower below 110 degC" in str(found)
    assert found.lower_energy == pytest.approx(HALF_FORCE / rate(60, energy=2 / 3 * ENERGY), rel=0.05)


def test_stresses_at_two_strains_are_not_one_curve():
    _, hours, celsius, _ = readings(ovens=(110, 125), specimens=1).T
    modulus = 2 * (KEPT + (1 - KEPT) * (2 - np.exp(-rate(celsius) * hours)))
    columns = {"time (h)": hours, "T (degC)": celsius}
    tests = [
        Experiment("aged-modulus", InlineTable(name, columns | {f"{name} (MPa)": modulus * (stretch - stretch**-2)}))
        for name, stretch in (("M100", 2), ("M300", 4))
    ]
    start = Material("m", [BULK, rubber(KEPT), rubber(1 - KEPT, rate=law(), formation=law(300.0))], **UNITS)
    material = fit(Study(start, tests, fixed=["C10", "*.rate.*"], restarts=0)).material
    found = life(material, temperature=60, force_limit=0.5).summary()["extrapolation"]["activation_energy"]
    assert 0.9 * ENERGY < found["lower"] < ENERGY < found["upper"] < 1.1 * ENERGY


@pytest.mark.parametrize(("header", "scale"), [("E(t) (MPa)", 6), ("E(t)/E0", 1)])
def test_a_table_of_moduli_gives_the_life_at_the_standard_compression(header, scale):
    """The lasting network stiffens with strain, so it carries more of the force than of the modulus."""
    _, hours, celsius, share = readings(specimens=1, noise=0).T
    lasting = Network("C10*(I1bar - 3) + C20*(I1bar - 3)**2", {"C10": KEPT, "C20": 0.5})
    start = Material("m", [BULK, lasting, rubber(0.6, rate=law(200.0, 7e4))], **UNITS)
    moduli = InlineTable("moduli", {"time (h)": hours, "T (degC)": celsius, header: scale * share})
    material = fit(Study(start, [Experiment("relaxation", moduli)], fixed=["C20"], restarts=0)).material
    kept = KEPT + 2 * 0.5 * (0.75**2 + 2 / 0.75 - 3)
    found = life(material, temperature=100, force_limit=0.7, reference=0)
    extent = math.log((1 - KEPT) / (0.7 * (kept + 1 - KEPT) - kept))
    assert found.life.estimate == pytest.approx(extent / rate(100), rel=0.01)
    assert any("the logarithmic strain, 0.29" in each for each in found.warnings)
