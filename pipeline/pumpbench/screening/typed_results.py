"""Results that the lab has typed beside its readings, held against ours."""

from collections.abc import Iterator

import numpy as np

from pumpbench.curves.resolution import resolution
from pumpbench.hydraulics.constants import FOOT, GRAVITY, HORSEPOWER, US_GALLON, Array, Mask
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import Table, TypedResult, Unit
from pumpbench.reduction.bench import Measured
from pumpbench.reduction.liquid_bench import lacking_bores
from pumpbench.reduction.measure import measure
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
    measured, is_explained = measure(table), False
    excluded = {
        point.line for point in test.points if point.by_lab and point.source == table.source
    }
    for role in roles_with(Trait.RESULT):
        found = [
            _Comparison(table, test, measured, column, excluded).finding()
            for column in table.typed
            if column.role == role
        ]
        # Of two heads, one may be at the rated speed or for one stage: one that agrees will do.
        if found and None not in found and not (role == "efficiency" and is_explained):
            mildest = min(filter(None, found), key=lambda each: each.severity != "note")
            is_explained |= mildest.severity != "note"
            yield mildest


class _Comparison:
    def __init__(
        self,
        table: Table,
        test: PumpTest,
        measured: Measured,
        column: TypedResult,
        excluded: set[int],
    ) -> None:
        self.table, self.test, self.measured, self.column = table, test, measured, column
        self.role = column.role
        self.ours = self._ours()
        self.theirs = np.array(column.values, dtype=float)
        self.rounding = resolution(self.theirs / column.unit.factor) * column.unit.factor / 2
        if (
            self.role == "efficiency"
            and not column.unit.text
            and np.nanmax(self.theirs, initial=0) > 1
        ):
            self.theirs, self.rounding = self.theirs / 100, self.rounding / 100
        self.known = np.isfinite(self.ours + self.theirs) & ~np.isin(table.lines, list(excluded))

    def _ours(self) -> Array:
        measured, dimension = self.measured, self.column.unit.dimension
        weight = measured.density * GRAVITY
        if self.role == "differential_pressure":
            rise = measured.discharge_pressure - measured.suction_pressure
            return rise / weight if dimension == "length" else rise
        ours: Array = getattr(measured, self.role.removeprefix("shaft_"))
        return ours * {"mass_flow": measured.density, "pressure": weight}.get(dimension, 1.0)

    def _off(self, ours: Array) -> Mask:
        top = np.quantile(np.abs(self.theirs[self.known]), 0.8)
        return np.asarray(self.known & (np.abs(ours - self.theirs) > _AGREE * top + self.rounding))

    def _fits(self, ours: Array) -> bool:
        return bool(
            np.isfinite(ours[self.known]).all()
            and self._off(ours).sum() <= self._off(self.ours).sum() // 4
        )

    def finding(self) -> Finding | None:
        if not self.known.any() or not (off := self._off(self.ours)).any():
            return None
        worst = int(np.argmax(np.where(off, np.abs(self.ours - self.theirs), 0)))
        is_few = off.sum() <= max(1, self.known.sum() // 4) and self.known.sum() > 2
        harmless = self._other_meaning()
        cause = harmless or (None if off.sum() == 1 and is_few else self._cause())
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
        if self.role == "efficiency" and (motor := table.facts.constants.get("motor_efficiency")):
            meanings["overall"] = self.ours * motor.value
        if self.role == "efficiency":
            meanings["fraction"] = self.ours / 100
        return next(
            (phrase(f"disagreement.{key}") for key, each in meanings.items() if self._fits(each)),
            None,
        )

    def _cause(self) -> Phrase | None:
        if self.role in ("head", "efficiency") and (term := self._head_term()):
            return term
        clear = (
            self.known
            & (np.abs(self.theirs) > 0.2 * np.abs(self.theirs[self.known]).max())
            & (self.ours != 0)
        )
        ratio = float(np.median(self.theirs[clear] / self.ours[clear])) if clear.any() else 0.0
        if ratio <= 0 or not self._fits(ratio * self.ours):
            return None
        times = max(ratio, 1 / ratio)
        names = [
            name
            for name, (factor, roles) in _MISTAKES.items()
            if self.role in roles
            and abs(times / factor - 1) < _EXPLAINS
            and (name != "phases" or self.table.power_role == "voltage")
        ]
        if abs(times / 10 ** round(np.log10(times)) - 1) < _EXPLAINS < times - 1:
            names = ["decimal"]
        elif (
            self.role in ("head", "efficiency")
            and abs(times / round(times) - 1) < _EXPLAINS < times - 1
        ):
            names = names or ["stages"]
        if (
            not names
            and self.role in ("efficiency", "shaft_power")
            and self.table.power_role in ("motor_power", "voltage")
        ):
            names = ["motor"] * (_MOTORS[0] < 1 / times < _MOTORS[1])
        if not names and self.role != "flow" and times < _DENSEST:
            names = ["density"]
        causes = [phrase(f"disagreement.{name}") for name in names or ["factor"]]
        return phrase("disagreement.ratio", times=round(times, 2), causes=causes)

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
        terms["their-both"] = sum(terms.values(), np.zeros(len(extra)))
        if rows.sum() >= 3:
            # Of the shapes that the gap could have, a share of the head is for `_cause` to name.
            velocity = "our-velocity" if lacking_bores(self.table) else "bores"
            shapes = {
                "share": measured.head,
                "height": np.ones(len(extra)),
                velocity: measured.flow**2,
            }
            fitted = {
                name: each * (extra[rows] @ each[rows]) / (each[rows] @ each[rows])
                for name, each in shapes.items()
            }
            best = min(fitted, key=lambda name: float(np.linalg.norm((fitted[name] - extra)[rows])))
            terms |= {} if best == "share" else {best: fitted[best]}
        for name, term in terms.items():
            if not self._off(self.ours + per_metre * term).any():
                return phrase(f"disagreement.{name}", height_m=abs(float(term[0])))
        return None
