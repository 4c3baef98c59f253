"""All of a test's open questions as one block of YAML, to be put in its facts file."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import yaml

from pumpbench.records.findings import Finding, Question
from pumpbench.schema.facts import BLANK
from pumpbench.wording.phrases import Choice

Line = tuple[str, ...]  # a fact's key, and the key below it if it has parts


class _PlainDumper(yaml.SafeDumper):
    yaml_implicit_resolvers: dict[
        Any, Any
    ] = {}  # every value is text, and needs no quotes to stay so


def proposed_facts(
    findings: Iterable[Finding], written: Mapping[str, dict[str, Any]]
) -> str | None:
    """`written` is what each facts file holds already. A key that is added to is given whole.

    Nothing in the block is a guess: a value that only the lab knows is a blank that cannot be
    read, and a choice between facts is a comment.
    """
    questions: dict[str, list[Question]] = {}
    for finding in (each for each in findings if each.severity != "note"):
        for question in finding.questions:
            if question.standing != "overruling":
                questions.setdefault(question.facts_file, []).append(question)
    return (
        "\n".join(_block(name, own, written.get(name, {})) for name, own in questions.items())
        or None
    )


def _block(name: str, questions: list[Question], written: dict[str, Any]) -> str:
    proposed: dict[Line, tuple[Any, list[str]]] = {}
    alternatives = []
    for question in questions:
        choices = [dict(_lines(_blanked(each))) for each in question.choices]
        if question.standing == "optional" or any(
            each.keys() != choices[0].keys() for each in choices
        ):
            alternatives += [f"# {_flow(_blanked(each))[1:-1]}" for each in question.choices]
            continue
        for line in choices[0]:
            shown = [dict(_lines(each.facts))[line] for each in question.choices]
            value = _common([each[line] for each in choices])
            proposed[line] = (
                value,
                [] if shown == [value] else list(dict.fromkeys(_hints(value, shown))),
            )
    touched = {line[0] for line in proposed}
    lines = {
        line: (value, list[str]()) for line, value in _lines(written) if line[0] in touched
    } | proposed
    text = [f"# {name}"]
    for key in dict.fromkeys(line[0] for line in lines):
        own = {line: each for line, each in lines.items() if line[0] == key}
        text += [] if (key,) in own else [f"{key}:"]
        for line, (value, hints) in own.items():
            comment = f"  # {' / '.join(hints)}?" if hints else ""
            text.append("  " * (len(line) - 1) + _flow({line[-1]: value})[1:-1] + comment)
    return "\n".join([*text, *dict.fromkeys(alternatives)]) + "\n"


def _lines(facts: dict[str, Any]) -> Iterator[tuple[Line, Any]]:
    for key, value in facts.items():
        if isinstance(value, dict):
            yield from (((key, part), each) for part, each in value.items())
        else:
            yield (key,), value


def _blanked(choice: Choice) -> dict[str, Any]:
    def blanked(key: str, value: Any) -> Any:
        if isinstance(value, dict):
            return {name: blanked(name, each) for name, each in value.items()}
        return value if key in choice.settled or not choice.is_example else BLANK

    return dict(blanked("", choice.facts))


def _common(values: list[Any]) -> Any:
    """What the choices share, with a blank where they differ."""
    if all(isinstance(each, dict) for each in values):
        keys = dict.fromkeys(key for each in values for key in each)
        return {key: _common([each[key] for each in values if key in each]) for key in keys}
    return values[0] if all(each == values[0] for each in values) else BLANK


def _hints(value: Any, shown: list[Any]) -> Iterator[str]:
    if value == BLANK:
        yield from map(str, shown)
    elif isinstance(value, dict):
        for key, part in value.items():
            yield from _hints(part, [each[key] for each in shown if key in each])


def _flow(facts: dict[str, Any]) -> str:
    def as_text(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: as_text(each) for key, each in value.items()}
        return (
            list(map(as_text, value))
            if isinstance(value, list)
            else "null"
            if value is None
            else str(value)
        )

    options: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "width": 10_000}
    return str(
        yaml.dump(as_text(facts), Dumper=_PlainDumper, default_flow_style=True, **options)
    ).strip()
