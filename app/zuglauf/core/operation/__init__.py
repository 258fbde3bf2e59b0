"""What follows for particular trains from their links, connections and dates."""
