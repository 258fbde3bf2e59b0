"""The printed train graph: `sheet` draws the grid and tiles the pages, and `lines` the trains."""
