"""railML 2: infrastructure and timetables. `reader` is the way in.

`topology` joins tracks into runs, and `track`, `mileage` and `speeds` make a line of one run.
`timetable` and `days` list the trains. `omissions` gathers what is not read.
"""
