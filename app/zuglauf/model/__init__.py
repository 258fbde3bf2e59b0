"""Frozen dataclasses that are valid by construction, and pure edits of them. Units are SI."""
