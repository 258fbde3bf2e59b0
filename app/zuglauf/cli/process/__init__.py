"""The process that a command runs in: its streams, its exit status, and whether Qt can start."""
