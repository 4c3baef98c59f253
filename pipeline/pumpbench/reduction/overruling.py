"""The lab's `exclude` and `keep`, applied and put on record."""

from pumpbench.records.findings import Question, ask, choice, note, warning
from pumpbench.records.points import Point, PumpTest
from pumpbench.records.sources import file_of


def overruled(test: PumpTest) -> PumpTest:
    points, findings = list(test.points), []
    orders = {
        (file_of(table.source), word, entry): table.facts_file
        for table in test.tables
        for word in ("exclude", "keep")
        for entry in getattr(table.facts, word)
    }
    for (file, word, entry), facts_file in orders.items():
        hits = [index for index, point in enumerate(points) if _is_named(point, file, entry)]
        if not hits:
            findings.append(warning("no-such-line", file, name=word, entry=entry, file=facts_file))
        for index in hits:
            point = points[index]
            if word == "exclude":
                points[index] = point.replace(excluded="all", kept=False, by_lab=True)
                findings.append(note("excluded-by-lab", *point.place))
            elif point.by_lab:
                findings.append(warning("keep-and-exclude", *point.place, file=facts_file))
            else:
                points[index] = point.replace(kept=True)
                findings.append(note("kept-by-lab", *point.place))
    return test.replace(points=points).with_findings(findings)


def _is_named(point: Point, file: str, entry: str) -> bool:
    sheet, _, number = (part.strip() for part in entry.rpartition(":"))
    is_there = point.source == f"{file}#{sheet}" if sheet else file_of(point.source) == file
    return is_there and point.line <= int(number) <= (point.last_line or point.line)


def keeping(key: str, test: PumpTest, point: Point) -> Question:
    """Whether the lab wants a point in the fits after all."""
    file = file_of(point.source)
    sheet = point.source.removeprefix(file).removeprefix("#")
    entry = f"{sheet}: {point.line}" if sheet else point.line
    return ask(key, test.tables[point.table].facts_file, choice(keep=[entry]))


def left_out(part: str, test: PumpTest, point: Point) -> Question:
    return keeping(f"ask.keep-{part}", test, point)
