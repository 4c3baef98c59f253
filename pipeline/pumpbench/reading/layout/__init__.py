"""From a grid of cells to tables: where each starts, its header, and the facts around it."""
