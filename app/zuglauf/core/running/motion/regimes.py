"""What a train is doing on a piece of its run, and when it counts as stalled."""

PULLING = 0.0  # at full effort
HOLDING = 1.0  # at the speed limit or its top speed
BRAKING = 2.0
COASTING = 3.0

# A train that cannot gain speed at a tenth of a metre a second is not going anywhere.
CRAWL_MS = 0.1
LEAST_ACCELERATION_MS2 = 1e-5
