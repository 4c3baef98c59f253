"""`expectations/grades.yaml` and `standards.yaml`, whose comments say what each figure is."""

from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from pumpbench.records.findings import BadValue
from pumpbench.schema.record import Record
from pumpbench.wording.phrases import phrase

Span = tuple[float, float]
FIRE_METHODS = ("fire", "fire-in-service")


class Limits(Record):
    """In per cent of the guaranteed values. None where the grade does not judge it."""

    flow: Span | None = None
    head: Span | None = None
    power: float | None = None
    efficiency: float | None = None


class Grade(Limits):
    name: str = ""
    standard: str | None = None
    edition: str | None = None
    method: Literal["cross", "rated-flow", "fire", "fire-in-service"] = "cross"
    speed: Span = (50, 120)
    instruments: int | None = None
    fluctuation: int | None = None
    up_to_kw: float | None = None
    widening: float = 0
    shutoff_head: list[float] = []
    rated_heads_m: list[float] = []
    least_head: float | None = None
    overload: Span | None = None
    least_degree: int = 1
    preferred_region: Span | None = None
    rated_region: Span | None = None
    rise_to_shutoff: float | None = None
    vibration: float | None = None  # mm/s
    vibration_outside: float = 0
    bearing_temperature: float | None = None

    @property
    def lacking(self) -> list[str]:
        """What its method cannot do without."""
        needed = {
            "cross": Limits.model_fields,
            "rated-flow": ["head"],
            "fire": ["least_head", "shutoff_head", "overload"],
            "fire-in-service": ["least_head", "overload"],
        }
        return [name for name in needed[self.method] if getattr(self, name) in (None, [])]


class IndexScope(Record):
    """What Regulation (EU) 547/2012 covers of one type of pump."""

    most_stages: int | None = None
    tested_stages: int = 1  # or the next number that is sold
    most_bar: float | None = None
    type_number: Span | None = None
    least_m3_h: float | None = None
    most_m3_h: float | None = None
    most_kw: float | None = None
    most_head_m: dict[int, float] = {}


class IndexWater(Record):
    most_degc: float
    most_cst: float
    most_kg_m3: float


class Standards(Record):
    grades: dict[str, Grade] = {}  # under `grade_key` of each name
    small_pumps: str
    large_above_kw: float
    applications: dict[str, tuple[str, str]]
    npsh_speed: Span
    efficiency_speed: Span
    editions: dict[str, str]
    instruments: dict[int, dict[str, float]]
    overall: dict[int, dict[str, float]]
    fluctuation: dict[int, dict[str, float]]
    calibration_months: float
    least_index: float
    indices: list[float]
    index_constants: dict[str, dict[int, list[float]]]
    index_scope: dict[str, IndexScope]
    index_water: IndexWater
    cut_specific_speeds: list[float]
    usual_cuts: list[float]
    scale_exponent: float
    air_saving: float

    @model_validator(mode="after")
    def _pairs_up(self) -> Self:
        if not 0 < len(self.usual_cuts) == len(self.cut_specific_speeds):
            raise BadValue(phrase("value.cuts"))
        return self

    def usual_cut(self, specific_speed: float | None) -> float:
        """As a share of the diameter; the deepest of all where n_s is not known."""
        percent = np.interp(specific_speed or 0, self.cut_specific_speeds, self.usual_cuts)
        return float(percent) / 100

    def grade(self, name: str) -> Grade | None:
        grade = self.grades.get(grade_key(name))
        return grade and grade.replace(
            edition=grade.edition or self.editions.get(grade.standard or "")
        )


def grade_key(name: str) -> str:
    return name.upper().replace(" ", "").replace("В", "B").replace("Е", "E")  # typed in Cyrillic
