"""One test's screen: its questions, its table, its points, its facts and its report."""

from contextlib import suppress
from functools import partial
from os.path import commonpath
from typing import Any

from flask import Blueprint, abort, redirect, request, url_for
from werkzeug import Response

from pumpbench.commands.saving import (
    ChangedMeanwhile,
    Outside,
    facts_file,
    remember,
    within,
)
from pumpbench.commands.sheet import open_sheet
from pumpbench.commands.stored import read_analysis, tests_in
from pumpbench.display import display_of
from pumpbench.page.bench import bench, screen, workspace
from pumpbench.page.charts import curve_charts
from pumpbench.page.columns import ColumnsForm, column_fields, heading_of, rows_of
from pumpbench.page.forms import Form, facts_form
from pumpbench.page.questions import questions_of
from pumpbench.reading.formats.yaml_file import KeyPath
from pumpbench.reading.remembered import header_of, headers_of
from pumpbench.records.findings import PumpbenchError, Refusal
from pumpbench.records.points import Point
from pumpbench.records.readings import Table
from pumpbench.records.results import Analysis
from pumpbench.records.sources import file_of
from pumpbench.reduction.overruling import entry_for, is_named
from pumpbench.reporting.sections.summary import tiles
from pumpbench.reporting.tables import points_as_table
from pumpbench.stages.files import digest
from pumpbench.stages.ingest import read_mentions
from pumpbench.stages.stage import read_ledger
from pumpbench.wording.phrases import Phrase, phrase, sentences

screens = Blueprint("test", __name__)
_DOWNLOADS = ("report.html", "report.pdf", "certificate.pdf", "results.xlsx")
_MOST_TABLES = 6


@screens.get("/files/<path:name>")
def file(name: str) -> Response:
    """Waits until the file is read, since only then are its tests known."""
    if not within(workspace().raw, name).is_file():
        abort(404)
    is_over, tests = bench().latest.is_over, tests_in(workspace(), name)
    if tests is None:
        is_unread = any(each.parts.get("name") == name for each in read_mentions(workspace()))
        return redirect(url_for("home.tests")) if is_unread else screen("waiting.html", name=name)
    wanted = request.args.get("test")
    if wanted in tests or len(tests) == 1:
        return redirect(url_for(".test", test=wanted if wanted in tests else tests[0]))
    search = commonpath(tests)
    return (
        redirect(url_for("home.tests", search=search))
        if is_over
        else screen("waiting.html", name=name)
    )


@screens.route("/tests/<path:test>", methods=["GET", "POST"])
def test(test: str) -> Response:
    is_over, analysis = bench().latest.is_over, read_analysis(workspace(), test)
    if not analysis:
        if request.method == "POST":
            raise ChangedMeanwhile(phrase("edit.changed", file=test))
        if (
            is_over
            and not bench().latest.trouble
            and test not in (read_ledger(workspace(), "fit") or {})
        ):
            abort(404)
        return screen("waiting.html", name=test)
    view = _View(analysis)
    if request.method == "GET":
        return view.show()
    try:
        return redirect(url_for(".file", name=view.save(), test=test), 303)
    except PumpbenchError as error:
        return view.show(
            sentences(*error.args), 409 if isinstance(error, ChangedMeanwhile) else 400
        )


