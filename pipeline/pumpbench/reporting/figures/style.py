"""What all figures share: the sheet, a look for each speed, points, and labels that keep apart."""

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator, ScalarFormatter
from matplotlib.transforms import Bbox

from pumpbench.hydraulics.constants import Array, Mask
from pumpbench.records.results import BANDS, Acceptance, Analysis, Curve
from pumpbench.records.setting import Paced, Setting
from pumpbench.wording.display import Display

INK, GREY, PALE, ALARM = "#1c2430", "#667080", "#e9edf2", "#b3261e"
SHADE = {"color": PALE, "linewidth": 8, "solid_capstyle": "butt"}  # in a legend
BEYOND: dict[str, Any] = {"linewidth": 1.1, "linestyle": (0, (2, 1.5))}  # a curve past its own fit
_WIDTH, _LEFT, _RIGHT, _BOTTOM, _LEGEND_ROW = 7.2, 0.76, 0.15, 0.48, 0.2  # inches
_LEGEND_CHARACTERS = 112  # to a row
_FONT_SIZE = 9
_STYLE: Any = {
    "font.size": _FONT_SIZE,
    "font.family": "DejaVu Sans",
    "text.parse_math": False,
    "text.color": INK,
    "svg.fonttype": "none",
    "svg.hashsalt": "pumpbench",
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.edgecolor": GREY,
    "axes.labelcolor": INK,
    "axes.linewidth": 0.6,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-4, 7),
    "grid.color": "#d9dee5",
    "grid.linewidth": 0.5,
    "xtick.bottom": False,
    "ytick.left": False,
    "lines.linewidth": 1.5,
    "lines.markersize": 4.5,
}


@dataclass(frozen=True)
class Look:
    """Colours safe for the colour-blind, with a marker and a dash each for print in grey."""

    colour: str
    marker: str
    dash: Any

    @property
    def line(self) -> dict[str, Any]:
        return {"color": self.colour, "linestyle": self.dash}


_LOOKS = (
    Look("#004c8c", "o", "-"),
    Look("#d55e00", "s", (0, (5, 1.5))),
    Look("#009e73", "D", (0, (1.2, 1.2))),
    Look("#aa4499", "P", (0, (6, 1.5, 1.2, 1.5))),
    Look("#b88a00", "X", (0, (3, 3))),
    Look("#3a9fd8", "h", (0, (9, 2))),
    Look("#6b3e26", "p", (0, (3, 1, 1, 1, 1, 1))),
)
UNTESTED = Look(GREY, "d", (0, (4, 2)))


def look_number(number: int) -> Look:
    """Each time the colours come round, they take other markers."""
    rounds, place = divmod(number, len(_LOOKS))
    return replace(_LOOKS[place], marker=_LOOKS[(place + rounds) % len(_LOOKS)].marker)


def looks_of(analysis: Analysis) -> dict[Setting, Look]:
    """One look for each tested setting, from the highest speed down."""
    return {
        curve.setting: look_number(number) for number, curve in enumerate(analysis.tested[::-1])
    }


def rated_look(analysis: Analysis) -> Look:
    return looks_of(analysis)[analysis.reference] if analysis.reference else look_number(0)


class _Ticks(ScalarFormatter):
    def __init__(self, display: Display) -> None:
        super().__init__()
        self._mark = display.decimal_mark

    def __call__(self, x: float, pos: int | None = None) -> str:
        return super().__call__(x, pos).replace(".", self._mark)


