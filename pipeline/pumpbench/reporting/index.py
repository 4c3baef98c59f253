"""The page that lists every test, and overlays the curves of each pump model."""

import math
from dataclasses import dataclass
from importlib.metadata import version
from statistics import median_high
from urllib.parse import quote

import numpy as np

from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.overview import Overview
from pumpbench.records.phrases import Phrase
from pumpbench.records.settings import ReportSettings
from pumpbench.reporting.document import TONES
from pumpbench.reporting.html import render
from pumpbench.wording.display import Display
from pumpbench.wording.sentences import Wording

_MOST_NAMED = 6  # as many as there are looks for lines
_ODD_PERCENT = 3.0  # the tightest head tolerance of ISO 9906


@dataclass(frozen=True)
class _Trace:
    test: str
    points: str  # in hundredths of the chart
    departure: float | None  # from the model's median curve, in per cent

    @property
    def is_odd(self) -> bool:
        return self.departure is not None and abs(self.departure) > _ODD_PERCENT


@dataclass(frozen=True)
class _Overlay:
    """Drawn by the template, since an archive may hold hundreds and each line is a link."""

    model: str
    speed: str
    display: Display
    flow_ticks: list[float]
    head_ticks: list[float]
    named: list[_Trace]
    others: list[_Trace]


def index_page(
    overviews: list[Overview], mentions: list[Phrase], settings: ReportSettings
) -> bytes:
    wording = Wording(settings.language, settings.units)
    models: dict[str, list[Overview]] = {}
    for overview in overviews:
        if overview.pump.model and overview.outline:
            models.setdefault(overview.pump.model, []).append(overview)
    return render(
        "index.html",
        wording,
        rows=[
            (each, _display([each], wording))
            for each in sorted(overviews, key=lambda each: (-each.urgency, each.test))
        ],
        overlays=[
            _overlay(model, tests, wording)
            for model, tests in sorted(models.items())
            if len(tests) > 1
        ],
        mentions=mentions,
        lab=settings.lab_name,
        tones=TONES,
        link=lambda test: f"./{quote(test)}/report.html",
        version=version("pumpbench"),
    )


def _display(overviews: list[Overview], wording: Wording) -> Display:
    flows, heads = ([pair[part] for each in overviews for pair in each.outline] for part in (0, 1))
    return Display(wording, flows, heads, [], overviews[0].power_basis)


def _overlay(model: str, tests: list[Overview], wording: Wording) -> _Overlay:
    speeds = [each.rated_speed_rpm for each in tests if each.rated_speed_rpm]
    speed, display = median_high(speeds) if speeds else None, _display(tests, wording)
    curves = []
    for each in tests:
        conversion, (flow, head) = (
            Conversion.between(each.rated_speed_rpm, speed),
            np.transpose(each.outline),
        )
        curves.append(
            np.column_stack(
                [display.flow(conversion.flow(flow)), display.head(conversion.head(head))]
            )
        )
    flow_ticks, head_ticks = (_ticks(top) for top in np.vstack(curves).max(axis=0))
    traces = [
        _Trace(
            each.test,
            " ".join(
                f"{100 * flow / flow_ticks[-1]:.1f},{100 - 100 * head / head_ticks[-1]:.1f}"
                for flow, head in curve.tolist()
            ),
            departure,
        )
        for each, curve, departure in zip(tests, curves, _departures(curves), strict=True)
    ]
    traces.sort(key=lambda trace: math.inf if trace.departure is None else -abs(trace.departure))
    count = (
        len(traces)
        if len(traces) <= _MOST_NAMED
        else min(sum(trace.is_odd for trace in traces), _MOST_NAMED)
    )
    return _Overlay(
        model, display.rpm(speed), display, flow_ticks, head_ticks, traces[:count], traces[count:]
    )


def _departures(curves: list[Array]) -> list[float | None]:
    """Each curve's mean head over the median curve's, less one, at the flows that most reach."""
    first, last = np.median([curve[[0, -1], 0] for curve in curves], axis=0)
    flow = np.linspace(first, last, 25)
    heads = np.ma.masked_invalid(
        [np.interp(flow, curve[:, 0], curve[:, 1], left=np.nan, right=np.nan) for curve in curves]
    )
    middle = np.ma.median(heads, axis=0)
    shares = 100 * (heads - middle).sum(axis=1) / (middle + 0 * heads).sum(axis=1)
    return list(shares.tolist()) if len(curves) > 2 else [None] * len(curves)


def _ticks(top: float) -> list[float]:
    """
    >>> _ticks(87.0)
    [0.0, 20.0, 40.0, 60.0, 80.0, 100.0]
    """
    top = top if top > 0 else 1.0
    unit = 10.0 ** math.floor(math.log10(top / 6))
    step = next(each * unit for each in (1, 2, 5, 10) if top / (each * unit) <= 6)
    return [number * step for number in range(math.ceil(top / step) + 1)]
