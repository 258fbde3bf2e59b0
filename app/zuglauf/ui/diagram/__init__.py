"""The illuminated track diagram.

The `board` draws which tracks are occupied at one moment, and the `panel` runs its clock.
"""
