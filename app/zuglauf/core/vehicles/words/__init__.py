"""Saying in words what a train's figures hold for."""
