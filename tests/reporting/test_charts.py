"""Where curves, bands and marks lie in the SVG, read back through its ticks as a person would."""

import os
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.image import imread
from pypdf import PdfReader
from pytest import approx

from lab import WATER, G, command, efficiency, head, parabola, power, stacked
from pumpbench.commands.watch import Round
from pumpbench.page.app import make_app
from pumpbench.page.bench import Bench

BLUE, ORANGE, GREEN = "#004c8c", "#d55e00", "#009e73"
INK, GREY, PALE, RED = "#1c2430", "#667080", "#e9edf2", "#b3261e"
SPEEDS = {BLUE: 2900, ORANGE: 2400, GREEN: 1900}
FLOWS = np.linspace(0, 100, 11)
FINE = np.linspace(0, 100, 10_001)
BEST = FINE[efficiency(FINE).argmax()]
SYSTEM = "--static-head", "15 m", "--through", "50 m3/h", "22.5 m"  # H = 15 + 0.003·Q²
DUTY = (35 / 0.007) ** 0.5  # where the pump meets it
MARKUP = "<i>&'"


def numbers(text):
    return np.array(re.findall(r"-?[\d.]+", text), dtype=float)


class Panel:
    def __init__(self, group, lowest, is_logarithmic):
        self.group, self.is_logarithmic = group, is_logarithmic
        has_own = len(group.find("g[@class='across']"))
        *self.across, self.x_label = (group if has_own else lowest).find("g[@class='across']")
        *self.up, (self.y_label,) = group.find("g[@class='up']")

    def scale(self, ticks, places):
        """From a place to what the axis reads there. Names count as 0, 1, 2."""
        texts = [tick.text.replace("−", "-") for tick in ticks]
        values = np.arange(len(texts)) if texts[0].isalpha() else np.array(texts, dtype=float)
        values = np.log(values) if self.is_logarithmic else values
        line = np.polynomial.Polynomial.fit(places, values, 1)
        assert line(np.array(places)) == approx(values, abs=1e-3 * np.ptp(values))
        return lambda place: np.exp(line(place)) if self.is_logarithmic else line(place)

    def read(self, places):
        x, y = np.reshape(places, (-1, 2)).T
        levels = re.findall(r" ([\d.]+)H", self.group.find("path[@class='grid']").get("d"))
        levels = np.array(levels, dtype=float)
        assert [float(tick.get("y")) for tick in self.up] == approx(levels + 3.5, abs=1)
        across = self.scale(self.across, [float(tick.get("x")) for tick in self.across])
        return np.array([across(x), self.scale(self.up, levels)(y)])

    def paths(self, kind, paint, colour, within):
        found = (self.group if within is None else within).iterfind(f".//path[@class='{kind}']")
        return [self.read(numbers(path.get("d"))) for path in found if path.get(paint) == colour]

    def curves(self, colour, within=None):
        return self.paths("curve", "stroke", colour, within)

    def regions(self, colour, within=None):
        return self.paths("region", "fill", colour, within)

    def markers(self, colour, face=None, within=None):
        groups = (self.group if within is None else within).iterfind(".//g[@class='markers']")
        places = [
            numbers(path.get("transform"))[:2]
            for group in groups
            if (group.get("stroke"), group.get("fill")) == (colour, face or colour)
            for path in group
        ]
        return self.read(places)

    def labels(self):
        texts = self.group.iterfind("g[@class='label']/text")
        return {
            text.text: self.read([float(text.get("x")), float(text.get("y")) - 3])[:, 0]
            for text in texts
        }

    def links(self):
        return {link.findtext("title"): link for link in self.group.iter("a")}


def panels(svg, is_logarithmic=False):
    groups = ElementTree.fromstring(re.sub(' xmlns="[^"]*"', "", svg)).findall("g[@class='panel']")
    lefts = [numbers(group.find("path[@class='grid']").get("d"))[0] for group in groups]
    lowest = dict(zip(lefts, groups, strict=True))
    return [
        Panel(group, lowest[left], is_logarithmic)
        for group, left in zip(groups, lefts, strict=True)
    ]


def figure(lab, test, name):
    return panels((lab.root / "reports" / test / f"{name}.svg").read_text("utf-8"))


def charts_in(html):
    return re.findall(r'(?s)<svg class="sketch" .*?</svg>', html)


def screen(lab, address):
    client = make_app(Bench(lab.root, latest=Round(is_over=True)), 80).test_client()
    return [panels(svg)[0] for svg in charts_in(client.get(address).text)]


