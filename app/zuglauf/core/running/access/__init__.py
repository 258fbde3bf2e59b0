"""The tracks that a train may use in a station, and what their turnouts allow."""
