"""An issued certificate is whole, numbered once, and never changes."""

import hashlib
import json
import shutil
import subprocess
from pathlib import Path

import pytest
from pypdf import PdfReader
from pytest import approx

from lab import Lab, command, head, message, parabola, stacked, warnings, workbook
from pumpbench.commands import issue as issuing
from pumpbench.commands.sheet import enter_row, start_sheet
from pumpbench.stages.workspace import Workspace

pytestmark = pytest.mark.xdist_group("issuing")
IDENTITY = 'pump: {model: K50, serial: "0417"}\ninfo: {date: 2026-12-20, customer: "A #1 *Ltd*"}\n'
FACTS = f"{IDENTITY}guarantee: {{flow: 50 m3/h, head: 41 m, grade: 1B}}\n"
PARAMS = "report: {lab_name: The lab, lab_address: 1 Example Road, number_prefix: PT-}"


def text_of(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def verified(lab):
    said = command("verify", "--workspace", lab.root, "--json")
    return said.status, json.loads(said.out)["issued"]


@pytest.fixture(scope="module")
def first(shared_lab):
    shared_lab.write("params.yaml", PARAMS)
    shared_lab.add("pump.csv", parabola(points=41), FACTS)
    receipt = shared_lab.ask("issue", "pump", "--by", "The head of the lab")
    assert (receipt["number"], receipt["replaces"], receipt["remarks"]) == ("PT-0001", None, [])
    assert Path(receipt["folder"]) == shared_lab.root / "issued/PT-0001"
    return shared_lab


@pytest.fixture
def issued(first, tmp_path):
    return Lab(shutil.copytree(first.root, tmp_path / "copy"))


def test_it_has_all_that_a_certificate_must(first):
    pages = text_of(first.root / "issued/PT-0001/certificate.pdf")
    whole = " ".join(pages)
    for words in (
        "The lab", "1 Example Road", "A #1 *Ltd*", "0417", "Date of test 2026-12-20",
        "Date of issue", "The head of the lab", "ISO 9906:2012", "no guard band",
    ):  # fmt: skip
        assert words in whole
    assert all("No. PT-0001" in page for page in pages)
    assert "End of certificate No. PT-0001" in pages[-1]
    assert all(f"{2.5 * row:.1f} {head(2.5 * row):.1f}" in whole for row in range(41))
    assert "Not issued" not in whole + first.pdf_words(name="certificate.pdf")
    assert first.results()["issued"] == {"number": "PT-0001", "current": True}


def test_the_verdict_follows_from_the_attachments_alone(first, lab):
    folder = first.root / "issued/PT-0001"
    pdf, listed = (
        PdfReader(folder / "certificate.pdf"),
        json.loads((folder / "manifest.json").read_bytes()),
    )
    assert b"<pdfaid:part>3</pdfaid:part>" in pdf.root_object["/Metadata"].get_data()
    assert {"raw/pump.csv", "raw/pump.yaml", "results.json"} <= set(pdf.attachments)
    for name, [content] in pdf.attachments.items():
        assert hashlib.sha256(content).hexdigest() == listed["files"][name]
        lab.write(name, content)
    lab.run()
    assert lab.results()["acceptance"] == first.results()["acceptance"]


def test_a_change_is_told_and_amended_and_leaves_the_record_alone(issued):
    before = issued.files("issued")
    issued.write("expectations/grades.yaml", "1B: {head: [-1, 1], flow: [-1, 1]}")
    issued.run()
    results = issued.results()
    assert results["issued"] == {"number": "PT-0001", "current": False}
    told = message(results, "changed-since-issue")
    assert "Verdict: was accepted, is now rejected" in told
    assert "lower limit: was 39.77 m, is now 40.59 m" in told
    assert "--reason" in issued.complaint("issue", "pump", "--by", "Me")

    receipt = issued.ask("issue", "pump", "--by", "Me", "--reason", "The contract was misread")
    assert (receipt["number"], receipt["replaces"]) == ("PT-0002", "PT-0001")
    page = text_of(issued.root / "issued/PT-0002/certificate.pdf")[0]
    for words in ("replaces certificate PT-0001", "The contract was misread", "is now rejected"):
        assert words in page
    assert command("run", issued.root / "issued/PT-0001").status == 1
    assert issued.files("issued/PT-0001") == before
    assert warnings(issued.results()) == []
    status, records = verified(issued)
    assert [(own["intact"], own["current"], own["replaced_by"]) for own in records] == [
        (True, False, "PT-0002"),
        (True, True, None),
    ]
    assert status == 0


def test_only_what_the_certificate_says_counts_as_a_change(issued):
    readings = issued.root / "raw/pump.csv"
    readings.write_text("# Checked\n" + readings.read_text())
    issued.write("raw/bench.yaml", "instruments: {vibration: {name: A probe that it did not use}}")
    issued.run()
    assert issued.results()["issued"]["current"]
    readings.write_text(readings.read_text().replace("2900,50,40,", "2900,50,40.001,"))
    issued.write("raw/pump.yaml", FACTS.replace("0417", "0418"))
    issued.run()
    told = message(issued.results(), "changed-since-issue")
    assert "The point on line 23 has moved" in told
    assert "`pump.serial`: was “0417”, is now “0418”" in told


@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [
        ("certificate.pdf", b"%PDF", "altered"),
        ("raw/pump.csv", None, "missing"),
        (
            "manifest.json",
            b'{"number":"PT-0001","test":"pump","issued_at":"","by":"","versions":{},"files":{}}',
            "altered",
        ),
    ],
)
def test_verify_names_the_file(issued, name, content, kind):
    path = issued.root / "issued/PT-0001" / name
    path.write_bytes(content) if content else path.unlink()
    status, [record] = verified(issued)
    assert (status, record["intact"], record[kind]) == (1, False, [name])


