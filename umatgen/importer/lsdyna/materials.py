"""The materials of an LS-DYNA deck, and the keywords that add to them."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from umatgen.errors import located
from umatgen.importer.lsdyna import laws
from umatgen.importer.lsdyna.deck import Deck, Keyword, read_deck
from umatgen.importer.parsed import Choices, DeckContents, Found, ParsedMaterial
from umatgen.importer.report import ImportReport

# Rubbers, foams and polymers, by number. Those without a reader are only named.
_KINDS: dict[str, tuple[str, laws.Reader | None]] = {
    "006": ("VISCOELASTIC", None),
    "007": ("BLATZ_KO_RUBBER", laws.blatz_ko_rubber),
    "027": ("MOONEY_RIVLIN_RUBBER", laws.mooney_rivlin),
    "031": ("FRAZER_NASH_RUBBER_MODEL", None),
    "038": ("BLATZ_KO_FOAM", laws.blatz_ko_foam),
    "057": ("LOW_DENSITY_FOAM", None),
    "062": ("VISCOUS_FOAM", None),
    "063": ("CRUSHABLE_FOAM", None),
    "073": ("LOW_DENSITY_VISCOUS_FOAM", None),
    "076": ("GENERAL_VISCOELASTIC", None),
    "077_H": ("HYPERELASTIC_RUBBER", laws.hyperelastic),
    "077_O": ("OGDEN_RUBBER", laws.ogden),
    "083": ("FU_CHANG_FOAM", None),
    "087": ("CELLULAR_RUBBER", None),
    "127": ("ARRUDA_BOYCE_RUBBER", laws.arruda_boyce),
    "177": ("HILL_FOAM", laws.hill_foam),
    "178": ("VISCOELASTIC_HILL_FOAM", None),
    "181": ("SIMPLIFIED_RUBBER/FOAM", None),
    "183": ("SIMPLIFIED_RUBBER_WITH_DAMAGE", None),
    "267": ("EIGHT_CHAIN_RUBBER", None),
    "269": ("BERGSTROM_BOYCE_RUBBER", None),
}
_NUMBERS = {name: number for number, (name, _) in _KINDS.items()}
_SOUGHT = "*MAT_" + ", ".join(number for number, (_, reader) in _KINDS.items() if reader) + " card of LS-DYNA"


def _kind(keyword: Keyword) -> str:
    """The number of a known kind, however the keyword names it."""
    name = keyword.name.removeprefix("MAT_")
    if numbered := re.fullmatch(r"(\d{1,3})(_[HO])?", name):
        return numbered[1].zfill(3) + (numbered[2] or "")
    return _NUMBERS.get(name, name)


def _additions(deck: Deck) -> Iterator[tuple[Keyword, str | None]]:
    """Each *MAT_ADD keyword with its material. That for expansion names a part, or a material by a negative number."""
    of_part = defaultdict(set)
    for keyword in (each for each in deck.keywords if each.name.startswith("PART")):
        offsets = keyword.transform
        for card in range(1, len(keyword.cards), 2) if keyword.name == "PART" else [1]:  # each follows its heading
            of_part[deck.identity(keyword, offsets.part, card)].add(deck.identity(keyword, offsets.material, card, 2))
    for keyword in (each for each in deck.keywords if each.name.startswith("MAT_ADD_")):
        material = deck.identity(keyword, keyword.transform.material)
        if keyword.name != "MAT_ADD_THERMAL_EXPANSION" or material.startswith("-"):
            yield keyword, material.removeprefix("-")
        else:
            yield from ((keyword, each) for each in of_part[deck.identity(keyword, keyword.transform.part)] or [None])


def _read(
    reader: laws.Reader, deck: Deck, keyword: Keyword, additions: list[Keyword], choices: Choices, report: ImportReport
) -> ParsedMaterial:
    keyword.require_own_units()
    with located(f"*{keyword.name} ({keyword.place})"):
        parsed = reader(deck, keyword, report)
    report.omit_density(f"RO of {keyword}")
    for addition in additions:
        if addition.name == "MAT_ADD_THERMAL_EXPANSION":
            _expansion(deck, addition, parsed, choices, report)
        else:
            report.drop(addition, "it has no counterpart")
    return parsed


def _expansion(deck: Deck, keyword: Keyword, parsed: ParsedMaterial, choices: Choices, report: ImportReport) -> None:
    """LS-DYNA ignores the fields for y and z in an isotropic material."""
    keyword.require_own_units()
    values = deck.values(keyword, 0, ("", "LCID", "MULT"))
    if values["LCID"] or parsed.expansion:
        report.drop(keyword, "only one constant coefficient has a counterpart")
    elif choices.initial_temperature is None:
        report.drop(keyword, "it counts from the job's initial temperature. Give that with --initial-temperature")
    else:
        parsed.expansion = (values["MULT"], choices.initial_temperature)
        report.changed.append(
            "LS-DYNA's coefficient of expansion acts on the present length, and this one on the original length. "
            "The thermal strains differ by half their square."
        )


def contents(path: Path) -> DeckContents:
    deck = read_deck(path)
    keywords = [each for each in deck.keywords if re.match("MAT_(?!ADD_|THERMAL_|T[01])", each.name)]
    titles = Counter(keyword.title.upper() for keyword in keywords)
    materials, others, additions = [], [], list(_additions(deck))
    for keyword in keywords:
        kind, identity = _kind(keyword), deck.identity(keyword, keyword.transform.material)
        name, reader = _KINDS.get(kind, (None, None))
        if reader is None:
            known = f", which is *MAT_{name} (type {kind})" if name else ""
            others.append(f"material {identity} of LS-DYNA: {keyword}{known}")
            continue
        has_own_title = re.search("[A-Za-z]", keyword.title) and titles[keyword.title.upper()] == 1
        title = keyword.title if has_own_title else f"mat{identity}"
        read = partial(_read, reader, deck, keyword, [each for each, owner in additions if owner == identity])
        materials.append(Found(title, keyword.place, f"*MAT_{name}", read, identity))
    identities = {deck.identity(keyword, keyword.transform.material) for keyword in keywords}
    for addition, owner in additions:
        if owner is None:
            deck.unread.append(f"{addition}: its *PART is not in this deck")
        elif "&" in owner and owner not in identities:
            deck.unread.append(f"{addition}: the number of its material, {owner:.40}, is not known")
    return DeckContents(materials, others, _SOUGHT, unread=deck.unread)
