"""The figures, drawn by matplotlib. Each function returns SVG text."""
