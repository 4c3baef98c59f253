"""Writes the manual's reference tables from the schema: `make docs`.

A page has `<!-- table: NAME -->` where one goes, and `<!-- end -->` below it.
"""

import re
from pathlib import Path

from pumpbench.schema.facts import FACTS
from pumpbench.schema.machines import MACHINES, PUMP
from pumpbench.schema.roles import MONITORED, ROLES, SOURCES, Trait, foreign_roles
from pumpbench.schema.rules import RULES, rule_of

FOLDER = Path(__file__).parent
_PLACE = re.compile(r"(?s)(<!-- table: (\w+) -->\n).*?(<!-- end -->)")


def _code(names, joint=", "):
    return joint.join(f"`{name}`" for name in names)


def _rules():
    yield "rule", "severity", "on the certificate", "cure"
    for rule in sorted({rule_of(case) for case in RULES}):
        rows = [row for case, row in RULES.items() if rule_of(case) == rule]
        found = {row.severity for row in rows} | {"note" for row in rows if row.may_be_harmless}
        effects = []
        if drafts := {row.draft for row in rows if row.severity == "warning"}:
            effects += ["keeps it a draft"] if drafts == {True} else []
            effects += ["may keep it a draft"] if drafts == {True, False} else []
        effects += ["is stated"] if any(row.told for row in rows) else []
        effects += ["is a departure"] if any(row.departs for row in rows) else []
        severities = [name for name in ("error", "warning", "note") if name in found]
        yield f"`{rule}`", " or ".join(severities), "; ".join(effects), RULES[rule].cure


def _roles():
    yield "role", "measures", "example", "is used for", "by"
    for name, role in ROLES.items():
        served = {name} | {other for other, row in ROLES.items() if name in row.companions}
        uses = [need for need, ways in SOURCES.items() if any(served & set(way) for way in ways)]
        uses += ["which curve"] if Trait.SETS_CURVE in role.traits or name == "speed" else []
        uses += ["a logger's stretches"] if name == "time" else []
        uses += ["the conditions"] if Trait.CONDITION in role.traits else []
        uses += ["cavitation, without a suction gauge"] if name == "npsh" else []
        uses += ["checking a typed result"] if Trait.RESULT in role.traits else []
        uses += [f"the points' `{MONITORED[name].column}`"] if name in MONITORED else []
        machines = [row.name for row in MACHINES.values() if name not in foreign_roles(row)]
        dimensions = ", ".join(role.dimensions).replace("_", " ")
        by = "all" if len(machines) == len(MACHINES) else ", ".join(machines)
        yield f"`{name}`", dimensions, f"`{role.example}`", ", ".join(uses), by


def _facts():
    yield "key", "example", "without it"
    for name, row in FACTS.items():
        is_only_a_role = name in ROLES and not row.without
        if row.example and not is_only_a_role:
            yield f"`{name}`", f"`{row.example}`", row.without


def _machines():
    yield "`machine`", "its head comes from the first of", "its suites", "takes `duty`"
    for row in MACHINES.values():
        name = f"`{row.name}`" + (", the default" if row is PUMP else "")
        heads = "; ".join(_code(roles, " with ") for roles in row.head)
        yield name, heads, _code(row.suites), "yes" if row.has_duty else "no"


TABLES = {"rules": _rules, "roles": _roles, "facts": _facts, "machines": _machines}


def _table(name):
    header, *rows = TABLES[name]()
    lines = [f"| {' | '.join(cells)} |" for cells in (header, *rows)]
    lines.insert(1, "|---" * len(header) + "|")
    return "\n".join(lines) + "\n"


def up_to_date(page):
    """The page's text, with its tables as the schema has them."""
    text = page.read_text(encoding="utf-8")
    return _PLACE.sub(lambda place: place[1] + _table(place[2]) + place[3], text)


if __name__ == "__main__":
    for page in FOLDER.glob("*.md"):
        page.write_text(up_to_date(page), encoding="utf-8")
