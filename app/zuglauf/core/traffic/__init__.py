"""All the trains of a line together.

Occupancy says when each train holds each block, single track and station; `Traffic` has it for all
trains, a row each. Where two hold the same there is a conflict. Meetings, station tracks, section
loads and the illuminated diagram are read off the same arrays.
"""
