import json
import shutil
from dataclasses import replace

import pytest
from fem.parts import SAMPLES, elastic

from umatgen import UmatgenError, build, fem
from umatgen.fem.problem.problem import prepare


@pytest.fixture
def job(tmp_path):
    shutil.copytree(SAMPLES, tmp_path / "in")

    def edited(old="", new=""):
        path = tmp_path / "in/job.toml"
        path.write_text((SAMPLES / "job-format-1.toml").read_text().replace(old, new))
        return path

    return edited


def check_stretch(output):
    """A force of 3 on a unit section doubles the length: 2 (2 - 1/2) = 3."""
    summary = json.loads((output / "summary.json").read_text())
    assert summary["status"] == "finished"
    assert summary["steps"]["pull"]["displacement"]["tip"] == pytest.approx([3, 0, 0], abs=1e-6)
    assert summary["steps"]["2"]["force"]["Left end"] == pytest.approx([-1.5, 0, 0], abs=1e-6)


def test_format_1(cli, job, tmp_path):
    status, out, _ = cli("run", job(), "-o", tmp_path / "out")
    assert status == 0 and "Force from right: 1.5, 0, 0" in out
    check_stretch(tmp_path / "out")
    assert (tmp_path / "out/displacement.png").read_bytes().startswith(b"\x89PNG")
    problem = prepare(fem.load_job(job()))
    assert problem.temperature(1.0) == pytest.approx(325 + 5 * problem.mesh.points[:, 0])


def test_a_umat_given_as_source_and_card(cli, job, tmp_path):
    build(SAMPLES / "elastic.toml", tmp_path / "in", hosts=["abaqus"], language="c", verify=False)
    path = job('material = "elastic.toml"', 'umat = "abaqus/umat.c"\ncard = "abaqus/material.inp"')
    path.write_text(path.read_text().replace('"350 K"', "350"))
    assert cli("run", path, "-o", tmp_path / "out")[0] == 0
    check_stretch(tmp_path / "out")


def test_names_stay_text(cli, job, tmp_path):
    assert cli("run", job('"lid"', "'=$\\oops$,'"), "-o", tmp_path / "out")[0] == 0
    assert '"\'=$\\oops$, force x"' in (tmp_path / "out/history.csv").read_text()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("[[force]]", "[[forces]]", "unknown key 'forces'. Did you mean 'force'?"),
        ("radius", "radios", "cylinder 1: unknown key 'radios'"),
        ("radius = 1.0", "", "cylinder 1: it lacks radius"),
        ('"right"', '"rigth"', "force on 'rigth': unknown set 'rigth'. Did you mean 'right'?"),
        ('"right"', "7", "unknown set 7"),
        ('"surface 7"', '"ends"', "do not define one plane"),
        ('amplitude = "pull"', 'amplitude = "push"', "unknown amplitude 'push'"),
        ("x = 3.0", 'x = "3 N"', "x = '3 N' is not a number"),
        ("end = 2.0", 'end = "2 yr"', "time_unit"),
        ("end = 2.0", "end = 2.0\ntemperature = 5", "temperature belongs to the whole job"),
        ("increments = 2", "increments = 2.5", "must be a whole number"),
        ('"hard"', '"soft"', "element 4 at (2.5, 0.5, 0.5) has no material"),
        ("bar-4.1.msh", "none.msh", "none.msh: cannot be read"),
        ('"bar-4.1.msh"', '{ shape = "box", size = [1, 1, 1] }', "mesh: it lacks divisions"),
        ("format = 1", "format = 2", "Upgrade"),
    ],
)
def test_a_faulty_job_is_named_and_writes_nothing(cli, job, tmp_path, old, new, message):
    status, _, error = cli("run", job(old, new), "-o", tmp_path / "out")
    assert status == 1 and message in error and "job.toml" in error
    assert not (tmp_path / "out").exists()


@pytest.mark.needs("gfortran")
def test_a_routine_in_rate_form(tmp_path):
    """It adds E DSTRAN to the stress that it is given, so a force of E ln(1.2) stretches it by a fifth."""
    shutil.copy(SAMPLES / "hypoelastic.f", tmp_path)
    symmetries = ", ".join(f'{{ nodes = "{axis}0" }}' for axis in "xyz")
    (tmp_path / "job.toml").write_text(
        f"""mesh = {{ shape = "box", size = [1, 1, 1], divisions = [2, 1, 1] }}
        solid = [{{ umat = "hypoelastic.f", props = [10], state_count = 0 }}]
        symmetry = [{symmetries}]
        force = [{{ nodes = "x1", x = 1.823216 }}]
        step = [{{ end = 1, increments = 20 }}]"""
    )
    result = fem.solve(fem.load_job(tmp_path / "job.toml"), progress=False)
    assert result.displacement("x1")[-1, 0] == pytest.approx(0.2, abs=1e-5)


def test_a_bare_temperature_on_the_wrong_scale_is_refused(cli, job, tmp_path):
    path = job('material = "elastic.toml"', 'material = "neo-hookean"')
    path.write_text(path.read_text().replace('"350 K"', "77"))
    status, _, err = cli("run", path, "-o", tmp_path / "out")
    assert status == 1 and '"77 degC"' in err
    path.write_text(path.read_text().replace("value = 77", 'value = "177 K"'))
    assert prepare(fem.load_job(path)).temperature(2.0) == pytest.approx(177)


@pytest.mark.parametrize(
    ("stress", "length", "geometry", "force"),
    [
        ("MPa", "mm", "axisymmetric", "N"),
        ("Pa", "m", "plane-strain", "N/m"),
        ("psi", "inch", "axisymmetric", "lbf"),
        ("MPa", "um", "axisymmetric", "MPa um²"),
        ("MPa", None, "axisymmetric", None),
    ],
)
def test_the_unit_of_force_follows_those_of_stress_and_length(stress, length, geometry, force):
    solid, held = fem.Solid(replace(elastic(), stress_unit=stress)), fem.Displacement("y0", x=0, y=0)
    model = fem.Model(fem.rectangle((1, 1), (1, 1)), [solid], [held], [fem.Step(1)], geometry=geometry)
    assert prepare(replace(model, length_unit=length)).force_unit == force
    with pytest.raises(UmatgenError, match="length_unit.*not of length"):
        prepare(replace(model, length_unit="MPa"))
