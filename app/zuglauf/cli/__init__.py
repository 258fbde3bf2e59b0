"""The commands. Qt is loaded only to print or to open the window.

`dispatch` leads from the arguments to a command in one of the `*_commands` modules. A command's
docstring is its line in the help. `options` and `streams` are what they share.
"""
