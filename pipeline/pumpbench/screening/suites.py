"""The lab's Great Expectations suites, run over points. No other module knows that library."""

import json
import logging
import os
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from pumpbench.curves.robust import reading_near_top
from pumpbench.hydraulics.constants import Array
from pumpbench.records.findings import Finding, PumpbenchError, flag
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.schema.machines import MACHINES
from pumpbench.schema.record import Exclusion
from pumpbench.schema.roles import MONITORED
from pumpbench.schema.rules import Severity
from pumpbench.screening.bounds import is_clear, plain_bounds
from pumpbench.screening.overruling import left_out
from pumpbench.wording.phrases import Phrase, phrase, sentences

COLUMNS = (
    "speed_rpm", "flow_m3_s", "head_m", "shaft_power_w", "efficiency", "npsh_m",
    "suction_absolute_pa", "flow_coefficient", "head_coefficient",
    "power_coefficient", "rated_flow_m3_s", "rated_head_m", "rated_shaft_power_w",
)  # fmt: skip
LIQUID_COLUMNS = ("density_kg_m3", "temperature_c")
EXTRA_COLUMNS = (
    *(column for machine in MACHINES.values() for column in machine.columns),
    *(output.column for output in MONITORED.values()),
)
NAMED_COLUMNS = COLUMNS + LIQUID_COLUMNS + EXTRA_COLUMNS
# Each derived column, and the one that a finding shows in its place.
_PERCENTS = {"flow_percent": "flow_m3_s", "head_percent": "head_m"}
_DERIVED = _PERCENTS | {"suction_above_vapour_pa": "suction_absolute_pa"}

# These judge a row by itself, so that many tests can share one validation.
_ROW_BY_ROW = (
    "expect_column_values_to_be_between", "expect_column_values_to_be_in_set",
    "expect_column_values_to_not_be_in_set", "expect_column_values_to_not_be_null",
    "expect_column_pair_values_a_to_be_greater_than_b",
)  # fmt: skip
_EXCLUDES: dict[str, Exclusion] = {
    "nothing": "",
    "head": "head",
    "power": "power",
    "all": "all",
    "either": "",  # the contest finds which
}


@dataclass(frozen=True)
class _Rule:
    file: str
    expectation: Any
    advice: Phrase | str | None
    parameters: Mapping[str, Any]  # the suite's own, and over them the lab's settings

    @property
    def name(self) -> str:
        return str(self.meta.get("rule", "lab-rule"))

    @property
    def meta(self) -> dict[str, Any]:
        return dict(self.expectation.meta or {})

    @property
    def column(self) -> str:
        name = getattr(self.expectation, "column", None)
        return str(name or getattr(self.expectation, "column_A", ""))

    @property
    def severity(self) -> Severity:
        return "note" if self.expectation.severity.value == "info" else "warning"

    def limit(self, name: str) -> float | None:
        limit = getattr(self.expectation, name, None)
        limit = self.parameters.get(limit["$PARAMETER"]) if isinstance(limit, dict) else limit
        return limit if isinstance(limit, int | float) else None

    def applies_to(self, columns: Mapping[str, Array]) -> bool:
        """Not to a test that never measured one of its columns."""
        names = [self.column, getattr(self.expectation, "column_B", "")]
        names += getattr(self.expectation, "column_list", None) or []
        return not any(np.isnan(columns[name]).all() for name in names if name in columns)

    @property
    def is_row_by_row(self) -> bool:
        return self.expectation.expectation_type in _ROW_BY_ROW and self.expectation.mostly == 1

    @property
    def excludes(self) -> str:
        if "excludes" in self.meta:
            return str(self.meta["excludes"])
        if self.severity == "note":
            return "nothing"
        if "head" in self.column:
            return "head"
        return "power" if "power" in self.column or self.column == "efficiency" else "all"


def validate(
    tests: Sequence[PumpTest],
    suites: Mapping[str, str],
    parameters: Mapping[str, float],
    stock: Mapping[str, Phrase],
    unjudged: Container[str],
) -> list[PumpTest]:
    """`suites` holds each suite's JSON under its file's name.

    `stock` holds the shipped suites' descriptions, which can be given in any language.
    """
    bounds = plain_bounds(suites.values(), parameters)
    bounds = [bound for bound in bounds if bound.column not in unjudged]
    columns = {test.id: _columns(test) for test in tests if test.points and not test.refused}
    workable = {name: own for name, own in columns.items() if not is_clear(own, bounds)}
    if not workable:
        return list(tests)
    rules = [rule for name, text in suites.items() for rule in _load(name, text, stock, parameters)]
    if not rules:
        unchecked = flag("no-suites")
        return [test if test.refused else test.with_findings([unchecked]) for test in tests]
    failures: dict[str, list[tuple[_Rule, int | None]]] = {name: [] for name in workable}
    for file in suites:
        own = [rule for rule in rules if rule.file == file and rule.column not in unjudged]
        batches = [(workable, [rule for rule in own if rule.is_row_by_row])]
        of_a_whole = [rule for rule in own if not rule.is_row_by_row]
        for name, table in workable.items():
            batches.append(({name: table}, [rule for rule in of_a_whole if rule.applies_to(table)]))
        for batch, chosen in batches:
            for name, rule, index in _failures(batch, chosen):
                if rule.applies_to(workable[name]):
                    failures[name].append((rule, index))
    return [_judged(test, failures[test.id]) if test.id in failures else test for test in tests]


@cache
def start() -> Any:
    """Import the library, which is slow, and return the batch definition to validate through."""
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    import great_expectations as gx
    from great_expectations.data_context.types.base import ProgressBarsConfig

    logging.getLogger("great_expectations").setLevel(logging.CRITICAL)
    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = ProgressBarsConfig(globally=False)
    asset = context.data_sources.add_pandas("pumpbench").add_dataframe_asset("points")
    return asset.add_batch_definition_whole_dataframe("points")


