"""The table of rules: how grave each finding is, what it does to a certificate, and its cure."""

from dataclasses import dataclass
from functools import cache
from typing import Literal

from pumpbench.schema.record import shipped_table

Severity = Literal["error", "warning", "note"]  # an error refuses the test


@dataclass(frozen=True)
class Rule:
    """A row of `rules.yaml`."""

    severity: Severity
    cure: str = ""  # for the manual; a finding's own sentence gives the cure of its case
    may_be_harmless: bool = False  # the check makes it a note where it changes little
    draft: bool = True  # as a warning it keeps the certificate a draft, as any open question does
    told: bool = False  # the certificate tells the customer, in the sentence under `told.KEY`
    departs: bool = False  # from the standard: no certificate is issued until it is `agreed`
    order: Literal["first", "last"] | None = None  # among the findings of its severity
    stands_alone: bool = False  # however many lines have it, they are not made one finding
    is_empty: bool = False  # the sheet holds nothing that could be a reading
    doubts_curves: bool = False  # of the whole test, so that no single point is to blame
    # How its questions' answers are weighed. fully: if they agree, the doubt is over. to-rank: they
    # are only guesses. along: they are tried only where some other doubt is weighed.
    weighed: Literal["fully", "to-rank", "along", "never"] = "fully"
    is_unfinished: bool = False  # a test that is still being typed has it as a matter of course


RULES = {case: Rule(**row) for case, row in shipped_table("schema/rules.yaml").items()}


def row_of_case(case: str) -> Rule:
    """
    >>> row_of_case("no-power.arm").severity, row_of_case("limit.text").severity
    ('warning', 'error')
    """
    return RULES.get(case) or Rule(RULES[rule_of(case)].severity)


def row_of_rule(rule: str) -> Rule:
    """A lab's suite may give its rules names of its own."""
    return RULES.get(rule, RULES["lab-rule"])


def rule_of(case: str) -> str:
    return case.partition(".")[0]


@cache
def rank_of(rule: str) -> int:
    """The least for the rule whose findings come first."""
    order = row_of_rule(rule).order
    if not order:
        return 0
    place = list(RULES).index(rule)
    return place - len(RULES) if order == "first" else place
