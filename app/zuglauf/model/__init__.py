"""Frozen dataclasses that are valid by construction, and pure edits of them. Units are SI.

A `Project` holds lines, vehicles, categories and trains, which refer to each other by id. A `Line`
has its profile, stations and stretches, and a `Train` its calls, some with pinned times. Results
are no part of the model.
"""
