"""GTFS feeds: read as a network with its trains, and written from a project's public timetable.

A stop is what a feed's trips call at, and a place is the station that some stops make. A pattern
is what trips share that call at the same stops. Sets of service days are integers, a bit a day.
"""
