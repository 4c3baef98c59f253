"""A YAML file's entries as a checked record, with any mistake placed on its line."""

from dataclasses import replace
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from pumpbench.reading.formats.yaml_file import Entry, as_document
from pumpbench.reading.yaml_errors import objection, unknown_key
from pumpbench.records.findings import PumpbenchError, place_in
from pumpbench.wording.phrases import Phrase, phrase

Model = TypeVar("Model", bound=BaseModel)


def mistake(entry: Entry, cause: Phrase) -> PumpbenchError:
    return PumpbenchError(phrase("placed", place=place_in(*entry.place), message=cause))


def checked(model: type[Model], entries: list[Entry], depth: int, context: Any = None) -> Model:
    """`depth` is how many of each entry's keys lead to the model."""
    given = [each for each in entries if each.value is not None]
    document = as_document(replace(each, key=each.key[depth:] or each.key) for each in given)
    try:
        return model.model_validate(document, context=context)
    except ValidationError as error:
        problem = max(error.errors(), key=lambda each: each["type"] == "extra_forbidden")
    key = tuple(part for part in problem["loc"] if isinstance(part, str))
    entry = next((each for each in entries if each.key[depth:][: len(key)] == key), entries[0])
    if problem["type"] == "extra_forbidden":
        raise mistake(entry, unknown_key(key[-1], _keys(model, key[:-1])))
    if problem["type"] == "missing":
        raise mistake(entry, phrase("value.lacking", name=".".join(key)))
    raise mistake(entry, objection(".".join(key or entry.key[:depth] or entry.key), problem))


def _keys(model: Any, sections: tuple[str, ...]) -> list[str]:
    fields = {field.alias or name: field for name, field in model.model_fields.items()}
    return _keys(fields[sections[0]].annotation, sections[1:]) if sections else list(fields)