def near(expected, tolerance=0.05):
    return approx(np.array(expected, dtype=float), abs=tolerance)


def assert_follows(line, formula, first, last, tolerance=0.05):
    x, y = line
    assert [x.min(), x.max()] == approx([first, last], abs=1e-3 * last)
    assert y == near(formula(x), tolerance)


def scaled(flow=1.0, lift=1.0):
    full = parabola()
    return full | {
        "flow [m3/h]": full["flow [m3/h]"] * flow,
        "head [m]": full["head [m]"] * lift,
        "shaft power [kW]": full["shaft power [kW]"] * flow * lift,
    }


def suction_series(flow, npsh3):
    """The head falls by 3 % at exactly `npsh3`."""
    npsh = np.geomspace(9, 0.8 * npsh3, 20)
    suction = npsh * WATER * G + 2339.3 - 101_325
    rise = WATER * G * head(flow) * (1 - 0.03 * (npsh3 / npsh) ** 6)
    pressures = {"suction pressure [Pa]": suction, "discharge pressure [Pa]": suction + rise}
    return {"speed [rpm]": 2900, "flow [m3/h]": flow} | pressures


def fan_pressure(flow):
    """In Pa, from m³/h."""
    return 900 - 60 * (flow / 3600) ** 2


@pytest.fixture(scope="module")
def lab(shared_lab):
    add = shared_lab.add
    add(
        "exact.csv",
        parabola([*SPEEDS.values()]),
        "pump: {model: K50}\nimpeller_diameter: 200 mm\n"
        "guarantee: {flow: 50 m3/h, head: 40 m, efficiency: 60 %, grade: 1B}\n"
        "system: {static_head: 15 m, flow: 50 m3/h, head: 22.5 m, speeds: [2400 rpm]}",
    )
    add("weak&worn.csv", scaled(lift=0.9), "pump: {model: K50}\nimpeller_diameter: 200 mm")
    add("large.csv", scaled(flow=10, lift=2), f'pump: {{model: "{MARKUP}"}}')
    misread = parabola()
    misread["head [m]"][[3, 7]] *= [0.5, 10]
    add("misread.csv", misread, "exclude: [5, 9]")
    scattered = parabola(points=21)
    scattered["head [m]"] += 0.3 * (-1) ** np.arange(21)
    add("scattered.csv", scattered)
    add("deviating.csv", stacked(parabola(), parabola([2000]) | {"speed [rpm]": 2000 / 1.02}))
    trims = [
        scaled(size / 200, (size / 200) ** 2) | {"impeller diameter [mm]": size}
        for size in (200, 160)
    ]
    add("family.csv", stacked(*trims))
    add(
        "suction.csv",
        stacked(suction_series(40, 2.5), suction_series(70, 4)),
        "kind: cavitation\nrated_speed: 2900 rpm",
    )
    flow = np.linspace(0, 9000, 10)
    add(
        "fan.csv",
        {"speed [rpm]": 1450, "flow [m3/h]": flow, "total pressure [Pa]": fan_pressure(flow)}
        | {"shaft power [kW]": 1 + flow / 9000},
        "machine: fan\ndensity: 1.2 kg/m3\ndischarge_area: 0.16 m2\nimpeller_diameter: 500 mm",
    )
    shared_lab.run(until="report")
    return shared_lab


def test_the_characteristic_has_each_curve_with_its_points_and_the_best_point(lab):
    *stack, _ = figure(lab, "exact", "characteristic")
    formulas = {
        "Head H, m": head,
        "Shaft power N, kW": power,
        "Efficiency η, %": lambda flow: 100 * efficiency(flow),
    }
    for panel, (label, formula) in zip(stack, formulas.items(), strict=True):
        assert (panel.x_label.text, panel.y_label.text) == ("Flow Q, m³/h", label)
        assert_follows(panel.curves(BLUE)[-1], formula, 0, 100)
        for colour in SPEEDS:  # converted to the rated speed
            assert panel.markers(colour) == near([FLOWS, formula(FLOWS)])
        assert panel.markers(INK, "#ffd23f") == near([[BEST], [formula(BEST)]], 0.2)
        ((flows, _),) = panel.regions(PALE)
        working = FINE[efficiency(FINE) >= 0.9 * efficiency(BEST)]
        assert [flows.min(), flows.max()] == near(working[[0, -1]], 0.2)


