"""What can be wrong with one train on its own: stalls, times too short, overloads, brakes, tracks.

A `Finding` holds for every train of a pattern, and is put into words only when it is shown.
"""
