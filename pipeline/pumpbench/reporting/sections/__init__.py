"""The sections of a report. Each is absent where the test has nothing for it."""
