"""The import dialog.

An `Outcome` is what an import would do to the project. The `dialog` shows it, with the `mapping` of
a table's columns, a `graph` of the trains and the readers' `notes`, before anything changes.
"""
