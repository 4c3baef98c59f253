import pytest

from lab import parabola
from pumpbench.records.overview import Overview
from pumpbench.reporting.index import index_page
from pumpbench.schema.facts import Pump
from pumpbench.schema.params import ReportSettings


@pytest.fixture
def page(browser):
    """Each step waits for its condition. The limit only ends a test that would never end."""
    page = browser.new_page(offline=True)
    page.set_default_timeout(600_000)
    yield page
    page.close()


def shown(page):
    return page.locator("tbody tr:visible td:first-child a").all_inner_texts()


def test_open_the_index_search_it_and_follow_a_link(lab, page):
    lab.add("alpha.csv", parabola(), "pump: {model: K50}")
    lab.add("декабрь/beta #2.csv", parabola([2900, 2000]), "pump: {model: K80}")
    lab.add("zeta.csv", "nothing")
    lab.run(until="report")
    page.set_viewport_size({"width": 375, "height": 700})
    page.goto((lab.root / "reports/index.html").as_uri())
    assert shown(page) == ["zeta", "alpha", "декабрь/beta #2"]
    page.fill("#search", "k80")
    assert shown(page) == ["декабрь/beta #2"]
    page.click("text=декабрь/beta #2")
    page.wait_for_url("**/report.html")
    assert page.inner_text("h1") == "K80"
    assert page.evaluate(
        "document.images.length && [...document.images].every((image) => image.naturalWidth)"
    )
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    page.click("text=All tests")
    page.wait_for_url("**/index.html")
    assert page.inner_text("h1") == "Pump tests"


def test_a_thousand_tests_sort_and_the_odd_one_shows(page):
    overviews = [
        Overview(
            test=f"test {number}",
            status="ok",
            pump=Pump(model="K50"),
            rated_speed_rpm=(speed := 2000 + number),
            outline=[
                (
                    speed * share * 1e-5,
                    (speed / 400) ** 2 * (1 - share**2 / 2) * (0.9 if number == 417 else 1),
                )
                for share in (0, 0.5, 1)
            ],
        )
        for number in range(1000)
    ]
    page.set_content(index_page(overviews, [], ReportSettings()).decode())
    for first in ("test 0", "test 999"):
        page.click("th:has-text('Speed')")
        assert page.locator("tbody a").first.inner_text() == first
    assert [text.strip() for text in page.locator("figcaption li:has(a)").all_inner_texts()] == [
        "test 417 head −10.0 % from the median"
    ]
