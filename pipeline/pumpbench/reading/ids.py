"""A test's id, which names its folders."""

import re

from pumpbench.records.readings import Table
from pumpbench.records.sources import sheet_of
from pumpbench.schema.roles import LABELS

_ILLEGAL_IN_ID = re.compile(r'[<>:"\\|?*\x00-\x1f]|(?:^|/)(?:[./ ]|$)|[. ](?:/|$)')
_DEVICE = re.compile(r"(?i)(?:^|/)(?:con|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:[./]|$)")
_LONGEST_ID, _LONGEST_LABEL = 150, 50  # Windows allows 260 characters in a whole path


def is_device(name: str) -> bool:
    """Whether Windows keeps a part of this path for a device, so that no file can have it."""
    return bool(_DEVICE.search(name))


def is_valid_id(name: object) -> bool:
    return (
        isinstance(name, str)
        and len(name.encode()) <= _LONGEST_ID
        and name.casefold() != "index.html"
        and not (_ILLEGAL_IN_ID.search(name) or is_device(name))
    )


def part_id(test: str, label: str, taken: set[str]) -> str:
    """The id of one test of several in a file. It can name a folder, and is added to `taken`."""
    name = re.sub(r'[<>:"\\/|?*\x00-\x1f]+', "-", label)[:_LONGEST_LABEL].strip(". ") or "-"
    name = f"_{name}" if is_device(name) else name
    found, number = f"{test}/{name}", 1
    while found.casefold() in taken:
        number += 1
        found = f"{test}/{name} ({number})"
    taken.add(found.casefold())
    return found


def with_ids(tables: list[Table], base: str) -> list[Table]:
    """Each table with its test: `base` and the fewest labels that tell it from the others."""
    labels = {role: [table.labels.get(role) for table in tables] for role in LABELS}
    varying = {role: texts for role, texts in labels.items() if len(set(texts) - {None}) > 1}
    count = len(set(zip(*varying.values(), strict=True)))
    sufficient = [role for role, texts in varying.items() if len(set(texts)) == count]
    roles = sufficient[:1] or list(reversed(varying))
    ids: dict[tuple[str, ...], str] = {}
    taken: set[str] = set()
    named = []
    for table in tables:
        test = table.facts.test or base
        if roles and (test == base or "test" in table.labels):
            label = tuple(table.labels[role] for role in roles if role in table.labels)
            label = label or (sheet_of(table.source) or "-",)
            test = ids[label] = ids.get(label) or part_id(base, " ".join(label), taken)
        named.append(table.replace(test=test))
    return named
