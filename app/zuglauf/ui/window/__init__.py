"""The main window: its layout, its menus and its files.

`Files` ties the document to its file and to recovery. Answers that need no box go to the `Notice`
and the status bar.
"""
