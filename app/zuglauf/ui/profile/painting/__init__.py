"""Painting the profile's lanes.

Each painter is a function of a `Scale`, which gives the pixels, and a `Scene`, which gives the line
and what stands out on it.
"""
