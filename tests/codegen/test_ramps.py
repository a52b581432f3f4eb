"""Rates are integrated along a ramp of temperature or of a field, however long the increment."""

import numpy as np
import pytest
from codegen.materials import BULK, RUBBER, material_of, umat_of
from scipy.integrate import quad, solve_ivp
from support import shear, tension, uniaxial

from umatgen import RoutineStopped
from umatgen.codegen.interface.status import Status

SUM = material_of(f"""
    fields = ["dose_rate"]
    {BULK}{RUBBER}
    parameters = {{ C10 = 0.5, bump = 0.0, kink = 0.0, c = 0.0 }}
    rate = [
        {{ law = "arrhenius", A = 0.0, Ea = 1e5 }},
        {{ law = "wlf", tau = 1e200, T_ref = 250.0, C1 = 17.44, C2 = 51.6 }},
        "bump*exp(-((T - 330)/15)^2) + kink*max(T - 341, 0) + c*sqrt(dose_rate)",
    ]
""")


def wlf(T):
    return 10 ** (17.44 * (T - 250) / (51.6 + T - 250)) if T > 199 else 0.0


CASES = {  # the rate, the ends of the ramp, and the constants that multiply the rate by a size
    "arrhenius": (lambda T: np.exp(-1e5 / (8.314 * T)), (273, 423), lambda size: {"n2_rate_1_A": size}),
    "steep": (
        lambda T: np.exp(-4e5 / (8.314 * T)),
        (223, 373),
        lambda size: {"n2_rate_1_A": size, "n2_rate_1_Ea": 4e5},
    ),
    "wlf above the glass": (wlf, (230, 380), lambda size: {"n2_rate_2_tau": 1 / size}),
    "wlf through its pole": (wlf, (151, 255), lambda size: {"n2_rate_2_tau": 1 / size}),
    "bump": (lambda T: np.exp(-(((T - 330) / 15) ** 2)), (290, 440), lambda size: {"n2_bump": size}),
    "kink": (lambda T: max(T - 341, 0), (290, 440), lambda size: {"n2_kink": size}),
    "a thousandth of a kelvin": (
        lambda T: np.exp(-1e5 / (8.314 * T)),
        (300, 300.001),
        lambda size: {"n2_rate_1_A": size},
    ),
}


def kept(umat, temperatures, dose_rates=(0.0, 0.0)):
    """The share of a held stress that is left after one increment of unit length."""
    state = umat.initial_state(1, temperatures[0], fields=[dose_rates[0]])
    loaded = umat.step(state, uniaxial(0.75), 0.0)
    return tension(umat.step(loaded, uniaxial(0.75), 1.0, temperatures[1], fields=[dose_rates[1]])) / tension(loaded)


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("direction", [1, -1])
def test_the_exponent_is_the_integral_of_the_rate(name, direction):
    rate, (low, high), constants = CASES[name]
    mean = quad(rate, low, high, epsabs=0, limit=200, points=[341] if name == "kink" else None)[0] / (high - low)
    assert -np.log(kept(umat_of(SUM, **constants(1 / mean)), (low, high)[::direction])) == pytest.approx(1, rel=1e-7)


def test_a_field_is_ramped_too():
    assert -np.log(kept(umat_of(SUM, n2_c=1.0), (300, 300), (0.0, 9.0))) == pytest.approx(2, rel=1e-9)


def test_a_rate_that_is_undefined_on_the_way_stops_the_job():
    with pytest.raises(RoutineStopped) as stop:
        kept(umat_of(SUM, n2_c=1.0), (300, 300), (-1.0, 9.0))
    assert stop.value.status == Status.RATE


def test_a_temperature_that_looks_like_celsius_stops_unless_the_scale_is_stated():
    with pytest.raises(RoutineStopped, match="absolute_zero") as stop:
        kept(umat_of(SUM), (70, 70))
    assert stop.value.status == Status.COLD and "absolute_zero" in SUM.warnings[0]
    stated = material_of(f'absolute_zero = 0\n{BULK}{RUBBER}parameters = {{ C10 = 0.5 }}\nrate = "T/70"')
    umat = umat_of(stated)
    loaded = umat.step(umat.initial_state(1, 70.0), uniaxial(0.75), 0.0)
    assert tension(umat.step(loaded, uniaxial(0.75), 1.0)) == pytest.approx(tension(loaded) / np.e)
    assert stated.warnings == ()


