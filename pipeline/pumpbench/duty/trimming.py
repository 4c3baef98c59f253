"""How far an impeller must be cut for a duty, and how far that can be trusted."""

from dataclasses import dataclass

from pumpbench.duty.characteristic import Characteristic, tested_trims, trimmed
from pumpbench.duty.in_system import similar_ratio
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.wording.phrases import Phrase, phrase

_USUAL_EXPONENT = 1.2  # two catalogue families gave 1.16 and 1.27
_ROUNDS = 6  # each leaves less than a tenth of the error
_SLACK = 1e-4


@dataclass(frozen=True)
class Trimming:
    rated: Characteristic
    given_exponent: float | None
    usual_cut: float  # as a share of the diameter

    @property
    def exponent(self) -> float:
        return self.given_exponent or self.rated.trim_exponent or 1.0

    @property
    def _measured(self) -> list[float]:
        trims = tested_trims(self.rated) if self.given_exponent is None else {}
        return [diameter / (self.rated.diameter_m or 1) for diameter in trims]

    @property
    def trusted(self) -> tuple[float, float]:
        """As shares of the rated diameter."""
        low, high = min(self._measured, default=1), max(self._measured, default=1)
        return (low if self._measured else 1 - self.usual_cut) - _SLACK, high + _SLACK

    def cut(self, pump: Characteristic, share: float) -> Characteristic:
        return trimmed(pump, share, self.given_exponent)

    def share_for(self, pump: Characteristic, flow: float, head: float) -> float | None:
        """i = (Q₂/Q*)^(1/k) [textbook]: the share of its diameter that meets this duty."""
        share = 1.0
        for _ in range(_ROUNDS):
            if not (ratio := similar_ratio(self.cut(pump, share), flow, head)):
                return None
            share *= ratio ** (1 / self.exponent)
        return share

    def warnings(self, share: float) -> list[Phrase]:
        """`share` is of the rated diameter."""
        (low, high), found = self.trusted, []
        if self._measured and not low <= share <= high:
            found.append(phrase("duty.past-family", share=share, exponent=round(self.exponent, 2)))
        elif not low <= share <= high:
            found.append(phrase("duty.deep-trim", share=share, cut_share=self.usual_cut))
        if share < 1 - _SLACK and not (self.given_exponent or self.rated.trim_exponent):
            usual = Conversion.trimming(share, _USUAL_EXPONENT).head(1.0)
            less = 1 - usual / Conversion.trimming(share, 1).head(1.0)
            found.append(phrase("duty.assumed-trim", usual=_USUAL_EXPONENT, share=less))
        return found
