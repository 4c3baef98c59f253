"""The command line. Each command imports what it needs, so that the others start quickly.

The help for each command and option is in `wording/`, under `help.COMMAND.OPTION`.
"""

import gc
import io
import os
import sys
from collections.abc import Iterable
from dataclasses import fields
from pathlib import Path
from typing import Annotated, Any

import typer

from pumpbench import console
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.overview import News, RunSummary
from pumpbench.schema.record import Record
from pumpbench.stages import StageName
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import PUBLIC, phrase

app = typer.Typer(
    add_completion=False,
    context_settings={"help_option_names": ["-h", "--help"]},
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
Folder = Annotated[Path, typer.Argument(metavar="[DIR]")]
File = Annotated[Path, typer.Argument(metavar="FILE")]
TestId = Annotated[str, typer.Argument(metavar="ID")]
Elsewhere = Annotated[Path, typer.Option(metavar="DIR")]
Plot = Annotated[Path | None, typer.Option(metavar="FILE")]
Json = Annotated[bool, typer.Option("--json")]


def _print_version(is_asked: bool) -> None:
    if is_asked:
        from importlib.metadata import version

        console.say(f"pumpbench {version('pumpbench')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_print_version)] = False,
) -> None:
    pass


def _open(folder: Path) -> Workspace:
    workspace = Workspace.at(folder)
    console.speak_as(workspace.wording)
    return workspace


def _print(lines: Iterable[tuple[str, str | None]], to_error: bool = False) -> None:
    for text, colour in lines:
        console.say(text, colour, to_error)


@app.command()
def init(folder: Annotated[Path, typer.Argument(metavar="DIR")]) -> None:
    from pumpbench.commands.init import init as make_workspace

    kept = make_workspace(folder)
    _open(folder)
    if kept:
        console.say(phrase("init.kept", files=kept))
    raw, templates = str(folder / "raw"), str(folder / "templates")
    console.say(phrase("init.ready", folder=str(folder), raw=raw, templates=templates))


@app.command()
def run(
    folder: Folder = Path(),
    until: StageName = StageName.REPORT,
    jobs: Annotated[int | None, typer.Option(min=1, metavar="N")] = None,
    strict: Annotated[bool, typer.Option("--strict")] = False,
    force: Annotated[bool, typer.Option("--force")] = False,
) -> None:
    from pumpbench.commands.run import run as run_workspace
    from pumpbench.reporting.terminal import summary_lines

    stages = list(StageName)
    summary = run_workspace(_open(folder), stages[: stages.index(until) + 1], jobs, force)
    _print(summary_lines(summary, console.wording))
    is_refused = any(overview.status == "refused" for overview in summary.overviews)
    raise typer.Exit(int(strict and (is_refused or bool(summary.unwritten))))


@app.command(hidden=True)
def stage(name: StageName) -> None:
    from pumpbench.commands.run import run as run_workspace
    from pumpbench.reporting.terminal import summary_lines, unwritten_lines

    lines = summary_lines if name == StageName.REPORT else unwritten_lines
    summary = run_workspace(_open(Path()), [name])
    _print(lines(summary, console.wording))


@app.command()
def watch(folder: Folder = Path()) -> None:
    from pumpbench.commands.watch import watch as keep_watch

    _follow(folder, keep_watch(_open(folder)))


@app.command()
def serve(
    folder: Folder = Path(),
    port: Annotated[int | None, typer.Option(min=0, max=65535, metavar="N")] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser")] = False,
) -> None:
    from pumpbench.page.server import serve as serve_page

    _follow(folder, serve_page(_open(folder), port, opens_browser=not no_browser))


def _follow(folder: Path, events: Iterable[object]) -> None:
    from pumpbench.commands.watch import Notice
    from pumpbench.reporting.terminal import news_lines, summary_lines

    try:
        for event in events:
            console.speak_as(Workspace(folder).wording)  # it may have been changed meanwhile
            if isinstance(event, Notice):
                console.say(event.text, "yellow" if event.is_trouble else None)
            elif isinstance(event, News):
                _print(news_lines(event, console.wording))
            elif isinstance(event, RunSummary):
                _print(summary_lines(event, console.wording))
    except KeyboardInterrupt:
        console.say(phrase("watch.stopped"))


@app.command()
def check(
    file: File, csv: Annotated[bool, typer.Option("--csv")] = False, json: Json = False
) -> None:
    from pumpbench.commands.check import check as check_file
    from pumpbench.commands.check import numbers_of, with_odd_points, workspace_of
    from pumpbench.reporting import terminal

    if workspace := workspace_of(file):
        console.speak_as(workspace.wording)
    checked, wording = with_odd_points(check_file(file), file), console.wording
    if json:
        console.say(checked.as_json())
        raise typer.Exit(int(checked.is_refused))
    worked = [test for test in checked.tests if test.points and not test.refused]
    if not csv:
        console.say(terminal.how_it_is_read(checked.file, wording))
        for test in worked:
            console.say(terminal.points_as_text(test, wording))
    elif worked:
        console.say(numbers_of(worked))
    folder = "raw/" if workspace else ""
    findings = [terminal.finding_line(finding, wording, folder) for finding in checked.findings]
    _print(findings, to_error=csv)
    answers = terminal.proposal_lines(checked.proposed_facts, checked.candidates, wording)
    _print(answers, to_error=csv)
    if not checked.is_refused and not csv:
        console.say(phrase("read.can-be-read"))
    raise typer.Exit(int(checked.is_refused))


def _quantity(example: str) -> Any:
    return typer.Option(metavar=f'"{example}"')


@app.command()
def duty(
    context: typer.Context,
    test: TestId,
    workspace: Elsewhere = Path(),
    static_head: Annotated[str | None, _quantity("30 m")] = None,
    through: Annotated[tuple[str, str] | None, _quantity('61 m3/h" "71 m')] = None,
    speed: Annotated[str | None, _quantity("960 rpm")] = None,
    diameter: Annotated[str | None, _quantity("190 mm")] = None,
    stages: Annotated[int | None, typer.Option(min=1, metavar="N")] = None,
    trim_exponent: Annotated[float | None, typer.Option(min=1, max=1.5, metavar="K")] = None,
    blade_angle: Annotated[str | None, _quantity("2 deg")] = None,
    parallel: Annotated[list[str] | None, typer.Option(metavar="ID")] = None,
    series: Annotated[list[str] | None, typer.Option(metavar="ID")] = None,
    flow: Annotated[str | None, _quantity("45 m3/h")] = None,
    excess_head: Annotated[str | None, _quantity("10 %")] = None,
    plot: Plot = None,
    json: Json = False,
) -> None:
    from pumpbench.commands.duty import Request, ask_duty, display_for
    from pumpbench.commands.options import plot_path
    from pumpbench.reporting.answers import duty_as_text

    # The options above are its fields, by name.
    request = Request(**{option.name: context.params[option.name] for option in fields(Request)})
    place = _open(workspace)
    question, found = ask_duty(place, request)
    display = display_for(question, found, console.wording)
    if plot:
        from pumpbench.reporting.charts.system import duty_figure

        duty_figure(question, found, display, plot_path(place, plot))
    console.say(_as_json(found) if json else duty_as_text(question, found, display))


def _as_json(answer: Record) -> str:
    return answer.model_dump_json(indent=2, ensure_ascii=True, context=PUBLIC)


@app.command()
def select(
    flow: Annotated[str, _quantity("45 m3/h")],
    head: Annotated[str, _quantity("30 m")],
    workspace: Elsewhere = Path(),
    json: Json = False,
) -> None:
    from pumpbench.commands.sizing import select as select_pumps
    from pumpbench.reporting.sizing import selection_as_text

    found = select_pumps(_open(workspace), flow, head)
    console.say(_as_json(found) if json else selection_as_text(found, console.wording))


@app.command()
def scale(
    test: TestId,
    flow: Annotated[str, _quantity("200 m3/h")],
    head: Annotated[str, _quantity("40 m")],
    npsh: Annotated[str | None, _quantity("5 m")] = None,
    workspace: Elsewhere = Path(),
    json: Json = False,
) -> None:
    from pumpbench.commands.sizing import scale as scale_model
    from pumpbench.reporting.sizing import scaled_as_text

    found = scale_model(_open(workspace), test, flow, head, npsh)
    console.say(_as_json(found) if json else scaled_as_text(test, found, console.wording))


@app.command()
def network(
    file: File, workspace: Elsewhere = Path(), plot: Plot = None, json: Json = False
) -> None:
    from pumpbench.commands.network import solve_network
    from pumpbench.commands.options import plot_path
    from pumpbench.display import display_of_duties
    from pumpbench.reporting.answers import network_as_text

    place = _open(workspace)
    pumps, found = solve_network(place, file)
    display = display_of_duties(list(found.pumps.values()), console.wording)
    if plot:
        from pumpbench.reporting.charts.system import network_figure

        network_figure(pumps, found, display, plot_path(place, plot))
    console.say(_as_json(found) if json else network_as_text(found, display))


@app.command()
def issue(
    test: TestId,
    by: Annotated[str, typer.Option(metavar="NAME")],
    reason: Annotated[str | None, typer.Option(metavar="TEXT")] = None,
    workspace: Elsewhere = Path(),
    json: Json = False,
) -> None:
    from pumpbench.commands.issue import issue as issue_test
    from pumpbench.reporting.record_lines import receipt_lines

    receipt = issue_test(_open(workspace), test, by, reason)
    _answer(receipt, json, receipt_lines(receipt, console.wording))


def _answer(answer: Record, as_json: bool, lines: Iterable[tuple[str, str | None]]) -> None:
    _print([(_as_json(answer), None)] if as_json else lines)


@app.command()
def verify(workspace: Elsewhere = Path(), json: Json = False) -> None:
    from pumpbench.commands.verify import verify as verify_issued
    from pumpbench.reporting.record_lines import verification_lines

    found = verify_issued(_open(workspace))
    _answer(found, json, verification_lines(found, console.wording))
    raise typer.Exit(int(not found.intact))


@app.command()
def compare(
    tests: Annotated[list[str], typer.Argument(metavar="ID ID...")],
    workspace: Elsewhere = Path(),
    json: Json = False,
) -> None:
    from pumpbench.commands.compare import compare as compare_tests
    from pumpbench.reporting.record_lines import comparison_lines

    found = compare_tests(_open(workspace), tests)
    _answer(found, json, comparison_lines(found, console.wording))


@app.command()
def selftest(workspace: Elsewhere = Path(), json: Json = False) -> None:
    from pumpbench.commands.selftest import selftest as work_known_answers
    from pumpbench.reporting.selftest import selftest_lines

    record = work_known_answers(_open(workspace))
    _answer(record, json, selftest_lines(record, console.wording))
    raise typer.Exit(int(not record.passed))


def _with_help(command: Any, key: str) -> Any:
    wording = console.wording
    command.help = wording.template(key)
    for option in command.params:
        keys = f"{key}.{option.name}", f"help.option.{option.name}"
        option.help = wording.words(*keys, otherwise=None)
    for name, below in getattr(command, "commands", {}).items():
        _with_help(below, f"{key}.{name}")
    return command


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports make millions of objects that never die, and collecting them costs a fifth of a run.
    gc.set_threshold(100_000, 20, 20)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows pipe cannot spell every unit or name
            stream.reconfigure(errors="replace")
    try:
        console.speak_as(Workspace(Path()).wording)
        _with_help(typer.main.get_command(app), "help")()
    except (PumpbenchError, OSError) as error:
        console.say(console.complaint(error), "red", to_error=True)
        sys.exit(1)
    finally:
        gc.freeze()  # nor is there any point in collecting them on the way out
