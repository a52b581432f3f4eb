"""One solver serves `simulate` and the batches of a fit."""

from dataclasses import replace

import numpy as np
import pytest
from point.specimens import T_REF, foam, irradiated, rubber, shift
from scipy.integrate import quad
from scipy.optimize import brentq

from umatgen import Expansion, Material, Network, Umat, UmatgenError, Variable, load, point
from umatgen.point.solver.calls import compiled
from umatgen.point.solver.curves import aged_unloaded, follow_strains
from umatgen.point.solver.equilibrium import equilibrate
from umatgen.point.solver.modes import NOMINAL, STRAIN, Control
from umatgen.point.solver.specimen import undeformed

HOT, SIZE = 423.15, 1 + 3e-4 * 127


def columns(*values):
    return [np.array(each, dtype=float).reshape(len(values[0]), -1) for each in np.broadcast_arrays(*values)]


def test_a_fitted_curve_reproduces_from_the_specimens_origin():
    material, options = irradiated(alpha=3e-4), {"temperature": HOT, "fields": {"dose_rate": 0.0}}
    [[fitted]] = point.batch.nominal_stress(compiled(material), "uniaxial", 0.0, 1.1, **options)
    specimen, mesh = (point.ramp(material, stretch=1.1, origin=each, **options) for each in ("specimen", "mesh"))
    assert fitted == pytest.approx(1.1 - 1.1**-2, rel=1e-6)
    assert specimen.stress[-1] == pytest.approx(fitted, rel=1e-8) and specimen.stretch[0] == 1
    assert specimen.energy[-1] == pytest.approx(np.trapezoid(specimen.stress, specimen.stretch), rel=1e-4)
    assert mesh.stress[-1] == pytest.approx((1.1 / SIZE - (1.1 / SIZE) ** -2) * SIZE**2, rel=1e-6)
    assert "from the free specimen" in str(specimen) and "--origin specimen" in str(mesh)
    with pytest.raises(UmatgenError, match="unknown origin"):
        point.ramp(material, stretch=1.1, origin="hot", **options)


@pytest.mark.parametrize("incompressible", [False, True])
def test_creep_in_several_modes_at_once(incompressible):
    """A standard solid at small strain: the compliance goes from 1/3 to 1, with a retardation time of 3 tau."""
    umat = compiled(rubber(1.0, quick=(2.0, 1.0), K=1e-99 if incompressible else 1e5))
    time, stress, temperature = columns(np.linspace(0, 6, 301)[:, None], [1e-5] * 3, 300.0)
    known = (umat, ["uniaxial", "shear", "planar"], time, stress, temperature, np.zeros((301, 3, 0)))
    readings = follow_strains(*known, quantity=NOMINAL, incompressible=incompressible)
    assert readings.strain == pytest.approx(1e-5 * (1 - 2 / 3 * np.exp(-time / 3)) / [3, 1, 4], rel=1e-4)
    assert readings.stress == pytest.approx(stress, rel=1e-4)


def test_a_large_load_on_a_material_with_no_bulk_modulus():
    time, stress, temperature = columns([[0.0]], [-3.0, 2.0], 300.0)
    known = (compiled(rubber(K=1e-99)), ["uniaxial"] * 2, time, stress, temperature, np.zeros((1, 2, 0)))
    stretch = 1 + follow_strains(*known, quantity=NOMINAL, incompressible=True).strain
    assert stretch - stretch**-2 == pytest.approx(stress, rel=1e-9)


