"""The lab's instruments, each with its accuracy in the reader's language."""

from pumpbench.display import Display
from pumpbench.reading.numbers import interpretations
from pumpbench.reading.units import is_same_unit, split_accuracy, split_quantity
from pumpbench.records.points import PumpTest
from pumpbench.reporting.document import Section, table_of
from pumpbench.reporting.sections.record import statements_of
from pumpbench.schema.facts import FACTS
from pumpbench.schema.roles import LABELS, ROLES, SOURCES
from pumpbench.wording.phrases import role_name
from pumpbench.wording.sentences import Wording, unit_names

# What an instrument may measure and we have a name for. Any other is as the lab wrote it.
_MEASURED = {*ROLES, *LABELS, *SOURCES, "discharge_coefficient"}
_MEASURED |= {name for name, fact in FACTS.items() if fact.has_accuracy}


def instruments(test: PumpTest, display: Display) -> Section | None:
    listed, say = test.facts.instruments, display.say
    accuracies = {
        statement.key.removeprefix("accuracy."): accuracy_text(statement.text, display)
        for statement in statements_of(test)
        if statement.key.startswith("accuracy.")
    }
    if not (names := [*listed | accuracies]):
        return None
    quantities = [display.text(role_name(name)) if name in _MEASURED else name for name in names]
    columns = {say("table.quantity"): quantities}
    for part in ("name", "serial", "calibrated"):
        cells = [getattr(listed.get(name), part, None) or "" for name in names]
        columns[say(f"instrument.{part}")] = cells
    columns[say("instrument.accuracy")] = [accuracies.get(name, "") for name in names]
    return Section(say("certificate.instruments"), [table_of(columns, tuple(columns))])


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
