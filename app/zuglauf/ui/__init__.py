"""The window: a folder a panel, all observing one document."""
