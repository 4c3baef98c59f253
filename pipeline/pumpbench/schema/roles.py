"""The table of roles, and which columns together give flow, head and power."""

from dataclasses import dataclass, field
from enum import StrEnum, auto
from typing import Any

from pumpbench.schema.machines import MACHINES, Sources, Traits
from pumpbench.schema.measures import Measure
from pumpbench.schema.record import shipped_table


class Trait(StrEnum):
    CONDITION = auto()  # it hardly changes, so a test can do without it and a median fills a gap
    SETS_CURVE = auto()  # it says which curve a row is on
    SETTING = auto()  # written once, it holds below
    STEADY = auto()  # the same, but only if it is blank as often as not
    RESULT = auto()  # typed beside the readings that give it, it is held against ours
    SEVERAL_KINDS = auto()  # static or total, isentropic or polytropic: its name may not say
    MAY_BE_ANOTHERS = auto()  # if loosely named: the motor's, or that of admitted air
    SUMMED = auto()  # a pump with two drives has two such columns
    MAY_STICK = auto()  # a gauge that must move when the flow does
    SHOWS_RUNNING = auto()  # it is near nought while the pump stands
    FOLLOWS_FLOW = auto()  # it tells the points of a curve apart
    HEAD_GAUGE = auto()  # it reads most of the head, and no nameplate lists it
    IN_A_LABEL = auto()  # a label such as "Impeller 210 mm" gives it
    KNOWN_BY_UNIT = auto()  # in a label it needs no name: "50 Hz"
    STATED = auto()  # above a table it is a fact under any of its headers, not only its own name
    NAMEPLATE = auto()  # above a table it may be the nameplate's: "Power: 5.5 kW" is no reading
    OF_THE_BENCH = auto()  # as a fact it changes the results, so a misplaced one is pointed out
    ON_THE_FORM = auto()  # the bench's form on the page asks for it


@dataclass(frozen=True)
class Monitored:
    """A reading that changes no curve, and goes to the points as it stands."""

    column: str  # in the points, with its words under `points.`, `quantity.` and `symbol.`
    si: str  # that column's unit
    shown: dict[str, float]  # the metric and then the US unit, with the size of each in SI


@dataclass(frozen=True)
class Role(Measure):
    """A row of `roles.yaml`. Its bounds hold for a fact; a column is judged by the suites."""

    traits: frozenset[Trait] = frozenset()
    companions: tuple[str, ...] = ()  # the roles that are read with it, where they are present
    stands_for: tuple[str, ...] = ()  # the instruments whose limits its own `accuracy` can replace
    headers: dict[str, Any] = field(default_factory=dict, compare=False)
    monitored: Monitored | None = field(default=None, compare=False)


def _role(row: dict[str, Any]) -> Role:
    return Role(
        **row["measure"] | {"dimensions": tuple(row["measure"]["dimensions"])},
        traits=frozenset(map(Trait, row.get("traits", ()))),
        companions=tuple(row.get("companions", ())),
        stands_for=tuple(row.get("stands_for", ())),
        headers=row.get("headers", {}),
        monitored=Monitored(**row["monitored"]) if "monitored" in row else None,
    )


ROLES = {name: _role(row) for name, row in shipped_table("schema/roles.yaml").items()}


def roles_with(*traits: Trait) -> tuple[str, ...]:
    """Those that have any of these, in the table's order."""
    return tuple(name for name, role in ROLES.items() if role.traits.intersection(traits))


CONDITIONS = roles_with(Trait.CONDITION)
OF_THE_CURVE = roles_with(Trait.SETS_CURVE)
THERMOMETERS = tuple(name for name in CONDITIONS if ROLES[name].dimensions == ("temperature",))
POWERS = ("torque", "shaft_power", "motor_power")  # those that one column can give
MONITORED = {name: role.monitored for name, role in ROLES.items() if role.monitored}
SUCTION_ROLES = ("suction_pressure", "suction_vacuum")
INLET_ROLES = (*SUCTION_ROLES, "suction_lift")

# What a row belongs to, and the fact that each such column states.
LABELS = {"test": "test", "serial": "pump.serial", "model": "pump.model"}

# In order of precedence: raw readings come before results that someone typed beside them.
SOURCES: dict[str, Sources] = {
    "flow": [("flow",), ("meter_pressure",), ("volume", "fill_time")],
    "head": list(dict.fromkeys(roles for machine in MACHINES.values() for roles in machine.head)),
    "power": [
        ("torque", "speed"),
        ("brake_force", "speed"),
        ("shaft_power",),
        ("motor_power",),
        ("voltage", "current"),
        ("efficiency",),
    ],
}


def _own_roles(machine: Traits) -> set[str]:
    return set(machine.conditions).union(*machine.head)


def foreign_roles(machine: Traits) -> set[str]:
    """Those that only other machines read."""
    return set[str]().union(*map(_own_roles, MACHINES.values())) - _own_roles(machine)
