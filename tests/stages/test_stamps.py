"""A stage's stamp covers all the code that it runs, so that no edit leaves a result stale."""

import sys

import grimp
import pytest

from pumpbench.stages import StageName
from pumpbench.stages.stamps import code_of, installed
from pumpbench.stages.workspace import PACKAGE


@pytest.fixture(scope="module")
def graph():
    """The imports, as a real parser finds them."""
    return grimp.build_graph("pumpbench", include_external_packages=True, cache_dir=None)


@pytest.mark.parametrize("stage", list(StageName))
def test_every_module_and_library_that_a_stage_imports_is_in_its_stamp(graph, stage):
    paths, libraries = code_of(stage)
    reached = graph.find_upstream_modules(f"pumpbench.stages.{stage}")
    ours = {name for name in reached if name.startswith("pumpbench.")}
    assert len(ours) > 30
    for name in ours:
        path = PACKAGE.parent / name.replace(".", "/")
        assert {path.with_suffix(".py"), path / "__init__.py"} & paths, name
    assert reached - ours - sys.stdlib_module_names <= libraries
    assert [name for name in libraries if not installed(name)] == []


def test_modules_that_are_found_by_name_and_data_are_in_it_too():
    def covers(stage, name):
        assert (PACKAGE / name).exists()
        return PACKAGE / name in code_of(stage)[0]

    assert covers("reduce", "machines/fan.py")
    assert covers("ingest", "schema/roles.yaml")
    assert covers("fit", "wording/en.yaml")
    assert covers("report", "reporting/templates/report.html")


def test_ingest_only_reads():
    packages = {path.relative_to(PACKAGE).parts[0] for path in code_of("ingest")[0]}
    assert "reading" in packages
    assert packages.isdisjoint({"reduction", "grouping", "machines", "reporting"})
