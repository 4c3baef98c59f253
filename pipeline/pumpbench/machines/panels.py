"""A machine's curves with their points, as the panels of an exhibit."""

from collections.abc import Callable, Iterable

import numpy as np

from pumpbench.hydraulics.constants import Array
from pumpbench.records.curves import CURVE_COLUMNS, band_of
from pumpbench.records.exhibits import Exhibit, Panel, Trace, dots, line, of_points
from pumpbench.records.points import PARTS, Point
from pumpbench.records.results import Analysis
from pumpbench.records.setting import Setting
from pumpbench.wording.phrases import Phrase, phrase

_OF_THE_HEAD = (  # the columns that need no power
    "flow_m3_s", "static_pressure_pa", "pressure_number", "pressure_ratio",
    "volumetric_efficiency", "delivery_share",
)  # fmt: skip
_PARTS = PARTS | dict.fromkeys(_OF_THE_HEAD, "head") | {"power_number": "power"}
ODD_LOOK = 6  # the last, which the speeds hardly reach
Shown = Callable[[list[Point], str, Setting], Array]  # one column of points, as on their curve


def panels(
    analysis: Analysis, across: str, names: Iterable[str], shown: Shown, is_rated: bool = False
) -> list[Panel]:
    """For the rated curve, or else for each tested one. What was not measured has no panel."""
    test, found = analysis.test, []
    curves = [analysis.rated] if is_rated and analysis.rated else analysis.tested[::-1]
    reference = analysis.reference if is_rated else None
    for name in names:
        traces = []
        for look, curve in enumerate(curves):
            if not np.isfinite(curve.column(name)).any():
                continue
            setting = curve.setting
            points = test.points_at(reference or setting)
            part = _PARTS.get(name, "efficiency")
            member = [test.name_of(setting)] if test.members else []
            label = phrase("capital", words=phrase("list", items=[*member, setting.speed]))
            band = None
            if band_of(name)[0] in (*CURVE_COLUMNS, *curve.extra):
                _, low, high = curve.banded(name)
                band = low, high
            measured = shown(points, across, setting), shown(points, name, setting)
            traces.append(line(look, label, curve.column(across), curve.column(name), band))
            traces.append(of_points(dots(look, None, *measured), points, part))
        if traces:
            found.append(Panel(quantity=name, traces=traces))
    return found


def against_pressure(
    analysis: Analysis, across: str, shown: Shown, figures: list[tuple[Phrase, Phrase]]
) -> Exhibit:
    """A displacing machine's characteristic: each tested speed, and the rated one if it differs."""
    rated = analysis.rated
    assert rated
    if rated.setting.pace not in [curve.setting.pace for curve in analysis.tested]:
        analysis = analysis.replace(tested=[rated, *analysis.tested])
    main = panels(analysis, across, ("flow_m3_s", "shaft_power_w", "efficiency"), shown)
    for promised in analysis.test.facts.duties:
        x = np.interp(promised.head, rated.head_m, rated.column(across), np.nan, np.nan)
        main = with_guarantee(main, float(x), promised.flow)
    return Exhibit(
        name="characteristic",
        title=phrase("displacing.title"),
        across=across,
        panels=main,
        caption=phrase("displacing.caption"),
        figures=figures,
    )


def with_guarantee(shown: list[Panel], x: float, y: float) -> list[Panel]:
    return with_trace(shown, dots(ODD_LOOK, phrase("legend.guarantee"), [x], [y]))


def with_trace(shown: list[Panel], trace: Trace) -> list[Panel]:
    """Added to the first panel."""
    return [shown[0].replace(traces=[*shown[0].traces, trace]), *shown[1:]]
