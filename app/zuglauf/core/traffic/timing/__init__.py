"""Timing a way's trains again after each edit.

`PatternCache` decides what outlives an edit. After one of the alignment, a `Batch` times most
patterns together, as arrays, and `CarriedFindings` says whose findings cannot have changed.
"""
