"""From a table to its readings in SI: what each column is for, and what its cells hold."""
