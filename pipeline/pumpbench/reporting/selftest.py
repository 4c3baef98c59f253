"""A self-test's record, on paper and at the terminal."""

from collections.abc import Iterator
from pathlib import Path

from pumpbench.records.selftest import Answer, SelfTest, Value, WorkedCase
from pumpbench.reporting.document import Document, Pairs, Paragraph, Section, Table, Tile
from pumpbench.reporting.paths import shortest
from pumpbench.reporting.tables import headers
from pumpbench.reporting.terminal import Line, table_as_text
from pumpbench.schema.params import ReportSettings
from pumpbench.wording.phrases import sentences
from pumpbench.wording.sentences import Wording

_DIGITS = 6


def selftest_document(record: SelfTest, settings: ReportSettings, logo: bytes | None) -> Document:
    wording = Wording(settings.language, settings.units)
    say, version = wording.say, record.versions["pumpbench"]
    answers = [_table(case, case.answers, wording) for case in record.cases]
    limits = [[limit.name, limit.shipped, limit.own] for limit in record.own_limits]
    own = Table(headers(wording, "setting shipped own"), limits, [0, 1, 2])
    files = Table(headers(wording, "file digest"), list(map(list, record.settings.items())), [0, 1])
    libraries = say("list", items=[f"{name} {own}" for name, own in record.versions.items()])
    installation = [(say("selftest.system"), record.system), (say("selftest.versions"), libraries)]
    verdict = say("selftest.passed" if record.passed else "selftest.missed")
    return Document(
        kind=say("selftest.kind"),
        title=f"pumpbench {version}",
        lab=settings.lab_name or "",
        logo=logo,
        identity=[(say("info.date"), record.made_at.replace("T", " "))],
        tiles=[
            Tile(
                say("table.outcome"),
                verdict,
                _counts(record, wording),
                "good" if record.passed else "bad",
            )
        ],
        sections=[
            Section(say("selftest.answers"), [Paragraph(say("selftest.about")), *answers]),
            Section(
                say("selftest.settings"),
                [own if limits else Paragraph(say("selftest.as-shipped")), files],
            ),
            Section(say("selftest.installation"), [Pairs(installation)]),
        ],
        signatures=[say("signature.checked")],
        footer=say("page.footer", version=version),
        wording=wording,
    )


def selftest_lines(record: SelfTest, wording: Wording) -> Iterator[Line]:
    for case in record.cases:
        if missed := [answer for answer in case.answers if not answer.passed]:
            yield table_as_text(_table(case, missed, wording)), "red"
    yield _counts(record, wording), None if record.passed else "red"
    if names := [limit.name for limit in record.own_limits]:
        yield wording.say("selftest.own-limits", names=names), None
    yield wording.say("run.open", page=shortest(Path(record.record))), None


def _counts(record: SelfTest, wording: Wording) -> str:
    met = sum(answer.passed for answer in record.answers)
    return wording.say("selftest.counts", met=met, total=len(record.answers))


def _table(case: WorkedCase, answers: list[Answer], wording: Wording) -> Table:
    def shown(value: Value) -> str:
        return wording.running(value, _DIGITS) if isinstance(value, float) else value or ""

    rows = [
        [
            answer.name,
            *map(shown, (answer.expected, answer.within or None, answer.found)),
            wording.say("selftest.passed" if answer.passed else "selftest.missed"),
        ]
        for answer in answers
    ]
    missed = [row for row, answer in enumerate(answers) if not answer.passed]
    caption = wording.text(sentences(case.about, case.refusal))
    return Table(
        headers(wording, "quantity expected within found outcome"), rows, [0, 4], missed, caption
    )
