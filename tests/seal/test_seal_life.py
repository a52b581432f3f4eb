"""The whole study, with the analyses replaced by a formula, and once with real ones."""

import json
import math
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from seal.seals import YEAR, design, seal_file

from umatgen import UmatgenError, fem, seal
from umatgen.life.band import Band
from umatgen.seal import runs
from umatgen.seal.dimensions import Limits
from umatgen.seal.runs import Lifetime


@pytest.fixture
def study(monkeypatch, tmp_path):
    def left_out(*arguments):
        return None

    def run(years, leaks=(-math.inf, 11.0), **changes):
        monkeypatch.setattr(runs, "lifetime", lambda case, near=None: Lifetime(years(case) * YEAR, 5.0))
        monkeypatch.setattr(runs, "leak_temperatures", lambda case, life: {5.0: {YEAR: leaks[0], 9 * YEAR: leaks[1]}})
        monkeypatch.setattr(runs, "whole_job", left_out)
        monkeypatch.setattr(runs, "button", left_out)
        with ThreadPoolExecutor(1) as executor:
            return seal.life(design(tmp_path, "face", **changes), executor=executor)

    return run


def years(case):
    return 40 * case.assembly.squeeze * (1.1 - case.friction) / case.criterion * (1 + 0.16 / case.across)


def test_the_worst_case_the_errors_and_the_ranking(study):
    found = study(years)
    assert found.nominal.life.estimate == pytest.approx(40 * (1 - 2.725 / 3.53) * 1.02 * YEAR)
    assert found.worst.life.estimate == pytest.approx(40 * (1 - 2.75 / 3.43) * 0.95 * 1.02 * YEAR)
    assert found.worst.description == "least squeeze, friction 0.15"
    assert found.nominal.mesh_error == pytest.approx(found.nominal.life.estimate * 0.02 / 1.02)  # all that is left
    assert [each.name for each in found.ranking] == ["criterion", "tolerances", "friction", "mesh"]
    assert "the life is 9.3 yr (no band). At the worst tolerances and friction it is 7.7 yr (no band)." in str(found)


def test_a_seal_that_recovers_with_age_draws_a_warning(study):
    assert not any("older seal holds" in warning for warning in study(years).warnings)
    assert any("older seal holds" in warning for warning in study(years, leaks=(45.0, -math.inf)).warnings)


def test_a_failed_run_is_told_and_loses_no_other(study):
    def fails(case):
        if case.friction == 0.05:
            raise UmatgenError("it does not converge.")
        return years(case)

    found = study(fails)
    assert sum("A run failed" in warning for warning in found.warnings) == 3
    assert math.isnan(found.ranking[-1].shortest) and found.worst.description == "least squeeze, friction 0.15"
    assert "The worst may be shorter, since 3 of the runs" in found.summary()["answer"]


def test_a_life_beyond_the_horizon_may_have_a_band_that_ends_before_it(study):
    beyond = replace(study(lambda case: math.inf).nominal, life=Band(math.inf, lower=83.4 * YEAR))
    assert str(beyond) == "more than 100 yr (95 % band: 83 yr or more)"


def test_the_digits_follow_the_mesh_error_without_a_band_too(study):
    assert str(study(lambda case: 9.3 if case.across == 8 else 7.0).nominal) == "9 yr (no band)"


def test_a_leak_that_only_more_cycles_show_draws_a_warning(study, tmp_path):
    (tmp_path / "day.csv").write_text("time (h),temperature (degC)\n0,90\n12,20\n24,90\n")
    found = study(lambda case: 60 if case.taper else math.inf, temperature=None, duty='"day.csv"')
    assert any("Jumping the duty cycles" in warning for warning in found.warnings)
    assert (found.ranking[0].name, found.ranking[0].shortest) == ("jumped cycles", 0)


@pytest.mark.parametrize(("life", "words", "stored"), [(math.inf, "more than 100 yr", None), (0, "leaks when new", 0)])
def test_a_life_without_end_or_beginning_is_written(study, tmp_path, life, words, stored):
    study(lambda case: life).write(tmp_path / "out")
    assert words in (tmp_path / "out/report.html").read_text("utf-8")
    summary = json.loads((tmp_path / "out/summary.json").read_text(), parse_constant=pytest.fail)
    assert summary["life"] == {"estimate": stored, "lower": None, "upper": None}


def test_the_command_checks_the_gland_and_writes_the_job(cli, tmp_path):
    path = seal_file(tmp_path, groove_width=4.1)
    status, out, err = cli("life", path, "--gland-only")
    assert status == 0 and "22.0 (17.3 to 25.8)" in out and "Widen the groove" in err
    assert cli("life", path, "--job", "3yr", "-o", tmp_path / "job")[0] == 0
    steps = {step.name: step.end for step in fem.load_job(tmp_path / "job/job.toml").steps}
    assert steps["aged"] - steps["pressurised"] == pytest.approx(3 * YEAR)
    assert "may hold your changes" in cli("life", path, "--job", "4yr", "-o", tmp_path / "job")[2]
    assert "--temperature is for a material" in cli("life", path, "--temperature", "70degC")[2]
    assert "is no seal file" in cli("life", tmp_path / "rubber.toml", "--gland-only")[2]


@pytest.mark.long
def test_the_examples_band_is_that_of_its_rate(cli, tmp_path, monkeypatch):
    """With one rate, the seal's life is proportional to the button's, and so are the ends of their bands."""
    monkeypatch.chdir(tmp_path)
    assert cli("example", "seal-life", "--script", "-o", ".")[0] == 0
    flags = ("--retained-force", "ovens.csv", "--reference", "30min", "--fix", "C*", "--fix", "K")
    assert cli("fit", "start.toml", *flags, "-o", "fitted")[0] == 0
    assert (
        cli("life", "fitted/material.toml", "--temperature", "80degC", "--force-limit", "50%", "-o", "button")[0] == 0
    )
    whole = seal.load("piston.toml")
    exact = {name: Limits(each.middle, each.middle) for name, each in whole.gland.dimensions.items()}
    gland = replace(whole.gland, dimensions=exact, eccentricity=0.0)
    seal.life(replace(whole, gland=gland, friction=Limits(0.1, 0.1), across=8)).write("ring")

    ring, button = (json.loads((tmp_path / name / "summary.json").read_text())["life"] for name in ("ring", "button"))
    ratios = [ring[key] / button[key] for key in ("estimate", "lower", "upper")]
    assert np.ptp(ratios) < 0.02 * ratios[0]
    true_half_life = math.log(2) * 2000 * 3600 * math.exp(90e3 / 8.314 * (1 / 353.15 - 1 / 393.15))
    assert ring["lower"] < ratios[0] * true_half_life < ring["upper"]
    (leak,) = fem.solve(fem.load_job("ring/job.toml"), progress=False).leaks
    assert leak.temperature == pytest.approx(-20, abs=4)
    assert (tmp_path / "ring/report.html").read_text("utf-8").count("<img") == 4
