"""Constants that share a value keep it, whichever of them a rule would hold."""

import pytest
from life.compound import BULK, ENERGY, UNITS, law, readings, rubber, table

from umatgen import Material
from umatgen.fit import Experiment, Study, fit

SLOW, QUICK = rubber(0.6, rate=law(200.0, 7e4)), rubber(0.2, rate=law(1e-4, 7e4))


def energies(networks, rows, **options):
    start = Material("compound", [BULK, rubber(0.4), *networks], **UNITS)
    tests = [Experiment("retained-force", table(rows), reference="2 min")]
    estimates = fit(Study(start, tests, tied=[["Ea"]], restarts=0, **options)).estimates
    return estimates["3.rate.Ea"], estimates["4.rate.Ea"]


@pytest.mark.parametrize("networks", [(SLOW, QUICK), (QUICK, SLOW)], ids=["slow first", "quick first"])
def test_a_network_too_quick_for_the_ovens_shares_their_energy(networks):
    first, second = energies(networks, readings(specimens=1, noise=0))
    assert first.value == second.value == pytest.approx(ENERGY, rel=0.01)


@pytest.mark.parametrize("label", ["3.rate.Ea", "4.rate.Ea"])
def test_freeing_one_frees_all(label):
    first, second = energies((SLOW, QUICK), readings(ovens=[125], specimens=1), free=[label])
    assert first.value == second.value and "held" not in (first.status, second.status)
