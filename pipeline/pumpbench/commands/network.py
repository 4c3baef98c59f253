"""`pumpbench network`: the pumps that a file names, at work in its pipes."""

from pathlib import Path

from pumpbench.commands.options import trimming_of
from pumpbench.commands.stored import cautions, read_characteristic, read_results
from pumpbench.duty.network import Pipework, Station
from pumpbench.duty.pump_sets import density_warnings
from pumpbench.duty.question import speed_warnings
from pumpbench.reading.network import read_network
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.network import NetworkAnswer
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import phrase


def solve_network(workspace: Workspace, path: Path) -> tuple[dict[str, Station], NetworkAnswer]:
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
        warnings += [each for each in cautions(workspace, results) if each not in warnings]
        warnings += [phrase("placed", place=name, message=each) for each in own]
    pumps = [each.pump for each in stations.values()]
    found = Pipework(read_network(path, pumps[0].density_kg_m3), stations).solve()
    return stations, found.replace(warnings=[*warnings, *density_warnings(pumps), *found.warnings])
