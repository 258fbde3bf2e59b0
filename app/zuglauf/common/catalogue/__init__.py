"""How the names and sources of the shipped vehicles are shown in each language."""
