"""Foreign formats that are not tables, a module or folder each.

A reader adds what it finds to an `Imported`, with a note on whatever it leaves out or guesses.
"""
