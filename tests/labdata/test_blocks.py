"""Curves side by side, headed in the ways that laboratories head them."""

import openpyxl
import pytest

from umatgen.errors import UmatgenError
from umatgen.labdata import Reading, read_table

WANTED = ["time", "temperature", "relaxation modulus"]
PAIRS = "1,9,1,6\n2,8,2,5\n3,7,,\n"
SHARED = "1,9,6\n2,8,5\n3,7,\n"
FORMS = {
    "columns of temperature": "T (C),t (s),G(t) (MPa),T (C),t (s),G(t) (MPa)\n80,1,9,95,1,6\n80,2,8,95,2,5\n80,3,7",
    "temperature once": "T (C),t (s),G(t) (MPa),,T (C),t (s),G(t) (MPa)\n80,1,9,,95,1,6\n,2,8,,,2,5\n,3,7",
    "titles above": "80 °C,,95 °C\nTime (s),G(t) (MPa),Time (s),G(t) (MPa)\n" + PAIRS,
    "titles under the units": "Time,G(t),Time,G(t)\ns,MPa,s,MPa\n,T = 80C,,T = 95C\n" + PAIRS,
    "titles in headers": "time_80C (s),G(t)_80C (MPa),time_95C (s),G(t)_95C (MPa)\n" + PAIRS,
    "one time": "Time (s),G(t) at 80 °C (MPa),G(t) at 95 °C (MPa)\n" + SHARED,
    "lower case": "time (s),g(t) AT 80 °c (MPa),g(t) AT 95 °c (MPa)\n" + SHARED,
    "one time, two scales": "Time (s),G(t) [MPa] (80 degC),G(t) [MPa] (368.15 K)\n" + SHARED,
    "one name as the title": "G(t) (MPa)\nTime (s),80 °C,95 °C\n" + SHARED,
    "one name above": ",G(t) (MPa)\nTime (s),80 °C,95 °C\n" + SHARED,
    "one time, titles above": ",80 °C,95 °C\nTime (s),G(t) (MPa),G(t) (MPa)\n" + SHARED,
}


@pytest.fixture
def read(tmp_path):
    def run(text, wanted=WANTED, **reading):
        (tmp_path / "a.csv").write_text(text, encoding="utf-8")
        return read_table(tmp_path / "a.csv", wanted, Reading(**reading))

    return run


def assert_two_curves(table):
    assert table.values("time", "s").tolist() == [1, 2, 3, 1, 2]
    assert table.values("relaxation modulus", "MPa").tolist() == [9, 8, 7, 6, 5]
    names = table.specimens()
    assert names[0] == names[2] != names[3] == names[4]


@pytest.mark.parametrize("form", FORMS)
def test_each_curve_has_its_own_temperature(read, form):
    assert_two_curves(table := read(FORMS[form]))
    assert table.values("temperature", "degC") == pytest.approx([80, 80, 80, 95, 95])


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        ("t (s),G(t) (MPa),t (s).1,G(t) (MPa).1\n" + PAIRS, {}),
        ("Time 1 (s),G(t) 1 (MPa),Time 2 (s),G(t) 2 (MPa)\n" + PAIRS, {}),
        ("t (s),G(t) sample A (MPa),G(t) sample B (MPa)\n" + SHARED, {}),
        ("t (s),G(t) (MPa),G(t) (MPa)\n" + SHARED, {"side_by_side": True}),
        ("t (s),Specimen 1,Specimen 2\n" + SHARED, {"side_by_side": True, "columns": {"G(t)": 2}}),
        (PAIRS, {"side_by_side": True, "columns": ["time", "G(t)"]}),
    ],
)
def test_replicates(read, text, reading):
    assert_two_curves(read(text, **reading))


def test_preloads_in_the_titles(read):
    table = read("Prestrain -10%,,Prestrain 20 %\nf (Hz),E' (MPa),f (Hz),E' (MPa)\n" + PAIRS, ["preload"])
    assert table.values("preload").tolist() == [-0.1, -0.1, -0.1, 0.2, 0.2]


def test_columns_that_are_named_choose_one_curve(read):
    table = read(FORMS["columns of temperature"], columns={"temperature": 1, "time": 2, "relaxation modulus": 3})
    assert table.values("relaxation modulus").tolist() == [9, 8, 7]


def test_the_directions_of_a_biaxial_test_are_not_two_curves(read):
    table = read("stretch 1,pk1 1,stretch 2,pk1 2\n1,0,1,0\n2,3,1.5,2\n", ["strain", "transverse strain"])
    assert table.values("transverse strain").tolist() == [0, 0.5]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("t (s),G(t) (MPa),t (s),G(t) (kPa)\n" + PAIRS, "head them alike"),
        ("t (s),G(t) (MPa),t (s),G(t) (MPa)\n" + PAIRS.replace("2,5", "2,"), "row 3 of curve '#2'.*empty"),
        ("t (s),80 °C,95 °C\n" + SHARED, "--columns 'relaxation modulus=2' --side-by-side"),
    ],
)
def test_refusals(read, text, message):
    with pytest.raises(UmatgenError, match=message):
        read(text).require("relaxation modulus")


def test_a_sheet_for_each_temperature(tmp_path):
    book = openpyxl.Workbook()
    for name, rows in {"80C": [(1, 9), (2, 8), (3, 7)], "95 °C": [(1, 6), (2, 5)]}.items():
        sheet = book.create_sheet(name)
        for row in [("Time (s)", "G(t) (MPa)"), *rows]:
            sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    assert_two_curves(table := read_table(tmp_path / "a.xlsx", WANTED, Reading(separate_sheets=True)))
    assert table.values("temperature", "degC").tolist() == [80, 80, 80, 95, 95]


WIDTH, THICKNESS = ("Width (mm)", 6), ("Thickness (mm)", 2)


def sheets_with_sizes(path, *sizes):
    book = openpyxl.Workbook()
    for name, above in zip("AB", sizes, strict=True):
        sheet = book.create_sheet(name)
        for row in [*above, ("Displacement (mm)", "Force (N)"), (0, 0), (5, 6), (10, 9)]:
            sheet.append(row)
    book.save(path)
    return path


@pytest.mark.parametrize(
    ("quantity", "first", "second"),
    [
        ("stress", [WIDTH, THICKNESS], []),
        ("stress", [WIDTH], [THICKNESS]),
        ("stress", [("Area (mm2)", 12)], [WIDTH, ("Thickness (mm)", 4)]),
        ("strain", [], [("Gauge length (mm)", 25)]),
        ("strain", [("Gauge length (mm)", 25)], [("Height (mm)", 12)]),
    ],
)
def test_one_sheets_size_is_not_anothers(tmp_path, quantity, first, second):
    with pytest.raises(UmatgenError, match="needs the specimen's"):
        read_table(sheets_with_sizes(tmp_path / "a.xlsx", first, second), [quantity], Reading(separate_sheets=True))


@pytest.mark.parametrize(
    ("second", "reading"), [([("Area (mm2)", 12)], Reading(separate_sheets=True)), ([], Reading(sheet="A,B"))]
)
def test_a_size_of_all_specimens_or_of_the_first_step(tmp_path, second, reading):
    table = read_table(sheets_with_sizes(tmp_path / "a.xlsx", [WIDTH, THICKNESS], second), ["stress"], reading)
    assert table.values("stress", "MPa").tolist() == [0, 0.5, 0.75] * 2
