"""LS-DYNA's keyword decks."""
