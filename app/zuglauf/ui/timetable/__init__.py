"""The timetable grid, and the list of problems.

The grid has a row for each station and a few columns for each train. A time that is typed becomes a
pin, and the others are calculated. The commands edit trains for the graph and the menus too.
"""
