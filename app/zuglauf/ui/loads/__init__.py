"""What can be hauled: load tables, slot loads and brakes."""
