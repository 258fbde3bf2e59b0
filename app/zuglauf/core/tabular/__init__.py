"""Geibel's tabular running times (1919). docs/tabular-method.md says which parts are his."""
