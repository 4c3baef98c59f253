"""Which readings belong together: as one test, as one curve, or as one series."""
