"""Nothing reaches for the network: not DVC, Great Expectations, Typst or pumpbench itself."""

import os
import shutil
import subprocess
import sys

import pytest

from lab import CHECKOUT, command, parabola, shell, warnings

# As `sitecustomize`, this runs first in every Python process. It ends the process before the call
# is made, since libraries swallow the errors of their own telemetry.
GUARD = """
import os, sys

CALLS = {
    "socket.connect", "socket.sendto", "socket.sendmsg", "socket.getaddrinfo",
    "socket.gethostbyname", "socket.gethostbyaddr", "socket.getnameinfo",
}

def note(line):
    with open(os.environ["GUARD_LOG"], "a") as log:
        print(line, file=log)

def guard(event, arguments):
    if event == "import" and arguments[0] in ("dvc", "great_expectations", "typst"):
        note(f"loaded {arguments[0]}")
    # DVC sends its statistics from a daemon, which it starts without this guard.
    if event in CALLS or (event == "subprocess.Popen" and "daemon" in list(arguments[1])):
        note(f"stopped {event}")
        os._exit(9)

sys.addaudithook(guard)
"""


@pytest.fixture
def log(tmp_path, monkeypatch):
    """What the guard notes, in each process that the test starts."""
    (folder := tmp_path / "guard").mkdir()
    (folder / "sitecustomize.py").write_text(GUARD)
    monkeypatch.setenv("PYTHONPATH", str(folder), prepend=os.pathsep)
    monkeypatch.setenv("GUARD_LOG", str(folder / "log"))
    # It is pumpbench that must turn the statistics off, and not this machine's settings.
    for name in ("CI", "DVC_TEST", "DVC_NO_ANALYTICS", "GX_ANALYTICS_ENABLED"):
        monkeypatch.delenv(name, raising=False)
    for name in ("DVC_GLOBAL_CONFIG_DIR", "DVC_SYSTEM_CONFIG_DIR"):
        monkeypatch.setenv(name, str(folder))
    return folder / "log"


@pytest.mark.skipif(not shutil.which("git"), reason="DVC needs git")
def test_a_run_uses_no_network(lab, log):
    command("init", lab.root)
    readings = parabola()
    readings["shaft power [kW]"][5] /= 10  # sound points are cleared without Great Expectations
    lab.add("pump.csv", readings)
    try:
        shell("dvc repro", lab.root)
    finally:
        noted = set(log.read_text().splitlines())
        assert not [line for line in noted if line.startswith("stopped")]
    assert noted == {"loaded dvc", "loaded great_expectations", "loaded typst"}
    assert warnings(lab.results()) == [("impossible-efficiency", 7)]
    assert "expectations/pump.json" in lab.pdf_words()


@pytest.mark.parametrize(
    ("event", "arguments"),
    [("socket.connect", ()), ("subprocess.Popen", ("dvc", ["dvc", "daemon", "analytics"]))],
)
def test_the_guard_stops_a_call(log, event, arguments):
    """The call is only announced, as Python would announce it. None is made."""
    script = f"import sys; sys.audit({event!r}, *{arguments!r})"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 9
    assert log.read_text() == f"stopped {event}\n"


def test_no_template_names_a_package_for_typst_to_fetch():
    """Typst is not Python, so the guard cannot see what it does."""
    templates = list((CHECKOUT / "pipeline").rglob("*.typ"))
    assert templates
    assert [path.name for path in templates if '"@' in path.read_text("utf-8")] == []
