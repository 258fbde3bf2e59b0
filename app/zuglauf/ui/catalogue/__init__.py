"""Locomotives and wagons: the project's, the user's and the shipped ones."""
