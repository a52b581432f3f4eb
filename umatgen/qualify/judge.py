"""Hold a solver's results against the direct integral, and name what a failure points to."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from umatgen.codegen.interface.status import Status
from umatgen.errors import UmatgenError
from umatgen.formats.files import read_text
from umatgen.formats.tables import aligned
from umatgen.hosts import OPTIONS
from umatgen.hosts.common.qualification.jobs import Case, Job
from umatgen.hosts.common.qualification.results import PERTURBED, Forces, Iterations
from umatgen.hosts.common.qualification.shapes import AXISYMMETRIC
from umatgen.qualify.expected import REPORT, Expectation
from umatgen.qualify.history import PULL_INCREMENTS, STEPS
from umatgen.qualify.plan import PLAN, QualificationPlan, read_plan
from umatgen.reference import Array

TOLERANCE, EXPLICIT_TOLERANCE = 0.005, 0.01  # of the largest stress
MOST_ITERATIONS = 7
PASS, FAIL, NO_RESULT, NOT_RUN = "pass", "FAIL", "NO RESULT", "not run"
_NOT_LOADED = (
    "The forces are zero: the solver has not loaded the routine, or gives it no deformation gradient. "
    "Check how the routine was built in."
)
_UNKNOWN = (
    "The forces fit no convention that is known here. Check that the solver runs the routine of this very build, and "
    "not its own sample. If it does, please report this, with the solver's release."
)
_SLOW = {
    "pull": "The solver wants the tangent of another stress rate (the Jaumann terms). Results that converge are "
    f"right, but jobs take more iterations. {REPORT}",
    "push": "The solver wants U' as well as J U'' in the volumetric part of a hybrid tangent. Results that converge "
    f"are right, and only a pressure near the bulk modulus slows a job. {REPORT}",
}


@dataclass(frozen=True)
class Verdict:
    """`claimed` says that this build of the routine is meant to pass."""

    job: Job
    case: Case
    outcome: str
    claimed: bool
    figure: str = ""
    finding: str = ""


@dataclass(frozen=True)
class Qualification:
    verdicts: tuple[Verdict, ...]
    commands: tuple[str, ...]  # for the jobs that were not run
    warnings: tuple[str, ...]

    @property
    def passed(self) -> bool:
        """Every claimed element passes. Where there is none, the others decide."""
        claimed = [verdict for verdict in self.verdicts if verdict.claimed]
        return all(verdict.outcome == PASS for verdict in claimed or self.verdicts)

    def __str__(self) -> str:
        findings = list(dict.fromkeys(verdict.finding for verdict in self.verdicts if verdict.finding))
        rows = [["Job", "Element", "Error", "", ""]]
        for verdict in self.verdicts:
            remarks = [] if verdict.claimed or verdict.outcome == PASS else ["optional"]
            if verdict.finding:
                remarks.append(f"see {findings.index(verdict.finding) + 1}")
            element = f"{verdict.case.number}  {verdict.case.label}"
            rows.append([verdict.job.name, element, verdict.figure, verdict.outcome, ", ".join(remarks)])
        parts = [aligned(rows)]
        parts += [textwrap.fill(f"{n}. {text}", 100, subsequent_indent="   ") for n, text in enumerate(findings, 1)]
        if self.commands:
            parts.append("\n  ".join(["To run the rest, in the folder of the decks:", *self.commands]))
        return "\n\n".join([*parts, self._summary()])

    def _summary(self) -> str:
        if not self.passed:
            return "NOT QUALIFIED: an element fails, or has no result yet."
        if all(verdict.outcome == PASS for verdict in self.verdicts):
            return "Every element above passes."
        return "Every element that this build supports passes. Do not use an optional feature that did not."


def _at(forces: Forces, time: float) -> dict[int, list[float]]:
    """Solvers print as few as four digits of the time."""
    nearest = min(forces, key=lambda printed: abs(printed - time), default=np.inf)
    return forces[nearest] if abs(nearest - time) <= 2e-3 * abs(time) else {}


def _shown(forces: Forces, time: float, expectation: Expectation, F: Array) -> Array | None:
    """The Kirchhoff stress that an element's forces show, if the solver gave them all."""
    case, by_node = expectation.case, _at(forces, time)
    size = 3 if case.shape.observed[0, 2] else 2
    if any(len(by_node.get(node, ())) < size for node in case.nodes):
        return None
    vectors = np.zeros((len(case.nodes), 3))
    vectors[:, :size] = [by_node[node][:size] for node in case.nodes]
    if case.shape.state == AXISYMMETRIC:
        vectors *= expectation.solver.segments
    return case.shape.kirchhoff(vectors, F)


def _errors(shown: Mapping[int, Array], expected: Mapping[int, Array]) -> dict[int, float]:
    """Relative to the largest stress so far: the material's own expansion may raise it a hundredfold at the end."""
    errors = {}
    for step, stress in shown.items():
        scale = max(np.abs(expected[each]).max() for each in expected if each <= step)
        errors[step] = float(np.nan_to_num(np.abs(stress - expected[step]).max() / (scale or 1.0), nan=np.inf))
    return errors


def _diagnosis(shown: Mapping[int, Array], expectation: Expectation, tolerance: float) -> str:
    """The misreading that explains the forces, or else what the case itself points to."""
    case = expectation.case
    if case.question:
        return case.question
    if not any(stress.any() for stress in shown.values()):
        return _NOT_LOADED
    for reading in expectation.misreadings():
        if max(_errors(shown, expectation.kirchhoff(reading)).values()) <= tolerance:
            return reading.finding
    return _lacking(case, expectation.built) or _UNKNOWN


