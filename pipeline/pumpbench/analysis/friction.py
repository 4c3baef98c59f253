"""The torque of seals and bearings, which stays the same while the pump's own falls with n²."""

import numpy as np

from pumpbench.analysis.model import PumpModel
from pumpbench.analysis.sweep import sweep_of
from pumpbench.hydraulics.power import power_from_torque
from pumpbench.records.points import PumpTest, values
from pumpbench.records.results import SystemResult
from pumpbench.schema.record import tidy

_EXPLAINED = 0.85  # of the departure's sum of squares
_NEARLY_SIMILAR = 0.15  # of the top head: with more static head, Q/n changes along a sweep
_NOTICEABLE = 0.02  # of the top torque
_FEWEST_POINTS = 4


def friction_between_speeds(model: PumpModel, test: PumpTest) -> float | None:
    """In N·m, if it explains the other speeds' power better than a share of that power does."""
    assert model.power
    run = model.runs[model.reference]
    low, high = model.power.span(run) or (np.inf, 0)
    points = [
        each
        for each in test.points
        if each.purpose in ("curve", "sweep")
        and each.counts_for("power")
        and each.setting != model.reference
        and each.speed_rpm
        and low - _NOTICEABLE * high <= (each.rated_flow_m3_s or 0) <= high
    ]
    if len(points) < _FEWEST_POINTS or not model.reference.speed_rpm:
        return None
    from statsmodels.regression.linear_model import OLS  # slow to import

    curve = model.power.fit.predict(values(points, "rated_flow_m3_s"), run)[0]
    excess = values(points, "rated_shaft_power_w") - curve
    # What one newton-metre adds to a point's power once converted, beyond what the reference has.
    by_torque = np.array(
        [
            each.conversion_to(model.rated).power(power_from_torque(1.0, each.speed_rpm or 0.0))
            for each in points
        ]
    )
    by_torque -= model.reference.conversion_to(model.rated).power(
        power_from_torque(1.0, model.reference.speed_rpm)
    )
    constant, in_proportion = (
        OLS(excess, each, hasconst=False).fit() for each in (by_torque, by_torque * curve)
    )
    is_friction = constant.rsquared > _EXPLAINED and constant.ssr <= in_proportion.ssr
    return tidy(constant.params[0]) if is_friction and constant.conf_int()[0, 0] > 0 else None


def friction_along_sweep(test: PumpTest, system: SystemResult) -> float | None:
    """Where a sweep's points are similar, its torque is that plus a multiple of n²."""
    points = [each for each in sweep_of(test) if each.counts_for("power") and each.speed_rpm]
    if test.power_basis != "shaft" or len({each.setting for each in points}) < _FEWEST_POINTS:
        return None
    if abs(system.static_head_m) > _NEARLY_SIMILAR * values(points, "head_m").max():
        return None
    from statsmodels.regression.linear_model import OLS

    speed = values(points, "speed_rpm")
    torque = values(points, "shaft_power_w") / power_from_torque(np.ones(len(speed)), speed)
    line = OLS(torque, np.vander((speed / speed.max()) ** 2, 2, increasing=True)).fit()
    is_friction = line.rsquared > _EXPLAINED and line.conf_int()[0, 0] > _NOTICEABLE * torque.max()
    return tidy(line.params[0]) if is_friction else None
