"""Mending a battery that falls short: by the shortest stretch of wire, or the weakest charger."""
