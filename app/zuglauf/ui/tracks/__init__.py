"""The station track chart: a station's tracks by time, where dragging a train books its track."""
