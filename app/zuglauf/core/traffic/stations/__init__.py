"""Sharing out a station's tracks among the trains that are in it."""
