"""Forms, described as data.

A field says what to show and what to do with an entry, and a `Form` makes the widgets for a list of
them. A `Setting` belongs to a view and not to the project. A `ValuesDialog` asks before a command.
"""
