"""The pump on a viscous liquid, and against the law on efficiency."""

import numpy as np

from pumpbench.display import Display
from pumpbench.records.curves import BANDS
from pumpbench.records.results import Analysis, Viscous
from pumpbench.reporting.document import Block, Pairs, Paragraph, Section, columns_of, table_of

_SHARES_OF_THE_BEST = (0.6, 0.8, 1.0, 1.2)  # the flows at which ANSI/HI 9.6.7 tabulates
_BEST_INDEX = 0.7  # the regulation's table ends here


def factors_text(viscous: Viscous, display: Display) -> str:
    return display.say(
        "service.factors",
        b=display.fixed(viscous.b, 2),
        flow=display.fixed(viscous.flow_factor, 3),
        efficiency=display.fixed(viscous.efficiency_factor, 3),
    )


def index_text(index: float, display: Display) -> str:
    if not index:
        return display.say("index-of.below", number=display.fixed(0.1, 2))
    key = "index-of.above" if index >= _BEST_INDEX else "index-of.value"
    return display.say(key, number=display.fixed(np.floor(100 * index + 1e-6) / 100, 2))


def service(analysis: Analysis, display: Display) -> Section | None:
    viscous, best, say = analysis.results.viscous, analysis.results.best_efficiency, display.say
    if not (viscous and best and analysis.service and analysis.rated):
        return None
    water = analysis.rated.sound
    flow = best.flow_m3_s * np.array(_SHARES_OF_THE_BEST)
    flow = flow[(flow >= water.flow_m3_s[0]) & (flow <= water.flow_m3_s[-1])]
    columns: dict[str, list[str]] = {}
    for key, curve in (("service.on-water", water), ("service.in-service", analysis.service)):
        for name in ("flow_m3_s", *BANDS):
            scale = display.of(name)
            cells = np.interp(flow, water.flow_m3_s, curve.column(name))
            columns |= scale.column(cells, say(key, symbol=scale.symbol))
    viscosity, density = viscous.viscosity_m2_s, water.setting.liquid.density_kg_m3
    blocks: list[Block] = [
        Paragraph(say("service.introduction", viscosity_m2_s=viscosity, density_kg_m3=density)),
        Pairs([(say("service.correction"), factors_text(viscous, display))], has_formulas=True),
        table_of(columns, caption=say("service.caption")),
    ]
    return Section(say("title.service"), blocks)


def efficiency_index(analysis: Analysis, display: Display) -> Section | None:
    results, say = analysis.results, display.say
    if results.mei is None:
        return None
    load = say("index-of.load")
    needed = [point.needed_efficiency for point in results.mei_points]
    columns = {
        load: [say("index-of.part-load"), say("index-of.best"), say("index-of.overload")],
        **columns_of(results.mei_points, display, "flow_m3_s efficiency"),
        **display.efficiency.column(needed, say("index-of.needed")),
    }
    index, kind = index_text(results.mei, display), analysis.test.facts.pump_type
    introduction = Paragraph(say("index-of.introduction", index=index, kind=kind))
    return Section(say("title.mei"), [introduction, table_of(columns, (load,))])
