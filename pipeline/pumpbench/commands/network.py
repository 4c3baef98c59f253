"""`pumpbench network`: the pumps that a file names, at work in its pipes."""

from pathlib import Path

from pumpbench.commands.options import trimming_of
from pumpbench.commands.stored import cautions, read_characteristic, read_results
from pumpbench.duty.characteristic import Characteristic
from pumpbench.duty.network import Pipework, Station
from pumpbench.duty.pump_sets import density_warnings
from pumpbench.duty.question import speed_warnings
from pumpbench.reading.network import read_network
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.network import NetworkAnswer
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import phrase


def solve_network(
    workspace: Workspace, path: Path
) -> tuple[dict[str, Characteristic], NetworkAnswer]:
    stations, warnings = {}, []
    for name, link in read_network(path).pumps.items():
        try:
            results = read_results(workspace, link.test)
            rated = read_characteristic(workspace, results)
            pump = rated.scaled(speed_rpm=link.speed, diameter_m=link.diameter)
        except PumpbenchError as error:
            raise PumpbenchError(phrase("placed", place=name, message=error.args[0])) from None
        stations[name] = Station(pump, results)
        own = speed_warnings(results, [link.speed] if link.speed else [])
        if link.diameter and rated.diameter_m:
            own += trimming_of(workspace, rated, results).warnings(link.diameter / rated.diameter_m)
        warnings += [said for said in cautions(workspace, results) if said not in warnings]
        warnings += [phrase("placed", place=name, message=said) for said in own]
    pumps = {name: station.pump for name, station in stations.items()}
    density = next(iter(pumps.values())).density_kg_m3
    found = Pipework(read_network(path, density), stations).solve()
    warnings += density_warnings(list(pumps.values()))
    return pumps, found.replace(warnings=[*warnings, *found.warnings])
