"""The fields of a locomotive or a wagon."""
