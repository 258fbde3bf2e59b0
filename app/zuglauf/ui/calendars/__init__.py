"""Dates in the window: the calendar editor, the date that views show, and closures."""
