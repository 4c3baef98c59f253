"""How far a test lies from another."""

from pumpbench.display import Display
from pumpbench.records.comparison import Difference
from pumpbench.records.points import PARTS
from pumpbench.records.results import Analysis
from pumpbench.reporting.document import Section, Table
from pumpbench.reporting.tables import headers
from pumpbench.wording.phrases import phrase, role_name
from pumpbench.wording.sentences import Wording


def reference(analysis: Analysis, display: Display) -> Section | None:
    if not (found := analysis.results.reference):
        return None
    table = difference_table(found, found.test, display)
    return Section(display.say("title.reference", test=found.test), [table])


def difference_table(found: Difference, reference: str, wording: Wording) -> Table:
    say, rows = wording.say, []
    for name in PARTS.values():
        if interval := getattr(found, f"{name}_interval_percent"):
            percents = getattr(found, f"{name}_percent"), *interval
            mean, low, high = (wording.fixed(percent, 1, signed=True) for percent in percents)
            side = "higher" if interval[0] > 0 else "lower" if interval[1] < 0 else "level"
            quantity, span = say("capital", words=role_name(name)), f"{low} … {high}"
            rows.append([quantity, mean, span, say(f"compare.{side}")])
    quantity, outcome = headers(wording, "quantity outcome")
    speed = phrase(
        "speed.known" if found.speed_rpm else "speed.as-tested", speed_rpm=found.speed_rpm
    )
    least, most = found.flow_range_m3_s
    caption = say("compare.caption", test=reference, speed=speed, low_m3_s=least, high_m3_s=most)
    header = [quantity, say("compare.change"), say("compare.interval"), outcome]
    return Table(header, rows, [0, 3], caption=caption)
