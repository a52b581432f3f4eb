"""Hold the constants whose effect on the data is nil, or is only a mixture of the others' effects."""

from __future__ import annotations

import numpy as np

from umatgen.fit.optimise.problem import Problem
from umatgen.fit.optimise.starts import other_starts
from umatgen.fit.parameters.roles import MODULUS

_PROBES = 4
_NO_EFFECT, _NO_NEW_EFFECT = 1e-9, 2e-5


def _redundant(jacobian: np.ndarray) -> dict[int, np.ndarray]:
    """The columns that earlier ones span, each with the mixture of unit columns that makes it."""
    sizes = np.linalg.norm(jacobian, axis=0)
    unit = jacobian / np.maximum(sizes, 1e-300)
    kept: list[int] = []
    found = {}
    for column in range(len(sizes)):
        mixture = np.zeros(len(sizes))
        if sizes[column] > _NO_EFFECT:
            mixture[kept] = np.linalg.lstsq(unit[:, kept], unit[:, column])[0]
            if np.linalg.norm(unit[:, column] - unit @ mixture) > _NO_NEW_EFFECT:
                kept.append(column)
                continue
        found[column] = mixture
    return found


def hold_undetermined(problem: Problem) -> None:
    """Change the plan. A constant must be redundant at every one of several points that fit the data roughly."""
    plan, axes = problem.space.plan, problem.space.axes
    findings = []
    for x in other_starts(problem, _PROBES, seed=0):
        findings.append(_redundant(problem.slopes(x)))
        if not findings[-1]:
            return
    if len(findings) < 2:
        return
    for column in sorted(set.intersection(*map(set, findings))):
        index, constants, kinds = axes[column].index, plan.roles.constants, plan.roles.kinds
        partners = [axes[other].index for other in np.flatnonzero(np.abs(findings[-1][column]) > 1e-2)]
        alike = len(partners) == 1 and kinds[index] == kinds[partners[0]] == MODULUS
        if alike and constants[index].value and constants[partners[0]].value and index not in plan.freed:
            plan.follow(index, partners[0], constants[index].value / constants[partners[0]].value)
            plan.warnings.append(
                f"These tests cannot tell {constants[index].label} from {constants[partners[0]].label}, so the two "
                "keep the ratio that they have in the start."
            )
        elif partners:
            names = ", ".join(constants[other].label for other in partners[:4])
            if len(partners) > 4:
                names += ", ..."
            plan.hold([index], f"these tests cannot tell it from {names}")
        else:
            plan.hold([index], "it has no effect on these tests")
