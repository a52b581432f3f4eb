"""From a seal file to its life."""

from __future__ import annotations

import math
from collections.abc import Iterator
from concurrent.futures import Executor
from itertools import pairwise
from pathlib import Path

from tqdm import tqdm

from umatgen.formats.files import checksum
from umatgen.seal.checks import check
from umatgen.seal.design import SealDesign
from umatgen.seal.findings import CaseLife, stress
from umatgen.seal.job import FLUID
from umatgen.seal.reader import load
from umatgen.seal.result import SealLife
from umatgen.seal.study import Study

_LARGE_ERROR = 0.05  # of a life
_RECOVERY = 10.0  # kelvin by which a leak temperature may seem to fall with age
_EXPECTED = "The analysis ends where"


def life(seal: SealDesign | str | Path, *, executor: Executor | None = None, progress: bool = False) -> SealLife:
    """The age at which a cold start first leaks, nominal and at the worst tolerances, with the compound's band.

    The analyses run on all cores, or on any `executor` of `concurrent.futures`.
    """
    design = seal if isinstance(seal, SealDesign) else load(seal)
    gland, inputs = check(design), {path: checksum(path) for path in design.files}
    with tqdm(total=1, desc="seal", unit="run", leave=False, disable=None if progress else True) as bar:
        study = Study(design, executor, bar)
        nominal, worst, ranking = study.lives()
    button = study.button
    warnings = [
        *gland.warnings,
        *study.failures,
        *_about(nominal),
        *_about(worst),
        *(button.warnings if button else ()),
    ]
    return SealLife(
        design=design,
        gland=gland,
        nominal=nominal,
        worst=worst,
        ranking=ranking,
        warnings=list(dict.fromkeys(warnings)),
        _failed_limits=study.failed_limits,
        _button=button,
        _inputs=inputs,
    )


def _about(case: CaseLife) -> Iterator[str]:
    yield from case.life.warnings
    if case.life.estimate == 0 and case._job and (seal := case._job.history[-1].seals[FLUID]).mean_margin > 0:
        yield (
            f"The new seal ({case.description}) is counted as lost while it still has a margin of "
            f"{stress(case._design, seal.mean_margin)}. If that is enough, give a smaller `least_margin` under "
            "[analysis]."
        )
    for pressure, curve in case.leak_temperatures.items():
        if any(later < earlier - _RECOVERY for earlier, later in pairwise(curve.values())):
            yield (
                f"At {stress(case._design, pressure)} an older seal holds where a younger one leaks "
                f"({case.description}), so a brief leak before the life may have been missed. Read the leak "
                "temperatures, and try a smaller `low_pressure` or a larger `least_margin`."
            )
    bearable = _LARGE_ERROR * (case.life.estimate if case.life.estimate < math.inf else 0)
    if case.mesh_error > bearable:
        yield f"The mesh may change the life by over 5 % ({case.description}). Raise `across` under [analysis]."
    if case.cycle_error > (bearable or case._design.duty.period):
        yield (
            f"Jumping the duty cycles may change the life by over 5 % ({case.description}). If the life is only a few "
            "periods, write the real history into the job file and run that."
        )
    for warning in case._job.warnings if case._job else ():
        if not warning.startswith(_EXPECTED):
            yield f"In the analysis ({case.description}): {warning}"
