"""What makes single trains a service: their dates, links, connections and intervals.

These name trains by id. One whose train is gone is passed over.
"""
