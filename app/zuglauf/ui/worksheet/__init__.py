"""Geibel's worksheet for the selected train."""
