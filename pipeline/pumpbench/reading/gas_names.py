"""Which of the known gases a text names."""

import re
from functools import cache

from pumpbench.reading.vocabulary import fold, mentions
from pumpbench.schema.gases import AIR, GASES


@cache
def _gas_names() -> dict[str, re.Pattern[str]]:
    names = {gas: "|".join(map(fold, (gas, *row.names))) for gas, row in GASES.items()}
    return {gas: re.compile(rf"\b(?:{words})\b") for gas, words in names.items()}


def gases_in(text: str) -> list[str]:
    return [gas for gas, words in _gas_names().items() if words.search(fold(text))]


def gas_named(text: str) -> str | None:
    """The one gas that the text names, with no word that could make it a mixture.

    >>> gas_named("dry CO₂"), gas_named("He/N2"), gas_named("60 % methane")
    ('carbon dioxide', None, None)
    """
    found = gases_in(text)
    if found == [AIR]:
        return None if mentions(text, "mixtures") else AIR
    if len(found) != 1 or re.search(r"(?<![\d.,])(?!99|100)[\d.,]+ ?%", text):
        return None
    rest = _gas_names()[found[0]].sub("", fold(text)).split()
    return found[0] if all(word.isdigit() or mentions(word, "pure") for word in rest) else None
