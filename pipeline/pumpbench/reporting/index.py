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
from pumpbench.reporting.document import TONES
from pumpbench.reporting.html import render
from pumpbench.reporting.sketch import LOOKS, Sketch, sketch
from pumpbench.schema.params import ReportSettings
from pumpbench.wording.phrases import Phrase
from pumpbench.wording.sentences import Wording


@dataclass(frozen=True)
class _Chart:
    """Drawn by the template, since an archive may hold hundreds and each line is a link."""

    title: str
    sketch: Sketch
    caption: str
    legend: list[tuple[str, str, str, str, str]]  # shape, look, words, link and what is odd


def index_page(
    overviews: list[Overview], mentions: list[Phrase], settings: ReportSettings
) -> bytes:
    wording = Wording(settings.language, settings.units)
    builds: dict[tuple[str, float, int], list[Overview]] = {}
    for each in overviews:
        if each.pump.model and each.outline and not each.subject:
            diameter = round(each.impeller_diameter_m or 0, 3)
            builds.setdefault((each.pump.model, diameter, each.stages), []).append(each)
    return render(
        "index.html",
        wording,
        rows=[
            (each, _display([each], wording))
            for each in sorted(overviews, key=lambda each: (-each.urgency, each.test))
        ],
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


def _display(overviews: list[Overview], wording: Wording) -> Display:
    flows, heads = ([pair[part] for each in overviews for pair in each.outline] for part in (0, 1))
    first = overviews[0]
    return Display(wording.about(first.subject), flows, heads, [], first.power_basis)


def _overlay(tests: list[Overview], wording: Wording) -> _Chart:
    speeds = [each.rated_speed_rpm for each in tests if each.rated_speed_rpm]
    speed, display = median_high(speeds) if speeds else None, _display(tests, wording)
    conversions = (Conversion.between(each.rated_speed_rpm, speed) for each in tests)
    curves = [
        np.array(each.outline) * [conversion.factor("flow"), conversion.factor("head")]
        for each, conversion in zip(tests, conversions, strict=True)
    ]
    every, batch = np.vstack(curves), compared(curves)
    chart, legend = sketch(display.flow, every[:, 0], display.head, every[:, 1]), []
    departures = batch.departures if batch else [None] * len(tests)
    oddities = [_oddity(each, wording) for each in departures]
    order = np.argsort([-each.distance if each else 0 for each in departures], kind="stable")
    named = [each for each in order.tolist() if len(tests) <= LOOKS or oddities[each]]
    looks = {index: f"look{(number + 1) % LOOKS}" for number, index in enumerate(named)}
    if batch:
        chart.add_band(batch.flow, batch.typical - batch.spread, batch.typical + batch.spread)
    for index in order[::-1].tolist():
        test = tests[index].test
        chart.add(
            "line",
            curves[index][:, 0],
            curves[index][:, 1],
            looks.get(index, ""),
            test,
            _link(test),
        )
    if batch:
        chart.add("line", batch.flow, batch.typical, "look-ink")
        legend += [("line", "look-ink", display.say("index.typical"), "", "")]
        legend += [("area", "", display.say("index.spread"), "", "")]
    legend += [
        ("line", look, tests[index].test, _link(tests[index].test), oddities[index])
        for index, look in looks.items()
    ]
    first, others = tests[0], len(tests) - len(named)
    title = [first.pump.model, display.diameter.text(first.impeller_diameter_m)]
    title += [display.say("answer.stages", count=first.stages)] * (first.stages > 1)
    caption = [display.say("index.curves", speed=display.rpm(speed))]
    caption += [display.say("index.grey", count=others)] * bool(others)
    return _Chart(display.say("list", items=filter(None, title)), chart, " ".join(caption), legend)


def _oddity(departure: Departure | None, wording: Wording) -> str:
    if not departure or departure.distance <= 1:
        return ""
    if departure.is_of_shape:
        return wording.say("index.odd-shape", number=wording.fixed(100 * departure.shape, 1))
    return wording.say("index.odd", number=wording.fixed(100 * departure.level, 1, signed=True))


def _coverage(overviews: list[Overview], wording: Wording) -> _Chart | None:
    """One field for each model at each speed."""
    fields = {
        (each.pump.model or each.test, f"{each.rated_speed_rpm or 0:.2g}", each.stages): each
        for each in sorted(overviews, key=lambda each: each.impeller_diameter_m or 0)
        if each.field and np.min(each.field) > 0 and not each.subject
    }
    if len(fields) < 2:
        return None
    display = _display(list(fields.values()), wording)
    every = np.vstack([each.field for each in fields.values()])
    chart = sketch(display.flow, every[:, 0], display.head, every[:, 1], 360, is_logarithmic=True)
    legend = []
    for number, ((name, _, _), each) in enumerate(sorted(fields.items())):
        look, link = f"field look{number % LOOKS}", _link(each.test)
        title = display.say("list", items=[name, display.rpm(each.rated_speed_rpm)])
        flow, head = np.transpose(each.field)
        chart.add("area", flow, head, look, title, link)
        legend.append(("area", look, title, link, ""))
    shown = legend if len(legend) <= LOOKS else []
    return _Chart(wording.say("index.coverage"), chart, wording.say("index.fields"), shown)
