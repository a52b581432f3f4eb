"""Internal variables, swelling and pools of chains against closed forms, in one increment of any length."""

import re

import numpy as np
import pytest
from codegen.materials import BULK, RUBBER, material_of, umat_of
from scipy.integrate import quad
from scipy.optimize import brentq
from support import contents_of, shear, tension, uniaxial

from umatgen import RoutineStopped, StepRejected
from umatgen.codegen.interface.status import Status
from umatgen.codegen.split.layout import Layout
from umatgen.hosts import find_host
from umatgen.reference import stiffest_moduli

LENGTHS = [1e-6, 0.01, 1.0, 30.0, 1e4, 1e9, 1e20]
LANGUAGES = ["fortran", "c"]
RESIN = material_of(f"""
    absolute_zero = 0
    outputs = ["surviving", "chains", "cure"]
    parameters = {{ seed = 1.0, auto = 0.0, m = 1.0, n = 1.0, shrinkage = 0.0 }}
    swelling = "1 - shrinkage*cure"
    [[variable]]
    name = "cure"
    derivative = {{ law = "arrhenius", A = 1.0, Ea = 0.0, factor = "(seed + auto*cure^m)*(1 - cure)^n" }}
    {BULK}{RUBBER}
    parameters = {{ C10 = 0.5 }}
    initial = 0.0
    rate = 0.0
    formation = "derivative(cure)"
""")
PAIR = material_of(f"""
    absolute_zero = 0
    outputs = ["surviving", "chains", "a", "b"]
    parameters = {{ decay = 0.0, drift = 0.0, square = 0.0, follow = 0.0, heed = 0.0 }}
    swelling = "1 + b"
    [[variable]]
    name = "a"
    initial = 1.0
    derivative = "drift + square*a^2 - decay*a"
    [[variable]]
    name = "b"
    derivative = "follow*(a + heed*(T - 300) - b)"
    {BULK}{RUBBER}
    parameters = {{ C10 = 0.5, k = 0.0, late = 0.0, healing = 0.0 }}
    initial = 0.5
    rate = "k + late*max(a - 10.5, 0)"
    formation = "healing*(1 - chains)"
""")


def outputs(material, dt, language=None, temperatures=(300.0, 300.0), steps=1, **values):
    umat = umat_of(material, language, **values)
    state = umat.initial_state(1, temperatures[0])
    for temperature in np.linspace(*temperatures, steps + 1)[1:]:
        state = umat.step(state, np.eye(3), dt / steps, temperature)
    return {name: state.statev[0, place] for name, place in Layout(material).outputs.items()}


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("dt", LENGTHS)
@pytest.mark.parametrize("n", [0.5, 1.0, 1.5, 2.0])
def test_a_reaction_of_any_order_makes_its_chains(language, dt, n):
    left = np.exp(-dt) if n == 1 else max(1 + (n - 1) * dt, 0) ** (1 / (1 - n))
    found = outputs(RESIN, dt, language, n=n)
    assert [found["cure"], found["chains_N2"]] == pytest.approx([1 - left] * 2, rel=2e-8)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("dt", LENGTHS)
@pytest.mark.parametrize("seed", [0.0, 1e-9, 0.01])
def test_an_autocatalytic_reaction_takes_off_within_the_step(language, dt, seed):
    decay = np.exp(-(1 + seed) * dt)
    expected = -seed * np.expm1(-(1 + seed) * dt) / (seed + decay) if seed else 0.0
    assert outputs(RESIN, dt, language, seed=seed, auto=1.0)["cure"] == pytest.approx(expected, rel=2e-8)


@pytest.mark.parametrize("cure", [0.001, 0.5, 0.99])
def test_kamals_law_starts_from_an_infinite_slope(cure):
    time = quad(lambda c: 1 / ((0.01 + c**0.4) * (1 - c) ** 1.6), 0, cure, epsabs=0, epsrel=1e-11, limit=200)[0]
    assert outputs(RESIN, time, seed=0.01, auto=1.0, m=0.4, n=1.6)["cure"] == pytest.approx(cure, rel=2e-8)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("temperatures", [(250.0, 450.0), (450.0, 250.0)])
