"""The grid that takes a test one row at a time."""

from dataclasses import replace

from flask import Blueprint, redirect, request, url_for
from werkzeug import Response

from pumpbench.analysis.guidance import Advice, doubt_about, next_point
from pumpbench.commands.sheet import (
    FIRST_LINE,
    Sheet,
    analyse_sheet,
    enter_row,
    open_sheet,
    start_sheet,
)
from pumpbench.display import display_of
from pumpbench.page.bench import bench, screen, workspace
from pumpbench.page.charts import curve_charts
from pumpbench.page.forms import Field, unit_options, unit_sign, usual_unit
from pumpbench.reading.units import find_unit
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.points import PARTS, PumpTest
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
# A test that is not over always lacks points, and the advice says where.


@screens.route("/sheets", methods=["GET", "POST"])
def new() -> Response:
    wording, sent, mistake = workspace().wording, request.form, None
    fields = _fields(wording)
    if request.method == "POST":
        try:
            name = start_sheet(workspace(), sent.get("name", ""), _chosen(fields))
            return redirect(url_for(".sheet", name=name), 303)
        except PumpbenchError as error:
            mistake = sentences(*error.args)
    return screen(
        "new-sheet.html", 400 if mistake else 200, fields=fields, sent=sent, mistake=mistake
    )


def _fields(wording: Wording) -> list[Field]:
    return [
        Field(
            (name,),
            wording.say(f"gauge.{name}"),
            roles[0],
            options={
                each: wording.text(role_name(each) if each else phrase("sheet.not-read"))
                for each in roles
            },
            units={
                sign: label
                for role in filter(None, roles)
                for sign, label in unit_options(ROLES[role].dimensions, wording).items()
            },
            unit=usual_unit(unit, wording),
        )
        for name, (roles, unit) in _COLUMNS.items()
    ]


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
    line = None
    if request.method == "POST":
        sent = request.form
        line = enter_row(
            workspace(),
            name,
            sent.get("line", 0, type=int),
            sent.getlist("cell"),
            "correct" in sent,
        )
    if not (found := open_sheet(workspace(), name)):
        raise PumpbenchError(phrase("sheet.not-ours", name=name))
    return _show(found, line)


def _as_on_the_meter(advice: Advice, sheet: Sheet, wording: Wording) -> Advice:
    unit = find_unit(sheet.columns["flow"], ("volume_flow",))
    if not unit or advice.flow_m3_s is None:
        return advice
    flow = unit.quote(advice.flow_m3_s, 3).replace(unit=unit_sign(sheet.columns["flow"], wording))
    return replace(advice, text=advice.text.replace(parts=advice.text.parts | {"flow_m3_s": flow}))


def _show(sheet: Sheet, newest: int | None) -> Response:
    mistake, analyses = None, []
    try:
        with bench().analysing:
            analyses = analyse_sheet(workspace(), sheet.name) if any(map(any, sheet.rows)) else []
    except PumpbenchError as error:  # the row is saved all the same
        mistake = sentences(*error.args)
    points = {each.line: (analysis, each) for analysis in analyses for each in analysis.test.points}
    every = [point for _, point in points.values()]
    test = analyses[0].test if analyses else PumpTest(id=sheet.name)
    display = display_of(test.replace(points=every), workspace().wording)
    findings = [
        each
        for analysis in analyses
        for each in analysis.results.findings
        if (each.severity != "note" and not each.rule_row.is_unfinished) or each.rule == "run-out"
    ]
    rows = range(FIRST_LINE, FIRST_LINE + len(sheet.rows))
    flags: dict[int | None, list[Phrase]] = {}  # under None, those of no one row
    for finding in findings:
        lines: list[int | None] = [
            each for each in finding.lines or [finding.line or 0] if each in rows
        ]
        for line in lines or [None]:
            flags.setdefault(line, []).append(finding.message)
    advice, newest = Advice(phrase("advice.start")), newest or max(points, default=0)
    if newest in points:
        analysis, point = points[newest]
        is_open = not (newest in flags or point.kept or point.by_lab)
        if is_open and (doubt := doubt_about(analysis.test, point)):
            flags[newest] = [doubt]
    if newest in flags:
        advice = Advice(phrase("advice.again" if newest in points else "advice.fill", line=newest))
    elif points:
        advice = _as_on_the_meter(next_point(*points[max(points)]), sheet, display)
    charts, legend = curve_charts(analyses, display, lambda _: "", advice.flow_m3_s)
    return screen(
        "sheet.html",
        mistake=mistake,
        sheet=sheet,
        headers=[
            (role_name(role), unit_sign(unit, display)) for role, unit in sheet.columns.items()
        ],
        first_line=FIRST_LINE,
        points={line: point for line, (_, point) in points.items()},
        scales={name: display.of(name) for name in PARTS},
        flags=flags,
        advice=advice,
        charts=charts,
        legend=legend,
    )