class _View:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.test, self.place = analysis, analysis.test, workspace()
        self.display = display_of(self.test, self.place.wording)
        self.file = self.test.files[0].name if self.test.files else ""
        self.questions = questions_of(
            analysis.results.findings, self.test.tables, self.file, self.display
        )
        # Of the readings and all their facts: a question or a line is known only by its number.
        self.version = digest([each.sha256 for each in self.test.files])
        self.forms: list[Form] = []
        with suppress(Refusal, Outside):  # its finding says what is wrong with the facts file
            self.forms = self._forms() if self.file else []

    def _forms(self) -> list[Form]:
        own = facts_file(self.place, self.file)
        grades = {"": ""} | {each.name: each.name for each in self.place.standards.grades.values()}
        forms = [
            facts_form(each, own, self.display, grades) for each in ("pump", "bench", "guarantee")
        ]
        for table in self.test.tables[:1]:
            if table.uses and len(headers_of(self.test.tables)) == 1:
                forms.append(ColumnsForm("columns", own, column_fields(table, self.display), table))
        return forms

    @property
    def point(self) -> Point | None:
        number = request.values.get("point", -1, type=int)
        return self.test.points[number] if 0 <= number < len(self.test.points) else None

    def show(self, mistake: Phrase | None = None, status: int = 200) -> Response:
        test, display, findings = self.test, self.display, self.analysis.results.findings
        numbers = {(each.table, each.row): number for number, each in enumerate(test.points)}

        def link(point: Point) -> str:
            return url_for(".test", test=test.id, point=numbers[point.table, point.row])

        charts, legend = curve_charts([self.analysis], display, link)
        asked = [each.finding for each in self.questions]
        return screen(
            "test.html",
            status,
            mistake=mistake,
            sent=request.form,
            test=test,
            results=self.analysis.results,
            version=self.version,
            tiles=tiles(self.analysis, display),
            downloads=[
                each
                for each in _DOWNLOADS
                if (self.place.root / "reports" / test.id / each).is_file()
            ],
            has_curve=self.analysis.rated and self.analysis.results.traits.has_duty,
            sheet=self.file if self.file and self._is_typed() else None,
            problems=[each for each in findings if each.severity != "note" and each not in asked],
            questions=self.questions,
            can_remember=bool(header_of(test.tables)),
            tables=[(each, rows_of(each, display)) for each in test.tables[:_MOST_TABLES]],
            heading=partial(heading_of, wording=display),
            charts=charts,
            legend=legend,
            points=points_as_table(test, display, with_rated=False) if test.points else None,
            link=link,
            point=self.point,
            point_at={each.place: each for each in test.points},
            forms=self.forms,
            others=len((self.file and tests_in(self.place, self.file)) or [test]) - 1,
        )

    def _is_typed(self) -> bool:
        with suppress(Outside):
            return bool(open_sheet(self.place, self.file))
        return False

    def save(self) -> str:
        """Return the file of readings that it was for."""
        sent, name = request.form, request.form.get("form")
        if sent.get("seen") != self.version:
            raise ChangedMeanwhile(phrase("edit.changed", file=self.test.id))
        changes: dict[str, dict[KeyPath, Any]] = {self.file: {}}
        if name == "point" and (point := self.point):
            changes = {file_of(point.source): self._overruling(point)}
        for question in self.questions if name == "questions" else ():
            _add(changes.setdefault(question.file, {}), question.changes(sent), self.test.tables)
        for form in (each for each in self.forms if each.name == name):
            changes[self.file] = form.changes(sent)
        for readings, own in changes.items():
            target = facts_file(self.place, readings)
            if not read_analysis(self.place, self.test.id) and readings == next(iter(changes)):
                raise ChangedMeanwhile(phrase("edit.changed", file=target.name))
            target.save_facts(own, target.version)
            if "remember" in sent and (header := header_of(self.test.tables)):
                remember(self.place, readings, header, own)
        return next(iter(changes))

    def _overruling(self, point: Point) -> dict[KeyPath, Any]:
        facts, order = self.test.tables[point.table].facts, request.form.get("order")
        reason, entry = " ".join(request.form.get("reason", "").split()), str(entry_for(point))
        if order in ("exclude", "keep") and not reason:
            raise PumpbenchError(phrase("form.no-reason"))
        changes: dict[KeyPath, Any] = {}
        for word in ("exclude", "keep"):
            before = getattr(facts, word)
            named = [each for each in before if is_named(point, file_of(point.source), each)]
            changes |= {("reasons", each): None for each in named}
            after = [each for each in before if each not in named] + [entry] * (word == order)
            changes |= {(word,): after} if after != before else {}
        return changes | ({("reasons", entry): reason} if order in ("exclude", "keep") else {})


def _add(changes: dict[KeyPath, Any], answer: dict[KeyPath, Any], tables: list[Table]) -> None:
    """A column is described whole, and the columns to ignore add up."""
    ignore = ("columns", "ignore")
    for key, value in answer.items():
        if key == ignore:
            known = [
                each.column for table in tables for each in table.facts.columns.get("ignore", [])
            ]
            value = list(dict.fromkeys([*known, *changes.get(ignore, []), *value]))
        elif key[0] == "columns":
            changes.setdefault(key[:2], None)
        changes[key] = value
