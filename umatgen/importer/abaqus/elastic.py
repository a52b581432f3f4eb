"""*HYPERELASTIC and *HYPERFOAM as library models, with the card's own constants or with ones fitted to its tests."""

from __future__ import annotations

import numpy as np

from umatgen.errors import UmatgenError, located
from umatgen.formats.keywords import Card, choice, number
from umatgen.importer import energies, tables
from umatgen.importer.abaqus.deck import MaterialCards, constants_by_temperature, padded_numbers
from umatgen.importer.parsed import Choices, ParsedMaterial
from umatgen.importer.report import ImportReport
from umatgen.material.network import Network

_FIXED_ORDER = {"NEO HOOKE": 1, "MOONEY-RIVLIN": 1, "YEOH": 3, "ARRUDA-BOYCE": 1, "VAN DER WAALS": 1, "MARLOW": 1}
_FORMS = (*_FIXED_ORDER, "POLYNOMIAL", "REDUCED POLYNOMIAL", "OGDEN", "VALANIS-LANDEL")
_TABULATED = ("MARLOW", "VALANIS-LANDEL")
_CHAINS = {"ARRUDA-BOYCE": ["mu", "lambda_m"], "VAN DER WAALS": ["mu", "lambda_m", "a", "beta"]}
_REFUSED = {
    "HENCKY": "Give its moduli to the library model `hencky` in a material file.",
    "USER": "Write the energy as a formula in a material file.",
}
_OF_USER_ROUTINES = ("TYPE", "PROPERTIES", "FORMULATION")
_OPTIONS = (*_FORMS, *_REFUSED, *_OF_USER_ROUTINES, "N", "MODULI", "POISSON", "BETA", "TEST DATA INPUT")
_TESTS = {
    "UNIAXIAL TEST DATA": "uniaxial",
    "BIAXIAL TEST DATA": "equibiaxial",
    "PLANAR TEST DATA": "planar",
    "SIMPLE SHEAR TEST DATA": "shear",
    "VOLUMETRIC TEST DATA": "volumetric",
}


def is_long_term(card: Card) -> bool:
    with located(card.place):
        given = card.named(_OPTIONS)[0].get("MODULI", "LONG TERM")
        return choice("MODULI", given, ("LONG TERM", "INSTANTANEOUS")) == "LONG TERM"


def _form(card: Card, options: dict[str, str], unknown: list[str]) -> tuple[str, int]:
    for name in _REFUSED.keys() & options.keys():
        raise UmatgenError(f"{card.title}, {name} cannot be imported. {_REFUSED[name]}")
    forms = [name for name in _FORMS if name in options]
    if card.keyword == "HYPERFOAM":
        forms.append("HYPERFOAM")
    if len(forms) > 1:
        raise UmatgenError(f"{card.title} names both {forms[0]} and {forms[1]}. Keep one.")
    if unknown:  # a misspelt form or MODULI would change what the numbers mean
        raise UmatgenError(
            f"{card.title} has the unknown option {unknown[0]!r:.40}. Correct or remove it. "
            f"Known are: {', '.join(_FORMS)}, N, MODULI, POISSON, BETA and TEST DATA INPUT."
        )
    form = forms[0] if forms else "POLYNOMIAL"
    order = number(options["N"]) if "N" in options else _FIXED_ORDER.get(form, 1)
    if order not in range(1, 7) or order != _FIXED_ORDER.get(form, order):
        raise UmatgenError(f"N={order:g} does not fit {form}. Use {_FIXED_ORDER.get(form, '1 to 6')}.")
    return form, int(order)


def _names(form: str, order: int) -> tuple[list[str], list[str]]:
    """The constants of a card in its order: those of shape, and then those of volume."""
    terms = range(1, order + 1)
    if form in _CHAINS:
        return _CHAINS[form], ["D"]
    if form in ("OGDEN", "HYPERFOAM"):
        names = [f"{name}{i}" for i in terms for name in ("mu", "alpha")]
    elif form in ("POLYNOMIAL", "MOONEY-RIVLIN"):
        names = energies.polynomial_names(order)
    else:
        names = [f"C{i}0" for i in terms]
    return names, [f"nu{i}" if form == "HYPERFOAM" else f"D{i}" for i in terms]


def _volumetric(
    form: str, D: list[float], shear: list[Network], poisson: float | None, report: ImportReport
) -> Network | None:
    if poisson is not None:
        if any(D) or not -1 < poisson <= 0.5:
            raise UmatgenError("POISSON needs every D to be zero, and is at most 0.5. Give one or the other.")
        if poisson < 0.5:
            D = [2 / energies.bulk_modulus(energies.shear_modulus(shear), poisson)]
            report.changed.append(f"POISSON={poisson:g} has become D = {D[0]:.6g}, from the card's shear modulus.")
    return energies.volumetric(D, "bulk-arruda-boyce" if form in _CHAINS else "bulk-polynomial")


def _from_constants(form: str, values: list[float], D: list[float], names: list[str]) -> list[Network]:
    if form in _CHAINS:
        return [Network.from_model(form.lower().replace(" ", "-"), dict(zip(names, values, strict=True)))]
    if form == "OGDEN":
        return energies.ogden(zip(values[::2], values[1::2], strict=True))
    if form == "HYPERFOAM":
        return energies.ogden(zip(values[::2], values[1::2], D, strict=True), "hyperfoam")
    return energies.polynomial(dict(zip(names, values, strict=True)))


