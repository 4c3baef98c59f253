"""The torque of seals and bearings, which stays the same while the pump's own falls with n²."""

import numpy as np

from pumpbench.analysis.least_squares import coefficient, least_squares
from pumpbench.analysis.model import PumpModel
from pumpbench.analysis.sweep import sweep_of
from pumpbench.hydraulics.power import power_from_torque
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import Affinity, SystemResult
from pumpbench.records.setting import Setting

_EXPLAINED = 0.85  # of the departure's sum of squares
_NEARLY_SIMILAR = 0.15  # of the top head: with more static head, Q/n changes along a sweep
_NOTICEABLE_TORQUE = 0.02  # of the top torque
_FEWEST_POINTS = 4


Friction = tuple[float, tuple[float, float]]  # the torque, and its 95 % interval


def with_friction(affinity: Affinity, friction: Friction | None) -> Affinity:
    torque, interval = friction or (None, None)
    return affinity.replace(friction_torque_n_m=torque, friction_torque_interval_n_m=interval)


def friction_between_speeds(model: PumpModel, test: PumpTest) -> Friction | None:
    """M_f in N = N_similar + M_f·ω [textbook], if it fits better than a share of the power does."""
    assert model.power
    run = model.runs[model.reference]
    low, high = model.power.span(run) or (np.inf, 0)
    points = [
        point
        for point in test.points
        if point.purpose in ("curve", "sweep")
        and point.counts_for("power")
        and point.setting != model.reference
        and point.speed_rpm
        and low - _NOTICEABLE_TORQUE * high <= (point.rated_flow_m3_s or 0) <= high
    ]
    if len(points) < _FEWEST_POINTS or not model.reference.speed_rpm:
        return None
    curve = model.power.fit.predict(values(points, "rated_flow_m3_s"), run)[0]
    excess = values(points, "rated_shaft_power_w") - curve

    def per_torque(at: Point | Setting) -> float:
        """What one newton-metre adds to the power, once that is converted."""
        return at.conversion_to(model.rated).power(power_from_torque(1.0, at.speed_rpm or 0.0))

    by_torque = np.array(list(map(per_torque, points))) - per_torque(model.reference)
    constant = least_squares(excess, by_torque, hasconst=False)
    in_proportion = least_squares(excess, by_torque * curve, hasconst=False)
    is_friction = constant.rsquared > _EXPLAINED and constant.ssr <= in_proportion.ssr
    return coefficient(constant, 0) if is_friction and constant.conf_int()[0, 0] > 0 else None


def friction_along_sweep(test: PumpTest, system: SystemResult) -> Friction | None:
    """M_f in M = M_f + k·n², which holds where a sweep's points are similar [textbook]."""
    points = [point for point in sweep_of(test) if point.counts_for("power") and point.speed_rpm]
    if test.power_basis != "shaft" or len({point.setting for point in points}) < _FEWEST_POINTS:
        return None
    if abs(system.static_head_m) > _NEARLY_SIMILAR * values(points, "head_m").max():
        return None
    speed = values(points, "speed_rpm")
    torque = values(points, "shaft_power_w") / power_from_torque(np.ones(len(speed)), speed)
    line = least_squares(torque, np.vander((speed / speed.max()) ** 2, 2, increasing=True))
    is_friction = (
        line.rsquared > _EXPLAINED and line.conf_int()[0, 0] > _NOTICEABLE_TORQUE * torque.max()
    )
    return coefficient(line, 0) if is_friction else None
