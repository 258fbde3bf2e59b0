"""The timetables of FPLedit and jTrainGraph.

`reader` takes the stations as a line, `speeds` gives it its limits, and `trains` lists its trains.
`routes` takes a network apart into lines.
"""
