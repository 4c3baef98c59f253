"""What every screen shares: the workspace, how its runs are going, and the way to a page."""

import threading
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from flask import Response, current_app, g, url_for

from pumpbench.commands.watch import Round, load_libraries
from pumpbench.reporting.document import TONES
from pumpbench.reporting.html import render
from pumpbench.stages.workspace import Workspace


@dataclass
class Bench:
    root: Path
    rounds: int = 0  # that are over
    latest: Round = field(default_factory=lambda: Round(is_over=False))
    analysing: threading.Lock = field(default_factory=threading.Lock)  # suites share one context

    def note(self, event: Round) -> None:
        self.latest = event
        self.rounds += event.is_over

    def warm_up(self) -> None:
        with self.analysing:
            load_libraries()


def bench() -> Bench:
    found: Bench = current_app.extensions["bench"]
    return found


def workspace() -> Workspace:
    """Afresh for each request, since its settings may have changed."""
    if "workspace" not in g:
        g.workspace, g.rounds = Workspace(bench().root), bench().rounds
    found: Workspace = g.workspace
    return found


def screen(template: str, status: int = 200, /, **values: Any) -> Response:
    wording = workspace().wording
    shared = {"url": url_for, "tones": TONES, "rounds": g.rounds, "mistake": None}
    page = render(template, wording, "pumpbench.page", latest=bench().latest, **shared | values)
    return Response(page, status, mimetype="text/html")
