"""The pump that is similar to a tested model, and has its best point at a new duty."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from pumpbench.analysis.features import crossings
from pumpbench.analysis.least_squares import least_squares
from pumpbench.duty.characteristic import Characteristic, share_of, stretch
from pumpbench.hydraulics import sizing
from pumpbench.hydraulics.power import MOTOR_SPEEDS, useful_power
from pumpbench.hydraulics.similarity import Conversion, power_coefficient, similar_pump
from pumpbench.records.duty import Cascades, Mass, ScaleAnswer, Sized
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.points import values
from pumpbench.records.results import PumpShare, Results
from pumpbench.schema.record import tidy
from pumpbench.wording.phrases import Phrase, phrase

_CURVE_POINTS = 11
_NPSH3_REACH = 0.1  # of the flow: NPSH3 is carried no farther past the tested series
_FEWEST_MASSES = 3  # a line, and one more for its scatter
_SAME_POWER_COEFFICIENT = (
    0.05  # of the power coefficient: pumps so near each other give a level, and no slope
)
_FARTHEST = 0.25  # of the family's own power coefficients, to which its line is carried


@dataclass(frozen=True)
class Scaling:
    model: Characteristic
    results: Results
    flow: float
    head: float
    scale_exponent: float

    def answer(self, npsh: float | None, family: Sequence[Results]) -> ScaleAnswer:
        """`npsh` is what the site offers, and `family` the tests of this design."""
        best, speed = self.results.best_efficiency, self.model.speed_rpm
        if not speed:
            raise PumpbenchError(phrase("duty.no-speed", test=self.model.test))
        if not best or best.head_m <= 0:
            raise PumpbenchError(phrase("scale.no-best", test=self.model.test))
        sized = self._from_point(best.flow_m3_s)
        mains = min(MOTOR_SPEEDS, key=lambda hertz: _gap(_nearest_motor(hertz, speed), speed))
        motor_speed = _nearest_motor(mains, sized.speed_rpm)
        rounded, mass = self._at_speed(motor_speed), self._mass(sized, best.flow_m3_s, family)
        warnings = list(self._warnings(npsh, sized, rounded))
        if self.results.mass_criteria and not mass:
            warnings.append(phrase("scale.no-mass", least=_FEWEST_MASSES))
        return ScaleAnswer(
            **dict(sized),
            motor_speed_rpm=motor_speed,
            mains_hz=mains,
            at_motor_speed=rounded,
            curve=self._curve(sized),
            mass_criteria=self.results.mass_criteria,
            mass=mass,
            cascades=_cascades(npsh / (self.head / self.model.stages)) if npsh else None,
            warnings=warnings,
        )

    def _from_point(self, flow: float) -> Sized:
        """The pump in which this flow of the model becomes the duty, with Moody's η [textbook]."""
        model, there = self.model, self.model.at(flow)
        assert model.speed_rpm
        size, speed = similar_pump(self.flow / flow, self.head / there.head_m)
        efficiency = sizing.stepped_up(there.efficiency, size, self.scale_exponent)
        if efficiency <= 0:
            raise PumpbenchError(phrase("scale.too-small", test=model.test))
        npsh3 = npsh3_at(self.results, flow)
        useful = useful_power(self.flow, self.head, model.density_kg_m3)
        return Sized(
            size_ratio=tidy(size),
            diameter_m=model.diameter_m and tidy(model.diameter_m * size),
            speed_rpm=tidy(model.speed_rpm * speed),
            efficiency=tidy(efficiency),
            model_efficiency=tidy(there.efficiency),
            shaft_power_w=tidy(useful / efficiency),
            npsh3_m=npsh3 and tidy(Conversion.resizing(size, speed).head(npsh3)),
        )

    def _at_speed(self, speed: float) -> Sized | None:
        """Another speed takes the model's point that has the duty's specific speed."""
        curve = self.model.curve
        flow, head = curve.flow_m3_s[curve.efficiency > 0], curve.head_m[curve.efficiency > 0]
        pairs = zip(self.flow / flow, self.head / head, strict=True)
        speeds = (self.model.speed_rpm or 0) * np.array([similar_pump(*pair)[1] for pair in pairs])
        met = crossings(flow, speeds - speed)
        return self._from_point(met[-1][0]).replace(speed_rpm=speed) if met else None

    def _curve(self, sized: Sized) -> list[PumpShare]:
        speed_ratio = sized.speed_rpm / (self.model.speed_rpm or 1)
        pump = stretch(self.model, Conversion.resizing(sized.size_ratio, speed_ratio))
        gain, shares = sized.efficiency / sized.model_efficiency, []
        for there in map(pump.at, np.linspace(*pump.flow_range_m3_s, _CURVE_POINTS).tolist()):
            there = replace(there, shaft_power_w=there.shaft_power_w / gain)
            shares.append(share_of(pump, replace(there, efficiency=there.efficiency * gain)))
        return shares

    def _mass(self, sized: Sized, best_flow: float, family: Sequence[Results]) -> Mass | None:
        """K₁ = a + b·N̄ within one design [Elizarov], fitted to the lab's own pumps."""
        model = self.model
        criteria = {results.test: results.mass_criteria for results in family}
        weighed = {test: pump for test, pump in criteria.items() if pump and pump.k1}
        # A pump that is tested again is no new evidence.
        pumps = list({pump.mass_kg: pump for pump in weighed.values()}.values())
        if len(pumps) < _FEWEST_MASSES or not (sized.diameter_m and model.diameter_m):
            return None
        power, density = model.at(best_flow).shaft_power_w / model.stages, model.density_kg_m3
        own = power_coefficient(power, model.speed_rpm or 0, model.diameter_m, density)
        theirs = values(pumps, "power_coefficient")
        if not (1 - _FARTHEST) * theirs.min() <= own <= (1 + _FARTHEST) * theirs.max():
            return None
        terms = 2 if np.ptp(theirs) > _SAME_POWER_COEFFICIENT * theirs.mean() else 1
        line = least_squares(values(pumps, "k1"), np.vander(theirs, terms))
        found = line.get_prediction(np.vander([own], terms))
        scale = model.stages * sizing.mass_scale(sized.speed_rpm, sized.diameter_m, density)
        mass = tidy(scale * found.predicted_mean[0])
        low, high = map(tidy, np.maximum(scale * found.conf_int(obs=True)[0], 0))
        if not mass > 0:
            return None
        return Mass(mass_kg=mass, interval_kg=(low, high), tests=list(weighed))

    def _warnings(
        self, npsh: float | None, sized: Sized, rounded: Sized | None
    ) -> Iterator[Phrase]:
        if (best := self.results.best_efficiency) and not best.bracketed:
            yield phrase("scale.not-bracketed")
        if not rounded:
            yield phrase("scale.no-motor")
        if npsh and not sized.npsh3_m:
            yield phrase("scale.no-npsh", test=self.model.test)
        for pump in filter(None, (sized, rounded)):
            speed, needed = pump.speed_rpm, pump.npsh3_m
            if npsh and needed and needed > npsh:
                yield phrase("scale.cavitates", speed_rpm=speed, needed_m=needed, given_m=npsh)


def npsh3_at(results: Results, flow: float) -> float | None:
    """At rated speed, between the tested series or very near one."""
    found = [series for series in results.cavitation or [] if series.rated_npsh3_m]
    found.sort(key=lambda series: series.rated_flow_m3_s)
    flows = values(found, "rated_flow_m3_s")
    if not found or not (1 - _NPSH3_REACH) * flows[0] <= flow <= (1 + _NPSH3_REACH) * flows[-1]:
        return None
    return float(np.interp(flow, flows, values(found, "rated_npsh3_m")))


def _gap(one: float, other: float) -> float:
    return abs(math.log(one / other))


def _nearest_motor(mains: int, speed: float) -> float:
    return min(MOTOR_SPEEDS[mains], key=lambda motor: _gap(motor, speed))


def _cascades(thoma_number: float) -> Cascades:
    pay = thoma_number <= sizing.CASCADES_PAY_BELOW
    split = sizing.cascade_split(thoma_number)._asdict() if pay else {}
    ratios = {name: tidy(ratio) for name, ratio in split.items()}
    return Cascades(thoma_number=tidy(thoma_number), pay=pay, **ratios)
