"""How today's results differ from a certificate that was issued."""

from collections.abc import Iterator, Mapping
from itertools import compress, islice
from typing import Any

import numpy as np

from pumpbench.analysis.certified import certified
from pumpbench.hydraulics.constants import Mask
from pumpbench.records.acceptance import Check
from pumpbench.records.findings import flag
from pumpbench.records.issue import Certified
from pumpbench.records.results import Analysis, Issued
from pumpbench.schema.record import Series
from pumpbench.wording.phrases import Phrase, phrase, quoted, spell_lines

# As shares of the largest value. Another computer's arithmetic must raise no alarm.
_SAME_READING = 1e-7  # less than the last digit of any gauge
_SAME_FIT = 1e-4  # less than the last digit that is printed
_SLIGHT = 0.1  # of an uncertainty, which is itself known no better
_MOST_TOLD = 6  # of one kind of change


def changes(then: Certified, now: Certified) -> list[Phrase]:
    """The weightiest first. Empty where the certificate would say the same."""
    found = []
    for (what, was), (_, now_is) in zip(_standing(then, now), _standing(now, then), strict=True):
        if was != now_is:
            found.append(_changed(what, was, now_is))
    found += _few(_of_checks(then.checks, now.checks))
    found += _of_points(then, now)
    found += _few(_of_figures(then.figures, now.figures))
    has_curves = bool(then.curve), bool(now.curve)
    if not found and (
        len(set(has_curves)) > 1 or _rows_apart(then.curve, now.curve, _SAME_FIT).any()
    ):
        found.append(phrase("changed.curve"))
    causes = _few(_of_facts(then.facts, now.facts)) if found else []
    return [*found, *_few(_of_facts(then.details, now.details)), *causes]


def _standing(own: Certified, other: Certified) -> Iterator[tuple[Phrase, Phrase]]:
    """The verdict and what stands beside it, each with its name, in an order that both share."""
    for name, verdict in (("verdict", own.verdict), ("other-verdict", own.other_verdict)):
        yield phrase(f"changed.{name}"), phrase(f"verdict.{verdict}" if verdict else "none")
    yield phrase("changed.marginal"), phrase("yes" if own.marginal else "no")
    yield phrase("certificate.standard"), quoted(own.standard) if own.standard else phrase("none")
    for rule in sorted(own.departures | other.departures):
        yield (
            phrase("changed.departures", rule=rule),
            phrase("amount", count=own.departures.get(rule, 0)),
        )


def with_issue(analysis: Analysis, number: str, issued: Certified | None) -> Analysis:
    """`issued` is None where its record cannot be trusted."""
    now = certified(analysis)
    if issued and is_another_pump(issued, now):
        return analysis.with_findings([flag("issued-for-another", number=number)])
    found = changes(issued, now) if issued else []
    analysis = analysis.with_results(
        issued=Issued(number=number, current=bool(issued and not found))
    )
    if not issued:
        return analysis.with_findings([flag("changed-since-issue.damaged", number=number)])
    if not found:
        return analysis
    finding = flag("changed-since-issue", number=number, changes=found)
    return analysis.with_findings([finding.about(analysis.test.subject)])


def is_another_pump(then: Certified, now: Certified) -> bool:
    """A lab may use one file's name again. A serial number alone may just have been mistyped."""
    serials = {own.details.get("pump.serial") for own in (then, now)}
    moved = _rows_apart(then.points, now.points, _SAME_READING)
    return None not in serials and len(serials) > 1 and bool(moved.mean() > 0.5)


def _changed(what: Phrase | str, was: Phrase, now: Phrase) -> Phrase:
    return phrase("changed", what=what, was=was, now=now)


def _of_number(what: Phrase, name: str, was: float | None, now: float | None) -> list[Phrase]:
    """`name` gives it its unit. The share shows a change that its digits are too few for."""
    if not _apart([was], [now], _SAME_FIT).any():
        return []
    said = _changed(
        what, *(phrase("none" if own is None else "amount", **{name: own}) for own in (was, now))
    )
    return [phrase("changed.by", said=said, share=now / was - 1) if was and now else said]


def _of_checks(then: list[Check], now: list[Check]) -> Iterator[Phrase]:
    before, after = ({(check.duty, check.quantity): check for check in own} for own in (then, now))
    for key, check in (before | after).items():
        flow = phrase("amount", flow_m3_s=check.flow_m3_s)
        quantity, told = phrase(f"checked.{check.quantity}", flow=flow), {}
        if check.duty > 1:
            quantity = phrase("of-duty", duty=str(check.duty), said=quantity)
        for part in ("value", "guaranteed", "low", "high", "uncertainty"):
            was, now_is = (getattr(own.get(key), part, None) for own in (before, after))
            what = phrase(f"changed.check.{part}", quantity=quantity)
            told[part] = _of_number(what, check.column, was, now_is)
        # The limits follow from what is guaranteed, and a little uncertainty from the value.
        errors = [getattr(own.get(key), "uncertainty", None) for own in (before, after)]
        is_slight = told["value"] and not _apart(errors[:1], errors[1:], _SLIGHT).any()
        yield from told["value"] + ([] if is_slight else told["uncertainty"])
        yield from told["guaranteed"] or told["low"] + told["high"]


def _of_figures(then: dict[str, float], now: dict[str, float]) -> Iterator[Phrase]:
    for key in then | now:
        name = key.partition(" ")[0]
        yield from _of_number(phrase(f"changed.{name}"), name, then.get(key), now.get(key))


def _of_points(then: Certified, now: Certified) -> Iterator[Phrase]:
    """They are paired in order, since a line that is added above a table changes no point."""
    if len(then.lines) != len(now.lines):
        counts = (phrase("amount", count=len(own.lines)) for own in (then, now))
        yield _changed(phrase("changed.count"), *counts)
        return
    rows = {
        "changed.points": _rows_apart(then.points, now.points, _SAME_READING),
        "changed.excluded": np.array(then.excluded) != np.array(now.excluded),
    }
    for key, differ in rows.items():
        if lines := list(compress(now.lines, differ)):
            yield phrase(key, lines=spell_lines(lines), count=len(lines))


def _of_facts(then: dict[str, str], now: dict[str, str]) -> Iterator[Phrase]:
    for key in then | now:
        if then.get(key) != now.get(key):
            said = (quoted(own[key]) if key in own else phrase("none") for own in (then, now))
            yield _changed(f"`{key}`", *said)


def _few(changes: Iterator[Phrase]) -> list[Phrase]:
    first, rest = list(islice(changes, _MOST_TOLD)), len(list(changes))
    return [*first, phrase("changed.more", count=rest)] if rest else first


def _rows_apart(then: Mapping[str, Series], now: Mapping[str, Series], within: float) -> Mask:
    """In any column that both have: another version may keep more."""
    columns = [_apart(then[name], now[name], within) for name in then.keys() & now.keys()]
    return np.atleast_1d(np.any(columns, axis=0))


def _apart(then: Any, now: Any, within: float) -> Mask:
    was, now_is = np.array(then, dtype=float), np.array(now, dtype=float)
    if len(was) != len(now_is):
        return np.array([True])
    size = np.abs(np.nan_to_num(was)).max(initial=0)
    return np.asarray(~np.isclose(was, now_is, rtol=0, atol=within * size, equal_nan=True))