HARDENING = material_of(f"""
    absolute_zero = 0
    {BULK}{RUBBER}
    parameters = {{ C10 = 0.5 }}
    rate = {{ law = "arrhenius", tau = 1.0, T_ref = 450.0, Ea = 1e5 }}
    formation = {{ law = "arrhenius", tau = 1.0, T_ref = 450.0, Ea = 6e4 }}
""")


@pytest.mark.parametrize("language", ["fortran", "c"])
@pytest.mark.parametrize("dt", [1e-3, 10.0, 1e3, 1e7])
@pytest.mark.parametrize("ends", [(250.0, 450.0), (450.0, 250.0), (445.0, 450.0), (449.9, 450.0)])
def test_births_along_a_ramp_are_integrals(language, dt, ends):
    """A small shear grows linearly, so each chain bears that which came after its birth."""

    def slopes(s, chains):
        k, g = (dt * np.exp(Ea / 8.314 * (1 / 450 - 1 / np.interp(s, (0, 1), ends))) for Ea in (1e5, 6e4))
        return [g - k * chains[0], chains[0] - k * chains[1]]

    amount, stress = solve_ivp(slopes, (0, 1), [1.0, 0.0], "LSODA", rtol=1e-11, atol=1e-18).y[:, -1]
    umat = umat_of(HARDENING, language)
    sheared = umat.step(umat.initial_state(1, ends[0]), shear(1e-5), dt, ends[1])
    assert sheared.stress[0, 3] / 1e-5 == pytest.approx(stress, rel=1e-7)
    assert umat.step(sheared, shear(1e-5), 0.0).tangent[0, 3, 3] == pytest.approx(amount, rel=1e-8)


IRRADIATED = material_of(f"""
    absolute_zero = 0
    fields = ["dose_rate"]
    {BULK}{RUBBER}
    parameters = {{ C10 = 0.5 }}
    rate = "(T/300 - 1)^2 + dose_rate"
    formation = "3 - dose_rate"
""")


@pytest.mark.parametrize("language", ["fortran", "c"])
@pytest.mark.parametrize("dt", [1e-4, 0.12, 0.13, 5.0])
@pytest.mark.parametrize("ends", [(0.0, 1.0), (1.0, 0.0), (0.99, 1.0)])
@pytest.mark.parametrize("warming", [0.0, 100.0])
def test_rates_that_are_linear_in_a_field(language, dt, ends, warming):
    """The two shorter steps are integrated in line, unless the temperature changes too."""

    def slopes(s, chains):
        dose_rate = np.interp(s, (0, 1), ends)
        k, g = dt * ((s * warming / 300) ** 2 + dose_rate), dt * (3 - dose_rate)
        return [g - k * chains[0], chains[0] - k * chains[1]]

    amount, stress = solve_ivp(slopes, (0, 1), [1.0, 0.0], "DOP853", rtol=1e-12, atol=1e-14).y[:, -1]
    umat = umat_of(IRRADIATED, language)
    sheared = umat.step(umat.initial_state(1, 300.0, fields=ends[0]), shear(1e-5), dt, 300 + warming, fields=ends[1])
    assert sheared.stress[0, 3] / 1e-5 == pytest.approx(stress, rel=1e-8)
    assert umat.step(sheared, shear(1e-5), 0.0).tangent[0, 3, 3] == pytest.approx(amount, rel=1e-8)


@pytest.mark.parametrize("ends", [(-0.1, 1.0), (1.0, -0.1), (3.1, 1.0)])
def test_a_linear_rate_that_is_negative_at_one_end_stops_the_job(ends):
    with pytest.raises(RoutineStopped) as stop:
        umat = umat_of(IRRADIATED)
        umat.step(umat.initial_state(1, 300.0, fields=ends[0]), shear(1e-5), 1e-3, fields=ends[1])
    assert stop.value.status == Status.RATE
