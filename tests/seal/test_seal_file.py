import math

import pytest
from seal.seals import RUBBER, design, seal_file

from umatgen import UmatgenError, seal
from umatgen.seal.dimensions import read_dimension


@pytest.mark.parametrize(
    ("written", "limits"),
    [
        (3.53, (3.53, 3.53)),
        ("3.53 +-0.1", (3.43, 3.63)),
        ("3.53±0.10", (3.43, 3.63)),
        ("3.53 +/- .1 mm", (3.43, 3.63)),
        ("Ø50 +0.039/-0", (50, 50.039)),
        ("50 +0.039 0", (50, 50.039)),
        ("50 0/−0.062", (49.938, 50)),
        ("50 -0.025/-0.05", (49.95, 49.975)),
        ("0.139 in ±0.004", (3.429, 3.6322)),
        ([50.039, 50], (50, 50.039)),
    ],
)
def test_a_dimension_is_read_as_a_drawing_writes_it(written, limits):
    read = read_dimension(written, "mm")
    assert (read.low, read.high) == pytest.approx(limits)


@pytest.mark.parametrize(
    "written", ["3,53", "50 H8", "50 h9", "50 +0.039", "50 +39/-0", [3.53, 0.1], "50 mm +-1 in", -3, True, "3 MPa", []]
)
def test_a_dimension_that_could_be_misread_is_refused(written):
    with pytest.raises(UmatgenError):
        read_dimension(written, "mm")


@pytest.mark.parametrize("kind", ["face", "piston", "rod"])
def test_the_files_of_new_are_sound_glands(cli, tmp_path, monkeypatch, kind):
    monkeypatch.chdir(tmp_path)
    assert "umatgen life seal.toml" in cli("new", "--seal", kind)[1]
    assert seal.check(seal.load("seal.toml")).warnings == ()


def test_a_face_seal_by_hand(tmp_path):
    states = seal.check(design(tmp_path, "face", groove_radius=0, swell='"8 %"')).states
    squeeze, fill = states["assembled"]["squeeze"], states["assembled"]["fill"]
    assert (squeeze.least, squeeze.nominal, squeeze.most) == pytest.approx(
        (1 - 2.75 / 3.43, 1 - 2.725 / 3.53, 1 - 2.7 / 3.63)
    )
    most = (math.pi / 4 * 3.63**2 * (44.42 + 3.63)) / (2.7 * 4.9 * (50.9 - 4.9))  # areas times mean diameters
    assert fill.most == pytest.approx(most)
    grown = (1 + 2e-4 * 67) / (1 + 12e-6 * 67)
    assert states["at 90 degC"]["fill"].most == pytest.approx(most * grown**3, rel=1e-4)
    assert states["swollen at 90 degC"]["fill"].most == pytest.approx(1.08 * most * grown**3, rel=1e-4)
    assert states["at -20 degC"]["squeeze"].least == pytest.approx(1 - 2.75 / 3.43 / (1 - 188e-6 * 43))


@pytest.mark.parametrize(("eccentricity", "offset"), [(None, (50.039 - 49.95) / 2), (0.01, 0.01), (0, 0)])
def test_a_piston_seals_least_squeeze_is_stretched_and_off_centre(tmp_path, eccentricity, offset):
    assembled = seal.check(design(tmp_path, eccentricity=eccentricity)).states["assembled"]
    section = 3.43
    for _ in range(20):  # the thinnest and smallest ring keeps its volume on the smallest groove diameter
        section = 3.43 * math.sqrt((43.12 + 3.43) / (44.538 + section))
    assert assembled["squeeze"].least == pytest.approx(1 - ((50.039 - 44.538) / 2 + offset) / section)
    assert (assembled["stretch"].least, assembled["stretch"].most) == pytest.approx(
        (44.538 / 43.88 - 1, 44.6 / 43.12 - 1)
    )


def test_inches_give_the_same_gland(tmp_path):
    inches = {"inside_diameter": 1.734, "section": 0.139, "groove_outside_diameter": 2, "groove_depth": 0.104}
    ring = design(tmp_path, "face", length_unit='"in"', groove_width=0.19, groove_radius=0.01, edge_radius=0, **inches)
    assert ring.gland.nominal.squeeze == pytest.approx(1 - 0.104 / 0.139)
    assert ring.gland.nominal.outer == pytest.approx(25.4)


