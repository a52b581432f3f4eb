"""Write the behaviour, its commands and a test job."""

from __future__ import annotations

from dataclasses import replace

from umatgen.codegen.interface.status import Status
from umatgen.hosts.common.source_files import FIELD_NOT_GIVEN, Output, SourceFile
from umatgen.hosts.mgis.writer import REMEDIES, SOURCE, Behaviour, source

_REMEDIES = {
    Status.TEMPERATURE: "Correct the last value of LISTE_COEF",
    Status.NO_TEMPERATURE: "Fill in the last value of LISTE_COEF, or build with --temperature",
}


def behaviours(contents: SourceFile) -> list[Behaviour]:
    """code_aster passes neither temperature nor fields at finite strain, so both are among the properties."""
    return [Behaviour(kernel, gets_temperature=False) for kernel in contents.kernels]


def _coefficients(contents: SourceFile) -> list[tuple[Behaviour, list[float]]]:
    given = contents.options["temperature"]
    temperature = [FIELD_NOT_GIVEN if given is None else float(given)]
    cards = [(each, contents.values_with_fields(each.kernel)) for each in behaviours(contents)]
    return [(each, values + temperature * each.has_temperature) for each, values in cards]


def write(contents: SourceFile, language: str) -> Output:
    test, trial = contents.for_test_deck, contents.trial
    test = replace(test, options={**test.options, "temperature": trial.temperature})
    files = {
        SOURCE: source(contents, behaviours(contents), contents.messages(REMEDIES | _REMEDIES)),
        "material.comm": contents.render("code-aster/material.comm", cards=_coefficients(contents)),
        "one-element.comm": test.render("code-aster/one-element.comm", card=_coefficients(test)[0], trial=trial),
        "one-element.mail": contents.render("code-aster/one-element.mail", trial=trial),
        "one-element.export": contents.render("code-aster/one-element.export"),
    }
    notes = contents.notes_on_fields("code-aster")
    if contents.needs_temperature and contents.options["temperature"] is None:
        notes += ("code-aster: the card has no value for the temperature. Fill it in, or give --temperature.",)
    return Output(files, SOURCE, notes)
