"""The page in a real browser, and its guards, against one real `pumpbench serve`."""

import json
import os
import socket
from urllib.parse import quote, urlencode, urljoin

import psutil
import pytest
from filelock import FileLock
from playwright.sync_api import expect
from pytest import approx

from lab import PATIENCE_SECONDS, WATER, G, parabola, table
from served import serving

pytestmark = pytest.mark.xdist_group("page")
expect.set_options(timeout=1000 * PATIENCE_SECONDS)
MARKUP = "<img src=x onerror=alert(1)>"


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("served")) as lab:
        lab.until(lambda: "Watching" in lab.said())
        yield lab


@pytest.fixture
def page(browser, served):
    context = browser.new_context(viewport={"width": 800, "height": 1100})
    context.set_default_timeout(1000 * PATIENCE_SECONDS)
    page, troubles = context.new_page(), []

    def note_request(request):
        if not request.url.startswith((served.address, "data:")):
            troubles.append(request.url)

    def note_message(message):
        """The page's policy stops a script that has got in, so that no dialog would tell of it."""
        if "Content Security Policy" in message.text:
            troubles.append(message.text)

    page.on("dialog", troubles.append)
    page.on("pageerror", troubles.append)
    page.on("request", note_request)
    page.on("console", note_message)
    page.goto(served.address)
    yield page
    with context:  # through a locator, which waits out a reload
        assert page.locator("html").evaluate("root => root.scrollWidth") <= 800
    assert troubles == []


def reach(page, selector):
    """Wait for the screen that has this, and for its scripts, which start after it is shown."""
    page.wait_for_selector(selector)
    page.wait_for_load_state()


def drop(page, served, name, content):
    page.goto(served.address)
    file = {"name": name, "mimeType": "text/csv", "buffer": content}
    page.set_input_files("input[type=file]", file)
    reach(page, "#test")


def press(page, words):
    # The screen that follows may be one that waits, and reloads itself before it has loaded.
    with page.expect_navigation(wait_until="commit"):
        page.get_by_role("button", name=words, exact=True).locator("visible=true").first.click()
    reach(page, "#test")


def test_a_file_with_no_units_reaches_its_report_by_forms_alone(page, served, samples):
    content = (samples.parent / "cases/raw/no-units.csv").read_bytes()
    drop(page, served, "no-units.csv", content)
    expect(page.locator(".as-read")).to_contain_text("-0.036")
    units = {"flow": "m3/h", "suction pressure": "MPa", "discharge pressure": "MPa"}
    for role, unit in (units | {"motor power": "kW"}).items():
        page.get_by_label(f"Unit of the {role}").select_option(unit)
    page.get_by_label("Motor efficiency", exact=True).first.fill("80")
    page.get_by_label("Remember").nth(1).check()
    press(page, "Save the answers")
    expect(page.frame_locator("iframe").locator("h1")).to_have_text("no-units")
    points = served.points("no-units")
    assert points["head_m"][3] == approx(0.12e6 / (WATER * G), rel=1e-5)
    assert points["shaft_power_w"][3] == approx(0.8 * 670)

    drop(page, served, "no-units.csv", content.replace(b"0.67", b"0.66"))
    assert page.inner_text("h1") == "no-units (2)"
    assert served.points("no-units (2)")["shaft_power_w"][3] == approx(0.8 * 660)
    assert (served.root / "raw/no-units.csv").read_bytes() == content

    page.click("summary:text('Give a column')")
    page.locator("select:has(option[value=motor_power]:checked)").select_option("shaft_power")
    press(page, "Save")
    assert served.points("no-units (2)")["shaft_power_w"][3] == approx(660)


def test_one_click_settles_a_file_and_its_headers_stay_text(page, served):
    columns = zip(
        ("Flow", "<b>Lift</b>", "Shaft power"), list(parabola(points=6).values())[1:], strict=True
    )
    drop(page, served, "choice.csv", table(dict(columns)).encode())
    cards = page.locator(".candidates > div")
    assert 1 < cards.count() == cards.locator("svg").count() <= 5
    expect(cards.first).to_contain_text("head from “<b>Lift</b>” in m, kW: best point 66 %")
    press(page, "It is this one")
    expect(cards).to_have_count(0)
    assert served.points("choice")["head_m"][3] == approx(35.6)
    assert served.points("choice")["shaft_power_w"][3] == approx(8800)


