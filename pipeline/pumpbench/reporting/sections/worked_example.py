"""The formulas, with one of the test's own points worked through them."""

import math
from collections.abc import Iterator

from pumpbench.display import Display
from pumpbench.hydraulics.constants import GRAVITY
from pumpbench.records.points import Point, PumpTest
from pumpbench.records.results import Analysis
from pumpbench.reduction.corrections import corrected, correction_of
from pumpbench.reduction.liquid_bench import lacking_bores
from pumpbench.reduction.measure import measure
from pumpbench.reporting.document import Paragraph, Section, Table
from pumpbench.reporting.tables import headers
from pumpbench.wording.phrases import phrase, role_name
from pumpbench.wording.quantities import coherent_unit

Step = tuple[str, str, str]  # the keys of the quantity and its formula, and the formula in numbers
_DIGITS = 6  # enough to repeat the result on a calculator


def worked_example(analysis: Analysis, display: Display) -> Section | None:
    test = analysis.test
    if not test.points:
        return None
    point = typical_point(test.points)
    working = _Working(test, point, display)
    readings = [
        column.unit.quote(column.values[0])
        for column in working.table.columns.values()
        if column.values[0] is not None
    ]
    introduction = display.say(
        f"worked.introduction-{display.units}",
        line=point.line,
        source=point.source,
        readings=phrase("numbers", numbers=readings),
        gravity=working.amount(GRAVITY, "acceleration"),
    )
    rows = [
        [
            display.say(f"worked.{name}", whose=display.whose),
            display.say(f"formula.{formula}", temperature_c=working.row["temperature"]),
            numbers,
        ]
        for name, formula, numbers in working.steps()
    ]
    header = headers(display, "quantity formula this-point")
    table = Table(header, rows, [0, 1, 2], has_formulas=True)
    return Section(display.say("title.worked"), [Paragraph(introduction), table])


def typical_point(points: list[Point]) -> Point:
    return max(points, key=_merit)


def _merit(point: Point) -> tuple[bool, float, float]:
    """A sound point of pumping comes first, and then the most efficient."""
    is_sound = not point.excluded and point.regime not in ("brake", "turbine")
    return is_sound, point.efficiency or -math.inf, point.flow_m3_s * point.head_m


