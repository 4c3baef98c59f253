"""The keys that the source cites, against docs/bibliography.md."""

import ast
import re

from lab import CHECKOUT

# In prose a key follows a space, as no subscript does. A unit, as in `[kPa]`, is in backticks.
CITATION = re.compile(r"(?<![^\s(])\[(textbook|[A-Z][A-Za-z0-9]{2,})\](?!\()")
DOCUMENTED = ast.Module | ast.ClassDef | ast.FunctionDef


def keys_in(prose):
    return set(CITATION.findall(re.sub(r"`[^`]*`|>>>.*", "", prose)))


def cited():
    keys = keys_in((CHECKOUT / "docs/methods.md").read_text("utf-8"))
    for path in (CHECKOUT / "pipeline").rglob("*.py"):
        source = path.read_text("utf-8")
        keys |= keys_in("\n".join(re.findall(r"# .*", source)))
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, DOCUMENTED):
                keys |= keys_in(ast.get_docstring(node) or "")
    return keys


def test_each_key_has_one_entry_and_each_entry_is_cited():
    table = (CHECKOUT / "docs/bibliography.md").read_text("utf-8")
    assert sorted(re.findall(r"^\| \[(\w+)\] \|", table, re.MULTILINE)) == sorted(cited())
