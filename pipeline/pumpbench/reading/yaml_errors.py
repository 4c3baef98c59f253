"""Why a key or a value of a YAML file cannot be used."""

import difflib
import re
from collections.abc import Iterable

from pydantic_core import ErrorDetails

from pumpbench.records.findings import BadValue
from pumpbench.schema.record import Inconsistent
from pumpbench.wording.phrases import Phrase, phrase, sentences

_WORTH_SUGGESTING = 0.5  # difflib's ratio: low, since a wrong suggestion costs nothing
_EXPECTED = {  # by pydantic's type of error
    "int_parsing": "whole-number", "int_from_float": "whole-number", "int_type": "whole-number",
    "float_parsing": "number", "float_type": "number", "string_type": "one-value",
    "list_type": "list", "tuple_type": "list", "greater_than": "above",
    "greater_than_equal": "at-least", "less_than_equal": "at-most",
    "string_pattern_mismatch": "line-numbers", "model_type": "braces", "dict_type": "braces",
}  # fmt: skip


def closest(word: str, known: Iterable[str]) -> str | None:
    return next(
        iter(difflib.get_close_matches(word, sorted(known), n=1, cutoff=_WORTH_SUGGESTING)), None
    )


def unknown_key(name: str, known: Iterable[str]) -> Phrase:
    names = sorted(known)
    if close := closest(name, names):
        return phrase("value.misspelt-key", name=name, close=close)
    return phrase("value.unknown-key", name=name, known=names)


def key_of(problem: ErrorDetails) -> tuple[str, ...]:
    return tuple(part for part in problem["loc"] if isinstance(part, str))


def invalid_value(name: str, problem: ErrorDetails) -> Phrase:
    context = problem.get("ctx", {})
    if isinstance(error := context.get("error"), BadValue):
        return phrase("value.of-key", name=name, cause=error.args[0])
    if isinstance(error, Inconsistent):
        return phrase("value.of-key", name=name, cause=phrase(error.args[0]))
    expected = None
    if problem["type"] == "literal_error":
        expected = phrase("expected.one-of", words=re.findall("'(.*?)'", context["expected"]))
    elif kind := _EXPECTED.get(problem["type"]):
        bound = next((context[side] for side in ("gt", "ge", "le") if side in context), None)
        expected = phrase(f"expected.{kind}", name=name, bound=bound)
    return sentences(phrase("value.cannot-be", name=name, text=str(problem["input"])), expected)
