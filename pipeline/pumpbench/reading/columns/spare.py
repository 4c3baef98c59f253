"""The columns that are left over: which roles each could play, and how it is offered for one."""

from itertools import pairwise, product

from pumpbench.reading import meanings, vocabulary
from pumpbench.reading.columns.sample import TableSample, usual_unit
from pumpbench.reading.layout.blocks import Heading
from pumpbench.records.findings import example
from pumpbench.schema.machines import Traits
from pumpbench.schema.roles import foreign_roles
from pumpbench.wording.phrases import Choice

GAUGES = ("suction_pressure", "discharge_pressure")
_MOST_TRIED = 6  # columns for one role, so that a wide file costs no more than a narrow one
_SLOWEST = 200  # rpm: slower machines are rare, and smaller numbers may be anything
_HELD = 0.01  # from one row to the next: a motor slips by less


class Spare:
    def __init__(self, sample: TableSample, machine: Traits, others: list[Heading]) -> None:
        self.sample, self.machine, self.foreign = sample, machine, foreign_roles(machine)
        live = filter(sample.is_live, others)
        unnamed = (heading for heading in live if not vocabulary.fact_named(heading.text))
        self.headings = [heading for heading in unnamed if not self._counts_rows(heading)]
        self.speeds = list(filter(self._is_like_a_speed, self.headings))

    def _counts_rows(self, heading: Heading) -> bool:
        values = self.sample.values(heading)
        is_count = len(values) > 3 and all(
            after == before + 1 for before, after in pairwise(values)
        )
        return is_count and not (heading.has_unit or heading.meaning.is_clear)

    def _is_like_a_speed(self, heading: Heading) -> bool:
        """With no unit to tell: large readings, which hardly change from one row to the next."""
        values = self.sample.values(heading)
        may_be = not heading.meaning or meanings.may_stand_for(heading.text, "speed")
        if heading.has_unit or not may_be or min(values) < _SLOWEST:
            return False
        held = [abs(after / before - 1) < _HELD for before, after in pairwise(values)]
        return 2 * sum(held) > len(held)

    def withdraw(self, headings: list[Heading]) -> None:
        """Those that have been asked about."""
        self.headings = [heading for heading in self.headings if heading not in headings]

    def likely(self, *roles: str) -> list[Heading]:
        """Those of no clear name that could play one of the roles: by name, or else by unit."""
        by_name, by_unit = [], []
        for heading in self.headings:
            meaning = heading.meaning
            if heading.mentions("nominal") and len(set(self.sample.values(heading))) == 1:
                continue
            is_gas_symbol = meaning.symbol and self.machine.is_gas
            if meaning.unit and meaning.role not in self.foreign and not is_gas_symbol:
                continue
            if likely_meaning(heading).role in roles and heading not in self.speeds:
                by_name.append(heading)
            elif any(map(heading.unit_for, roles)) or _is_bare_gauge(heading, roles):
                by_unit.append(heading)
        return by_name or by_unit

    @property
    def varying(self) -> list[Heading]:
        """Those of no clear role that could be a flow, a pressure or a power."""
        unclear = (own for own in self.headings if not own.meaning.is_clear)
        varying = filter(self.sample.varies, unclear)
        return [heading for heading in varying if heading not in self.speeds]

    def able(self, role: str, likely: list[Heading]) -> list[Heading]:
        """The likely ones; and unless a name speaks for one, any that nothing rules out."""
        able = [heading for heading in likely if _may_play(heading, role)]
        if not any(likely_meaning(heading) or _is_bare_gauge(heading, (role,)) for heading in able):
            others = (own for own in self.varying if not (own in able or (able and own.meaning)))
            able += [heading for heading in others if _may_play(heading, role)]
        return able[:_MOST_TRIED]

    def offer(self, role: str, likely: list[Heading]) -> Choice:
        able = self.able(role, likely)
        if len(able) == 1 and able[0] in likely:
            return self.sample.naming(role, able[0])
        ways = [way for heading in able for way in self.sample.naming(role, heading).outcomes]
        return example(columns={role: self._form(role, able)}).replace(ways=ways)

    def offer_gauges(self, likely: list[Heading]) -> Choice:
        """One for the inlet and another for the outlet."""
        inlets, outlets = (self.able(role, likely) for role in GAUGES)
        ways = []
        for pair in product(inlets, outlets):
            inlet, outlet = (own.outcomes[0] for own in map(self.sample.naming, GAUGES, pair))
            ways += [{"columns": inlet["columns"] | outlet["columns"]}] * (pair[0] != pair[1])
        form = {role: self._form(role, inlets) for role in GAUGES}
        return example(columns=form).replace(ways=ways[:_MOST_TRIED])

    def _form(self, role: str, able: list[Heading]) -> dict[str, str]:
        has_units = all(heading.has_unit for heading in able or self.headings)
        is_bare = has_units or role == "pressure_ratio"
        return {"position": "N"} | ({} if is_bare else {"unit": usual_unit(role)})


def likely_meaning(heading: Heading) -> meanings.Meaning:
    return heading.meaning or meanings.misspelt(heading.text)


def _may_play(heading: Heading, role: str) -> bool:
    return bool(heading.unit_for(role)) or not heading.has_unit


def _is_bare_gauge(heading: Heading, roles: tuple[str, ...]) -> bool:
    is_bare = heading.mentions("pressure") and not heading.has_unit
    return is_bare and not set(roles).isdisjoint(GAUGES)
