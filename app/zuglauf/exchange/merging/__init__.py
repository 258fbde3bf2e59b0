"""What readers find, and how it joins a project.

An `Imported` holds a file's lines, vehicles and listed trains. `survey` and `posts` help a reader
to build a line. A `ListedTrain` knows its stations and vehicles only by name, until `timetables`
matches it to the lines that `ways` finds for it. `joining` makes a junction of each `Meeting`.
`details` and `links` carry what an exported table has no column for.
"""
