"""A run recorded on a real train, set against the computed one.

A halt is where the recorded train stood, and a stop is where the timetable's train does. Shift and
scale lay the recording's distances on the train's way, which is counted from its origin.
"""
