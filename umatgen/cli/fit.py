"""Fit a material's constants to laboratory data.

  umatgen fit start.toml --uniaxial a.csv --uniaxial b.csv --equibiaxial c.csv --planar d.csv -o fitted
  umatgen fit start.toml --compression-set ageing.xlsx --recovery "30 min"
  umatgen fit study.toml

Writes material.toml (the start's networks with fitted values), report.md, curves.png and curves.csv.
A fit that is stopped with Ctrl-C writes them for the best constants so far.
A study file gives each test its own weight, conditions, columns and units, and bounds the constants.
"""

from __future__ import annotations

import argparse
import signal
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from umatgen.errors import UmatgenError, located, warn
from umatgen.formats.files import quoted
from umatgen.labdata.options import Reading, add_reading_options

if TYPE_CHECKING:
    from umatgen.fit.study import Experiment, Study
    from umatgen.material.material import Material

_KINDS = {
    "uniaxial": "stress against stretch or strain in tension or compression, with or without time and lateral stretch",
    "equibiaxial": "the same in equibiaxial tension",
    "planar": "the same in planar tension (pure shear)",
    "shear": "shear stress against shear strain in simple shear",
    "biaxial": "one or both stresses against two unequal stretches",
    "volumetric": "pressure against volume",
    "relaxation": "stress, a relaxation modulus or G/G0 against time",
    "creep": "strain or compliance against time, under a stress",
    "dma": "storage and loss moduli against frequency, temperature or amplitude",
    "compression-set": "compression set against ageing time and temperature",
    "retained-force": "retained force against ageing time and temperature",
    "aged-modulus": "a modulus, a stress at a strain (M100) or its change, of specimens aged with no load",
    "swell": "change of volume against time, of free specimens in a fluid or an oven",
}
_FLAGS = {"fields": "--field", "stretch": "--stretch, --strain or --compression"}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("material", metavar="MATERIAL", help="the start: a ready name, a .toml or .py file; or a study")
    parser.add_argument("-o", "--output", metavar="DIR", help="default: out/<name>")
    parser.add_argument("--quiet", action="store_true", help="no progress bar")
    add = parser.add_argument_group("tests (each may be repeated)").add_argument
    for kind, text in _KINDS.items():
        add(f"--{kind}", action="extend", nargs=1, default=[], metavar="FILE", help=text)
    add("--hold-out", action="append", default=[], metavar="FILE", help="predict this one of the files; do not fit it")
    conditions = parser.add_argument_group("conditions that the files do not give")
    add = conditions.add_argument
    add("--rate", help="the rate of stretch, such as 0.01/s or '50 %%/min'; or instantaneous, or relaxed")
    add("--temperature", help="such as '70 degC'")
    add("--field", dest="fields", action="append", metavar="NAME=VALUE", help="one of the material's fields")
    add(
        "--mode",
        choices=("uniaxial", "equibiaxial", "planar", "shear"),
        help="of relaxation or creep (default: uniaxial)",
    )
    add("--frequency", help="of an amplitude sweep, such as 1Hz")
    add("--amplitude", metavar="STRAIN", help="of a frequency sweep, such as 0.1%% (default: a tiny one)")
    add("--preload", metavar="STRAIN", help="the mean strain of moduli, such as -10%% (default: 0)")
    add("--preload-time", metavar="TIME", help="for which it is held first (default: ten of the longest periods)")
    add("--angle", type=float, help="with fibres: of the load to the material's axis 1, in degrees (default: 0)")
    add("--stress", help="held in creep, such as '0.5 MPa'")
    held = conditions.add_mutually_exclusive_group().add_argument
    held("--stretch", type=float, help="what is held in relaxation or ageing: length over original length")
    held("--strain", help="or as nominal strain: 0.5 or 50%%")
    held("--compression", help="or as a compression (default in ageing: 25%%)")
    add("--recovery", metavar="TIME", help="from release to the measurement of set (default: 0)")
    add("--recovery-temperature", metavar="TEMPERATURE", help="default: that of ageing")
    add("--assembly-temperature", metavar="TEMPERATURE", help="at which the compression was set (default: 23 degC)")
    add("--reference", metavar="TIME", help="when the force that counts as 100 %% was measured (default: 0)")
    add("--method", type=str.upper, choices=("A", "B"), help="of ISO 3384: force measured hot (A, the default) or cold")
    add("--cooling", metavar="TIME", help="from the oven to the measurement, in method B (default: 2 h)")
    add("--test-temperature", metavar="TEMPERATURE", help="at which the aged modulus was measured (default: 23 degC)")
    add = parser.add_argument_group("the fit").add_argument
    add("--scale-each-curve", action="store_true", default=None, help="specimens may differ in stiffness by a factor")
    add("--fix", action="append", default=[], metavar="NAME", help="keep a constant as it is: 2.mu, alpha or '2.*'")
    add("--free", action="append", default=[], metavar="NAME", help="fit a constant that would be held")
    add("--restarts", type=int, metavar="N", help="searches besides the one from the start (default: up to 12)")
    add("--seed", type=int, help="of the restarts (default: 0)")
    add("--stress-unit", metavar="UNIT", help="that of the material, if its file states none (default: the data's)")
    add("--time-unit", metavar="UNIT", help="likewise")
    add_reading_options(parser)


