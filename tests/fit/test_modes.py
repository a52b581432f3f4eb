"""Simple shear, unequal biaxial stretch, volume and lateral stretch; and data that are not what they are given as."""

import numpy as np
import pytest
from fit import synthetic
from fit.synthetic import ogden, save, table, two_networks, two_terms, values
from point.specimens import foam

from umatgen.errors import UmatgenError
from umatgen.fit import Experiment, Study, fit
from umatgen.labdata import InlineTable, Reading

ONE_TERM = {"fixed": ["3.*"], "restarts": 0}
FIRST, SECOND = (grid.ravel() for grid in np.meshgrid([1.2, 1.6, 2.2], [0.9, 1.1, 1.7]))


def one_term(**keys):
    return two_terms(mu=(1, 0), alpha=(3, 2), **keys)


def test_simple_shear_both_ways(tmp_path):
    gamma = np.linspace(-1.5, 1.5, 13)
    major = gamma / 2 + np.hypot(gamma / 2, 1)
    stress = 2 * 0.6 / 4 * (major**4 - major**-4) / (major + 1 / major)
    file = save(tmp_path / "a.csv", "shear strain,shear stress (MPa)", gamma, stress)
    result = fit(Study(one_term(), [Experiment("shear", file)], **ONE_TERM))
    assert values(result, "2.mu", "2.alpha") == pytest.approx([0.6, 4], rel=1e-5)
    result.write(tmp_path / "out")


def test_unequal_biaxial_stretch_uses_both_stresses(tmp_path):
    third = 1 / (FIRST * SECOND)
    true = [2 * 0.5 / 1.5 * (stretch**1.5 - third**1.5) for stretch in (FIRST, SECOND)]
    file = save(tmp_path / "a.csv", "lambda_1,lambda_2,Cauchy stress 1,Cauchy stress 2", FIRST, SECOND, *true)
    result = fit(Study(one_term(), [Experiment("biaxial", file)], **ONE_TERM))
    assert values(result, "2.mu", "2.alpha") == pytest.approx([0.5, 1.5], rel=1e-4)
    assert [misfit.quantity for misfit in result.misfits] == ["true stress", "transverse true stress"]


@pytest.mark.parametrize("start", [3.0, 1e6])
def test_pressure_against_volume_gives_the_bulk_modulus_beside_a_tension_test(start):
    stretch, shrinking = np.linspace(1, 2, 6), np.linspace(0, 0.02, 5)
    tension = InlineTable("tension", {"stretch": stretch, "pk1": ogden("uniaxial", stretch, [(0.5, 3)])})
    volume = InlineTable("volume", {"volumetric strain (%)": 100 * shrinking, "pressure": 2500 * shrinking})
    result = fit(
        Study(one_term(K=start), [Experiment("uniaxial", tension), Experiment("volumetric", volume)], **ONE_TERM)
    )
    assert values(result, "1.K", "2.mu") == pytest.approx([2500, 0.5], rel=2e-3)


@pytest.mark.parametrize(
    ("kind", "header", "power"), [("uniaxial", "lateral", -0.2), ("equibiaxial", "thickness", -0.5)]
)
def test_a_lateral_stretch_gives_a_foams_poissons_ratio(kind, header, power):
    stretch = np.linspace(0.5, 1.3, 9)
    stress = 2 * 80 / 5 * (stretch**5 - stretch ** (5 * power)) / stretch
    table = InlineTable("foam", {"stretch": stretch, f"{header} stretch": stretch**power, "pk1": stress})
    result = fit(Study(foam(50, 3, 0.05), [Experiment(kind, table)], fixed=["branch*"], restarts=0))
    assert values(result, "1.mu", "1.alpha", "1.nu") == pytest.approx([80, 5, 0.2], rel=1e-5)


@pytest.mark.parametrize(
    ("kind", "text", "message"),
    [
        ("planar", "shear strain,shear stress\n0,0\n1,1\n", "--shear"),
        ("uniaxial", "stretch,pk1,gamma\n1,0,0\n2,1,1\n", "--shear"),
        ("relaxation", "time,shear stress\n0,2\n1,1\n", "--mode shear"),
        ("shear", "stretch,pk1\n1,0\n2,1\n", "Pure shear is --planar"),
        ("shear", "tensile strain,tensile stress\n0,0\n1,1\n", "says tension or compression"),
        ("shear", "pure shear strain,stress\n0,0\n1,1\n", "--planar"),
        ("uniaxial", "stretch,biaxial nominal stress\n1,0\n2,1\n", "says biaxial"),
        ("uniaxial", "mode,stretch,pk1\nuniaxial,1,0\nuniaxial,2,1\nplanar,2,2\n", "mode = 'planar'"),
        ("uniaxial", "volume ratio,pressure\n1,0\n0.9,1\n", "--volumetric"),
        ("equibiaxial", "stretch,transverse stretch,pk1\n1,1,0\n2,1.5,1\n", "--biaxial"),
        ("equibiaxial", "stretch,P11,P22\n1,0,0\n2,1,0.5\n", "differs from the driven one"),
        ("planar", "stretch,stretch 2,pk1\n1,1,0\n2,0.7,1\n", "not held at zero"),
        ("uniaxial", "stretch x,stretch y,pk1\n1,1,0\n2,2,1\n", "--equibiaxial"),
        ("uniaxial", "stretch,lateral stretch,pk1\n1,1,0\n2,1,1\n", "makes the volume ratio 2"),
        ("uniaxial", "stretch,P11,P22\n1,0,0\n2,1,0.5\n", "is not zero"),
        ("biaxial", "stretch,pk1\n1,0\n2,1\n", "no column of transverse"),
        ("volumetric", "J,pressure\n1,0\n1.1,1\n", "does not fall"),
        ("relaxation", "time,strain,pk1\n0,0,2\n1,1e-5,1\n", "stressed before it is strained"),
    ],
)
def test_data_that_contradict_their_kind_stop_the_fit(tmp_path, kind, text, message):
    (tmp_path / "a.csv").write_text(text)
    with pytest.raises(UmatgenError, match=message):
        fit(Study(one_term(), [Experiment(kind, tmp_path / "a.csv")]))


