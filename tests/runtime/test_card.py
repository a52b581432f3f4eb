"""What is read from a deck for somebody else's routine."""

from umatgen.runtime.card import read_card

MATERIAL = "*MATERIAL, NAME={}\n*USER MATERIAL, CONSTANTS=1\n1.0\n*DEPVAR\n2\n"
INITIAL = "*INITIAL CONDITIONS, TYPE=SOLUTION\nBODY, 1.0, 2.0\n"


def test_initial_state_variables_are_read_or_said_not_to_be(tmp_path):
    deck = tmp_path / "job.inp"
    deck.write_text(MATERIAL.format("A") + INITIAL)
    assert (read_card(deck).statev, read_card(deck).notes) == ((1.0, 2.0), ())
    deck.write_text(MATERIAL.format("A") + MATERIAL.format("B") + INITIAL)
    assert read_card(deck, "B").statev == () and "are not read" in read_card(deck, "B").notes[0]
