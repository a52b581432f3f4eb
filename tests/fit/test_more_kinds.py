"""Creep, relative moduli, recorded ramps, preloads and aged moduli give back the constants of closed forms."""

import numpy as np
import pytest
from fit.synthetic import PERMANENT, TRANSIENT, rate, surviving, table, two_networks, uniaxial_history, values

from umatgen import Arrhenius, Material, Network, UmatgenError
from umatgen.fit import Experiment, Study, fit
from umatgen.labdata import Reading

TIME, K = np.geomspace(1, 2000, 14), 0.02
MODULUS = PERMANENT + TRANSIENT * np.exp(-K * TIME)
TRUTH = [PERMANENT, TRANSIENT, K]


def fitted(kind, columns, mu=(0.5, 0.5), **keys):
    test = Experiment(kind, table(columns), temperature="20 degC", **keys)
    result = fit(Study(two_networks(mu, A=0.05, Ea=0), [test], restarts=0))
    return values(result, "2.mu", "3.mu", "3.rate.A"), " ".join(result.warnings)


def shear_compliance(time):
    total = PERMANENT + TRANSIENT
    return 1 / PERMANENT - (1 / PERMANENT - 1 / total) * np.exp(-K * PERMANENT / total * time.clip(0))


J = shear_compliance(TIME)


@pytest.mark.parametrize(
    ("columns", "keys"),
    [
        ({"D(t) (1/kPa)": J / 3000}, {}),
        pytest.param({"Shear creep compliance (mm2/N)": J}, {}, marks=pytest.mark.long),
        ({"Creep modulus (MPa)": 3 / J, "nominal stress (kPa)": 1.0}, {}),
        ({"Creep strain (%)": -0.1 * J / 3}, {"stress": "1 kPa"}),
        pytest.param({"shear strain": 0.2 * J}, {"stress": 0.2, "mode": "shear"}, marks=pytest.mark.long),
    ],
)
def test_creep(columns, keys):
    assert fitted("creep", {"time (s)": TIME, **columns}, **keys)[0] == pytest.approx(TRUTH, rel=0.004)


@pytest.mark.long
def test_creep_and_recovery():
    time = np.concatenate([[0, 0], TIME[:9], [120, 120], 120 + TIME])
    stress = np.where((np.arange(len(time)) > 0) & (np.arange(len(time)) < 12), 0.1, 0.0)
    strain = 0.1 * (shear_compliance(time) - (stress == 0) * shear_compliance(time - 120))
    columns = {"time (s)": time, "shear stress (MPa)": stress, "shear strain": strain}
    assert fitted("creep", columns, mode="shear")[0] == pytest.approx(TRUTH, rel=0.004)


def test_a_compliance_given_as_another_test_names_the_flag():
    with pytest.raises(UmatgenError, match="--creep"):
        fitted("uniaxial", {"time (s)": TIME, "pk1 (MPa)": 0.01, "Creep compliance (1/MPa)": J})


def test_a_compliance_that_may_be_in_shear_is_asked_about():
    with pytest.raises(UmatgenError, match="--modulus"):
        fitted("creep", {"time (s)": TIME, "J(t) (1/MPa)": J})


@pytest.mark.parametrize(("header", "first"), [("G/G0", MODULUS[0]), ("E(t)/E0", 1), ("Normalized stress (%)", 0.01)])
def test_a_relative_modulus_gives_the_shares(header, first):
    found, said = fitted("relaxation", {"time (s)": TIME, header: MODULUS / first})
    assert found == pytest.approx(TRUTH, rel=1e-4) and "stays that of the start" in said


@pytest.mark.parametrize("ramp", [(0, 5, 10), (2, 5, 10), (10,)])
def test_a_relative_modulus_that_holds_its_ramp_is_relative_to_a_step(ramp):
    time = np.append(ramp, 10 + TIME)
    stress = uniaxial_history(lambda t: 1 + 0.05 * min(t, 10), time, K, [10])
    step, keys = (PERMANENT + TRANSIENT) * (1.5 - 1.5**-2), {}
    if len(ramp) == 1:  # a ramp before the record ends at time 0
        time, stress, step, keys = TIME, stress[1:], stress[0], {"rate": "0.05/s"}
    stretch = 1.5 if keys else 1 + 0.05 * time.clip(max=10)
    found, _ = fitted("relaxation", {"time (s)": time, "stretch": stretch, "E(t)/E0": stress / step}, **keys)
    assert found == pytest.approx(TRUTH, rel=0.003)


def test_specimens_of_unlike_stiffness():
    columns = {"specimen": np.arange(3)[:, None], "time (s)": TIME, "G(t) (MPa)": [[0.8], [1], [1.25]] * MODULUS}
    assert "--scale-each-curve" in fitted("relaxation", columns)[1]
    found, said = fitted("relaxation", columns, scale_each_curve=True)
    assert found == pytest.approx(TRUTH, rel=1e-4) and "0.8 to 1.25" in said


@pytest.mark.parametrize(("first", "idle"), [(0, 0.0), (2, 0.0), (0, 7.0)])
def test_a_record_that_holds_its_ramp(first, idle):
    time = np.concatenate([np.linspace(0, 10, 6)[first:], 10 + TIME])
    stress = uniaxial_history(lambda t: 1 + 0.05 * min(t, 10), time, K, [10])
    if idle:
        time, stress = np.append(0, idle + time), np.append(0, stress)
    found, said = fitted("relaxation", {"time (s)": time, "pk1 (MPa)": stress}, stretch=1.5)
    assert found == pytest.approx(TRUTH, rel=0.003) and "loading ramp" in said


