import os
import shutil
import sys
from pathlib import Path

import pytest
from hypothesis import settings

# As the command line does, and before numpy is imported: its threads only get in each other's way.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from lab import SAMPLES, Lab

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
# dvc.yaml calls `pumpbench`, which must be the one under test.
os.environ["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """In CI the real samples and the browser must be there, so a skip is a failure."""
    report = yield
    if report.skipped and os.environ.get("PUMPBENCH_NO_SKIPS"):
        report.outcome = "failed"
    return report


@pytest.fixture
def lab(tmp_path):
    return Lab(tmp_path / "lab")


@pytest.fixture(scope="module")
def shared_lab(tmp_path_factory):
    """One workspace for a whole module, for tests that only read from it."""
    return Lab(tmp_path_factory.mktemp("lab"))


@pytest.fixture(scope="session")
def samples():
    if not SAMPLES.is_dir():
        pytest.skip(
            "other labs' files are not part of the project, and ../shared/samples is absent"
        )
    return SAMPLES


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    if not (chromium := shutil.which("chromium")):
        pytest.skip("chromium is not on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=chromium, args=["--disable-quic", "--disable-sync"]
        )
