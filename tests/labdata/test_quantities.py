"""Which column is taken for what: in other languages, by unit, across the specimen, and as a height."""

import numpy as np
import pytest

from umatgen.errors import UmatgenError
from umatgen.formats.deck_units import DeckUnits
from umatgen.labdata import InlineTable, Reading, read_table
from umatgen.labdata.headers import read_header

WANTED = ["time", "strain", "stress"]
ROWS = "\n0;0;0\n1,5;5;5\n3;10;7,5\n"


@pytest.fixture
def read(tmp_path):
    def run(text, wanted=WANTED, encoding="utf-8", where=None, fields=(), **reading):
        (tmp_path / "data.csv").write_bytes(text.encode(encoding))
        return read_table(tmp_path / "data.csv", wanted, Reading(**reading), where=where, fields=fields)

    return run


@pytest.mark.parametrize(
    ("header", "encoding"),
    [
        ("Время, с;Перемещение, мм;Нагрузка, Н", "cp1251"),
        ("時間;ストローク;試験力\nsec;mm;N", "cp932"),
        ("时间(s);位移(mm);载荷(N)", "cp936"),
        ("Czas [s];Wydłużenie [mm];Siła [N]", "cp1250"),
        ("Temps (s);Déplacement (mm);Force normale (N)", "cp1252"),
        ("Aika (s);Siirtymä (mm);Voima (N)", "cp1252"),  # no word of this one is known
        ("Χρόνος;Μετατόπιση;Δύναμη\n[s];[mm];[N]", "utf-8"),
    ],
)
def test_other_languages_and_code_pages(read, header, encoding):
    table = read(header + ROWS, encoding=encoding, area=10, length=20)
    found = [table.values("time", "s"), table.stretch(), table.values("stress", "MPa")]
    np.testing.assert_allclose(found, [[0, 1.5, 3], [1, 1.25, 1.5], [0, 0.5, 0.75]])
    assert header.split(";")[1] in table.describe()


@pytest.mark.parametrize(
    ("header", "hint"),
    [
        ("Aika (s);A (mm);B (mm)", "'displacement=2'"),
        ("time (s);Nopeus mm/s;pk1 (MPa)", "'stretch=2'"),
        ("time (s);Humidity (%);pk1 (MPa)", "'strain=2'"),
        ("time (s);Voima (N);pk1 (MPa)", "No other column has a unit that suits it"),
    ],
)
def test_a_unit_that_leaves_doubt_is_not_guessed_and_the_hint_suits_it(read, header, hint):
    with pytest.raises(UmatgenError, match=hint):
        read(header + ROWS, area=10, length=20).require("strain")


def test_a_column_named_against_its_unit(read):
    with pytest.raises(UmatgenError, match="'mm' is a unit of length.*--columns 'displacement=2'"):
        read("t;A (mm);pk1" + ROWS, columns={"stretch": 2})


@pytest.mark.parametrize(
    ("header", "quantity"),
    [
        ("lambda_1", "stretch"),
        ("λ2", "transverse stretch"),
        ("Lateral strain (%)", "transverse strain"),
        ("Querdehnung [%]", "transverse strain"),
        ("thickness stretch", "thickness stretch"),
        ("P22 (kPa)", "transverse nominal stress"),
        ("true_stress_y_MPa", "transverse true stress"),
        ("PK2 stress (MPa)", None),
        ("Standardkraft [MPa]", "stress"),
        ("γ", "shear strain"),
        ("P12 (kPa)", "shear stress"),
        ("pure shear stress", "stress"),
        ("V/V0", "volume ratio"),
        ("ΔV/V0 (%)", "volume strain"),
        ("strain_amplitude_percent", "amplitude"),
        ("Thickness (mm)", None),
    ],
)
def test_headers(header, quantity):
    assert read_header(header).quantity == quantity


def test_a_numbered_channel_yields_to_the_plain_one(read):
    table = read("Strain 1,Tensile strain,pk1\n0,0,0\n0.2,0.25,1\n")
    assert table.stretch()[1] == 1.25


def test_channels_that_were_not_recorded_are_passed_over(read):
    table = read("Load (N),Stress (kPa),Strain (mm),Position (mm)\n0,N/A,,0\n5,N/A,,2\n", area=10, length=8)
    assert (table.stretch()[1], table.values("stress")[1]) == (1.25, 0.5)


