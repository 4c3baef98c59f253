"""A workspace behind a real `pumpbench serve`."""

import http.client
import re
import subprocess
import time
from contextlib import contextmanager
from urllib.parse import urlencode, urlsplit

import psutil

from lab import PATIENCE_SECONDS, Lab


def wait_until(is_so):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not is_so():
        assert time.monotonic() < deadline, "it never came to be so"
        time.sleep(0.05)


class Served(Lab):
    def __init__(self, root, process, log):
        super().__init__(root)
        self.process, self.log = process, log
        self.until(lambda: re.search(r"http://\S+\s", self.said()))
        self.address = re.search(r"http://\S+", self.said())[0]
        self.port = urlsplit(self.address).port

    def said(self):
        return self.log.read_text("utf-8", errors="replace")

    def until(self, is_so):
        wait_until(lambda: is_so() or self.process.poll() is not None)
        assert self.process.poll() is None, self.said()

    def request(self, path, body=None, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE_SECONDS)
        if isinstance(body, dict):
            body = urlencode(body, doseq=True)
            headers["Content-Type"] = "application/x-www-form-urlencoded"
        connection.request("GET" if body is None else "POST", path, body, headers)
        reply = connection.getresponse()
        return reply.status, reply.read().decode(errors="replace")


def _has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@contextmanager
def serving(root):
    """At the end the server is killed outright, and its watcher must not outlive it."""
    (root / "raw").mkdir(exist_ok=True)
    log = root.parent / f"{root.name}.log"
    with log.open("w") as output:
        process = subprocess.Popen(
            ["pumpbench", "serve", root, "--port", "0", "--no-browser"],
            stdout=output,
            stderr=subprocess.STDOUT,
        )
    try:
        yield Served(root, process, log)
        children = psutil.Process(process.pid).children()
    finally:
        process.kill()
        process.wait()
    assert children
    wait_until(lambda: all(map(_has_ended, children)))
