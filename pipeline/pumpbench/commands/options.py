"""What the commands that ask about tested pumps share: their options' values, and `--plot`."""

from pathlib import Path

from pumpbench.duty.characteristic import Characteristic
from pumpbench.duty.trimming import Trimming
from pumpbench.reading.units import parse_quantity
from pumpbench.records.findings import BadValue, PumpbenchError
from pumpbench.records.results import Results
from pumpbench.schema.measures import Measure
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import phrase

_PLOT_KINDS = (".png", ".svg", ".pdf")


def option_value(option: str, text: str, measure: Measure, density: float | None = None) -> float:
    try:
        return parse_quantity(text, measure, density=(lambda: density) if density else None).value
    except BadValue as error:
        raise PumpbenchError(phrase("duty.option", option=option, cause=error.args[0])) from None


def optional_value(
    option: str, text: str | None, measure: Measure, density: float | None = None
) -> float | None:
    return None if text is None else option_value(option, text, measure, density)


def trimming_of(
    workspace: Workspace, pump: Characteristic, results: Results, exponent: float | None = None
) -> Trimming:
    return Trimming(pump, exponent, workspace.standards.usual_cut(results.specific_speed_ns))


def plot_path(workspace: Workspace, path: Path) -> Path:
    if path.suffix.lower() not in _PLOT_KINDS or path.resolve().is_relative_to(workspace.raw):
        raise PumpbenchError(phrase("duty.plot", kinds=_PLOT_KINDS))
    path.parent.mkdir(parents=True, exist_ok=True)
    return path
