"""National Instruments' binary logs. Each group of channels is read as a sheet would be."""

import math
import struct
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from pumpbench.hydraulics.constants import Array
from pumpbench.reading.formats.grid import Row, Sheet
from pumpbench.reading.numbers import Cell
from pumpbench.records.findings import Refusal, flag

SIGNATURE = b"TDSm"
FIRST_LINE = 2  # as if the channels' names were line 1
_ROWS_TO_SPLIT = 20_000  # a longer group is a log, and only its start becomes rows


def read_groups(path: Path, source: str) -> Iterator[Sheet]:
    try:
        from nptdms import TdmsFile
    except ImportError:
        raise Refusal(flag("tdms.missing", source)) from None
    try:
        file = TdmsFile.read(path)
    except (ValueError, KeyError, EOFError, NotImplementedError, struct.error) as error:
        raise Refusal(flag("tdms", source, detail=str(error))) from None
    for group in file.groups():
        filled = filter(len, group.channels())
        if channels := [channel for channel in filled if channel.dtype.kind in "iufM"]:
            yield _sheet(group.name, channels)


def _sheet(name: str, channels: list[Any]) -> Sheet:
    headers: list[Cell] = list(map(_header, channels))
    count = max(map(len, channels))
    arrays = [_stretched(channel[:], count) for channel in channels]
    if any("wf_increment" in channel.properties for channel in channels):
        headers.append("time")
        arrays.append(np.arange(count, dtype=float))
    is_long = count > _ROWS_TO_SPLIT
    start = np.column_stack([array[: 1000 if is_long else count] for array in arrays])
    rows = [Row(1, headers)]
    for line, values in enumerate(start.tolist(), FIRST_LINE):
        if any(map(math.isfinite, values)):
            rows.append(Row(line, [value if math.isfinite(value) else "" for value in values]))
    return Sheet(name, rows, arrays=tuple(arrays) if is_long else ())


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
