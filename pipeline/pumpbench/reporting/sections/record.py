"""The points, their uncertainty, and where every number came from."""

from pumpbench.display import Display
from pumpbench.records.points import PumpTest, values
from pumpbench.records.results import Analysis
from pumpbench.reporting.document import Block, Pairs, Paragraph, Section, Table, table_of
from pumpbench.reporting.tables import headers, places, points_as_table, statement_rows
from pumpbench.schema.facts import Statement
from pumpbench.wording.phrases import role_name
from pumpbench.wording.quantities import shows_head_as_pressure


def points(analysis: Analysis, display: Display) -> Section | None:
    if not analysis.test.points:
        return None
    table = points_as_table(analysis.test, display, with_rated=True)
    return Section(display.say("title.points"), [table])


def uncertainty(analysis: Analysis, display: Display) -> Section | None:
    test, budget = analysis.test, analysis.results.uncertainty_budget
    if not budget:
        return None
    columns = places(test, display)
    for name in ("flow_u95_m3_s", "head_u95_m", "shaft_power_u95_w", "efficiency_u95"):
        scale = display.of(name)
        unit = display.say("uncertainty.points") if scale is display.efficiency else scale.unit
        limits = values(test.points, name)
        if scale is display.head and shows_head_as_pressure(test.subject):  # at each one's density
            limits /= [point.conversion_to(test.rated).density_ratio for point in test.points]
        columns[f"± {scale.symbol}\n{unit}"] = [scale.number(limit, 1) for limit in limits]
    shares = []
    for quantity, parts in budget.items():
        texts = [
            f"{display.text(role_name(name))} {100 * share:.0f} %"
            for name, share in parts.items()
            if share >= 0.005
        ]
        shares.append((display.say("capital", words=role_name(quantity)), ", ".join(texts)))
    opening = Paragraph(display.say("uncertainty.introduction"))
    return Section(display.say("title.uncertainty"), [opening, Pairs(shares), table_of(columns)])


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
