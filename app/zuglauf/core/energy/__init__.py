"""What trains use: work at the rim, energy from the supply, and fuel.

`Flows` follow the work and the braking along a journey, vehicle by vehicle. A `Use` is what they
come to, with what had to be assumed.
"""
