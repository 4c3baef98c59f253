"""Which points a gross misreading explains better than the curve does [BoxTiao].

The odds of one are its prior odds × a Cauchy density of its miss × p(the rest)/p(all points).
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from pumpbench.curves.regression import Fit, Regression, Sample
from pumpbench.curves.robust import scatter_of_misses
from pumpbench.hydraulics.constants import Array, Indices, Mask

_FEWEST_POINTS = 5  # with fewer, any one can be blamed as well as another
_SMALLEST_AMONG_THE_FEWEST = 0.25  # the four others cannot show a droop or a saddle
_FEW_ENOUGH_TO_TRY_ALL = 16  # each try is a refit
_MANY_POINTS, _MOST_TRIED = 120, 15  # beyond these, a refit for each suspect takes too long
_MOST_ROUNDS = 5  # of judging many points at once
_CLEAR_MISREADING = 5  # standard deviations, which 20,000 sound points do not reach
_PRIOR_ODDS = 0.04  # of a misreading in any one reading: about one in every second test
_MISREADING_SIZE = 0.12  # the scale of its Cauchy distribution, as a share of the curve's size
_LOG_ODDS_TO_EXCLUDE = 0.3  # a little better than even
_LOG_ODDS_AT_AN_END = 1.5  # over four times more: real pumps bend at shut-off and at run-out
_GAUGE_STEPS = 1.6  # of a gauge: one division out is a reading, not a misreading
_AT_AN_END = 0.03  # of the range of flows
# How many times the flow before it a true last point may have, by what its head has done.
_FARTHEST = {"rising": 1.3, "level": 2.5, "fallen": 6.0}
_CLEAR_FALL = 0.1  # of the head: more than scatter or a saddle's recovery
_WIDE_GAP = 2.5  # times the widest between the other flows
_LEVELS_OFF = 0.5  # of the slope before: a pump's curve only gets steeper towards its end
_LOG_ODDS_TO_LOOK_FURTHER = -3.0  # one that a second hides still gets odds of 1 to 20


@dataclass(frozen=True)
class _Trial:
    """The fit with one more point set aside, and the log odds that the point is misread."""

    log_odds: float
    inside: Mask
    model: Regression
    fit: Fit
    is_an_end: bool = False


def find_outliers(sample: Sample, protected: Mask, smallest: float) -> tuple[Mask, Fit]:
    """The outliers, and the fit without them.

    A point that is off by less than the share `smallest` is left alone, however exact the rest.
    Two misreadings can hide each other, so a doubtful point is set aside on trial, and stays out
    only if the odds for both together are good.
    """
    if len(sample.flow) > _MANY_POINTS:
        return _among_many(sample, protected, smallest)
    model = Regression(sample)
    verdict = state = _Trial(0.0, np.ones(len(sample.flow), dtype=bool), model, model.fit())
    doubt = 0.0
    for _ in range(min(len(sample.flow) // 4, _MOST_TRIED)):
        trials = _trials(sample, state, protected, smallest)
        trial = max(trials, key=lambda tried: tried.log_odds, default=None)
        if trial is None:
            break
        # An end is spared only now, so that the blame does not pass to its neighbour.
        state, log_odds = trial, trial.log_odds - trial.is_an_end * _LOG_ODDS_AT_AN_END
        if log_odds + doubt >= _LOG_ODDS_TO_EXCLUDE:
            verdict, doubt = trial, 0.0
        elif not doubt and log_odds > _LOG_ODDS_TO_LOOK_FURTHER:
            doubt = log_odds - _LOG_ODDS_TO_EXCLUDE
        else:
            break
    inside, fit = verdict.inside, verdict.fit
    while not inside.all():
        # An outlier may have stretched the basis, or made a sound point look like another.
        fit = Regression(sample[inside]).fit()
        curve = fit.predict(sample.flow, sample.run)[0]
        is_cleared = ~inside & ~_matters(sample.value - curve, curve, fit, smallest, sample.step)
        if not is_cleared.any():
            return ~inside, fit
        inside = inside | is_cleared
    return ~inside, fit if verdict.inside.all() else model.fit()


def _among_many(sample: Sample, protected: Mask, smallest: float) -> tuple[Mask, Fit]:
    """No one of so many points can bend the curve, so all are judged by it at once."""
    inside = np.ones(len(sample.flow), dtype=bool)
    fit = Regression(sample).fit()
    for _ in range(_MOST_ROUNDS):
        curve = fit.predict(sample.flow, sample.run)[0]
        residual = sample.value - curve
        noise = np.ones(len(inside))
        for run in fit.basis.runs:  # at the points that are out, as at their neighbours
            own = sample.run == run
            flow, variance = sample.flow[own & inside], fit.noise_variance[own[inside]]
            noise[own] = np.interp(sample.flow[own], np.sort(flow), variance[np.argsort(flow)])
        score = np.abs(residual) / np.sqrt(noise)
        is_sound = score <= _CLEAR_MISREADING * scatter_of_misses(score[inside])
        is_sound |= protected | ~_matters(residual, curve, fit, smallest, sample.step)
        for run in fit.basis.runs:  # each speed must keep its curve
            if len(np.unique(sample.flow[is_sound & (sample.run == run)])) < _FEWEST_POINTS:
                is_sound[sample.run == run] = True
        if np.array_equal(is_sound, inside):
            break
        inside, fit = is_sound, Regression(sample[is_sound]).fit()
    return ~inside, fit


def _trials(sample: Sample, state: _Trial, protected: Mask, smallest: float) -> Iterator[_Trial]:
    if state.inside.sum() < _FEWEST_POINTS:
        return
    if state.inside.sum() == _FEWEST_POINTS:
        smallest = max(smallest, _SMALLEST_AMONG_THE_FEWEST)
    rest, basis = sample[state.inside], state.model.basis
    eligible = ~protected[state.inside] & _dispensable(rest)
    candidates = []
    for index in np.flatnonzero(state.inside)[_suspects(rest, eligible, state.fit, smallest)]:
        inside = state.inside.copy()
        inside[index] = False
        candidates.append((Regression(sample[inside], basis), inside, index))
    candidates.sort(key=lambda candidate: -candidate[0].log_evidence)
    for model, inside, index in candidates[:3]:
        fit = model.fit()
        expected = fit.predict(sample.flow[[index]], sample.run[[index]])[0]
        residual = sample.value[index] - expected
        if _matters(residual, expected, fit, smallest, sample.step)[0]:
            share = residual[0] / basis.size / _MISREADING_SIZE
            cauchy = 1 / (np.pi * _MISREADING_SIZE * (1 + share**2))
            log_odds = np.log(_PRIOR_ODDS * cauchy) + model.log_evidence - state.model.log_evidence
            is_an_end = _is_an_end(sample.flow[index], sample.flow[inside])
            yield _Trial(float(log_odds), inside, model, fit, is_an_end)


def _suspects(sample: Sample, eligible: Mask, fit: Fit, smallest: float) -> Indices:
    """The points worth a refit: those that seem farthest from a curve through the others."""
    if len(eligible) <= _FEW_ENOUGH_TO_TRY_ALL:  # few points bend the curve to themselves
        return np.flatnonzero(eligible)
    curve, deviation = fit.predict(sample.flow, sample.run)
    free = np.clip(1 - deviation**2 / fit.noise_variance, 0.02, 1)
    residual = (sample.value - curve) / free
    score = np.abs(residual) * np.sqrt(free / fit.noise_variance)
    score[~(eligible & _matters(residual, curve, fit, smallest, sample.step))] = 0
    ranked = np.argsort(-score, kind="stable")[:3]
    return ranked[score[ranked] > max(1.8, 0.6 * score.max())]


def _matters(residual: Array, curve: Array, fit: Fit, smallest: float, step: float) -> Mask:
    floor = smallest * np.maximum(np.abs(curve), fit.basis.size / 2)
    return np.abs(residual) > np.maximum(floor, _GAUGE_STEPS * step)


def _is_an_end(flow: float, others: Array) -> bool:
    """Whether it has neighbours on one side only, at any speed."""
    margin = _AT_AN_END * np.ptp(others)
    return not others.min() - margin <= flow <= others.max() + margin


def _dispensable(sample: Sample) -> Mask:
    """Whether each point's speed would still have a curve without it."""
    flows = [len(np.unique(sample.flow[sample.run == run])) for run in range(sample.run.max() + 1)]
    return np.asarray(np.array(flows)[sample.run] > 3)


