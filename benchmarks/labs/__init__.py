"""Simulated tests, saved as many labs would save them, and a judge of how they are read.

No file here was measured. The truth comes from closed forms that share no code with the product,
and the words and layouts were written without sight of its reader.
"""
