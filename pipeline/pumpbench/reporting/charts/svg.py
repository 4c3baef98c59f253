"""A chart as SVG: a picture of its own for paper, or a part of a page with links that work."""

import math
import re
import textwrap

import numpy as np
from markupsafe import Markup, escape

from pumpbench.hydraulics.constants import Array
from pumpbench.reporting.charts import layout
from pumpbench.reporting.charts.chart import GREY, INK, Chart, Mark, Style
from pumpbench.reporting.charts.layout import PAPER, SCREEN, SMALL_FONT, Frame

_MARKER_SIZE = 12  # of these outlines, which go by matplotlib's names
_MARKERS = {
    "o": "M-6 0A6 6 0 0 0 6 0A6 6 0 0 0-6 0Z",
    "s": "M-6-6H6V6H-6Z",
    "D": "M0-8.49 8.49 0 0 8.49-8.49 0Z",
    "d": "M0-8.49 5.09 0 0 8.49-5.09 0Z",
    "P": "M-2-6H2V-2H6V2H2V6H-2V2H-6V-2H-2Z",
    "X": "M-3-6 0-3 3-6 6-3 3 0 6 3 3 6 0 3-3 6-6 3-3 0-6-3Z",
    "h": "M0-6 5.2-3V3L0 6-5.2 3V-3Z",
    "p": "M0-6 5.71-1.85 3.53 4.85H-3.53L-5.71-1.85Z",
    "*": "M0-6 1.35-1.85H5.71L2.18.71 3.53 4.85 0 2.29-3.53 4.85-2.18.71-5.71-1.85H-1.35Z",
    "^": "M0-6 6 6H-6Z",
    "v": "M0 6 6-6H-6Z",
    "<": "M-6 0 6-6V6Z",
    ">": "M6 0-6-6V6Z",
    "x": "M-6-6 6 6M-6 6 6-6",
    "+": "M-6 0H6M0-6V6",
    "|": "M0-6V6",
    "_": "M-6 0H6",
}
_UNDER_THE_POINTER = (
    "<style>a:is(:hover,:focus)>.curve{stroke-width:4}a:is(:hover,:focus)>.region{fill-opacity:.6}"
    f"a:is(:hover,:focus)>.target{{stroke:{INK}}}</style>"
)
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_HALF_A_CAPITAL, _USUAL_LETTER = 0.36, 0.6  # in height and in width, of the font's size
_LABEL_GAP = 46  # from a panel's left edge to its label
_PAPER_WHITE = Style("white", width=0, opacity=1)


def as_svg(chart: Chart) -> str:
    """Its legend stands above the panels, and so covers nothing."""
    width, height, rows = PAPER.width, chart.height, layout.legend_rows(chart.legend)
    parts = [_shapes(_corners(np.zeros(2), np.array([width, height])), _PAPER_WHITE)]
    for number, frame in enumerate(layout.frames(chart, PAPER, len(rows))):
        parts.append(_panel(frame, f"panel{number}"))
    for number, row in enumerate(rows):
        y = layout.LEGEND_ROW * (number + 0.6)
        for key, x in row:
            words = _text(
                key.words, x + layout.SAMPLE + layout.AFTER_SAMPLE, y, SMALL_FONT, "start"
            )
            parts.append(f'<g class="key">{_sample(key.style, x, y, layout.SAMPLE)}{words}</g>')
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height:g}pt" '
        f'viewBox="0 0 {width} {height:g}" font-family="{layout.FONT}, Verdana, sans-serif">'
        f"{''.join(parts)}</svg>\n"
    )


def as_inline_svg(chart: Chart, label: str) -> Markup:
    """The page sets its legend, as text that wraps, with `sample_as_svg`."""
    panels = "".join(_panel(frame) for frame in layout.frames(chart, SCREEN))
    return Markup(
        f'<svg class="sketch" viewBox="0 0 {SCREEN.width} {chart.height:g}" role="group" '
        f'aria-label="{escape(label)}">{_UNDER_THE_POINTER}{panels}</svg>\n'
    )


def sample_as_svg(style: Style) -> Markup:
    sample = _sample(style, 1, 6, 28)
    return Markup(f'<svg class="sketch key" width="30" height="12">{sample}</svg>\n')


def _sample(style: Style, x: float, y: float, length: float) -> str:
    centre, half = np.array([x + length / 2, y]), np.array([0.5, 0.19]) * length
    if style.opacity:
        return _shapes(_corners(centre - half, centre + half), style)
    line = _shapes(np.array([[x, y], [x + length, y]]), style.line)
    return line + _shapes(centre[None], style.dots)


def _panel(frame: Frame, outline_id: str = "") -> str:
    """With an `outline_id` it has an outline, which cuts what goes beyond it."""
    layers = [(0.5, _grid(frame))]
    if outline_id:
        corners = _corners(frame.start, frame.end)
        cutter = f'<clipPath id="{outline_id}"><path d="{_path(corners)}"/></clipPath>'
        layers.append((2.5, cutter + _shapes(corners, Style(GREY, 0.6))))
    for mark in frame.panel.marks:
        points = frame.place(mark.places)
        shapes = _titled(mark, points)
        if mark.style.is_cut and not frame.holds(points):  # only then, as each cut slows the PDF
            shapes = f'<g clip-path="url(#{outline_id})">{shapes}</g>'
        layers.append((mark.style.layer, shapes))
    for label, centre, half in frame.labels():
        ground = _shapes(_corners(centre - half + 2, centre + half - 2), _PAPER_WHITE)
        words = _text(label.text, centre[0], centre[1], SMALL_FONT, colour=label.colour)
        layers.append((6, f'<g class="label">{ground}{words}</g>'))
    layers.sort(key=lambda layer: layer[0])
    return f'<g class="panel">{_axes(frame)}{"".join(shapes for _, shapes in layers)}</g>\n'