def test_a_reaction_follows_a_ramp(language, temperatures):
    mean = quad(lambda T: np.exp(-1e5 / (8.314 * T)), 250, 450, epsabs=0)[0] / 200
    found = outputs(RESIN, 1.0, language, temperatures, cure_derivative_A=2 / mean, cure_derivative_Ea=1e5)
    assert found["cure"] == pytest.approx(1 - np.exp(-2), rel=1e-8)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("follow", [0.5, 30.0, 1e3, 1e6, 1e12])
def test_a_stiff_variable_follows_a_slow_one_and_the_temperature(language, follow):
    found = outputs(PAIR, 1.0, language, (300.0, 400.0), decay=2.0, follow=follow, heed=0.01)
    of_a = follow / (follow - 2) * (np.exp(-2) - np.exp(-follow))
    assert [found["a"], found["b"]] == pytest.approx([np.exp(-2), of_a + 1 + np.expm1(-follow) / follow], rel=1e-8)


@pytest.mark.parametrize("steps", [1, 2, 3, 7, 11, 13, 19, 400])
def test_a_rate_that_sets_in_at_the_very_end_is_not_missed(steps):
    found = outputs(PAIR, 10.0, steps=steps, drift=1.0, n2_late=8.0)
    assert found["surviving_N2"] == pytest.approx(np.exp(-1), rel=1e-7)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("dt", LENGTHS)
def test_a_pool_of_chains_tends_to_its_balance(language, dt):
    found = outputs(PAIR, dt, language, n2_k=0.2, n2_healing=0.8)
    assert found["chains_N2"] == pytest.approx(0.8 - 0.3 * np.exp(-dt), rel=1e-8)
    assert found["surviving_N2"] == pytest.approx(np.exp(-0.2 * dt), rel=1e-8, abs=1e-50)


def test_many_short_steps_agree_with_the_closed_form_too():
    found = outputs(RESIN, 6.0, steps=600, seed=0.01, auto=1.0, n2_rate=0.3)
    cure = lambda t: 0.01 * (1 - np.exp(-1.01 * t)) / (0.01 + np.exp(-1.01 * t))  # noqa: E731
    alive = quad(lambda t: (0.01 + cure(t)) * (1 - cure(t)) * np.exp(-0.3 * (6 - t)), 0, 6, epsabs=1e-13)[0]
    assert [found["cure"], found["chains_N2"]] == pytest.approx([cure(6), alive], rel=1e-8)


def test_chains_that_cure_under_strain_are_free_of_stress_there():
    umat = umat_of(RESIN)
    held = umat.step(umat.step(umat.initial_state(1, 300.0), uniaxial(0.7), 0.0), uniaxial(0.7), 1.0)
    assert tension(held) == pytest.approx(0, abs=1e-14)
    assert tension(umat.step(held, np.eye(3), 0.0)) == pytest.approx((1 - np.exp(-1)) * (0.7**-2 - 0.7))


def test_the_first_chains_count_by_their_initial_amount():
    umat = umat_of(PAIR)
    assert umat.step(umat.initial_state(1, 300.0), shear(0.1), 0.0).stress[0, 3] == pytest.approx(0.5 * 0.1)
    assert PAIR.initial_moduli().shear == pytest.approx(0.5)


def test_a_free_body_swells_without_stress_and_a_confined_one_presses():
    umat, volume = umat_of(PAIR, follow=1.0), 2 - np.exp(-0.2)
    start = umat.initial_state(1, 300.0)
    assert umat.step(start, volume ** (1 / 3) * np.eye(3), 0.2).stress[0] == pytest.approx(np.zeros(6), abs=1e-7)
    confined = umat.step(start, np.eye(3), 0.2)
    assert confined.stress[0, :3] == pytest.approx([40 * (1 / volume - 1)] * 3)
    assert confined.energy[0] == pytest.approx(volume * 20 * (1 / volume - 1) ** 2)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("values", [{"square": 1.0}, {"decay": -500.0}], ids=["in finite time", "exponentially"])
