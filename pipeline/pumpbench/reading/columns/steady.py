"""The steady stretches of a logger's time series, each averaged into one reading."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from pumpbench.curves.robust import middle_and_scatter, scatter_of_steps, typical_step
from pumpbench.hydraulics.constants import Array, Indices
from pumpbench.reading.columns.plan import Plan
from pumpbench.reading.columns.values import Readings
from pumpbench.records.findings import Finding, flag
from pumpbench.records.readings import Stretch
from pumpbench.schema.roles import OF_THE_CURVE, SUCTION_ROLES, Trait, roles_with
from pumpbench.wording.phrases import role_name

FEWEST_ROWS = 60  # fewer are snapshots, whether or not they carry a time
_FEWEST_SAMPLES = 5
_MOST_BLOCKS = 40_000  # a longer series is searched in blocks of neighbouring rows
_SIGNIFICANT = 5.0  # standard errors
_SPIKE = 8.0  # standard deviations
_MOST_SPIKES = 0.2  # of the samples: more are the point's own unsteadiness
_WITHIN_AMPLITUDE = 0.95  # of the samples: the largest swing of all would grow with their number
_SPIKES_TO_WARN = 0.02  # of the samples: fewer cannot have moved the mean, had they been real
_WILD = 0.06  # of a channel's scale: a piece that spreads wider is never left whole
_RESTLESS = 0.12  # of a channel's scale, from row to row: every row is another setting
_LONGEST_LAG = 8  # rows over which a gauge's wandering is measured
_WANDER = 3.0  # deviations of that wandering, within which a change of level means nothing

_BRIEFEST = 15  # times shorter than the typical stretch: any shorter is a pause in a valve's turn
_SHOW_RUNNING = roles_with(Trait.SHOWS_RUNNING)

Group = list[range]  # the blocks of one setting, less any spikes between them


@dataclass(frozen=True)
class _Series:
    """The channels that show the valve and the speed, each in units of its own scale."""

    signal: Array  # by block and channel
    noise: Array  # from row to row
    wander: Array  # how far it strays and comes back, more slowly
    tolerance: float

    def level(self, span: range) -> Array:
        return np.asarray(self.signal[span.start : span.stop].mean(axis=0))

    def pieces(self) -> list[range]:
        """Cut at the clearest change of level, again and again, until every piece is level."""
        pieces, pending = [], [(0, len(self.signal))]
        while pending:
            start, end = pending.pop()
            if cut := self._cut(self.signal[start:end]):
                pending += [(start + cut, end), (start, start + cut)]
            else:
                pieces.append(range(start, end))
        return pieces

    def _cut(self, part: Array) -> int | None:
        count = len(part)
        if count < 2:
            return None
        left = np.arange(1, count)[:, None]
        weight = left * (count - left) / count
        step = np.abs(np.cumsum(part - part.mean(axis=0), axis=0)[:-1]) / weight
        explained, variance = step**2 * weight, part.var(axis=0)
        scatter = np.maximum((variance * count - explained) / count, self.noise**2)
        least = np.maximum(self.tolerance / 3, self.wander)
        clear = (explained > _SIGNIFICANT**2 * scatter) & (step > least)
        # Pulsation is wide too, but shows between neighbours; a change of setting does not.
        jitter = typical_step(part)
        widest = np.maximum(np.maximum(_WILD, self.wander), 3 * np.maximum(self.noise, jitter))
        wild = np.sqrt(variance) > widest
        merit = np.where(clear | wild, explained / np.maximum(self.noise, self.tolerance) ** 2, 0)
        return int(merit.max(axis=1).argmax()) + 1 if merit.any() else None

    def drifts(self, span: range, share_of_tolerance: float = 1.0) -> bool:
        part = self.signal[span.start : span.stop]
        position = np.linspace(-0.5, 0.5, len(part))
        drift = position @ part / (position @ position)
        scatter = (part - np.outer(position, drift)).std(axis=0)
        error = np.maximum(scatter, self.noise) / np.sqrt(position @ position)
        least = np.maximum(share_of_tolerance * self.tolerance, 2 * self.wander)
        return bool(np.any(np.abs(drift) > np.maximum(least, 3.5 * error)))

    def same_level(self, first: range, second: range) -> bool:
        error = self.noise / np.sqrt(min(len(first), len(second)))
        difference = np.abs(self.level(first) - self.level(second))
        return bool(np.all(difference < np.maximum(self.tolerance, 4 * error + 1.5 * self.wander)))


def average_steady(
    readings: Readings, plan: Plan, tolerance: float, source: str
) -> Readings | None:
    """One reading for each steady stretch, or None if the rows do not dwell anywhere."""
    block = -(-len(readings.lines) // _MOST_BLOCKS)
    roles = (*plan.essential, "speed", *OF_THE_CURVE, "npsh")
    channels = [role for role in roles if role in readings.values]
    series = _series(readings, plan, channels, block, tolerance)
    groups = _stretches(series)
    if sum(map(_length, groups)) < len(series.signal) / 5:
        return None
    groups = [_trimmed(group) for group in groups if not _is_travel(series, group)]
    if not groups:
        return None

    # A slow instrument leaves gaps in its column, which the means pass over.
    findings = [
        finding.replace(severity="note") if finding.rule == "missing-value" else finding
        for finding in readings.findings
    ]
    findings += _unsettled(groups, readings.lines[::block], source)
    lines, stretches, samples, averaged, dropped = [], [], 0, [], list(readings.dropped)
    means: dict[str, list[float]] = {role: [] for role in readings.values}
    for group in groups:
        spans = [slice(span.start * block, span.stop * block) for span in group]
        own = [readings.lines[span] for span in spans]
        first, last = int(own[0][0]), int(own[-1][-1])
        place = f"{first}–{last}"
        if _is_stopped(series.level(group[0]), channels):
            findings.append(flag("pump-stopped", source, first, lines=place))
            dropped += [("pump-stopped", part) for part in own]
            continue
        averaged += own
        fluctuation, amplitude = {}, {}
        for role, column in readings.values.items():
            sound, spikes = _without_spikes(np.concatenate([column[span] for span in spans]))
            means[role].append(float(sound.mean()) if len(sound) else np.nan)
            fluctuation[role] = float(sound.std()) if len(sound) else 0.0
            swings = np.abs(sound - means[role][-1])
            amplitude[role] = float(np.quantile(swings, _WITHIN_AMPLITUDE)) if len(sound) else 0.0
            if spikes and role in plan.columns:
                is_many = spikes > max(_SPIKES_TO_WARN * len(sound), 2)
                harmless = not is_many or role == "speed"  # tachometers do spike
                parts: dict[str, Any] = {"count": spikes, "role": role_name(role), "lines": place}
                findings.append(flag("spikes", source, first, harmless=harmless, **parts))
        count = block * _length(group)
        samples += count
        lines.append(first)
        stretches.append(
            Stretch(last_line=last, samples=count, fluctuation=fluctuation, amplitude=amplitude)
        )
    counts: dict[str, Any] = {"count": len(lines), "used": samples, "total": len(readings.lines)}
    return replace(
        readings,
        lines=np.array(lines, dtype=np.intp),
        values={role: np.array(values) for role, values in means.items()},
        findings=[*findings, flag("time-series", source, **counts)],
        dropped=[*dropped, ("time-series", readings.lines)],
        stretches=stretches,
        averaged=averaged,
    )


def _length(group: Group) -> int:
    return sum(map(len, group))


def _series(
    readings: Readings, plan: Plan, roles: list[str], block: int, tolerance: float
) -> _Series:
    count = len(readings.lines) // block
    blocks = [readings.values[role][: count * block].reshape(count, block) for role in roles]
    signal = np.column_stack(list(map(_levels, blocks)))
    for column in signal.T:  # a gap in the speed must not hide the other channels
        known = np.flatnonzero(np.isfinite(column))
        column[:] = np.interp(np.arange(count), known, column[known]) if len(known) else 0
    padded = np.pad(signal, ((2, 2), (0, 0)), "reflect")
    smooth = np.median(sliding_window_view(padded, 5, axis=0), axis=2)
    scale = np.quantile(np.abs(smooth), 0.98, axis=0)
    # A gauge near zero shows only its noise. What matters is the rise that it is a part of.
    head = plan.sources["head"]
    gauges = {roles.index(role): plan.columns[role].unit for role in head if role in roles}
    if len(gauges) == 2 and len({unit.dimension == "length" for unit in gauges.values()}) == 1:
        rise = max(scale[at] * unit.factor for at, unit in gauges.items())
        for at, unit in gauges.items():
            share = 0.1 if roles[at] in SUCTION_ROLES else 1
            scale[at] = max(scale[at], share * rise / unit.factor)
    scale = np.where(scale > 0, scale, 1)
    signal, smooth = signal / scale, smooth / scale
    noise = scatter_of_steps(signal, 1)
    is_spike = np.abs(signal - smooth) > np.maximum(_SPIKE * noise, tolerance)
    signal = np.where(is_spike, smooth, signal)
    return _Series(signal, noise, _wander(signal, noise, tolerance), tolerance)


def _wander(signal: Array, noise: Array, tolerance: float) -> Array:
    """A damped gauge strays much farther than it moves between rows.

    It shows over the longest lag across which the flow, the first channel, still holds.
    """
    lag, flow, most = _LONGEST_LAG, signal[:, :1], max(tolerance, 2 * noise[0])
    while lag > 1 and (len(signal) < 8 * lag or scatter_of_steps(flow, lag)[0] > most):
        lag //= 2
    # Noise grows with the root of the lag at most. What grows faster is a ramp or a step.
    slow = np.minimum(scatter_of_steps(signal, lag), np.sqrt(lag) * noise)
    return np.asarray(_WANDER * np.sqrt(np.maximum(slow**2 - noise**2, 0)))


def _levels(blocks: Array) -> Array:
    """Each block's mean, or its median, which is slower, where it may hold a spike."""
    levels = blocks.mean(axis=1)
    step = np.median(np.nan_to_num(np.abs(blocks[:, 0] - blocks[:, min(1, blocks.shape[1] - 1)])))
    is_wide = np.ptp(blocks, axis=1) > 1.5 * _SPIKE * step
    levels[is_wide] = np.median(blocks[is_wide], axis=1)
    return np.asarray(levels)


