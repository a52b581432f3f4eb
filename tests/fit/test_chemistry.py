"""Fits of variables and of the material's own parameters, to closed forms."""

import numpy as np
import pytest
from fit.synthetic import table, values

from umatgen import UmatgenError, load
from umatgen.fit import Experiment, Study, fit
from umatgen.labdata import Reading

HEAD = 'stress_unit = "MPa"\ntime_unit = "h"\nabsolute_zero = -273.15\n'
BULK = '[[network]]\nmodel = "bulk"\nparameters = { K = 2000 }\n'
SWELLING = f"""{HEAD}parameters = {{ most = 0.05, mu = 2.0 }}
swelling = "1 + oil"
[[variable]]
name = "oil"
derivative = {{ law = "arrhenius", tau = 3, T_ref = "100 degC", Ea = "70 kJ/mol", factor = "most - oil" }}
{BULK}[[network]]
energy = "mu/2*(I1bar - 3)"
scale = "1/(1 + oil)"
"""
INDUCTION = f"""{HEAD}[[variable]]
name = "antioxidant"
initial = 1
derivative = {{ law = "arrhenius", tau = 30, T_ref = "100 degC", Ea = "70 kJ/mol", factor = "-antioxidant" }}
{BULK}[[network]]
energy = "mu/2*(I1bar - 3)"
parameters = {{ mu = 1 }}
rate = {{ law = "arrhenius", tau = 1000, T_ref = "100 degC", Ea = "70 kJ/mol", factor = "1 - antioxidant" }}
"""
CURE = f"""{HEAD}parameters = {{ pace = 0.2 }}
[[variable]]
name = "cure"
derivative = "pace*(1 - cure)"
{BULK}[[network]]
energy = "mu/2*(I1bar - 3)"
parameters = {{ mu = 0.2 }}
[[network]]
energy = "mu/2*(I1bar - 3)"
parameters = {{ mu = 1 }}
initial = 0
formation = "derivative(cure)"
"""
CELSIUS, HOURS = np.array([[80.0], [100.0], [120.0]]), np.geomspace(4, 1000, 8)


def pace(energy):
    return np.exp(energy / 8.314 * (1 / 373.15 - 1 / (CELSIUS + 273.15)))


def oven(kind, header, readings, **keys):
    return Experiment(kind, table({"T (degC)": CELSIUS, "time (h)": HOURS, header: readings}), **keys)


@pytest.fixture
def fitted(tmp_path):
    def run(start, *tests):
        (tmp_path / "start.toml").write_text(start)
        return fit(Study(tmp_path / "start.toml", tests, restarts=0))

    return run


OIL = 0.18 * (1 - np.exp(-HOURS * pace(4e4) / 60))
OF_OIL = ("most", "oil.derivative.tau", "oil.derivative.Ea")


def test_swell_gives_its_level_and_its_pace(fitted, tmp_path):
    result = fitted(SWELLING, oven("swell", "Volume change (%)", 100 * OIL))
    assert values(result, *OF_OIL) == pytest.approx([0.18, 60, 4e4], rel=1e-3)
    assert [result.estimates[label].status for label in ("mu", "oil.initial")] == ["held", "fixed"]
    result.write(tmp_path / "out")
    assert load(tmp_path / "out/material.toml").parameters == pytest.approx({"most": 0.18, "mu": 2}, rel=1e-3)


@pytest.mark.long
def test_a_swollen_modulus_gives_a_shared_one(fitted):
    modulus = oven("aged-modulus", "Shear modulus (MPa)", 0.7 / (1 + OIL))
    result = fitted(SWELLING, oven("swell", "V/V0", 1 + OIL), modulus)
    assert values(result, "mu", *OF_OIL) == pytest.approx([0.7, 0.18, 60, 4e4], rel=2e-3)


@pytest.mark.parametrize(
    ("start", "header", "message"),
    [
        (SWELLING, "Mass change (%)", "density"),
        (SWELLING, "swell", "--units 'volume strain=%'"),
        (INDUCTION, "Swell (%)", "does not swell"),
    ],
    ids=["mass", "no unit", "no swelling"],
)
def test_refusals_of_swell(fitted, start, header, message):
    with pytest.raises(UmatgenError, match=message):
        fitted(start, oven("swell", header, 100 * OIL))


