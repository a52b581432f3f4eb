"""Files that would fit with the wrong constants draw a warning, and sound ones draw none."""

import numpy as np
import pytest
from fit.synthetic import ogden, save, two_networks, two_terms

from umatgen import UmatgenError
from umatgen.fit import Experiment, Study
from umatgen.fit.data.load import load_tests
from umatgen.labdata import Reading

STRAIN = np.linspace(0, 0.5, 26)
TENSION, COMPRESSION = ogden("uniaxial", 1 + STRAIN), ogden("uniaxial", 1 - STRAIN)
HEADER = "strain,nominal stress (MPa)"


@pytest.fixture
def warnings(tmp_path):
    def of(name, header, *columns, kind="uniaxial"):
        material = two_terms(stress_unit="MPa")
        study = Study(material, [Experiment(kind, save(tmp_path / name, header, *columns))])
        return " ".join(load_tests(study, material).warnings)

    return of


@pytest.mark.parametrize(
    ("name", "header", "columns", "warning"),
    [
        ("a.csv", HEADER, (STRAIN, -COMPRESSION), "stiffens from the start"),
        ("compression 2.csv", HEADER, (STRAIN / 10, TENSION), "'compression 2' says compression"),
        ("a.csv", f"Quad-lap shear test\n{HEADER}", (STRAIN, TENSION), "says simple shear"),
        ("nbr_equibiaxial.csv", HEADER, (STRAIN, TENSION), "--equibiaxial"),
        ("a.csv", HEADER, (STRAIN, ogden("uniaxial", np.maximum(0.9 + STRAIN, 1))), "no stress up to a strain of 0.1"),
        ("a.csv", HEADER, (STRAIN + 0.2, TENSION), "a strain of 0.2 and no stress"),
        ("a.csv", HEADER, (20 * STRAIN, ogden("uniaxial", 1 + STRAIN / 5)), "--units strain=%"),
        ("a.csv", f"{HEADER},Strain 1", (STRAIN, TENSION, STRAIN / 2), "--columns 'strain=3'"),
        ("a.csv", "Venymä (%),nominal stress (MPa)", (100 * STRAIN, TENSION), "taken by its unit"),
    ],
)
def test_a_doubtful_file(warnings, name, header, columns, warning):
    assert warning in warnings(name, header, *columns)


@pytest.mark.parametrize(
    ("label", "strain", "is_doubtful"),
    [("Length", STRAIN, True), ("Gauge length", STRAIN, False), ("Length", -STRAIN, False)],
)
def test_a_length_in_tension_may_include_the_gripped_ends(warnings, label, strain, is_doubtful):
    header = f"{label}: 115 mm\ndisplacement (mm),nominal stress (MPa)"
    said = warnings("a.csv", header, 115 * strain, ogden("uniaxial", 1 + strain))
    assert ("115 mm, is taken for the gauge length" in said) == is_doubtful


@pytest.mark.parametrize(
    ("name", "strain"), [("uniaxial.csv", STRAIN), ("compression.csv", -STRAIN), ("large.csv", 12 * STRAIN)]
)
def test_a_sound_file(warnings, name, strain):
    assert not warnings(name, HEADER, strain, ogden("uniaxial", 1 + strain))


def test_a_tensor_component_may_be_half_the_shear(warnings):
    assert "double it" in warnings("a.csv", "eps12,sigma12 (MPa)", STRAIN, STRAIN, kind="shear")


@pytest.mark.parametrize("header", ["Schubverzerrung (%)", "Деформация сдвига (%)", "Deformación cortante (%)"])
def test_shear_in_another_language_is_not_fitted_as_tension(warnings, header):
    with pytest.raises(UmatgenError, match="says simple shear"):
        warnings("a.csv", f"{header},nominal stress (MPa)", 100 * STRAIN, STRAIN, kind="planar")


def test_a_platen_that_lifts_off(warnings):
    strain, stress = -np.append(STRAIN, STRAIN[::-1]), np.append(COMPRESSION, np.minimum(COMPRESSION[::-1] + 0.5, 0))
    assert "the platen lifted off" in warnings("a.csv", HEADER, strain, stress)
    assert not warnings("a.csv", HEADER, strain, ogden("uniaxial", 1 + strain))


def test_a_relaxation_whose_clock_ran_before_the_test(tmp_path):
    material, time = two_networks(), np.linspace(0, 100, 101)
    for start, is_late in ((0, False), (50, True)):
        path = save(tmp_path / "a.csv", "time (s),pk1 (MPa)", start + time, 1 + np.exp(-time / 30))
        study = Study(material, [Experiment("relaxation", path, stretch=1.5, temperature="70 degC")])
        assert ("If the clock ran" in " ".join(load_tests(study, material).warnings)) == is_late


def test_only_its_own_unit_settles_whether_a_strain_is_in_percent(tmp_path):
    material = two_terms(stress_unit="MPa")
    path = save(tmp_path / "a.csv", "strain,nominal stress", 20 * STRAIN, ogden("uniaxial", 1 + STRAIN / 5))
    for units, is_open in (({"stress": "MPa"}, True), ({"stress": "MPa", "strain": "-"}, False)):
        study = Study(material, [Experiment("uniaxial", path, reading=Reading(units=units))])
        assert ("--units strain=%" in " ".join(load_tests(study, material).warnings)) == is_open


@pytest.mark.parametrize("header", ["strain", "DSA"])
def test_an_amplitude_with_no_unit(warnings, header):
    assert "amplitude=%" in warnings("a.csv", f"f (Hz),{header},G' (MPa)", 1, STRAIN[1:], 2, kind="dma")
