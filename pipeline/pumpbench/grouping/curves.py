"""Each point's setting, which says what curve it is on, and the test's rated setting."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from pumpbench.curves.robust import typical
from pumpbench.grouping import speeds
from pumpbench.hydraulics.constants import Array, Indices
from pumpbench.reading import limits
from pumpbench.records.findings import Finding, ask, example, flag
from pumpbench.records.points import Point, PumpTest, Purpose, values
from pumpbench.records.setting import VISCOUS, Liquid, Paced, Setting, Variant, by_speed
from pumpbench.records.sources import file_of
from pumpbench.reduction.liquid import typical_liquid
from pumpbench.reduction.points import as_rated
from pumpbench.schema.facts import Facts
from pumpbench.schema.params import ReduceSettings
from pumpbench.schema.record import grouped, known

_SAME_DIAMETER = 0.002  # one size, written in millimetres and in inches
_SAME_ANGLE = 0.4  # degrees: blades are set by halves at the finest
_SAME_VISCOSITY = 0.12  # from one point to the next, as an oil warms
_WIDEST = 2  # times the gap that parts two settings: no one setting wanders farther
_STANDS_OUT = 3  # times the usual step between a group's readings

_Label = tuple[Purpose, float | None]  # with the nominal pace


def on_curves(test: PumpTest, settings: ReduceSettings) -> PumpTest:
    """Each point with the setting of its curve, and converted by its own speed and density."""
    test = _with_rated(_with_settings(test, settings.speed_drift_percent / 100))
    if test.refused:
        return test
    rated = {setting.variant: setting for setting in (test.rated, *test.members)}
    points = [as_rated(point, rated[point.setting.variant], test.stages) for point in test.points]
    return test.replace(points=points)


def at_rated_density(test: PumpTest) -> PumpTest:
    """Every curve of the test, so that one pressure has one head on them all."""
    points = []
    for point in test.points:
        liquid = point.setting.liquid.replace(density_kg_m3=test.rated.liquid.density_kg_m3)
        points.append(point.replace(setting=point.setting.replace(liquid=liquid)))
    return test.replace(points=points)


def variants(diameter: Array, angle: Array, viscosity: Array) -> list[Variant]:
    """Each row's, with values that hardly differ made one."""
    columns = (
        _levelled(diameter, _SAME_DIAMETER * diameter),
        _levelled(angle, np.full(len(angle), _SAME_ANGLE)),
        _levelled(viscosity, _SAME_VISCOSITY * viscosity),
    )
    return [Variant(*map(known, row)) for row in zip(*columns, strict=True)]


def _levelled(readings: Array, gaps: Array) -> list[float]:
    order = np.argsort(readings)[: np.isfinite(readings).sum()]
    cuts = np.flatnonzero(np.diff(readings[order]) > gaps[order][1:]) + 1
    levels = readings.copy()
    for near in np.split(order, cuts):
        for group in _narrowed(near, readings, gaps):
            levels[group] = typical(readings[group])
    return list(levels.tolist())


def _narrowed(group: Indices, readings: Array, gaps: Array) -> list[Indices]:
    """Near neighbours must not chain: a wide group is cut at any gap that stands out in it."""
    if len(group) < 2 * speeds.FEWEST_FLOWS or np.ptp(readings[group]) <= _WIDEST * gaps[group[0]]:
        return [group]
    steps = np.diff(readings[group]) / gaps[group][1:]
    inner = steps[speeds.FEWEST_FLOWS - 1 : len(group) - speeds.FEWEST_FLOWS]
    cut = speeds.FEWEST_FLOWS + int(inner.argmax())
    if inner.max() < max(_STANDS_OUT * np.median(steps), 1 / _STANDS_OUT):
        return [group]
    return [*_narrowed(group[:cut], readings, gaps), *_narrowed(group[cut:], readings, gaps)]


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
    placed = []
    for (variant, (purpose, pace)), own in _curves(points, drift, test.facts).items():
        findings += _of_viscosity(own)
        if pace is None and (running := [point for point in own if point.is_running]):
            fastest, *_, slowest = sorted(running, key=lambda point: point.flow_m3_s)
            findings.append(
                flag("controlled", own[0].source, low=slowest.speed, high=fastest.speed)
            )
        liquid = typical_liquid(own)
        setting = Setting(
            speed_rpm=None,
            frequency_hz=own[0].frequency_hz,
            liquid=liquid.replace(viscosity_m2_s=variant.viscosity_m2_s or liquid.viscosity_m2_s),
            impeller_diameter_m=variant.impeller_diameter_m,
            blade_angle_deg=variant.blade_angle_deg,
        ).at_pace(pace)
        placed += [point.replace(purpose=purpose, setting=setting) for point in own]
    return test.with_points(placed).with_findings(findings)


def _of_viscosity(points: list[Point]) -> Iterator[Finding]:
    """Where it drifts too far along one curve, with no gap at which to cut."""
    given = values([point.liquid for point in points], "given_viscosity")
    if len(points) < speeds.FEWEST_FLOWS or not np.isfinite(given).all():
        return
    low, high = given.min(), given.max()
    if high > max(VISCOUS, (1 + 2 * _WIDEST * _SAME_VISCOSITY) * low):
        middle = typical(given)
        yield flag(
            "viscosity-drifts", points[0].source, low_m2_s=low, high_m2_s=high, middle_m2_s=middle
        )


