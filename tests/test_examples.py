from benchmarks.simulator import example
from lab import CHECKOUT, warnings


def test_the_simulated_example_is_the_simulators_and_has_one_misreading(lab):
    assert (CHECKOUT / "raw/simulated-three-speeds.csv").read_text("utf-8") == example()
    lab.copy(CHECKOUT / "raw")
    lab.run()
    assert [line for _, line in warnings(lab.results("simulated-three-speeds"))] == [19]
    assert lab.results("mine-pump")["status"] == "ok"
