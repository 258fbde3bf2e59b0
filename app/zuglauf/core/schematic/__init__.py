"""The network as a schematic plan, on which each line runs straight and lengths mean nothing.

A point is a complex number: x to the right and y downwards, in steps from one station to the next.
`arranging` lays the lines out, `plan` adds what the user has moved, and `marks` places problems.
"""
