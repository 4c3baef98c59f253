"""The verdict on a guarantee, and all that must be said with it."""

from collections.abc import Iterator

import numpy as np

from pumpbench.analysis.contract import conditions
from pumpbench.analysis.contract.checks import Case, is_marginal, verdict_of
from pumpbench.analysis.contract.curves import contract_points, fitted_curve, polynomial_curve
from pumpbench.analysis.contract.grades import DEFAULT_GRADE, default_grades, sized
from pumpbench.analysis.contract.instruments import instrument_checks, instrument_findings
from pumpbench.analysis.service import in_service, wanted_viscosity
from pumpbench.records.acceptance import Acceptance, Verdict
from pumpbench.records.curves import Curve, Equation
from pumpbench.records.findings import Finding, ask, example, flag
from pumpbench.records.points import Point
from pumpbench.records.results import Analysis, CavitationSeries
from pumpbench.records.setting import speed_gap
from pumpbench.records.standards import Grade, Limits, Standards
from pumpbench.schema.facts import Guarantee
from pumpbench.schema.record import known
from pumpbench.wording.phrases import phrase, spell_lines


def with_acceptance(analysis: Analysis, standards: Standards) -> Analysis:
    guarantee = analysis.test.facts.guarantee
    return _Judge(analysis, standards, guarantee).judged() if guarantee else analysis


