"""The mean of the contact pressure that decides a leak."""

from dataclasses import replace

import numpy as np
import pytest
from fem.parts import elastic, solve
from fem.test_seals import gasket
from scipy.integrate import quad

from umatgen import UmatgenError, fem
from umatgen.examples import gland
from umatgen.fem.contact.sealing_width import mean_pressure
from umatgen.fem.mesh.faces import Faces
from umatgen.fem.problem.problem import prepare
from umatgen.fem.results.report import report


def highest_mean(pressure, count, width, fluid=0.0):
    """Each node on the top of a strip from -2 to 2 has the mean of `pressure` over its own share of it."""
    mesh = fem.rectangle((4, 1), (count, 1), corner=(-2, 0))
    top, contact, size = mesh.nodes("y1"), np.zeros(len(mesh.points)), 4 / count
    contact[top] = [quad(pressure, x - size / 2, x + size / 2, points=[x])[0] / size for x in mesh.points[top, 0]]
    edges = Faces(mesh, mesh.faces(top), axisymmetric=False)
    return mean_pressure(edges, mesh.points, contact, np.full(len(contact), fluid), width).max(), contact.max()


def hertz(half_width):
    return lambda x: np.sqrt(max(1 - (x / half_width) ** 2, 0))


def test_the_mean_of_a_singular_peak_converges():
    """The mean of ln|x| with Gauss's weights is ln(sigma) - (gamma + ln 2)/2."""
    sigma = 0.5 / np.sqrt(8 * np.log(2))
    exact = 3 - np.log(sigma) + (np.euler_gamma + np.log(2)) / 2
    (coarse, low), (fine, high) = (highest_mean(lambda x: 3 - np.log(abs(x)), count, 0.5) for count in (20, 60))
    assert high - low == pytest.approx(np.log(3))
    assert coarse == pytest.approx(exact, rel=0.01) and fine == pytest.approx(exact, rel=0.002)


def test_a_lip_is_not_averaged_away():
    assert highest_mean(hertz(0.1), 400, 1.0)[0] == pytest.approx(0.96, abs=0.01)


def test_a_fluid_counts_beside_the_contact_but_raises_no_peak():
    dry, wet, flooded = (highest_mean(lambda x: float(abs(x) < 0.3), 20, 1.0, fluid)[0] for fluid in (0, 0.9, 1e6))
    assert dry < wet < flooded == pytest.approx(1)


def test_the_default_is_a_fifth_of_a_cord_or_of_its_half():
    fluid = fem.Pressure(value=1.0, source=(-1, 0), drain=(1, 0))
    whole = fem.circle((0, 0), 1, across=24)
    upper = whole.cells[whole.points[whole.cells, 1].mean(axis=1) > 0]
    used, cells = np.unique(upper, return_inverse=True)
    half = fem.Mesh(whole.points[used], cells.reshape(upper.shape), node_sets={"middle": whole.points[used, 1] < 1e-9})
    for mesh in (whole, half):
        conditions = [fem.Displacement("middle", x=0, y=0), fluid]
        model = fem.Model(mesh, [fem.Solid(elastic())], conditions, [fem.Step(1)], geometry="plane-strain")
        assert prepare(model).loading.pressures[0].sealing_width == pytest.approx(0.4, rel=0.005)


def test_the_mean_margin_decides_unless_a_least_margin_stands_alone():
    plates = [fem.Plane(point=(0, y), normal=(0, -y), motion=(0, -0.2 * y), name=f"{y}") for y in (1, -1)]

    def held(**criterion):
        fluid = fem.Pressure(value=0.01, amplitude=[(1, 0), (2, 1)], source=(-1, 0.2), drain=(1, 0.2), **criterion)
        conditions, steps = [*plates, fluid, fem.Displacement("middle", x=0, y=0)], [fem.Step(1), fem.Step(2)]
        mesh = fem.circle((0, 0), 1, across=16)
        return solve(fem.Model(mesh, [fem.Solid(elastic(2, 20))], conditions, steps, geometry="plane-strain"))

    seal = held().at("2").seals["fluid"]
    assert seal.mean_margin / seal.margin == pytest.approx(0.96, abs=0.015)  # as for Hertz's ellipse
    assert "where its mean margin falls to" in report(held(least_margin=0.98 * seal.margin, sealing_width=0.4))
    peak = held(least_margin=0.98 * seal.margin)
    assert not peak.leaks and peak.at("2").seals["fluid"].mean_margin == pytest.approx(seal.margin)


@pytest.mark.parametrize(
    ("model", "message"),
    [(gasket(1, sealing_width=-1), "sealing_width"), (gasket(1, 3, sealing_width=0.1), "is for a section")],
)
def test_a_width_that_cannot_be_used_is_refused(model, message):
    with pytest.raises(UmatgenError, match=message):
        solve(model)


def rubbing_ring(across, sealing_width):
    job = gland.aged_for(fem.load_job(gland.JOB), 7)
    changes = {
        "groove": {"friction": 0.35},
        "lid": {"friction": 0.35},
        "oil": {"value": 1.5, "least_margin": 0.075, "sealing_width": sealing_width},
    }
    job = replace(job, conditions=[replace(each, **changes[each.name]) for each in job.conditions])
    return solve(gland.remeshed(job, fem.circle((14.265, 1.765), 1.765, across=across)))


def test_a_peak_at_the_fluids_edge_is_warned_of():
    assert "Give a `sealing_width`" in rubbing_ring(12, None).warnings[0]
    assert not rubbing_ring(12, 0.7).warnings


@pytest.mark.long
def test_a_leak_with_much_friction_converges():
    """By the peak, these two meshes differ by over 20 K."""
    coarse, fine = (rubbing_ring(across, 0.7) for across in (20, 40))
    assert coarse.leaks[0].temperature == pytest.approx(fine.leaks[0].temperature, abs=5)