def test_the_user_may_overrule_a_header(tmp_path):
    stretch = np.linspace(1, 2, 6)
    stress = ogden("planar", stretch, [(0.5, 3)])
    file = save(tmp_path / "a.csv", "shear strain,shear stress,Strain 2", stretch - 1, stress, stretch - 1)
    reading = Reading(columns={"nominal strain": 1, "nominal stress": 2}, ignore=["Strain 2"])
    result = fit(Study(one_term(), [Experiment("planar", file, reading=reading)], **ONE_TERM))
    assert values(result, "2.mu") == pytest.approx([0.5], rel=1e-4)


@pytest.mark.parametrize("order", ["shuffled", "by time"])
def test_a_relaxation_modulus_in_any_order_is_drawn_in_its_own_unit_of_time(tmp_path, order):
    from umatgen.fit.report.plots import _abscissa

    time, kelvin = np.repeat(np.geomspace(100, 1e4, 8), 2), np.tile([333.15, 353.15], 8)
    rows = np.random.default_rng(1).permutation(16) if order == "shuffled" else np.arange(16)
    columns = (time / 60, kelvin, synthetic.surviving(time, kelvin))
    file = save(tmp_path / "a.csv", "t (min),T (K),G(t) (MPa)", *(column[rows] for column in columns))
    result = fit(Study(two_networks(A=1e5), [Experiment("relaxation", file)], restarts=0))
    assert values(result, "3.mu", "3.rate.Ea") == pytest.approx([synthetic.TRANSIENT, synthetic.ENERGY], rel=1e-4)
    label, x = _abscissa(result._comparisons[0][0], result.material)
    assert (label, x.max()) == ("time (min)", pytest.approx(1e4 / 60))


def test_a_table_sorted_from_compression_to_tension_is_two_tests_from_rest(tmp_path):
    sides = [
        synthetic.uniaxial_history(lambda t, sign=sign: 1 + sign * 5e-4 * t, np.linspace(0, 800, 5), 1e-3)
        for sign in (-1, 1)
    ]
    file = save(tmp_path / "a.csv", "stretch,pk1 (MPa)", np.linspace(0.6, 1.4, 9), [*sides[0][:0:-1], *sides[1]])
    test = Experiment("uniaxial", file, rate="5e-4/s", temperature="70 degC")
    result = fit(Study(two_networks(A=1e-3, Ea=0), [test], fixed=["rate.*"], restarts=0))
    assert values(result, "2.mu", "3.mu") == pytest.approx([synthetic.PERMANENT, synthetic.TRANSIENT], rel=5e-3)


@pytest.mark.parametrize(
    ("stress", "warning"), [([0.2, 0.6, 1, 1.3, 1.6], "Subtract a preload"), ([0, 0.5, 0.9, 1.2, 0.05], "broke")]
)
def test_what_the_machine_adds_is_named(stress, warning):
    table = InlineTable("a", {"stretch": np.linspace(1, 2, 5), "pk1": stress})
    result = fit(Study(one_term(), [Experiment("uniaxial", table)], fixed=["3.*", "alpha"], restarts=0))
    assert warning in " ".join(result.warnings)


def test_a_volumetric_test_that_is_held_out_does_not_excuse_a_soft_bulk_modulus():
    stretch, volume = np.linspace(1.05, 1.5, 10), np.linspace(0.999, 0.99, 10)
    tension = table({"stretch": stretch, "pk1 (MPa)": 30 * (stretch - stretch**-2)})
    squeezed = table({"volume ratio": volume, "pressure (MPa)": 2e4 * (1 - volume)})
    tests = [Experiment("uniaxial", tension), Experiment("volumetric", squeezed, held_out=True)]
    result = fit(Study(two_terms(K=500), tests, fixed=["alpha"], restarts=0))
    assert any("The bulk modulus, 500, is only" in warning for warning in result.warnings)
