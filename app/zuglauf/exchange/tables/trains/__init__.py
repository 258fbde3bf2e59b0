"""Trains from a table.

`reader` takes a list with a row a call. A matrix, with stations one way and trains the other, is
first laid out as such a list. `times`, `twelve_hours` and `stated_days` serve both.
"""
