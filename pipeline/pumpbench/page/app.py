"""The page's application, and its guards."""

import traceback

from flask import Flask, Response, abort, request, send_file
from werkzeug.exceptions import HTTPException

from pumpbench import console
from pumpbench.commands.saving import ChangedMeanwhile, Outside, TooLarge, within
from pumpbench.page import duty, home, one_test, typing_in
from pumpbench.page.bench import Bench, screen, workspace
from pumpbench.records.findings import PumpbenchError
from pumpbench.wording.phrases import phrase

_LARGEST_FORM_BYTES = 1 << 20
_STATUSES: dict[type, int] = {Outside: 403, ChangedMeanwhile: 409, TooLarge: 413}
# Nothing from elsewhere, and no other site's frame around us.
_POLICY = (
    "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; "
    "form-action 'self'; frame-ancestors 'self'; base-uri 'none'"
)
_INDEX_POLICY = (
    "sandbox allow-scripts; default-src 'none'; img-src data:; style-src 'unsafe-inline'; "
    "script-src 'unsafe-inline'"
)


def make_app(bench: Bench, port: int) -> Flask:
    app = Flask("pumpbench.page")
    app.extensions["bench"] = bench
    app.config["MAX_CONTENT_LENGTH"] = _LARGEST_FORM_BYTES
    ending = "" if port == 80 else f":{port}"
    hosts = f"127.0.0.1{ending}", f"localhost{ending}"

    @app.before_request
    def admit() -> Response | None:
        """Another site can point its own name at this address, or send a form here."""
        own, headers = f"http://{request.headers.get('Host')}", request.headers
        is_foreign = request.method not in ("GET", "HEAD") and (
            headers.get("Origin", own) != own
            or headers.get("Sec-Fetch-Site", "none") not in ("same-origin", "none")
            or not headers.get("Referer", f"{own}/").startswith(f"{own}/")
        )
        if is_foreign or headers.get("Host") not in hosts:
            return Response(workspace().wording.say("serve.foreign"), 403, mimetype="text/plain")
        return None

    @app.after_request
    def seal(response: Response) -> Response:
        response.headers.setdefault("Content-Security-Policy", _POLICY)
        response.headers["X-Content-Type-Options"] = "nosniff"
        response.headers["Cache-Control"] = "no-store"
        return response

    @app.get("/rounds")
    def rounds() -> dict[str, int]:
        return {"rounds": bench.rounds, "working": not bench.latest.is_over}

    app.add_url_rule("/reports/<path:name>", view_func=report)
    app.register_error_handler(Exception, _explain)
    for module in (home, one_test, typing_in, duty):
        app.register_blueprint(module.screens)
    return app


def report(name: str) -> Response:
    path = within(workspace().root / "reports", name)
    if not path.is_file():
        abort(404)
    response = send_file(path)
    if name == "index.html":  # its script may sort its table, but cannot act as this page
        response.headers["Content-Security-Policy"] = _INDEX_POLICY
    return response


def _explain(error: Exception) -> Response:
    if isinstance(error, HTTPException):
        status, said = error.code or 500, phrase("serve.no-such-page")
    elif isinstance(error, PumpbenchError | OSError):
        status, said = _STATUSES.get(type(error), 400), console.complaint(error)
    else:  # a fault of ours: the lab gets a message, and the console what we need to mend it
        status, said = 500, phrase("serve.unexpected", kind=type(error).__name__)
        console.say(traceback.format_exc(), "red", to_error=True)
    if request.accept_mimetypes.best == "text/plain":
        return Response(workspace().wording.text(said), status, mimetype="text/plain")
    return screen("trouble.html", status, mistake=said)
