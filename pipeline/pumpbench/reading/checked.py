"""A YAML file's entries as a checked record, with any mistake placed on its line."""

from dataclasses import replace
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from pumpbench.reading.formats.yaml_file import Entry, as_document
from pumpbench.reading.yaml_errors import invalid_value, key_of, unknown_key
from pumpbench.records.findings import PumpbenchError, place_in
from pumpbench.wording.phrases import Phrase, phrase

Model = TypeVar("Model", bound=BaseModel)


def mistake(entry: Entry, cause: Phrase) -> PumpbenchError:
    return PumpbenchError(phrase("placed", place=place_in(*entry.place), message=cause))


def checked(model: type[Model], entries: list[Entry], depth: int, context: Any = None) -> Model:
    """`depth` is how many of each entry's keys lead to the model."""
    given = [entry for entry in entries if entry.value is not None]
    document = as_document(replace(entry, key=entry.key[depth:] or entry.key) for entry in given)
    try:
        return model.model_validate(document, context=context)
    except ValidationError as error:
        problem = max(error.errors(), key=lambda problem: problem["type"] == "extra_forbidden")
    key = key_of(problem)
    entry = next((entry for entry in entries if entry.key[depth:][: len(key)] == key), entries[0])
    if problem["type"] == "extra_forbidden":
        raise mistake(entry, unknown_key(key[-1], _keys(model, key[:-1])))
    if problem["type"] == "missing":
        raise mistake(entry, phrase("value.lacking", name=".".join(key)))
    raise mistake(entry, invalid_value(".".join(key or entry.key[:depth] or entry.key), problem))


def _keys(model: Any, sections: tuple[str, ...]) -> list[str]:
    fields = {field.alias or name: field for name, field in model.model_fields.items()}
    return _keys(fields[sections[0]].annotation, sections[1:]) if sections else list(fields)
