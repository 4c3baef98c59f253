"""Several diameters, blade angles or viscosities in one test, each fitted by itself."""

from pumpbench.analysis.fitting import fit_pump
from pumpbench.analysis.model import PumpModel
from pumpbench.analysis.remarks import of_points
from pumpbench.records.curves import Curve
from pumpbench.records.points import PumpTest
from pumpbench.wording.phrases import phrase


def fit_family(
    test: PumpTest, smallest_outlier: float
) -> tuple[PumpTest, PumpModel | None, list[Curve]]:
    """The test with its outliers excluded, the rated variant's model, and the others' curves."""
    if not test.members:
        return *fit_pump(test, smallest_outlier), []
    places = {point.place for point in test.points}
    findings = [each for each in test.findings if (each.source, each.line) not in places]
    models, curves = {}, []
    for member in (test.rated, *test.members):
        own, models[member] = fit_pump(test.as_member(member), smallest_outlier)
        test = test.with_points(own.points)
        findings += [each for each in own.findings if each.line]
        if member is not test.rated:
            model = models[member]
            tested = model.tested_curves(own.points) if model else []
            curves += (
                [model.rated_curve(own.points).replace(curve="member"), *tested] if model else []
            )
            findings += [
                each.replace(
                    message=phrase("placed", place=test.name_of(member), message=each.message)
                )
                for each in of_points(own, tested)
            ]
    return test.replace(findings=findings), models[test.rated], curves
