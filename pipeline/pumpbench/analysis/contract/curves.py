"""The curve that a guarantee is held against: our fit, or the contract's polynomial."""

import numpy as np

from pumpbench.analysis.equations import DIGITS
from pumpbench.analysis.fitting import fit_with_all
from pumpbench.analysis.model import FLOWS_IN_A_CURVE
from pumpbench.grouping.speeds import distinct_flows
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.power import useful_power
from pumpbench.records.curves import CURVE_COLUMNS, Curve, Equation
from pumpbench.records.points import Point, values
from pumpbench.records.results import Analysis
from pumpbench.records.standards import Grade
from pumpbench.schema.record import known, series, tidy


def contract_points(analysis: Analysis, grade: Grade) -> list[Point]:
    """Those at the speeds that the standard allows, or else at the nearest, less the lab's own."""
    test, (slowest, fastest) = analysis.test, grade.speed
    return [
        point
        for point in test.as_member(test.rated).points
        if point.purpose in ("curve", "stray")
        and not point.by_lab
        and point.rated_head_m is not None
        and (
            point.setting == analysis.reference
            or slowest <= 100 * test.rated.conversion_to(point.setting).speed_ratio <= fastest
        )
    ]


def fitted_curve(
    analysis: Analysis, points: list[Point], flow: float, with_all: bool
) -> Curve | None:
    """As far as the points go. A breakdown counts only if the guaranteed `flow` lies in it."""
    curve = analysis.rated
    if with_all:
        test, model = fit_with_all(analysis.test.as_member(analysis.test.rated))
        curve = model.rated_curve(test.points, model.runs) if model else None
    flows = values([each for each in points if each.purpose == "curve"], "rated_flow_m3_s")
    if not curve or not len(flows):
        return None
    return (curve.sound if flow <= curve.sound.flow_m3_s[-1] else curve).within(
        flows.min(), flows.max()
    )


def polynomial_curve(
    analysis: Analysis, points: list[Point], degree: int, with_all: bool
) -> tuple[Curve | None, list[Equation]]:
    """Plain least squares of head and of power on flow, as a witness's spreadsheet would do it."""
    setting, equations = analysis.test.rated, []
    bands: list[Array] = []
    flow = np.empty(0)
    for part, name in (("head", "head_m"), ("power", "shaft_power_w")):
        own = [
            each
            for each in points
            if getattr(each, name) is not None and (with_all or each.counts_for(part))
        ]
        at, value = values(own, "rated_flow_m3_s"), values(own, f"rated_{name}")
        if distinct_flows(at) <= degree:
            if not bands:
                return None, []
            bands.append(np.full((3, len(flow)), np.nan))
            continue
        flow = flow if bands else np.linspace(max(at.min(), 0), at.max(), 4 * FLOWS_IN_A_CURVE)
        terms, band, fitted = _least_squares(at, value, degree, flow)
        bands.append(
            np.where((flow >= at.min() - 1e-9) & (flow <= at.max() * (1 + 1e-9)), band, np.nan)
        )
        equations.append(
            Equation(
                curve="rated",
                speed_rpm=setting.speed_rpm,
                quantity=name,
                coefficients=[float(f"{each:.{DIGITS + 2}g}") for each in terms],
                flow_range_m3_s=(max(tidy(at.min()), 0), tidy(at.max())),
                largest_departure=0,
                mean_relative_error_percent=known(
                    100 * np.mean(np.abs(1 - fitted[value > 0] / value[value > 0]))
                ),
            )
        )
    head, power = bands
    efficiency = useful_power(flow, head[0], setting.liquid.density_kg_m3) / power[0]
    with np.errstate(all="ignore"):
        share = np.hypot(head[2] / head[0] - 1, power[2] / power[0] - 1)
    columns = flow, *head, *power, *(efficiency * (1 + sign * share) for sign in (0, -1, 1))
    fields = {name: series(each) for name, each in zip(CURVE_COLUMNS, columns, strict=True)}
    return Curve.model_validate(fields | {"curve": "rated", "setting": setting}), equations


def _least_squares(at: Array, value: Array, degree: int, flow: Array) -> tuple[Array, Array, Array]:
    """The coefficients, the curve with its 95 % band at `flow`, and its values at the points."""
    from statsmodels.regression.linear_model import OLS  # slow to import

    top = at.max()
    fit = OLS(value, np.vander(at / top, degree + 1, increasing=True)).fit()
    design = np.vander(flow / top, degree + 1, increasing=True)
    curve = design @ fit.params
    edges = fit.get_prediction(design).conf_int().T if fit.df_resid else (curve, curve)
    return fit.params / top ** np.arange(degree + 1), np.array([curve, *edges]), fit.fittedvalues
