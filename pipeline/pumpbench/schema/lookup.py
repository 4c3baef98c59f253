"""A table of pairs among the facts, such as an instrument's corrections."""

import numpy as np

from pumpbench.hydraulics.constants import Array, Mask
from pumpbench.schema.record import Record


class Lookup(Record):
    """It is read between its rows in straight lines."""

    dimension: str  # of what is looked up
    given: list[float]  # rising
    found: list[float]

    def at(self, values: Array) -> Array:
        """Beyond the table, as at its nearer end."""
        return np.asarray(np.interp(values, self.given, self.found))

    def covers(self, values: Array) -> Mask:
        slack = 1e-9 * (self.given[-1] - self.given[0])  # for the rounding of units
        return (values >= self.given[0] - slack) & (values <= self.given[-1] + slack)
