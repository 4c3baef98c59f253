"""From bytes to grids of cells: text, workbooks, TDMS logs and YAML."""