@pytest.mark.parametrize("incompressible", [False, True])
def test_lateral_stretches_may_differ_and_shears_be_free(incompressible):
    """A network that was reborn in a sheared and stretched state is not isotropic about the mesh's axes."""
    umat, temperature = compiled(rubber(0.0, quick=(1.0, 1.0), K=1e-99 if incompressible else 1e8)), np.array([300.0])
    start = undeformed(umat, temperature, np.zeros((1, 0)), incompressible=incompressible)
    born, held = np.array([[0.25, 0.6, -0.5, 0.3, 0.1, -0.2]]), Control.of((STRAIN,) * 6)
    for dt in (0.0, 100.0):
        start = equilibrate(umat, start, held, born, dt, temperature)
    start = equilibrate(umat, start, held, np.zeros((1, 6)), 0.0, temperature)
    pulled = equilibrate(
        umat, start, Control.of((STRAIN, *[NOMINAL] * 5)), np.array([[1.5, 0, 0, 0, 0, 0]]), 0.0, 300.0
    )
    expected = np.diag([2, 2**-0.5, 2**-0.5]) @ [[1.25, 0.3, 0.1], [0, 1.6, -0.2], [0, 0, 0.5]]
    assert not pulled.failed[0] and pulled.state.F[0] == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("incompressible", [False, True])
def test_a_specimen_aged_with_no_load_hardens(incompressible):
    networks = [Network("mu/2*(I1bar - 3)", {"mu": 1.0}, rate=1.0, formation=3.0), Network("K/2*(J - 1)^2", {"K": 1e7})]
    umat, times, warm = compiled(Material("hardening", networks)), np.array([0.0, 0.5, 9.0]), np.full(3, 300.0)
    aged = aged_unloaded(umat, times, warm + 50, np.zeros((3, 0)), warm, incompressible=incompressible)
    rows = columns([[0.0]], 1.0, warm)
    readings = follow_strains(umat, ["uniaxial"] * 3, *rows, np.zeros((1, 3, 0)), start=aged)
    assert readings.stress[0] == pytest.approx(1.75 * (3 - 2 * np.exp(-times)), rel=1e-5)


def test_a_point_that_fails_leaves_the_others_their_rows():
    stretch = np.column_stack([np.linspace(1, 0.4, 40), np.linspace(1, -0.4, 40)])
    stress = point.batch.nominal_stress(compiled(foam()), "uniaxial", 0.0, stretch)
    exact = np.where(stretch > 0, (np.abs(stretch) ** 4 - np.abs(stretch) ** -0.8) / 2 / stretch, np.nan)
    np.testing.assert_allclose(stress, exact, rtol=1e-7, atol=1e-12)


@pytest.mark.parametrize("incompressible", [False, True])
def test_method_B_measures_the_shrinkage_too(incompressible):
    """Chains that form in the oven are free of stress at the hot shape, and pull once the button has cooled."""
    material, size = irradiated(0.3, 0.7, tau=1e6, Ea=2e5, alpha=3e-4), 1 + 3e-4 * (T_REF - 296.15)

    def share(time):
        alive = np.exp(-time / 1e6)
        return 0.3 + 0.7 * alive + 0.7 * (1 - alive) * (size**2 - 1 / size) / (0.75**2 - 1 / 0.75)

    fields, times = {"dose_rate": 0.0}, np.array([1e5, 1e6, 1e7])
    options = {"method": "B", "fields": fields, "incompressible": incompressible}
    assert point.batch.retained_force(compiled(material), times, T_REF, **options) == pytest.approx(share(times), 1e-5)
    if not incompressible:
        result = point.ageing(material, time=1e6, temperature=T_REF, method="b", force_limit=0.5, fields=fields)
        assert result.retained_force[0] == pytest.approx(share(result.time), abs=1e-5)
        assert result.lifetimes[0].time == pytest.approx(brentq(lambda t: share(t) - 0.5, 1, 1e7), rel=1e-3)
        assert "method B of ISO 3384-1" in str(result) and "2 h after the oven" in str(result)


