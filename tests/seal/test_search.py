import math

import pytest

from umatgen.seal.search import dips, first_zero


def search(function, first=1.0, stride=3.0, known=None):
    tried = []
    return first_zero(lambda age: tried.append(age) or function(age), known or {}, first, stride, 100.0), len(tried)


@pytest.mark.parametrize("life", [0.002, 0.7, 1.0, 13.0, 99.0])
def test_a_smooth_margin(life):
    found, tries = search(lambda age: math.exp(-2 * age / life) - math.exp(-2))
    assert found == pytest.approx(life, rel=2e-4) and tries <= 14


def test_a_good_guess_needs_few_tries():
    assert search(lambda age: math.exp(-age / 2) - 0.2, 3.0, 1.15)[1] <= 4


@pytest.mark.parametrize("before", [lambda age: 1.0, lambda age: 5.3 - age])
def test_a_seal_that_is_lost_while_hot(before):
    assert search(lambda age: before(age) if age < 5.3 else -math.inf)[0] == pytest.approx(5.3, rel=0.01)


def test_never_and_at_once():
    assert search(lambda age: 1 / (1 + age))[0] == math.inf
    assert search(lambda age: -1.0)[0] == 0


def test_a_seal_that_recovers_has_leaked():
    assert search(lambda age: age - 0.5, known={0.0: -0.5})[0] == 0


@pytest.mark.parametrize("start", [0.3, 2.0, 5.0, 17.0, 60.0])
def test_a_leak_that_closes_at_a_stroke_is_seen_between_the_ages_of_the_grid(start):
    assert dips(lambda age: math.exp(-age / start) - math.exp(-1) if age < 1.15 * start else 0.05, [], 100.0)


def test_a_steady_fall_costs_few_tries():
    tried = []
    assert not dips(lambda age: tried.append(age) or math.exp(-age / 5) - math.exp(-2), [], 10.0)
    assert len(tried) <= 7
