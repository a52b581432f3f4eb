"""Whatever can bring in, change or renumber a material is followed, or else named."""

import numpy as np
import pytest
from importer.cards import imported, models, relaxation_modulus

from umatgen import UmatgenError
from umatgen.importer import import_deck

MOONEY = "TB,HYPER,1,,2,MOONEY\nTBDATA,1,0.4,0.1,0.02\n"
PRONY = "TB,PRONY,{},,,SHEAR\nTBDATA,1,0.3,0.5,0.2,40\n"


@pytest.fixture
def read(tmp_path):
    def read(text, files=None, **options):
        for name, content in (files or {}).items():
            (tmp_path / name).write_text(content)
        return imported(tmp_path / "deck.txt", text, **options)

    return read


def refused(message):
    return pytest.raises(UmatgenError, match="(?s)" + message.replace(" ", r"\s+"))


@pytest.mark.parametrize(
    ("text", "files"),
    [
        (
            MOONEY.replace(",1,,", ",3,,") + "MAT,3\nMPREAD,slow,mpl,,LIB",
            {"Slow.MPL": PRONY.format("_MATL")},
        ),
        (MOONEY + "MPREAD,'slow'", {"slow.mp": PRONY.format(1)}),
        (f"{MOONEY}{PRONY.format(1)}MAT,1", {"mat.mac": "TBDELE,ALL,1"}),
        (MOONEY + "CDREAD,DB,slow", {"slow.cdb": PRONY.format(1)}),
        (MOONEY + "*USE,slow.txt,2-1", {"slow.txt": PRONY.format("ARG1") + "*RETURN\nTBDELE,ALL,1"}),
        (MOONEY + "slow,,1", {"slow.mac": PRONY.format("arg2")}),
        (f"*CREATE,slow,mac\n{PRONY.format('n')}*END\n*CREATE,unused\nTBDELE,ALL,1\n*END\nn=1\n{MOONEY}slow", {}),
        (f"n=2\nPARRES,CHANGE,saved\n{MOONEY}{PRONY.format('n')}", {"saved.parm": "*SET,N,1"}),
        (f"{MOONEY}NUMOFF,MAT,4\nMP,EX,1,5\n{PRONY.format(5)}", {}),
        (f"NUMOFF,MAT,4\n{MOONEY}NUMMRG,ALL\nNUMCMP,ALL\n{PRONY.format(1)}/EXIT\nTBDELE,ALL,1", {}),
    ],
)
def test_apdl_is_followed_into_its_files_and_macros(read, text, files):
    assert relaxation_modulus(read(text, files).material, 1e4) == pytest.approx(0.5, rel=1e-5)


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("MPREAD,absent,mpl,,LIB", "MPREAD,absent.*not there"),
        ("CDREAD,DB,absent,cdb", "CDREAD"),
        ("*USE,absent", r"\*USE"),
        ("RESUME,model,db", "RESUME"),
        ("*ULIB,macros,lib", r"\*ULIB"),
        ("/INPUT,deck,txt,,7", "first line"),
        ("*IF,a,GT,1,THEN\nTBDELE,HYPER,1\n*ENDIF", "TBDELE.*inside"),
        ("*IF,a,GT,1,:skip\nTREF,20\n:skip", "TREF.*inside"),
        ("*DO,i,1,2\nMAT,i\n*ENDDO\nMP,ALPX,,2e-4", "MP,ALPX.*chosen inside"),
        ("MP,EX,7,1\nNUMCMP,MAT\nMP,ALPX,2,2e-4", "follows NUMCMP"),
        ("MP,ALPX,2,2e-4\n*REPEAT,2,,-1", r"\*REPEAT"),
        (f"*DO,i,1,2\n{PRONY.format('i')}*ENDDO", "TB,PRONY,i.*not known"),
        ("*GET,last,MAT,0,NUM,MAX\nMP,EX,last,5\nMP,ALPX,last,2e-4", "MP,ALPX,last.*not known"),
        ("MP,ALPX,1,2e-4\nTREF,20\n*IF,a,EQ,1,THEN\nMP,REFT,1,150\n*ENDIF", "MP,REFT.*--initial-temperature"),
    ],
)
def test_apdl_that_is_not_followed_is_named(read, text, named):
    with refused(f"{named}.*--partial"):
        read(MOONEY + text)
    assert read(MOONEY + text, partial=True).dropped


def test_a_macro_that_calls_itself_is_refused(read):
    with refused("nested too deep"):
        read(f"{MOONEY}*CREATE,again\n*USE,again\n*END\n*USE,again")


@pytest.mark.parametrize(
    "text",
    [
        "TB,CTE,1\nTBDATA,1,2e-4,2e-4,2e-4",
        "TB,CTE,1\nTBTEMP,20\nTBDATA,1,1e-4\nTBTEMP,120\nTBDATA,1,3e-4",
        "UIMP,1,DENS,ALPX,,1e-9,2e-4",
        "MAT,2\nMP,ALPX,,9e-4\nMAT,1\nMP,ALPX,,2e-4",
    ],
)
def test_ansys_expansion(read, text):
    expansion = read(f"{MOONEY}TREF,20\n{text}", temperature=70).material.expansion
    assert (expansion.alpha, expansion.T_ref) == pytest.approx((2e-4, 293.15))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("TB,CTE,1\nTBDATA,1,2e-4,1e-4,2e-4", "alike in all directions"),
        ("TB,CTE,1\nTBTEMP,20\nTBDATA,1,1e-4\nTBTEMP,120\nTBDATA,1,3e-4", "--temperature"),
        ("TB,CTE,1,,,USER", "only secant"),
        ("TB,CTE,1\nTBDATA,1,2e-4\nMP,ALPX,1,1e-4", "disagrees"),
    ],
)
def test_ansys_expansion_without_a_counterpart(read, text, message):
    with refused(message):
        read(MOONEY + text)


