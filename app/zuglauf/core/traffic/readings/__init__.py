"""What can be read from a line's traffic, beside its conflicts."""
