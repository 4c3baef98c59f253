"""Paths as a person wants to read them."""

import os
from pathlib import Path


def shortest(path: Path) -> str:
    is_here = path.is_relative_to(Path.cwd())
    return os.fspath(path.relative_to(Path.cwd()) if is_here else path)
