"""The fields of the selected trains and their calls."""
