"""Pure edits of what makes single trains a service."""
