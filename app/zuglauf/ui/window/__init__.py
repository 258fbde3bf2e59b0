"""The main window: its layout, its menus and its files."""
