"""The menus of the main window. Each makes its commands through `Actions`."""