def _grid(frame: Frame) -> str:
    left, top = frame.start
    right, bottom = frame.end
    panel = frame.panel
    lines = [f"M{left:g} {frame.up(tick):.2f}H{right:g}" for tick in panel.y.ticks]
    if panel.x.has_grid:
        lines += [f"M{frame.across(tick):.2f} {top:g}V{bottom:g}" for tick in panel.x.ticks]
    stroke = f'stroke="#d9dee5" stroke-width="{frame.medium.grid_width}"'
    return f'<path class="grid" d="{"".join(lines)}" fill="none" {stroke}/>'


def _axes(frame: Frame) -> str:
    panel, size = frame.panel, frame.medium.font_size
    left, bottom, middle = frame.start[0], frame.end[1], (frame.start + frame.end) / 2
    across, up = "", ""
    if frame.is_lowest:
        for tick, text in panel.x.ticks.items():
            across += _text(text, frame.across(tick), bottom + 5.5 + size / 2, size)
        across += _text(panel.x.label, middle[0], bottom + size * 8 / 3, size)
    for tick, text in panel.y.ticks.items():
        up += _text(text, left - size * 5 / 9, frame.up(tick), size, "end")
    room = bottom - frame.start[1] + size / 2  # it may reach a little into the gaps
    label = _text(_wrapped(panel.y.label, room, size), -middle[1], left - _LABEL_GAP, size)
    up += f'<g transform="rotate(-90)">{label}</g>'
    return f'<g class="across">{across}</g><g class="up">{up}</g>'


def _wrapped(label: str, room: float, size: float) -> str:
    """On two lines, if one would run into the next panel's."""
    letters = max(int(room / (_USUAL_LETTER * size)), 1)
    first, *rest = textwrap.wrap(label, letters, break_long_words=False) or [""]
    return f"{first}\n{' '.join(rest)}" if rest else first


def _titled(mark: Mark, points: Array) -> str:
    shapes, title = _shapes(points, mark.style), _inert(mark.title)
    if not mark.link:
        return f"<g><title>{title}</title>{shapes}</g>" if title else shapes
    if mark.style.marker:  # which alone is too small for a finger
        x, y = points[0]
        shapes += f'<circle class="target" cx="{x:.1f}" cy="{y:.1f}" r="11" fill="transparent"/>'
    return f'<a href="{escape(mark.link)}" aria-label="{title}"><title>{title}</title>{shapes}</a>'


def _shapes(points: Array, style: Style) -> str:
    known, colour = points[~np.isnan(points[:, 0])], style.colour
    stroke = f'stroke="{colour}" stroke-width="{style.width}" stroke-linejoin="round"'
    if style.dash:
        lengths = " ".join(f"{part * style.width:g}" for part in style.dash)
        stroke += f' stroke-dasharray="{lengths}"'
    shapes = ""
    if style.opacity:
        fill = f'fill="{colour}" fill-opacity="{style.opacity}"'
        shapes = f'<path class="region" d="{_path(known)}Z" {fill} {stroke}/>'
    elif style.width and len(known) > 1:
        shapes = f'<path class="curve" d="{_path(points)}" fill="none" {stroke}/>'
    return shapes + _markers(known, style) if style.marker else shapes


def _markers(points: Array, style: Style) -> str:
    scale = style.size / _MARKER_SIZE
    shape = f'scale({scale:.4g})" d="{_MARKERS[style.marker]}"/>'
    paths = [f'<path transform="translate({x:.2f} {y:.2f}) {shape}' for x, y in points.tolist()]
    return (
        f'<g class="markers" fill="{style.face or style.colour}" stroke="{style.colour}" '
        f'stroke-width="{style.edge / scale:.4g}" stroke-miterlimit="3">{"".join(paths)}</g>'
    )


def _path(points: Array) -> str:
    steps, command = [], "M"
    for x, y in points.round(2).tolist():
        if math.isnan(x):
            command = "M"
        else:
            steps.append(f"{command}{x:g} {y:g}")
            command = "L"
    return "".join(steps)


def _corners(start: Array, end: Array) -> Array:
    return np.array([start, (end[0], start[1]), end, (start[0], end[1]), start])


def _inert(text: str) -> str:
    """A file's name may hold a control character, which XML has no way to write."""
    return escape(_CONTROL.sub("\ufffd", text))


def _text(
    text: str, x: float, y: float, size: float, anchor: str = "middle", colour: str = INK
) -> str:
    """The capitals of its first line are centred on `y`."""
    first, *others = map(_inert, text.split("\n"))
    below = "".join(f'<tspan x="{x:.2f}" dy="{1.25 * size:g}">{line}</tspan>' for line in others)
    return (
        f'<text x="{x:.2f}" y="{y + _HALF_A_CAPITAL * size:.2f}" font-size="{size}" '
        f'text-anchor="{anchor}" fill="{colour}">{first}{below}</text>'
    )
