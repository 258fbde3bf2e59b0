"""The least-energy problem, compiled with numba. Import it late: numba takes a while to load.

The way is cut into `cells`. The unknown at each node between them is the kinetic energy per
kilogram, v²/2, here called its head; in that the problem is all but convex. `capping` gives a run
that merely keeps the time, `barrier` improves it to the optimum, and `pieces` names its regimes.
Forces are per kilogram of inertia throughout, and so in m/s².
"""
