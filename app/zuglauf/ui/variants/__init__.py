"""Comparing a line with its variants: alignment, one train on each, and their own traffic."""
