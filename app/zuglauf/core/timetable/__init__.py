"""From physics to the times of one train.

`RunningTimes` follow from path, makeup and stops alone. A `Schedule` fits them between the train's
pins as `BookedTimes`, and a `SlotLoad` is the most that may be hauled in those times. `retiming`
and `aftermath` are the edits that need computed times, to keep them as they were.
"""
