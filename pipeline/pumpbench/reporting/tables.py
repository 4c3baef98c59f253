"""The tables that both the report and the terminal show."""

from collections.abc import Container, Iterable, Sequence
from dataclasses import replace
from operator import attrgetter

from pumpbench.display import Display, Scale
from pumpbench.records.findings import place_in
from pumpbench.records.points import Place, Point, PumpTest, values
from pumpbench.records.results import MassCriteria, OperatingPoint
from pumpbench.records.sources import file_of
from pumpbench.reporting.document import Table, table_of
from pumpbench.reporting.point_names import names_of, source_numbers
from pumpbench.schema.facts import Statement
from pumpbench.schema.record import grouped
from pumpbench.wording.phrases import Phrase, phrase, sentences
from pumpbench.wording.sentences import Wording

_Columns = dict[str, list[str]]  # by header
_DUTY = ("flow_m3_s", "head_m", "shaft_power_w")
_UNSEEN_DENSITY_CHANGE = 5e-4  # too little to show in any rated value
_UNSEEN_FLOW = 1e-4  # of a flow: less than its last printed digit
_POWERS = ("", "·Q", "·Q²", "·Q³", "·Q⁴", "·Q⁵", "·Q⁶", "·Q⁷", "·Q⁸")


def headers(wording: Wording, names: str) -> list[str]:
    return [wording.say(f"table.{name}") for name in names.split()]


def statement_rows(
    statements: Iterable[Statement], wording: Wording, folder: str
) -> list[list[str]]:
    """A fact that is the same on several sheets stands once, for their file."""
    rows = []
    facts = grouped(statements, lambda fact: (fact.key, fact.text, file_of(fact.source)))
    for (key, text, file), same in facts.items():
        place = place_in(folder + same[0].source, same[0].line)
        rows.append([key, text, folder + file if len(set(same)) > 1 else wording.text(place)])
    return rows


def polynomial_text(coefficients: Sequence[float], scale: Scale, digits: int) -> str:
    """The coefficients are of rising powers, in the units that are shown."""
    terms = []
    for coefficient, power in zip(coefficients, _POWERS, strict=False):
        if coefficient:
            size = scale.wording.marked(f"{abs(coefficient):.{digits}g}")
            terms.append(f"{'−' if coefficient < 0 else '+'} {size}{power}")
    return f"{scale.symbol} [{scale.unit}] = {' '.join(terms).removeprefix('+ ') or '0'}"


def mass_criteria_text(criteria: MassCriteria, wording: Wording) -> str:
    named = {"K₁": criteria.k1, "K₂": criteria.k2}
    numbers = [f"{name} = {wording.significant(named[name], 3)}" for name in named if named[name]]
    return wording.say("numbers", numbers=numbers)


def _columns(records: Sequence[object], display: Display, *fields: str) -> _Columns:
    columns: _Columns = {}
    for name in fields:
        columns |= display.of(name).column(map(attrgetter(name), records))
    return columns


def point_columns(test: PumpTest, display: Display, with_rated: bool) -> _Columns:
    points = test.points
    columns = _columns([point.setting.variant for point in points], display, *test.varying)
    columns |= _columns(points, display, "speed_rpm", "frequency_hz", "flow_m3_s")
    columns |= display.head.column(None if test.subject else point.head_m for point in points)
    for name in test.extra_columns:
        if name not in test.facts.traits.unprinted:
            cells = [point.extra.get(name) for point in points]
            columns |= display.of(name, cells).column(cells)
    columns |= _columns(points, display, "shaft_power_w", "efficiency", "npsh_m")
    if with_rated and _is_converted(test):
        for name in _DUTY:
            scale = display.of(name)
            header = display.say("table.rated", symbol=scale.symbol)
            columns |= scale.column(map(attrgetter(f"rated_{name}"), points), header)
    return columns


def _is_converted(test: PumpTest) -> bool:
    densities = values([point.liquid for point in test.points], "density_kg_m3")
    changes = abs(test.rated.liquid.density_kg_m3 / densities - 1)
    paces = {point.pace for point in test.points}
    return paces != {test.rated.pace} or bool(changes.max() > _UNSEEN_DENSITY_CHANGE)


def points_as_table(
    test: PumpTest, display: Display, with_rated: bool, marked: Container[Place] = ()
) -> Table:
    columns = point_columns(test, display, with_rated)
    columns[display.say("table.samples")] = [str(point.samples or "") for point in test.points]
    return named_rows(test, columns, marked, points_caption(test, with_rated), display)


def named_rows(
    test: PumpTest, columns: _Columns, marked: Container[Place], caption: Phrase, display: Display
) -> Table:
    """These columns of its points, between each one's name and what is said of it."""
    points, remark = test.points, display.say("table.remark")
    columns = {display.say("table.line"): names_of(test, points), **columns}
    columns[remark] = [_remark_on_point(point, marked, display) for point in points]
    rows = [row for row, point in enumerate(points) if point.excluded or point.place in marked]
    return replace(table_of(columns, (remark,), display.text(caption)), marked_rows=rows)


def points_caption(test: PumpTest, with_rated: bool) -> Phrase:
    sources = source_numbers(test)
    return sentences(
        phrase("table.as-tested"),
        phrase("table.rated-is") if with_rated and _is_converted(test) else None,
        phrase("table.electrical") if test.power_basis == "electrical" else None,
        phrase("table.numbered") if sources else None,
        *(phrase("table.source-is", number=sources[name], source=name) for name in sources),
    )


def _remark_on_point(point: Point, marked: Container[Place], display: Display) -> str:
    marks = [
        point.purpose if point.purpose not in ("curve", "quadrant") else None,
        point.regime,
        "by-lab" if point.by_lab else point.excluded,
        "kept" if point.kept else None,
        "repeated" if point.repeated else None,
    ]
    if point.place in marked and not any(marks):
        marks = ["queried"]
    return ", ".join(display.say(f"mark.{mark}") for mark in marks if mark)


def operating_points_table(points: Sequence[OperatingPoint], display: Display) -> Table:
    stable = display.say("table.stable")
    words = {True: display.say("yes"), False: display.say("no").upper(), None: ""}
    columns = _columns(points, display, "speed_rpm", *_DUTY, "efficiency")
    columns[stable] = [words[point.stable] for point in points]
    if not any(map(_departs_from_the_laws, points)):
        return table_of(columns, (stable,))
    last = {point.speed_rpm: point for point in points}  # the laws know only one point a speed
    for name in _DUTY:
        scale = display.of(name)
        columns[f"{display.say('table.direct', symbol=scale.symbol)}\n{scale.unit}"] = [
            _naive(point, name, scale) if point is last[point.speed_rpm] else "" for point in points
        ]
    return table_of(columns, (stable,), display.say("table.direct-is"))


def _departs_from_the_laws(point: OperatingPoint) -> bool:
    return bool(point.naive and abs(point.naive.flow_m3_s / point.flow_m3_s - 1) > _UNSEEN_FLOW)


def _naive(point: OperatingPoint, name: str, scale: Scale) -> str:
    true, naive = getattr(point, name), getattr(point.naive, name, None)
    error = round(100 * (naive / true - 1)) if true and naive else 0
    if not error:
        return scale.number(naive)
    return f"{scale.number(naive)} ({scale.wording.fixed(error, 0, signed=True)} %)"