STRETCH = np.linspace(1.1, 2, 10)


def by_curve(stress, card="*MAT_027\n1,1e-9,0.499"):
    points = "".join(f"{x - 1:.12g},{y:.12g}\n" for x, y in zip(STRETCH, stress, strict=True))
    return f"{card}\n1,1,1,1\n*DEFINE_CURVE\n1\n{points}"


def neo(C10):
    return by_curve(2 * C10 * (STRETCH - STRETCH**-2))


def test_include_transform_offsets_materials_curves_and_parts(read):
    files = {
        "soft.k": neo(0.2),
        "hard.k": neo(2.0) + "*PART\npad\n1,1,1\n*MAT_ADD_THERMAL_EXPANSION\n1,0,2e-4\n",
        "outer.k": "*INCLUDE_TRANSFORM\nhard.k\n0,0,5,10,0,20\n",
    }
    text = "*PARAMETER\nI off,100\n*INCLUDE\nsoft.k\n*INCLUDE_TRANSFORM\nouter.k\n0,0,7,&off,0,1000\n"
    for number, C10, expands in (("1", 0.2, False), ("111", 2.0, True)):
        found = read(text, files, material=number, initial_temperature=300)
        assert found.material.initial_moduli().shear == pytest.approx(2 * C10)
        assert (found.material.expansion is not None) == expands
    with refused("both have the number 1"):
        read("*INCLUDE\nsoft.k\n*INCLUDE_TRANSFORM\nhard.k\n0,0,0,10\n", material="11")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            neo(1).replace("1,1,1,1", "1,1,1,1\n*INCLUDE_TRANSFORM\ncurve.k\n0,0,0,0,0,9\n\n\n\nb.k"),
            "only its first file",
        ),
        (neo(1) + "*MAT_ADD_THERMAL_EXPANSION\n3,0,2e-4\n", "PART is not in this deck.*--partial"),
        (neo(1) + "*PART\npad\n3,1,&m\n*MAT_ADD_THERMAL_EXPANSION\n3,0,2e-4\n", "&M, is not known.*--partial"),
        (neo(1) + "*MAT_ADD_INELASTICITY\n&m\n", "&M, is not known.*--partial"),
        (neo(1) + "*INCLUDE_BINARY\nmore.bin\n", "INCLUDE_BINARY.*--partial"),
        (neo(1) + "-----BEGIN PGP MESSAGE-----\nhQEO\n-----END PGP MESSAGE-----\n", "encrypted.*--partial"),
        ("*MAT_027\n1,1e-9,0.499\n1,1,1,1\n*INCLUDE_TRANSFORM\ncurve.k\n\n\n1,1,25.4\n", "converts this file's units"),
        ("*MAT_027\n1,1e-9,0.499\n1,1,1,1\n*DEFINE_CURVE_FUNCTION\n1\n2*time\n", "CURVE_FUNCTION.*is not read"),
    ],
)
def test_what_lsdyna_would_read_and_we_do_not_is_named(read, text, message):
    with refused(message):
        read(text, {"curve.k": "*DEFINE_CURVE\n1\n0.1,1\n0.2,2\n"})


def test_long_keywords_and_automatic_offsets(read):
    card = "*MAT_027\n" + "".join(f"{value:20}" for value in (1, 1e-9, 0.5, 0.4, 0.1))
    for text in (f"*KEYWORD LONG=K\n{card}", "*KEYWORD LONG=Y\n*INCLUDE_AUTO_OFFSET\ncard.k"):
        assert models(read(text, {"card.k": card}))[0] == ("mooney-rivlin", {"C10": 0.4, "C01": 0.1})


def test_mooney_rivlin_gets_lsdynas_own_constants_however_poor(read):
    """The error is made orthogonal to both terms, so least squares must return the constants."""
    terms = 2 * (STRETCH - STRETCH**-2) * np.array([STRETCH**0, 1 / STRETCH])
    error = 0.6 * np.linalg.qr(np.column_stack([*terms, STRETCH**0]))[0][:, 2]
    found = read(by_curve(np.array([-0.1, 1.0]) @ terms + error))
    assert models(found)[0] == ("mooney-rivlin", pytest.approx({"C10": -0.1, "C01": 1.0}))
    assert "POOR" in str(found)
    assert "unstable" in str(found)


def test_a_named_form_that_misses_its_curve_is_refused(read):
    points = "".join(f"{(x - 1) ** 0.3},{x - 1}\n" for x in STRETCH)
    with refused("misses them by.*--partial"):
        read(f"*HYPERELASTIC, NEO HOOKE, TEST DATA INPUT\n*UNIAXIAL TEST DATA\n{points}")


def test_abaqus_names_the_jobs_that_bring_materials(tmp_path, read):
    neo_hooke = "*MATERIAL, NAME=a\n*HYPERELASTIC, NEO HOOKE\n<c>, 0.1\n"
    assert "*IMPORT" in read(f"*IMPORT, STATE=YES\nE1\n*PARAMETER\nc=1\n{neo_hooke}").others[0]
    for statement in ("execfile('more.py')", "from more import *"):
        with refused("<c>.*is not set"):
            read(f"*PARAMETER\nc=1\n{statement}\n{neo_hooke}")
    (tmp_path / "b.inp").write_text("*HEADING\n*RESTART, READ\n")
    with refused("RESTART, READ.*another job"):
        import_deck(tmp_path / "b.inp")
