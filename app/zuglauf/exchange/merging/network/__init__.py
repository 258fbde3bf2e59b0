"""Joining what was read into a network, and finding the ways of its trains."""
