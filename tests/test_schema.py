"""The tables are whole, and the code, the words and the manual agree with them."""

import ast
import json
import re

import pytest

from docs import tables
from lab import CHECKOUT
from pumpbench.records.findings import ask, flag, for_many
from pumpbench.schema.facts import FACTS, Facts, group_of
from pumpbench.schema.machines import MACHINES
from pumpbench.schema.roles import MONITORED, ROLES
from pumpbench.schema.rules import RULES, row_of_case, rule_of
from pumpbench.wording.language import catalogue

PACKAGE = CHECKOUT / "pipeline/pumpbench"
SOURCE = {
    path.relative_to(PACKAGE).as_posix(): ast.parse(path.read_text("utf-8"))
    for path in PACKAGE.rglob("*.py")
}
NODES = [node for tree in SOURCE.values() for node in ast.walk(tree)]
ENGLISH = catalogue("en")


def texts_in(nodes):
    return {n.value for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str)}


def test_each_finding_has_a_row_that_allows_it():
    calls = [
        node
        for node in NODES
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", getattr(node.func, "attr", "")) == "flag"
        and isinstance(node.args[0], ast.Constant)
    ]
    assert len(calls) > 100
    for call in calls:
        row = row_of_case(case := call.args[0].value)
        if "harmless" in [keyword.arg for keyword in call.keywords]:
            assert row.may_be_harmless, case


def test_each_rule_has_a_cure_and_a_use():
    shipped = {
        rule["meta"]["rule"]
        for path in (CHECKOUT / "expectations").glob("*.json")
        for rule in json.loads(path.read_bytes())["expectations"]
    }
    rules = {rule_of(case) for case in RULES}
    assert [rule for rule in rules if not RULES[rule].cure] == []
    assert shipped <= rules
    assert rules - shipped - set(map(rule_of, texts_in(NODES))) == set()
    assert {case for case in RULES if "." in case} <= ENGLISH.keys()


def test_the_customer_has_words_for_just_the_rows_that_are_told():
    told = {key.removeprefix("told.") for key in ENGLISH if key.startswith("told.")}
    assert told == {case for case, row in RULES.items() if row.told}
    assert [case for case, row in RULES.items() if not row.draft and not row.told] == []


def test_what_keeps_a_certificate_a_draft():
    lost = flag("unreadable-row", "k50.csv", 4, causes=[])
    assert (lost.keeps_draft, lost.for_customer.key) == (False, "told.unreadable-row")
    assert for_many(lost, range(4, 12)).keeps_draft
    assert lost.replace(questions=[ask("ask.add", "k50.yaml")]).keeps_draft
    assert flag("unreadable-row.absurd").keeps_draft
    assert not flag("stuck-gauge", harmless=True).keeps_draft


def test_each_role_has_its_words_and_names_only_roles():
    needed = {f"role.{name}" for name in ROLES}
    for output in MONITORED.values():
        needed |= {f"{kind}.{output.column}" for kind in ("points", "quantity", "symbol")}
        needed |= {f"sheet-unit.{output.si}", *(f"unit.{unit}" for unit in output.shown)}
    assert needed <= ENGLISH.keys()
    named = {other for role in ROLES.values() for other in (*role.companions, *role.stands_for)}
    assert named - ROLES.keys() == {"discharge_coefficient"}


def test_each_fact_has_a_row_whose_example_can_be_read(lab):
    rowless = Facts.model_fields.keys() - FACTS.keys()
    assert rowless == {"constants", "motor_curve", "pump"}
    lines = {}
    for name, row in FACTS.items():
        group, _, part = name.partition(".")
        if part:
            assert part in group_of(Facts, group).model_fields
            lines[group] = lines.get(group, f"{group}:") + f"\n  {part}: {row.example}"
        elif row.example:
            lines[name] = f"{name}: {row.example}"
    account = lab.account("N [rpm],flow [L/s],head [m]\n900,1,9\n", "\n".join(lines.values()))
    assert account["tests"] == ["k50-acceptance"]
    assert [found["message"] for found in account["findings"] if found["rule"] == "facts"] == []


@pytest.mark.parametrize("machine", sorted(MACHINES))
def test_only_its_row_and_its_module_name_a_machine(machine):
    allowed = {"schema/machines.py", "schema/facts.py"}  # there it is an example, or a dimension
    naming = {name for name, tree in SOURCE.items() if machine in texts_in(ast.walk(tree))}
    assert {name for name in naming if not name.startswith(f"machines/{machine}")} <= allowed
    assert list(PACKAGE.glob(f"machines/{machine}*"))
    assert f"word.{machine}" in ENGLISH


def test_the_manuals_tables_are_the_schemas():
    pages = sorted(tables.FOLDER.glob("*.md"))
    texts = [page.read_text("utf-8") for page in pages]
    assert sorted(re.findall(r"<!-- table: (\w+)", "".join(texts))) == sorted(tables.TABLES)
    stale = [page.name for page in pages if tables.up_to_date(page) != page.read_text("utf-8")]
    assert stale == [], "run `make docs`"
