"""The grid that takes a test one row at a time."""

from collections import defaultdict
from dataclasses import replace

from flask import Blueprint, redirect, request, url_for
from werkzeug import Response

from pumpbench.analysis.guidance import Advice, next_point
from pumpbench.commands import sheet as sheets
from pumpbench.display import display_of
from pumpbench.page.bench import bench, screen, workspace
from pumpbench.page.charts import curve_charts
from pumpbench.page.forms import Field, unit_options, unit_sign, usual_unit
from pumpbench.reading.units import find_unit
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.points import PARTS, PumpTest
from pumpbench.records.results import Analysis
from pumpbench.schema.roles import INLET_ROLES, ROLES
from pumpbench.wording.phrases import Phrase, phrase, role_name, sentences
from pumpbench.wording.sentences import Wording

screens = Blueprint("sheet", __name__)
# What each column may hold, the usual first, with its usual unit. "" leaves the column out.
_COLUMNS = {
    "speed": (("speed", "frequency", ""), "rpm"),
    "flow": (("flow",), "m3/h"),
    "inlet": (("suction_vacuum", "suction_pressure", "suction_lift", ""), "kPa"),
    "outlet": (("discharge_pressure", "differential_pressure", "head"), "kPa"),
    "power": (("torque", "shaft_power", "motor_power", ""), "N*m"),
}


@screens.route("/sheets", methods=["GET", "POST"])
def new() -> Response:
    wording, sent, mistake = workspace().wording, request.form, None
    fields = [_gauge_field(name, wording) for name in _COLUMNS]
    if request.method == "POST":
        try:
            name = sheets.start_sheet(workspace(), sent.get("name", ""), _chosen(fields))
            return redirect(url_for(".sheet", name=name), 303)
        except PumpbenchError as error:
            mistake = sentences(*error.args)
    status = 400 if mistake else 200
    return screen("new-sheet.html", status, fields=fields, sent=sent, mistake=mistake)


def _gauge_field(name: str, wording: Wording) -> Field:
    roles, metric = _COLUMNS[name]
    options, units = {}, dict[str, str]()
    for role in roles:
        if role:
            options[role] = wording.text(role_name(role))
            units |= unit_options(ROLES[role].dimensions, wording)
        else:
            options[role] = wording.say("sheet.not-read")
    label, unit = wording.say(f"gauge.{name}"), usual_unit(metric, wording)
    return Field((name,), label, roles[0], options=options, units=units, unit=unit)


def _chosen(fields: list[Field]) -> dict[str, str]:
    columns = {}
    for field in fields:
        role, unit = request.form.get(field.name, ""), request.form.get(f"{field.name}:unit", "")
        if role and role in field.options:
            if unit not in field.units or not find_unit(unit, ROLES[role].dimensions):
                raise PumpbenchError(phrase("sheet.wrong-unit", role=role_name(role), text=unit))
            columns[role] = unit
    if "discharge_pressure" in columns and columns.keys().isdisjoint(INLET_ROLES):
        raise PumpbenchError(phrase("sheet.no-inlet"))
    if "torque" in columns and "speed" not in columns:
        raise PumpbenchError(phrase("sheet.no-speed"))
    return columns


@screens.route("/sheets/<path:name>", methods=["GET", "POST"])
def sheet(name: str) -> Response:
    sent, line = request.form, None
    if request.method == "POST":
        line, cells = sent.get("line", 0, type=int), sent.getlist("cell")
        line = sheets.enter_row(
            workspace(), name, line, cells, "correct" in sent, sent.get("by", "")
        )
    found = sheets.open_sheet(workspace(), name)
    if not found:
        raise PumpbenchError(phrase("sheet.not-ours", name=name))
    return _show(found, line)


def _as_on_the_meter(advice: Advice, sheet: sheets.Sheet, wording: Wording) -> Advice:
    unit = find_unit(sheet.columns["flow"], ("volume_flow",))
    if not unit or advice.flow_m3_s is None:
        return advice
    flow = unit.quote(advice.flow_m3_s, 3).replace(unit=unit_sign(sheet.columns["flow"], wording))
    return replace(advice, text=advice.text.replace(parts=advice.text.parts | {"flow_m3_s": flow}))


def _flags(analyses: list[Analysis], sheet: sheets.Sheet) -> dict[int | None, list[Phrase]]:
    """What to say at each line; and under None, of no one row."""
    rows = range(sheets.FIRST_LINE, sheets.FIRST_LINE + len(sheet.rows))
    flags: dict[int | None, list[Phrase]] = defaultdict(list)
    for analysis in analyses:
        for finding in filter(sheets.is_flagged, analysis.results.findings):
            lines = [line for line in finding.lines or [finding.line or 0] if line in rows]
            for line in lines:
                flags[line].append(finding.message)
            if not lines:
                flags[None].append(finding.message)
    return dict(flags)


def _show(sheet: sheets.Sheet, newest: int | None) -> Response:
    mistake, analyses = None, []
    try:
        with bench().analysing:
            if any(map(any, sheet.rows)):
                analyses = sheets.analyse_sheet(workspace(), sheet.name)
    except PumpbenchError as error:  # the row is saved all the same
        mistake = sentences(*error.args)
    points, analysis_at = {}, {}  # by line
    for analysis in analyses:
        for point in analysis.test.points:
            points[point.line], analysis_at[point.line] = point, analysis
    test = analyses[0].test if analyses else PumpTest(id=sheet.name)
    display = display_of(test.replace(points=list(points.values())), workspace().wording)
    flags, last = _flags(analyses, sheet), max(points, default=0)
    newest = newest or last
    if newest in points and not (newest in flags or points[newest].kept or points[newest].by_lab):
        doubt = sheets.doubt_about(workspace(), analysis_at[newest].test, points[newest])
        if doubt:
            flags[newest] = [doubt]
    if newest in flags:
        advice = Advice(phrase("advice.again" if newest in points else "advice.fill", line=newest))
    elif points:
        advice = _as_on_the_meter(next_point(analysis_at[last], points[last]), sheet, display)
        if points[last].regime:
            advice = replace(advice, text=sentences(phrase("advice.run-out"), advice.text))
    else:
        advice = Advice(phrase("advice.start"))
    charts, legend = curve_charts(analyses, display, lambda _: "", advice.flow_m3_s)
    headers = [(role_name(role), unit_sign(unit, display)) for role, unit in sheet.columns.items()]
    return screen(
        "sheet.html",
        mistake=mistake,
        sheet=sheet,
        headers=headers,
        first_line=sheets.FIRST_LINE,
        points=points,
        scales={name: display.of(name) for name in PARTS},
        flags=flags,
        advice=advice,
        charts=charts,
        legend=legend,
    )
