"""Lines joined into a network.

A junction is one station that several lines share: each has a copy of it, under the same id. A path
says where a train changes from line to line, and a course is a path resolved into traversals. Any
course can be laid out as one `JoinedLine`, so that whatever works on a line works across junctions.
"""
