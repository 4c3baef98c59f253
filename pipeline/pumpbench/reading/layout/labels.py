"""What a label over some rows says of them: their setting, or the pump that they belong to."""

import re

from pumpbench.reading import header_units, meanings, vocabulary
from pumpbench.reading.units import find_unit, split_quantity
from pumpbench.schema.roles import LABELS, Trait, roles_with

TEST_LABEL = ("info", "test label")  # "Test No: 2" labels its rows; `test: k50` gives them an id
LABEL_KEYS = {role: tuple(fact.split(".")) for role, fact in LABELS.items()} | {"test": TEST_LABEL}
_IN_A_LABEL, _KNOWN_BY_UNIT = roles_with(Trait.IN_A_LABEL), roles_with(Trait.KNOWN_BY_UNIT)
_MOST_PIECES = 3  # of a label
_MOST_WORDS_IN_A_LABEL = 4  # a longer line is a title, and may name the motor's 50 Hz
_QUANTITY_IN_LABEL = re.compile(
    r"(?<![\d.,/])(?<!\d[–-])(?:\d(?= \d{3}\D) )?(?:(?<!\S)[-+−])?\d+(?:[.,]\d+)?"
    r" ?((?:1/)?[^\s\d(),;]+)"
)
_DIAMETER_SIGN = re.compile(r"(?i)\s*(?:d2?|[øØ⌀])\s*=?\s*")


def label_role(name: str) -> str | None:
    """
    >>> label_role("Pump No."), label_role("Stages")
    ('serial', None)
    """
    fact = vocabulary.fact_named(name)
    return next((role for role in LABELS if LABELS[role] == fact), None)


def settings_in(cells: list[str]) -> list[tuple[str, str]]:
    """In a label such as "n = 1450 rpm", or "Impeller 210 mm, 2950 rpm"."""
    if len(cells) == 1 and (speed := speed_in_label(cells[0])):
        return [("speed", speed)]
    pieces = [piece for cell in cells for piece in re.split("[,;] ", cell)]
    is_wordy = any(len(piece.split()) > _MOST_WORDS_IN_A_LABEL for piece in pieces)
    if is_wordy or len(pieces) > _MOST_PIECES:
        return []
    amounts = [amount for piece in pieces for amount in amounts_in(piece)]
    if len(pieces) == 1:
        return [(role, text) for role, text in amounts if role in _IN_A_LABEL]
    # A speed or a frequency among other words may be the nameplate's.
    roles = dict(amounts).keys()
    return amounts if len(roles) == len(amounts) and roles - {"speed", "frequency"} else []


def amounts_in(label: str) -> list[tuple[str, str]]:
    """The settings in a label such as "Run2_1100rpm" or "Impeller 194 mm", each given once."""
    if vocabulary.mentions(label, "nameplate"):
        return []
    label, found = label.replace("_", " "), []
    for match in _QUANTITY_IN_LABEL.finditer(label):
        if role := _setting_role(label[: match.start()], match[1]):
            found.append((role, match[0]))
    return found if len(dict(found)) == len(found) else []


def _setting_role(name: str, unit: str) -> str | None:
    for role in _KNOWN_BY_UNIT:
        if header_units.unit_for(role, "", unit):
            return role
    if _DIAMETER_SIGN.fullmatch(name) and find_unit(unit, ("length",)):
        return "impeller_diameter"
    meaning = meanings.recognise(f"{name.strip(' =:')} [{unit}]")
    return meaning.role if meaning.unit and meaning.role in _IN_A_LABEL else None


def speed_in_label(label: str) -> str | None:
    """The speed in a label that is little else, such as a sheet called "n 1450 rpm"."""
    if vocabulary.mentions(label, "runs") and not vocabulary.mentions(label, "nameplate"):
        amounts = _QUANTITY_IN_LABEL.finditer(label)
        speeds = [match[0] for match in amounts if find_unit(match[1], ("speed",))]
        if len(speeds) == 1:
            return speeds[0]
    match = re.fullmatch(r"[-=\s]*(\D*?)[\s=_]*(\d[\d\s.,]*[^\d\s].*?)[-=\s]*", label)
    parts = split_quantity(match[2]) if match else None
    if not match or not parts or not find_unit(parts[1], ("speed",)):
        return None
    role = meanings.recognise(f"{match[1] or 'speed'} [{parts[1]}]").role
    return match[2] if role == "speed" and not vocabulary.mentions(match[1], "nominal") else None
