"""A test with every sign of speed and flow: its one setting, and which points make its curve."""

from pumpbench.records.findings import ask, example, flag
from pumpbench.records.points import Point, PumpTest
from pumpbench.reduction.liquid import typical_liquid
from pumpbench.reduction.points import as_rated

_SLOWEST = 0.4  # of the rated speed: a slower point is too rough to convert to the pump's curve


def at_one_setting(test: PumpTest) -> PumpTest:
    facts, liquid = test.facts, typical_liquid(test.points)
    top = max(abs(point.speed_rpm or 0) for point in test.points)
    if not top:
        question = ask("ask.speed", test.tables[0].facts_file, example(speed="1450 rpm"))
        return test.with_findings([flag("quadrants.no-speed", asking=question)])
    forward = [point.speed_rpm or 0 for point in filter(_delivers, test.points)]
    top = max([0, *forward]) or top  # not a runaway's
    if not facts.rated_speed:
        test = test.with_findings([flag("default-rated-speed", speed_rpm=top)])
    tested = test.points[0].setting.replace(speed_rpm=facts.rated_speed or top, liquid=liquid)
    rated = tested.replace(
        liquid=liquid.replace(density_kg_m3=facts.rated_density or liquid.density_kg_m3)
    )
    points = [point.replace(setting=tested) for point in test.points]
    return test.replace(points=points, rated_setting=rated)


def with_purposes(test: PumpTest) -> PumpTest:
    """Its points must have their regimes."""
    points, slowest = [], _SLOWEST * (test.rated.speed_rpm or 0)
    for point in test.points:
        if (point.speed_rpm or 0) > slowest and _delivers(point) and point.regime in ("pump", ""):
            points.append(as_rated(point.replace(doubtful=False), test.rated, test.stages))
        else:
            points.append(point.replace(purpose="quadrant"))
    return test.replace(points=points)


def _delivers(point: Point) -> bool:
    return min(point.flow_m3_s, point.head_m) >= 0
