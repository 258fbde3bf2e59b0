"""The calculations: model in, results out. No Qt, no SQL, no files.

Each package imports only from those before it: support, vehicles, track, running, tabular, and then
those that judge a timetable or a design. `analysis` puts them together for a project.
"""
