"""The timetable grid: a row for each station, and a few columns for each portion of a train.

The `model` has the `cells`, and `entries` turns what is typed into edits. The `view` shows and
selects, and the `table` adds the keys, the clipboard and the menu.
"""
