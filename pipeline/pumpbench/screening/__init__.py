"""Which readings are possible, and the likely cause where one is not."""