GAP = "Normal force (N),Gap (um)\n0,8000\n4,6000\n9,4000\n"


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        (GAP, {}),
        (GAP, {"length": 8, "columns": {"displacement": 2}, "compression_positive": True}),
        ("Height: 8 mm\n" + GAP.replace("\n4,", "\n-4,").replace("\n9,", "\n-9,"), {}),
        (GAP.replace("Gap", "Kanal 2"), {"columns": {"height": 2}}),
        ("Load (N),Extension (mm),Height (mm)\n0,0,8\n-4,-2,8\n-9,-4,8\n", {"length": 8}),
    ],
)
def test_a_height_in_place_of_displacement(read, text, reading):
    table = read(text, area=10, **reading)
    np.testing.assert_allclose([table.stretch(), table.values("stress")], [[1, 0.75, 0.5], [0, -0.4, -0.9]])


@pytest.mark.parametrize("name", ["Displacement", "Rako"])
def test_a_height_is_never_read_as_a_displacement(read, name):
    with pytest.raises(UmatgenError, match="--columns 'height=2'"):
        read(GAP.replace("Gap", name), area=10, length=8)


def test_checks_look_only_at_the_rows_that_are_kept(read):
    text = "run,strain,pk1\n1,0,0\n1,0.1,1\n2,90,#N/A\n3,-0.1,2\n3,0,0\n"
    assert list(read(text, where={"run": 1}).values("stress")) == [0, 1]
    assert list(read(text, where={"run": {"min": 3}}, compression_positive=True).values("stress")) == [-2, 0]


def test_moduli_measured_at_different_points(read):
    table = read("amplitude (%),G',G''\n1,2,\n2,,0.1\n", ["amplitude", "storage modulus", "loss modulus"])
    np.testing.assert_array_equal(table.values("loss modulus"), [np.nan, 0.1])
    assert list(table.values("amplitude")) == [0.01, 0.02]


@pytest.mark.parametrize("header", ["Dose rate (Gy/h)", "dose_rate_Gy_per_h", "DoseRate"])
def test_a_field_is_found_by_its_name_and_left_as_it_stands(read, header):
    table = read(f"time,{header},Oxygen (%)\n1,5,21\n2,6,0\n", ["time"], fields=["dose", "dose_rate", "oxygen"])
    assert {name: list(column.values) for name, column in table.fields.items()} == {
        "dose_rate": [5, 6],
        "oxygen": [21, 0],
    }


def test_numbers_in_memory():
    table = read_table(InlineTable("card", {"pressure": [0, 2], "volume strain": [0, 0.01]}), ["volume ratio"])
    assert list(table.values("volume ratio")) == [1, 0.99]


@pytest.mark.parametrize(
    "header",
    [
        "Temps;Déformation de compression (Déplacement);Contrainte de compression\n(s);(%);(MPa)",
        "Tiempo (s);Deformación por compresión (%);Esfuerzo de compresión (MPa)",
        "Время, с;Деформация сжатия, %;Напряжение сжатия, МПа",
        "时间(s);压缩应变(%);压缩应力(MPa)",
        "Probenhöhe h0;100;mm\nQuerschnitt S0;10;mm²\nZeit;Druckweg;Druckkraft\ns;mm;daN",
    ],
)
def test_compression_is_known_in_other_languages(read, header):
    table = read(header + ROWS, stress_measure="nominal")
    np.testing.assert_allclose([table.stretch(), table.values("stress", "MPa")], [[1, 0.95, 0.9], [0, -5, -7.5]])


def test_a_true_stress_is_known_in_other_languages(read):
    table = read("t;Deformación real (%);Tensión real (MPa)" + ROWS)
    assert table.measure("stress") == "true"
    np.testing.assert_allclose(table.stretch(), np.exp([0, 0.05, 0.1]))


@pytest.mark.parametrize(("header", "missing"), [("Green strain (%)", "strain"), ("log time (s)", "time")])
def test_another_measure_is_not_taken_by_its_unit(read, header, missing):
    with pytest.raises(UmatgenError, match="is in a measure that is not read"):
        read(f"pk1 (MPa);{header};n" + ROWS).require(missing)


def test_the_curve_under_a_table_of_results_with_channels_of_both_signs(read):
    results = ",Specimen label,Width,Thickness,Length,Area\n,,(mm),(mm),(mm),(mm^2)\n1,A,6,2,25,12\n\n"
    curve = ",Time,Extension,Load,Compressive load\n,(s),(mm),(N),(N)\n,0,0,0,0\n,1,-5,-6,6\n"
    table = read(results + curve, area=12, length=25)
    np.testing.assert_allclose([table.stretch(), table.values("stress", "MPa")], [[1, 0.8], [0, -0.5]])