def test_the_band_holds_the_true_curve_and_the_residuals_show_the_scatter(lab):
    heads, *_, residuals = figure(lab, "scattered", "characteristic")
    ((flow, edge),), ((_, miss),) = heads.regions(BLUE), residuals.regions(BLUE)
    lower, upper = np.split(edge - head(flow), 2)
    assert -0.8 < lower.min() <= lower.max() < 0 < upper.min() <= upper.max() < 0.8
    half_width = (upper[::-1] - lower) / 2
    assert miss == near(np.append(-half_width, half_width[::-1]), 0.01)
    expected = [np.linspace(0, 100, 21), 0.3 * (-1) ** np.arange(21)]
    assert residuals.markers(BLUE) == near(expected, 0.15)  # the fit leans to the end points


def test_an_excluded_point_is_hollow_and_stays_on_the_chart(lab):
    heads = figure(lab, "misread", "characteristic")[0]
    sound, (_, frame) = np.delete(FLOWS, [3, 7]), heads.curves(GREY)[0]
    assert heads.markers(BLUE) == near([sound, head(sound)])
    assert frame.max() < 60
    hollow = sorted(heads.markers(BLUE, "white").T.tolist())
    assert hollow == near([[30, head(30) / 2], [70, frame.max()]])


def test_each_speed_has_its_own_curve(lab):
    heads, powers, _ = figure(lab, "exact", "speeds")
    for colour, speed in SPEEDS.items():
        flows = FLOWS * speed / 2900
        for panel, formula in ((heads, head), (powers, power)):
            flow, value = panel.curves(colour)[-1]
            assert (flow.max(), value) == (near(flows[-1]), near(formula(flow, speed)))
            assert panel.markers(colour) == near([flows, formula(flows, speed)])


def test_without_dimensions_the_speeds_fall_on_one_curve(lab):
    heads, powers, efficiencies, departures = figure(lab, "exact", "dimensionless")
    turns, diameter = 2900 / 60, 0.2
    flow = FLOWS / 3600 / (turns * diameter**3)
    lift = G * head(FLOWS) / (turns * diameter) ** 2
    work = 1000 * power(FLOWS) / (WATER * turns**3 * diameter**5)
    for colour in SPEEDS:
        for panel, expected in ((heads, lift), (powers, work)):
            assert panel.markers(colour) == approx(np.array([flow, expected]), rel=2e-3, abs=2e-5)
            assert np.interp(flow, *panel.curves(colour)[0]) == approx(expected, rel=2e-3)
        assert efficiencies.markers(colour)[1] == near(100 * efficiency(FLOWS))
        assert np.abs(departures.markers(colour)[1]).max() < 0.05


def test_each_system_of_the_caveat_stops_the_pump_at_its_own_speed(lab):
    heads, flows = figure(lab, "exact", "static-head")
    static = 0.25 * head(BEST)
    resistance = (head(BEST) - static) / BEST**2
    assert_follows(heads.curves(GREEN)[0], lambda flow: static + resistance * flow**2, 0, BEST, 0.1)
    speed, flow = flows.curves(GREEN)[0]
    assert head(flow, speed) == near(static + resistance * flow**2, 0.1)
    assert (speed.min(), speed.max()) == approx((2900 * (static / 50) ** 0.5, 2900), abs=2)


def test_each_line_of_the_universal_map_has_the_efficiency_of_its_label(lab):
    (panel,) = figure(lab, "exact", "universal")

    def percent(flow, lift):
        return 100 * efficiency(flow, 2900 * np.sqrt((lift + 0.004 * flow**2) / 50))

    assert_follows(panel.curves(ORANGE)[0], lambda flow: head(flow, 2400), 0, 100 * 24 / 29)
    lines = [percent(*line) for line in panel.curves(INK)]
    assert len(lines) > 3
    assert max(map(np.ptp, lines)) < 0.6
    labelled = {text: place for text, place in panel.labels().items() if "%" in text}
    assert len(labelled) > 2
    for text, place in labelled.items():
        assert percent(*place) == near(numbers(text)[0], 0.5)


def test_a_family_has_a_curve_for_each_trim(lab):
    heads = figure(lab, "family", "family")[0]
    assert_follows(heads.curves(BLUE)[-1], head, 0, 100)
    assert_follows(heads.curves(ORANGE)[-1], lambda flow: 0.64 * head(flow / 0.8), 0, 80)
    assert heads.markers(ORANGE) == near([0.8 * FLOWS, 0.64 * head(FLOWS)])
    ((flow, lift),) = heads.regions(PALE)
    assert np.ptp(flow) > 20
    assert np.all((lift < head(flow) + 0.1) & (lift > 0.64 * head(flow / 0.8) - 0.1))


