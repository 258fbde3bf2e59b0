"""Recorded runs in the window: their curves in the speed lane, and their differences by leg."""
