"""The Rosters panel: a bar chart of the diagrams, whose trains are dragged to link them."""