def _fault(key: str, file: str, **parts: Any) -> PumpbenchError:
    return PumpbenchError(phrase(key, file=file, **parts))


def _broken(file: str, error: Exception) -> PumpbenchError:
    return _fault("suite.broken", file, detail=" ".join(str(error).split()))


def _load(
    file: str, text: str, stock: Mapping[str, Phrase], parameters: Mapping[str, float]
) -> list[_Rule]:
    start()
    from great_expectations.expectations.expectation_configuration import ExpectationConfiguration

    try:
        suite = json.loads(text)
        parameters = {**(suite.get("suite_parameters") or {}), **parameters}
        # One by one, because a whole suite passes over those that it cannot build.
        built = [ExpectationConfiguration(**rule).to_domain_obj() for rule in suite["expectations"]]
    except json.JSONDecodeError as error:
        raise _fault("suite.not-json", file, line=error.lineno, detail=error.msg) from None
    except Exception as error:  # the library has no one class for a suite that it cannot build
        raise _broken(file, error) from None
    rules = []
    for expectation in built:
        advice = stock.get(str(expectation.description), expectation.description)
        rule = _Rule(file, expectation, advice, parameters)
        if rule.excludes not in _EXCLUDES:
            raise _fault("suite.excludes", file, text=rule.excludes, known=_EXCLUDES)
        rules.append(rule)
    return rules


def _columns(test: PumpTest) -> dict[str, Any]:
    columns = {name: values(test.points, name) for name in COLUMNS + EXTRA_COLUMNS}
    liquids = [point.liquid for point in test.points]
    columns |= {name: values(liquids, name) for name in LIQUID_COLUMNS}
    for name, source in _PERCENTS.items():
        size = np.abs(columns[source])
        columns[name] = 100 * columns[source] / (reading_near_top(size, 0.9) or size.max() or 1.0)
    vapour = values(liquids, "vapour_pressure_pa")
    return columns | {"suction_above_vapour_pa": columns["suction_absolute_pa"] - vapour}


def _failures(
    tests: Mapping[str, Mapping[str, Array]], rules: list[_Rule]
) -> Iterator[tuple[str, _Rule, int | None]]:
    """Each failure's test, rule and point; no point where the rule is about the whole test.

    The rules are all of one suite.
    """
    if not rules:
        return
    import pandas
    from great_expectations import ExpectationSuite

    tables = list(tests.values())
    stacked = {name: np.concatenate([table[name] for table in tables]) for name in tables[0]}
    owners = [(name, row) for name, table in tests.items() for row in range(len(table["head_m"]))]
    numbered = [
        rule.expectation.copy(update={"meta": {"number": number}, "id": None})
        for number, rule in enumerate(rules)
    ]
    batch = start().get_batch({"dataframe": pandas.DataFrame(stacked)})
    try:
        outcome = batch.validate(
            ExpectationSuite(name="points", expectations=numbered),
            result_format="COMPLETE",
            expectation_parameters=dict(rules[0].parameters),
        )
    except Exception as error:  # such as a parameter that nothing gives
        raise _broken(rules[0].file, error) from None
    results = {result.expectation_config.meta["number"]: result for result in outcome.results}
    for number, result in sorted(results.items()):
        rule = rules[number]
        if result.success:
            continue
        if not result.result:
            kind = rule.expectation.expectation_type
            known = *NAMED_COLUMNS, *_DERIVED
            raise _fault("suite.unworkable", rule.file, kind=kind, column=rule.column, known=known)
        if rows := result.result.get("unexpected_index_list"):
            for row in rows:
                yield owners[row][0], rule, owners[row][1]
        else:
            yield owners[0][0], rule, None


def _judged(test: PumpTest, failures: list[tuple[_Rule, int | None]]) -> PumpTest:
    points, findings = list(test.points), []
    for rule, index in failures:
        if index is None:
            kind = rule.expectation.expectation_type
            cause = rule.advice or phrase("lab-rule.fails", kind=kind, column=rule.column)
            found = flag("lab-rule.whole", test.tables[0].source, cause=cause, file=rule.file)
            findings.append(found.replace(rule=rule.name, severity=rule.severity))
        else:
            points[index] = point = points[index].excluding(_EXCLUDES[rule.excludes])
            if not point.by_lab:
                if rule.excludes == "either" and not point.kept:
                    points[index] = point.replace(doubtful=True)
                findings.append(_finding(rule, point, test))
    return test.replace(points=points).with_findings(findings)


def _finding(rule: _Rule, point: Point, test: PumpTest) -> Finding:
    column = _DERIVED.get(rule.column, rule.column)
    holder = point.liquid if column in LIQUID_COLUMNS else point
    value = getattr(holder, column, point.extra.get(column))
    limits = []
    for key, name in (("at-least", "min_value"), ("at-most", "max_value")):
        limit = rule.limit(name)
        if column == rule.column and limit is not None:
            limits.append(phrase(key, amount=phrase("amount", **{column: limit})))
    message = phrase(
        "lab-rule" if limits else "lab-rule.unbounded",
        name=phrase(f"points.{column}") if column in NAMED_COLUMNS else column,
        amount=phrase("amount.missing") if value is None else phrase("amount", **{column: value}),
        file=rule.file,
        limits=limits,
    )
    part = "efficiency" if rule.excludes == "either" else rule.excludes
    return Finding(
        rule=rule.name,
        severity=rule.severity,
        source=point.source,
        line=point.line,
        message=sentences(message, rule.advice, phrase("lab-rule.kept") if point.kept else None),
        questions=[] if point.kept or part == "nothing" else [left_out(part, test, point)],
    )