def test_a_removed_record_is_missed_and_keeps_its_number(issued):
    shutil.rmtree(issued.root / "issued")
    status, [record] = verified(issued)
    assert (status, record["missing"]) == (1, ["manifest.json"])
    assert issued.ask("issue", "pump", "--by", "Me", "--reason", "Lost")["number"] == "PT-0002"


def test_the_refusal_lists_all_that_is_lacking(lab):
    readings = parabola()
    readings["head [m]"][2] += 6
    lab.add("pump.csv", readings, "guarantee: {flow: 55 m3/h, head: 38 m, grade: 1B}")
    said = lab.complaint("issue", "pump", "--by", " ")
    for words in ("line 4", "agreed: {acceptance-points:", "`model`", "`serial`", "`date`", "--by"):
        assert words in said
    assert not (lab.root / "issued").exists()


def test_an_interrupted_issue_leaves_nothing(issued, monkeypatch):
    before = issued.files("issued")
    monkeypatch.setattr(issuing, "versions", lambda: 1 / 0)  # the last step before the manifest
    with pytest.raises(ZeroDivisionError):
        issuing.issue(Workspace(issued.root), "pump", "Me", "Again")
    assert issued.files("issued") == before


def test_two_at_once_get_two_numbers_and_neither_gets_the_others_readings(lab):
    weak = parabola() | {"head [m]": 0.8 * parabola()["head [m]"]}
    both = stacked(parabola() | {"serial": "A1"}, weak | {"serial": "B2"})
    lab.add(
        "pair.csv",
        both,
        "pump: K50\ninfo: {date: 20.12.2026}\ntests: {B2: {info: {customer: Other}}}",
    )
    started = [
        subprocess.Popen(
            ["pumpbench", "issue", test, "--by", "Me", "--json"],
            cwd=lab.root,
            stdout=subprocess.PIPE,
        )
        for test in ("pair/A1", "pair/B2")
    ]
    receipts = [json.loads(process.communicate()[0]) for process in started]
    assert sorted(receipt["number"] for receipt in receipts) == ["0001", "0002"]
    folder = Path(receipts[0]["folder"])
    attached = PdfReader(folder / "certificate.pdf").attachments
    assert not any(
        b"B2" in content or b"Other" in content
        for name, [content] in attached.items()
        if "expectations" not in name
    )
    assert len(attached["readings.csv"][0].splitlines()) == 12
    assert (folder / "raw/pair.csv").read_bytes() == (lab.root / "raw/pair.csv").read_bytes()


