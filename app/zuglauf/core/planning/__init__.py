"""Searches that propose a change: a path for a new train, or a remedy for a problem.

A path is a chain of hops, each from one station where a train may wait to a later one, in the times
that the other trains leave free. Nothing here alters the project.

Problems are also gathered here into groups, by cause and place, and accepted group by group.
"""
