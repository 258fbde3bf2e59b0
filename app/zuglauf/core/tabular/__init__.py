"""Geibel's tabular running times (1919). docs/tabular-method.md says which parts are his.

The line is prepared once for each direction: the gradients of a block section are simplified into
pieces, and those make the rows of his form. A `Worksheet` takes one train through the rows in each
`Variant`, and adds supplements for the time lost by starts, stops and local limits. Its figures
come from a `Binder`, which also tries other loads in a train's slot.
"""