def _lacking(case: Case, built: frozenset[str]) -> str:
    flags = [OPTIONS[option].flag for option in case.needs if option not in built]
    return f"This element needs a routine that is built with {' and '.join(flags)}." if flags else ""


def _by_forces(forces: Forces, expectation: Expectation) -> tuple[str, str, str]:
    """The outcome, the figure and the finding."""
    history, job, gradients = expectation.history, expectation.job, expectation.gradients
    tolerance = EXPLICIT_TOLERANCE if job.explicit else TOLERANCE
    if expectation.case.trial == "perturbation":
        change = _shown(forces, PERTURBED, expectation, gradients[-1])
        if change is None:
            return NO_RESULT, "", ""
        error = min(_errors({0: change}, {0: each})[0] for each in expectation.perturbed())
        return (PASS, f"{error:.0e}", "") if error <= tolerance else (FAIL, f"{error:.0e}", expectation.case.question)
    times = [0.0, *history.durations] if expectation.solver.by_step_time else history.times
    steps = job.judged_steps[-1:] if expectation.case.trial == "expansion" else job.judged_steps
    found = {step: _shown(forces, times[step], expectation, gradients[step]) for step in steps}
    shown = {step: stress for step, stress in found.items() if stress is not None}
    if len(shown) < len(found):
        return NO_RESULT, "", ""
    expected = expectation.kirchhoff(expectation.convention)
    if expectation.solver.either_sign and sum(np.sum(shown[step] * expected[step]) for step in shown) < 0:
        shown = {step: -stress for step, stress in shown.items()}
    errors = _errors(shown, expected)
    if failed := [step for step, error in errors.items() if error > tolerance]:
        figure = f"{max(errors.values()):.0e} (first in the {STEPS[failed[0] - 1]})"
        return FAIL, figure, _diagnosis(shown, expectation, tolerance)
    return PASS, f"{max(errors.values()):.0e}", ""


def _by_iterations(iterations: Iterations, expectation: Expectation) -> tuple[str, str, str]:
    """Each element is loaded in the step of its own number."""
    case = expectation.case
    counts = iterations.get(case.number, [])
    if len(counts) >= PULL_INCREMENTS and max(counts) <= MOST_ITERATIONS:
        return PASS, f"{max(counts)} iterations", ""
    if not counts:
        return NO_RESULT, "", ""
    figure = f"{max(counts)} iterations" if len(counts) >= PULL_INCREMENTS else "no convergence"
    return FAIL, figure, _lacking(case, expectation.built) or _SLOW[case.trial]


def _why_it_stopped(logs: list[Path], result: Path) -> str:
    texts = {log.name: read_text(log) for log in logs}
    for text in texts.values():
        if (found := re.search(r"(?i)umatgen\s+status\s+(\d+)", text)) and int(found[1]) in set(Status):
            return f"The routine stopped the job: {Status(int(found[1])).message()}."
    for name, text in texts.items():
        if found := re.search(r"(?i)\*+ ?error\b.*(?:\n.*){0,2}", text):
            words = "".join(letter for letter in " ".join(found[0].split())[:300] if letter.isprintable())
            return f"The solver stopped. {name} says: {words}"
    return f"{result.name} is missing or ends early. See why the job stopped, and run all of its commands."


def _judge_job(plan: QualificationPlan, job: Job, folder: Path) -> list[Verdict]:
    name, read = plan.solver.result(job)
    result = folder / name
    logs = [path for ending in plan.solver.logs if (path := folder / f"{job.name}{ending}").is_file()]
    content = read(read_text(result)) if result.is_file() else {}
    verdicts = []
    for case in job.cases:
        outcome, figure, finding = NOT_RUN, "", ""
        if logs or result.is_file():
            judge = _by_iterations if case.counts_iterations else _by_forces
            outcome, figure, finding = judge(content, Expectation(plan.history, plan.solver, job, case, plan.built))
        if outcome == NO_RESULT:
            finding = _why_it_stopped(logs, result)
            if case.trial == "expansion" and Status.NO_GRADIENT.cause in finding:
                outcome, finding = FAIL, case.question
        claimed = not case.question and plan.built.issuperset(case.needs)
        verdicts.append(Verdict(job, case, outcome, claimed, figure, finding))
    return verdicts


def qualify(result: str | Path, decks: str | Path | None = None) -> Qualification:
    """Judge the job that wrote this file, or every job in this folder. `decks` is their folder, if it is another."""
    result = Path(result)
    if not result.exists():
        raise UmatgenError(f"{result}: no such file or folder. Name a result of a qualification deck, or its folder.")
    folder = result if result.is_dir() else result.parent
    plan_file = Path(decks or folder) / PLAN
    plan = read_plan(plan_file)
    jobs = [job for job in plan.jobs if result.is_dir() or job.name == result.name.partition(".")[0].lower()]
    if not jobs:
        names = ", ".join(plan.solver.result(job)[0] for job in plan.jobs)
        raise UmatgenError(f"{result}: not the result of a qualification deck. Those are called {names}.")
    verdicts = [verdict for job in jobs for verdict in _judge_job(plan, job, folder)]
    waiting = dict.fromkeys(verdict.job for verdict in verdicts if verdict.outcome == NOT_RUN)
    files = [folder / plan.solver.result(job)[0] for job in jobs]
    stale = [file.name for file in files if file.is_file() and file.stat().st_mtime < plan_file.stat().st_mtime]
    return Qualification(
        tuple(verdicts),
        tuple(line for job in waiting for line in plan.solver.commands_for(job, plan.source)),
        (f"older than the build, and so perhaps of another routine: {', '.join(stale)}. Run again.",) if stale else (),
    )