def test_a_clock_that_ran_before_the_step():
    columns = {"time (s)": 900 + TIME, "G(t) (MPa)": MODULUS}
    assert fitted("relaxation", columns, reading=Reading(start_time=900))[0] == pytest.approx(TRUTH, rel=1e-4)


def test_moduli_about_three_preloads():
    stretch, omega = np.array([[0.8], [1.0], [1.3]]), K * np.array([0.3, 1, 3, 10])
    reborn = 3 * TRANSIENT / stretch**2 * 1j * omega / (1j * omega + K)
    modulus = PERMANENT * (1 + 2 / stretch**3) + reborn
    columns = {"Static strain (%)": 100 * stretch - 100, "omega (rad/s)": omega, "E' (MPa)": modulus.real}
    found, _ = fitted("dma", columns | {"E'' (MPa)": modulus.imag}, preload_time="1 h")
    assert found == pytest.approx(TRUTH, rel=0.01)


def test_static_forces_are_not_pooled():
    columns = {"Static force (N)": np.array([[1], [2]]), "f (Hz)": np.arange(1, 4), "E' (MPa)": 3.0}
    with pytest.raises(UmatgenError, match="static strain"):
        fitted("dma", columns)


def test_a_network_that_is_quicker_than_the_first_reading_is_held():
    time = np.arange(1.0, 11) * 600
    stress = (0.8 + 0.2 * np.exp(-time / 3000)) * np.where(time == 600, 1.12, 1 + 0.001 * np.cos(time))
    rubber = [Network("mu/2*(I1bar - 3)", {"mu": mu}, rate=k) for mu, k in ((0.8, None), (0.2, 3e-4), (0.2, 0.01))]
    test = Experiment("relaxation", table({"time (s)": time, "G(t) (MPa)": stress}))
    result = fit(Study(Material("m", rubber, stress_unit="MPa", time_unit="s"), [test], restarts=0))
    assert (result.estimates["3.mu"].status, result.estimates["3.mu"].value) == ("held", 0.2)
    assert "before the first reading" in " ".join(result.warnings) and "units" not in " ".join(result.warnings)


KELVIN, AGE = np.array([[333.15], [353.15]]), np.append(0, np.geomspace(100, 8000, 6))
FORCE = {"T (K)": KELVIN, "time (s)": AGE, "retained force": surviving(AGE, KELVIN)}
HARDENED = surviving(AGE, KELVIN) + 2.5 * (1 - surviving(AGE, KELVIN))  # chains form 2.5 times as fast as they break


def hardening(*tests):
    law = Arrhenius(1e10, 8.5e4)
    networks = [*two_networks().networks[:2], Network("mu/2*(I1bar - 3)", {"mu": 0.5}, rate=law, formation=law)]
    start = Material("hardening", networks, stress_unit="MPa", time_unit="s")
    return fit(Study(start, [Experiment("retained-force", table(FORCE), reference=0), *tests], restarts=0))


@pytest.mark.parametrize(
    ("header", "modulus", "keys"),
    [
        ("Young's modulus (MPa)", 3 * HARDENED, {}),
        ("M100 (MPa)", 1.75 * HARDENED, {}),
        ("nominal stress (MPa)", (1.5 - 1.5**-2) * HARDENED, {"stretch": 1.5, "rate": "10/s"}),
        ("Change in modulus at 50% (%)", 100 * HARDENED - 100, {}),
    ],
)
def test_the_aged_modulus_tells_formation_from_scission(header, modulus, keys):
    result = hardening(Experiment("aged-modulus", table({"T (K)": KELVIN, "time (s)": AGE, header: modulus}), **keys))
    A, Ea = values(result, "3.formation.A", "3.formation.Ea")
    found = [*values(result, "2.mu", "3.mu"), Ea, A * np.exp(-Ea / 8.314 / 343.15)]
    assert found == pytest.approx([PERMANENT, TRANSIENT, 9e4, 2.5 * rate(343.15)], rel=1e-3)


def test_the_force_alone_leaves_formation_as_it_was():
    estimates = hardening().estimates
    assert [(estimates[f"3.formation.{name}"].status) for name in ("A", "Ea")] == ["held", "held"]


def test_100_percent_at_time_0_is_the_reference_reading():
    force = np.where(AGE > 0, surviving(AGE, KELVIN) / surviving(60, KELVIN), 1)
    test = Experiment("retained-force", table(FORCE | {"retained force": force}), reference="1 min")
    result = fit(Study(two_networks(A=1e10, Ea=8.5e4), [test], restarts=0))
    assert values(result, "2.mu", "3.rate.Ea") == pytest.approx([PERMANENT, 9e4], rel=1e-4)


def test_method_b_measures_the_force_cold():
    """With no expansion and no ageing at 23 degC, it is the force in the oven."""
    test = Experiment("retained-force", table(FORCE), method="B", cooling=0, reference=0)
    result = fit(Study(two_networks(A=1e10, Ea=8.5e4), [test], restarts=0))
    assert values(result, "2.mu", "3.rate.Ea") == pytest.approx([PERMANENT, 9e4], rel=1e-3)