def test_a_speed_that_reads_low_stands_off_the_affinity_laws(lab):
    (panel,) = figure(lab, "deviating", "affinity")
    assert [tick.text for tick in panel.across] == ["Head", "Power", "Efficiency"]
    # Converted from a speed that reads 2 % low, flow is 1.02 times too large, and head 1.02².
    flow = FINE[FINE < 100 / 1.02]
    heads = 100 * (1.02**2 * head(flow).mean() / head(1.02 * flow).mean() - 1)
    powers = 100 * (1.02**3 * power(flow).mean() / power(1.02 * flow).mean() - 1)
    bars = panel.curves(ORANGE)
    assert [bar.mean(axis=1) for bar in bars[:2]] == near([[0, heads], [1, powers]], 0.1)
    assert panel.markers(ORANGE)[:, [2, 5]] == near([[0, 1], [heads, powers]], 0.1)
    assert [(y.min(), y.max()) for _, y in panel.regions(PALE)] == near([[-3, 3], [-5, 5]])


def test_the_guarantee_is_a_cross_of_its_tolerances(lab):
    for name in ("acceptance", "characteristic"):
        bars = sorted(bar.tolist() for bar in figure(lab, "exact", name)[0].curves(RED))
        assert bars == near([[[47.5, 52.5], [40, 40]], [[50, 50], [38.8, 41.2]]])
    (panel,) = figure(lab, "exact", "acceptance")
    flow, lift = panel.curves(BLUE)[-1]
    assert lift == near(head(flow))
    assert panel.curves(GREY)[0] == near([[37.5, 62.5], [30, 50]])
    assert panel.markers(INK) == near([[50], [40]])


def test_cavitation_shows_each_fall_and_where_it_is_three_percent(lab):
    drops, required = figure(lab, "suction", "cavitation")
    for colour, flow, npsh3 in ((BLUE, 40, 2.5), (ORANGE, 70, 4)):
        npsh, share = drops.markers(colour)
        assert sorted(npsh) == near(np.geomspace(0.8 * npsh3, 9, 20))
        assert share == near(100 - 3 * (npsh3 / npsh) ** 6, 0.1)
        assert required.markers(colour) == near([[flow], [npsh3]])
    assert drops.markers(INK) == near([[2.5, 4], [97, 97]])
    assert drops.curves(RED)[0][1] == near([97, 97])


def test_the_pump_runs_where_it_meets_its_system(lab):
    (panel,) = figure(lab, "exact", "system")
    (flow, lift), (_, static) = panel.curves(INK)
    assert (lift, static) == (near(15 + 0.003 * flow**2), near([15, 15]))
    flows = np.sqrt((head(0, np.array([1900, 2400, 2900])) - 15) / 0.007)
    assert np.sort(panel.markers(INK)) == near([flows, 15 + 0.003 * flows**2])
    naive = DUTY * np.array([19, 24]) / 29
    assert np.sort(panel.markers(RED)) == near([naive, head(DUTY) * (naive / DUTY) ** 2])


def test_a_machines_own_chart(lab):
    panel = figure(lab, "fan", "static")[0]

    def static(flow):
        return fan_pressure(flow) - 0.6 * (flow / 3600 / 0.16) ** 2

    assert_follows(panel.curves(BLUE)[0], static, 0, 9000, 2)
    assert_follows(panel.regions(BLUE)[0], static, 0, 9000, 5)
    assert_follows(panel.markers(BLUE), static, 0, 9000, 2)


def test_a_fans_dimensionless_power_is_its_flow_times_its_pressure_over_its_efficiency(lab):
    markers = (panel.markers(BLUE)[:, 1:] for panel in figure(lab, "fan", "dimensionless"))
    (flow, pressure), (_, work), (_, percent) = markers
    assert work == approx(100 * flow * pressure / percent, rel=0.01)


def test_the_plot_of_a_duty_in_each_kind_of_file(lab, tmp_path):
    for kind in ("svg", "PNG", "pdf"):
        plot = "--speed", "2400 rpm", "--plot", tmp_path / f"duty.{kind}"
        assert command("duty", "exact", *SYSTEM, *plot, "--workspace", lab.root).status == 0
    (panel,) = panels((tmp_path / "duty.svg").read_text("utf-8"))
    flow = np.sqrt((head(0, 2400) - 15) / 0.007)
    assert_follows(panel.curves(BLUE)[0], head, 0, 100)
    assert panel.markers(INK) == near([[flow], [head(flow, 2400)]])
    (page,) = PdfReader(tmp_path / "duty.pdf").pages
    assert "Flow Q, m³/h" in page.extract_text()
    assert page.mediabox.upper_right == approx((7.2 * 72, 4.6 * 72), abs=0.01)
    picture = imread(tmp_path / "duty.PNG", "png")[..., :3]
    assert picture.shape[:2] == (4.6 * 160, 7.2 * 160)
    rows, columns = np.nonzero(np.abs(255 * picture - (0, 0x4C, 0x8C)).max(axis=2) < 1)
    flow, lift = panel.read(np.column_stack([columns, rows])[rows > 80] * 72 / 160)
    assert_follows((flow.round(), lift), head, 0, 100, 0.8)


