"""Lives of materials that are taken as exact, against closed forms, an ODE solver and every cycle run in turn."""

import numpy as np
import pytest
from life.compound import BULK, HALF_FORCE, KEPT, UNITS, compound, compression_set, law, rate, rubber
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from umatgen import Material, UmatgenError, load, point
from umatgen.labdata import InlineTable
from umatgen.life import life
from umatgen.life.jumping import jumps
from umatgen.material.reader import from_document

DAY = ([0, 6, 7, 9, 11, 24], [-30, -30, 95, 105, 20, -30])


def duty(hours, celsius, **fields):
    return InlineTable("duty", {"time (h)": hours, "temperature (degC)": celsius, **fields})


def time_to(extent, hours, celsius):
    """When the integral of the rate over the repeated duty reaches `extent`."""
    time = np.linspace(0, hours[-1], 200_001)
    rates = rate(np.interp(time, hours, celsius))
    summed = np.append(0, np.cumsum((rates[1:] + rates[:-1]) / 2 * np.diff(time)))
    periods, rest = divmod(extent, summed[-1])
    return periods * hours[-1] + np.interp(rest, summed, time)


@pytest.mark.parametrize("celsius", [30, 70, 150])
def test_force_and_set_at_one_temperature(celsius):
    found = life(compound(), temperature=celsius, force_limit=0.5, reference=0)
    assert found.life.estimate == pytest.approx(HALF_FORCE / rate(celsius), rel=2e-3)
    assert (found.life.lower, found.life.upper) == (None, None) and "no evidence" in found.warnings[0]
    extent = brentq(lambda extent: compression_set(extent) - 0.6, 0, 10)
    found = life(compound(), temperature=celsius, set_limit="60%")
    assert found.life.estimate == pytest.approx(extent / rate(celsius), rel=2e-3)


def test_force_counts_from_the_reference_time():
    first = KEPT + (1 - KEPT) * np.exp(-100 * rate(110))
    expected = -np.log((first / 2 - KEPT) / (1 - KEPT)) / rate(110)
    found = life(compound(), temperature=110, force_limit=0.5, reference="100 h")
    assert found.life.estimate == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize(
    "hours, celsius",
    [
        DAY,
        ([0, 0.01, 0.02], [20, 60, 20]),  # a hundred million periods
        ([0, 4000, 4000, 4700, 4700, 8766], [0, 0, 95, 95, 0, 0]),  # a few years, each with one hot month
        ([0, 50_000, 100_000], [20, 110, 20]),  # it ends within the first period
    ],
)
def test_a_duty_cycle_adds_up_the_rate(hours, celsius):
    found = life(compound(), duty=duty(hours, celsius), force_limit=0.5, reference=0)
    assert found.life.estimate == pytest.approx(time_to(HALF_FORCE, hours, celsius), rel=3e-3)


@pytest.mark.long
def test_fields_cycle_too():
    ageing = rubber(1 - KEPT, rate="dose_rate/1e4", fields=["dose_rate"])
    material = Material("irradiated", [BULK, rubber(KEPT), ageing], **UNITS)
    table = duty([0, 6, 6, 24], [20, 20, 20, 20], dose_rate=[2, 2, 0, 0])
    assert life(material, duty=table, force_limit=0.5).life.estimate == pytest.approx(HALF_FORCE * 2e4, rel=3e-3)
    steady = life(material, temperature=20, fields={"dose_rate": 0.5}, force_limit=0.5)
    assert steady.life.estimate == pytest.approx(HALF_FORCE * 2e4, rel=3e-3) and "dose_rate = 0.5" in str(steady)
    with pytest.raises(UmatgenError, match="--field dose_rate"):
        life(material, duty=duty(*DAY), force_limit=0.5)


@pytest.mark.long
def test_jumps_give_what_every_cycle_does_with_stress_activation_and_viscosity():
    """Expansion loads the hot part of the day more, and the quick network never comes to rest."""
    eyring = "exp(9600*(1/383 - 1/T))*cosh(mises/0.25)/4000"
    networks = [{"model": "bulk", "parameters": {"K": 2000}}]
    for C10, rates in ((0.1, {}), (0.5, {"rate": eyring}), (0.2, {"rate": 0.1})):
        networks.append({"model": "neo-hookean-isochoric", "parameters": {"C10": C10}, **rates})
    expansion = {"alpha": 5e-4, "T_ref": "23 degC"}
    material = from_document({"name": "activated", **UNITS, "expansion": expansion, "network": networks})
    hours, celsius = [0, 6, 12, 18, 24], [50, 110, 50, -10, 50]  # each day starts at its mean
    found = life(material, duty=duty(hours, celsius), force_limit=0.2, reference=0)
    days = round(found.life.estimate / 24)
    assert days > 400
    time = np.append(24 * np.arange(days + 1)[:, None] + hours[:-1], 24 * (days + 1))
    history = point.History(time, temperature=np.resize(celsius[:-1], len(time)), stretch=np.full(len(time), 0.75))
    response = point.simulate(material, history, tolerance=1e-3)
    daily = response.nominal[1::4, 0]
    assert np.interp(-0.2, -daily[-3:] / daily[0], time[::4][-3:]) == pytest.approx(found.life.estimate, rel=2e-3)


