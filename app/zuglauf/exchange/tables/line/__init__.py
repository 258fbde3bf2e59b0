"""A line from a table.

`columns` lists the heads, and `evidence` settles from the cells what these leave in doubt. `places`
gives each row its position, `gradients` makes the profile, and `reader` the line.
"""
