"""Giving imported trains their calendars, links, connections and services."""
