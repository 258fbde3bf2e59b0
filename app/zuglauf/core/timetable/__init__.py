"""From physics to the times of one train.

`RunningTimes` follow from path, makeup and stops alone. A `Schedule` fits them between the train's
pins as `BookedTimes`, and a `SlotLoad` is the most that may be hauled in those times.
`driven_legs` are the runs that use those times with the least energy. `retiming` and `aftermath`
are the edits that need computed times, to keep them as they were.
"""
