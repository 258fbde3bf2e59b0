"""Zuglauf: railway profiles, running times and timetables."""
