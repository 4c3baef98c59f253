"""Steady flow in a network, by Newton's method on the flows round its loops.

Where each link's loss grows with its flow, the answer is the least of a convex function, the
network's content [textbook]. So a search along each step always reaches it, from any start.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg import null_space
from scipy.optimize import brentq, root

from pumpbench.hydraulics.constants import Array

Losses = Callable[[Array], Array]  # each link's loss of head at its flow
_MOST_STEPS = 300
_BALANCED_M, _NEARLY_BALANCED_M = 1e-7, 2e-3  # friction jumps where a pipe's flow turns turbulent


@dataclass(frozen=True)
class Balance:
    incidence: Array  # a row for each free node: 1 where a link ends in it, −1 where one starts
    fall: Array  # of each link, between the fixed heads at its ends
    demand: Array  # of each free node
    usual_flow: float

    @cached_property
    def _loops(self) -> Array:
        loops = null_space(self.incidence) if self.demand.size else np.eye(len(self.fall))
        return np.asarray(loops)

    def _imbalance(self, losses: Losses, flow: Array) -> Array:
        return self._loops.T @ (losses(flow) - self.fall)

    def _holds(self, losses: Losses, flow: Array, within: float) -> bool:
        return bool(np.abs(self._imbalance(losses, flow)).max(initial=0) < within)

    def flows(self, losses: Losses) -> Array | None:
        """None where nothing limits a flow."""
        flow = np.linalg.pinv(self.incidence) @ self.demand
        nudge = 1e-9 * self.usual_flow
        for _ in range(_MOST_STEPS):
            if self._holds(losses, flow, _BALANCED_M):
                break
            slopes = (losses(flow + nudge) - losses(flow)) / nudge
            slopes = np.maximum(slopes, 1e-3 / self.usual_flow)
            hessian = self._loops.T * slopes @ self._loops
            step = -self._loops @ np.linalg.lstsq(hessian, self._imbalance(losses, flow))[0]
            flow = flow + self._length(losses, flow, step) * step
        return flow if self._holds(losses, flow, _NEARLY_BALANCED_M) else None

    def _length(self, losses: Losses, flow: Array, step: Array) -> float:
        def slope(length: float) -> float:
            return float(step @ (losses(flow + length * step) - self.fall))

        return float(brentq(slope, 0, 1, xtol=1e-15)) if slope(0) < 0 < slope(1) else 1.0

    def flows_near(self, losses: Losses, start: Array) -> Array | None:
        """For losses that need not grow with the flow, as on a pump's rising stretch."""

        def moved(loops: Array) -> Array:
            return start + self._loops @ loops * self.usual_flow

        flow = start
        if count := self._loops.shape[1]:
            found = root(lambda loops: self._imbalance(losses, moved(loops)), np.zeros(count))
            flow = moved(found.x)
        return flow if self._holds(losses, flow, _NEARLY_BALANCED_M) else None

    def heads(self, losses: Array) -> Array:
        return np.asarray(np.linalg.pinv(self.incidence.T) @ (self.fall - losses))
