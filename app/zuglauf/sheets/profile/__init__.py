"""The printed longitudinal section.

A `View` is the part of the line on one page. `section` draws it, `bands` sets the data beneath it,
and `sheet` continues it over pages.
"""
