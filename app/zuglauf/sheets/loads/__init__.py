"""The printed load table of a locomotive (`sheet`), and its curves (`chart`)."""
