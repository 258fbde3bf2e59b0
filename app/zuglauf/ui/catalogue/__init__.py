"""Locomotives and wagons: the project's, the user's and the shipped ones.

A vehicle's `Home` is which of the three keeps it. The `panel` lists them and plots their effort,
`commands` changes them, and `fit_dialog` fits a locomotive to a printed load table.
"""
