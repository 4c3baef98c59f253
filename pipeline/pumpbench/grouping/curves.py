"""Each point's setting, which says what curve it is on, and the test's rated setting."""

import math
from collections.abc import Iterator

import numpy as np

from pumpbench.grouping import speeds
from pumpbench.hydraulics.constants import Array
from pumpbench.reading import limits
from pumpbench.records.findings import Finding, ask, example, flag
from pumpbench.records.points import Point, PumpTest, Purpose, values
from pumpbench.records.setting import Liquid, Setting, Variant, by_speed
from pumpbench.records.sources import file_of
from pumpbench.reduction.liquid import typical_liquid
from pumpbench.reduction.points import as_rated
from pumpbench.schema.facts import Facts
from pumpbench.schema.params import ReduceSettings
from pumpbench.schema.record import grouped, known

_SAME_DIAMETER = 0.002  # one size, written in millimetres and in inches
_SAME_ANGLE = 0.4  # degrees: blades are set by halves at the finest
_SAME_VISCOSITY = 0.12  # from one point to the next, as an oil warms


def on_curves(test: PumpTest, settings: ReduceSettings) -> PumpTest:
    """Each point with the setting of its curve, and converted by its own speed and density."""
    if test.refused:
        return test
    test = _with_rated(_with_settings(test, settings.speed_drift_percent / 100))
    if test.refused:
        return test
    rated = {each.variant: each for each in (test.rated, *test.members)}
    return test.replace(
        points=[as_rated(each, rated[each.setting.variant], test.stages) for each in test.points]
    )


def variants(diameter: Array, angle: Array, viscosity: Array) -> list[Variant]:
    """Each row's, with values that hardly differ made one."""
    columns = (
        _levelled(diameter, _SAME_DIAMETER * diameter),
        _levelled(angle, np.full(len(angle), _SAME_ANGLE)),
        _levelled(viscosity, _SAME_VISCOSITY * viscosity),
    )
    return [Variant(*map(known, row)) for row in zip(*columns, strict=True)]


def _levelled(readings: Array, gaps: Array) -> list[float]:
    order, levels = np.argsort(readings)[: np.isfinite(readings).sum()], readings.copy()
    for group in np.split(order, np.flatnonzero(np.diff(readings[order]) > gaps[order][1:]) + 1):
        levels[group] = np.median(readings[group]) if len(group) else np.nan
    return list(levels.tolist())


def _with_settings(test: PumpTest, drift: float) -> PumpTest:
    points, findings = list(test.points), []
    if all(point.speed_rpm is None for point in points):
        findings.append(_no_speed(test))
    else:  # a frequency cannot be set beside a speed
        points = [point.replace(frequency_hz=None) for point in points]
    if any(point.pace is not None for point in points):
        for index, point in enumerate(points):
            if not point.is_running:
                points[index] = point.replace(excluded="all", kept=False)
            if point.pace is None:  # the suites report one that is impossible
                findings.append(flag("missing-speed", *point.place))
    for (variant, purpose, pace), group in _groups(points, drift, test.facts).items():
        own = [points[index] for index in group]
        liquid = typical_liquid(own)
        setting = Setting(
            speed_rpm=None,
            frequency_hz=own[0].frequency_hz,
            liquid=liquid.replace(viscosity_m2_s=variant.viscosity_m2_s or liquid.viscosity_m2_s),
            impeller_diameter_m=variant.impeller_diameter_m,
            blade_angle_deg=variant.blade_angle_deg,
        ).at_pace(pace)
        for index in group:
            points[index] = points[index].replace(purpose=purpose, setting=setting)
    return test.replace(points=points).with_findings(findings)


def _groups(
    points: list[Point], drift: float, facts: Facts
) -> dict[tuple[Variant, Purpose, float | None], list[int]]:
    written = np.array([point.setting.variant for point in points], dtype=float).T
    if len(sizes := set(written[0][np.isfinite(written[0])].tolist())) == 1:
        written[0] = sizes.pop()  # one of the pooled files has given it for all
    by_variant = grouped(range(len(points)), variants(*written).__getitem__)
    groups: dict[tuple[Variant, Purpose, float | None], list[int]] = {}
    for variant, own in by_variant.items():
        labels = _labels([points[each] for each in own], drift, facts.is_displacing)
        for index, label in zip(own, labels, strict=True):
            groups.setdefault((variant, *label), []).append(index)
    return groups


def _labels(
    points: list[Point], drift: float, is_displacing: bool
) -> list[tuple[Purpose, float | None]]:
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
            for name in ("pace", "flow_m3_s", "head_m")
        )
        if purpose == "cavitation" or is_displacing:
            load = head * speed if is_displacing else flow  # which the motor slips with
            for group in speeds.speed_groups(speed, load, drift):
                for place in group:
                    labels[chosen[place]] = purpose, speeds.nominal_speed(speed[group])
        else:
            for index, label in zip(chosen, speeds.classify(speed, flow, head, drift), strict=True):
                labels[index] = label
    return labels


