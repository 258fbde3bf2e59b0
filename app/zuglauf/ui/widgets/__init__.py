"""Parts that several panels use.

A `Canvas` holds lanes that paint themselves through a `Scale`. A `CellTable` paints its own cells,
and a `TextTable` fills one with text. `Live` refreshes a view while it can be seen.
"""
