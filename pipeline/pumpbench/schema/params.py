"""`params.yaml`: one section for each stage."""

from typing import Annotated, Literal

from pydantic import ConfigDict, Field

from pumpbench.schema.record import Record

Units = Literal["metric", "us"]
Percent = Annotated[float, Field(gt=0, le=100)]


class IngestSettings(Record):
    steady_within_percent: Percent = 1.5


class ReduceSettings(Record):
    speed_drift_percent: Percent = 6.5
    unsteady_above_percent: Percent = 3.0


class ValidateSettings(Record):
    lowest_flow_percent: float = -3.0
    lowest_head_percent: float = -10.0


class FitSettings(Record):
    head_tolerance_percent: Percent = 3.0
    power_tolerance_percent: Percent = 5.0
    smallest_outlier_percent: Percent = 3.0
    working_range_percent: Percent = 90.0

    @property
    def smallest_outlier(self) -> float:
        return self.smallest_outlier_percent / 100

    @property
    def working_share(self) -> float:
        return self.working_range_percent / 100


class ReportSettings(Record):
    model_config = ConfigDict(coerce_numbers_to_str=True)

    language: str = "en"  # any that `wording/` has a file for
    units: Units = "metric"
    lab_name: str | None = None
    lab_address: str | None = None
    logo: str | None = None
    number_prefix: str = ""
    limits_checked_by: str | None = None


class Settings(Record):
    ingest: IngestSettings = IngestSettings()
    reduce: ReduceSettings = ReduceSettings()
    validation: ValidateSettings = Field(default=ValidateSettings(), alias="validate")
    fit: FitSettings = FitSettings()
    report: ReportSettings = ReportSettings()