def _stretches(series: _Series) -> list[Group]:
    """Level pieces, joined across spikes, that last long enough to be a setting."""
    groups: list[Group] = []
    if series.noise[0] > _WILD or np.any(series.noise > _RESTLESS):
        return groups
    for piece in series.pieces():
        if len(piece) < _FEWEST_SAMPLES or series.drifts(piece):
            continue
        if groups and _continues(series, groups[-1], piece):
            groups[-1].append(piece)
        else:
            groups.append([piece])
    if not groups:
        return groups
    lengths = np.sort(list(map(_length, groups)))
    by_time = lengths[np.searchsorted(np.cumsum(lengths), lengths.sum() / 2)]
    typical = min(by_time, lengths[-min(3, len(lengths))])  # a lunch break is not typical
    long = [group for group in groups if _length(group) >= typical / 4]
    if len(groups) > 2 and not any(_stands_out(series, group) for group in long):
        return []
    # Nobody lingers at shut-off or at run-out, so a short stretch counts if it is plainly one.
    brief = max(2 * _FEWEST_SAMPLES, typical / _BRIEFEST)
    return [
        group
        for group in groups
        if group in long or (_length(group) >= brief and _stands_out(series, group))
    ]


def _continues(series: _Series, group: Group, piece: range) -> bool:
    longest = max(group, key=len)
    widest_gap = max(_FEWEST_SAMPLES, (len(longest) + len(piece)) / 4)
    return piece.start - group[-1].stop < widest_gap and series.same_level(longest, piece)


