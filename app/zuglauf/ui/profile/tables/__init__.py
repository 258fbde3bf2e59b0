"""The line as tables to type or paste into.

A listing gives the rows of one kind of thing, and reads edited rows back. The gradient chart is the
listing that gives the profile by its gradients. The panel shows one listing at a time.
"""
