"""The formulas, with one of the test's own points worked through them."""

import math
from collections.abc import Iterator

from pumpbench.display import Display
from pumpbench.hydraulics.constants import GRAVITY
from pumpbench.records.points import Point, PumpTest
from pumpbench.records.results import Analysis
from pumpbench.reduction.liquid_bench import lacking_bores
from pumpbench.reduction.measure import measure
from pumpbench.reporting.document import Paragraph, Section, Table
from pumpbench.reporting.tables import headers
from pumpbench.wording.phrases import phrase
from pumpbench.wording.quantities import coherent_unit

Step = tuple[str, str, str]  # the keys of the quantity and its formula, and the formula in numbers
_DIGITS = 6  # enough to repeat the result on a calculator


def worked_example(analysis: Analysis, display: Display) -> Section | None:
    test = analysis.test
    if not test.points:
        return None
    point = max(
        test.points,
        key=lambda each: (
            not each.excluded and each.regime not in ("brake", "turbine"),
            each.efficiency or -math.inf,
            each.flow_m3_s * each.head_m,
        ),
    )
    working = _Working(test, point, display)
    introduction = display.say(
        f"worked.introduction-{display.units}",
        line=point.line,
        source=point.source,
        readings=phrase(
            "numbers",
            numbers=[
                column.unit.quote(value)
                for column in working.table.columns.values()
                if (value := column.values[0]) is not None
            ],
        ),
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
    table = Table(
        headers(display, "quantity formula this-point"), rows, [0, 1, 2], has_formulas=True
    )
    return Section(display.say("title.worked"), [Paragraph(introduction), table])


class _Working:
    def __init__(self, test: PumpTest, point: Point, display: Display) -> None:
        self.test, self.point, self.display = test, point, display
        self.table = test.tables[point.table].only(point.row)
        measured, self.facts = measure(test.tables[point.table]), self.table.facts
        self.row = {
            name: float(each[point.row]) for name, each in vars(measured).items() if name != "extra"
        }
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

    def value(self, role: str) -> float:
        value = self.table.reading(role, 0)
        return math.nan if value is None else value

    def reading(self, role: str, dimension: str | None = None) -> str:
        """A height of the liquid becomes a pressure, and a mass on a brake a force."""
        factor = {("length", "pressure"): self.row["density"] * GRAVITY, ("mass", "force"): GRAVITY}
        return self.number(
            self.value(role) * factor.get((str(self.table.dimension(role)), str(dimension)), 1),
            dimension,
        )

    def pressure(self, name: str) -> str:
        return self.number(self.row[name], "pressure")

    def steps(self) -> Iterator[Step]:
        point = self.point
        origin = "given" if self.table.has("density") else "water"
        yield "density", origin, self.amount(self.row["density"], "density")
        yield self.flow()
        yield from self.head()
        if point.shaft_power_w is not None:
            yield from self.power()
        if point.npsh_m is not None and "npsh" not in self.table.columns:
            velocity = self.row["suction_velocity"]
            kinetic = f" + {self.number(velocity, 'velocity')}²/(2g)" * math.isfinite(velocity)
            gauge, barometer, vapour = (
                self.pressure(f"{name}_pressure") for name in ("suction", "barometric", "vapour")
            )
            numbers = f"({gauge} + {barometer} − {vapour})/{self.weight}{kinetic}"
            if height := (self.facts.suction_gauge_height or 0) - self.row["suction_friction"]:
                numbers += f" + {self.number(height, 'length')}"
            yield (
                "npsh",
                "npsh-at-plane" if height else "npsh",
                f"{numbers} = {self.amount(point.npsh_m, 'length')}",
            )
        yield from self.conversions()

    def flow(self) -> Step:
        role, meter = self.table.sources["flow"][0], self.facts.flow_meter
        result, dimension = (
            self.amount(self.point.flow_m3_s, "volume_flow"),
            self.table.dimension(role),
        )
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
                yield (
                    "head",
                    "pressure-head",
                    f"{self.reading(role, 'pressure')}/{self.weight} = {result}",
                )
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
            squares = (
                f"{self.number(self.row[f'{side}_velocity'], 'velocity')}²" for side in sides
            )
            kinetic = f"({' − '.join(squares)})/(2g)"
        terms = [f"{rise}/{self.weight}", kinetic, self.number(self.row["gauge_height"], "length")]
        if friction := self.row["suction_friction"] + self.row["discharge_friction"]:
            yield "friction", "friction", self.amount(friction, "length")
            terms.append(self.number(friction, "length"))
        terms += [self.reading(role, "length")] if role == "suction_lift" else []
        yield (
            "head",
            "well" if role == "suction_lift" else "gauges-friction" if friction else "gauges",
            f"{' + '.join(terms)} = {result}",
        )

    def power(self) -> Iterator[Step]:
        point, role = self.point, self.table.sources["power"][0]
        result, efficiency = (
            self.amount(point.shaft_power_w, "power"),
            self.number(point.efficiency),
        )
        flow, head = (
            self.number(point.flow_m3_s, "volume_flow"),
            self.number(point.head_m, "length"),
        )
        useful, name = f"{self.density} × g × {flow} × {head}", f"{self.test.power_basis}-power"
        if role == "efficiency":
            yield name, "from-efficiency", f"{useful}/{efficiency} = {result}"
            return
        formula, factors = self.power_factors(role)
        if role in ("voltage", "motor_power") and self.table.has("motor_efficiency"):
            formula, factors = f"{formula}-efficiency", [*factors, self.reading("motor_efficiency")]
        yield name, formula, f"{' × '.join(factors)} = {result}" if factors[1:] else result
        power = self.number(point.shaft_power_w, "power")
        yield "efficiency", "efficiency", f"{useful}/{power} = {efficiency}"

    def power_factors(self, role: str) -> tuple[str, list[str]]:
        turning = f"π × {self.number(self.point.speed_rpm)}/30"
        if role == "torque":
            return "torque", [self.reading(role, "torque"), turning]
        if role == "brake_force":
            return "brake", [
                self.reading(role, "force"),
                self.number(self.facts.torque_arm, "length"),
                turning,
            ]
        if role == "voltage":
            factors = [self.reading(each) for each in ("voltage", "current")]
            factors += [] if self.facts.phases == "dc" else [self.reading("power_factor")]
            factors += [self.number(1.0, "power")] * self.display.is_us  # from watts
            if self.facts.phases in ("dc", "1"):
                return "direct" if self.facts.phases == "dc" else "one-phase", factors
            return "three-phase", ["√3", *factors]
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
            yield (
                "rated",
                "rated",
                f"{say('numbers', numbers=given)}: {say('numbers', numbers=results[:count])}",
            )
        if point.speed_rpm and point.flow_coefficient is not None:
            each = point.flow_coefficient, point.head_coefficient, point.power_coefficient
            yield (
                "dimensionless",
                "dimensionless",
                say(
                    "worked.coefficients",
                    speed=self.number(point.speed_rpm / 60),
                    diameter=self.amount(point.setting.impeller_diameter_m, "length"),
                    results=phrase("numbers", numbers=map(self.number, each[:count])),
                ),
            )
