"""Each point's setting, which says what curve it is on."""

from pumpbench.records.findings import Finding, ask, example, note, warning
from pumpbench.records.points import Point, PumpTest, Purpose, values
from pumpbench.records.readings import file_of
from pumpbench.records.setting import Setting
from pumpbench.reduction import speeds
from pumpbench.reduction.liquid import typical_liquid


def with_settings(test: PumpTest, drift: float) -> PumpTest:
    points, findings = list(test.points), []
    if all(point.speed_rpm is None for point in points):
        findings.append(_no_speed(test))
    else:
        for index, point in enumerate(points):
            if not point.is_running:
                points[index] = point.replace(excluded="all", kept=False)
            if point.speed_rpm is None:  # the suites report one that is impossible
                findings.append(warning("missing-speed", *point.place))
    groups: dict[tuple[Purpose, float | None], list[int]] = {}
    for index, label in enumerate(_labels(points, drift)):
        groups.setdefault(label, []).append(index)
    for (purpose, speed), group in groups.items():
        setting = Setting(
            speed_rpm=speed,
            liquid=typical_liquid([points[index] for index in group]),
            impeller_diameter_m=test.facts.impeller_diameter,
        )
        for index in group:
            points[index] = points[index].replace(purpose=purpose, setting=setting)
    return test.replace(points=points).with_findings(findings)


def _labels(points: list[Point], drift: float) -> list[tuple[Purpose, float | None]]:
    """What each point belongs to, and the nominal speed of that."""
    labels: list[tuple[Purpose, float | None]] = [(point.purpose, None) for point in points]
    for purpose in ("curve", "cavitation"):
        chosen = [
            index
            for index, point in enumerate(points)
            if point.purpose == purpose and point.is_running
        ]
        if not chosen:
            continue
        speed, flow, head = (
            values([points[index] for index in chosen], name)
            for name in ("speed_rpm", "flow_m3_s", "head_m")
        )
        if purpose == "cavitation":
            for group in speeds.speed_groups(speed, flow, drift):
                for place in group:
                    labels[chosen[place]] = "cavitation", speeds.nominal_speed(speed[group])
        else:
            for index, label in zip(chosen, speeds.classify(speed, flow, head, drift), strict=True):
                labels[index] = label
    return labels


def _no_speed(test: PumpTest) -> Finding:
    table = test.tables[0]
    question = ask("ask.speed", table.facts_file, example(speed="1450 rpm"))
    finding = warning if test.facts.rated_speed else note
    return finding("no-speed", file_of(table.source), None, question)