def test_a_variable_that_runs_away_is_named(language, values):
    with pytest.raises(RoutineStopped, match=r"variable 1 \(a\) runs away") as stop:
        outputs(PAIR, 1.5, language, **values)
    assert stop.value.status == Status.VARIABLE_1
    assert outputs(PAIR, 0.99, language, square=1.0)["a"] == pytest.approx(100, rel=1e-7)


def test_a_volume_that_is_not_positive_names_what_it_depends_on():
    with pytest.raises(RoutineStopped, match=r"swelling.* not positive.*cure") as stop:
        outputs(RESIN, 10.0, shrinkage=2.0)
    assert stop.value.status == Status.SWELLING


def test_a_formation_that_its_chains_make_negative_stops_the_job():
    with pytest.raises(RoutineStopped) as stop:
        outputs(PAIR, 0.1, n2_healing=-1.0)
    assert stop.value.status == Status.RATE


def test_accuracy_resolves_a_cure_that_shrinks():
    """A film on a rigid base: chains born late have seen less of the shrinkage, whatever the pace of the cure."""
    steered = material_of("accuracy = 0.01\n" + RESIN.to_toml().replace('name = "test"', ""))
    umat = umat_of(steered, shrinkage=0.003, n1_K=4000.0)
    blind = umat_of(steered, shrinkage=0.003, n1_K=4000.0, accuracy=0.0)
    state, dt, film = umat.initial_state(1, 300.0), 20.0, lambda thickness: np.diag([1, 1, thickness])
    while state.time[0] < 20:
        thickness = brentq(lambda t, s=state, dt=dt: blind.step(s, film(t), dt).stress[0, 2], 0.9, 1.1)
        try:
            state = umat.step(state, film(thickness), dt)
            dt *= min(state.pnewdt[0], 1.5)
        except StepRejected as rejection:
            dt *= rejection.pnewdt
    assert state.stress[0, 0] == pytest.approx(2 * 0.003 / 2, rel=0.05)


def test_an_explicit_solver_gets_the_moduli_of_the_cured_resin():
    assert RESIN.initial_moduli().shear == 0
    assert (stiffest_moduli(RESIN).shear, stiffest_moduli(RESIN).bulk) == pytest.approx((1, 40), rel=1e-3)
    files = {
        name: find_host(name).write(contents_of(RESIN), "fortran").files for name in ("ls-dyna", "abaqus-explicit")
    }
    assert re.search(r"\b42\.0 +2\.0 ", files["ls-dyna"]["material.k"])
    assert "shear = shear + 1.0_8" in files["abaqus-explicit"]["vumat.f"]


SPENT = material_of(f"""
    absolute_zero = 0
    outputs = ["chains"]
    parameters = {{ end = 1.0 }}
    [[variable]]
    name = "a"
    derivative = "(end - a)^2"
    [[variable]]
    name = "b"
    initial = 1.0
    derivative = "-b^2"
    {BULK}{RUBBER}
    parameters = {{ C10 = 0.5, by_a = 0.0, by_b = 0.0, lasting = 0.0 }}
    initial = 0.0
    rate = 0.0
    formation = "by_a*derivative(a) + by_b*b^1.5 + lasting*b"
""")


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("dt", [1e9, 1e15, 1e20, 1e30, 1e60])
def test_the_tail_of_a_second_order_reaction_makes_its_chains(language, dt):
    """b = 1/(1 + t), far below the solver's tolerance."""
    for values, expected in (({"n2_by_b": 1.0}, 2 - 2 / np.sqrt(1 + dt)), ({"n2_lasting": 1.0}, np.log1p(dt))):
        assert outputs(SPENT, dt, language, **values)["chains_N2"] == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("dt", [1e15, 1e20, 1e30, 1e40, 1e50, 1e60])
@pytest.mark.parametrize("end", [0.3, 1.0, 1.7])
def test_a_reaction_within_rounding_of_its_end_is_right_or_rejected(language, dt, end):
    try:
        assert outputs(SPENT, dt, language, end=end, n2_by_a=1.0)["chains_N2"] == pytest.approx(end, rel=2e-6)
    except StepRejected:
        assert dt > 1e30
