"""One speed cannot hold at every frequency of a drive: it is the nameplate's, and follows that."""

import numpy as np

from pumpbench.records.findings import Finding, flag
from pumpbench.records.readings import Table

_SAME_FREQUENCY = 0.01  # the mains wanders by less
_MAINS = (50.0, 60.0)  # Hz
_POLE_PAIRS = range(1, 7)
_MOST_SLIP = 0.08  # of a small motor at full load


def with_drive_speeds(tables: list[Table]) -> list[Table]:
    """Where the frequency changes, and the speed, in a column or as a fact, does not."""
    if not all(table.has("frequency") and not table.top_frequency_hz for table in tables):
        return tables
    speeds, frequencies = _readings(tables, "speed"), _readings(tables, "frequency")
    if len(speeds) != 1 or not all(table.has("speed") for table in tables):
        return tables
    # A drive may hold a measured speed, by making up for the slip.
    same = _MOST_SLIP if any("speed" in table.columns for table in tables) else _SAME_FREQUENCY
    if not frequencies or min(frequencies) > (1 - same) * max(frequencies):
        return tables
    frequency = _frequency_of(speeds.pop(), max(frequencies))
    return [table.replace(top_frequency_hz=frequency) for table in tables]


def of_drive(tables: list[Table]) -> list[Finding]:
    driven = [table for table in tables if table.top_frequency_hz][:1]
    return [
        flag("speed-by-frequency", table.source, frequency_hz=table.top_frequency_hz)
        for table in driven
    ]


def _readings(tables: list[Table], role: str) -> set[float]:
    found = {table.reading(role, row) for table in tables for row in range(len(table.lines))}
    return {reading for reading in found if reading is not None}


def _frequency_of(speed_rpm: float, top: float) -> float:
    """The highest tested, unless a motor can turn at that speed only on the mains: n ≈ 60f/p.

    >>> _frequency_of(2900, 50), _frequency_of(2900, 45), _frequency_of(2610, 45)
    (50, 50.0, 45)
    """
    for frequency in (top, *_MAINS):
        slips = 1 - speed_rpm * np.array(_POLE_PAIRS) / (60 * frequency)
        if np.any((slips >= 0) & (slips < _MOST_SLIP)):
            return frequency
    return top
