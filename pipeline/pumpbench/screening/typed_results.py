"""Results that the lab has typed beside its readings, held against ours."""

from collections.abc import Iterator

import numpy as np

from pumpbench.curves.resolution import resolution
from pumpbench.curves.robust import near_top, typical
from pumpbench.hydraulics.constants import FOOT, GRAVITY, HORSEPOWER, US_GALLON, Array, Mask
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import Table, TypedResult, Unit
from pumpbench.reduction.bench import MOTOR_INPUTS, Measured
from pumpbench.reduction.liquid_bench import lacking_bores
from pumpbench.reduction.measure import as_typed, measure
from pumpbench.schema.roles import Trait, roles_with
from pumpbench.wording.phrases import Phrase, phrase, role_name, spell_lines

_AGREE = 0.025  # of the largest value: a sheet's g = 10 m/s² and ρ = 1000 kg/m³ stay within it
_EXPLAINS = 0.015  # of a ratio: what the sheet's rounded constants leave
_MOTORS = (0.5, 0.98)  # the efficiencies that motors have
_MISTAKES = {  # the ratio that each makes, and the results that it can reach
    "feet": (1 / FOOT, ("head", "npsh", "efficiency")),
    "horsepower": (1000 / HORSEPOWER, ("shaft_power", "efficiency")),
    "litres": (3.6, ("flow", "efficiency")),
    "gallons": (1 / (60 * US_GALLON), ("flow", "efficiency")),
    "imperial": (4.54609e-3 / US_GALLON, ("flow", "efficiency")),
    "sixty": (60.0, ("flow", "shaft_power", "efficiency")),
    "phases": (3**0.5, ("shaft_power", "efficiency")),
    "gravity": (GRAVITY, ("head", "shaft_power", "efficiency")),
    "psi": (14.5038, ("head", "differential_pressure", "efficiency")),
}
_DENSEST = 1.5  # brines and oils are within it of water
_PERCENT = Unit(text="%", dimension="ratio", factor=0.01)


def disagreements(table: Table, test: PumpTest) -> Iterator[Finding]:
    """An efficiency that is off is left unsaid where a flow, a head or a power explains it."""
    if not table.typed:
        return
    measured = measure(table)
    is_explained = False
    for role in roles_with(Trait.RESULT):
        columns = [column for column in table.typed if column.role == role]
        found = [_Comparison(table, test, measured, column).finding() for column in columns]
        # Of two heads, one may be at the rated speed or for one stage: one that agrees will do.
        if found and None not in found and not (role == "efficiency" and is_explained):
            mildest = min(filter(None, found), key=lambda finding: finding.severity != "note")
            is_explained |= mildest.severity != "note"
            yield mildest


