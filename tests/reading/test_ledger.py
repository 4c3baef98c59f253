"""Every line that holds anything has exactly one fate."""

from unittest import mock

import numpy as np
import pytest

from lab import head, parabola, table, warnings, workbook
from pumpbench.reading import table_reader


def fates(account):
    found = {}
    for span in account["lines"]:
        for line in range(span["first"], span["last"] + 1):
            assert (span["source"], line) not in found
            found[span["source"], line] = span["rule"] or span["fate"]
    return found


def by_line(account):
    return {line: fate for (_, line), fate in fates(account).items()}


def test_each_kind_of_line_has_its_fate(lab):
    lines = [
        "Acceptance run",
        "speed: 2900 rpm",
        "",
        "flow [m3/h],head [m]",
        "0,50",
        "20,48.4",
        "valve changed",
        "40,OVER",
        "60,35.6",
        "80,24.4",
    ]
    assert by_line(lab.account("\n".join(lines))) == {
        1: "text",
        2: "fact",
        4: "header",
        5: "point",
        6: "point",
        7: "text",
        8: "unreadable-row",
        9: "point",
        10: "point",
    }


@pytest.mark.parametrize("damaged", ["45;41.9", "45\t41.9", "45 41.9", "4541.9"])
def test_a_row_with_a_wrong_separator_is_named(lab, damaged):
    account = lab.account(f"flow [m3/h],head [m]\n0,50\n15,49.1\n30,46.4\n{damaged}\n60,35.6\n")
    assert warnings(account) == [(by_line(account)[5], 5)]


def test_a_row_that_no_step_vouches_for_is_reported(lab):
    enter = table_reader._enter

    def careless(ledger, rows, cells, readings, findings):
        forgetful = table_reader.replace(readings, lines=readings.lines[:-1])
        enter(ledger, rows, cells, forgetful, findings)

    with mock.patch.object(table_reader, "_enter", careless):
        assert warnings(lab.account(parabola(points=6))) == [("lost-line", 7)]


@pytest.mark.parametrize(
    ("header", "rule"), [("flow,head [m]", "unit-missing"), ("X1,X2", "column-missing")]
)
def test_a_refused_tables_rows_are_dropped_under_its_rule(lab, header, rule):
    account = lab.account(f"{header}\n0,50\n20,48.4\n40,43.6\n")
    assert by_line(account) == {1: "header"} | dict.fromkeys((2, 3, 4), rule)


def test_every_sheet_is_accounted_for(lab):
    book = workbook({"Run": parabola(points=5), "Notes": [["Witnessed by the customer"]]})
    found = fates(lab.account(book, name="pump.xlsx"))
    assert found["pump.xlsx#Notes", 1] == "text"
    assert [found["pump.xlsx#Run", line] for line in range(1, 7)] == ["header", *["point"] * 5]


def test_short_dwells_at_the_ends_of_a_log_are_points(lab):
    flow = np.repeat([0, 20, 40, 60, 80, 100], [14, 120, 120, 120, 120, 14]).astype(float)
    noise = np.random.default_rng(1).normal(0, 0.05, (2, len(flow)))
    log = table(
        {
            "time [s]": np.arange(len(flow)),
            "flow [m3/h]": np.abs(flow + noise[0]),
            "head [m]": head(flow) + noise[1],
        }
    )
    assert lab.read(log)["head_m"] == pytest.approx(head(np.arange(0, 101, 20)), abs=0.1)
    found = by_line(lab.account(log))
    assert sorted(found) == list(range(1, len(flow) + 2))
    assert found[8] == found[len(flow) - 5] == "averaged"


@pytest.mark.parametrize("mark", ["#", "%", "//"])
def test_a_header_may_stand_behind_a_comment_mark(lab, mark):
    assert len(lab.read(f"{mark} {table(parabola(points=6))}")["head_m"]) == 6


@pytest.mark.parametrize("facts", ["pump:\n  model: Pump #3\n", "info:\n  order: PO #4471\n"])
def test_text_that_yaml_cuts_at_a_hash_is_reported(lab, facts):
    assert warnings(lab.account(parabola(), facts)) == [("comment", 2)]


def test_a_comment_behind_a_quantity_is_only_that(lab):
    assert warnings(lab.account(parabola(), "rated_speed: 2900 rpm  # from the plate\n")) == []
