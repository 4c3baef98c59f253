"""What a certificate says, in a form that can be kept and compared."""

from pumpbench.records.curves import CURVE_COLUMNS
from pumpbench.records.issue import Certified
from pumpbench.records.points import PARTS, QUANTITIES, values
from pumpbench.records.results import Analysis
from pumpbench.reduction.in_use import statements_in_use
from pumpbench.schema.record import grouped, series

_PRINTED = ("pump", "info", "instruments", "accuracy", "agreed", "reasons", "corrections")
_POINT_COLUMNS = ("speed_rpm", *QUANTITIES.values(), "npsh_m")


def certified(analysis: Analysis) -> Certified:
    test, acceptance, rated = analysis.test, analysis.results.acceptance, analysis.rated
    facts = {}
    stated = (own for table in test.tables for own in statements_in_use(table))
    for key, own in grouped(stated, lambda statement: statement.key).items():
        facts[key] = "; ".join(dict.fromkeys(statement.text for statement in own))
    details = {key: facts.pop(key) for key in list(facts) if key.split(".")[0] in _PRINTED}
    columns = (*_POINT_COLUMNS, *test.extra_columns) if test.points else ()
    curve = [name for name in CURVE_COLUMNS if name in ("flow_m3_s", *PARTS)]
    duties = acceptance.by_duty if acceptance else []
    named = [filter(None, (duty.standard, duty.edition, duty.grade)) for duty in duties]
    other = acceptance.other_way if acceptance else None
    return Certified(
        details=details,
        verdict=acceptance and acceptance.word,
        other_verdict=other and other.verdict,
        marginal=bool(acceptance and acceptance.marginal),
        standard="; ".join(map(" ".join, named)) or None,
        departures={rule: len(own) for rule, own in analysis.results.departures.items()},
        checks=[check.replace(remark=None) for check in acceptance.checks] if acceptance else [],
        figures=_figures(analysis),
        lines=[point.line for point in test.points],
        excluded=[point.excluded for point in test.points],
        points={name: series(values(test.points, name)) for name in columns},
        curve={name: getattr(rated, name) for name in curve} if rated else {},
        facts=facts,
    )


def _figures(analysis: Analysis) -> dict[str, float]:
    """Each name is a key of `changed.`, with a number after it if there are several."""
    results = analysis.results
    best = (results.viscous or results).best_efficiency
    figures = {
        "rated_speed_rpm": results.rated_speed_rpm,
        "rated_density_kg_m3": results.rated_density_kg_m3,
        "impeller_diameter_m": results.impeller_diameter_m,
        "best_efficiency": best.efficiency if best else None,
        "mei": results.mei,
    }
    for number, one in enumerate(results.cavitation or [], 1):
        figures[f"npsh3_m {number}"] = one.rated_npsh3_m
    return {name: value for name, value in figures.items() if value is not None}
