"""A network file: its nodes, pumps and pipes."""

from functools import partial
from pathlib import Path

from pumpbench.reading.checked import Model, checked, mistake
from pumpbench.reading.formats.yaml_file import read_entries
from pumpbench.reading.units import parse_quantity
from pumpbench.reading.yaml_errors import closest, unknown_key
from pumpbench.records.findings import PumpbenchError, Refusal
from pumpbench.records.network import Network, Node, Pipe, PumpLink
from pumpbench.schema.record import grouped
from pumpbench.wording.phrases import phrase


def read_network(path: Path, density: float | None = None) -> Network:
    """`density` turns a level that is written as a pressure into a head."""
    if not path.is_file():
        raise PumpbenchError(phrase("read.not-a-file", path=str(path)))
    try:
        entries = read_entries(path, str(path))
    except Refusal as refusal:
        raise PumpbenchError(refusal.finding.in_full(folder="")) from None
    for entry in entries:
        if entry.key[0] not in Network.model_fields:
            raise mistake(entry, unknown_key(entry.key[0], Network.model_fields))
        if len(entry.key) < 3 and entry.value is not None:
            raise mistake(entry, phrase("network.shape", name=".".join(entry.key)))
    context = {"quantity": partial(parse_quantity, density=lambda: density or 1000.0)}

    def section(name: str, model: type[Model]) -> dict[str, Model]:
        given = [entry for entry in entries if entry.key[0] == name and entry.key[1:]]
        items = grouped(given, lambda entry: entry.key[1])
        return {item: checked(model, own, 2, context) for item, own in items.items()}

    nodes = section("nodes", Node)
    network = Network(nodes=nodes, pumps=section("pumps", PumpLink), pipes=section("pipes", Pipe))
    for entry in entries:
        if entry.key[2:] in (("from",), ("to",)) and entry.value not in nodes:
            close = closest(entry.value, nodes)
            key = "network.misspelt-node" if close else "network.no-node"
            raise mistake(entry, phrase(key, name=entry.value, close=close))
    if not network.pumps:
        raise PumpbenchError(phrase("network.no-pumps", file=str(path)))
    return network
