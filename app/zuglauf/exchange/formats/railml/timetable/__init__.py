"""Reading a railML 2 timetable: its trains, their dates, and what ties them together."""
