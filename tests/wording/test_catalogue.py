"""Every language has every sentence, and every sentence has a use."""

import ast
import json
import re
from string import Formatter

import pytest
from babel import Locale

from lab import CHECKOUT
from pumpbench.wording.language import Language, catalogue, languages
from pumpbench.wording.sentences import Wording, stock_phrases

PACKAGE = CHECKOUT / "pipeline/pumpbench"
TAKE_A_KEY = {"phrase", "say", "flag", "ask", "ask_for", "suggest"}
_RETIRED = (PACKAGE / "wording/en.yaml").read_text("utf-8").partition("stored by version 0.3.0")[2]
ONLY_IN_STORED_RESULTS = re.findall(r"(?m)^([\w.-]+):", _RETIRED)
CODE = [
    node for path in PACKAGE.rglob("*.py") for node in ast.walk(ast.parse(path.read_text("utf-8")))
]


def forms(entry):
    return list(entry.values()) if isinstance(entry, dict) else [entry]


def parts(entry):
    names = {name for form in forms(entry) for _, name, _, _ in Formatter().parse(form)}
    return names - {None, "detail"}


@pytest.mark.parametrize("language", [each for each in languages() if each != "en"])
def test_a_language_has_every_sentence_with_the_same_parts(language):
    english = {key: each for key, each in catalogue("en").items() if not key.startswith("epanet.")}
    own = catalogue(language)
    assert own.keys() == english.keys()
    assert [key for key in own if parts(own[key]) != parts(english[key])] == []
    allowed = Locale(language).plural_form.tags | {"other"}
    assert all(
        {"other"} <= each.keys() <= allowed for each in own.values() if isinstance(each, dict)
    )


@pytest.mark.parametrize(("language", "head"), [("en", r"\bheads?\b"), ("ru", "напор")])
def test_a_fan_has_a_pressure_and_no_head(language, head):
    fan = Language(language, "fan")
    said = {key: fan.template(key, 5) for key in catalogue(language) if not key.startswith("for-")}
    plain = {key: re.sub("`.*?`|{.*?}", "", text) for key, text in said.items()}
    assert [key for key, text in plain.items() if re.search(head, text, re.IGNORECASE)] == []


def test_an_adjective_changes_with_its_noun():
    assert Language("ru", "fan").template("mark.head") == "давление исключено"
    assert Language("ru", "fan").template("points.rated_head_m") == "приведённое давление"


def test_each_call_names_a_sentence_and_gives_its_parts():
    met = set()
    for call in (node for node in CODE if isinstance(node, ast.Call) and node.args):
        name, key = getattr(call.func, "id", getattr(call.func, "attr", "")), call.args[0]
        if name in TAKE_A_KEY and isinstance(key, ast.Constant):
            given = {each.arg for each in call.keywords}
            given |= (
                {"file", "choices", "names"} if name in ("ask", "ask_for", "suggest") else set()
            )
            needed = parts(catalogue("en")[key.value]) - {"*"}
            assert None in given or needed <= given, key.value
            met.add(name)
    assert met == TAKE_A_KEY


def test_each_sentence_has_a_use():
    words = {node.value for node in CODE if isinstance(node, ast.Constant)}
    for path in PACKAGE.rglob("*.html"):
        words |= set(re.findall(r"[\"']([\w.-]+)[\"']", path.read_text("utf-8")))
    starts = tuple(
        each for each in words if isinstance(each, str) and re.fullmatch(r"[\w.-]{2,}[.-]", each)
    )
    unused = [
        key
        for key in catalogue("en")
        if key not in words
        and not key.startswith((*starts, "help", "stock."))
        and not key.endswith((".because", ".alone"))
        and key not in ONLY_IN_STORED_RESULTS
    ]
    assert unused == []


def test_every_shipped_description_can_be_said():
    shipped = {
        rule["description"]
        for path in (CHECKOUT / "expectations").glob("*.json")
        for rule in json.loads(path.read_bytes())["expectations"]
    }
    assert shipped <= stock_phrases("stock").keys()


@pytest.mark.parametrize(
    ("count", "words"), [(1, "замечание"), (3, "замечания"), (11, "замечаний"), (21, "замечание")]
)
def test_russian_plurals(count, words):
    assert Wording("ru").say("tile.warnings", count=count) == f"{count} {words}"


@pytest.mark.parametrize(
    ("language", "units", "part", "text"),
    [
        ("en", "us", {"flow_m3_s": 13_200 / 3600}, "58,118 gpm"),
        ("ru", "metric", {"flow_m3_s": 13_200 / 3600}, "13\u00a0200 м³/ч"),
        ("ru", "metric", {"head_m": -3.664}, "−3,66 м"),
        ("en", "metric", {"power_w": 138.2}, "138.2 W"),
        ("en", "us", {"power_w": 7457}, "10 hp"),
        ("en", "us", {"temperature_c": 80.0}, "176 °F"),
        ("en", "us", {"pressure_pa": 101_325.0}, "14.7 psi"),
        ("en", "us", {"impeller_diameter_m": 0.254}, "10 in"),
    ],
)
def test_a_number_gets_its_unit_from_its_name(language, units, part, text):
    assert Wording(language, units).say("amount", **part) == text
