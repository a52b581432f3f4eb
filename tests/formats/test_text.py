"""Code pages, and the arithmetic in decks."""

import pytest

from umatgen import UmatgenError
from umatgen.formats import includes
from umatgen.formats.arithmetic import evaluate
from umatgen.formats.files import read_text
from umatgen.formats.keywords import read_cards


@pytest.mark.parametrize(
    ("encoding", "header"),
    [
        ("cp1252", "T (°C);l (µm);A (mm²)"),
        ("cp1252", "Zeit [s];Länge [µm];Fläche [mm²]"),
        ("cp1252", "Déformation;Durée"),
        ("cp1252", "Ø 29 mm – Probe 3"),
        ("cp1250", "Czas [s];Siła [N];Wydłużenie [mm]"),
        ("cp1250", "Napětí;Deformace"),
        ("cp1251", "Время, с;Сила, Н"),
        ("cp932", "時間(s),荷重(N),変位(mm)"),
        ("cp936", "应变(%),应力(MPa),温度(°C)"),
        ("cp949", "시간(s),하중(N)"),
    ],
)
def test_a_header_is_legible_in_its_code_page(tmp_path, encoding, header):
    text = header + "\n1.5;2.5" * 500
    (tmp_path / "a.csv").write_bytes(text.encode(encoding))
    assert read_text(tmp_path / "a.csv") == text


@pytest.mark.parametrize(
    ("text", "value"),
    [("2*(lambda + 1)**2", 32), ("-2**2", -4), ("1.d-3 + 01.5E+01", 15.001), ("sqrt(d2)/max(1, 4)", 1), ("2/5", 0.4)],
)
def test_arithmetic(text, value):
    assert evaluate(text, {"lambda": 3, "d2": 16.0}) == pytest.approx(value)


@pytest.mark.parametrize(
    "text",
    ["open('made', 'w')", "().__class__", "x", "1/0", "9**9**9", "(-1)**.5", "1e999", "2^3", "'a'*3", "1j", "", "1 2"]
    + ["(" * 400 + "1" + ")" * 400, "-" * 999 + "1" * 2, "True"],
    ids=lambda text: text[:20],
)
def test_what_is_not_arithmetic(text):
    with pytest.raises(UmatgenError):
        evaluate(text, {})


def card(tmp_path, parameters):
    (tmp_path / "a.inp").write_text(f"*ELASTIC\n<c>\n*PARAMETER\n{parameters}")
    return read_cards(tmp_path / "a.inp", ["ELASTIC"])[0]


@pytest.mark.parametrize(
    "parameters",
    ["E = 3.; c = E/2 # MPa", "c = 1\nc = c + \\\n 0.5", "import math\nc = 3*math.cos(pi/3)", "f = g(1)\nc = 6/2/2."],
)
def test_parameters(tmp_path, parameters):
    found = card(tmp_path, parameters)
    assert found.data[0].numbers() == pytest.approx([1.5]) and not found.warnings


@pytest.mark.parametrize("parameters", ["c = 1\nc = f(2)", "c = 1\nif 0:\n  c = 2", "c = 1\nc *= 2", "C = 1"])
def test_a_parameter_whose_value_is_not_certain_is_refused(tmp_path, parameters):
    with pytest.raises(UmatgenError, match="line 2: '<c>' is not set"):
        card(tmp_path, parameters).data[0].numbers()


def test_a_quotient_of_whole_numbers_is_remarked_on(tmp_path):
    found = card(tmp_path, "K = 2000\nd = 2/K\nc = 2*d")
    assert found.data[0].numbers() == [0.002] and "Python 2" in found.warnings[0]


def test_includes_that_multiply_are_cut_short(tmp_path, monkeypatch):
    monkeypatch.setattr(includes, "MOST_FILES", 50)
    for level in range(10):
        (tmp_path / f"{level}.inp").write_text(f"*INCLUDE, INPUT={level + 1}.inp\n" * 9)
    (tmp_path / "10.inp").touch()
    with pytest.raises(UmatgenError, match="over 50 files"):
        read_cards(tmp_path / "0.inp", [])
