import math
from dataclasses import replace

import pytest

from umatgen import WLF, Expansion, Material, Network, RelaxationTime, UmatgenError, load
from umatgen.formats import units
from umatgen.material.formulas.evaluate import precise
from umatgen.material.formulas.symbols import T

YEAR = 31557600


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("10 yr", "s", 10 * YEAR),
        ("1.5e2Hours", "d", 6.25),
        ("70 °C", "K", 343.15),
        ("−40 degF", "degC", -40),
        ("1\N{NO-BREAK SPACE}ksi", "N/mm²", 6.894757293),
        ("2 in", "mm", 50.8),
        ("1 lbf", "N", 4.448221615),
        ("1 MN", "mN", 1e9),
        ("1 Hz", "rad/s", 2 * math.pi),
        ("1 eV", "kJ/mol", 96.48533212),
        ("25%", "1", 0.25),
        (3, "h", 3),
    ],
)
def test_conversions(text, unit, expected):
    assert units.quantity(text, unit) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    "text", ["1,5 h", "1 000 h", "10 m", "10 fortnights", "h", "", "nan", "1e999 s", True, None, [1]]
)
def test_what_is_not_a_time_is_refused(text):
    with pytest.raises(UmatgenError):
        units.time(text, "s")


@pytest.fixture
def read(tmp_path):
    def run(rate, head='time_unit = "h"'):
        path = tmp_path / "m.toml"
        path.write_text(f'{head}\n[[network]]\nmodel = "bulk"\nparameters = {{ K = 1 }}\nrate = {rate}\n')
        material = load(path)
        path.write_text(material.to_toml())
        assert load(path) == material
        return material

    return run


@pytest.mark.parametrize(
    ("rate", "kelvin", "per_hour"),
    [
        ('"48 /d"', 300, 2),
        ('"1e-3 1/s"', 300, 3.6),
        ('"8766 per year"', 300, 1),
        ('{ tau = "30 min" }', 300, 2),
        ("{ tau = 4 }", 300, 0.25),
        ('{ law = "arrhenius", A = "1 /s", Ea = "8.314 kJ/mol" }', 500, 3600 * math.exp(-2)),
        ('{ law = "arrhenius", tau = "10 yr", T_ref = "70 degC", Ea = "90 kJ/mol" }', 343.15, 1 / 87660),
        ('{ law = "arrhenius", tau = 2, T_ref = 400, Ea = 16628 }', 500, math.e / 2),
        ('{ law = "wlf", tau = "1 min", T_ref = "20 degC", C1 = 8, C2 = "100 degC" }', 393.15, 60e4),
        ('{ law = "wlf", tau = 1, T_ref = 300, C1 = 8, C2 = "180 degF" }', 250, 1e-8),
        ('{ law = "wlf", tau = 1, T_ref = 300, C1 = 8, C2 = 100 }', 200, 0),
        ('{ law = "wlf", tau = 1, T_ref = 300, C1 = 8, C2 = 100 }', 150, 0),
    ],
)
def test_rates_in_the_decks_unit(read, rate, kelvin, per_hour):
    [network] = read(rate).networks
    assert float(precise(network.kinetics[0].rate, {**network.values, T: kelvin})) == pytest.approx(per_hour, 1e-12, 0)


@pytest.mark.parametrize(
    ("rate", "head", "message"),
    [
        ('{ tau = "10 yr" }', "", "network 1: .*Add time_unit"),
        ('"0.1 /yr"', "", "Add time_unit"),
        ('"10 yr"', 'time_unit = "s"', 'is a time, not a rate. Write { tau = "10 yr" }'),
        ("1", 'time_unit = "mm"', "time_unit: 'mm' is a unit of length"),
        ("1", "stress_unit = 3", "stress_unit: unknown"),
        ('{ tau = "70 degC" }', 'time_unit = "s"', "not of time"),
        ("{ tau = 0 }", "", "tau = 0 is out of bounds"),
        ('{ law = "arrhenius", tau = 1, T_ref = 70, Ea = 9e4 }', "", r"T_ref \(in kelvin\) = 70"),
        ('{ law = "arrhenius", tau = 1, T_ref = 170, Ea = 9e4 }', "absolute_zero = -273.15", "T_ref needs its unit"),
        ('{ law = "arrhenius", tau = 1, T_ref = 343, Ea = 90 }', "", '"90 kJ/mol"'),
        ('{ law = "arrhenius", tau = 1, A = 2, Ea = 9e4 }', "", "both forms"),
        ('{ law = "wlf", tau = 1, C1 = 8, C2 = 100 }', "", "lacks T_ref"),
    ],
)
def test_likely_mistakes_are_refused(read, rate, head, message):
    with pytest.raises(UmatgenError, match=message):
        read(rate, head)


def test_units_work_from_python_and_the_order_of_constants_is_fixed():
    network = Network.from_model("bulk", {"K": 1}, rate=WLF("2 h", "20 degC", 8, 100), formation=RelaxationTime("1 d"))
    material = Material("m", [network], time_unit="minutes", stress_unit="N/mm2")
    assert [(c.name, c.value) for c in material.constants[1:]] == [
        ("rate.tau", 120), ("rate.T_ref", 293.15), ("rate.C1", 8), ("rate.C2", 100), ("formation.tau", 1440),
    ]  # fmt: skip
    assert material.with_values([c.value for c in material.constants]) == material
    assert material.notes == ("The constants of m are for time in min and stress in MPa.",)


@pytest.mark.filterwarnings("error")
def test_what_is_copied_with_a_change_keeps_its_units():
    law = replace(WLF("2 h", "27 degC", 17, "50 K"), C1=10)
    expansion = replace(Expansion(2e-4, "23 degC"), alpha=1e-4)
    options = {"time_unit": "s", "absolute_zero": -273.15, "expansion": expansion}
    material = Material("m", [Network("I1bar - 3", rate=law, formation=replace(law, tau=5))], **options)
    assert [constant.value for constant in material.constants] == [
        7200,
        300.15,
        10,
        50,
        5,
        300.15,
        10,
        50,
        1e-4,
        296.15,
    ]
    assert RelaxationTime("2 h") != RelaxationTime("2 s")