def _curves(
    points: list[Point], drift: float, facts: Facts
) -> dict[tuple[Variant, _Label], list[Point]]:
    written = np.array([point.setting.variant for point in points], dtype=float).T
    if len(sizes := set(written[0][np.isfinite(written[0])].tolist())) == 1:
        written[0] = sizes.pop()  # one of the pooled files has given it for all
    alike = defaultdict(list)
    for point, variant in zip(points, variants(*written), strict=True):
        alike[variant, point.purpose, point.is_running].append(point)
    curves = defaultdict(list)
    for (variant, _, _), own in alike.items():
        for point, label in zip(own, _labels(own, drift, facts), strict=True):
            curves[variant, label].append(point)
    return curves


def _labels(points: list[Point], drift: float, facts: Facts) -> Sequence[_Label]:
    """What each of these like points belongs to, and the nominal speed of that."""
    purpose = points[0].purpose
    if not points[0].is_running:
        return [(purpose, None)] * len(points)
    pace, flow, head = values(points, "pace"), values(points, "flow_m3_s"), values(points, "head_m")
    if purpose == "curve" and not facts.is_displacing:
        if speeds.is_controlled(pace, flow, drift):
            return [(purpose, float(pace.max()) if facts.rated_speed else None)] * len(points)
        return speeds.classify(pace, flow, head, drift)
    load = head * pace if facts.is_displacing else flow  # which the motor slips with
    nominals = speeds.nominal_speeds(pace, speeds.speed_groups(pace, load, drift))
    return [(purpose, nominal) for nominal in nominals.tolist()]


def _no_speed(test: PumpTest) -> Finding:
    table = test.tables[0]
    question = ask("ask.speed", table.facts_file, example(speed="1450 rpm"))
    has_drive = any(point.frequency_hz for point in test.points)
    case = "no-speed.frequency" if has_drive else "no-speed"
    return flag(case, file_of(table.source), asking=question, harmless=not test.facts.rated_speed)


def service_viscosity(facts: Facts, liquid: Liquid) -> float | None:
    """`rated_viscosity`, as a kinematic one: ν = μ/ρ."""
    if not (given := facts.rated_viscosity):
        return None
    if given.dimension == "dynamic_viscosity":
        return given.value / (facts.rated_density or liquid.density_kg_m3)
    return given.value


def is_same_viscosity(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=_SAME_VISCOSITY / 2)


def _wanted_diameter(test: PumpTest) -> float | None:
    """Beside a column of diameters, the fact `impeller_diameter` can only mean the pump's own."""
    beside = [table.facts for table in test.tables if "impeller_diameter" in table.columns]
    diameters = [test.facts.rated_diameter, *(facts.impeller_diameter for facts in beside)]
    return next(filter(None, diameters), None)


def _with_rated(test: PumpTest) -> PumpTest:
    """The largest impeller, the blades nearest to nought and the thinnest liquid, unless told."""
    facts = test.facts
    by_variant = grouped(test.points, lambda point: point.setting.variant)
    count, are_curves = len(by_variant), len(test.points) >= speeds.FEWEST_FLOWS * len(by_variant)
    most = limits.VARIANTS if are_curves else limits.STRAY_VARIANTS
    if count > most:
        many = flag("limit.variants", test.tables[0].source, count=count, most=most)
        return test.with_findings([many])
    wanted = _wanted_diameter(test)
    service = service_viscosity(facts, typical_liquid(test.points))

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
    fastest = _fastest(by_variant[first]) or _fastest(test.points) or Paced(speed_rpm=None)
    speed = facts.rated_speed if fastest.speed_rpm and facts.rated_speed else fastest.speed_rpm
    by_viscosity = grouped(test.points, lambda point: point.setting.liquid.given_viscosity)
    liquids = {viscosity: typical_liquid(own) for viscosity, own in by_viscosity.items()}

    def rated(variant: Variant) -> Setting:
        own, viscosity = by_variant[variant][0].setting, variant.viscosity_m2_s
        liquid, origin = liquids[viscosity], own.liquid.viscosity_from
        if facts.rated_density:
            liquid = Liquid(density_kg_m3=facts.rated_density, density_from="fact")
        if viscosity:
            liquid = liquid.replace(viscosity_m2_s=viscosity, viscosity_from=origin)
        return own.replace(speed_rpm=speed, frequency_hz=fastest.frequency_hz, liquid=liquid)

    others = list(by_variant.keys() - {first})
    others.sort(key=lambda variant: [-math.inf if part is None else part for part in variant])
    test = test.replace(rated_setting=rated(first), members=list(map(rated, others)))
    return test.with_findings(list(_of_rated(test, wanted)))


def _fastest(points: list[Point]) -> Setting | None:
    for purpose in ("curve", "sweep", "cavitation"):
        own = [point.setting for point in points if point.purpose == purpose and not point.by_lab]
        if running := by_speed(setting for setting in own if setting.pace):
            return running[-1]
    return None


def _of_rated(test: PumpTest, wanted: float | None) -> Iterator[Finding]:
    rated, diameter = test.rated, test.rated.impeller_diameter_m
    if rated.speed_rpm and not test.facts.rated_speed:
        yield flag("default-rated-speed", speed_rpm=rated.speed_rpm)
    if rated.speed_rpm and not diameter and not test.facts.is_displacing:
        yield flag("no-diameter")
    if wanted and diameter and abs(diameter / wanted - 1) > _SAME_DIAMETER:
        yield flag("rated-diameter", wanted_diameter_m=wanted, diameter_m=diameter)
    if test.members:
        may_choose = "impeller_diameter_m" in test.varying and not wanted
        answer = example(rated_diameter="200 mm")
        question = ask("ask.rated-diameter", test.tables[0].facts_file, answer)
        questions = [question] if may_choose else []
        names = map(test.name_of, test.members)
        yield flag("family", asking=questions, rated=test.name_of(rated), others=names)
