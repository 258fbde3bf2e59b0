"""A project's public timetable as a feed."""
