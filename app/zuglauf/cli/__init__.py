"""The commands. Qt is loaded only to print or to open the window."""