class _Judge:
    def __init__(self, analysis: Analysis, standards: Standards, guarantee: Guarantee) -> None:
        self.analysis, self.standards, self.guarantee = analysis, standards, guarantee
        self.test, self.results = analysis.test, analysis.results
        viscous = self.results.viscous
        self.water_flow = guarantee.flow / (viscous.flow_factor if viscous else 1)
        self.power = self._shaft_power()
        application = self.test.facts.application
        self.defaults = default_grades(standards, self.power, application) if self.power else []
        self.is_by_application = bool(
            application and len(self.defaults) == 1 and not guarantee.grade
        )

    def _shaft_power(self) -> float | None:
        curve = self.analysis.service or self.analysis.rated
        if self.guarantee.shaft_power or not curve:
            return self.guarantee.shaft_power
        return known(
            float(np.interp(self.guarantee.flow, curve.flow_m3_s, curve.column("shaft_power_w")))
        )

    def judged(self) -> Analysis:
        name = self.guarantee.grade or (
            self.defaults[0] if self.is_by_application else DEFAULT_GRADE
        )
        if not (grade := self._grade(name)):
            unknown = flag(
                "unknown-grade",
                name=name,
                known=[each.name for each in self.standards.grades.values()],
            )
            acceptance = Acceptance(grade=name.upper(), verdict="not_evaluable", checks=[])
            return self._with(acceptance, None, [unknown])
        points = contract_points(self.analysis, grade)
        # A witness's polynomial runs through every point, and our fit through the sound ones.
        with_all = self.guarantee.polynomial is not None
        case, polynomials = self._case(grade, points, with_all)
        checks = case.checks(grade)
        verdict = verdict_of(checks)
        acceptance = Acceptance(
            verdict=verdict,
            checks=checks,
            grade=grade.name,
            standard=grade.standard,
            method=grade.method,
            limits_percent=Limits(**grade.model_dump(include=set(Limits.model_fields))),
            marginal=is_marginal(checks),
            other_grades_met=[
                each.name
                for each in self.standards.grades.values()
                if each.name != grade.name
                and each.method == grade.method == "cross"
                and not each.up_to_kw
                and verdict_of(case.checks(each)) == "accepted"
            ],
            polynomials=polynomials,
        )
        findings = [
            *self._of_grade(grade, case),
            *of_verdict(acceptance),
            *self._of_speeds(grade, case),
        ]
        if set_aside := [each for each in points if each.excluded or (with_all and each.regime)]:
            other = self._case(grade, points, not with_all)[0].checks(grade)
            if verdict_of(other) != verdict:
                acceptance = acceptance.replace(
                    other_way=Verdict(verdict=verdict_of(other), checks=other)
                )
                findings.append(_two_verdicts(verdict, verdict_of(other), set_aside, with_all))
        if case.curve:
            acceptance = self._with_conditions(acceptance, grade, case.curve, points, findings)
        return self._with(acceptance, case.curve, findings)

    def _with(
        self, acceptance: Acceptance, curve: Curve | None, findings: list[Finding]
    ) -> Analysis:
        results = self.results.replace(acceptance=acceptance)
        if acceptance.method == "fire":  # its standard asks for no more than three points
            results = results.replace(
                findings=[each for each in results.findings if each.rule != "few-points"]
            )
        return self.analysis.replace(results=results, judged=curve).with_findings(findings)

    def _grade(self, name: str) -> Grade | None:
        grade = self.standards.grade(name)
        return grade and sized(grade, self.power)

    def _farthest(self, grade: Grade) -> float:
        """The largest flow, on the test's liquid, at which a head is asked for."""
        return self.water_flow * (1 + (grade.overload or (0, 0))[0] / 100)

    def _case(
        self, grade: Grade, points: list[Point], with_all: bool
    ) -> tuple[Case, list[Equation]]:
        analysis, results, degree = self.analysis, self.results, self.guarantee.polynomial
        lacks_speed = bool(self.test.facts.rated_speed and not self.test.rated.speed_rpm)
        if degree:
            curve, polynomials = polynomial_curve(analysis, points, degree, with_all)
        else:
            curve, polynomials = fitted_curve(analysis, points, self._farthest(grade), with_all), []
        if curve and results.viscous and results.best_efficiency:
            curve = in_service(curve, results.viscous, results.best_efficiency)
        obstacles = {
            "check.no-speed": lacks_speed,
            "check.no-total": self.test.lacks_velocity_pressure,
            "check.no-service": wanted_viscosity(analysis) and not results.viscous,
            "check.no-polynomial" if degree else "check.no-curve": not curve,
        }
        obstacle = next((phrase(key) for key, holds in obstacles.items() if holds), None)
        case = Case(
            self.guarantee,
            None if obstacle else curve,
            obstacle,
            lacks_speed,
            self.test.power_basis == "electrical",
            self._cavitation(),
        )
        return case, polynomials

    def _cavitation(self) -> list[CavitationSeries]:
        """NPSH3 follows the square of the speed only roughly, so the nearest speed decides."""
        test, rated = self.test, self.test.rated
        series = [
            each
            for each in self.results.cavitation or []
            if test.points[each.points[0]].setting.variant == rated.variant
        ]
        speed = min(
            (each.speed_rpm for each in series),
            key=lambda each: speed_gap(each, rated.speed_rpm),
            default=None,
        )
        return [each for each in series if each.speed_rpm == speed]

    def _of_grade(self, grade: Grade, case: Case) -> Iterator[Finding]:
        application, power = self.test.facts.application, self.power
        if self.test.facts.traits.is_gas and grade.standard:
            yield flag("pump-grade")
        if self.is_by_application:
            yield flag(
                "default-grade.application",
                grade=grade.name,
                application=application,
                power_w=power,
            )
        elif not self.guarantee.grade:
            outcomes = [
                phrase(
                    "default-grade.outcome",
                    grade=each.name,
                    verdict=phrase(f"verdict.{verdict_of(case.checks(each))}"),
                )
                for each in map(self._grade, self.defaults)
                if each
            ]
            key = "default-grade.by-use" if len(outcomes) > 1 else "default-grade.own"
            own = (
                phrase(key, power_w=power, outcomes=outcomes)
                if outcomes
                else phrase("default-grade.no-power")
            )
            if application and power:
                own = phrase(
                    "default-grade.unknown-use", name=application, known=self.standards.applications
                )
            question = ask(
                "ask.grade",
                self.test.tables[0].facts_file,
                example(guarantee={"grade": DEFAULT_GRADE}),
            )
            yield flag("default-grade", asking=question, grade=grade.name, own=own)
        if grade.up_to_kw and power and power > 1000 * grade.up_to_kw:
            yield flag(
                "small-pump-rule", grade=grade.name, most_w=1000 * grade.up_to_kw, power_w=power
            )
        if (self.guarantee.polynomial or grade.least_degree) < grade.least_degree:
            yield flag("polynomial-degree", grade=grade.name, least=grade.least_degree)

    def _of_speeds(self, grade: Grade, case: Case) -> Iterator[Finding]:
        test, guarantee, reference = self.test, self.guarantee, self.analysis.reference
        if case.curve and reference:
            far = conditions.of_speed(test, reference.speed_rpm, grade.speed, "acceptance-speed")
            if not far and (guarantee.efficiency or guarantee.shaft_power):
                far = conditions.of_speed(
                    test,
                    reference.speed_rpm,
                    self.standards.efficiency_speed,
                    "acceptance-speed.efficiency",
                )
            yield from far
            if test.rated.speed_rpm and not test.facts.rated_speed:
                yield flag("acceptance-speed.as-tested", speed_rpm=test.rated.speed_rpm)
        if guarantee.npsh and case.cavitation:
            yield from conditions.of_speed(
                test,
                case.cavitation[0].speed_rpm,
                self.standards.npsh_speed,
                "acceptance-speed.cavitation",
            )

    def _with_conditions(
        self,
        acceptance: Acceptance,
        grade: Grade,
        curve: Curve,
        points: list[Point],
        findings: list[Finding],
    ) -> Acceptance:
        findings += conditions.of_run_out(
            points, self.analysis.results.run_out_from_m3_s, self._farthest(grade)
        )
        if self.guarantee.efficiency and grade.efficiency is None:
            found = np.interp(self.guarantee.flow, curve.flow_m3_s, curve.column("efficiency"))
            if np.isfinite(found):
                findings.append(
                    flag(
                        "efficiency-not-judged",
                        guaranteed_efficiency=self.guarantee.efficiency,
                        found_efficiency=found,
                    )
                )
        if grade.method != "fire":
            findings += conditions.of_points(points, self.guarantee, self.water_flow)
        best = (self.results.viscous or self.results).best_efficiency
        acceptance, advice = conditions.with_regions(acceptance, grade, self.guarantee, curve, best)
        nearest = min(points, key=lambda each: abs((each.rated_flow_m3_s or 0) - self.water_flow))
        checks = instrument_checks(
            self.test, nearest, self.standards.instruments.get(grade.instruments or 0, {})
        )
        findings += [*advice, *instrument_findings(checks, grade.name)]
        return acceptance.replace(instruments=checks)


def of_verdict(acceptance: Acceptance) -> Iterator[Finding]:
    if acceptance.verdict == "not_evaluable":
        remarks = [check.remark for check in acceptance.checks if check.passed is None]
        yield flag("not-evaluable", reasons={str(each): each for each in remarks if each}.values())
    if acceptance.marginal:
        yield flag("marginal")


def _two_verdicts(verdict: str, other: str, points: list[Point], with_all: bool) -> Finding:
    with_them, without = (verdict, other) if with_all else (other, verdict)
    return flag(
        "two-verdicts",
        points[0].source,
        lines=spell_lines(each.line for each in points),
        with_them=phrase(f"verdict.{with_them}"),
        without=phrase(f"verdict.{without}"),
    )
