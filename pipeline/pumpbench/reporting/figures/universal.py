"""The head curves of all speeds, crossed by labelled lines of equal efficiency."""

import numpy as np

from pumpbench.analysis.features import column
from pumpbench.analysis.universal import PREDICTED_SHARES, UniversalMap
from pumpbench.hydraulics.constants import Array
from pumpbench.records.results import Analysis
from pumpbench.reporting.display import Display, rpm
from pumpbench.reporting.figures.style import (
    GREY,
    INK,
    UNTESTED,
    Labels,
    Look,
    limits,
    looks_of,
    sheet,
)

_PLACES_ALONG_A_LINE = (0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9)


def universal_figure(analysis: Analysis, chart: UniversalMap, display: Display) -> str:
    looks = looks_of(analysis)
    curves: list[tuple[float, Array, Look]] = []
    for curve in analysis.curves[:0:-1]:
        line = np.column_stack([column(curve, "flow_m3_s"), column(curve, "head_m")])
        curves.append((curve.speed_rpm or 0, line, looks[curve.speed_rpm]))
    if chart.predicted:
        speed, line, _ = curves[0]
        curves += [
            (speed * share, line * [share, share**2], UNTESTED)
            for share in PREDICTED_SHARES[-2::-1]
        ]
    size = np.array([display.flow.size, display.head.size])

    with sheet(4.6) as on:
        axes = on.axes[0]
        every = np.vstack([line for _, line, _ in curves]) / size
        axes.set(
            xlim=limits(every[:, 0], room=0.16),
            ylim=limits(every[:, 1], room=0.1),
            xlabel=display.flow.label,
            ylabel=display.head.label,
        )
        axes.grid(color="#edf0f4")
        labels = Labels(axes)
        for speed, line, look in curves:
            axes.plot(*(line / size).T, zorder=3, **look.line)
            labels.add(rpm(speed), list(line[::-10] / size), [(1, -1), (-1, -1)], look.colour)
            on.key(
                "Predicted by the affinity laws" if look is UNTESTED else rpm(speed), **look.line
            )
        on.key(
            f"Equal efficiency{display.whose}{', predicted' * chart.predicted}",
            color=INK,
            linewidth=0.7,
        )
        for level, lines in sorted(chart.lines.items(), reverse=True):
            for line in lines:
                axes.plot(*(line / size).T, color=GREY if chart.predicted else INK, linewidth=0.7)
                labels.add(
                    f"{100 * level:.0f} %",
                    _along(line / size, [each / size for _, each, _ in curves]),
                )
        return on.svg()


def _along(line: Array, curves: list[Array]) -> list[Array]:
    """Places on the line for its label, those clear of the head curves first."""
    span = np.ptp(np.vstack(curves), axis=0)
    length = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(line / span, axis=0), axis=1))])
    if length[-1] < 0.04:
        return []
    shares = np.concatenate([_PLACES_ALONG_A_LINE, np.linspace(0.04, 0.96, 24)])
    places = np.column_stack([np.interp(shares * length[-1], length, each) for each in line.T])
    clearance = np.linalg.norm((places[:, None] - np.vstack(curves)) / span, axis=2).min(axis=1)
    return list(places[np.argsort(-np.minimum(clearance, 0.045), kind="stable")])
