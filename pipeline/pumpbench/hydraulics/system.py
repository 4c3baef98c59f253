"""The system that a pump works against."""

from dataclasses import dataclass

from pumpbench.hydraulics.constants import Values


@dataclass(frozen=True)
class System:
    """The system curve H = H_st + RQ² [textbook].

    >>> System.through(static_head_m=30, flow_m3_s=0.02, head_m=70).head(0.01)
    40.0
    """

    static_head_m: float
    resistance_s2_m5: float

    @classmethod
    def through(cls, static_head_m: float, flow_m3_s: float, head_m: float) -> "System":
        """The system with this static head through one known duty: R = (H − H_st)/Q²."""
        if flow_m3_s <= 0 or head_m < static_head_m:
            raise ValueError(
                "a system needs a flow above zero and a head at or above its static head"
            )
        return cls(static_head_m, (head_m - static_head_m) / flow_m3_s**2)

    def head(self, flow_m3_s: Values) -> Values:
        """The head in m that drives this flow."""
        return self.static_head_m + self.resistance_s2_m5 * flow_m3_s**2