def test_the_unit_of_another_column_does_not_make_a_swell_a_fraction(fitted):
    with pytest.raises(UmatgenError, match="--units 'volume strain=%'"):
        fitted(SWELLING, oven("swell", "swell", 100 * OIL, reading=Reading(units={"time": "h"})))


@pytest.mark.long
def test_the_force_gives_an_induction_time(fitted):
    spending, breaking = pace(6e4) / 150, pace(9e4) / 300
    force = np.exp(-breaking * (HOURS + np.expm1(-spending * HOURS) / spending))
    result = fitted(INDUCTION, oven("retained-force", "retained force", force, reference=0))
    labels = ("antioxidant.derivative.tau", "antioxidant.derivative.Ea", "2.rate.tau", "2.rate.Ea")
    assert values(result, *labels) == pytest.approx([150, 6e4, 300, 9e4], rel=2e-3)


@pytest.mark.long
def test_a_modulus_that_grows_gives_the_cure(fitted):
    modulus = table({"time (h)": HOURS, "G (MPa)": 0.1 + 3 * (1 - np.exp(-0.02 * HOURS))})
    result = fitted(CURE, Experiment("aged-modulus", modulus))
    assert values(result, "2.mu", "3.mu", "pace") == pytest.approx([0.1, 3, 0.02], rel=2e-3)
    assert result.estimates["3.initial"].status == "fixed"


@pytest.mark.parametrize(
    "growth", ['expansion = { alpha = 5e-4, T_ref = "300 K" }', 'swelling = "(1 + 5e-4*(T - 300))^3"']
)
def test_a_specimen_that_is_heated_while_it_is_pulled_grows_whichever_key_says_so(fitted, growth):
    stretch, kelvin = np.linspace(1, 1.2, 20), np.linspace(300, 400, 20)
    free = 1 + 5e-4 * (kelvin - 300)
    stress = 0.7 * free**2 * (stretch / free - (free / stretch) ** 2)
    pull = Experiment("uniaxial", table({"stretch": stretch, "T (K)": kelvin, "nominal stress (MPa)": stress}))
    start = f'{HEAD}{growth}\n[[network]]\nenergy = "mu/2*(I1bar - 3)"\nparameters = {{ mu = 1 }}'
    assert values(fitted(start, pull), "1.mu") == pytest.approx([0.7], rel=1e-5)


@pytest.mark.long
def test_ratios_leave_the_stiffness_of_the_oil_seal_as_it_is():
    """T0, in its scale, only multiplies the stiffness. Left free, it traded that against a trace of the glass."""
    spending, breaking = pace(8.5e4) / 400, pace(9.5e4) / 3000
    extent = breaking * (HOURS + np.log((1 + 50 * np.exp(-spending * HOURS)) / 51) / spending)

    def oil(hours):
        return 0.08 * (1 - np.exp(-hours * pace(4e4) / 45))

    def force(hours):
        size = (1 + 2e-4 * (CELSIUS - 23)) * np.cbrt(1 + oil(hours))
        held = 0.75 / size
        return size**2 / np.cbrt(1 + oil(hours)) * (0.55 + 0.12 / held) * (held - held**-2)

    modulus = (1.8 - 0.8 * np.exp(-extent)) / np.cbrt(1 + oil(HOURS))
    tests = [
        oven("retained-force", "retained force", np.exp(-extent) * force(HOURS) / force(0.5), reference="30 min"),
        oven("aged-modulus", "modulus change (%)", 100 * (modulus - 1), rate="0.3/s"),
    ]
    result = fit(Study("oil-seal", tests, fixed=["protection", "oil.*", "swell"], restarts=0))
    assert result.estimates["2.T0"].value == 296.15
    assert values(result, "2.rate.Ea", "antioxidant.derivative.Ea") == pytest.approx([9.5e4, 8.5e4], rel=0.02)
    breaks, forms = values(result, "2.rate.tau", "2.formation.tau")
    assert breaks / forms == pytest.approx(1.8, rel=0.02)
