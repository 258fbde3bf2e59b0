"""Economical driving: a train uses the time that it has with the least energy.

A `Course` is a leg cut into cells under its shortest run, and serves any time for that leg.
`least_energy` finds the run over it, with the compiled code of `optimum`.
"""
