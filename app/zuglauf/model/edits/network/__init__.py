"""Pure edits of how lines are joined, and of what runs across them."""
