"""What a lab's other tests look like: their columns' units, and the sizes of their readings."""

import math
from collections import Counter
from collections.abc import Iterable
from statistics import median, pstdev

from pumpbench.records.candidates import Habit, Habits, Usage


def habits_of(usages: Iterable[Usage]) -> Habits:
    by_role: dict[str, list[tuple[str, float]]] = {}
    for usage in usages:
        for role, used in usage.items():
            by_role.setdefault(role, []).append(used)
    habits = {}
    for role, own in by_role.items():
        sizes = [size for _, size in own]
        spread = round(pstdev(map(math.log, sizes)), 1)
        units = Counter(unit for unit, _ in own)
        habits[role] = Habit(units=dict(units), size=median(sizes), spread=spread)
    return habits
