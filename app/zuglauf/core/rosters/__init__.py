"""Rosters: which unit or engine works which trains, with as few of them as can be.

A `Trip` is a train as its stock sees it, and a `Duty` a trip on one day of a `Span`, which is a day
or a week. A `Diagram` is what one unit does in that span. A `Join` takes units from one duty to the
next, perhaps by an empty run; it is given as a link, or else proposed.
"""
