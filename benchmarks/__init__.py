"""The calibration study, the speed benchmark, and the simulated pumps that both use."""
