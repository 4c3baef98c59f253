"""`pumpbench serve`: the page in threads, and `watch` in a process of its own.

Apart, so that a report being drawn never holds up a row being typed.
"""

import multiprocessing
import os
import threading
import webbrowser
from collections.abc import Iterator
from contextlib import suppress
from multiprocessing.connection import Connection
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer

from pumpbench import console
from pumpbench.commands.watch import Event, Notice, Round, watch
from pumpbench.records.findings import PumpbenchError
from pumpbench.stages.workers import die_with
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import phrase

_ADDRESS, _USUAL_PORT = "127.0.0.1", 8906
_PARTING_SECONDS = 2


class _Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True
    allow_reuse_address = os.name != "nt"  # there it would share a port that is in use
    request_queue_size = 64


class _Handler(WSGIRequestHandler):
    def log_message(self, *_: object) -> None:
        """The console is for findings."""


def serve(workspace: Workspace, port: int | None, opens_browser: bool) -> Iterator[Event]:
    from pumpbench.page.app import make_app
    from pumpbench.page.bench import Bench

    server, bench = _listen(port), Bench(workspace.root)
    server.set_app(make_app(bench, server.server_port))
    context = multiprocessing.get_context("spawn")
    events, sender = context.Pipe(duplex=False)
    watcher = context.Process(target=_watch, args=(workspace, sender, os.getpid()))
    watcher.start()
    sender.close()
    try:
        for work in (server.serve_forever, bench.warm_up):
            threading.Thread(target=work, daemon=True).start()
        address = f"http://{_ADDRESS}:{server.server_port}/"
        yield Notice(phrase("serve.started", address=address))
        if opens_browser:
            webbrowser.open(address)
        while True:
            event = events.recv()
            if isinstance(event, Round):
                bench.note(event)
            yield event
    except EOFError:
        raise PumpbenchError(phrase("serve.watcher-stopped")) from None
    finally:
        watcher.join(_PARTING_SECONDS)  # Ctrl+C reaches it too
        watcher.terminate()


def _listen(port: int | None) -> _Server:
    for tried in (_USUAL_PORT, 0) if port is None else (port,):
        with suppress(OSError):
            return _Server((_ADDRESS, tried), _Handler)
    raise PumpbenchError(phrase("serve.port", port=str(port)))


def _watch(workspace: Workspace, sender: "Connection", parent: int) -> None:
    die_with(parent)
    console.speak_as(workspace.wording)
    with suppress(KeyboardInterrupt):
        for event in watch(workspace):
            sender.send(event)
