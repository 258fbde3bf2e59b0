"""The Energy panel: what the selected train uses, and what more time would save."""
