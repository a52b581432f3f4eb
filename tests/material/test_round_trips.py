"""What a material writes it reads back, and its classes hold to the same checks as its file."""

import tomllib
import warnings
from dataclasses import dataclass, fields, replace

import pytest
import sympy as sp
from drawn import documents, seeded
from hypothesis import assume, given
from hypothesis import strategies as st

import umatgen as u
from umatgen import Branch, Material, Network, UmatgenError, UmatgenWarning, load
from umatgen.material.effects import OF_MATERIAL, OF_NETWORK
from umatgen.material.formulas.evaluate import precise
from umatgen.material.reader import from_document

BULK = Network.from_model("bulk", {"K": 100.0})


def reread(material):
    with warnings.catch_warnings(action="error"):
        return from_document(tomllib.loads(material.to_toml()))


def rubber(**keys):
    return Network.from_model("neo-hookean-isochoric", {"C10": 0.5}, **keys)


@seeded(12)
@given(documents())
def test_any_combination_of_keys_reads_back_and_keeps_its_form(document):
    material = from_document(document)
    other = material.with_values(c.value * (1 if c.name.endswith("T_ref") else 1.01) for c in material.constants)
    assert reread(material) == material and reread(other) == other
    assert reread(other).constants == other.constants != material.constants
    assert other.form == material.form == reread(material).form


x, y = sp.symbols("pi lambda")
LEAVES = st.sampled_from(
    [x, y, u.T / 300, sp.pi, sp.E, sp.Rational(-2, 3), sp.Float(1e-7), sp.Float(1234.5), sp.sqrt(2)]
)
UNARY = [sp.exp, sp.log, sp.sqrt, sp.tanh, sp.cos, sp.tan, sp.erf, sp.asinh, sp.Abs, lambda a: -a, lambda a: 1 / a]
BINARY = [sp.Add, sp.Mul, sp.Max, sp.Min, sp.Pow, lambda a, b: a - b, lambda a, b: a / b]


def applied(function, *arguments):
    assume(all(not each.is_number or (each.is_real and abs(each) < 2000) for each in arguments))
    try:
        return function(*arguments)
    except (ValueError, TypeError):
        assume(False)


FORMULAS = st.recursive(
    LEAVES,
    lambda parts: (
        st.builds(applied, st.sampled_from(UNARY), parts) | st.builds(applied, st.sampled_from(BINARY), parts, parts)
    ),
    max_leaves=6,
)


@seeded(60)
@given(FORMULAS)
def test_any_formula_that_is_taken_reads_back_with_its_value(formula):
    parameters = {symbol.name: 0.7 for symbol in formula.free_symbols - {u.T}}
    try:
        network = Network("mu*(I1bar - 3)", {"mu": 1.0, **parameters}, scale=formula)
        value = precise(network.scale, {**network.values, u.T: 310.0})
    except (UmatgenError, ArithmeticError):
        assume(False)
    again = reread(Material("drawn", [BULK, network], absolute_zero=0)).networks[1]
    assert float(precise(again.scale, {**again.values, u.T: 310.0})) == pytest.approx(float(value), rel=1e-9, abs=1e-12)


def nested(depth):
    formula = u.T / 300
    for _ in range(depth):
        formula = sp.tanh(formula)
    return formula


MANY = sp.symbols("a_rather_long_name_of_a_parameter_0:99")
UNUSUAL = {
    "a long formula": Network(
        (u.I1bar - 3) * sum(a * (n + 1) ** 0.5 for n, a in enumerate(MANY)), dict.fromkeys(MANY, 1.0)
    ),
    "a deep formula": rubber(scale=nested(45)),
    "many arguments": rubber(scale=sp.Max(*(u.T**n / 300**n for n in range(1, 5)), evaluate=False)),
    "a rate that reads as a unit": Network("mu*(I1bar - 3)", {"mu": 1.0, "s": 2.0}, rate=3 / sp.Symbol("s")),
    "a rate that reads as a time": Network("mu*(I1bar - 3)", {"mu": 1.0, "h": 2.0}, rate=3 * sp.Symbol("h")),
    "a small energy on purpose": rubber(
        rate=u.ArrheniusTime(1.0, "300 K", "5 J/mol"), formation=u.Arrhenius(1, "5 J/mol")
    ),
    "one permanent branch": rubber(spectrum=[u.Branch(0.5)]),
    "a list of one rate": rubber(rate=[0.5]),
    "an approximation": Network(
        "mu*(exp((I1bar - 3)/9) - 1)", {"mu": 1.0}, rate=1, approximate={"stretch": [0.8, 1.5]}
    ),
    "a library model with another energy": replace(rubber(), energy="2*C10*(I2bar - 3)"),
    "new words as parameters": Network(
        "chains*(I1bar - 3)", {"chains": 1, "derivative": 2, "initial": 3}, rate="derivative/initial"
    ),
}


@pytest.mark.parametrize("name", UNUSUAL)
def test_an_unusual_material_reads_back(name):
    material = Material("unusual", [BULK, UNUSUAL[name]], absolute_zero=0, description='a\x00\n"\\\ud800')
    again = reread(material)
    assert [(c.label, c.value) for c in again.constants] == [(c.label, c.value) for c in material.constants]
    assert again.initial_moduli().shear == pytest.approx(material.initial_moduli().shear)
    assert again.networks[1].energy.free_symbols == material.networks[1].energy.free_symbols
    assert not any("kJ/mol" in note for note in again.notes)


def in_file(zero, network="", own=""):
    text = (
        f'name = "m"\nabsolute_zero = {zero}\n{own}\n[[network]]\nmodel = "bulk"\nparameters = {{ K = 1.0 }}\n{network}'
    )
    return from_document(tomllib.loads(text))


