"""Trains as their makers describe them, in other programs' files."""
