"""The workspace, the five stages and the runner that keeps their outputs up to date."""

from enum import StrEnum


class StageName(StrEnum):
    """In the order in which they run."""

    INGEST = "ingest"
    REDUCE = "reduce"
    VALIDATE = "validate"
    FIT = "fit"
    REPORT = "report"
