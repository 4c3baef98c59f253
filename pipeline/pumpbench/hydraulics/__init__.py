"""Pure formulas on SI numbers and arrays. Speeds alone are in rpm, as their names say."""
