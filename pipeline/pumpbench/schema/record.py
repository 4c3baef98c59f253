"""What every record shares."""

import math
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import Any, Literal, Self, TypeVar

import numpy as np
import yaml
from numpy.typing import ArrayLike
from pydantic import BaseModel, ConfigDict

Item = TypeVar("Item")
Key = TypeVar("Key")
Series = list[float | None]
Exclusion = Literal["", "head", "power", "all"]


class Record(BaseModel):
    # Each stage is its own process and uses few of the records, so build them on first use.
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    def replace(self, **changes: Any) -> Self:
        if unknown := changes.keys() - self.__dict__.keys():
            raise TypeError(f"{type(self).__name__} has no field {min(unknown)!r}")
        return self.model_copy(update=changes)


class Inconsistent(ValueError):
    """Fields that cannot all hold. Its argument names the sentence that says why."""


@cache
def shipped_table(name: str) -> dict[str, Any]:
    """One of our own YAML files, named from the package's root. Do not change what it returns."""
    text = (Path(__file__).parents[1] / name).read_text(encoding="utf-8")
    return dict(yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)))


def grouped(items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    """In the order in which the keys first come."""
    groups: dict[Key, list[Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def tidy(value: float) -> float:
    """Free of last-digit noise, so that the same inputs give the same bytes."""
    return float(f"{value:.10g}") + 0.0


def known(value: float | None) -> float | None:
    """A number as records hold it: None where unknown."""
    return tidy(value) if value is not None and math.isfinite(value) else None


def series(values: ArrayLike) -> Series:
    """`known` of each, but quicker."""
    numbers = np.array(values, dtype=float).tolist()
    texts = ("%.10g " * len(numbers) % tuple(numbers)).split()
    return [None if "n" in each else float(each) + 0.0 for each in texts]  # nan and inf
