"""Simulated files of many labs: each gives the truth, or a question that leads to it."""

from functools import cache
from itertools import count

import pytest

from benchmarks.labs.judge import judge
from benchmarks.labs.saving import Line, generate

# Compressors in a language that is not known. They are refused, and no answer that is offered
# settles them in one round: one has no units, and the other a qualifier and an unnamed machine.
UNSETTLED = {115, 240}


@pytest.mark.parametrize("first", range(0, 300, 100))
def test_no_file_fails(first, tmp_path):
    failures = []
    for seed in range(first, first + 100):
        file = generate(seed)
        verdict = judge(file, tmp_path)
        if seed in UNSETTLED:
            assert verdict.kind == "no true answer offered"
        elif verdict.is_failure:
            failures.append(f"{seed}: {verdict.kind}: {file.description} -> {verdict.detail}")
    assert not failures, "\n".join(failures)


def test_a_seed_gives_the_same_bytes():
    assert all(generate(seed).content == generate(seed).content for seed in range(30))


@cache
def pump_seed(*doubts):
    """The first seed of one pump, saved as English text, that has just these doubts."""
    for seed in count():
        file = generate(seed)
        is_plain = file.description.startswith("rotodynamic; one run; English")
        if is_plain and not file.name.endswith("xlsx") and tuple(file.test.doubts) == doubts:
            return seed
    return None


def pump_file(doubts=()):
    return generate(pump_seed(*doubts))


@pytest.mark.parametrize(
    ("doubts", "sound", "tampered"),
    [([], "right", "wrong in silence"), (["no unit of flow"], "asked", "no true answer offered")],
)
def test_the_judge_sees_a_wrong_number(doubts, sound, tampered, tmp_path):
    file = pump_file(doubts)
    assert judge(file, tmp_path).kind == sound
    file.test.runs[0][2]["head"] *= 1.02
    assert judge(file, tmp_path).kind == tampered


def test_the_judge_sees_two_machines_blended(tmp_path):
    file = pump_file()
    file.test.runs[0][2]["curve"] = 1
    assert "blended" in judge(file, tmp_path).detail


def test_the_judge_sees_damage_that_no_finding_names(tmp_path):
    file = pump_file()
    file.lines[file.name, 99] = Line(["45;42.9"], damage="separator")
    assert "damaged line 99" in judge(file, tmp_path).detail


def test_the_judge_sees_a_line_that_the_ledger_lacks(tmp_path):
    file = pump_file()
    file.lines[file.name, 99] = Line(["Signed"])
    verdict = judge(file, tmp_path)
    assert (verdict.kind, verdict.detail) == ("broken ledger", "line 99 is in 0 spans")


def test_the_judge_sees_a_false_alarm(tmp_path):
    file = pump_file(["no unit of flow"])
    file.test.doubts.clear()
    assert judge(file, tmp_path).kind == "false alarm"


@pytest.mark.parametrize("seed", [692, 1145, 1287, 1829, 2373, 2493, 3545, 3727, 4331, 4413, 4609])
def test_rare_kinds_of_file(seed, tmp_path):
    assert not judge(generate(seed), tmp_path).is_failure
