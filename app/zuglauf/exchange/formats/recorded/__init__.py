"""Runs recorded on a real train, from GPX or a table.

Samples are a file's points as they stand. Cleaning makes a `RunLog` of them, and says what it did.
"""