def test_a_file_with_no_header_is_shown_and_its_warnings_too(page, served):
    drop(page, served, "bare.csv", b"0,50\n20,48.4\n40,43.6\n60,35.6\n")
    expect(page.locator(".as-read")).to_contain_text("48.4")
    for role, position, unit in (("flow", "1", "L/s"), ("head", "2", "ft")):
        page.get_by_label(f"Column of the {role}").select_option(position)
        page.get_by_label(f"Unit of the {role}").select_option(unit)
    press(page, "Save the answers")
    expect(page.locator("#test .remarks")).to_contain_text("points")
    assert served.points("bare")["head_m"][0] == approx(15.24)


def test_a_typed_misreading_is_flagged_and_no_row_is_lost(page, served):
    def row(flow, discharge=None):
        head, shaft = 50 - 0.004 * flow**2, 4000 + 80 * flow
        pressure = discharge or f"{head * WATER * G / 1000 - 10:.1f}"
        return f"2900\n{flow}\n10\n{pressure}\n{shaft / 303.69:.2f}\n"

    page.click("nav >> text=Type a test in")
    reach(page, "#name")
    page.fill("#name", "typed")
    page.keyboard.press("Enter")
    reach(page, "#entry input:focus")
    page.keyboard.type("".join(map(row, (0, 12, 24, 36))) + row(48, discharge="38.9"))
    flag = page.locator("tr[data-line='7'] + .flag")
    expect(flag).to_be_visible()
    expect(page.locator(".flag")).to_have_count(1)
    page.keyboard.press("ArrowUp")
    page.keyboard.type(row(48))
    expect(page.locator("tr[data-line='7'] .result").first).to_have_text("40.8")
    expect(flag).to_have_count(0)
    expect(page.locator("#advice")).to_contain_text("Next: about 60 m³/h")

    def lose(route):
        return route.abort() if route.request.method == "POST" else route.continue_()

    page.route("**/sheets/*", lose)
    page.keyboard.type(row(60) + "2900\n72")
    page.reload()
    expect(page.locator("#unsent")).to_contain_text("2900 60")
    page.unroute("**/sheets/*")
    page.wait_for_selector("tr[data-line='8']")
    assert page.locator("#entry input").nth(1).input_value() == "72"
    page.keyboard.type(row(72) + row(84))
    page.wait_for_selector("tr[data-line='10']")

    # The link to the report is clicked while the last row is still on its way.
    held = []
    page.route("**/sheets/*", lambda route: held.append(route), times=1)
    page.keyboard.type(row(96))
    served.until(lambda: page.title() and held)  # a route is handed over only during a call
    page.click("text=Report, pump and guarantee")
    assert page.url.endswith("/sheets/typed.csv")
    held[0].continue_()
    reach(page, "#test")
    assert served.points("typed")["flow_m3_s"] * 3600 == approx(range(0, 97, 12))
    page.goto(f"{served.address}sheets/typed.csv")
    expect(page.locator("#advice")).to_contain_text("There are enough points")


def test_a_landed_file_is_listed_overruled_guaranteed_and_explored(page, served):
    facts = f"# Ours\npump: {{serial: 0417, model: '{MARKUP}'}}  # the plate\n"
    served.write("raw/bay 2/k50.yaml", facts)
    served.add("bay 2/k50.csv", parabola())
    # Each run swaps the list for a new one, and a click that falls across a swap is lost.
    link = page.locator("#list").get_by_role("link", name="bay 2/k50").get_attribute("href")
    page.goto(urljoin(served.address, link))
    reach(page, "#test")
    page.locator(".sketch").get_by_label("line 5").first.click()
    reach(page, "#reason")
    page.fill("#reason", MARKUP)
    press(page, "Leave it out")
    assert served.points("bay 2/k50")["excluded"][3] == "all"
    assert f"Its reason: “{MARKUP}”" in served.words("bay 2/k50")
    assert MARKUP in served.pdf_words("bay 2/k50", "certificate.pdf")

    page.click("summary:text('The guarantee')")
    page.fill("[id='guarantee.flow']", "50")
    page.fill("[id='guarantee.head']", "forty")
    press(page, "Save")
    expect(page.locator("#mistake")).to_contain_text("forty")
    page.fill("[id='guarantee.head']", "40,0")
    press(page, "Save")
    assert served.results("bay 2/k50")["acceptance"]["verdict"] == "accepted"
    assert (served.root / "raw/bay 2/k50.yaml").read_text().startswith(facts)

    page.click("text=Explore a duty")
    reach(page, "#sliders")
    for name, value in {"speed": "2320", "static-head": "20", "pipe": "0", "valve": "0"}.items():
        page.fill(f"#{name}", value)
    # 32 − 0.004·Q² = 20, where the laws applied directly give 0.8·√7500.
    expect(page.locator("#answer tbody")).to_contain_text("54.8")
    expect(page.locator("#answer tbody")).to_contain_text("69.3 (+26 %)")


