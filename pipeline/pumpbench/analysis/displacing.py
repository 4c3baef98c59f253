"""Gears, screws, vanes and pistons: the pressure is set, and flow and power follow from it."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress, product

import numpy as np

from pumpbench.analysis.conclusions import bare_analysis
from pumpbench.analysis.model import FLOWS_IN_A_CURVE, band
from pumpbench.analysis.remarks import of_points
from pumpbench.curves.outliers import find_outliers
from pumpbench.curves.regression import Fit, Regression, Sample
from pumpbench.grouping.speeds import FEWEST_FLOWS, distinct_flows
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.power import useful_power
from pumpbench.records.curves import BANDS, CURVE_COLUMNS, Curve
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import Analysis, BestEfficiency, Leakage
from pumpbench.records.setting import Setting, by_speed, nearest
from pumpbench.reduction.overruling import left_out
from pumpbench.schema.record import Exclusion, known, tidy
from pumpbench.screening.misreadings import MOST_SOUGHT, find_slip
from pumpbench.wording.phrases import phrase

_STRAIGHT = 0.01  # of the flow: leakage follows the pressure so nearly
_MOST_KNEES = 50  # that are tried, so that the work stays linear in a long table
_FAR = 2  # times the tested speed, or that much less: friction and filling then differ
_KNEE = 2  # times the leakage over the same pressures: wear bends the line by less
_PARTS: dict[str, Exclusion] = {"flow_m3_s": "all", "shaft_power_w": "power"}


@dataclass(frozen=True)
class Displacing:
    """How a point is carried to another speed, and to the rated inlet."""

    rated: Setting
    displacement: float | None = None  # without it, the flow goes as the speed
    inlet_pa: float | None = None  # a gas's: at one pressure ratio, the power goes as this

    def at(self, point: Point, setting: Setting) -> dict[str, float]:
        """The torque and the leakage stay as they were, since the pressure does."""
        ratio = point.conversion_to(setting).speed_ratio
        inlet = self.inlet_pa / (point.suction_absolute_pa or np.nan) if self.inlet_pa else 1.0
        swept = (self.displacement or 0) * (point.speed_rpm or 0) / 60 or point.flow_m3_s
        power = np.nan if point.shaft_power_w is None else point.shaft_power_w
        return {
            "flow_m3_s": point.flow_m3_s + swept * (ratio - 1),
            "head_m": point.head_m * inlet / point.conversion_to(self.rated).density_ratio,
            "shaft_power_w": power * ratio * inlet,
        }

    def column(self, points: Sequence[Point], name: str, setting: Setting) -> Array:
        return np.array([self.at(each, setting)[name] for each in points])

    def as_rated(self, test: PumpTest) -> PumpTest:
        return test.with_points(
            point.replace(
                **{
                    f"rated_{name}": known(each)
                    for name, each in self.at(point, self.rated).items()
                },
                **dict.fromkeys(("flow_coefficient", "head_coefficient", "power_coefficient")),
            )
            for point in test.points
            if point.rated_head_m is not None
        )

    def _sample(self, points: list[Point], name: str, setting: Setting) -> Sample | None:
        """The regression knows only numbers, so the head can stand where a pump's flow does."""
        head, count = self.column(points, "head_m", setting), len(points)
        if distinct_flows(head) < FEWEST_FLOWS:
            return None
        step = np.median(values(points, "power_step_w")) if name == "shaft_power_w" else 0
        value = self.column(points, name, setting)
        return Sample(head, value, np.zeros(count, dtype=np.intp), np.ones(count), float(step))

    def screened(self, test: PumpTest, smallest: float) -> PumpTest:
        """With each speed's outliers excluded and reported."""
        for setting in _settings(test):
            test = self._without_relief(test, setting)
        for setting, name in product(_settings(test), _PARTS):
            points = _in_use(test, setting, name)
            if sample := self._sample(points, name, setting):
                kept = np.array([each.kept for each in points])
                outliers, fit = find_outliers(sample, kept, smallest)
                strays = [
                    self._stray(test, point, name, fit, count < MOST_SOUGHT)
                    for count, point in enumerate(compress(points, outliers))
                ]
                test = _without(test, strays)
        return test.with_points(
            each.excluding("power") for each in test.points if each.doubtful and not each.excluded
        )

    def _without_relief(self, test: PumpTest, setting: Setting) -> PumpTest:
        """Several last points that fall away together would bend the curve to themselves."""
        points = [each for each in _in_use(test, setting, "flow_m3_s") if not each.kept]
        head, flow = (self.column(points, name, setting) for name in ("head_m", "flow_m3_s"))
        for count in range(len(points) - 2, FEWEST_FLOWS - 1, -1 - len(points) // _MOST_KNEES):
            if distinct_flows(head[:count]) < FEWEST_FLOWS:
                break
            expected = np.polynomial.Polynomial.fit(head[:count], flow[:count], 1)(head)
            loss, trend = (
                (expected - flow) / flow[0],
                (expected[count - 1] - expected[-1]) / flow[0],
            )
            if (
                np.abs(loss[:count]).max() < _STRAIGHT
                and loss[count:].min() > 2 * _STRAIGHT
                and loss[-1] > max(_KNEE * trend, loss[count])
            ):
                return _without(
                    test,
                    [
                        (
                            each.excluding("all"),
                            flag("relief", *each.place, asking=left_out("all", test, each)),
                        )
                        for each in points[count:]
                    ],
                )
        return test

    def _stray(
        self, test: PumpTest, point: Point, name: str, fit: Fit, seeks_slip: bool
    ) -> tuple[Point, Finding]:
        def departure(point: Point) -> float:
            own = self.at(point, point.setting)
            return float(own[name] - fit.predict(np.array([own["head_m"]]), 0)[0][0])

        def misfit(point: Point) -> float:
            return abs(departure(point)) / fit.basis.size

        slip = find_slip(test, point, misfit) if seeks_slip else None
        part = _PARTS[name] if not slip or slip.spoils == "power" else "all"
        side = "above" if departure(point) > 0 else "below"
        symptom = (
            phrase(f"outlier.flow-{side}", departure_m3_s=abs(departure(point)))
            if name == "flow_m3_s"
            else phrase(f"outlier.power-{side}", departure_w=abs(departure(point)))
        )
        unexplained = "relief" if (name, side) == ("flow_m3_s", "below") else "unexplained"
        cause = slip.explanation if slip else phrase(f"outlier.{unexplained}")
        found = flag(
            "outlier",
            *point.place,
            asking=left_out(part, test, point),
            symptom=symptom,
            cause=cause,
        )
        return point.excluding(part), found.replace(rule=slip.rule) if slip else found

    def curve(self, test: PumpTest, tested: Setting, setting: Setting) -> Curve | None:
        """That of one tested speed, carried to `setting`. It runs by rising pressure."""
        flows, powers = (
            self._sample(_in_use(test, tested, each), each, setting) for each in _PARTS
        )
        if not flows:
            return None
        head = np.linspace(flows.flow.min(), flows.flow.max(), FLOWS_IN_A_CURVE)
        flow, power = (np.maximum(_fitted(each, head), 0) for each in (flows, powers))
        with np.errstate(all="ignore"):
            efficiency = useful_power(flow[0], head, self.rated.liquid.density_kg_m3) / power[0]
            doubt = np.hypot(flow[2] / flow[0] - 1, power[2] / power[0] - 1)
        empty = Curve.model_validate(
            {"curve": "tested", "setting": setting} | {name: [] for name in CURVE_COLUMNS}
        )
        return empty.with_bands(
            flow_m3_s=flow,
            head_m=np.tile(head, (3, 1)),
            shaft_power_w=power,
            efficiency=np.clip(efficiency * (1 + np.outer([0, -1, 1], doubt)), 0, 1),
        )

    def analysis(self, test: PumpTest) -> Analysis:
        """The curves of each speed, and the rated one from the nearest."""
        test, found = (
            self.as_rated(test),
            {each: self.curve(test, each, each) for each in _settings(test)},
        )
        tested = [each for each in found.values() if each]
        own = [each.setting for each in tested if each.setting.variant == self.rated.variant]
        few = of_points(test, tested) if tested else [flag("too-few-points.pressures")]
        analysis = bare_analysis(test).with_findings(few)
        reference = nearest(own, self.rated.pace) if own else None
        if not (reference and (rated := self.curve(test, reference, self.rated))):
            return analysis
        if reference.pace != self.rated.pace:
            ratio = reference.conversion_to(self.rated).speed_ratio
            is_far = not 1 / _FAR < ratio < _FAR or not rated.flow_m3_s[-1]
            case = "carried.far" if is_far else "carried"
            analysis = analysis.with_findings(
                [flag(case, tested=reference.speed, rated=self.rated.speed)]
            )
        return analysis.replace(
            rated=rated.replace(curve="rated"), tested=tested, reference=reference
        )


def best_along_pressure(curve: Curve) -> BestEfficiency | None:
    efficiency = curve.column("efficiency")
    if not np.isfinite(efficiency).any():
        return None
    top = int(np.nanargmax(efficiency))
    return BestEfficiency.model_validate(
        {name: getattr(curve, name)[top] for name in ("flow_m3_s", *BANDS)}
        | {"bracketed": bool(np.isfinite(efficiency[top + 1 :]).any() and top)}
    )


def _without(test: PumpTest, strays: list[tuple[Point, Finding]]) -> PumpTest:
    return test.with_points(each for each, _ in strays).with_findings([each for _, each in strays])


def _settings(test: PumpTest) -> list[Setting]:
    return by_speed(each.setting for each in test.points if each.counts_for("head"))


def _in_use(test: PumpTest, setting: Setting, name: str) -> list[Point]:
    parts = ("head", "power") if name == "shaft_power_w" else ("head",)
    own = (each for each in test.points_at(setting) if not each.repeated)
    return sorted(
        (each for each in own if all(map(each.counts_for, parts))), key=lambda each: each.head_m
    )


def _fitted(sample: Sample | None, head: Array) -> Array:
    if not sample:
        return np.full((3, len(head)), np.nan)
    is_inside = (head >= sample.flow.min()) & (head <= sample.flow.max())
    return np.where(is_inside, band(*Regression(sample).fit().predict(head, 0)), np.nan)


def leakage(test: PumpTest) -> Leakage | None:
    """Least squares of Q = V·n − c·Δp through all speeds, as ISO 8426 derives a displacement."""
    points = [
        each
        for each in test.as_member(test.rated).points
        if each.counts_for("head") and each.speed_rpm and not each.repeated
    ]
    pressure = values(points, "pressure_rise_pa")
    if distinct_flows(pressure / values(points, "speed_rpm")) < FEWEST_FLOWS:
        return None
    from statsmodels.regression.linear_model import OLS  # slow to import

    design = np.column_stack([values(points, "speed_rpm") / 60, -pressure])
    size = np.abs(design).max(axis=0)
    line = OLS(values(points, "flow_m3_s"), design / size).fit()
    volume, slip = (
        tuple(map(tidy, each))
        for each in np.column_stack([line.params, line.conf_int()]) / size[:, None]
    )
    return Leakage(
        displacement_m3=volume[0],
        displacement_interval_m3=(volume[1], volume[2]),
        coefficient_m3_s_pa=slip[0],
        coefficient_interval_m3_s_pa=(slip[1], slip[2]),
    )
