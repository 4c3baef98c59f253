"""Tested pumps at work: in a system, regulated, and in sets."""