def _is_travel(series: _Series, group: Group) -> bool:
    """A slice of a valve's slow travel can be level enough, but it moves as its surroundings do."""
    whole = range(group[0].start, group[-1].stop)
    before = range(whole.start - len(whole), whole.start)
    after = range(whole.stop, whole.stop + len(whole))
    if before.start < 0 or after.stop > len(series.signal) or not series.drifts(whole, 0.2):
        return False
    within = series.level(whole[len(whole) // 2 :]) - series.level(whole[: len(whole) // 2])
    around = series.level(after) - series.level(before)
    return bool(within @ around > 0.75 * around @ around / 4)  # on a ramp, a quarter


def _stands_out(series: _Series, group: Group) -> bool:
    """Whether it is flatter than its surroundings, as a slice of one slow ramp is not."""
    whole = range(group[0].start, group[-1].stop)
    half, level = len(whole) // 2, series.level(whole)
    within = np.abs(series.level(whole[:half]) - series.level(whole[half:])).max()
    sides = range(whole.start)[-half:], range(whole.stop, len(series.signal))[:half]
    outside = [np.abs(series.level(side) - level).max() for side in sides if side]
    return max(outside, default=0) > max(8 * within, series.tolerance)


def _trimmed(group: Group) -> Group:
    """Without the ends, which may still hold a little of the valve's travel."""
    start, end = group[0].start, group[-1].stop
    margin = max(1, (end - start) // 12)
    spans = [range(max(span.start, start + margin), min(span.stop, end - margin)) for span in group]
    return list(filter(None, spans))


def _is_stopped(level: Array, roles: list[str]) -> bool:
    sizes = dict(zip(roles, np.abs(level), strict=True))
    running = max(size for role, size in sizes.items() if role in _SHOW_RUNNING)
    return bool(running < 0.01 or ("speed" in sizes and sizes["speed"] < 0.02))


def _unsettled(groups: list[Group], lines: Indices, source: str) -> Iterator[Finding]:
    """Gaps so much longer than the others that a setting was probably lost in them."""
    gaps = [range(before[-1].stop, after[0].start) for before, after in pairwise(groups)]
    if not gaps:
        return
    dwell = np.median([group[-1].stop - group[0].start for group in groups])
    usual = np.median(list(map(len, gaps)))
    for gap in gaps:
        if len(gap) > 1.5 * usual + 0.6 * dwell:
            first, last = int(lines[gap.start]), int(lines[gap.stop])
            yield flag("unsteady.unsettled", source, first, lines=f"{first}–{last}")


def _without_spikes(samples: Array) -> tuple[Array, int]:
    """The known samples less the few that lie far from all the rest, and how many those are."""
    if not np.isfinite(samples.sum()):
        samples = samples[np.isfinite(samples)]
    if len(samples) < _FEWEST_SAMPLES:
        return samples, 0
    middle, scatter = middle_and_scatter(samples[:: 1 + len(samples) // 2000])
    reach = max(_SPIKE * scatter, 0.05 * abs(middle))
    is_wild = (samples < middle - reach) | (samples > middle + reach)
    spikes = int(np.count_nonzero(is_wild))
    # A meter at rest flickers by a digit, which is no spike.
    if not spikes or not reach or spikes > _MOST_SPIKES * len(samples):
        return samples, 0
    return samples[~is_wild], spikes
