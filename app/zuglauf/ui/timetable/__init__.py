"""The timetable grid, and the list of problems."""