@pytest.mark.parametrize(
    ("text", "quantity"),
    [("λy", "transverse stretch"), ("Pxx", "nominal stress"), ("YForce_mN", "transverse force")],
)
def test_an_axis_joined_to_a_name(text, quantity):
    assert read_header(text).quantity == quantity


@pytest.mark.parametrize(
    "text",
    [
        "ω (1/s);|G*| (MPa);Phase angle (°)\n6.283185;5;36.869898\n62.83185;13;22.619865\n",
        "f (1/s);G* (MPa);tan δ\n1;5;0.75\n10;13;0.4166667\n",
        "f [Hz];G´ [MPa];G´´ [MPa]\n1;4;3\n10;12;5\n",
        "Size\t10.0\t5.0\tmm\nSig1\tFrequency (Hz)\nSig2\tG' (MPa)\nSig3\tG'' (MPa)\nStartOfData\n1\t4\t3\n10\t12\t5\n",
    ],
)
def test_dynamic_moduli_as_instruments_give_them(read, text):
    table = read(text, ["frequency", "storage modulus", "loss modulus"])
    found = [table.values("frequency", "Hz"), table.values("storage modulus"), table.values("loss modulus")]
    np.testing.assert_allclose(found, [[1, 10], [4, 12], [3, 5]], rtol=1e-6)


def test_a_loss_of_force_is_taken_from_the_whole(read):
    table = read("time (h);n;Force loss (%)" + ROWS, ["retained force"])
    np.testing.assert_allclose(table.values("retained force"), [1, 0.95, 0.925])


@pytest.mark.parametrize(
    ("above", "stretch", "stress"),
    [
        ("Test;True;", np.exp(0.1), 7.5),
        (";Compressive;Compressive", 0.9, -7.5),
        ("Auto zero;True", 1.1, 7.5),
    ],
)
def test_a_header_that_starts_in_the_row_above(read, above, stretch, stress):
    table = read(f"{above}\ntime;strain;stress\n(s);(%);(MPa){ROWS}", stress_measure="nominal")
    assert (table.stretch()[-1], table.values("stress")[-1]) == pytest.approx((stretch, stress))


@pytest.mark.parametrize(
    "text",
    [
        "specimen,Normal force (N),Gap (mm)\nA,0,8\nA,4,6\nA,9,4\nB,0,10\nB,4,7.5\nB,9,5\n",
        "Normal force (N),Gap (mm),Normal force (N),Gap (mm)\n0,8,0,10\n4,6,4,7.5\n9,4,9,5\n",
    ],
    ids=["one under another", "side by side"],
)
def test_each_specimen_has_its_own_first_height(read, text):
    table = read(text, area=10, side_by_side="specimen" not in text)
    np.testing.assert_allclose([table.stretch(), table.values("stress")], [[1, 0.75, 0.5] * 2, [0, -0.4, -0.9] * 2])


def test_a_column_that_counts_samples_starts_no_specimens(read):
    table = read("sample,Normal force (N),Gap (mm)\n1,0,8\n2,4,6\n3,9,4\n", area=10)
    np.testing.assert_allclose(table.stretch(), [1, 0.75, 0.5])


@pytest.mark.parametrize(("decimal", "thousand"), [("point", "1,000"), ("comma", "1.000")])
def test_rows_are_chosen_by_the_numbers_that_are_read(read, decimal, thousand):
    text = f"time (s);stretch;pk1\n1;1;0\n500;2;1\n{thousand};3;2\n"
    assert read(text, where={"time (s)": {"max": 500}}, decimal=decimal).values("time").tolist() == [1, 500]
    assert read(text, where={"time (s)": 1000}, decimal=decimal).values("time").tolist() == [1000]


@pytest.mark.parametrize(("header", "expected"), [("strain", 0.005), ("DSA", 0.0025)])
def test_the_unit_of_an_amplitude_holds_under_any_header(read, header, expected):
    text = f"{header},G' (MPa)\n0.5,2\n0.5,2\n"
    assert read(text, ["amplitude"], units={"amplitude": "%"}).values("amplitude")[0] == pytest.approx(expected)


@pytest.mark.parametrize(("zero", "expected"), [(0, 343.15), (-273.15, 70), (-273, 70.15)])
def test_temperatures_are_as_far_above_the_decks_zero_as_above_the_true_one(read, zero, expected):
    table = read("time (s),T (degF)\n0,158\n1,158\n", ["temperature"])
    assert table.temperatures(DeckUnits("s", zero, None)).tolist() == [expected] * 2
