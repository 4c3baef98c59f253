"""The columns that the fact `columns` names, and the lines that would name others."""

from dataclasses import dataclass

from pumpbench.reading import vocabulary
from pumpbench.reading.columns.plan import Survey, listing
from pumpbench.reading.layout.blocks import Heading
from pumpbench.records.findings import Question, choice, example
from pumpbench.schema.facts import ColumnChoice, Facts
from pumpbench.schema.roles import ROLES
from pumpbench.wording.phrases import Choice, phrase, role_name

_MOST_CHOICES = 4


@dataclass(frozen=True)
class Named:
    roles: dict[str, list[Heading]]
    ignored: list[Heading]
    unclear: set[str]  # the roles whose names fit no column, or several

    @property
    def headings(self) -> list[Heading]:
        return [*self.ignored, *(each for headings in self.roles.values() for each in headings)]


def named_columns(survey: Survey, facts: Facts, optional: set[str]) -> Named:
    """`optional` are the roles that a folder's facts give to files that may lack them."""
    named = Named({}, [], set())
    for role, choices in facts.columns.items():
        for each in choices:
            found = _headings(survey, each)
            if role == "ignore":
                named.ignored.extend(found)
            elif len(found) == 1:
                named.roles.setdefault(role, []).extend(found)
            elif found:
                named.unclear.add(role)
                refuse_rivals(survey, role, found)
            elif each.column or each.position:
                cause = phrase(
                    "column-missing.named",
                    role=role_name(role),
                    name=str(each.column or each.position),
                    columns=listing(survey.block.headings),
                )
                if role in optional:
                    survey.flag("column-missing.recognised", cause=cause)
                else:
                    named.unclear.add(role)
                    survey.flag("column-missing.misnamed", cause=cause, file=survey.facts_file)
    return named


def _headings(survey: Survey, named: ColumnChoice) -> list[Heading]:
    headings = survey.block.headings
    if named.position:
        return headings[named.position - 1 : named.position]
    if not named.column:
        return []
    best = max((each.closeness(named.column) for each in headings), default=0)
    found = [each for each in headings if best and each.closeness(named.column) == best]
    return [each for each in found if each.text == named.column] or found


def usual_unit(role: str) -> str:
    return "percent" if ROLES[role].dimensions == ("ratio",) else ROLES[role].usual_unit


def naming(survey: Survey, role: str, heading: Heading, with_unit: bool = False) -> Choice:
    """The fact that gives the column this role, and asks for a unit if its header has none."""
    locator = survey.locator(heading)
    if role in ROLES and (with_unit or not vocabulary.unit_for(role, heading.text)):
        return example(*locator, columns={role: locator | {"unit": usual_unit(role)}})
    return choice(columns={role: locator})


def ignoring(heading: Heading) -> Choice:
    return choice(columns={"ignore": [heading.text]})


def which(survey: Survey, role: str, headings: list[Heading]) -> Question:
    return survey.ask(
        "ask.which", *(naming(survey, role, each) for each in headings[:_MOST_CHOICES])
    )


def refuse_rivals(survey: Survey, role: str, headings: list[Heading]) -> None:
    survey.flag(
        "column-ambiguous",
        which(survey, role, headings),
        count=len(headings),
        role=role_name(role),
        columns=listing(headings),
    )
