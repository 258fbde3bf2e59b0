"""A battery's charge, counted as its depth: what one unit's battery lacks of being full.

A `Discharge` follows the depth along a journey, and a `Swing` is what that comes to. `carried`
takes it from train to train, date by date. `Works` are wire or a charger that is only tried.
"""
