"""One train moving along a line, by the equation of motion.

A `Journey` is a train laid out on a directed line. It is run in legs, from stop to stop, and a leg
has a stage for each makeup. A `DynamicRun` is the outcome, which the `RunCache` keeps until the
track under it changes. Energy, ruling loads and permitted speeds are read off these.
"""
