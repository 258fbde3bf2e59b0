"""The roster sheet: a bar chart of all diagrams, and a table for each."""
