"""The window: a folder for each panel, all observing one document.

The `Document` holds the project, its undo history, the `Selection` and the newest results, which a
`Worker` calculates in a thread. The scheduler decides what waits during a drag.
"""
