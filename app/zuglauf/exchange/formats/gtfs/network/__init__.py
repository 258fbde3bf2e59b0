"""The railway that a feed's trips imply: its distances, lines, junctions and tracks."""