def _no_speed(test: PumpTest) -> Finding:
    table = test.tables[0]
    question = ask("ask.speed", table.facts_file, example(speed="1450 rpm"))
    has_drive = any(point.frequency_hz for point in test.points)
    case = "no-speed.frequency" if has_drive else "no-speed"
    return flag(case, file_of(table.source), asking=question, harmless=not test.facts.rated_speed)


def service_viscosity(facts: Facts, liquid: Liquid) -> float | None:
    """`rated_viscosity`, as a kinematic one."""
    if not (given := facts.rated_viscosity):
        return None
    is_dynamic = given.dimension == "dynamic_viscosity"
    return (
        given.value / (facts.rated_density or liquid.density_kg_m3) if is_dynamic else given.value
    )


def is_same_viscosity(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=_SAME_VISCOSITY / 2)


def _wanted_diameter(test: PumpTest) -> float | None:
    """Beside a column of diameters, the fact `impeller_diameter` can only mean the pump's own."""
    beside = (
        each.facts.impeller_diameter for each in test.tables if "impeller_diameter" in each.columns
    )
    return test.facts.rated_diameter or next(filter(None, beside), None)


def _with_rated(test: PumpTest) -> PumpTest:
    """The largest impeller, the blades nearest to nought and the thinnest liquid, unless told."""
    by_variant = grouped(test.points, lambda each: each.setting.variant)
    if len(by_variant) > limits.VARIANTS:
        many = flag(
            "limit.variants", test.tables[0].source, count=len(by_variant), most=limits.VARIANTS
        )
        return test.with_findings([many])
    wanted, service = (
        _wanted_diameter(test),
        service_viscosity(test.facts, typical_liquid(test.points)),
    )

    def rank(variant: Variant) -> tuple[float, ...]:
        diameter, angle, viscosity = np.nan_to_num(np.array(variant, dtype=float))
        is_curve = any(point.purpose == "curve" for point in by_variant[variant])
        return (
            not is_curve,
            abs(diameter - wanted) if wanted else -diameter,
            abs(angle),
            0 if service and is_same_viscosity(viscosity, service) else 1 + viscosity,
        )

    first = min(by_variant, key=rank)
    fastest = _fastest(by_variant[first]) or _fastest(test.points)

    by_viscosity = grouped(test.points, lambda each: each.setting.liquid.given_viscosity)
    liquids = {viscosity: typical_liquid(own) for viscosity, own in by_viscosity.items()}

    def rated(variant: Variant) -> Setting:
        own = by_variant[variant][0].setting
        liquid = liquids[variant.viscosity_m2_s]
        if test.facts.rated_density:
            liquid = Liquid(density_kg_m3=test.facts.rated_density, density_from="fact")
        if variant.viscosity_m2_s:
            liquid = liquid.replace(
                viscosity_m2_s=variant.viscosity_m2_s, viscosity_from=own.liquid.viscosity_from
            )
        return own.replace(
            speed_rpm=fastest
            and fastest.speed_rpm
            and (test.facts.rated_speed or fastest.speed_rpm),
            frequency_hz=fastest and fastest.frequency_hz,
            liquid=liquid,
        )

    others = sorted(
        by_variant.keys() - {first},
        key=lambda each: [-math.inf if part is None else part for part in each],
    )
    test = test.replace(rated_setting=rated(first), members=list(map(rated, others)))
    return test.with_findings(list(_of_rated(test)))


def _fastest(points: list[Point]) -> Setting | None:
    for purpose in ("curve", "sweep", "cavitation"):
        own = [each.setting for each in points if each.purpose == purpose and not each.by_lab]
        if running := by_speed(each for each in own if each.pace):
            return running[-1]
    return None


def _of_rated(test: PumpTest) -> Iterator[Finding]:
    rated, wanted = test.rated, _wanted_diameter(test)
    diameter = rated.impeller_diameter_m
    if rated.speed_rpm and not test.facts.rated_speed:
        yield flag("default-rated-speed", speed_rpm=rated.speed_rpm)
    if rated.speed_rpm and not diameter and not test.facts.is_displacing:
        yield flag("no-diameter")
    if wanted and diameter and abs(diameter / wanted - 1) > _SAME_DIAMETER:
        yield flag("rated-diameter", wanted_diameter_m=wanted, diameter_m=diameter)
    if test.members:
        may_choose = "impeller_diameter_m" in test.varying and not wanted
        question = ask(
            "ask.rated-diameter", test.tables[0].facts_file, example(rated_diameter="200 mm")
        )
        names = [test.name_of(each) for each in test.members]
        yield flag(
            "family",
            asking=[question] if may_choose else [],
            rated=test.name_of(rated),
            others=names,
        )
