"""The illuminated track diagram."""
