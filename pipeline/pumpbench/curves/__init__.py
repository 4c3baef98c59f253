"""Smooth curves through scattered points, and which points stray: numbers in, numbers out."""
