"""Whether each instrument was in calibration on the day of the test ([ISO17025] 6.4)."""

from collections.abc import Iterator
from datetime import date
from itertools import product

from pumpbench.reading.dates import bounds_of
from pumpbench.reading.vocabulary import is_missing
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import PumpTest
from pumpbench.reduction.in_use import is_in_use
from pumpbench.schema.facts import Instrument
from pumpbench.wording.phrases import instrument_name

_DAYS_IN_A_MONTH = 365.25 / 12


def of_calibrations(test: PumpTest, months: float) -> Iterator[Finding]:
    """`months` is how long a calibration holds that has no date on which it is due."""
    for table in test.tables:
        written = table.facts.info.get("date", "")
        for name, instrument in table.facts.instruments.items():
            has_dates = written and (instrument.calibrated or instrument.due)
            if (
                has_dates
                and is_in_use(table, name)
                and (case := _case(instrument, written, months))
            ):
                yield flag(
                    case,
                    role=instrument_name(name),
                    date=written,
                    calibrated=instrument.calibrated,
                    due=instrument.due,
                    months=months,
                )


def _case(instrument: Instrument, day: str, months: float) -> str | None:
    """A date that could be read in two ways matters only if the two would differ."""
    since, due = (bounds_of(text) or (None,) for text in (instrument.calibrated, instrument.due))
    cases = {_fault(*days, months) for days in product(bounds_of(day), since, due)}
    if cases == {None} and due == (None,) and not is_missing(instrument.due or "-"):
        return "calibration.doubtful"
    if len(cases) == 1:
        return cases.pop()
    return (
        "calibration.doubtful"
        if cases & {"calibration", "calibration.old"}
        else "calibration.unknown"
    )


def _fault(day: date, since: date | None, due: date | None, months: float) -> str | None:
    if since and day < since:
        return "calibration.later"
    if due:
        return "calibration" if day > due else None
    if not since:
        return "calibration.unknown"
    return "calibration.old" if (day - since).days > months * _DAYS_IN_A_MONTH + 1 else None
