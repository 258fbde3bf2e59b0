"""The charge of a timetable's battery trains.

A `Rotation` is the trains that share batteries through `Stay`s: their links, or guesses where they
have none. `Charges` has each train's `Charge`, and the problems of those that fall short.
"""