class Sheet:
    """A figure with fixed margins, which is several times quicker than a fitted layout."""

    def __init__(
        self, display: Display, height: float, rows: Sequence[float], columns: int
    ) -> None:
        self.display = display
        self.figure = Figure(figsize=(_WIDTH, height))
        grid = self.figure.subplots(len(rows), columns, height_ratios=rows, squeeze=False)
        self.axes: list[Axes] = list(grid.flat)
        self._keys: dict[str, dict[str, Any]] = {}
        for axes in self.axes:
            axes.xaxis.set_major_locator(MaxNLocator(9 // columns + 1, steps=[1, 2, 5, 10]))
            axes.yaxis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
            for axis in (axes.xaxis, axes.yaxis):
                axis.set_major_formatter(_Ticks(display))
            axes.yaxis.set_label_coords(-0.58 * columns**1.2 / (_WIDTH - _LEFT - _RIGHT), 0.5)
        for axes in self.axes[:-columns]:
            axes.tick_params(labelbottom=False)
        self._fit(legend_rows=1)

    def key(self, label: str, **style: Any) -> None:
        """An entry of the legend, which stands above the axes and so covers nothing."""
        self._keys.setdefault(label, style)

    def key_for(self, name: str, **style: Any) -> None:
        self.key(self.display.say(f"legend.{name}"), **style)

    def key_speed(self, at: Paced, look: Look, has_line: bool = True) -> None:
        self.key(
            self.display.text(at.speed) if at.pace else self.display.say("legend.as-tested"),
            color=look.colour,
            marker=look.marker,
            linestyle=look.dash if has_line else "",
        )

    def _fit(self, legend_rows: int) -> None:
        height = self.figure.get_figheight()
        top = 1 - (0.12 + _LEGEND_ROW * legend_rows) / height
        self.figure.subplots_adjust(
            _LEFT / _WIDTH, _BOTTOM / height, 1 - _RIGHT / _WIDTH, top, 0.35, 0.09
        )

    def finish(self) -> Figure:
        widths = [len(label) + 8 for label in self._keys]
        if widths:
            columns = max(
                (
                    count
                    for count in range(1, len(widths) + 1)
                    if sum(map(max, np.array_split(widths, count))) <= _LEGEND_CHARACTERS
                ),
                default=1,
            )
            self._fit(legend_rows=-(-len(widths) // columns))
            self.figure.legend(
                [Line2D([], [], **style) for style in self._keys.values()],
                list(self._keys),
                loc="upper center",
                ncols=columns,
                frameon=False,
                fontsize=8,
                borderaxespad=0.1,
                columnspacing=1.3,
                handlelength=2.6,
                handletextpad=0.5,
            )
        return self.figure

    def svg(self) -> str:
        text = io.StringIO()
        metadata = dict.fromkeys(("Date", "Creator", "Format", "Type"))
        self.finish().savefig(text, format="svg", metadata=metadata)
        drawing = text.getvalue()[text.getvalue().index("<svg") :]
        drawing = drawing.replace("'DejaVu Sans'", "'DejaVu Sans', Verdana, sans-serif")
        return re.sub(r"\s*\n\s*", " ", re.sub(r"(?<=\d\.\d\d)\d{4}(?=[ )\"])", "", drawing))


@contextmanager
def sheet(
    display: Display, height: float, rows: Sequence[float] = (1,), columns: int = 1
) -> Iterator[Sheet]:
    """Under our own style, whatever the user's matplotlibrc says."""
    with matplotlib.rc_context():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_STYLE)
        yield Sheet(display, height, rows, columns)


def limits(*values: Any, from_zero: bool = True, room: float = 0.06) -> tuple[float, float]:
    """Axis limits that hold these values."""
    every = np.concatenate(
        [np.ravel(np.array(each, dtype=float)) for each in (*values, [0] * from_zero)]
    )
    every = every[np.isfinite(every)]
    low, high = (float(every.min()), float(every.max())) if len(every) else (0.0, 1.0)
    margin = room * (high - low) or room * abs(high) or 1.0
    return (0.0 if from_zero and low > -0.2 * margin else low - margin), high + margin


def draw_points(on: Sheet, axes: Axes, x: Array, y: Array, excluded: Mask, look: Look) -> None:
    """Set the limits first: an excluded point beyond them is a triangle at the edge."""
    known = np.isfinite(x) & np.isfinite(y)
    size = 4.5 if known.sum() < 200 else 2.0
    solid: dict[str, Any] = {"linestyle": "", "color": look.colour, "clip_on": False, "zorder": 4}
    hollow: dict[str, Any] = solid | {"markerfacecolor": "white", "markersize": 6.5, "zorder": 5}
    axes.plot(
        x[known & ~excluded], y[known & ~excluded], marker=look.marker, markersize=size, **solid
    )
    x, y = x[known & excluded], y[known & excluded]
    at_x, at_y = np.clip(x, *axes.get_xlim()), np.clip(y, *axes.get_ylim())
    markers = np.select([y > at_y, y < at_y, x > at_x, x < at_x], ["^", "v", ">", "<"], look.marker)
    for marker in sorted(set(markers.tolist())):
        axes.plot(at_x[markers == marker], at_y[markers == marker], marker=marker, **hollow)
        label, symbol = ("excluded", "o") if marker == look.marker else ("off-scale", "^")
        on.key_for(
            label, linestyle="", marker=symbol, color=INK, markerfacecolor="white", markersize=6.5
        )


def draw_curve(axes: Axes, curve: Curve, name: str, display: Display, look: Look) -> None:
    flow, scale = display.flow(curve.column("flow_m3_s")), display.of(name)
    low, high = (scale(curve.column(edge)) for edge in BANDS[name])
    axes.fill_between(flow, low, high, color=look.colour, alpha=0.2, linewidth=0, zorder=2)
    if not (curve.run_out_m3_s or curve.own_range_m3_s):
        axes.plot(flow, scale(curve.column(name)), zorder=3, **look.line)
        return
    own = curve.sound.within(*curve.own_range_m3_s) if curve.own_range_m3_s else curve.sound
    axes.plot(flow, scale(curve.column(name)), zorder=3, color=look.colour, **BEYOND)
    axes.plot(display.flow(own.column("flow_m3_s")), scale(own.column(name)), zorder=3, **look.line)


def draw_guarantee(on: Sheet, axes: Axes, acceptance: Acceptance, display: Display) -> None:
    """Each limit on head or flow: a bar between two, or an arrowhead towards the allowed side."""
    style: dict[str, Any] = {"color": ALARM, "linewidth": 1.4, "zorder": 7, "clip_on": False}
    for check in acceptance.checks:
        edges = np.array([each for each in (check.low, check.high) if each is not None])
        if check.quantity == "flow":
            x, y, marker = edges, np.full(2, acceptance.checks[0].guaranteed), "|"
        elif check.flow_m3_s is not None:
            marker = "_" if len(edges) == 2 else "v" if check.high else "^"
            x, y = np.full(len(edges), check.flow_m3_s), edges
        else:
            continue
        if axes.viewLim.padded(1e-9).contains(display.flow(x.mean()), display.head(y.mean())):
            axes.plot(display.flow(x), display.head(y), marker=marker, markersize=6, **style)
    on.key_for(
        "guarantee",
        color=ALARM,
        marker="^" if acceptance.method == "fire" else "+",
        markersize=8,
        markeredgewidth=1.4,
        linestyle="",
    )


class Labels:
    """Puts each label at the first of its places that is free. Set the limits first."""

    def __init__(self, axes: Axes) -> None:
        self.axes = axes
        self.taken: list[Bbox] = []

    def add(
        self,
        text: str,
        places: Iterable[Array],
        shifts: Sequence[tuple[int, int]] = ((0, 0),),
        colour: str = INK,
    ) -> None:
        """A shift moves the label off its place by its own half width and half height."""
        dots = self.axes.figure.dpi / 72
        half = np.array([0.32 * len(text) + 0.4, 0.8]) * 8 * dots
        for place, shift in product(places, shifts):
            centre = self.axes.transData.transform(place) + half * shift
            box = Bbox(np.array([centre - half, centre + half]))
            is_inside = all(self.axes.bbox.contains(*corner) for corner in box.get_points())
            if is_inside and not any(box.overlaps(other) for other in self.taken):
                self.taken.append(box)
                x, y = self.axes.transData.inverted().transform(centre)
                backing = {"facecolor": "white", "edgecolor": "none", "pad": 0.6}
                self.axes.text(
                    x,
                    y,
                    text,
                    color=colour,
                    fontsize=8,
                    ha="center",
                    va="center",
                    bbox=backing,
                    zorder=6,
                )
                return
