"""Economical driving: a train uses the time that it has with the least energy."""
