"""The example seal-life: its time, and its band against full analyses with constants drawn at random.

The whole example must take under five minutes on two cores. The band comes from a few sets of constants; it should
hold about 95 of 100 lives whose constants are drawn from the same uncertainty. That comparison uses a coarse mesh.

Usage: python benchmarks/seal_life.py [DRAWS]
"""

import os
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path

import numpy as np

from umatgen import seal
from umatgen.examples.seal_life.seal_life import HERE
from umatgen.fem.studies.parallel import run_each
from umatgen.life import Uncertainty
from umatgen.seal.job import Case
from umatgen.seal.runs import lifetime

OUTPUT = Path("out/seal-life")
TARGET, COARSE, YEAR = 300, 8, 365.25 * 86400


def example(folder: Path) -> bool:
    start = time.perf_counter()
    subprocess.run([sys.executable, "-m", "umatgen", "example", "seal-life", "-o", folder, "--quiet"], check=True)
    seconds, used = time.perf_counter() - start, os.times()
    print(
        f"\n{seconds:.0f} s on {os.cpu_count()} cores, and {used.children_user + used.children_system:.0f} s of CPU",
        flush=True,
    )
    return seconds < TARGET


def band_against_draws(material: Path, draws: int) -> None:
    case = replace(Case.nominal(seal.load(HERE / "piston.toml", material=material)), across=COARSE)
    uncertainty, own = Uncertainty.of(case.material), lifetime(case)
    sets = [*uncertainty.sets, *uncertainty.draws(draws)]
    cases = {row: (replace(case, material=case.material.with_values(values)), own) for row, values in enumerate(sets)}
    lives = [life.age for _, life in sorted(run_each(lifetime, cases))]
    band, drawn = uncertainty.band(lives[:-draws]), np.array(lives[-draws:])
    inside = np.sum((band.lower <= drawn) & (drawn <= band.upper))
    low, high = np.exp(np.log(drawn).mean() + np.array([-1.96, 1.96]) * np.log(drawn).std(ddof=1)) / YEAR
    print(f"The band, from {len(uncertainty.sets)} sets: {band.lower / YEAR:.2f} to {band.upper / YEAR:.2f} years")
    print(f"It holds {inside} of {draws} drawn lives, whose own log-normal band is {low:.2f} to {high:.2f} years")


if __name__ == "__main__":
    in_time = example(OUTPUT)
    if len(sys.argv) > 1:
        band_against_draws(OUTPUT / "fitted" / "material.toml", int(sys.argv[1]))
    sys.exit(not in_time)
