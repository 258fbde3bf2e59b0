"""The workspaces: for each kind of work, a remembered arrangement of the same panels.

A view is a panel that can have the middle of the window. The others lie in docks around it.
"""
