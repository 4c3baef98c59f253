"""Tested pumps in branched pipework, with tanks, demands and wells."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import compress

import numpy as np
from scipy.sparse.csgraph import connected_components

from pumpbench.analysis.features import reaches_shut_off
from pumpbench.duty.characteristic import Characteristic, point_at
from pumpbench.duty.in_system import HIGHEST_SHUT_OFF
from pumpbench.duty.scaling import npsh3_at
from pumpbench.hydraulics import head, water
from pumpbench.hydraulics.constants import STANDARD_ATMOSPHERE, Array
from pumpbench.hydraulics.network import Balance
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.network import Network, NetworkAnswer, NodeHead, Pipe, PipeFlow
from pumpbench.records.results import OperatingPoint, Results
from pumpbench.schema.record import tidy
from pumpbench.wording.phrases import Phrase, phrase

_CHECK_VALVE = 1e7  # backwards, the pump's top head drives this many times less than its top flow
_NO_FLOW = 1e-5  # of a pump's top flow
_COLD = np.array([water.ROOM_TEMPERATURE])


@dataclass(frozen=True)
class Station:
    pump: Characteristic  # at its speed and diameter in the network
    results: Results


def _pump_loss(pump: Characteristic, is_filled: bool, flow: float) -> float:
    """Carried on past both ends, only to find out whether it would run there.

    With its dips filled, the curve never rises.
    """
    flows, heads = pump.curve.flow_m3_s, pump.curve.head_m
    heads = np.maximum.accumulate(heads[::-1])[::-1] if is_filled else heads
    beyond = max(flow - flows[-1], 0) + _CHECK_VALVE * min(flow, 0)
    return float(beyond * heads.max() / flows[-1] - np.interp(flow, flows, heads))


def _pipe_loss(pipe: Pipe, viscosity: float, flow: float) -> float:
    """SQ², or (λl/d + Σζ)·w²/2g [textbook], with the sign of the flow."""
    if not (pipe.bore and pipe.length is not None):
        return (pipe.resistance or 0) * flow * abs(flow)
    velocity = head.pipe_velocity(flow, pipe.bore)
    roughness = head.USUAL_ROUGHNESS if pipe.roughness is None else pipe.roughness
    loss = head.friction_head(velocity, pipe.bore, pipe.length / pipe.bore, roughness, viscosity)
    return float(np.sign(flow)) * (loss + sum(pipe.fittings) * head.velocity_head(velocity))


def _rounded(metres: float) -> float:
    return round(metres, 6) + 0.0


class Pipework:
    """The links are the pumps, the pipes, and one into each well from the water round it."""

    def __init__(self, network: Network, stations: Mapping[str, Station]) -> None:
        self.network, self.stations, nodes = network, stations, network.nodes
        self.wells = [name for name, node in nodes.items() if node.drawdown]
        self.free = [name for name, node in nodes.items() if node.level is None or node.drawdown]
        links = [*network.pumps.values(), *network.pipes.values()]
        names = np.array(list(nodes))[:, None]
        starts, ends = [link.start for link in links], [link.end for link in links]
        self.ends = (names == ends).astype(int) - (names == starts)
        inflows = np.array([[name == well for well in self.wells] for name in nodes])
        is_free = np.array([name in self.free for name in nodes])
        levels = np.array([node.level or 0.0 for node in nodes.values()])
        self.balance = Balance(
            incidence=np.hstack([self.ends, inflows]).astype(float)[is_free],
            fall=np.concatenate([-(levels * ~is_free) @ self.ends, levels @ inflows]),
            demand=np.array([nodes[name].demand for name in self.free]),
            usual_flow=max(station.pump.flow_range_m3_s[1] for station in stations.values()),
        )
        given = (station.results.viscosity_m2_s for station in stations.values())
        self.viscosity = next(filter(None, given), float(water.viscosity(_COLD)[0]))

    def _losses(self, is_filled: bool, flow: Array) -> Array:
        pumps = [station.pump for station in self.stations.values()]
        laws = [partial(_pump_loss, pump, is_filled) for pump in pumps]
        laws += [partial(_pipe_loss, pipe, self.viscosity) for pipe in self.network.pipes.values()]
        drawdowns = np.array([self.network.nodes[name].drawdown for name in self.wells])
        own = [law(at) for law, at in zip(laws, flow.tolist(), strict=False)]
        return np.concatenate([own, drawdowns * flow[len(laws) :]])

    def solve(self) -> NetworkAnswer:
        """The flows balance at each node, and the losses round each loop [textbook]."""
        self._check_fed()
        network = self.network
        filled, real = partial(self._losses, True), partial(self._losses, False)
        if (flow := self.balance.flows(filled)) is None:
            bare = [name for name, pipe in network.pipes.items() if pipe.resistance == 0]
            raise PumpbenchError(phrase("network.unlimited", names=bare or network.pipes))
        rising = list(compress(self.stations, real(flow) - filled(flow) > 1e-6))
        if rising and (flow := self.balance.flows_near(real, flow)) is None:
            raise PumpbenchError(phrase("network.hunts", names=rising))
        losses, least = real(flow), _NO_FLOW * self.balance.usual_flow
        heads = {name: node.level or 0.0 for name, node in network.nodes.items()}
        heads |= zip(self.free, self.balance.heads(losses).tolist(), strict=True)
        pumps, pipes = {}, {}
        for link, name in enumerate(self.stations):
            pumps[name] = self._point(name, flow[link], -losses[link], name in rising)
        for link, name in enumerate(network.pipes, start=len(pumps)):
            through = flow[link] if abs(flow[link]) > least else 0.0
            pipes[name] = PipeFlow(flow_m3_s=tidy(through), loss_m=_rounded(losses[link]))
        shut = [name for name, point in pumps.items() if not point.flow_m3_s]
        warnings = [phrase("set.shut-out", test=name) for name in shut]
        warnings += [phrase("network.rising", name=name) for name in rising if name not in shut]
        warnings += self._low_pressures(pumps, heads)
        nodes = {name: NodeHead(head_m=_rounded(level)) for name, level in heads.items()}
        return NetworkAnswer(pumps=pumps, pipes=pipes, nodes=nodes, warnings=warnings)

    def _check_fed(self) -> None:
        touches, nodes = np.abs(self.ends), self.network.nodes
        parts = dict(zip(nodes, connected_components(touches @ touches.T)[1], strict=True))
        fed = {parts[name] for name, node in nodes.items() if node.level is not None}
        if dry := [name for name in nodes if parts[name] not in fed]:
            raise PumpbenchError(phrase("network.dry", names=dry))

    def _point(self, name: str, flow: float, lift: float, is_rising: bool) -> OperatingPoint:
        pump, link = self.stations[name].pump, self.network.pumps[name]
        (low, high), curve = pump.flow_range_m3_s, pump.curve
        if flow < -_NO_FLOW * high:
            raise PumpbenchError(phrase("network.backwards", name=name, node=link.start))
        is_shut = flow < _NO_FLOW * high and (
            reaches_shut_off(curve.flow_m3_s) or lift > HIGHEST_SHUT_OFF * curve.head_m.max()
        )
        if is_shut:
            idle = point_at(pump, low, stable=True)
            return idle.replace(flow_m3_s=0.0, efficiency=idle.efficiency and 0.0)
        if not low <= flow <= high * (1 + 1e-6):
            key = "network.below" if flow < low else "network.beyond"
            raise PumpbenchError(phrase(key, name=name, low_m3_s=low, high_m3_s=high))
        return point_at(pump, flow, stable=None if is_rising else True)

    def _low_pressures(
        self, pumps: Mapping[str, OperatingPoint], heads: Mapping[str, float]
    ) -> Iterator[Phrase]:
        """A junction of no given elevation is taken to lie as low as the lowest water."""
        nodes = self.network.nodes
        lowest = min(heads[name] for name, node in nodes.items() if node.level is not None)
        density = next(iter(self.stations.values())).pump.density_kg_m3
        vapour = float(water.vapour_pressure(_COLD)[0])
        open_tank = head.net_positive_suction_head(STANDARD_ATMOSPHERE, vapour, density, 0.0)
        npsh = {
            name: open_tank + heads[name] - (lowest if node.elevation is None else node.elevation)
            for name, node in nodes.items()
        }
        yield from (phrase("network.boils", name=name) for name in nodes if npsh[name] < 0)
        for name, station in self.stations.items():
            speeds = Conversion.between(station.results.rated_speed_rpm, station.pump.speed_rpm)
            rated = npsh3_at(station.results, pumps[name].flow_m3_s / speeds.speed_ratio)
            given, needed = npsh[self.network.pumps[name].start], speeds.head(rated or 0.0)
            if rated and given < needed:
                yield phrase("network.cavitates", name=name, needed_m=needed, given_m=given)
