"""The lab's instruments, each with its accuracy in the reader's language."""

from collections.abc import Iterator
from functools import partial

from pumpbench.display import Display
from pumpbench.reading.numbers import interpretations
from pumpbench.reading.units import is_same_unit, split_accuracy, split_quantity
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import Table
from pumpbench.reduction.in_use import is_in_use
from pumpbench.reporting.document import Section, table_of
from pumpbench.wording.phrases import instrument_name
from pumpbench.wording.sentences import Wording, unit_names

_PARTS = ("name", "serial", "calibrated", "due", "certificate")


def instruments(test: PumpTest, display: Display) -> Section | None:
    rows = list(dict.fromkeys(row for table in test.tables for row in _rows(table, display)))
    if not rows:
        return None
    header = [display.say(f"instrument.{part}") for part in (*_PARTS, "accuracy")]
    cells = map(list, zip(*rows, strict=True))
    columns = dict(zip([display.say("table.quantity"), *header], cells, strict=True))
    return Section(display.say("certificate.instruments"), [table_of(columns, tuple(columns))])


def _rows(table: Table, display: Display) -> Iterator[tuple[str, ...]]:
    listed = table.facts.instruments
    accuracies = {
        statement.key.removeprefix("accuracy."): accuracy_text(statement.text, display)
        for statement in table.statements
        if statement.key.startswith("accuracy.")
    }
    for name in filter(partial(is_in_use, table), listed | accuracies):
        cells = [getattr(listed.get(name), part, None) or "" for part in _PARTS]
        yield display.text(instrument_name(name)), *cells, accuracies.get(name, "")


def accuracy_text(written: str, wording: Wording) -> str:
    """In the lab's own units, as the instrument's certificate has them.

    >>> accuracy_text("0.25 % of 6 kgf/cm2 + 0.1% rdg", Wording("ru"))
    '±(0,25 % от 6 кгс/см² + 0,1 %)'
    """
    terms = []
    for share, scale in split_accuracy(written):
        amounts = [_amount(part, wording) for part in (share, scale) if part]
        if len(amounts) > 1:
            amounts = [wording.say("instrument.of", part=amounts[0], whole=amounts[1])]
        terms += amounts
    return f"±({' + '.join(terms)})" if len(terms) > 1 else f"±{terms[0]}"


def _amount(written: str, wording: Wording) -> str:
    """A number that could be read in two ways, or a unit that has no sign here, stays as it is."""
    number, unit = split_quantity(written) or (written, "")
    meanings = interpretations(number)
    meant = {meanings["point"]} if "." in number and "point" in meanings else {*meanings.values()}
    if len(meant) == 1:
        number = wording.running(meant.pop(), 6)
    keys = (f"unit.{name}" for name in unit_names() if is_same_unit(name, unit))
    return f"{number} {wording.words(*keys, otherwise=unit.replace('*', '·'))}".strip()
