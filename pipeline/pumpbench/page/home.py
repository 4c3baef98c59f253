"""The first screen, files that are dropped on it, and the lab's settings."""

from flask import Blueprint, Response, redirect, request, url_for
from werkzeug import Response as AnyResponse

from pumpbench.commands.saving import LARGEST_BYTES, facts_file, settings_file, take_in, too_large
from pumpbench.commands.stored import latest_tests
from pumpbench.display import Display
from pumpbench.page.bench import screen, workspace
from pumpbench.page.forms import facts_form, settings_form
from pumpbench.records.findings import PumpbenchError
from pumpbench.stages.ingest import read_mentions
from pumpbench.wording.phrases import sentences

screens = Blueprint("home", __name__)
_MOST_LISTED = 100  # the search finds the rest


@screens.get("/")
def tests() -> Response:
    place, search = workspace(), request.args.get("search", "")
    found = [
        each
        for each in latest_tests(place)
        if all(
            word in f"{each.test} {each.pump.model or ''} {each.pump.serial or ''}".casefold()
            for word in search.casefold().split()
        )
    ]
    return screen(
        "home.html",
        tests=found[:_MOST_LISTED],
        more=max(len(found) - _MOST_LISTED, 0),
        search=search,
        display=Display(place.wording),
        has=lambda test, name: (place.root / "reports" / test / name).is_file(),
        mentions=read_mentions(place),
        limits={
            ending: [size, place.wording.text(too_large("{}", size))]
            for ending, size in LARGEST_BYTES.items()
        },
    )


@screens.post("/upload")
def upload() -> dict[str, str]:
    """The body is the file itself, so that its size is known before any of it is read."""
    request.max_content_length = size = request.content_length or 0
    name = take_in(workspace(), request.args.get("name", ""), request.stream, size)
    return {"name": name, "next": url_for("test.file", name=name)}


@screens.route("/settings", methods=["GET", "POST"])
def settings() -> AnyResponse:
    place, mistake = workspace(), None
    forms = [
        settings_form(settings_file(place), place.wording),
        facts_form("bench", facts_file(place, ""), place.wording),
    ]
    for form in (each for each in forms if each.name == request.form.get("form")):
        save = form.file.save if form.name == "lab" else form.file.save_facts
        try:
            save(form.changes(request.form), request.form.get("seen", ""))
            return redirect(url_for(".settings", saved=form.name), 303)
        except PumpbenchError as error:
            mistake = sentences(*error.args)
    return screen(
        "settings.html",
        400 if mistake else 200,
        forms=forms,
        mistake=mistake,
        sent=request.form,
        saved=request.args.get("saved"),
    )