def beyond_the_rest(flow: Array, head: Array) -> Mask:
    """A largest flow that no pump's curve reaches, since its head has not fallen to match.

    Such a point would stretch the curve to itself, so it cannot be judged by the curve.
    """
    beyond, order = np.zeros(len(flow), dtype=bool), np.argsort(flow, kind="stable")
    flow, head = flow[order], head[order]
    if len(np.unique(flow)) < _FEWEST_POINTS or flow[-2] <= 0:
        return beyond
    upper = np.searchsorted(flow[:-1], flow[-2] / 2, "right") - 1  # the slope is from here on
    fall_before = (head[upper] - head[-2]) / (flow[-2] - flow[upper]) if upper >= 0 else 0.0
    gap = flow[-1] - flow[-2]
    levels_off = (
        gap > _WIDE_GAP * np.diff(flow[:-1]).max()
        and fall_before * gap > _CLEAR_FALL * head.max()
        and head[-2] - head[-1] < _LEVELS_OFF * fall_before * gap
    )
    if head[-1] > max(np.median(head), (1 + _CLEAR_FALL) * head[-2]):
        farthest = _FARTHEST["rising"]
    elif head[-1] < (1 - 2 * _CLEAR_FALL) * head[:-1].min():
        farthest = _FARTHEST["fallen"]
    else:
        farthest = _FARTHEST["level"]
    beyond[order[-1]] = levels_off or flow[-1] > farthest * flow[-2]
    return beyond
