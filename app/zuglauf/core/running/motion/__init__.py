"""The equation of motion, compiled with numba.

`segments` cuts a train's way into pieces of one limit and a linear rise. `integrator` runs over
them, choosing a regime for each step: `pulling` at full effort, or `following` the limit or the
braking curve. `leg_kernel` does so for a whole leg, and `load_search` at one load after another.
Only `tables` and `regimes` can be imported without loading numba, which takes a while.
"""
