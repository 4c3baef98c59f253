"""Sizes past which a file is refused at once. Each is far above real use."""

TEXT_BYTES = 2 * 1024**3
SEVERAL_TABLES_BYTES = 20 * 1024**2  # a longer text file must be one table
WORKBOOK_BYTES = 100 * 1024**2
WORKBOOK_UNPACKED_BYTES = 500 * 1024**2
WORKBOOK_CELLS = 20_000_000
COLUMNS = 1000
POINTS = 20_000
VARIANTS = 1000  # diameters, blade angles and viscosities in one test, each with a fit of its own
STRAY_VARIANTS = 50  # where they have too few points each for a curve
YAML_BYTES = 256 * 1024
YAML_DEPTH = 10
YAML_VALUES = 50_000
