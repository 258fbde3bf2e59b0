"""The running-time calculation of the tabular method: `rows` of text, and their `sheet`."""
