"""Geibel's worksheet for the selected train.

It has three tables: the form of the tabular method, the standard timings, and the comparison with
the dynamic method.
"""
