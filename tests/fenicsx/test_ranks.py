"""`umatgen run --engine dolfinx` under mpiexec."""

import json
import os
import signal
import time
from contextlib import suppress
from pathlib import Path

import meshio
import numpy as np
import pytest
from fem.parts import SAMPLES
from fenicsx.launch import finished, job_command, started

pytestmark = pytest.mark.needs_module("dolfinx")

RUBBER = """
name = "rubber"
[[network]]
model = "bulk"
parameters = { K = 1e4 }
[[network]]
model = "yeoh"
parameters = { C10 = 0.5, C20 = 0.0, C30 = 0.0 }
rate = 0.5
"""
INDENTED = """
mesh = { shape = "box", size = [2, 1, 1], divisions = [6, 2, 2] }
solid = { material = "rubber.toml" }
displacement = { nodes = "z0", x = 0, y = 0, z = 0 }
pressure = { nodes = "x1", value = 0.05 }
cylinder = { point = [0.9, 0, 1.8], axis = [0, 1, 0], radius = 0.8, motion = [0, 0, -0.15] }
step = [{ end = 0.01, increments = 2, name = "pressed" }, { end = 1, increments = 5, name = "held" }]
"""
# Only the last brick is hotter than 100, which is where the routine below does something else.
BAR = """
mesh = { shape = "box", size = [4, 1, 1], divisions = [4, 1, 1] }
temperature = { value = %s, gradient = [%s, 0, 0] }
solid = { umat = "umat.f", props = [2.0], state_count = 0, brick = "plain" }
symmetry = [{ nodes = "x0" }, { nodes = "y0" }, { nodes = "z0" }]
displacement = { nodes = "x1", x = 0.04 }
step = { end = 1, increments = 4 }
"""
EITHER_END = [(0, 30), (120, -30)]  # of which one is not on the first rank
SIGKILL = getattr(signal, "SIGKILL", None)  # which Windows lacks


def history(output):
    return np.genfromtxt(output / "history.csv", delimiter=",", names=True)


def forces(output):
    table = history(output)
    return np.array([table[name] for name in table.dtype.names if "_force_" in name])


def assert_same_forces(output, expected, tolerance):
    np.testing.assert_allclose(forces(output), forces(expected), rtol=0, atol=tolerance * abs(forces(expected)).max())


def bar(folder, temperature, statement):
    source = (SAMPLES / "hypoelastic.f").read_text()
    (folder / "umat.f").write_text(source.replace("      DDSDDE = 0\n", f"      DDSDDE = 0\n      {statement}\n"))
    (folder / "job.toml").write_text(BAR % temperature)
    return folder / "job.toml"


@pytest.fixture(scope="module")
def job(tmp_path_factory):
    """With its results on one rank, in the folder `one` beside it."""
    folder = tmp_path_factory.mktemp("job")
    (folder / "rubber.toml").write_text(RUBBER)
    (folder / "job.toml").write_text(INDENTED)
    status, _, errors = finished(1, *job_command(folder / "job.toml", folder / "one"))
    assert (status, errors) == (0, "")
    return folder / "job.toml"


def test_it_writes_what_the_bundled_driver_writes(job, cli, tmp_path):
    assert cli("run", job, "-o", tmp_path)[0] == 0
    ours = job.parent / "one"
    assert_same_forces(ours, tmp_path, 1e-6)
    assert history(ours).dtype.names == history(tmp_path).dtype.names
    assert set(os.listdir(ours)) == {"checkpoint", *os.listdir(tmp_path)}
    summaries = [json.loads((folder / "summary.json").read_text()) for folder in (ours, tmp_path)]
    assert summaries[0].keys() == summaries[1].keys()
    assert summaries[0]["increments"] == summaries[1]["increments"]


@pytest.mark.parametrize(
    ("ranks", "solver", "tolerance"), [(2, "mumps", 1e-8), (4, "mumps", 1e-8), (2, "iterative", 1e-6)]
)
def test_the_number_of_ranks_changes_nothing(job, tmp_path, ranks, solver, tolerance):
    status, output, errors = finished(ranks, *job_command(job, tmp_path, "--solver", solver))
    assert (status, errors, output.count("Wrote")) == (0, "", 1)
    assert_same_forces(tmp_path, job.parent / "one", tolerance)
    ours, expected = (meshio.read(max((each / "fields").iterdir())) for each in (tmp_path, job.parent / "one"))
    np.testing.assert_allclose(ours.cell_data["stress"], expected.cell_data["stress"], atol=100 * tolerance)