@pytest.mark.parametrize(
    ("kind", "changes", "warning"),
    [
        ("face", {"groove_depth": 3.2}, "squeeze can be 6.7 %, under"),
        ("face", {"groove_depth": 3.5}, "some rings do not touch"),
        ("face", {"groove_depth": 2.4, "groove_width": 5.5}, "squeeze can be 33.9 %, over"),
        ("face", {"swell": '"10 %"'}, "(swollen at 90 degC): over the usual 90 %"),
        ("face", {"swell": '"20 %"'}, "overflows"),
        ("face", {"pressure_from": '"outside"'}, "from the wall that the pressure drives it against"),
        ("piston", {"inside_diameter": 42}, "stretch can be 6.2 %"),
        ("piston", {"inside_diameter": 45}, "pinched"),
        ("rod", {"inside_diameter": 51}, "buckle"),
        ("rod", {"rubber": RUBBER.replace("expansion", "# ")}, "does not shrink"),
    ],
)
def test_a_poor_gland_draws_a_warning(tmp_path, kind, changes, warning):
    (found,) = seal.check(design(tmp_path, kind, **changes)).warnings
    assert warning in found


@pytest.mark.parametrize(
    ("kind", "changes", "error"),
    [
        ("face", {"groove_depth": 3.6}, "not squeezed"),
        ("face", {"groove_width": 3.5}, "wider than the groove"),
        ("face", {"groove_width": 3.7, "groove_depth": 2.5}, "cannot be closed"),
        ("face", {"groove_outside_diameter": 9}, "wider than its own radius"),
        ("face", {"pressure_from": None}, "lacks pressure_from"),
        ("piston", {"piston_diameter": 50.02}, "0.02 mm larger than its bore"),
        ("piston", {"groove_diameter": 55.5}, "no depth"),
        ("piston", {"inside_diameter": 21.75}, "too small"),
        ("piston", {"inside_diameter": 60}, "too large"),
        ("piston", {"groove_radius": 2}, "groove_radius"),
        ("piston", {"type": '"rod"'}, "unknown key 'piston_diameter'"),
        ("rod", {"expansion": 12}, "gland.expansion"),
        ("rod", {"pressure": '"-1 bar"'}, "service.pressure"),
        ("rod", {"low_pressure": 10}, "above service.pressure"),
        ("rod", {"coldest_start": 253}, "serves at 90 degC"),
        ("rod", {"temperature": 363}, "Give the unit"),
        ("rod", {"temperature": None}, "either temperature"),
        ("rod", {"swell": 10}, '"10 %"'),
        ("rod", {"friction": '"low"'}, "service.friction"),
        ("rod", {"across": 10}, "multiple of 4"),
        ("rod", {"material": None}, "names no compound"),
        ("rod", {"rubber": RUBBER.replace("stress_unit", "# ")}, "unit of stress"),
        ("rod", {"rubber": 'fields = ["dose"]' + RUBBER}, "depends on dose"),
    ],
)
def test_an_impossible_seal_is_refused(tmp_path, kind, changes, error):
    with pytest.raises(UmatgenError, match="seal.toml") as refusal:
        seal.load(seal_file(tmp_path, kind, **changes))
    assert error in str(refusal.value)


@pytest.mark.parametrize(
    ("gain", "state", "heat"), [(0.12, "swollen at 90 degC", 67), (-0.05, "shrunk at -20 degC", -43)]
)
def test_the_compounds_own_swelling_counts(tmp_path, gain, state, heat):
    oil = f'swelling = "1 + {gain}*oil"\n{RUBBER}[[variable]]\nname = "oil"\nderivative = "(1 - oil)/1e6"\n'
    states = seal.check(design(tmp_path, rubber=oil, expansion=0)).states
    grown = states[state]["fill"].nominal / states["assembled"]["fill"].nominal
    assert grown == pytest.approx((1 + gain) * (1 + 2e-4 * heat) ** 3)


def test_a_swelling_in_temperature_counts_as_expansion_does(tmp_path):
    rubber = RUBBER.replace(
        'expansion = { alpha = 2e-4, T_ref = "23 degC" }', 'swelling = "(1 + 2e-4*(T - 296.15))**3"'
    )
    found = seal.check(design(tmp_path, "face", rubber=rubber))
    assert list(found.states) == ["assembled", "at -20 degC", "at 90 degC"] and not found.warnings
    shrunk = (1 - 2e-4 * 43) / (1 - 12e-6 * 43)
    assert found.states["at -20 degC"]["squeeze"].nominal == pytest.approx(1 - 2.725 / 3.53 / shrunk, rel=1e-5)


def test_a_fluid_that_is_absent_at_the_hottest_moment_still_swells_the_ring(tmp_path):
    (tmp_path / "day.csv").write_text("time (h),temperature (degC),oil\n0,90,0\n1,60,1\n23,60,1\n24,90,0\n")
    rubber = f'fields = ["oil"]\nswelling = "1 + 0.12*oil"\n{RUBBER}'
    states = seal.check(design(tmp_path, rubber=rubber, temperature=None, duty='"day.csv"')).states
    assert states["swollen at 90 degC"]["fill"].most == pytest.approx(1.12 * states["at 90 degC"]["fill"].most)