def test_the_plot_of_a_network_names_each_pump_at_its_duty(lab, tmp_path):
    network = lab.write(
        "network.yaml",
        "nodes: {sump: {level: 0 m}, out: {}, tank: {level: 15 m}}\n"
        f'pumps: {{"{MARKUP}": {{test: exact, from: sump, to: out}}}}\n'
        f"pipes: {{main: {{from: out, to: tank, resistance: {0.003 * 3600**2} s2/m5}}}}",
    )
    command("network", network, "--workspace", lab.root, "--plot", tmp_path / "network.svg")
    (panel,) = panels((tmp_path / "network.svg").read_text("utf-8"))
    assert_follows(panel.curves(BLUE)[0], head, 0, 100)
    assert panel.markers(BLUE) == near([[DUTY], [head(DUTY)]])
    assert panel.labels()[MARKUP] == near([DUTY, head(DUTY)], 8)


def test_the_index_overlays_a_models_tests_and_each_line_is_a_link(lab):
    overlay, coverage = charts_in((lab.root / "reports/index.html").read_text("utf-8"))
    (panel,) = panels(overlay)
    for test, address, share in (("exact", "exact", 1), ("weak&worn", "weak%26worn", 0.9)):
        link = panel.links()[test]
        flow, lift = panel.read(numbers(link.find("path").get("d")))
        assert link.get("href") == f"./{address}/report.html"
        assert (flow.max(), lift) == (near(100), near(share * head(flow)))
    (panel,) = panels(coverage, is_logarithmic=True)
    flow, lift = panel.read(numbers(panel.links()[f"{MARKUP}, 2900 rpm"].find("path").get("d")))
    assert flow.min() < 10 * BEST < flow.max()
    assert (lift / (2 * head(flow / 10))).max() == near(1, 0.005)


def test_each_point_on_the_page_is_a_link_at_its_place(lab):
    heads, powers, _ = screen(lab, "/tests/misread")
    assert_follows(heads.curves(BLUE)[0], head, 0, 100)
    assert_follows(heads.regions(BLUE)[0], head, 0, 100, 0.3)
    assert_follows(powers.curves(BLUE)[0], power, 0, 100)
    links = heads.links()
    assert list(links) == [f"line {line}" for line in range(2, 13)]
    assert links["line 4"].get("href") == "/tests/misread?point=2"
    assert heads.markers(BLUE, within=links["line 4"]) == near([[20], [head(20)]])
    assert heads.markers(RED, "white") == near([[30, 70], [head(30) / 2, 60]])


def test_a_slider_moves_the_curve_and_not_the_axes(lab):
    (rated,), (slow,) = screen(lab, "/duty/exact"), screen(lab, "/duty/exact?speed=2400")
    assert [tick.text for tick in slow.up] == [tick.text for tick in rated.up]
    assert rated.markers(INK) == near([[DUTY], [head(DUTY)]], 0.1)
    assert_follows(slow.curves(BLUE)[0], lambda flow: head(flow, 2400), 0, 100 * 24 / 29)
    flow = np.sqrt((head(0, 2400) - 15) / 0.007)
    assert slow.markers(INK) == near([[flow], [head(flow, 2400)]], 0.1)
    assert slow.markers(RED) == near([[DUTY * 24 / 29], [head(DUTY) * (24 / 29) ** 2]], 0.1)


@pytest.mark.skipif(os.name == "nt", reason="no file there can have such a name")
def test_a_control_character_in_an_id_does_not_stop_a_plot(lab):
    for name in ("a\x01b", "other"):
        lab.add(f"{name}.csv", parabola())
    lab.run()
    system = "--static-head", "20 m", "--through", "100 m3/h", "40 m"
    lab.duty("a\x01b", "--parallel", "other", *system, "--plot", lab.root / "set.png")
    assert (lab.root / "set.png").read_bytes().startswith(b"\x89PNG")
