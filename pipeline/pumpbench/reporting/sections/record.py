"""The points, their uncertainty, and where every number came from."""

from pumpbench.records.points import PumpTest
from pumpbench.records.results import Analysis
from pumpbench.records.roles import spoken
from pumpbench.reporting.display import Display
from pumpbench.reporting.document import Pairs, Paragraph, Section, Table, table_of
from pumpbench.reporting.tables import places, points_as_table


def points(analysis: Analysis, display: Display) -> Section | None:
    test = analysis.test
    return (
        Section("Points", [points_as_table(test, display, with_rated=True)])
        if test.points
        else None
    )


def uncertainty(analysis: Analysis, display: Display) -> Section | None:
    test, budget = analysis.test, analysis.results.uncertainty_budget
    if not budget:
        return None
    columns = places(test)
    for name in ("flow_u95_m3_s", "head_u95_m", "shaft_power_u95_w", "efficiency_u95"):
        scale = display.of(name)
        unit = "points of %" if scale.unit == "%" else scale.unit
        columns[f"± {scale.symbol}\n{unit}"] = [
            scale.number(getattr(point, name), 1) for point in test.points
        ]
    shares = [
        (
            quantity.capitalize(),
            ", ".join(
                f"{spoken(name)} {100 * share:.0f} %"
                for name, share in parts.items()
                if share >= 0.005
            ),
        )
        for quantity, parts in budget.items()
    ]
    introduction = (
        "These are 95 % limits from the stated accuracy of the instruments. "
        "An instrument's bias does not average out, so they are apart from the curves' bands, "
        "which show scatter alone. Each instrument's share of the variance, the largest first:"
    )
    return Section(
        "Measurement uncertainty", [Paragraph(introduction), Pairs(shares), table_of(columns)]
    )


def traceability(analysis: Analysis, _: Display) -> Section | None:
    test = analysis.test
    tables = [
        Table(
            ["File", "SHA-256"], [[f"raw/{each.name}", each.sha256] for each in test.files], [0, 1]
        ),
        Table(["Fact", "As written", "Where"], _facts(test), [0, 1, 2]),
        Table(["Reading", "Column", "Unit", "In"], _columns(test), [0, 1, 2, 3]),
    ]
    return Section("Sources", [table for table in tables if table.rows]) if test.files else None


def _facts(test: PumpTest) -> list[list[str]]:
    statements = dict.fromkeys(each for table in test.tables for each in table.statements)
    return [
        [each.key, each.text, f"raw/{each.source}" + (f", line {each.line}" if each.line else "")]
        for each in statements
    ]


def _columns(test: PumpTest) -> list[list[str]]:
    sources: dict[tuple[str, str, str], dict[str, None]] = {}
    for table in test.tables:
        for role, column in table.columns.items():
            key = spoken(role), f"{column.position}: {column.header}", column.unit.text
            sources.setdefault(key, {})[table.source] = None
    every = {table.source for table in test.tables}
    return [
        [*key, "every source" if len(own) == len(every) > 1 else ", ".join(own)]
        for key, own in sources.items()
    ]