def test_increments_follow_the_state_of_an_unloaded_specimen():
    """The average rule errs in a long increment, and no stress shows it until the specimen is loaded."""
    networks = [Network("mu/2*(I1bar - 3)", {"mu": 1.0}, rate=1.0, formation=3.0), Network("K/2*(J - 1)^2", {"K": 1e7})]
    steps = [point.Hold(2.0, points=1), point.Ramp(0, strain=0.1, points=1)]
    result = point.simulate(Material("hardening", networks, integrator="average"), steps, mode="shear")
    assert result.stress[-1] == pytest.approx(0.1 * (3 - 2 * np.exp(-2)), rel=2e-4)


def test_cycles_of_temperature_and_of_a_field():
    def rate(time):
        wave = np.sin(np.pi * time / 2e4) ** 2
        return shift(T_REF + 40 * wave, 9e4) / 1e6 + 2e-6 * 3 * wave

    cycles = point.Cycles(2, 2e4, shape="sine", points=2, temperature=T_REF + 40, fields={"dose_rate": 3.0})
    steps = [point.Ramp(0, strain=0.1, points=1), cycles]
    result = point.simulate(irradiated(), steps, mode="shear", temperature=T_REF, fields={"dose_rate": 0.0})
    assert result.stress[-1] == pytest.approx(0.03 + 0.07 * np.exp(-quad(rate, 0, 4e4)[0]), rel=1e-4)
    assert result.temperature[-1] == pytest.approx(T_REF)


def test_a_material_with_no_bulk_modulus_keeps_its_swollen_volume():
    network, oil = Network("mu/2*(I1bar - 3)", {"mu": 1.0}), Variable("oil", "0.4 - oil", initial=0.1)
    umat = compiled(Material("swelling", [network], variables=[oil], swelling="1 + oil"))
    time = np.linspace(0, 3, 7)
    swell = (1.4 - 0.3 * np.exp(-time)) / 1.1
    stretch = 1.5 / np.cbrt(swell)
    stress = point.batch.nominal_stress(umat, "uniaxial", time, 1.5, incompressible=True)
    assert stress[:, 0] == pytest.approx((stretch**2 - 1 / stretch) * swell / 1.5, rel=1e-7)


def test_a_swelling_that_is_one_number_gives_the_specimen_its_size():
    material = Material("swollen", [Network.from_model("neo-hookean", {"mu": 1.0, "lam": 9.0})], swelling=1.234)
    response = point.simulate(material, point.Ramp(0, strain=0), origin="specimen")
    assert response.cauchy == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("amplitude", [None, 1e-5])
def test_swelling_is_no_loss_of_an_elastic_material(amplitude):
    networks = [Network("mu/2*(I1bar - 3)", {"mu": 1.0}), Network("K/2*(J - 1)^2", {"K": 1e3})]
    material = Material("swelling", networks, variables=[Variable("oil", "(1e-4 - oil)/100")], swelling="1 + oil")
    result = point.dynamic_moduli(material, frequency=0.01, mode="volumetric", amplitude=amplitude)
    assert result.storage[0, 0] + 1j * result.loss[0, 0] == pytest.approx(1e3, rel=5e-4)


@pytest.mark.parametrize("test", [point.batch.retained_force, point.batch.compression_set])
def test_a_batch_checks_the_scale_of_its_assembly_temperature(test):
    umat = Umat.from_material(replace(load("neo-hookean"), expansion=Expansion(3e-4, 296.15)))
    with pytest.raises(UmatgenError, match="23 is unlikely"):
        test(umat, 1e5, HOT, assembly_temperature=23)


@pytest.mark.parametrize(("frequency", "warns"), [(10.0, True), (1000.0, False)])
def test_moduli_of_a_material_that_cures_meanwhile_draw_a_warning(frequency, warns):
    """In a period the stiffness grows by 1 - exp(-1/frequency)."""
    network = Network("mu/2*(I1bar - 3)", {"mu": 1.0}, scale="1 + cure", variables=["cure"])
    material = Material("curing", [network], variables=[Variable("cure", "1 - cure")])
    assert bool(point.dynamic_moduli(material, frequency=frequency).warnings) == warns
