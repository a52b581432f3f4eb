"""Constants that share a value keep it, whichever of them a rule would hold."""

import pytest
from life.compound import BULK, ENERGY, KEPT, UNITS, fitted, law, readings, rubber, table

from umatgen import Material
from umatgen.fit import Experiment, Study, fit
from umatgen.material.reader import from_document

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


def test_tied_moduli_both_count_towards_the_stiffness_that_is_kept():
    networks = [BULK, rubber(0.4), rubber(0.3, rate=law(200.0)), rubber(0.3, rate=law(900.0))]
    result = fitted(readings(noise=0), Material("compound", networks, **UNITS), tied=[["3.C10", "4.C10"]], fixed=["Ea"])
    found = [result.estimates[f"{position}.C10"].value for position in (2, 3, 4)]
    assert found == pytest.approx([KEPT, (1 - KEPT) / 2, (1 - KEPT) / 2], rel=2e-3)


def test_the_force_gives_the_shares_of_moduli_that_belong_to_the_material():
    rate = {"law": "arrhenius", "tau": 200.0, "T_ref": "110 degC", "Ea": 7e4}
    networks = [{"energy": "K/2*(J - 1)^2", "parameters": {"K": 2e4}}, {"energy": "a*(I1bar - 3)"}]
    networks.append({"energy": "b*(I1bar - 3)", "rate": rate})
    start = from_document({"name": "compound", "parameters": {"a": 0.4, "b": 0.6}, "network": networks, **UNITS})
    assert fitted(readings(noise=0), start).material.parameters == pytest.approx({"a": KEPT, "b": 1 - KEPT}, rel=2e-3)
