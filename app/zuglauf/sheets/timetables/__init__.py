"""The printed timetables.

`working` and `driver` are for one train, `station` for one place, and `public` for the line.
"""
