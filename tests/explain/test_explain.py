"""`umatgen explain` gives the whole model in lines that fit a page, and its LaTeX compiles."""

import re
import subprocess
from functools import cache

import pytest
from codegen.materials import FORMS, material_of
from support import READY

from umatgen import load
from umatgen.codegen.printers.kernel import Kernel
from umatgen.explain.document import explain
from umatgen.material.reader import STARTERS

AWKWARD = r"""
description = '100 % of $x_1$ & \input{secret} ~ é'
[[network]]
model = "van-der-waals"
parameters = { mu = 1.0, lambda_m = 7.0, a = 0.1, beta = 0.2 }
[[network]]
model = "gent"
parameters = { mu = 1.0, Jm = 30.0, "k_0_é" = 0.123456789012345 }
rate = "k_0_é*1.23456789012345e-7"
approximate = { stretch = [0.5, 2.0] }
[[network]]
model = "ogden"
parameters = { mu = 1.0, alpha = 5.0 }
rate = 0.1
approximate = { stretch = [0.5, 2.0], isotropic = true }
[[network]]
model = "hencky"
parameters = { mu = 1.0 }
"""
TEXTS = {"awkward": AWKWARD, "activated": FORMS["activated"]}
NAMES = [*READY, *STARTERS, *TEXTS]


@cache
def explained(name, style):
    return explain(Kernel(material_of(TEXTS[name]) if name in TEXTS else load(name)), style)


@pytest.mark.parametrize("name", NAMES)
def test_lines_are_short_and_numbers_rounded(name):
    text = explained(name, "text")
    assert max(map(len, text.splitlines())) <= 110
    assert not re.search(r"\.\d*[1-9]\d{8}|- \(-|\\(?!input)", text)


def test_the_whole_model_is_there():
    text = explained("yeoh", "text")
    parts = ["Psi(t) = gamma(t, 0) W(F(t)) + int_0^t", "dH/dt = g A - k H", "H_(n+1) = e H_n + w_0 A_n", "k = k_0"]
    parts += ["W_1 = K*(2*J - 2)/2", "z_1 = C10 - 6*C20 + 27*C30", "8      3.rate  0.1"]
    assert [part for part in parts if part not in text] == []


def test_every_effect_is_shown():
    text = explained("activated", "text")
    parts = [
        "theta = 1 + alpha_T (T - T_ref)",
        "eta = 1 - erf(",
        "scale = T/300",
        "root of one equation",
        "sinh(mises/s0_k1)",
    ]
    assert [part for part in parts if part not in text] == []


@pytest.mark.needs("pdflatex")
@pytest.mark.parametrize("name", NAMES)
def test_the_latex_compiles_within_its_margins(name, tmp_path):
    (tmp_path / "m.tex").write_text(explained(name, "latex"), encoding="ascii")
    done = subprocess.run(
        ["pdflatex", "-halt-on-error", "-no-shell-escape", "m.tex"],
        cwd=tmp_path,
        capture_output=True,
        stdin=subprocess.DEVNULL,
    )
    log = done.stdout.decode(errors="replace")
    assert done.returncode == 0, log[-1500:]
    assert "Overfull" not in log
    assert not re.search(r"\d \d[\d.]*\^", explained(name, "latex"))  # two numbers would run together


@pytest.mark.parametrize("name", STARTERS)
def test_a_starting_material_is_listed_as_illustrative_and_can_be_copied(cli, tmp_path, name):
    assert re.search(rf"{name} +Illustrative", cli("list")[1])
    assert cli("new", tmp_path / "mine", "--from", name)[0] == 0
    copy = load(tmp_path / "mine.toml")
    assert copy.name == "mine" and copy.networks == load(name).networks and not copy.warnings


def test_an_effect_need_not_give_its_constants_symbols(monkeypatch):
    monkeypatch.setattr("umatgen.explain.document._SYMBOLS", {})
    assert "expansion_alpha" in explain(Kernel(load("seal-compound")), "text")
