"""Machines whose readings are known exactly, and the instruments that a lab might put on them."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from random import Random

G = 9.80665
ATMOSPHERE = 101325.0
# The molar mass in kg/mol, and the ratio of heat capacities near room temperature.
GASES = {
    "air": (0.028965, 1.4),
    "methane": (0.016043, 1.305),
    "nitrogen": (0.028013, 1.4),
    "argon": (0.039948, 1.667),
    "carbon dioxide": (0.04401, 1.29),
}

Row = dict[str, float]  # each quantity at one point, in SI but for rpm and °C


@dataclass
class Bench:
    machine: str
    speed: float
    # From the place along the curve (0 to 1), the speed, and the machine's relative size.
    point: Callable[..., Row]
    measured: list[str]
    facts: dict[str, str] = field(default_factory=dict)  # the lab's facts file
    stated: dict[str, float | str] = field(default_factory=dict)  # the lines above its table


def _scatter(random: Random) -> float:
    return random.gauss(1, 0.002)


def _spread(random: Random, low: float, high: float) -> float:
    return low * (high / low) ** random.random()


def _powers(power: float, useful: float, speed: float) -> Row:
    return {
        "speed": speed,
        "shaft_power": power,
        "motor_power": power / 0.9,
        "torque": power / (speed * math.pi / 30),
        "efficiency": useful / power,
    }


def pump(random: Random) -> Bench:
    rated = random.choice([970, 1450, 1750, 2900, 3500])
    best_head = _spread(random, 6, 90)
    best_flow = (_spread(random, 14, 60) * best_head**0.75 / rated) ** 2  # from a specific speed
    best_efficiency = 0.92 - 0.08 * best_flow**-0.22
    gauges = random.choice([
        ["head"],
        ["head"],
        ["suction_pressure", "discharge_pressure"],
        ["suction_vacuum", "discharge_pressure"],
        ["suction_absolute", "discharge_absolute"],
        ["differential_pressure"],
    ])  # fmt: skip
    meters = random.choice([["shaft_power"], ["torque"], ["motor_power"], ["efficiency"], []])
    liquid = random.choices(["cold water", "warm water", "other"], [3, 2, 1])[0]
    temperature = random.uniform(12, 75) if liquid == "warm water" else 20
    density = 1000 - abs(temperature - 4) ** 1.68 * 0.0197  # water's, to 0.03 %
    if liquid == "other":
        density = random.choice([790, 840, 1070, 1190])
    inlet = round(math.sqrt(best_flow / random.uniform(1.5, 2.5) * 4 / math.pi), 3)
    outlet = round(inlet * random.choice([0.8, 1]), 3)
    lift = min(20e3, 0.2 * density * G * best_head)
    at_rest = -lift if "suction_vacuum" in gauges else random.choice([-lift, 60e3])
    first = 0.2 if meters == ["efficiency"] else 0  # at shut-off an efficiency gives no power

    def point(place: float, speed: float, size: float) -> Row:
        share, scale = first + (1.35 - first) * place, size * speed / rated
        flow = best_flow * scale * share * _scatter(random)
        head = best_head * scale**2 * (1.22 - 0.22 * share**2) * _scatter(random)
        best_power = density * G * best_flow * best_head * scale**3 / best_efficiency
        power = best_power * (0.45 + 0.55 * share) * _scatter(random)
        velocity_head = 8 * flow**2 * (outlet**-4 - inlet**-4) / (math.pi**2 * G)
        rise = density * G * (head - velocity_head)
        suction = at_rest - 0.4 * lift * (flow / best_flow) ** 2
        return _powers(power, density * G * flow * head, speed) | {
            "flow": flow,
            "head": head,
            "suction_pressure": suction,
            "suction_vacuum": -suction,
            "suction_absolute": suction + ATMOSPHERE,
            "discharge_pressure": suction + rise,
            "discharge_absolute": suction + rise + ATMOSPHERE,
            "differential_pressure": rise,
            "temperature": temperature + random.uniform(-0.3, 0.3),
            "impeller_diameter": round(size * 60 * (2 * G * best_head) ** 0.5 / math.pi / rated, 3),
        }

    bench = Bench("rotodynamic", rated, point, ["flow", *gauges, *meters])
    if gauges != ["head"]:
        bench.facts["suction_diameter"] = f"{1000 * inlet:.0f} mm"
        bench.facts["discharge_diameter"] = f"{1000 * outlet:.0f} mm"
    if meters == ["motor_power"]:
        bench.facts["motor_efficiency"] = "90 %"
    if liquid == "warm water":
        bench.measured.append("temperature")
    if liquid == "other":
        bench.stated["density"] = density
    return bench


def displacement_pump(random: Random) -> Bench:
    rated = random.choice([960, 1450, 1800])
    swept, top = _spread(random, 2e-6, 1.5e-4), _spread(random, 12e5, 250e5)
    leakage = random.uniform(0.04, 0.12) * swept * rated / 60 / top

    def point(place: float, speed: float, size: float, temperature: float = 40) -> Row:
        rise = top * (0.1 + 0.9 * place) * _scatter(random)
        thinning = 2 ** ((temperature - 40) / 25)
        flow = (size * swept * speed / 60 - leakage * thinning * rise) * random.gauss(1, 0.001)
        power = size * swept * speed / 60 * (rise / 0.93 + 0.04 * top) * _scatter(random)
        return _powers(power, flow * rise, speed) | {
            "flow": flow,
            "discharge_pressure": rise,
            "differential_pressure": rise,
            "temperature": temperature + random.uniform(-0.3, 0.3),
            "stroke": size,
        }

    gauge = random.choice(["discharge_pressure", "differential_pressure"])
    meters = random.choice([["torque"], ["shaft_power"], []])
    return Bench("displacement", rated, point, ["flow", gauge, *meters], stated={"density": 870})


def fan(random: Random) -> Bench:
    rated, density = random.choice([960, 1450, 2900]), round(random.uniform(1.05, 1.25), 3)
    best_pressure, best_efficiency = _spread(random, 150, 2000), random.uniform(0.6, 0.83)
    best_flow = (_spread(random, 45, 120) * (best_pressure / density / G) ** 0.75 / rated) ** 2
    velocity = math.sqrt(2 * random.uniform(0.08, 0.2) * best_pressure / density)
    area = float(f"{best_flow / velocity:.3g}")

    def point(place: float, speed: float, size: float) -> Row:
        share, scale = 0.3 + 1.1 * place, size * speed / rated
        flow = best_flow * scale * share * _scatter(random)
        total = best_pressure * scale**2 * (1.22 - 0.22 * share**2) * _scatter(random)
        power = best_flow * best_pressure * scale**3 / best_efficiency * (0.45 + 0.55 * share)
        dynamic = density * (flow / area) ** 2 / 2
        squeeze, warming = total / ATMOSPHERE, power / (3.5 * flow * ATMOSPHERE)
        compressibility = warming * math.log1p(squeeze) / (squeeze * math.log1p(warming))
        return _powers(power, compressibility * flow * total, speed) | {
            "gas_flow": flow,
            "total_pressure": total,
            "static_pressure": total - dynamic,
            "velocity_pressure": dynamic,
            "static_efficiency": compressibility * flow * (total - dynamic) / power,
        }

    gauges = random.choice(
        [["total_pressure"], ["static_pressure"], ["static_pressure", "velocity_pressure"]]
    )
    own_efficiency = "efficiency" if gauges == ["total_pressure"] else "static_efficiency"
    meter = random.choice(["shaft_power", "torque", own_efficiency])
    facts = {} if "velocity_pressure" in gauges else {"discharge_area": f"{area} m2"}
    return Bench("fan", rated, point, ["gas_flow", *gauges, meter], facts, {"density": density})


def compressor(random: Random) -> Bench:
    gas = random.choice(["air"] * 4 + list(GASES))
    molar_mass, ratio_of_heats = GASES[gas]
    exponent, constant = 1 - 1 / ratio_of_heats, 8.314463 / molar_mass
    inlet, kelvin = random.choice([88e3, 97e3, 180e3, 300e3]), random.uniform(280, 312)
    enthalpy = constant / exponent * kelvin
    best_work = enthalpy * (random.uniform(1.5, 3) ** exponent - 1)
    best_flow, best_efficiency = _spread(random, 0.3, 8), random.uniform(0.72, 0.84)
    rated = round(45 * (best_work / G) ** 0.75 / best_flow**0.5, -2)

    def point(place: float, speed: float, size: float) -> Row:
        share, scale = 0.75 + 0.45 * place, size * speed / rated
        flow = best_flow * scale * share * _scatter(random)
        work = best_work * scale**2 * (1.12 - 0.12 * share**4) * _scatter(random)
        heating = work / (best_efficiency * (1 - (share - 1) ** 2))
        suction = inlet * (1 - 0.01 * share**2)
        mass_flow = flow * suction / (constant * kelvin)
        ratio = (1 + work / enthalpy) ** (1 / exponent)
        return _powers(mass_flow * heating, mass_flow * work, speed) | {
            "gas_flow": flow,
            "mass_flow": mass_flow,
            "corrected_flow": mass_flow * (kelvin / 288.15) ** 0.5 * ATMOSPHERE / suction,
            "pressure_ratio": ratio,
            "suction_absolute": suction,
            "discharge_absolute": suction * ratio,
            "suction_pressure": suction - ATMOSPHERE,
            "discharge_pressure": suction * ratio - ATMOSPHERE,
            "suction_temperature": kelvin - 273.15 + random.uniform(-0.02, 0.02),
            "discharge_temperature": kelvin * (1 + heating / enthalpy) - 273.15,
            "polytropic_efficiency": math.log1p(work / enthalpy) / math.log1p(heating / enthalpy),
        }

    flow = random.choice(["mass_flow", "gas_flow", *["corrected_flow"] * (gas == "air")])
    gauges = random.choice([
        ["suction_absolute", "discharge_absolute"],
        ["suction_pressure", "discharge_pressure"],
        ["suction_absolute", "pressure_ratio"],
    ])  # fmt: skip
    meter = random.choice(["discharge_temperature"] * 2 + ["shaft_power", "polytropic_efficiency"])
    bench = Bench("compressor", rated, point, [flow, *gauges, "suction_temperature", meter])
    if gas != "air":
        bench.stated["gas"] = gas
    return bench
