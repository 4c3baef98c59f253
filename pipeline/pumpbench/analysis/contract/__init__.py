"""A test against its guarantee, by the standard that the contract names."""
