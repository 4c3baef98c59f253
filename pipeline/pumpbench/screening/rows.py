"""Rows that are no fresh, steady reading: copies, and a logger's stretches that fluctuate."""

import numpy as np

from pumpbench.curves.robust import typical
from pumpbench.records.findings import flag
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.screening.marks import Found
from pumpbench.screening.overruling import keeping
from pumpbench.wording.phrases import role_name

_STANDS_OUT = 4  # times the other points' fluctuation, which itself varies about twofold
_NOISY_BENCH = 3  # times the limit: up to it, what all points share is the gauges' own noise
_FLUCTUATING = {
    "flow": ("flow_m3_s", "flow_fluctuation_m3_s"),
    "head": ("head_m", "head_fluctuation_m"),
}


def duplicates(test: PumpTest) -> Found:
    earlier: dict[tuple[object, ...], Point] = {}
    for point in test.points:
        times = test.tables[point.table].times
        results = point.pace, point.flow_m3_s, point.head_m, point.shaft_power_w, point.npsh_m
        key = *results, point.setting.variant, times[point.row] if times else None
        first = earlier.setdefault(key, point)
        if first is point or point.by_lab or point.kept or point.samples:
            continue
        case = "duplicate-row" if first.source == point.source else "duplicate-row.elsewhere"
        question = keeping("ask.keep-repeat", test, point)
        yield flag(case, *point.place, asking=question, first_line=first.line, file=first.source)
        yield point.replace(repeated=True)


def unsteady(test: PumpTest, limit: float) -> Found:
    logged = [point for point in test.points if point.samples]
    if not logged:
        return
    flagged: set[int] = set()
    for name, (level, fluctuation) in _FLUCTUATING.items():
        size, spread = np.abs(values(logged, level)), np.nan_to_num(values(logged, fluctuation))
        share = spread / np.maximum(size, max(size.max() / 2, 1e-12))
        role, usual = role_name(name), typical(share)
        stands_out = (share > limit / 3) & (share > _STANDS_OUT * usual)
        stands_out &= spread > _STANDS_OUT * typical(spread)
        is_noise = limit < share.max() < _NOISY_BENCH * limit and usual > limit / 2
        if is_noise and not stands_out.any():
            yield flag("unsteady.throughout", logged[0].source, role=role, share=usual)
            continue
        for index in set(np.flatnonzero((share > limit) | stands_out).tolist()) - flagged:
            flagged.add(index)
            point = logged[index]
            lines = f"{point.line}–{point.last_line}"
            yield flag("unsteady", *point.place, role=role, share=share[index], lines=lines)