@pytest.mark.needs("gfortran")
def test_there_may_be_more_ranks_than_elements(tmp_path):
    job = bar(tmp_path, (0, 0), "")
    job.write_text(job.read_text().replace("divisions = [4, 1, 1]", "divisions = [1, 1, 1]"))
    assert finished(2, *job_command(job, tmp_path))[0] == 0
    assert history(tmp_path)["x1_force_x"][-1] == pytest.approx(2 * np.log(1.01), rel=1e-5)


@pytest.mark.needs("gfortran")
@pytest.mark.parametrize("temperature", EITHER_END)
def test_a_point_that_is_rejected_on_one_rank_cuts_the_increment_on_all(tmp_path, temperature):
    job = bar(tmp_path, temperature, "IF (TEMP.GT.100 .AND. DTIME.GT.0.1) PNEWDT = 0.3")
    assert finished(2, *job_command(job, tmp_path))[0] == 0
    table = history(tmp_path)
    assert table["time"][1] == pytest.approx(0.25 * 0.3)
    assert np.diff(table["time"]).max() <= 0.1
    assert table["x1_force_x"][-1] == pytest.approx(2 * np.log(1.01), rel=1e-5)


@pytest.mark.needs("gfortran")
@pytest.mark.parametrize("temperature", EITHER_END)
def test_a_stop_on_one_rank_ends_all_with_one_message(tmp_path, temperature):
    job = bar(tmp_path, temperature, "IF (TEMP.GT.100 .AND. TIME(2)+DTIME.GT.0.6) CALL XIT")
    source = tmp_path / "umat.f"
    source.write_text(source.read_text().replace("PROPS(NPROPS)", "PROPS(NPROPS),TIME(2)"))
    status, _, errors = finished(2, *job_command(job, tmp_path))
    assert (status, len(errors.splitlines())) == (1, 1)
    assert "2 increments finished and are kept" in errors
    assert history(tmp_path)["time"].tolist() == [0, 0.25, 0.5]


def test_a_fault_in_the_job_is_told_once(tmp_path):
    (tmp_path / "job.toml").write_text("mash = 1")
    status, output, errors = finished(2, *job_command(tmp_path / "job.toml", tmp_path / "out"))
    assert (status, output, len(errors.splitlines())) == (1, "", 1)
    assert "Did you mean 'mesh'" in errors


@pytest.mark.needs("gfortran")
def test_the_ranks_compile_a_routine_once(tmp_path):
    compiler, log = tmp_path / "gfortran", tmp_path / "log"
    compiler.write_text(f'#!/bin/sh\necho "$PMI_RANK" >> {log}\nexec gfortran "$@"\n')
    compiler.chmod(0o755)
    job = bar(tmp_path, (0, 0), f"NOW = {time.time_ns() % 10**9}")
    assert finished(2, *job_command(job, tmp_path), env={**os.environ, "FC": str(compiler)})[0] == 0
    assert set(log.read_text().split()) == {"0"}


def process_of_rank(launcher, rank):
    """Among the launcher's descendants."""
    waiting = [launcher]
    while waiting:
        process = waiting.pop()
        if f"PMI_RANK={rank}".encode() in Path(f"/proc/{process}/environ").read_bytes().split(b"\0"):
            return process
        waiting += map(int, Path(f"/proc/{process}/task/{process}/children").read_text().split())
    raise LookupError(rank)


def network_sockets(process):
    """The lines of the kernel's tables of TCP and UDP sockets that are this process's."""
    own = set()
    for file in Path(f"/proc/{process}/fd").iterdir():
        with suppress(FileNotFoundError):  # it has just been closed
            own.add(os.readlink(file))
    tables = [Path("/proc/net", name) for name in ("tcp", "tcp6", "udp", "udp6")]
    lines = [line for table in tables if table.exists() for line in table.read_text().splitlines()[1:]]
    return [line for line in lines if f"socket:[{line.split()[9]}]" in own]


