"""Check anybody's Abaqus UMAT or VUMAT: stress, tangent, objectivity, order of components, precision and overruns.

The routine is compiled and run on this machine, so check only files that you trust.
"""

from __future__ import annotations

import argparse
import re
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from umatgen.errors import UmatgenError, located

if TYPE_CHECKING:
    from umatgen.runtime.card import UserMaterial
    from umatgen.verify.third_party.loading import CheckLoading
    from umatgen.verify.third_party.results import CheckResult


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("source", metavar="FILE", help="the routine, in Fortran, C or C++")
    add("--card", metavar="FILE", help="an input file with its *USER MATERIAL (default: material.inp beside FILE)")
    add("--props", metavar="A,B,...", help="or else its constants")
    add("--state-count", type=int, metavar="N", help="with --props: the number of state variables (default: 0)")
    add("--statev", metavar="A,B,...", help="their values at the start (default: from the card or SDVINI, else zero)")
    add("--name", help="the material's name, which also chooses among several on the card")
    add(
        "--true-strain",
        dest="strain",
        metavar="STRAIN",
        type=float,
        default=0.2,
        help="the logarithmic strain to reach (default: 0.2)",
    )
    add("--time", type=float, default=1.0, help="the time in which to reach it (default: 1)")
    add("--temperature", type=float, default=293.15, help="on the routine's scale (default: 293.15)")
    add("--fields", metavar="A,B,...", help="the steady values of the field variables (default: none)")
    add("--routine", choices=("umat", "vumat"), help="which to check, if the file has both (default: umat)")
    add("--precision", choices=("single", "double"), help="check a VUMAT in this precision only (default: both)")


def _numbers(flag: str, text: str | None) -> list[float] | None:
    from umatgen.formats.keywords import number

    with located(flag):
        return None if text is None else [number(item) for item in re.split(r"\s*,\s*|\s+", text.strip(" ,"))]


def _loading(options: argparse.Namespace) -> CheckLoading:
    from umatgen.formats.bounds import POSITIVE, Bounds, number
    from umatgen.verify.third_party.loading import CheckLoading

    return CheckLoading(
        number("--true-strain", options.strain, Bounds(1e-4, 3)),
        number("--time", options.time, POSITIVE),
        number("--temperature", options.temperature),
        tuple(_numbers("--fields", options.fields) or ()),
    )


def _check_umat(options: argparse.Namespace, material: UserMaterial, loading: CheckLoading) -> list[CheckResult]:
    from umatgen.runtime.umat import Umat
    from umatgen.verify.third_party.isolated import apart
    from umatgen.verify.third_party.umat import check

    if options.precision == "single":
        raise UmatgenError("a UMAT always runs in double precision. Leave out --precision.")
    umat = Umat.from_file(
        options.source,
        props=material.props,
        state_count=material.state_count,
        statev=material.statev,
        name=material.name,
    )
    with located(options.source):
        if umat.fields and len(umat.fields) != len(loading.fields):
            raise UmatgenError(f"the routine reads the fields {', '.join(umat.fields)}. Give their values by --fields.")
        return apart(partial(check, umat, material, loading))


def _check_vumat(options: argparse.Namespace, material: UserMaterial, loading: CheckLoading) -> list[CheckResult]:
    from umatgen.runtime.meson import building
    from umatgen.runtime.third_party import third_party_unit
    from umatgen.verify.third_party.vumat import KINDS, check

    precisions = [options.precision] if options.precision else list(KINDS)
    units = [third_party_unit(Path(options.source), "vumat", single=each == "single") for each in precisions]
    with building(units) as builds, located(options.source):
        return check(dict(zip(precisions, builds, strict=True)), material, loading)


def run(options: argparse.Namespace) -> int:
    from umatgen.runtime.card import user_material
    from umatgen.runtime.third_party import routines_in
    from umatgen.verify.third_party.results import table

    loading = _loading(options)
    props, statev = _numbers("--props", options.props), _numbers("--statev", options.statev)
    routines = routines_in(Path(options.source))
    routine = options.routine or routines[0]
    beside = Path(options.source).parent / "material.inp"
    card = options.card or (beside if props is None and beside.is_file() else None)
    material = user_material(card, props, options.state_count, statev, options.name, loading.temperature)
    print(
        f"{options.source}: {routine.upper()}, material {material.name}{f' of {card}' if card else ''}, "
        f"{len(material.props)} constants, {material.state_count} state variables. In 3D, to a strain of "
        f"{loading.strain:g} in a time of {loading.time:g}."
    )
    for note in material.notes:
        print(f"Note: {note}")
    if len(routines) > 1 and not options.routine:
        print("Note: The file also has a VUMAT, which --routine vumat checks.")
    results = (_check_umat if routine == "umat" else _check_vumat)(options, material, loading)
    print(f"\n{table(results)}")
    return int(any(result.verdict == "FAILED" for result in results))
