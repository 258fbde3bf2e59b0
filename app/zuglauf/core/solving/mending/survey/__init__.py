"""What the wanted services ask of each stretch, reckoned without the planner.

A `Pace` is when one service holds each place of a trunk, and a `Demand` what some services ask of
a section together. A `Reach` is a stretch with its demands and the places where it can be divided.
`spacing` chooses among those.
"""