@pytest.mark.parametrize(
    ("rank", "number", "ranks_after"), [(1, signal.SIGINT, 1), (0, signal.SIGTERM, 3), (1, SIGKILL, 2)]
)
def test_a_job_that_one_rank_ends_can_be_resumed_on_any_number(job, tmp_path, rank, number, ranks_after):
    with started(2, *job_command(job, tmp_path)) as process:
        while not (tmp_path / "fields/increment-00002.vtu").exists():
            assert process.poll() is None
            time.sleep(0.005)
        os.kill(process_of_rank(process.pid, rank), number)
        _, errors = process.communicate(timeout=300)
    if number != SIGKILL:
        assert (process.returncode, len(errors.splitlines())) == (130, 1)
        assert "it was interrupted" in json.loads((tmp_path / "summary.json").read_text())["status"]
    assert 0 < history(tmp_path)["time"][-1] < 1
    first = (tmp_path / "fields/increment-00001.vtu").stat().st_mtime_ns

    status, _, errors = finished(ranks_after, *job_command(job, tmp_path, "--resume"))
    assert (status, errors) == (0, "")
    assert_same_forces(tmp_path, job.parent / "one", 1e-8)
    assert (tmp_path / "fields.pvd").read_text().count("<DataSet") == len(history(tmp_path))
    assert (tmp_path / "fields/increment-00001.vtu").stat().st_mtime_ns == first


def test_no_network_port_is_opened_and_ctrl_c_in_the_terminal_ends_all(job, tmp_path):
    longer = job.with_name("longer.toml")
    longer.write_text(INDENTED.replace("increments = 5", "increments = 500"))
    with started(2, *job_command(longer, tmp_path), start_new_session=True) as process:
        while not (tmp_path / "fields/increment-00002.vtu").exists():
            assert process.poll() is None
            time.sleep(0.005)
        everyone = [process.pid, *(process_of_rank(process.pid, rank) for rank in (0, 1))]
        assert [network_sockets(each) for each in everyone] == [[], [], []]
        os.killpg(process.pid, signal.SIGINT)
        _, errors = process.communicate(timeout=300)
    assert (process.returncode, len(errors.splitlines())) == (130, 1)
    assert "are kept" in errors and (tmp_path / "forces.png").exists()


def test_the_echo_of_a_ctrl_c_does_not_interrupt_the_closing_of_the_output():
    from umatgen import fenicsx

    def command():
        with pytest.raises(KeyboardInterrupt):
            signal.raise_signal(signal.SIGINT)
        with suppress(KeyboardInterrupt):
            signal.raise_signal(signal.SIGINT)
            return 130

    assert fenicsx.run_command(command) == 130


SWEEP = """
import sys
from dataclasses import replace
from mpi4py.futures import MPIPoolExecutor
from umatgen import fem

if __name__ == "__main__":
    job = fem.load_job(sys.argv[1])
    models = {n: replace(job, steps=job.steps[:n]) for n in (0, 1, 2)}
    with MPIPoolExecutor() as executor:
        outcomes = fem.sweep(models, executor=executor, output=sys.argv[2])
    print(type(outcomes[0]).__name__, outcomes[1].times[-1], outcomes[2].force("cylinder")[-1, 2])
"""


def test_a_sweep_runs_on_mpi4pys_executor(job, tmp_path):
    (tmp_path / "sweep.py").write_text(SWEEP)
    environment = {**os.environ, "UCX_TLS": "self,sm", "MPIR_CVAR_CH4_PROGRESS_THROTTLE": "1"}
    status, output, _ = finished(3, "-m", "mpi4py.futures", tmp_path / "sweep.py", job, tmp_path, env=environment)
    failure, time, force = output.split()
    assert (status, failure, time) == (0, "UmatgenError", "0.01")
    assert float(force) == pytest.approx(history(job.parent / "one")["cylinder_force_z"][-1], rel=1e-6)


def test_a_sweep_runs_on_this_engine(job, cli, tmp_path):
    assert cli("run", job, "--engine", "dolfinx", "--vary", "pressure.value=0.05", "-o", tmp_path)[0] == 0
    assert_same_forces(next(tmp_path.glob("pressure.value=0.05-*")), job.parent / "one", 1e-8)
