"""A section of a report as data, so that a machine can supply it and know nothing of drawing.

Quantities go by their columns' names, and their values are in SI.
"""

from typing import Literal

from numpy.typing import ArrayLike

from pumpbench.records.points import Place, Point
from pumpbench.schema.record import Record, Series, series
from pumpbench.wording.phrases import Phrase

ExhibitName = Literal[
    "characteristic", "static", "dimensionless", "map", "efficiencies", "quadrants", "suter",
    "coast-down",
]  # fmt: skip


class Trace(Record):
    """Traces of one look share their entry in the legend."""

    look: int
    label: Phrase | None = None
    x: Series
    y: Series
    is_line: bool = True
    band: tuple[Series, Series] | None = None
    excluded: list[bool] = []
    places: list[Place | None] = []  # in their files, of the points that may be labelled


class Panel(Record):
    quantity: str
    traces: list[Trace]


class Exhibit(Record):
    name: ExhibitName
    title: Phrase
    across: str
    panels: list[Panel]
    caption: Phrase
    figures: list[tuple[Phrase, Phrase]] = []  # each one's name and value


def line(
    look: int,
    label: Phrase | None,
    x: ArrayLike,
    y: ArrayLike,
    band: tuple[ArrayLike, ArrayLike] | None = None,
) -> Trace:
    edges = band and (series(band[0]), series(band[1]))
    return Trace(look=look, label=label, x=series(x), y=series(y), band=edges)


def dots(look: int, label: Phrase | None, x: ArrayLike, y: ArrayLike) -> Trace:
    return line(look, label, x, y).replace(is_line=False)


def of_points(trace: Trace, points: list[Point], part: str) -> Trace:
    """Where each dot is one of these points, and shows this part of it."""
    excluded = [point.is_excluded_from(part) for point in points]
    places = [point.place if point.is_named_in(part) else None for point in points]
    return trace.replace(excluded=excluded, places=places)
