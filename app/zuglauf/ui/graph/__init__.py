"""The train graph: time across and the line down.

The view is a canvas that paints the trains' `Paths` and conflicts, with margins beside them. Its
drags move whole trains, or pin single times.
"""
