"""The lab's `exclude`, `keep` and corrected rows, applied and put on record."""

from collections.abc import Iterator, Sequence

from pumpbench.records.findings import Finding, Question, ask, choice, flag
from pumpbench.records.points import Point, PumpTest
from pumpbench.records.sources import file_of, names_a_line, sheet_of


def overruled(test: PumpTest) -> PumpTest:
    if not test.points:
        return test
    points, findings = list(test.points), []
    orders = {
        (file_of(table.source), word, entry): table
        for table in test.tables
        for word in ("exclude", "keep")
        for entry in getattr(table.facts, word)
    }
    for (file, word, entry), table in orders.items():
        facts_file, reason = table.facts_file, table.facts.reasons.get(entry)
        hits = [index for index, point in enumerate(points) if is_named(point, file, entry)]
        if not hits and entry not in table.for_others:
            findings.append(flag("no-such-line", file, name=word, entry=entry, file=facts_file))
        for index in hits:
            point = points[index].replace(reason=reason or points[index].reason)
            if word == "exclude":
                points[index] = point.replace(excluded="all", kept=False, by_lab=True)
                findings.append(_record("excluded-by-lab", point, reason))
            elif point.by_lab:
                findings.append(flag("keep-and-exclude", *point.place, file=facts_file))
            else:
                points[index] = point.replace(kept=True)
                findings.append(_record("kept-by-lab", point, reason))
    return test.replace(points=points).with_findings([*findings, *_of_corrections(test)])


def _of_corrections(test: PumpTest) -> Iterator[Finding]:
    for table in test.tables:
        for change in table.facts.corrections:
            if change.line in table.lines:
                yield flag("reading-changed", table.source, change.line, **dict(change))


def _record(rule: str, point: Point, reason: str | None) -> Finding:
    if not reason:
        return flag(rule, *point.place)
    return flag(f"{rule}.because", *point.place, reason=reason)


def is_named(point: Point, file: str, entry: str) -> bool:
    lines = range(point.line, (point.last_line or point.line) + 1)
    return file_of(point.source) == file and names_a_line(entry, point.source, lines)


def entry_for(point: Point) -> str | int:
    """How `exclude` and `keep` name it."""
    sheet = sheet_of(point.source)
    return f"{sheet}: {point.line}" if sheet else point.line


def keeping(key: str, test: PumpTest, *points: Point) -> Question:
    """Whether the lab wants these points in the fits after all."""
    return _overruling(key, test, points, "keep")


def left_out(part: str, test: PumpTest, *points: Point) -> Question:
    return keeping(f"ask.keep-{part}", test, *points)


def in_doubt(test: PumpTest, points: Sequence[Point]) -> Question:
    """Whether points that are still in the fits should stay there."""
    key = "ask.keep-or-exclude" if len(points) == 1 else "ask.keep-or-exclude-rows"
    return _overruling(key, test, points, "keep", "exclude")


def _overruling(key: str, test: PumpTest, points: Sequence[Point], *words: str) -> Question:
    choices = [choice(**{word: list(map(entry_for, points))}) for word in words]
    question = ask(key, test.tables[points[0].table].facts_file, *choices)
    return question.replace(standing="overruling")
