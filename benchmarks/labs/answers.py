"""The facts files that a truthful lab could write in reply to what `check --json` said."""

import io
import unicodedata
from collections.abc import Iterator
from itertools import islice, product
from typing import Any

from ruamel.yaml import YAML

from benchmarks.labs.headers import ROLES, WORDS, Column
from benchmarks.labs.machines import GASES
from benchmarks.labs.saving import LabFile

Facts = dict[str, Any]
_UNITS = {unit for family in WORDS["units"].values() for unit in family}
_MOST_REPLIES = 16


def as_yaml(facts: Facts) -> str:
    YAML(typ="safe").dump(facts, text := io.StringIO())
    return text.getvalue()


def replies(file: LabFile, said: dict[str, Any]) -> Iterator[str]:
    """Each whole reading that was offered, and then the true choices of the single questions."""
    for candidate in said.get("candidates", []):
        yield candidate["facts"]
    options = []
    for finding in said["findings"]:
        for question in finding["questions"] if finding["severity"] != "note" else []:
            true = [facts for choice in question["choices"] if (facts := _filled(file, choice))]
            if true and [*true, {}] not in options:
                options.append([*true, {}])  # a question that starts with "if" may be left alone
    for chosen in islice(filter(any, product(*options)), _MOST_REPLIES):
        facts: Facts = dict(file.test.bench.facts)
        for answer in chosen:
            facts = _merged(facts, answer)
        yield as_yaml(facts)


def _merged(old: Any, new: Any) -> Any:
    if isinstance(old, dict) and isinstance(new, dict):
        return old | {key: _merged(old.get(key), value) for key, value in new.items()}
    return old + new if isinstance(old, list) and isinstance(new, list) else new


def _known(file: LabFile) -> Facts:
    """What the lab could say if it were asked."""
    bench = file.test.bench
    known: Facts = {"machine": bench.machine, "rated_speed": f"{bench.speed:g} rpm"}
    if file.test.varied != "speed":
        known["speed"] = known["rated_speed"]
    if "density" in bench.stated:
        known["density"] = f"{bench.stated['density']} kg/m3"
    if bench.machine == "compressor":
        known["gas"] = bench.stated.get("gas", "air")
        molar_mass, ratio = GASES[known["gas"]]
        known |= {"molar_mass": f"{1000 * molar_mass:g} g/mol", "heat_capacity_ratio": ratio}
    return known | bench.facts | file.known


def _filled(file: LabFile, choice: dict[str, Any]) -> Facts | None:
    """A choice with the truth in place of its examples, or None if it is plainly false."""
    known, facts = _known(file), {}
    for key, value in choice["facts"].items():
        if key == "columns":
            facts[key] = {role: _column(file, role, one, choice) for role, one in value.items()}
            if None in facts[key].values():
                return None
        elif choice["is_example"] and key not in choice["settled"]:
            facts |= {key: known[key]} if key in known else {}
        elif key == "machine" and value != known[key]:
            return None
        else:
            facts[key] = value
    return facts


def _column(file: LabFile, role: str, offered: Any, choice: dict[str, Any]) -> Any:
    if role == "ignore":
        needed = file.test.bench.measured
        named = [column for one in offered for column in _meant(file, one).values()]
        return None if any(column.quantity in needed for column in named) else offered
    if not isinstance(offered, dict):
        return offered  # the outcome will tell whether it is true
    to_fill = offered.keys() - set(choice["settled"]) if choice["is_example"] else set()
    columns = dict(enumerate(file.columns, 1)) if "position" in to_fill else _meant(file, offered)
    # A role that these files know nothing of may be the product's own name for the column.
    is_unknown = role not in {*WORDS["quantities"], "test"} and "position" not in to_fill
    for position, column in columns.items():
        roles = {column.quantity, ROLES.get(column.quantity)}
        if column.quantity == file.test.varied:
            roles.add("test")
        if role not in roles and not is_unknown:
            continue
        if "unit" not in to_fill and offered.get("unit") in _UNITS - {column.unit}:
            return None
        truth = {"position": position, "unit": column.unit}
        filled = offered | {key: truth[key] for key in to_fill & truth.keys()}
        return {key: value for key, value in filled.items() if value != ""}
    return None


def _meant(file: LabFile, offered: Any) -> dict[int, Column]:
    """The column that a choice names by its position or its header, under its position."""
    columns = dict(enumerate(file.columns, 1))
    if isinstance(offered, dict) and "position" in offered:
        return {place: one for place, one in columns.items() if place == offered["position"]}
    header = _letters(str(offered.get("column") if isinstance(offered, dict) else offered))
    return {
        place: column
        for place, column in columns.items()
        if _letters(column.name + column.written_unit) == header
    }


def _letters(header: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", header)))
