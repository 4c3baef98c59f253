"""A first look at the suites, which spares sound tests the seconds that their library takes.

It never fails a test, and clears one only where every rule is a plain bound that every point is
strictly inside. All else is for Great Expectations to judge.
"""

from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple

import numpy as np
from pydantic import Field, StrictBool, StrictFloat, ValidationError

from pumpbench.hydraulics.constants import Array
from pumpbench.schema.record import Record


class Bound(NamedTuple):
    column: str
    low: float
    high: float


class _Parameter(Record):
    name: str = Field(alias="$PARAMETER")


class _Limits(Record):
    column: str
    min_value: StrictFloat | _Parameter = -np.inf
    max_value: StrictFloat | _Parameter = np.inf
    strict_min: StrictBool = False
    strict_max: StrictBool = False


class _Meta(Record):
    rule: str = ""
    excludes: Literal["nothing", "head", "power", "all", "either"] = "all"


class _Between(Record):
    type: Literal["expect_column_values_to_be_between"]
    kwargs: _Limits
    description: str = ""
    severity: Literal["info", "warning", "critical"] = "critical"
    meta: _Meta = _Meta()


class _Suite(Record):
    name: str = ""
    expectations: list[_Between]


def plain_bounds(suites: Iterable[str], parameters: Mapping[str, float]) -> list[Bound]:
    """None at all, unless the suites hold nothing else."""

    def value(limit: float | _Parameter) -> float:
        return parameters[limit.name] if isinstance(limit, _Parameter) else limit

    bounds = []
    try:
        for text in suites:
            for rule in _Suite.model_validate_json(text).expectations:
                limits = rule.kwargs
                low, high = value(limits.min_value), value(limits.max_value)
                bounds.append(Bound(limits.column, low, high))
    except (ValidationError, KeyError):
        return []
    is_sound = all(low < high and np.isfinite([low, high]).any() for _, low, high in bounds)
    return bounds if is_sound else []


def is_clear(columns: Mapping[str, Array], bounds: list[Bound]) -> bool:
    return bool(bounds) and all(
        name in columns and not np.any((columns[name] <= low) | (columns[name] >= high))
        for name, low, high in bounds
    )