def _conditions(options: argparse.Namespace) -> dict[str, Any]:
    """Those that flags give."""
    from umatgen.fit.study import CONDITIONS

    return {key: value for keys in CONDITIONS.values() for key in keys if (value := vars(options).get(key)) is not None}


def _tests(options: argparse.Namespace) -> list[Experiment]:
    from umatgen.fit.study import CONDITIONS, Experiment

    files = [(kind, file) for kind in _KINDS for file in getattr(options, kind.replace("-", "_"))]
    given = _conditions(options)
    if not files:
        raise UmatgenError("there are no data to fit. Give a file, as in --uniaxial tension.csv, or a study file.")
    if idle := given.keys() - {key for kind, _ in files for key in CONDITIONS[kind]}:
        flag = _FLAGS.get(key := min(idle), "--" + key.replace("_", "-"))
        raise UmatgenError(f"{flag} applies to none of these tests. Remove it.")
    held_out = {Path(file).resolve() for file in options.hold_out}
    if strays := held_out - {Path(file).resolve() for _, file in files}:
        raise UmatgenError(f"--hold-out {min(strays).name}: not among the tests. Give it with its kind of test too.")
    names, reading = [Path(file).name for _, file in files], Reading.from_options(options)
    keys = {kind: set(CONDITIONS[kind]) for kind, _ in files}
    if "aged-modulus" in keys and sum("stretch" in each for each in keys.values()) > 1:
        keys["aged-modulus"].remove("stretch")  # it is the stretch that the other tests hold
    return [
        Experiment(
            kind,
            file,
            name=file if names.count(Path(file).name) > 1 else None,
            held_out=Path(file).resolve() in held_out,
            reading=reading,
            **{key: value for key, value in given.items() if key in keys[kind]},
        )
        for kind, file in files
    ]


def _held_stretch(options: argparse.Namespace) -> float | None:
    from umatgen.formats import units
    from umatgen.point.loading.arguments import fraction, load_warning

    if options.compression is not None:
        return 1 - fraction("--compression", options.compression)
    if options.strain is None:
        return options.stretch
    warn(load_warning("strain", options.strain))
    with located("--strain"):
        strain = units.quantity(options.strain, "1")
        if strain <= -1:
            raise UmatgenError(f"{options.strain} leaves the specimen no length. Write a share or a percentage: -25%.")
    return 1 + strain


def _study(options: argparse.Namespace) -> Study:
    from umatgen.fit.study import Study
    from umatgen.fit.study_file import is_study, read_study

    if is_study(options.material):
        files = [getattr(options, kind.replace("-", "_")) for kind in _KINDS]
        if any(files) or options.hold_out or _conditions(options) or Reading.from_options(options) != Reading():
            raise UmatgenError(
                f"{options.material}: is a study. Give tests and their options as keys in it, not flags."
            )
        study = read_study(options.material)
    else:
        study = Study(options.material, _tests(options))
    keys = ("restarts", "seed", "stress_unit", "time_unit")
    given = {key: getattr(options, key) for key in keys if getattr(options, key) is not None}
    return replace(study, fixed=[*study.fixed, *options.fix], free=[*study.free, *options.free], **given)


@contextmanager
def _termination_as_interrupt() -> Iterator[None]:
    """`timeout` and batch systems stop a program by SIGTERM. Only the main thread may handle it."""
    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            stack.callback(signal.signal, signal.SIGTERM, signal.signal(signal.SIGTERM, signal.default_int_handler))
        yield


def run(options: argparse.Namespace) -> int:
    from umatgen.fit.result import OUTPUTS, protect
    from umatgen.fit.run import FitStopped, fit, inputs_of
    from umatgen.formats.files import write_files
    from umatgen.material.reader import load
    from umatgen.point.loading.arguments import fields_from_flags

    options.stretch, options.fields = _held_stretch(options), fields_from_flags(options.fields)
    study = _study(options)
    material = load(study.material)
    directory = Path(options.output or Path("out") / material.name)
    inputs = [Path(options.material), *inputs_of(study)]
    protect(inputs, directory)
    names = (directory / name for name in ("best-so-far.toml", "best-so-far-2.toml"))  # the first may be the start
    checkpoint = next(name for name in names if name.resolve() not in map(Path.resolve, inputs))

    def save(best: Material) -> None:
        write_files(directory, {checkpoint.name: f"# The best constants of an unfinished fit.\n{best.to_toml()}"})

    try:
        with _termination_as_interrupt():
            study, log = replace(study, material=material), partial(print, flush=True)
            result, status = fit(study, progress=not options.quiet, log=log, checkpoint=save), 0
    except FitStopped as stop:
        result, status = stop.result, 130
    print(f"\n{result}\n", flush=True)
    warn(*result.warnings)
    result.write(directory)
    checkpoint.unlink(missing_ok=True)
    print(f"Wrote {', '.join(OUTPUTS)} in {directory}. Next: umatgen build {quoted(directory / 'material.toml')}")
    return status
