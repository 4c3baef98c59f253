"""National Instruments' binary logs. Each group of channels is read as a sheet would be."""

import math
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from pumpbench.hydraulics.constants import Array
from pumpbench.reading.columns.cells import Cells, Dialect, Numbers
from pumpbench.reading.columns.plan import Plan
from pumpbench.reading.formats.text import Row
from pumpbench.reading.formats.workbook import Sheet
from pumpbench.reading.layout.blocks import Block
from pumpbench.reading.numbers import Cell
from pumpbench.records.findings import Refusal, flag

SIGNATURE = b"TDSm"
_FIRST_LINE = 2  # as if the channels' names were line 1
_ROWS_TO_SPLIT = 20_000  # a longer group is a log, and only its start becomes rows


@dataclass(frozen=True)
class Channels(Sheet):
    arrays: tuple[Array, ...] = ()  # where the rows are only the start

    def cells(self, _block: Block, plan: Plan, _dialect: Dialect, _constant: list[int]) -> Cells:
        columns = {
            each.key: Numbers.plain(self.arrays[each.heading.index]) for each in plan.assignments
        }
        return Cells(_FIRST_LINE + np.arange(len(self.arrays[0])), columns)


def read_groups(path: Path, source: str) -> Iterator[Channels]:
    try:
        from nptdms import TdmsFile
    except ImportError:
        raise Refusal(flag("tdms.missing", source)) from None
    try:
        file = TdmsFile.read(path)
    except (ValueError, KeyError, EOFError, NotImplementedError, struct.error) as error:
        raise Refusal(flag("tdms", source, detail=str(error))) from None
    for group in file.groups():
        channels = [each for each in group.channels() if len(each) and each.dtype.kind in "iufM"]
        if not channels:
            continue
        headers: list[Cell] = [_header(each) for each in channels]
        count = max(map(len, channels))
        arrays = [_stretched(each[:], count) for each in channels]
        if any("wf_increment" in each.properties for each in channels):
            headers, arrays = [*headers, "time"], [*arrays, np.arange(count, dtype=float)]
        is_long = count > _ROWS_TO_SPLIT
        start = np.column_stack([each[: 1000 if is_long else count] for each in arrays])
        rows = [
            Row(line, [each if math.isfinite(each) else "" for each in cells])
            for line, cells in enumerate(start.tolist(), _FIRST_LINE)
        ]
        rows = [Row(1, headers), *(row for row in rows if row.filled)]
        yield Channels(group.name, rows, arrays=tuple(arrays) if is_long else ())


def _header(channel: Any) -> str:
    unit = channel.properties.get("unit_string") or channel.properties.get("NI_UnitDescription")
    name = "time" if channel.dtype.kind == "M" else channel.name
    return f"{name} [{unit}]" if unit else str(name)


def _stretched(samples: np.ndarray[Any, Any], count: int) -> Array:
    """A slower channel covers the same time with fewer samples."""
    values = (samples.astype(np.int64) if samples.dtype.kind == "M" else samples).astype(float)
    if 2 * len(values) <= count + 1:
        return values[np.arange(count) * len(values) // count]
    return np.pad(values, (0, count - len(values)), constant_values=np.nan)
