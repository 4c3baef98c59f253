"""The points, their uncertainty, and where every number came from."""

from dataclasses import replace

import numpy as np

from pumpbench.display import Display
from pumpbench.records.points import U95, PumpTest, values
from pumpbench.records.results import Analysis
from pumpbench.reporting.document import Block, Section, Table
from pumpbench.reporting.point_names import listed, singled_out
from pumpbench.reporting.sections.worked_example import typical_point
from pumpbench.reporting.tables import headers, points_as_table, statement_rows
from pumpbench.schema.facts import Statement
from pumpbench.wording.phrases import role_name
from pumpbench.wording.quantities import shows_head_as_pressure


def points(analysis: Analysis, display: Display) -> Section | None:
    if not analysis.test.points:
        return None
    table = points_as_table(analysis.test, display, with_rated=True, marked=singled_out(analysis))
    return Section(display.say("title.points"), [table])


def uncertainty(analysis: Analysis, display: Display) -> Section | None:
    """At one point, and at the worst. The workbook has them all."""
    test, budget, say = analysis.test, analysis.results.uncertainty_budget, display.say
    if not budget:
        return None
    sound = [point for point in test.points if not point.excluded]
    nearest_to_rated = [point for point in sound if point.setting == analysis.reference]
    chosen, rows = sound.index(typical_point(nearest_to_rated or sound)), []
    for quantity, parts in budget.items():
        name = U95[quantity]
        scale, limits = display.of(name), values(sound, name)
        if scale is display.efficiency:
            scale = replace(scale, unit=say("uncertainty.points"))
        if scale is display.head and shows_head_as_pressure(test.subject):  # at each one's density
            limits /= [point.conversion_to(test.rated).density_ratio for point in sound]
        shares = [
            f"{display.text(role_name(role))} {100 * share:.0f} %"
            for role, share in parts.items()
            if share >= 0.005
        ]
        texts = (scale.text(limit, 1) for limit in (limits[chosen], np.fmax.reduce(limits)))
        amounts = [text and f"±{text}" for text in texts]
        rows.append([say("capital", words=role_name(quantity)), *amounts, ", ".join(shares)])
    there = say("uncertainty.at", line=listed(test, [sound[chosen]]))
    header = [say("table.quantity"), there, say("uncertainty.largest"), say("uncertainty.shares")]
    table = Table(header, rows, [0, 3], caption=say("uncertainty.caption"))
    return Section(say("title.uncertainty"), [table])


def statements_of(test: PumpTest) -> list[Statement]:
    return [statement for table in test.tables for statement in table.statements]


def traceability(analysis: Analysis, display: Display) -> Section | None:
    test = analysis.test
    contents = {
        "file digest": [[f"raw/{file.name}", file.sha256] for file in test.files],
        "fact written where": statement_rows(statements_of(test), display, "raw/"),
        "reading column unit in": _columns(test, display),
    }
    tables: list[Block] = [
        Table(headers(display, names), rows, list(range(len(rows[0]))))
        for names, rows in contents.items()
        if rows
    ]
    return Section(display.say("title.sources"), tables) if test.files else None


def _columns(test: PumpTest, display: Display) -> list[list[str]]:
    sources: dict[tuple[str, str, str], dict[str, None]] = {}
    for table in test.tables:
        for role, column in table.columns.items():
            header = f"{column.position}: {column.header}"
            unit = column.unit.text.replace("*", "·")
            key = display.text(role_name(role)), header, unit
            sources.setdefault(key, {})[table.source] = None
    every = {table.source for table in test.tables}
    return [
        [*key, display.say("table.every-source") if len(own) == len(every) > 1 else ", ".join(own)]
        for key, own in sources.items()
    ]
