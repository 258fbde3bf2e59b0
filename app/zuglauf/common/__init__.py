"""What every layer needs: units, notation, translation, errors and file access.

Figures are SI inside. `units` has the factors, `notation` reads and writes figures as engineers do,
and `measures` chooses metric or imperial. A `ZuglaufError` is worded for the user.
"""