@pytest.mark.long
@pytest.mark.parametrize("hours, celsius", [DAY, ([0, 24], [85, 85])])
def test_an_antioxidant_that_a_quick_variable_uses_up(hours, celsius):
    """Oxygen soaks in within hours when it is hot, so no mean or stretched day gives its course."""
    heat = "exp({}*(1/383.15 - 1/T))".format
    variables = [
        {"name": "oxygen", "derivative": "(T/350)^8/3 - oxygen/4"},
        {"name": "antioxidant", "initial": 1.0, "derivative": f"-oxygen*antioxidant*{heat(6000)}/150"},
    ]
    ageing = rubber(1 - KEPT, rate=f"oxygen*{heat(9000)}/(300 + 3e5*antioxidant)", variables=["oxygen", "antioxidant"])
    material = Material("stabilised", [BULK, rubber(KEPT), ageing], variables=variables, **UNITS)

    # The day repeats, and oxygen with it after a few. Then the antioxidant and the chains are plain integrals.
    time = np.linspace(0, 24 * 6, 6 * 480 + 1)
    kelvin = np.interp(time % 24, hours, celsius) + 273.15

    def soaking(now, oxygen):
        return (np.interp(now, time, kelvin) / 350) ** 8 / 3 - oxygen / 4

    oxygen = solve_ivp(soaking, time[[0, -1]], [0], t_eval=time, max_step=0.2, rtol=1e-6).y[0]
    oxygen, kelvin = (np.append(each[:-1], np.tile(each[-481:-1], 4000)) for each in (oxygen, kelvin))
    antioxidant = np.exp(-np.cumsum(oxygen * np.exp(6000 * (1 / 383.15 - 1 / kelvin)) / 150) / 20)
    extent = np.cumsum(oxygen * np.exp(9000 * (1 / 383.15 - 1 / kelvin)) / (300 + 3e5 * antioxidant)) / 20
    found = life(material, duty=duty(hours, celsius), force_limit=0.5, reference=0)
    assert found.life.estimate == pytest.approx(np.searchsorted(extent, HALF_FORCE) / 20, rel=3e-3)


def test_jumps_follow_a_stiff_nonlinear_map():
    def period(states):
        slow, quick, lagging = np.moveaxis(states, -1, 0)
        return np.stack([slow + 2e-4 * (quick + 0.01) * (1 - slow), slow, 0.97 * lagging + 0.03 * quick**2], axis=-1)

    exact = [np.full((1, 3), 1e-3)]
    for _ in range(30_000):
        exact.append(period(exact[-1]))
    exact, taken = np.array(exact), 0
    for counts, states in jumps(period, exact[100], 100, tolerance=1e-2):
        if counts[-1] >= len(exact):
            break
        assert states == pytest.approx(exact[counts], abs=2e-3)
        taken += 1
    assert taken < 100


def test_a_limit_that_is_never_reached_or_passed_at_once(tmp_path):
    for service in ({"temperature": 70}, {"duty": duty(*DAY)}):
        found = life(compound(), force_limit=0.2, **service)
        assert found.life.estimate == np.inf and "does not reach 20 %" in str(found) and "ends at 25 %" in str(found)
        assert found.summary()["life"] == {"estimate": None, "lower": None, "upper": None}
    found.write(tmp_path)
    swollen = life(compound(law(1e-12)), temperature=110, set_limit=0.5, recovery=0)
    assert swollen.life.estimate == 0 and "at once" in str(swollen)


@pytest.mark.long
def test_it_agrees_with_the_laboratory_test_of_a_real_compound():
    material = load("seal-compound")
    oven = point.ageing(material, time="1 yr", temperature="100 degC", force_limit=0.5, set_limit=0.7)
    for lifetime, limit in zip(oven.lifetimes, ({"force_limit": 0.5}, {"set_limit": 0.7}), strict=True):
        assert life(material, temperature=100, **limit).life.estimate == pytest.approx(lifetime.time[0], rel=3e-3)


@pytest.mark.parametrize("tau", [1e-6, 0.2, 1e9])
def test_a_material_with_no_unit_of_time_may_have_any_time_scale(tau):
    found = life(compound(law(tau), time_unit=None), temperature=110, force_limit=0.5)
    assert found.life.estimate == pytest.approx(HALF_FORCE * tau, rel=2e-3)


def test_a_row_of_a_duty_that_is_not_read_is_named(tmp_path):
    (tmp_path / "day.csv").write_text("phase,time (h),T (degC)\nidle,0,60\nidle,20,60\nmax load,24,120\n")
    found = life(compound(), duty=tmp_path / "day.csv", force_limit=0.5)
    assert any("row 4, which begins 'max load'" in each for each in found.warnings)
