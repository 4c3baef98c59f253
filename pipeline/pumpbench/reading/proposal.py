"""All of a test's open questions as one block of YAML, to be put in its facts file."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from typing import Any

import yaml

from pumpbench.records.findings import Finding, Question
from pumpbench.schema.facts import BLANK
from pumpbench.schema.record import grouped
from pumpbench.wording.phrases import Choice

Line = tuple[str, ...]  # a fact's key, and the key below it if it has parts


class _PlainDumper(yaml.SafeDumper):
    # Every value is text, and needs no quotes to stay so.
    yaml_implicit_resolvers: dict[Any, Any] = {}


def proposed_facts(
    findings: Iterable[Finding], written: Mapping[str, dict[str, Any]]
) -> str | None:
    """`written` is what each facts file holds already. A key that is added to is given whole.

    Nothing in the block is a guess: a value that only the lab knows is a blank that cannot be
    read, and a choice between facts is a comment.
    """
    questions: list[Question] = []
    for finding in findings:
        if finding.severity != "note":
            questions += [asked for asked in finding.questions if asked.standing != "overruling"]
    by_file = grouped(questions, lambda question: question.facts_file)
    blocks = [_block(name, own, written.get(name, {})) for name, own in by_file.items()]
    return "\n".join(blocks) or None


def _block(name: str, questions: list[Question], written: dict[str, Any]) -> str:
    proposed: dict[Line, Any] = {}
    comments: dict[Line, str] = {}
    alternatives = []
    for question in questions:
        blanked = [_blanked(choice.facts, choice) for choice in question.choices]
        choices = list(map(_lines, blanked))
        if question.standing == "optional" or len(set(map(frozenset, choices))) > 1:
            for facts in blanked:
                alternatives.append(
                    "\n".join(f"# {_in_one_line({key: facts[key]})}" for key in facts)
                )
            continue
        for line in choices[0]:
            proposed[line] = _common([choice[line] for choice in choices])
            shown = [_lines(choice.facts)[line] for choice in question.choices]
            hints = [] if shown == [proposed[line]] else list(_hints(proposed[line], shown))
            comments[line] = f"  # {' / '.join(dict.fromkeys(hints))}?" if hints else ""
    touched = {line[0] for line in proposed}
    values = _lines({key: value for key, value in written.items() if key in touched}) | proposed
    text = [f"# {name}"]
    for key, lines in grouped(values, lambda line: line[0]).items():
        if (key,) not in lines:
            text.append(f"{key}:")
        for line in lines:
            indent = "  " * (len(line) - 1)
            text.append(indent + _in_one_line({line[-1]: values[line]}) + comments.get(line, ""))
    return "\n".join([*text, *dict.fromkeys(alternatives)]) + "\n"


def _lines(facts: dict[str, Any]) -> dict[Line, Any]:
    lines: dict[Line, Any] = {}
    for key, value in facts.items():
        if isinstance(value, dict):
            lines |= {(key, name): part for name, part in value.items()}
        else:
            lines[(key,)] = value
    return lines


def _blanked(value: Any, choice: Choice, key: str = "") -> Any:
    if isinstance(value, dict):
        return {name: _blanked(part, choice, name) for name, part in value.items()}
    return value if key in choice.settled or not choice.is_example else BLANK


def _common(values: list[Any]) -> Any:
    """What the choices share, with a blank where they differ."""
    if all(isinstance(value, dict) for value in values):
        return {key: _common(_under(key, values)) for key in dict.fromkeys(chain(*values))}
    return values[0] if values.count(values[0]) == len(values) else BLANK


def _hints(value: Any, shown: list[Any]) -> Iterator[str]:
    if value == BLANK:
        yield from map(str, shown)
    elif isinstance(value, dict):
        for key, part in value.items():
            yield from _hints(part, _under(key, shown))


def _under(key: str, mappings: list[Any]) -> list[Any]:
    return [mapping[key] for mapping in mappings if key in mapping]


def _in_one_line(facts: dict[str, Any]) -> str:
    """As YAML, less the outer braces."""
    options: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "width": 10_000}
    text = yaml.dump(_as_text(facts), Dumper=_PlainDumper, default_flow_style=True, **options)
    return str(text).strip()[1:-1]


def _as_text(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _as_text(part) for key, part in value.items()}
    if isinstance(value, list):
        return list(map(_as_text, value))
    return "null" if value is None else str(value)
