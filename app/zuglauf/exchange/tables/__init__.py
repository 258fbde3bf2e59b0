"""Tables as people write them, from CSV files, workbooks and the clipboard.

A `Column` says by which heads and units it is known, a `Layout` where the columns stand among the
cells, and a `Table` reads the rows. On these rest the readers for a `line`, `vehicles` and
`trains`, among which `kinds` chooses.
"""
