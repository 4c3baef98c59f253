"""The page that lists every test, overlays the curves of each model, and shows what they cover."""

from dataclasses import dataclass
from importlib.metadata import version
from statistics import median_high
from urllib.parse import quote

import numpy as np

from pumpbench.curves.batch import Departure, compared
from pumpbench.display import Display
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.overview import Overview
from pumpbench.reporting.charts.axes import logarithmic, rounded
from pumpbench.reporting.charts.chart import INK, Chart, Key, Panel, Style
from pumpbench.reporting.charts.looks import FAINT, SCREEN_LOOKS, screen_look
from pumpbench.reporting.document import TONES
from pumpbench.reporting.html import render
from pumpbench.schema.params import ReportSettings
from pumpbench.wording.phrases import Phrase
from pumpbench.wording.sentences import Wording


@dataclass(frozen=True)
class _Figure:
    title: str
    chart: Chart
    caption: str


def index_page(
    overviews: list[Overview], mentions: list[Phrase], settings: ReportSettings
) -> bytes:
    wording = Wording(settings.language, settings.units)
    builds: dict[tuple[str, float, int], list[Overview]] = {}
    for test in overviews:
        if test.pump.model and test.outline and not test.subject:
            diameter = round(test.impeller_diameter_m or 0, 3)
            builds.setdefault((test.pump.model, diameter, test.stages), []).append(test)
    listed = sorted(overviews, key=lambda test: (-test.urgency, test.test))
    return render(
        "index.html",
        wording,
        rows=[(test, _display([test], wording)) for test in listed],
        overlays=[_overlay(tests, wording) for _, tests in sorted(builds.items()) if tests[1:]],
        coverage=_coverage(overviews, wording),
        mentions=mentions,
        lab=settings.lab_name,
        tones=TONES,
        link=_link,
        version=version("pumpbench"),
    )


def _link(test: str) -> str:
    return f"./{quote(test)}/report.html"


def _display(tests: list[Overview], wording: Wording) -> Display:
    outlines = [place for test in tests for place in test.outline]
    flows, heads = np.reshape(outlines, (-1, 2)).T.tolist()
    return Display(wording.about(tests[0].subject), flows, heads, [], tests[0].power_basis)


def _overlay(tests: list[Overview], wording: Wording) -> _Figure:
    speeds = [test.rated_speed_rpm for test in tests if test.rated_speed_rpm]
    speed, display = median_high(speeds) if speeds else None, _display(tests, wording)
    curves = []
    for test in tests:
        change = Conversion.between(test.rated_speed_rpm, speed)
        curves.append(np.array(test.outline) * [change.factor("flow"), change.factor("head")])
    every, batch = np.vstack(curves), compared(curves)
    panel = Panel(rounded(display.flow, every[:, 0]), rounded(display.head, every[:, 1]))
    chart = Chart(290, [panel])
    order = list(range(len(tests)))
    oddities = [""] * len(tests)
    if batch:
        distances = [departure.distance if departure else 0 for departure in batch.departures]
        order.sort(key=lambda index: -distances[index])
        oddities = [_oddity(departure, wording) for departure in batch.departures]
        chart.add(batch.flow, batch.typical, Style(INK, 2, layer=3), display.say("index.typical"))
        panel.add_band(
            batch.flow, batch.typical - batch.spread, batch.typical + batch.spread, FAINT
        )
        chart.key(display.say("index.spread"), FAINT.band)
    named = [index for index in order if len(tests) <= SCREEN_LOOKS or oddities[index]]
    looks = {index: screen_look(number + 1) for number, index in enumerate(named)}
    for index in reversed(order):
        name = tests[index].test
        flow, head = curves[index].T
        panel.add(flow, head, looks.get(index, FAINT), name, _link(name))
    for index, look in looks.items():
        chart.legend.append(Key(tests[index].test, look, _link(tests[index].test), oddities[index]))
    caption = display.say("index.curves", speed=display.rpm(speed))
    if others := len(tests) - len(named):
        caption += " " + display.say("index.grey", count=others)
    return _Figure(_build_name(tests[0], display), chart, caption)


def _build_name(test: Overview, display: Display) -> str:
    words = [test.pump.model, display.diameter.text(test.impeller_diameter_m)]
    if test.stages > 1:
        words.append(display.say("answer.stages", count=test.stages))
    return display.say("list", items=filter(None, words))


def _oddity(departure: Departure | None, wording: Wording) -> str:
    if not departure or departure.distance <= 1:
        return ""
    if departure.is_of_shape:
        return wording.say("index.odd-shape", number=wording.fixed(100 * departure.shape, 1))
    return wording.say("index.odd", number=wording.fixed(100 * departure.level, 1, signed=True))


def _coverage(overviews: list[Overview], wording: Wording) -> _Figure | None:
    """One field for each model at each speed."""
    fields = {
        (test.pump.model or test.test, f"{test.rated_speed_rpm or 0:.2g}", test.stages): test
        for test in sorted(overviews, key=lambda test: test.impeller_diameter_m or 0)
        if test.field and np.min(test.field) > 0 and not test.subject
    }
    if len(fields) < 2:
        return None
    display = _display(list(fields.values()), wording)
    every = np.vstack([test.field for test in fields.values()])
    panel = Panel(logarithmic(display.flow, every[:, 0]), logarithmic(display.head, every[:, 1]))
    chart = Chart(360, [panel])
    for number, ((name, _, _), test) in enumerate(sorted(fields.items())):
        style, link = screen_look(number).band.but(width=1), _link(test.test)
        title = display.say("list", items=[name, display.rpm(test.rated_speed_rpm)])
        flow, head = np.transpose(test.field)
        panel.add(flow, head, style, title, link)
        if len(fields) <= SCREEN_LOOKS:
            chart.legend.append(Key(title, style, link))
    return _Figure(wording.say("index.coverage"), chart, wording.say("index.fields"))