class _Working:
    def __init__(self, test: PumpTest, point: Point, display: Display) -> None:
        self.test, self.point, self.display = test, point, display
        self.table = test.tables[point.table].only(point.row)
        measured, self.facts = measure(test.tables[point.table]), self.table.facts
        columns = vars(measured).items()
        self.row = {name: float(column[point.row]) for name, column in columns if name != "extra"}
        self.density = self.number(self.row["density"], "density")
        self.weight = f"({self.density} × g)"

    def number(self, value: float | None, dimension: str | None = None) -> str:
        """In brackets if it is negative."""
        if value is None:
            return "—"
        size = coherent_unit(dimension, self.display.units).size if dimension else 1
        text = self.display.marked(f"{float(f'{value / size:.{_DIGITS}g}') + 0.0:.10g}")
        return f"({text})" if value < 0 else text

    def amount(self, value: float | None, dimension: str) -> str:
        unit = coherent_unit(dimension, self.display.units)
        return f"{self.number(value, dimension)} {self.display.sign(unit)}"

    def reading(self, role: str, dimension: str | None = None) -> str:
        """A height of the liquid becomes a pressure, and a mass on a brake a force."""
        factor = {("length", "pressure"): self.row["density"] * GRAVITY, ("mass", "force"): GRAVITY}
        change = str(self.table.dimension(role)), str(dimension)
        return self.number(corrected(self.table, role)[0] * factor.get(change, 1), dimension)

    def pressure(self, name: str) -> str:
        return self.number(self.row[name], "pressure")

    def squared(self, side: str) -> str:
        return f"{self.number(self.row[f'{side}_velocity'], 'velocity')}²"

    def steps(self) -> Iterator[Step]:
        point = self.point
        for role, column in self.table.columns.items():
            if correction_of(self.table, role) and (shown := column.values[0]) is not None:
                true = column.unit.quote(corrected(self.table, role)[0])
                parts = {"role": role_name(role), "shown": column.unit.quote(shown), "true": true}
                yield "corrected", "corrected", self.display.say("worked.corrected-to", **parts)
        origin = "given" if self.table.has("density") else "water"
        yield "density", origin, self.amount(self.row["density"], "density")
        yield self.flow()
        yield from self.head()
        if point.shaft_power_w is not None:
            yield from self.power()
        if point.npsh_m is not None and "npsh" not in self.table.columns:
            yield self.npsh()
        yield from self.conversions()

    def npsh(self) -> Step:
        gauge = self.pressure("suction_pressure")
        barometer = self.pressure("barometric_pressure")
        terms = [f"({gauge} + {barometer} − {self.pressure('vapour_pressure')})/{self.weight}"]
        if math.isfinite(self.row["suction_velocity"]):
            terms.append(f"{self.squared('suction')}/(2g)")
        if height := (self.facts.suction_gauge_height or 0) - self.row["suction_friction"]:
            terms.append(self.number(height, "length"))
        result = self.amount(self.point.npsh_m, "length")
        return "npsh", "npsh-at-plane" if height else "npsh", f"{' + '.join(terms)} = {result}"

    def flow(self) -> Step:
        role, meter = self.table.sources["flow"][0], self.facts.flow_meter
        result = self.amount(self.point.flow_m3_s, "volume_flow")
        dimension = self.table.dimension(role)
        if role == "meter_pressure" and meter:
            area = self.number(math.pi * meter.throat**2 / 4, "area")
            root = (
                f"√(2 × {self.reading(role, 'pressure')}/({self.density} × "
                f"(1 − {self.number(meter.throat / meter.pipe)}⁴)))"
            )
            coefficient = self.number(meter.discharge_coefficient)
            return "flow", "meter", f"{coefficient} × {area} × {root} = {result}"
        if role == "volume":
            numbers = f"{self.reading(role, dimension)}/{self.reading('fill_time')}"
            if dimension == "mass":
                return "flow", "weighed", f"{numbers}/{self.density} = {result}"
            return "flow", "tank", f"{numbers} = {result}"
        if dimension == "mass_flow":
            return "flow", "mass-flow", f"{self.reading(role, dimension)}/{self.density} = {result}"
        return "flow", "flow", result

    def head(self) -> Iterator[Step]:
        role, facts = self.table.sources["head"][0], self.facts
        result = self.amount(self.point.head_m, "length")
        if role == "head":
            if self.table.dimension(role) == "pressure":
                numbers = f"{self.reading(role, 'pressure')}/{self.weight} = {result}"
                yield "head", "pressure-head", numbers
            else:
                yield "head", "head", result
            return
        if role == "differential_pressure":
            rise = self.reading(role, "pressure")
        elif role == "suction_lift":
            rise = self.pressure("discharge_pressure")
        else:
            rise = f"({self.pressure('discharge_pressure')} − {self.pressure('suction_pressure')})"
        kinetic = self.number(self.row["velocity_head"], "length")
        if not lacking_bores(self.table) and not self.table.has("velocity_head"):
            sides = ("discharge",) if role == "suction_lift" else ("discharge", "suction")
            if bores := [side for side in sides if not self.table.has(f"{side}_velocity")]:
                velocities = [
                    phrase(
                        "worked.in-bore",
                        velocity=self.amount(self.row[f"{side}_velocity"], "velocity"),
                        bore=self.amount(getattr(facts, f"{side}_diameter"), "length"),
                    )
                    for side in bores[::-1]
                ]
                yield "velocities", "velocity", self.display.say("numbers", numbers=velocities)
            kinetic = f"({' − '.join(map(self.squared, sides))})/(2g)"
        terms = [f"{rise}/{self.weight}", kinetic, self.number(self.row["gauge_height"], "length")]
        formula = "gauges"
        if friction := self.row["suction_friction"] + self.row["discharge_friction"]:
            formula = "gauges-friction"
            yield "friction", "friction", self.amount(friction, "length")
            terms.append(self.number(friction, "length"))
        if role == "suction_lift":
            formula = "well"
            terms.append(self.reading(role, "length"))
        yield "head", formula, f"{' + '.join(terms)} = {result}"

    def power(self) -> Iterator[Step]:
        point, role = self.point, self.table.sources["power"][0]
        result = self.amount(point.shaft_power_w, "power")
        flow = self.number(point.flow_m3_s, "volume_flow")
        head = self.number(point.head_m, "length")
        efficiency = self.number(point.efficiency)
        useful, name = f"{self.density} × g × {flow} × {head}", f"{self.test.power_basis}-power"
        if role == "efficiency":
            yield name, "from-efficiency", f"{useful}/{efficiency} = {result}"
            return
        formula, factors = self.power_factors(role)
        if role in ("voltage", "motor_power") and self.table.has("motor_efficiency"):
            formula, factors = (
                f"{formula}-efficiency",
                [*factors, self.number(self.row["motor_efficiency"])],
            )
        yield name, formula, f"{' × '.join(factors)} = {result}" if factors[1:] else result
        power = self.number(point.shaft_power_w, "power")
        yield "efficiency", "efficiency", f"{useful}/{power} = {efficiency}"

    def power_factors(self, role: str) -> tuple[str, list[str]]:
        turning = f"π × {self.number(self.point.speed_rpm)}/30"
        if role == "torque":
            return "torque", [self.reading(role, "torque"), turning]
        if role == "brake_force":
            arm = self.number(self.facts.torque_arm, "length")
            return "brake", [self.reading(role, "force"), arm, turning]
        if role == "voltage":
            formula = {"dc": "direct", "1": "one-phase"}.get(str(self.facts.phases), "three-phase")
            factors = [self.reading("voltage"), self.reading("current")]
            if formula != "direct":
                factors.append(self.reading("power_factor"))
            if self.display.is_us:  # from watts
                factors.append(self.number(1.0, "power"))
            return formula, ["√3", *factors] if formula == "three-phase" else factors
        return "motor" if role == "motor_power" else "power", [self.reading(role, "power")]

    def conversions(self) -> Iterator[Step]:
        point, rated, say = self.point, self.test.rated, self.display.say
        count = 2 if point.shaft_power_w is None else 3
        if point.speed_rpm and rated.speed_rpm and point.rated_head_m is not None:
            results = [
                self.amount(point.rated_flow_m3_s, "volume_flow"),
                self.amount(point.rated_head_m, "length"),
                self.amount(point.rated_shaft_power_w, "power"),
            ]
            given = [
                f"r = {self.number(rated.speed_rpm)}/{self.number(point.speed_rpm)}",
                f"ρ′ = {self.number(rated.liquid.density_kg_m3, 'density')}",
            ]
            numbers = f"{say('numbers', numbers=given)}: {say('numbers', numbers=results[:count])}"
            yield "rated", "rated", numbers
        if point.speed_rpm and point.flow_coefficient is not None:
            coefficients = point.flow_coefficient, point.head_coefficient, point.power_coefficient
            numbers = say(
                "worked.coefficients",
                speed=self.number(point.speed_rpm / 60),
                diameter=self.amount(point.setting.impeller_diameter_m, "length"),
                results=phrase("numbers", numbers=map(self.number, coefficients[:count])),
            )
            yield "dimensionless", "dimensionless", numbers