def _given(
    card: Card, form: str, order: int, poisson: float | None, choices: Choices, report: ImportReport
) -> ParsedMaterial:
    of_shape, of_volume = _names(form, order)
    rows = constants_by_temperature(card, of_shape + of_volume)
    if len(rows) == 1 and rows[0][0]:
        report.changed.append(
            f"The last value, {rows[0][0]:g}, stands where Abaqus reads a temperature, and is not used. "
            "If it is a constant, N is missing or too small, and every value has been misread."
        )
    with located(card.place):
        values = energies.at_temperature(rows, choices.temperature, report)
        D = [values[name] for name in of_volume]
        shear = _from_constants(form, [values[name] for name in of_shape], D, of_shape)
        energies.shear_modulus(shear)
        report.exact.append(f"The {form} energy at every strain, with {energies.listed(values)}.")
        if form != "HYPERFOAM":
            return ParsedMaterial(shear, _volumetric(form, D, shear, poisson, report))
        if poisson is not None:
            raise UmatgenError("POISSON is for a foam with test data. Put its value on the data line, as each nu.")
        return ParsedMaterial(shear, is_foam=True)


def _table(card: Card, choices: Choices, report: ImportReport) -> tables.StressCurve:
    """A line has the nominal stress, the nominal strain, perhaps the lateral strain, and perhaps the temperature."""
    if card.keyword not in _TESTS:
        raise UmatgenError(f"{card.place}: {card.title} belongs under *VISCOELASTIC. Move it.")
    kind = _TESTS[card.keyword]
    if unknown := card.named(["SMOOTH"])[1]:
        raise UmatgenError(f"{card.place}: the option {unknown[0]:.40} of {card.title} is not read. Remove it.")
    if kind == "volumetric":
        names = ["pressure", "volume ratio", "temperature"]
    else:
        names = ["nominal stress", "nominal strain", "lateral strain", "temperature"]
    rows = np.array([padded_numbers(line, names) for line in card.data]).reshape(-1, len(names))
    with located(card.place):
        temperatures = np.unique(rows[:, -1])
        if len(temperatures) > 1:
            if choices.temperature not in temperatures:
                tested = ", ".join(f"{each:g}" for each in temperatures[:20])
                raise UmatgenError(f"the tests are at several temperatures. Choose among {tested} with --temperature.")
            rows = rows[rows[:, -1] == choices.temperature]
            report.changed.append(f"Of {card}, the test at {choices.temperature:g} is used at all temperatures.")
        if kind in ("volumetric", "shear"):
            return tables.StressCurve.of(kind, rows[:, [1, 0]], card.title)
        return tables.StressCurve.of(kind, rows[:, [1, 0, 2]] + [1, 0, 1], card.title)


def _start(form: str, order: int, beta: float | None) -> tables.Start | None:
    if form in _TABULATED:
        return None
    if form == "OGDEN":
        return tables.ogden_start(order)
    if form in _CHAINS:
        return tables.chain_start(form.lower().replace(" ", "-"), beta)
    return tables.polynomial_start(_names(form, order)[0])


def _fitted(
    form: str,
    order: int,
    beta: float | None,
    poisson: float | None,
    tests: list[tables.StressCurve],
    report: ImportReport,
) -> ParsedMaterial:
    if form == "HYPERFOAM":
        return ParsedMaterial(tables.fit_foam(tests, order, poisson, report), is_foam=True)
    of_shape = [test for test in tests if test.kind != "volumetric"]
    of_volume = [test for test in tests if test.kind == "volumetric"]
    if form == "VALANIS-LANDEL":
        report.changed.append("In other modes than those tested, the fit need not follow Valanis and Landel's energy.")
    D = tables.fit_volume(of_volume, report) if of_volume else []
    if not D and poisson is None and (poisson := tables.lateral_poisson(of_shape)) is not None:
        report.changed.append(f"The lateral strains give one Poisson's ratio for all strains: {poisson:.6g}.")
        poisson = min(poisson, 0.5)
    start = _start(form, order, beta)
    shear = tables.fit_rubber(of_shape, start, report, lambda trial: _volumetric("", D, trial, poisson, ImportReport()))
    return ParsedMaterial(shear, _volumetric("", D, shear, poisson, report))


def read_elastic(card: Card, block: MaterialCards, choices: Choices, report: ImportReport) -> ParsedMaterial:
    options, unknown = card.named(_OPTIONS)
    with located(card.place):
        form, order = _form(card, options, unknown)
        beta, poisson = (number(options[name]) if name in options else None for name in ("BETA", "POISSON"))
    for name in _OF_USER_ROUTINES:
        if name in options:
            report.omit(f"the option {name} of {card}", "it is for a user's own energy")
    tests = block.tests_of(card)
    if form not in _TABULATED and "TEST DATA INPUT" not in options:
        for test in tests:
            report.omit(test, f"without TEST DATA INPUT, the constants on {card.title} hold")
        return _given(card, form, order, poisson, choices, report)
    if card.data:
        raise UmatgenError(f"{card.place}: a card that is fitted to test data has no constants. Give one or the other.")
    read = [_table(test, choices, report) for test in tests]
    with located(card.place):
        return _fitted(form, order, beta, poisson, read, report)
