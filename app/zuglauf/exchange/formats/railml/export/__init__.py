"""Writing a network and its timetable as railML 2.4, and knowing such a file again."""
