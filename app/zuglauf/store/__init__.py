"""Projects and catalogues as SQLite files.

`project_file` and `catalogue_file` save and open them, by way of the `database`, its `schema` and
its migrations. `recovery` keeps unsaved work, a `Claim` tells whether another window has a file
open, and `shipped` finds what comes with the program.
"""
