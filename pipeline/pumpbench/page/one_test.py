"""One test's screen: its questions, its table, its points, its facts and its report."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from os.path import commonpath
from typing import Any

from flask import Blueprint, abort, redirect, request, url_for
from werkzeug import Response

from pumpbench.commands.saving import ChangedMeanwhile, Outside, facts_file, remember, within
from pumpbench.commands.sheet import open_sheet
from pumpbench.commands.stored import read_analysis, tests_in
from pumpbench.display import display_of
from pumpbench.page.bench import bench, screen, workspace
from pumpbench.page.charts import candidate_chart, curve_charts
from pumpbench.page.columns import ColumnsForm, column_fields, heading_of, ignored_columns, rows_of
from pumpbench.page.forms import Form, Sent, facts_form
from pumpbench.page.questions import changes_of, questions_of
from pumpbench.reading.formats.yaml_file import KeyPath
from pumpbench.reading.remembered import header_of, headers_of
from pumpbench.records.findings import PumpbenchError, Refusal
from pumpbench.records.points import Point
from pumpbench.records.readings import Table
from pumpbench.records.results import Analysis
from pumpbench.records.sources import file_of
from pumpbench.reporting.document import DOWNLOADS
from pumpbench.reporting.sections.summary import tiles
from pumpbench.reporting.tables import points_as_table
from pumpbench.screening.overruling import entry_for, is_named
from pumpbench.stages.files import digest
from pumpbench.stages.folder import list_folder
from pumpbench.stages.stage import read_ledger
from pumpbench.wording.phrases import Phrase, phrase, sentences

screens = Blueprint("test", __name__)
_MOST_TABLES = 6


@screens.get("/files/<path:name>")
def file(name: str) -> Response:
    """Waits until the file is read, since only then are its tests known."""
    if not within(workspace().raw, name).is_file():
        abort(404)
    is_over, tests = bench().latest.is_over, tests_in(workspace(), name)
    wanted = request.args.get("test")
    if tests is None:
        if name not in [readings.name for readings in list_folder(workspace().raw).files]:
            return redirect(url_for("home.tests"))
    elif wanted in tests or len(tests) == 1:
        return redirect(url_for(".test", test=wanted if wanted in tests else tests[0]))
    elif is_over:
        return redirect(url_for("home.tests", search=commonpath(tests)))
    return screen("waiting.html", name=name)


@screens.route("/tests/<path:test>", methods=["GET", "POST"])
def test(test: str) -> Response:
    is_over, analysis = bench().latest.is_over, read_analysis(workspace(), test)
    if not analysis:
        if request.method == "POST":
            raise ChangedMeanwhile(phrase("edit.changed", file=test))
        is_settled = is_over and not bench().latest.trouble
        if is_settled and test not in (read_ledger(workspace(), "fit") or {}):
            abort(404)
        return screen("waiting.html", name=test)
    view = _View(analysis)
    if request.method == "GET":
        return view.show()
    try:
        return redirect(url_for(".file", name=view.save(), test=test), 303)
    except PumpbenchError as error:
        status = 409 if isinstance(error, ChangedMeanwhile) else 400
        return view.show(sentences(*error.args), status)


class _View:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.test, self.place = analysis, analysis.test, workspace()
        self.display = display_of(self.test, self.place.wording)
        self.file = self.test.files[0].name if self.test.files else ""
        self.findings = analysis.results.findings
        self.questions = questions_of(self.findings, self.test.tables, self.file, self.display)
        # Of the readings and all their facts: a question or a line is known only by its number.
        self.version = digest([source.sha256 for source in self.test.files])
        self.forms: dict[str, Form] = {}
        with suppress(Refusal, Outside):  # its finding says what is wrong with the facts file
            self.forms = {form.name: form for form in self._forms()} if self.file else {}

    def _forms(self) -> Iterator[Form]:
        own, tables = facts_file(self.place, self.file), self.test.tables
        grades = {grade.name: grade.name for grade in self.place.standards.grades.values()}
        # A form for one guarantee would put it in the place of a list of them.
        stated = own.facts
        for name in ("pump", "bench", "guarantee"):
            if (name,) not in stated or not stated[(name,)].mappings:
                yield facts_form(name, own, self.display, {"": ""} | grades)
        if len(headers_of(tables)) == 1 and tables[0].uses:
            yield ColumnsForm("columns", own, column_fields(tables[0], self.display), tables[0])

    @property
    def point(self) -> Point | None:
        number = request.values.get("point", -1, type=int)
        return self.test.points[number] if 0 <= number < len(self.test.points) else None

    def show(self, mistake: Phrase | None = None, status: int = 200) -> Response:
        test, display, reports = self.test, self.display, self.place.root / "reports"
        numbers = {(point.table, point.row): number for number, point in enumerate(test.points)}

        def link(point: Point) -> str:
            return url_for(".test", test=test.id, point=numbers[point.table, point.row])

        charts, legend = curve_charts([self.analysis], display, link)
        asked = [question.finding for question in self.questions]
        problems = [finding for finding in self.findings if finding.severity != "note"]
        sharing = tests_in(self.place, self.file) if self.file else None
        return screen(
            "test.html",
            status,
            mistake=mistake,
            sent=request.form,
            test=test,
            results=self.analysis.results,
            version=self.version,
            tiles=tiles(self.analysis, display),
            downloads=[name for name in DOWNLOADS if (reports / test.id / name).is_file()],
            has_curve=self.analysis.rated and self.analysis.results.traits.has_duty,
            sheet=self._typed_sheet(),
            problems=[finding for finding in problems if finding not in asked],
            questions=self.questions,
            candidates=[(own, candidate_chart(own, self.place.wording)) for own in test.candidates],
            can_remember=bool(header_of(test.tables)),
            tables=[(table, rows_of(table, display)) for table in test.tables[:_MOST_TABLES]],
            heading=partial(heading_of, wording=display),
            charts=charts,
            legend=legend,
            points=points_as_table(test, display, with_rated=False) if test.points else None,
            link=link,
            point=self.point,
            point_at={point.place: point for point in test.points},
            forms=self.forms.values(),
            others=len(sharing) - 1 if sharing else 0,
        )

    def _typed_sheet(self) -> str | None:
        with suppress(Outside):
            if open_sheet(self.place, self.file):
                return self.file
        return None

    def save(self) -> str:
        """Return the file of readings that it was for."""
        if request.form.get("seen") != self.version:
            raise ChangedMeanwhile(phrase("edit.changed", file=self.test.id))
        changes, header = self._changes(request.form), header_of(self.test.tables)
        first = next(iter(changes))
        for readings, own in changes.items():
            target = facts_file(self.place, readings)
            if readings == first and not read_analysis(self.place, self.test.id):
                raise ChangedMeanwhile(phrase("edit.changed", file=target.name))
            target.save_facts(own, target.version)
            if header and "remember" in request.form:
                remember(self.place, readings, header, own)
        return first

    def _changes(self, sent: Sent) -> dict[str, dict[KeyPath, Any]]:
        """By the file of readings whose facts they are."""
        name, tables = sent.get("form"), self.test.tables
        if name == "point" and self.point:
            return {file_of(self.point.source): self._overruling(self.point, sent)}
        if name in self.forms:
            return {self.file: self.forms[name].changes(sent)}
        changes: dict[str, dict[KeyPath, Any]] = {self.file: {}}
        offered = {str(number): own for number, own in enumerate(self.test.candidates)}
        if name == "candidates" and (chosen := offered.get(sent.get("candidate", ""))):
            _add(changes.setdefault(chosen.file, {}), changes_of(chosen.answer), tables)
        if name == "questions":
            for question in self.questions:
                _add(changes.setdefault(question.file, {}), question.changes(sent), tables)
        return changes

    def _overruling(self, point: Point, sent: Sent) -> dict[KeyPath, Any]:
        """Any other order than to exclude or to keep only undoes the earlier ones."""
        facts, order = self.test.tables[point.table].facts, sent.get("order")
        lists = {"exclude": facts.exclude, "keep": facts.keep}
        reason, new = " ".join(sent.get("reason", "").split()), str(entry_for(point))
        if order in lists and not reason:
            raise PumpbenchError(phrase("form.no-reason"))
        changes: dict[KeyPath, Any] = {}
        for word, before in lists.items():
            after = []
            for entry in before:
                if is_named(point, file_of(point.source), entry):
                    changes["reasons", entry] = None
                else:
                    after.append(entry)
            if word == order:
                after.append(new)
            if after != before:
                changes[(word,)] = after
        if order in lists:
            changes["reasons", new] = reason
        return changes


def _add(changes: dict[KeyPath, Any], answer: dict[KeyPath, Any], tables: list[Table]) -> None:
    """A column is described whole, and the columns to ignore add up."""
    for key, value in answer.items():
        if key == ("columns", "ignore"):
            every = [*ignored_columns(*tables), *changes.get(key, []), *value]
            value = list({repr(column): column for column in every}.values())
        elif key[0] == "columns":
            changes.setdefault(key[:2], None)
        changes[key] = value