class _Comparison:
    def __init__(self, table: Table, test: PumpTest, measured: Measured, column: TypedResult):
        self.table, self.test, self.measured, self.column = table, test, measured, column
        self.role = column.role
        self.ours = as_typed(measured, column)
        self.theirs = np.array(column.values, dtype=float)
        self.rounding = resolution(self.theirs / column.unit.factor) * column.unit.factor / 2
        is_bare_efficiency = self.role == "efficiency" and not column.unit.text
        if is_bare_efficiency and np.nanmax(self.theirs, initial=0) > 1:
            self.theirs, self.rounding = self.theirs / 100, self.rounding / 100
        by_lab = [point for point in test.points if point.by_lab]
        excluded = [point.line for point in by_lab if point.source == table.source]
        self.known = np.isfinite(self.ours + self.theirs) & ~np.isin(table.lines, excluded)

    def _off(self, ours: Array) -> Mask:
        top = near_top(np.abs(self.theirs[self.known]), 0.8)
        return np.asarray(self.known & (np.abs(ours - self.theirs) > _AGREE * top + self.rounding))

    def _fits(self, ours: Array) -> bool:
        is_whole = np.isfinite(ours[self.known]).all()
        return bool(is_whole and self._off(ours).sum() <= self._off(self.ours).sum() // 4)

    def finding(self) -> Finding | None:
        if not self.known.any():
            return None
        off = self._off(self.ours)
        if not off.any():
            return None
        worst = int(np.argmax(np.where(off, np.abs(self.ours - self.theirs), 0)))
        is_few = off.sum() <= max(1, self.known.sum() // 4) and self.known.sum() > 2
        harmless = self._other_meaning()
        is_lone = is_few and off.sum() == 1
        cause = harmless if harmless or is_lone else self._cause()
        unit = self.column.unit if self.role != "efficiency" else _PERCENT
        if self.role == "npsh" and not self.table.is_cavitation:
            harmless = cause = cause or phrase("disagreement.npsh")
        lines = np.array(self.table.lines)[off].tolist()
        return flag(
            "results-disagree",
            self.table.source,
            self.table.lines[worst],
            harmless=bool(harmless),
            role=role_name(self.role),
            header=self.column.header,
            theirs=unit.quote(self.theirs[worst], 4),
            ours=unit.quote(self.ours[worst], 4),
            lines=spell_lines(lines),
            count=len(lines),
            cause=cause or phrase("disagreement.rows" if is_few else "disagreement.unknown"),
        )

    def _other_meaning(self) -> Phrase | None:
        """The column may be right, and only mean something else than we do."""
        table, test, measured = self.table, self.test, self.measured
        to_rated = Conversion(
            (test.rated.speed_rpm or np.nan) / measured.speed_rpm,
            test.rated.liquid.density_kg_m3 / np.median(measured.density),
        )
        meanings = {"rated": to_rated.column(self.role, self.ours)}
        if self.role in ("head", "shaft_power"):
            meanings["stage"] = self.ours / test.stages
        if self.role == "efficiency":
            if motor := table.facts.constants.get("motor_efficiency"):
                meanings["overall"] = self.ours * motor.value
            meanings["fraction"] = self.ours / 100
        for meaning, ours in meanings.items():
            if self._fits(ours):
                return phrase(f"disagreement.{meaning}")
        return None

    def _cause(self) -> Phrase | None:
        if self.role in ("head", "efficiency") and (term := self._head_term()):
            return term
        size = np.abs(self.theirs)
        clear = self.known & (size > 0.2 * size[self.known].max()) & (self.ours != 0)
        ratio = typical(self.theirs[clear] / self.ours[clear])
        if not (ratio > 0 and self._fits(ratio * self.ours)):
            return None
        times = max(ratio, 1 / ratio)
        causes = [phrase(f"disagreement.{name}") for name in self._mistakes(times)]
        return phrase("disagreement.ratio", times=round(times, 2), causes=causes)

    def _mistakes(self, times: float) -> list[str]:
        """The likeliest of those that make one result so many times the other."""
        role, power_role = self.role, self.table.power_role

        def is_about(factor: float) -> bool:
            return abs(times / factor - 1) < _EXPLAINS < times - 1

        if is_about(10 ** round(np.log10(times))):
            return ["decimal"]
        names = []
        for name, (factor, roles) in _MISTAKES.items():
            if role in roles and is_about(factor) and (name != "phases" or power_role == "voltage"):
                names.append(name)
        if names:
            return names
        if role in ("head", "efficiency") and is_about(round(times)):
            return ["stages"]
        has_motor = role in ("efficiency", "shaft_power") and power_role in MOTOR_INPUTS
        if has_motor and _MOTORS[0] < 1 / times < _MOTORS[1]:
            return ["motor"]
        return ["density"] if role != "flow" and times < _DENSEST else ["factor"]

    def _head_term(self) -> Phrase | None:
        """A term of the head that one of us has and the other has not."""
        measured = self.measured
        if self.table.sources["head"] == ("head",):
            return None
        with np.errstate(all="ignore"):
            per_metre = self.ours / measured.head
            extra = (self.theirs - self.ours) / per_metre
        rows = self.known & np.isfinite(extra) & (measured.flow > 0)
        terms = {"their-velocity": -measured.velocity_head, "their-height": -measured.gauge_height}
        terms["their-both"] = -measured.velocity_head - measured.gauge_height
        if rows.sum() >= 3:
            # Of the shapes that the gap could have, a share of the head is for `_cause` to name.
            velocity = "our-velocity" if lacking_bores(self.table) else "bores"
            shapes = {"share": measured.head, "height": np.ones(len(extra))}
            fitted = {}
            for name, shape in (shapes | {velocity: measured.flow**2}).items():
                fitted[name] = shape * (extra[rows] @ shape[rows]) / (shape[rows] @ shape[rows])
            best = min(fitted, key=lambda name: float(np.linalg.norm((fitted[name] - extra)[rows])))
            if best != "share":
                terms[best] = fitted[best]
        for name, term in terms.items():
            if not self._off(self.ours + per_metre * term).any():
                return phrase(f"disagreement.{name}", height_m=abs(float(term[0])))
        return None
