"""Simulated bench tests of pumps whose true curves are known and are not polynomials.

It shares no code with the product, so it can serve as an independent reference.
`python -m benchmarks.simulator` writes the simulated example in `raw/`.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Shape = Callable[[Array], Array]

GRAVITY = 9.80665
DENSITY = 998.207
SUCTION_BORE, DISCHARGE_BORE, GAUGE_HEIGHT = 0.1, 0.08, 0.3
RATED_SPEED = 2900.0
SPEEDS = (2900.0, 2400.0, 1900.0, 2650.0, 1450.0)  # a test of k speeds takes the first k

HEADERS = {
    "speed": "speed [rpm]",
    "flow": "flow [m3/h]",
    "vacuum": "suction vacuum [kPa]",
    "discharge": "discharge pressure [kPa]",
    "torque": "torque [N*m]",
}
FACTS = f"""\
impeller_diameter: 200 mm
suction_diameter: {SUCTION_BORE * 1000:g} mm
discharge_diameter: {DISCHARGE_BORE * 1000:g} mm
gauge_height: {GAUGE_HEIGHT:g} m
temperature: 20 degC
rated_speed: {RATED_SPEED:g} rpm
"""


@dataclass(frozen=True)
class Pump:
    """Head and power at rated speed, as shares of their scales, by the share of the top flow."""

    head_shape: Shape
    power_shape: Shape
    top_flow: float = 0.025
    head_scale: float = 50.0
    power_scale: float = 11_500.0

    def head(self, flow: Array, speed: Array | float) -> Array:
        ratio = speed / RATED_SPEED
        return self.head_scale * ratio**2 * self.head_shape(flow / ratio / self.top_flow)

    def power(self, flow: Array, speed: Array | float) -> Array:
        ratio = speed / RATED_SPEED
        return self.power_scale * ratio**3 * self.power_shape(flow / ratio / self.top_flow)

    def efficiency(self, flow: Array, speed: Array | float) -> Array:
        return DENSITY * GRAVITY * flow * self.head(flow, speed) / self.power(flow, speed)


PUMPS = {
    "falling": Pump(
        lambda share: 1 - 0.06 * share - 0.48 * np.abs(share) ** 2.6,
        lambda share: 0.38 + 0.62 * np.sin(1.45 * share),
    ),
    "drooping": Pump(
        lambda share: 1.04 - 0.14 * np.exp(-5 * share) - 0.52 * np.abs(share) ** 2.3,
        lambda share: 0.33 + 0.85 * np.tanh(1.05 * share),
    ),
    "flat start": Pump(
        lambda share: 1 - 0.01 * share - 0.066 * np.log1p(np.exp(14 * (share - 0.4))) * share,
        lambda share: 0.4 + 0.68 * np.tanh(1.3 * share),
    ),
    "saddle": Pump(
        lambda share: (
            1.15 - 0.72 * np.abs(share) ** 1.4 - 0.2 * np.exp(-(((share - 0.4) / 0.16) ** 2))
        ),
        lambda share: 1.25 - 0.5 * share - 0.14 * np.exp(-(((share - 0.42) / 0.2) ** 2)),
    ),
}


def simulate(
    pump: Pump,
    seed: int,
    speeds: Sequence[float] = SPEEDS[:3],
    points: int = 11,
    noise: float = 1.0,
    head_loss_at_lowest_speed: float = 0.0,
    run_out: int = 0,
    coarse: bool = False,
) -> dict[str, Array]:
    """Gauge readings in the units of `HEADERS`.

    The motor slips by up to 3 % under load. With `noise` at 1, flow, pressures and torque each
    scatter by 0.4 % of the reading and 0.15 % of full scale, and speed by 0.05 %.
    `run_out` more points at the first speed find the flow choked and the head broken down.
    `coarse` gauges have some 40 divisions.
    """
    random = np.random.default_rng(seed)
    setting = np.tile(np.linspace(0, 1, points), len(speeds))
    share = setting + random.uniform(-0.15, 0.15, setting.size) / points * (setting % 1 > 0)
    nominal = np.repeat(speeds, points)
    choke = np.arange(1, run_out + 1) / max(run_out, 1)
    setting, share = (
        np.insert(each, points, 1 + 0.02 * np.sqrt(choke)) for each in (setting, share)
    )
    nominal, fall = (
        np.insert(nominal, points, [speeds[0]] * run_out),
        np.insert(np.zeros(len(nominal)), points, choke),
    )
    speed = nominal * (1.02 - 0.03 * pump.power_shape(share))
    flow = share * pump.top_flow * speed / RATED_SPEED
    head = pump.head(flow, speed) * np.where(
        nominal == min(speeds), 1 - head_loss_at_lowest_speed, 1
    )

    head *= 1 - 0.6 * fall

    suction, discharge = (4 * flow / (np.pi * bore**2) for bore in (SUCTION_BORE, DISCHARGE_BORE))
    vacuum = DENSITY * (GRAVITY * 1.2 + 3.0 * suction**2)
    static = head - GAUGE_HEIGHT - (discharge**2 - suction**2) / (2 * GRAVITY)

    def read(true: Array) -> Array:
        of_reading = 0.004 * true * random.standard_normal(true.size)
        of_scale = 0.0015 * np.abs(true).max() * random.standard_normal(true.size)
        return true + noise * (of_reading + of_scale)

    readings = {
        "speed": speed * (1 + noise * 0.0005 * random.standard_normal(speed.size)),
        "flow": read(flow * 3600) * (setting > 0),
        "vacuum": read(vacuum / 1000),
        "discharge": read((DENSITY * GRAVITY * static - vacuum) / 1000),
        "torque": read(pump.power(flow, speed) * (1 - 0.1 * fall) / (speed * np.pi / 30)),
    }
    for name, division in {"vacuum": 1, "discharge": 10, "torque": 1}.items() if coarse else ():
        readings[name] = division * np.round(readings[name] / division)
    return readings


def as_csv(readings: dict[str, Array], digits: int = 6) -> str:
    rows = (
        ",".join(f"{value + 0.0:.{digits}g}" for value in row)
        for row in zip(*readings.values(), strict=True)
    )
    return "\n".join([",".join(HEADERS[name] for name in readings), *rows, ""])


def example() -> str:
    readings = simulate(PUMPS["falling"], seed=1)
    readings["torque"][16] /= 10
    title = "# Simulated readings, not a real pump. One torque has a slipped decimal point.\n"
    return title + as_csv(readings, digits=4)


if __name__ == "__main__":
    Path("raw/simulated-three-speeds.csv").write_text(example(), encoding="utf-8", newline="\n")
