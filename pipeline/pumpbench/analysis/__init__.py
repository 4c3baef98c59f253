"""What one test shows: its curves and their features, affinity, acceptance and cavitation."""
