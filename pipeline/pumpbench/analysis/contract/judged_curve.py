"""The curve that a guarantee is held against: our fit, or the contract's polynomial."""

import numpy as np

from pumpbench.analysis.equations import DIGITS
from pumpbench.analysis.fitting import fit_pump, with_all_points
from pumpbench.analysis.least_squares import least_squares
from pumpbench.analysis.model import FLOWS_IN_A_CURVE, curve_of, efficiency_band
from pumpbench.grouping.speeds import distinct_flows
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.power import useful_power
from pumpbench.records.curves import Curve, Equation
from pumpbench.records.points import Point, values
from pumpbench.records.results import Analysis
from pumpbench.records.setting import Setting
from pumpbench.records.standards import Grade
from pumpbench.schema.record import known, tidy


def contract_points(analysis: Analysis, grade: Grade) -> list[Point]:
    """Those at the speeds that the standard allows, or else at the nearest, less the lab's own."""
    test, (slowest, fastest) = analysis.test, grade.speed
    points = []
    for point in test.as_member(test.rated).points:
        if point.purpose in ("curve", "stray") and not point.by_lab:
            percent = 100 * test.rated.conversion_to(point.setting).speed_ratio
            is_allowed = point.setting == analysis.reference or slowest <= percent <= fastest
            if is_allowed and point.rated_head_m is not None:
                points.append(point)
    return points


def fitted_curve(
    analysis: Analysis, points: list[Point], flow: float, with_all: bool
) -> Curve | None:
    """As far as the points go. A breakdown counts `with_all`, or if `flow` lies in it."""
    curve = analysis.rated
    if with_all and any(point.excluded for point in points):
        test = with_all_points(analysis.test.as_member(analysis.test.rated))
        model = fit_pump(test)
        curve = model.rated_curve(test.points, model.runs) if model else None
    flows = values([point for point in points if point.purpose == "curve"], "rated_flow_m3_s")
    if not curve or not len(flows):
        return None
    if not with_all and flow <= curve.sound.flow_m3_s[-1]:
        curve = curve.sound
    return curve.within(flows.min(), flows.max())


def polynomial_curve(
    analysis: Analysis, points: list[Point], degree: int, with_all: bool
) -> tuple[Curve | None, list[Equation]]:
    """Plain least squares of head and of power on flow, as a witness's spreadsheet would do it."""

    def readings(part: str, name: str) -> tuple[Array, Array]:
        own = [point for point in points if with_all or point.counts_for(part)]
        own = [point for point in own if getattr(point, name) is not None]
        return values(own, "rated_flow_m3_s"), values(own, f"rated_{name}")

    setting, (at, heads) = analysis.test.rated, readings("head", "head_m")
    if distinct_flows(at) <= degree:
        return None, []
    flow = np.linspace(max(at.min(), 0), at.max(), 4 * FLOWS_IN_A_CURVE)
    head, equation = _polynomial(at, heads, degree, flow, setting, "head_m")
    equations, power = [equation], np.full_like(head, np.nan)
    at, powers = readings("power", "shaft_power_w")
    if distinct_flows(at) > degree:
        power, equation = _polynomial(at, powers, degree, flow, setting, "shaft_power_w")
        equations.append(equation)
    useful = useful_power(flow, head[0], setting.liquid.density_kg_m3)
    efficiency = efficiency_band(useful, head, power)
    return curve_of("rated", setting, flow, head, power, efficiency), equations


def _polynomial(
    at: Array, value: Array, degree: int, flow: Array, setting: Setting, quantity: str
) -> tuple[Array, Equation]:
    """y = Σ aᵢQⁱ through the points, with its 95 % band at each `flow` that they span."""
    top = at.max()
    fit = least_squares(value, np.vander(at / top, degree + 1, increasing=True))
    design = np.vander(flow / top, degree + 1, increasing=True)
    curve = design @ fit.params
    edges = fit.get_prediction(design).conf_int().T if fit.df_resid else (curve, curve)
    is_inside = (flow >= at.min() - 1e-9) & (flow <= top * (1 + 1e-9))
    terms = fit.params / top ** np.arange(degree + 1)
    errors = np.abs(1 - fit.fittedvalues[value > 0] / value[value > 0])
    return np.where(is_inside, [curve, *edges], np.nan), Equation(
        curve="rated",
        speed_rpm=setting.speed_rpm,
        quantity=quantity,
        coefficients=[float(f"{term:.{DIGITS + 2}g}") for term in terms],
        flow_range_m3_s=(max(tidy(at.min()), 0), tidy(top)),
        largest_departure=0,
        mean_relative_error_percent=known(100 * np.mean(errors)),
    )
