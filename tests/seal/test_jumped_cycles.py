"""Jumped cycles against an analysis that steps through every one."""

from dataclasses import replace

import numpy as np
import pytest
from fem.parts import solve
from seal.seals import RUBBER, design

from umatgen.seal.job import Case, Stage
from umatgen.seal.runs import lifetime

DAY = [(0, 100), (8, 100), (12, 0), (22, 0), (24, 100)]
QUICK = RUBBER.replace('"2 yr", T_ref = "90 degC"', '"12 d", T_ref = "100 degC"')
VISCOUS = """
[[network]]
model = "mooney-rivlin"
parameters = { C10 = 0.1, C01 = 0.02 }
rate = { law = "arrhenius", tau = "10 h", T_ref = "100 degC", Ea = "50 kJ/mol" }
"""


def stepped_life(case, days):
    """When the mean margin at the end of each day's cooling falls to the criterion."""
    day = [(3600 * (end - start), degrees, 5.0) for (start, _), (end, degrees) in zip(DAY, DAY[1:], strict=False)]
    unending = replace(case, design=replace(case.design, least_margin=0.125))
    history = solve(unending.model([*case.installation(), Stage("aged", 1, np.tile(day, (days, 1)))])).history
    cold = [record for record in history if round(record.time - 7200) % 86400 == 12 * 3600]
    ages, margins = np.array([(record.time - 7200, record.seals["fluid"].mean_margin) for record in cold]).T
    assert margins[-1] < 0.25 < margins[0]
    return np.interp(-0.25, -margins, ages)


@pytest.mark.long
@pytest.mark.parametrize("rubber", [QUICK, QUICK + VISCOUS], ids=["ageing", "viscous too"])
def test_the_life_is_within_two_per_cent_and_within_its_stated_error(tmp_path, rubber):
    (tmp_path / "day.csv").write_text("time (h),temperature (degC)\n" + "".join(f"{t},{T}\n" for t, T in DAY))
    changes = {"temperature": None, "duty": '"day.csv"', "coldest_start": 0, "cooling_time": '"4 h"'}
    case = Case.nominal(design(tmp_path, rubber=rubber, low_pressure=5, least_margin=0.25, across=12, **changes))
    jumped = lifetime(case)
    refined = lifetime(replace(case, cycles=2 * case.cycles, taper=True), jumped)
    stepped = stepped_life(case, round(1.05 * jumped.age / 86400) + 1)
    assert jumped.age == pytest.approx(stepped, rel=0.02)
    assert abs(jumped.age - stepped) < 2 * abs(refined.age - jumped.age) + 86400
