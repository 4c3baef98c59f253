"""Something to say, as data: the key of a sentence, and the parts that fill it.

A number is in SI, and its name ends in its unit, as `flow_m3_s` does. The wording goes by that
ending to show it in the lab's units.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import Annotated, Any

from pydantic import BeforeValidator, SerializationInfo, WrapSerializer

from pumpbench.schema.facts import MEASURED
from pumpbench.schema.record import Record, known

PUBLIC = {"public": True}  # the context in which a record is dumped with its phrases in English
_MOST_RUNS_OF_LINES = 12  # about a line of print


class Reading(Record):
    """A number quoted in the unit of its file, so that the technician can find it there."""

    value: float  # in SI
    number: float
    unit: str


class Choice(Record):
    """One answer to a question, as the facts that it sets."""

    facts: dict[str, Any]
    is_example: bool = False  # it shows only the form, and the lab must put in its own values
    settled: list[str] = []  # the keys of an example whose values are right as they stand
    # The facts that an example could come to, where they can be listed. A unit may be left blank.
    ways: list[dict[str, Any]] = []

    @property
    def outcomes(self) -> list[dict[str, Any]]:
        return self.ways if self.is_example else [self.facts]


class Subject(Record):
    """A machine other than a rotodynamic pump, which has its own words and units."""

    machine: str
    density_kg_m3: float  # the rated one, by which a head is shown as a pressure


class Phrase(Record):
    key: str
    parts: "dict[str, Part | list[Part] | None]" = {}
    subject: Subject | None = None

    def numbers(self) -> Iterator[tuple[str, float]]:
        for name, part in self.parts.items():
            for item in part if isinstance(part, list) else [part]:
                if isinstance(item, Phrase):
                    yield from item.numbers()
                elif isinstance(item, Reading):
                    yield name, item.value
                elif isinstance(item, int | float):
                    yield name, item

    def __str__(self) -> str:
        """In English and metric units, as scripts and notebooks get it."""
        from pumpbench.wording.sentences import Wording

        return Wording().text(self)


Part = Phrase | Reading | Choice | int | float | str


def phrase(key: str, /, **parts: Any) -> Phrase:
    return Phrase(key=key, parts={name: _plain(part) for name, part in parts.items()})


def _plain(part: Any) -> Any:
    if isinstance(part, float):
        return known(part)
    is_many = isinstance(part, Iterable) and not isinstance(part, str | Record)
    return list(map(_plain, part)) if is_many else part


def sentences(*phrases: Phrase | str | None) -> Phrase:
    return phrase("sentences", sentences=filter(None, phrases))


def role_name(role: str) -> Phrase:
    return phrase(f"role.{role}")


def instrument_name(name: str) -> Phrase | str:
    """What it measures, where we have a word for that. Any other is as the lab wrote it."""
    return role_name(name) if name in MEASURED else name


def quoted(text: object) -> Phrase:
    return phrase("quoted", text=str(text))


def _from_text(value: Any) -> Any:
    return (sentences(value) if value else None) if isinstance(value, str) else value


def _to_text(value: Phrase | None, dump: Callable[[Any], Any], info: SerializationInfo) -> Any:
    return str(value or "") if info.context == PUBLIC else dump(value)


# Fields that public files hold as English text.
Text = Annotated[Phrase, BeforeValidator(_from_text), WrapSerializer(_to_text)]
OptionalText = Annotated[Phrase | None, BeforeValidator(_from_text), WrapSerializer(_to_text)]


def spell_lines(lines: Iterable[int]) -> str:
    """Line numbers with runs shortened.

    >>> spell_lines([3, 4, 5, 9])
    '3–5, 9'
    """
    runs: list[list[int]] = []
    for line in sorted(set(lines)):
        if runs and line == runs[-1][1] + 1:
            runs[-1][1] = line
        else:
            runs.append([line, line])
    words = [str(first) if first == last else f"{first}–{last}" for first, last in runs]
    if len(words) > _MOST_RUNS_OF_LINES:
        words[_MOST_RUNS_OF_LINES:] = ["…"]
    return ", ".join(words)
