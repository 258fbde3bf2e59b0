"""The station track chart on paper."""
