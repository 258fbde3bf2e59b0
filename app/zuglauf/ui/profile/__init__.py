"""The longitudinal profile and its bands."""
