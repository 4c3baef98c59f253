"""A network file, and what `pumpbench network` answers. Add, never rename."""

from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from pumpbench.records.findings import BadValue
from pumpbench.records.results import OperatingPoint
from pumpbench.schema.facts import Diameter, Roughness, Speed, StaticHead, listed, measured
from pumpbench.schema.record import Record
from pumpbench.wording.phrases import Text, phrase


class Node(Record):
    level: StaticHead | None = None  # of a tank, or of a well at rest
    drawdown: Annotated[float, measured("drawdown", "100 s/m2", 0, 1e9)] = 0.0
    demand: Annotated[float, measured("volume_flow", "20 m3/h", -1000, 1000)] = 0.0
    elevation: StaticHead | None = None

    @model_validator(mode="after")
    def _has_a_level_to_fall(self) -> Self:
        if self.drawdown and self.level is None:
            raise BadValue(phrase("value.also-needs", name="drawdown", part="level"))
        return self


class Link(Record):
    start: str = Field(alias="from")
    end: str = Field(alias="to")


class PumpLink(Link):
    test: str
    speed: Speed | None = None
    diameter: Diameter | None = None


class Pipe(Link):
    resistance: Annotated[float, measured("resistance", "500 s2/m5", 0, 1e18)] | None = None
    length: Annotated[float, measured("length", "120 m", 0, 1e7)] | None = None
    bore: Diameter | None = None
    roughness: Roughness | None = None
    fittings: Annotated[  # their loss coefficients
        list[Annotated[float, measured("ratio", "0.5", 0, 1e6)]], BeforeValidator(listed)
    ] = []

    @model_validator(mode="after")
    def _is_described_once(self) -> Self:
        by_size = (self.length, self.bore, self.roughness, self.fittings)
        is_sized = self.length is not None and self.bore
        is_clear = is_sized if self.resistance is None else not any(by_size)
        if not is_clear:
            raise BadValue(phrase("value.pipe"))
        return self


class Network(Record):
    nodes: dict[str, Node]
    pumps: dict[str, PumpLink]
    pipes: dict[str, Pipe]


class PipeFlow(Record):
    flow_m3_s: float  # below zero where it runs from `to` to `from`
    loss_m: float


class NodeHead(Record):
    head_m: float


class NetworkAnswer(Record):
    pumps: dict[str, OperatingPoint]
    pipes: dict[str, PipeFlow]
    nodes: dict[str, NodeHead]
    warnings: list[Text]
