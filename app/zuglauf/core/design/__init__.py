"""Judging and laying out a line's alignment.

`checks` holds a line against its design rules, `earthwork` estimates cuttings and embankments,
`ground_fit` lays a profile on the ground, and `variants` gives the figures that compare two lines.
"""
