"""Comparing variants: the project's lines side by side, each worked with the same train."""