def test_a_workbook_is_attached_but_a_sister_pump_is_not(lab):
    lab.add("sister.csv", parabola(), "info: {customer: Other}")
    book = lab.add("pump.xlsx", workbook({"Test": parabola()}), FACTS + "reference: sister")
    folder = Path(lab.ask("issue", "pump", "--by", "Me")["folder"])
    attached = PdfReader(folder / "certificate.pdf").attachments
    assert attached["raw/pump.xlsx"] == [book.read_bytes()]
    assert [name for name in attached if "sister" in name] == []
    assert (folder / "raw/sister.csv").exists()


def test_a_certificate_follows_its_pump_and_not_its_files_name(issued):
    for ending in ("csv", "yaml"):
        (issued.root / f"raw/pump.{ending}").rename(issued.root / f"raw/moved.{ending}")
    issued.run()
    assert issued.results("moved")["issued"] == {"number": "PT-0001", "current": True}
    assert issued.analyse(parabola(), FACTS.replace("0417", "0500"))["issued"] is None
    assert issued.ask("issue", "pump", "--by", "Me")["replaces"] is None
    assert issued.results("moved")["issued"] == {"number": "PT-0001", "current": True}


def test_a_new_departure_or_edition_is_a_change(issued):
    issued.write("expectations/standards.yaml", "editions: {ISO 9906: 1999}")
    issued.write("expectations/grades.yaml", "1B: {speed: [101, 120]}")
    issued.run()
    told = message(issued.results(), "changed-since-issue")
    assert "is now “ISO 9906 1999 1B”" in told
    assert "Departures under `acceptance-speed`: was 0, is now 1" in told


def test_no_number_is_given_while_the_register_is_damaged(issued):
    issued.write("issued.jsonl", "{")
    assert verified(issued)[0] == 1
    assert "issued.jsonl" in issued.complaint("issue", "pump", "--by", "Me", "--reason", "Again")


def test_a_corrected_row_keeps_its_old_values(lab):
    place = Workspace(lab.root)
    name = start_sheet(place, "pump", {"flow": "m3/h", "head": "m"})
    for line, row in enumerate([("0", "50"), ("50", "4"), ("100", "")], 3):
        enter_row(place, name, line, list(row), False)
    enter_row(place, name, 5, ["100", "10"], True)  # which only fills a gap
    enter_row(place, name, 4, ["50", "44"], True, "First")
    enter_row(place, name, 4, ["50", "40"], True, "Second")
    lab.run()
    told = [own["message"] for own in lab.results()["findings"] if own["rule"] == "reading-changed"]
    assert [text.partition(", at 2")[0] for text in told] == [
        "This row was corrected from “50, 4” to “50, 44” by First",
        "This row was corrected from “50, 44” to “50, 40” by Second",
    ]
    assert lab.points()["head_m"] == approx([50, 40, 10])


def test_the_selftest_passes_and_misses_by_the_labs_own_settings(lab):
    lab.write("params.yaml", "report: {language: ru, units: us}")
    record = lab.ask("selftest")
    assert (record["passed"], record["own_limits"]) == (True, [])
    assert record["made_at"][:10] in text_of(record["record"])[0]
    lab.write("expectations/grades.yaml", "1B: {head: [-30, 30]}")
    said = command("selftest", "--workspace", lab.root, "--json")
    record = json.loads(said.out)
    missed = [
        (case["case"], answer["found"])
        for case in record["cases"]
        for answer in case["answers"]
        if not answer["passed"]
    ]
    assert (said.status, missed) == (1, [("rejected", "accepted")])
    assert [limit["name"] for limit in record["own_limits"]] == ["grades.1B.head"]
    assert len(lab.files("selftests")) == 4
