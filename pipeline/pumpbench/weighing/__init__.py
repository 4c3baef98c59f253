"""Where a file could mean several things: which reading to believe, and what to ask."""
