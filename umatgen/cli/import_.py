"""Turn the rubbers and foams of an Abaqus, LS-DYNA or ANSYS deck into material files.

Reads hyperelastic cards, with their viscoelasticity, Mullins effect and expansion, and fits those that hold test data.
It says what carries over, and refuses a material whose response would change unless --partial is given.
"""

from __future__ import annotations

import argparse
from pathlib import Path

from umatgen.errors import UmatgenError
from umatgen.formats.files import write_files

_OWN_OPTIONS = ("deck", "output", "force", "run")  # all others are arguments of `import_deck`


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("deck", metavar="DECK", help="an Abaqus, LS-DYNA or APDL input file, or only a material's cards")
    add("-o", "--output", metavar="PATH", help="a .toml file, or a folder for <name>.toml (default: out/<deck>)")
    add(
        "--material",
        metavar="NAME",
        help="import only the one with this name or number (default: all that are hyperelastic)",
    )
    add("--time-unit", metavar="UNIT", help="the deck's unit of time: s, h, d, yr, ...")
    add("--stress-unit", metavar="UNIT", help="the deck's unit of stress: MPa, Pa, psi, ...")
    add("--temperature-unit", metavar="UNIT", help="K or degC, if the deck does not state its absolute zero")
    add("--temperature", help="where to take constants that depend on temperature")
    add("--bulk-modulus", metavar="K", help="for an incompressible card (default: 1000 times its shear modulus)")
    add("--initial-temperature", metavar="T", help="where there is no thermal strain (default: the deck's)")
    add("--stretch", nargs=2, type=float, metavar=("LEAST", "GREATEST"), help="for an approximated energy")
    add("--partial", action="store_true", help="import the rest of a material that has cards without a counterpart")
    add("--force", action="store_true", help="replace a material file that is already there")


def run(options: argparse.Namespace) -> int:
    from umatgen.importer import import_deck
    from umatgen.importer.report import bullets

    found = import_deck(options.deck, **{key: value for key, value in vars(options).items() if key not in _OWN_OPTIONS})
    output = Path(options.output or Path("out") / Path(options.deck).stem)
    if output.suffix.lower() != ".toml":
        directory, names = output, [f"{each.material.name}.toml" for each in found]
    elif len(found) == 1:
        directory, names = output.parent, [output.name]
    else:
        raise UmatgenError(f"{output}: the deck has {len(found)} materials. Give a folder, or choose with --material.")
    files = {name: each.to_toml() for name, each in zip(names, found, strict=True)}
    for name, text in files.items():
        path = directory / name
        if path.is_file() and path.samefile(options.deck):
            raise UmatgenError(f"{path}: this is the deck itself. Choose another output path.")
        if path.is_file() and not options.force and path.read_bytes() != text.encode():
            raise UmatgenError(
                f"{path}: is already there, and may hold your edits. Choose another path, or add --force."
            )
    write_files(directory, files)
    print("\n\n".join(f"{each}\nwrote {directory / name}" for name, each in zip(names, found, strict=True)))
    if found[0].others:
        print(f"\nThe deck's materials of other kinds were not imported:\n{bullets(found[0].others)}")
    return 0
