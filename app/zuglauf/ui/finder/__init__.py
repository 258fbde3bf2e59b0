"""Ctrl+F: finding a train, a station or a command by typing part of its name."""
