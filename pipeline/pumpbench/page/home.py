"""The first screen, files that are dropped on it, and the lab's settings."""

from flask import Blueprint, Response, redirect, request, url_for
from werkzeug import Response as AnyResponse

from pumpbench.commands.saving import LARGEST_BYTES, facts_file, settings_file, take_in, too_large
from pumpbench.commands.stored import latest_tests
from pumpbench.display import Display
from pumpbench.page.bench import screen, workspace
from pumpbench.page.forms import facts_form, settings_form
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.overview import Overview
from pumpbench.stages.ingest import read_mentions
from pumpbench.wording.phrases import sentences

screens = Blueprint("home", __name__)
_MOST_LISTED = 100  # the search finds the rest


@screens.get("/")
def tests() -> Response:
    place, search = workspace(), request.args.get("search", "")
    found = [overview for overview in latest_tests(place) if _matches(overview, search)]
    limits = {}
    for ending, size in LARGEST_BYTES.items():
        limits[ending] = [size, place.wording.text(too_large("{}", size))]
    return screen(
        "home.html",
        tests=found[:_MOST_LISTED],
        more=max(len(found) - _MOST_LISTED, 0),
        search=search,
        display=Display(place.wording),
        has=lambda test, name: (place.root / "reports" / test / name).is_file(),
        mentions=read_mentions(place),
        limits=limits,
    )


def _matches(overview: Overview, search: str) -> bool:
    known_as = " ".join(filter(None, (overview.test, overview.pump.model, overview.pump.serial)))
    return all(word in known_as.casefold() for word in search.casefold().split())


@screens.post("/upload")
def upload() -> dict[str, str]:
    """The body is the file itself, so that its size is known before any of it is read."""
    request.max_content_length = size = request.content_length or 0
    name = take_in(workspace(), request.args.get("name", ""), request.stream, size)
    return {"name": name, "next": url_for("test.file", name=name)}


@screens.route("/settings", methods=["GET", "POST"])
def settings() -> AnyResponse:
    place, sent, mistake = workspace(), request.form, None
    lab = settings_form(settings_file(place), place.wording)
    bench = facts_form("bench", facts_file(place, ""), place.wording)
    for form, save in ((lab, lab.file.save), (bench, bench.file.save_facts)):
        if form.name == sent.get("form"):
            try:
                save(form.changes(sent), sent.get("seen", ""))
                return redirect(url_for(".settings", saved=form.name), 303)
            except PumpbenchError as error:
                mistake = sentences(*error.args)
    shown = {"forms": [lab, bench], "sent": sent, "saved": request.args.get("saved")}
    return screen("settings.html", 400 if mistake else 200, mistake=mistake, **shown)
