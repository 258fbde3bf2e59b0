"""The line as a train meets it.

A `DirectedLine` has the gradients, curves and speed limits of one direction, by distances that grow
as the train goes. Its ruling gradients divide it into weight and brake sections, and the brake
rules say what percentage a section needs, or what speed a percentage allows.
"""