def test_a_facts_file_that_has_changed_meanwhile_is_not_overwritten(page, served):
    drop(page, served, "raced.csv", table(parabola()).encode())
    page.click("summary:text('The pump')")
    page.fill("[id='pump.model']", "K80")
    path = served.write("raw/raced.yaml", "stages: 2\n")
    page.locator("button:text('Save') >> visible=true").click()
    expect(page.locator("#mistake")).to_contain_text("has been changed")
    reach(page, "#mistake")
    assert path.read_text() == "stages: 2\n"


def test_it_waits_for_another_runs_lock(page, served):
    results, before = served.root / "processed/results/late.json", served.said().count("Waiting")
    with FileLock(served.root / "processed/.lock"):
        page.set_input_files("input[type=file]", served.write("late.csv", table(parabola())))
        served.until(lambda: served.said().count("Waiting") > before or results.exists())
        assert not results.exists()
        page.wait_for_selector("#waiting")
        page.wait_for_selector("#working")
    reach(page, "#test")


def test_only_its_own_address_and_origin_are_answered(page, served):
    listening = psutil.Process(served.process.pid).net_connections()
    assert {line.laddr.ip for line in listening if line.status == "LISTEN"} == {"127.0.0.1"}
    assert served.request("/", Host=f"elsewhere.test:{served.port}")[0] == 403
    for headers in (
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Referer": "http://a.test/"},
    ):
        assert served.request("/upload?name=forged.csv", b"1", **headers)[0] == 403
    form = (
        f'<form method=post action="{served.address}sheets"><input name=name value=forged></form>'
    )
    page.goto(f"data:text/html,{form}")
    with page.expect_navigation() as navigation:
        page.press("input", "Enter")
    assert navigation.value.status == 403
    assert not list(served.root.rglob("forged*"))


@pytest.mark.skipif(os.name == "nt", reason="a link needs rights there")
def test_nothing_outside_the_workspace_is_served_or_written(served, tmp_path):
    (secret := tmp_path / "secret.txt").write_text("stages: 7\n")
    served.write("reports/.gitkeep", "")
    (served.root / "reports/link.txt").symlink_to(secret)
    served.write("private.txt", secret.read_text())
    climb = quote(os.path.relpath(secret, served.root / "reports"), safe="")
    for path in ("link.txt", "../private.txt", climb, f"/{secret}"):
        status, text = served.request(f"/reports/{path}")
        assert status in (308, 403, 404)
        assert "stages" not in text
    for name in ("../out.csv", "..\\out.csv", str(tmp_path / "out.csv"), "", ".dvc"):
        assert served.request(f"/upload?{urlencode({'name': name})}", b"1")[0] == 400
    assert served.request("/sheets/../../x.csv", {"cell": "1"})[0] == 403
    assert [path.name for path in tmp_path.iterdir()] == ["secret.txt"]


def test_an_upload_past_the_limit_is_refused_before_it_is_sent(page, served):
    with socket.create_connection(("127.0.0.1", served.port), timeout=PATIENCE_SECONDS) as line:
        request = f"POST /upload?name=a.xlsx HTTP/1.1\r\nHost: 127.0.0.1:{served.port}\r\n"
        line.sendall(f"{request}Content-Length: 200000000\r\n\r\n".encode())
        assert b" 413 " in line.recv(100)
    page.set_input_files("input[type=file]", served.write("large.yaml", "#" * 300_000))
    expect(page.locator("#mistake")).to_contain_text("large.yaml is larger")


def test_a_file_that_the_page_did_not_make_takes_no_row(served):
    status, reply = served.request("/upload?name=bench.csv", b"flow [m3/h],head [m]\n1,2\n")
    assert (status, json.loads(reply)["name"]) == (200, "bench (2).csv")
    assert served.request("/sheets/bench%20(2).csv", {"cell": ["3", "4"]})[0] == 400
    assert (served.root / "raw/bench (2).csv").read_bytes() == b"flow [m3/h],head [m]\n1,2\n"


def test_the_labs_name_language_and_units(page, served):
    page.click("text=Lab and bench")
    reach(page, "[id='gauge_height:unit']")
    page.get_by_label("Name of the lab").fill("No: 5 # east")
    page.get_by_label("Language").select_option("ru")
    page.get_by_label("Units", exact=True).select_option("us")
    page.locator("button").first.click()
    expect(page.locator("h1")).to_have_text("Лаборатория и стенд")
    assert page.get_by_label("Название лаборатории").input_value() == "No: 5 # east"
    assert page.input_value("[id='gauge_height:unit']") == "ft"
    assert "# or: ru" in (served.root / "params.yaml").read_text()
    (served.root / "params.yaml").unlink()
