import subprocess
import sys

import numpy as np
import pytest
from point.specimens import foam, rubber
from scipy.optimize import brentq

from umatgen import Material, Network, Variable
from umatgen.point import stability_scan, stability_warnings

AXES = {"uniaxial": (1, -0.5, -0.5), "equibiaxial": (1, 1, -2), "planar": (1, 0, -1)}


def mooney(C10, C01, viscous=0.0, integrator="linear"):
    return rubber(2 * C10, quick=(2 * viscous, 1.0), K=1e7, C01=C01, integrator=integrator)


def drucker_limit(C10, C01, mode, end):
    """W = sum of w(e_i), with w'' = 4 (C10 l^2 + C01 / l^2), so at constant volume det = sum w_i'' w_j''."""

    def determinant(stretch):
        squares = stretch ** (2 * np.array(AXES[mode]))
        w = C10 * squares + C01 / squares
        return w @ np.roll(w, 1)

    grid = np.geomspace(1, end, 500)
    first = next(index for index, stretch in enumerate(grid) if determinant(stretch) < 0)
    return brentq(determinant, grid[first - 1], grid[first])


def test_limits_match_the_closed_form():
    limits = stability_scan(mooney(1.0, -0.3)).limits
    for limit in limits[:6]:
        assert limit.at == pytest.approx(drucker_limit(1.0, -0.3, limit.mode, limit.end), rel=2e-4)
    planar = drucker_limit(1.0, -0.3, "planar", 10)
    assert limits[6].at == pytest.approx(planar - 1 / planar, rel=2e-4)
    # K J (J - 1), the Kirchhoff stress of the quadratic energy, turns at J = 1/2: far beyond any rubber's service.
    assert (limits[0].cause, limits[8].cause) == ("shape", "volume")
    assert (limits[7].at, limits[8].at, limits[8].ordinary) == (None, pytest.approx(0.5, rel=2e-4), False)


@pytest.mark.parametrize("integrator", ["linear", "average"])
def test_an_instability_that_shows_only_after_relaxation_is_found(integrator):
    material = mooney(1.0, -0.3, viscous=30.0, integrator=integrator)
    [warning] = stability_warnings(material)
    assert warning.startswith("the relaxed response is unstable")
    assert f"uniaxial tension from stretch {drucker_limit(1.0, -0.3, 'uniaxial', 10):.2f}" in warning


@pytest.mark.parametrize("material", [rubber, foam, lambda: rubber(0.0, (1.0, 1.0)), lambda: mooney(1.0, -0.001)])
def test_a_material_that_is_stable_in_service_gives_no_warning(material):
    assert stability_warnings(material()) == []


def test_a_stable_foam_is_stable_to_the_end():
    assert [limit.at for limit in stability_scan(foam(alpha=2.0)).limits] == [None] * 9


def test_a_scan_of_a_steep_transient_foam_runs_to_the_end():
    assert [limit.at for limit in stability_scan(foam(alpha=30.0, transient=1.0)).limits] == [None] * 18


def test_the_command_prints_the_table_and_build_warns(cli, tmp_path):
    path = tmp_path / "mooney.toml"
    path.write_text(mooney(1.0, -0.3).to_toml())
    status, out, err = cli("stability", path)
    assert status == 0 and f"unstable from {drucker_limit(1.0, -0.3, 'planar', 10):.2f}" in out and "warning" in err
    status, out, err = cli("build", path, "--host", "abaqus", "-o", tmp_path / "built")
    assert status == 0 and "unstable within ordinary strains" in out + err


@pytest.mark.long
def test_the_warnings_need_neither_scipy_nor_matplotlib(tmp_path):
    (tmp_path / "r.toml").write_text(rubber().to_toml())
    script = (
        "import sys; from umatgen.point import stability_warnings as w; print(w('r.toml'), "
        "[name for name in ('scipy', 'matplotlib') if name in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, text=True).strip() == "[] []"


def with_variable(derivative, rate=1.0, scale=None):
    """Stable at once. When its second network has relaxed, it is mooney(0.3, -0.1)."""
    networks = [
        Network("0.3*(I1bar - 3) - 0.1*(I2bar - 3)", {}, scale=scale, variables=["a"] if scale else []),
        Network("C*(I1bar - 3)", {"C": 50.0}, rate=rate),
        Network("K/2*(J - 1)^2", {"K": 1e7}),
    ]
    return Material("ageing", networks, variables=[Variable("a", derivative, 1.0)])


@pytest.mark.parametrize(
    ("material", "response"),
    [(("-a^2", 1e-15), "relaxed"), (("1/a^9", 1.0, "a"), "long-term")],
    ids=["a network that takes 1e15", "a stiffness that grows for ever"],
)
def test_with_variables_the_second_response_is_named_for_what_it_is(material, response):
    scan = stability_scan(with_variable(*material))
    [limit] = [
        each for each in scan.limits if (each.mode, each.direction, each.response) == ("planar", "tension", response)
    ]
    assert limit.at == pytest.approx(drucker_limit(0.3, -0.1, "planar", 10.0), rel=1e-3)
    assert ("after 1e12 units of time" in str(scan)) == (response == "long-term")


def test_a_variable_that_runs_away_leaves_a_warning():
    [warning] = stability_warnings(with_variable("a"))
    assert warning.startswith("only the instantaneous response was scanned")
