"""Pure edits: each takes a line, a train or a project, and returns a new one.

The window, the commands and the importers share them. Undo only has to keep the old value.
"""
