"""The page machinery that all sheets share.

A `Page` is a list of texts and strokes in millimetres. A `Frame` gives it its heading, a `Flow`
fills pages with tables, and `output` paints them on a screen, a printer or into a file.
"""
