"""The command line. Each command imports what it needs, so that the others start quickly."""

import gc
import io
import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from pumpbench import console
from pumpbench.records.base import PumpbenchError
from pumpbench.stages import StageName

app = typer.Typer(
    help="From pump test bench readings to a characteristic report.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
Folder = Annotated[Path, typer.Argument(metavar="[DIR]", help="The workspace.")]


def _print_version(is_asked: bool) -> None:
    if is_asked:
        from importlib.metadata import version

        console.say(f"pumpbench {version('pumpbench')}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    pass


@app.command()
def init(folder: Annotated[Path, typer.Argument(metavar="DIR")]) -> None:
    """Make a workspace, with git and DVC set up. Nothing that is there is overwritten."""
    from pumpbench.stages.init import init as make_workspace

    if kept := make_workspace(folder):
        console.say(f"Kept as they were: {', '.join(kept)}.")
    console.say(
        f"The workspace is ready. Drop readings into {folder / 'raw'}, and run `dvc repro` in "
        f"{folder}.\n{folder / 'templates'} has a blank sheet and a facts file to copy."
    )


@app.command()
def run(
    folder: Folder = Path(),
    until: Annotated[StageName, typer.Option(help="The last stage to run.")] = StageName.REPORT,
    jobs: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Workers. Default: one for each core.")
    ] = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Exit with 1 if a test is refused.")
    ] = False,
    force: Annotated[bool, typer.Option("--force", help="Work every test again.")] = False,
) -> None:
    """Bring everything up to date with raw/, as `dvc repro` does."""
    from pumpbench.stages.pipeline import STAGES, run_stages, tell
    from pumpbench.stages.workspace import Workspace

    workspace, names = Workspace.at(folder), list(STAGES)
    runs = run_stages(workspace, names[: names.index(until) + 1], jobs, force)
    tell(workspace, runs)
    is_refused = any(each.status == "refused" for each in runs[-1].overviews)
    raise typer.Exit(int(strict and (is_refused or any(each.unwritten for each in runs))))


@app.command(hidden=True)
def stage(name: StageName) -> None:
    """One stage, as dvc.yaml calls it."""
    from pumpbench.stages.pipeline import run_stages, tell, tell_unwritten
    from pumpbench.stages.workspace import Workspace

    workspace = Workspace.at(Path())
    runs = run_stages(workspace, [name])
    if name == StageName.REPORT:
        tell(workspace, runs)
    else:
        tell_unwritten(runs)


@app.command()
def watch(folder: Folder = Path()) -> None:
    """Stay running, and process each file as it lands in raw/."""
    from pumpbench.stages.watch import watch as keep_watch
    from pumpbench.stages.workspace import Workspace

    try:
        keep_watch(Workspace.at(folder))
    except KeyboardInterrupt:
        console.say("Stopped.")


@app.command()
def check(
    file: Annotated[Path, typer.Argument(metavar="FILE")],
    csv: Annotated[
        bool, typer.Option("--csv", help="Print only the points' numbers, as CSV.")
    ] = False,
) -> None:
    """Say how a file is read, and print its points. Writes nothing."""
    from pumpbench.stages.check import check as check_file

    raise typer.Exit(0 if check_file(file, csv) else 1)


def _quantity(text: str, example: str) -> typer.models.OptionInfo:
    option: typer.models.OptionInfo = typer.Option(metavar=f'"{example}"', help=text)
    return option


@app.command()
def duty(
    test: Annotated[str, typer.Argument(metavar="ID", help="The test, such as december/k50.")],
    workspace: Annotated[Path, typer.Option(metavar="DIR", help="The workspace.")] = Path(),
    static_head: Annotated[str | None, _quantity("The system's static head.", "30 m")] = None,
    through: Annotated[
        tuple[str, str] | None, _quantity("A duty on the system.", '61 m3/h" "71 m')
    ] = None,
    speed: Annotated[str | None, _quantity("Run at this speed.", "960 rpm")] = None,
    diameter: Annotated[str | None, _quantity("Trim the impeller to this.", "190 mm")] = None,
    stages: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Keep this many stages.")
    ] = None,
    trim_exponent: Annotated[
        float,
        typer.Option(min=1, max=1.5, metavar="K", help="Flow goes as diameter to this power."),
    ] = 1.0,
    parallel: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Add a pump in parallel.")
    ] = None,
    series: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Add a pump in series.")
    ] = None,
    flow: Annotated[str | None, _quantity("Compare the ways to get this flow.", "45 m3/h")] = None,
    excess_head: Annotated[
        str | None, _quantity("Compare the ways to shed this share of head.", "10 %")
    ] = None,
    plot: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Draw it, as PNG, SVG or PDF.")
    ] = None,
    json: Annotated[bool, typer.Option("--json", help="Print JSON, in SI units.")] = False,
) -> None:
    """Put a tested pump into a system."""
    from pumpbench.stages.duty import Request, ask

    request = Request(
        test,
        static_head,
        through,
        speed,
        diameter,
        stages,
        trim_exponent,
        parallel or [],
        series or [],
        flow,
        excess_head,
    )
    ask(workspace, request, plot, json)


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports make millions of objects that never die, and collecting them costs a fifth of a run.
    gc.set_threshold(100_000, 20, 20)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows pipe cannot spell every unit or name
            stream.reconfigure(errors="replace")
    try:
        app()
    except (PumpbenchError, OSError) as error:
        console.say(console.complaint(error), "red", to_error=True)
        sys.exit(1)
    finally:
        gc.freeze()  # nor is there any point in collecting them on the way out
