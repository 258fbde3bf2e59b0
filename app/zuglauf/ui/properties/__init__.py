"""The fields of whatever is selected.

A form is a function that gives the list of fields for a line, a part of one, a train, a vehicle or
the project. The `panel` shows the form that suits the selection.
"""
