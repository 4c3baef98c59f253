"""Fill times as a stopwatch shows them, which a spreadsheet may have taken for a time of day."""

import re

from pumpbench.reading.columns.sample import TableSample
from pumpbench.reading.layout.blocks import Heading
from pumpbench.reading.numbers import as_text
from pumpbench.records.findings import choice
from pumpbench.records.readings import Unit

_WHOLE_MINUTES = re.compile(r"(\d+):(\d\d):00(?:[.,]0+)?")
_LONG_FILL = 10  # minutes: few wait so long for a tank and then read whole minutes
_AS_TYPED, _AS_STORED = "min:s", "h:mm:ss"


def stopwatch_unit(sample: TableSample, heading: Heading, unit: Unit) -> Unit:
    """A spreadsheet takes 1:30 for an hour and a half, and stores it as 01:30:00."""
    stored = [_WHOLE_MINUTES.fullmatch(as_text(cell)) for cell in sample.cells(heading)]
    minutes = [60 * int(time[1]) + int(time[2]) for time in stored if time]
    zeros = sum(as_text(cell) == "0" for cell in sample.cells(heading))
    colons = unit.text.count(":")
    if len(minutes) < max(2, len(stored) - zeros) or max(minutes) < _LONG_FILL or colons == 2:
        return unit
    if colons:
        sample.flag("stopwatch", column=heading.label)
    else:
        located = sample.locator(heading)
        units = _AS_TYPED, _AS_STORED
        choices = [choice(columns={"fill_time": located | {"unit": text}}) for text in units]
        sample.flag("stopwatch.unclear", sample.ask("ask.which", *choices), column=heading.label)
    return unit.replace(text=_AS_TYPED, factor=1 / 60)