def in_python(zero, rate=None, **keys):
    return Material("m", [Network.from_model("bulk", {"K": 1.0}, rate=rate)], absolute_zero=zero, **keys)


def spelt(value):
    return f'"{value}"' if isinstance(value, str) else value


PAIRS = {  # a file and the same in Python, from the deck's absolute zero and a value
    "arrhenius": (
        lambda zero, v: in_file(zero, f'rate = {{ law = "arrhenius", tau = 1.0, T_ref = {spelt(v)}, Ea = 9e4 }}'),
        lambda zero, v: in_python(zero, u.ArrheniusTime(1.0, v, 9e4)),
    ),
    "wlf in a sum": (
        lambda zero, v: in_file(
            zero, f'rate = [1.0, {{ law = "wlf", tau = 1.0, T_ref = {spelt(v)}, C1 = 8, C2 = 90 }}]'
        ),
        lambda zero, v: in_python(zero, [1.0, u.WLF(1.0, v, 8, 90)]),
    ),
    "a variable": (
        lambda zero, v: in_file(
            zero,
            own=f'[[variable]]\nname = "a"\nderivative = {{ law = "wlf", tau=1, T_ref = {spelt(v)}, C1=8, C2=9 }}',
        ),
        lambda zero, v: in_python(zero, variables=[u.Variable("a", u.WLF(1.0, v, 8, 9))]),
    ),
    "expansion": (
        lambda zero, v: in_file(zero, own=f"expansion = {{ alpha = 2e-4, T_ref = {spelt(v)} }}"),
        lambda zero, v: in_python(zero, expansion=u.Expansion(2e-4, v)),
    ),
    "activation energy": (
        lambda zero, v: in_file(zero, f'rate = {{ law = "arrhenius", tau = 1.0, T_ref = "300 K", Ea = {spelt(v)} }}'),
        lambda zero, v: in_python(zero, u.ArrheniusTime(1.0, "300 K", v)),
    ),
}


def outcome(make, *arguments):
    """The material if it is taken without a word."""
    try:
        with warnings.catch_warnings(action="error", category=UmatgenWarning):
            return make(*arguments)
    except (UmatgenError, UmatgenWarning):
        return None


@pytest.mark.parametrize("name", PAIRS)
@pytest.mark.parametrize("zero", [0, -273.15])
@pytest.mark.parametrize("value", [23, 200.0, "200", 373.15, "100 degC", "373.15 K", 9e4, "90 kJ/mol"])
def test_a_class_is_silent_only_where_it_agrees_with_the_file(name, zero, value):
    from_file, from_class = (outcome(make, zero, value) for make in PAIRS[name])
    differs_by_design = name == "expansion" and zero != 0 and value == 23  # a table's bare T_ref is on the deck's scale
    assert from_class == (None if differs_by_design else from_file)


def test_a_bare_reference_in_a_celsius_material_still_builds_and_names_itself():
    with pytest.warns(UmatgenWarning, match="T_ref needs its unit.*taken as 23 K"):
        assert in_python(-273.15, expansion=u.Expansion(2e-4, 23)).expansion.T_ref == 23


CURE = u.Variable("cure", "0.1*(1 - cure)")
BASE = Material("m", [BULK, rubber(rate=0.1)])
OF_MATERIALS = {
    "networks": [BULK],
    "integrator": "average",
    "absolute_zero": 0,
    "accuracy": 0.01,
    "relax_in_static": False,
    "fields": ["dose"],
    "expansion": u.Expansion(2e-4, 300.0),
    "variables": [CURE],
    "swelling": "1.1",
    "outputs": ["chains"],
}
OF_NETWORKS = {
    "energy": "C10*(I2bar - 3)",
    "rate": "T/300",
    "formation": 0.1,
    "scale": "T/300",
    "mullins": u.Mullins(2.0, 0.1),
    "initial": 1.0,
}


def test_each_key_changes_the_form_that_compiled_routines_are_kept_under():
    changed = [replace(BASE, **{key: value}) for key, value in OF_MATERIALS.items()]
    changed += [replace(BASE, networks=[BULK, replace(BASE.networks[1], **{key: v})]) for key, v in OF_NETWORKS.items()]
    changed += [replace(BASE, swelling="1.2"), replace(BASE, variables=[replace(CURE, derivative="0.2*(1 - cure)")])]
    changed += [replace(BASE, swelling=name, parameters={name: 1.0}) for name in "ab"]
    assert len({each.form for each in (BASE, *changed)}) == len(changed) + 1
    assert replace(BASE, name="other", description="text", time_unit="s").form == BASE.form


def test_a_key_that_nobody_listed_changes_the_form_too():
    @dataclass(frozen=True)
    class Newer(Material):
        key: str = "one"

    assert Newer("m", [BULK]).form != Newer("m", [BULK], "another").form


@pytest.mark.parametrize(("owner", "kinds"), [(Material, OF_MATERIAL), (Network, OF_NETWORK)])
def test_every_effect_is_a_field_of_its_owner(owner, kinds):
    assert {kind.key for kind in kinds} <= {field.name for field in fields(owner)}


def test_a_long_list_of_rates_is_broken_only_between_its_entries(tmp_path):
    rates = [0.1, " + ".join(f"{n}e-9*T^{n}" for n in range(1, 12)), {"tau": 3.0}]
    material = Material("long", [Network("I1bar - 3", spectrum=[Branch(1.0, rates)])])
    (tmp_path / "m.toml").write_text(material.to_toml())
    assert load(tmp_path / "m.toml") == material
