"""The verdict on a guarantee, and all that must be said with it."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from pumpbench.analysis.contract import checks, conditions, instruments
from pumpbench.analysis.contract.checks import Case, verdict_of
from pumpbench.analysis.contract.duties import Judgement, with_judgements
from pumpbench.analysis.contract.grades import DEFAULT_GRADE, default_grades, sized, unknown_grade
from pumpbench.analysis.contract.judged_curve import contract_points, fitted_curve, polynomial_curve
from pumpbench.analysis.contract.mechanical import mechanical_checks, of_unread_columns
from pumpbench.analysis.viscous_service import in_service, wanted_viscosity
from pumpbench.records.acceptance import Acceptance, OtherWay
from pumpbench.records.curves import Curve
from pumpbench.records.findings import Finding, ask, example, flag
from pumpbench.records.points import Point, values
from pumpbench.records.results import Analysis, CavitationSeries
from pumpbench.records.setting import speed_gap
from pumpbench.records.standards import Grade, Limits, Standards
from pumpbench.schema.facts import Guarantee
from pumpbench.schema.record import known
from pumpbench.wording.phrases import Phrase, phrase, spell_lines


def with_acceptance(analysis: Analysis, standards: Standards) -> Analysis:
    judgements = [_Judge(analysis, standards, duty).judged() for duty in analysis.test.facts.duties]
    return with_judgements(analysis, judgements) if judgements else analysis


class _Judge:
    def __init__(self, analysis: Analysis, standards: Standards, guarantee: Guarantee) -> None:
        self.analysis, self.standards, self.guarantee = analysis, standards, guarantee
        self.test, self.results = analysis.test, analysis.results
        viscous = self.results.viscous
        self.water_flow = guarantee.flow / (viscous.flow_factor if viscous else 1)
        self.power = self._shaft_power()
        application = self.test.facts.application
        self.defaults = default_grades(standards, self.power, application) if self.power else []
        is_settled = application and len(self.defaults) == 1
        self.grade_by_application = self.defaults[0] if is_settled and not guarantee.grade else None

    def _shaft_power(self) -> float | None:
        curve = self.analysis.service or self.analysis.rated
        if self.guarantee.shaft_power or not curve:
            return self.guarantee.shaft_power
        power = np.interp(self.guarantee.flow, curve.flow_m3_s, curve.column("shaft_power_w"))
        return known(float(power))

    def judged(self) -> Judgement:
        name = self.guarantee.grade or self.grade_by_application or DEFAULT_GRADE
        if not (grade := self._grade(name)):
            return unknown_grade(name, self.standards)
        points = contract_points(self.analysis, grade)
        # A witness's polynomial runs through every point, and our fit through the sound ones.
        with_all = self.guarantee.polynomial is not None
        case = self._case(grade, points, with_all)
        acceptance = checks.acceptance_of(grade, case.checks(grade)).replace(
            limits_percent=Limits(**grade.model_dump(include=set(Limits.model_fields))),
            other_grades_met=self._others_met(grade, case),
            polynomials=case.polynomials,
        )
        findings = [*self._of_grade(grade, case), *self._of_speeds(grade, case)]
        findings += of_unread_columns(self.test, self.guarantee, grade)
        findings += conditions.of_unjudged(grade, self.guarantee, case.curve)
        if not case.cavitation and any(
            check.quantity == "npsh" and check.value for check in acceptance.checks
        ):
            findings.append(flag("npsh-stated"))
        set_aside = [point for point in points if point.excluded or point.regime]
        if set_aside:
            other = self._case(grade, points, not with_all).checks(grade)
            if (verdict := verdict_of(other)) != acceptance.verdict:
                acceptance = acceptance.replace(other_way=OtherWay(verdict=verdict, checks=other))
                findings.append(_two_verdicts(acceptance.verdict, verdict, set_aside, with_all))
        if case.curve:
            acceptance = self._with_conditions(acceptance, grade, case.curve, points, findings)
            acceptance = self._as_measured(acceptance, grade, case, points, findings)
        return Judgement(acceptance, findings, case.curve)

    def _others_met(self, grade: Grade, case: Case) -> list[str]:
        met = []
        for other in self.standards.grades.values():
            is_alike = other.method == grade.method == "cross" and not other.up_to_kw
            is_rival = is_alike and other.name != grade.name
            if is_rival and verdict_of(case.checks(other)) == "accepted":
                met.append(other.name)
        return met

    def _grade(self, name: str) -> Grade | None:
        grade = self.standards.grade(name)
        return grade and sized(grade, self.power)

    def _farthest(self, grade: Grade) -> float:
        """The largest flow, on the test's liquid, at which a head is asked for."""
        return self.water_flow * (1 + (grade.overload or (0, 0))[0] / 100)

    def _case(self, grade: Grade, points: list[Point], with_all: bool) -> Case:
        analysis, results, degree = self.analysis, self.results, self.guarantee.polynomial
        if degree:
            curve, polynomials = polynomial_curve(analysis, points, degree, with_all)
        else:
            curve, polynomials = fitted_curve(analysis, points, self._farthest(grade), with_all), []
        if curve and results.viscous and results.best_efficiency:
            curve = in_service(curve, results.viscous, results.best_efficiency)
        obstacles = {
            "check.no-speed": checks.lacks_speed(self.test),
            "check.no-total": self.test.lacks_velocity_pressure,
            "check.no-service": wanted_viscosity(analysis) and not results.viscous,
            "check.no-polynomial" if degree else "check.no-curve": not curve,
        }
        if obstacle := checks.first_obstacle(obstacles):
            curve = None
        return Case(
            self.test,
            self.guarantee,
            curve,
            obstacle,
            polynomials,
            self._cavitation(),
            list(mechanical_checks(analysis, points, self.guarantee, grade)),
            phrase("check.far-speed") if self._is_too_far(grade) else None,
        )

    def _is_too_far(self, grade: Grade) -> bool:
        """From speeds that no standard converts, a curve is judged only if that is agreed."""
        reference, widest = self.analysis.reference, (*grade.speed, *Grade().speed)
        allowed, rule = (min(widest), max(widest)), "acceptance-speed"
        is_far = reference and conditions.of_speed(self.test, reference.speed_rpm, allowed, rule)
        return bool(is_far) and rule not in (self.test.facts.agreed or {})

    def _cavitation(self) -> list[CavitationSeries]:
        """NPSH3 follows the square of the speed only roughly, so the nearest speed decides."""
        rated, by_speed = self.test.rated, dict[float | None, list[CavitationSeries]]()
        for series in self.results.cavitation or []:
            if self.test.points[series.points[0]].setting.variant == rated.variant:
                by_speed.setdefault(series.speed_rpm, []).append(series)
        nearest = min(by_speed, key=lambda speed: speed_gap(speed, rated.speed_rpm), default=None)
        return by_speed.get(nearest, [])

    def _of_grade(self, grade: Grade, case: Case) -> Iterator[Finding]:
        facts, name, power = self.test.facts, grade.name, self.power
        if facts.traits.is_gas and grade.standard:
            yield flag("pump-grade")
        if self.grade_by_application:
            use = facts.application
            yield flag("default-grade.application", grade=name, application=use, power_w=power)
        elif not self.guarantee.grade:
            answer = example(guarantee={"grade": DEFAULT_GRADE})
            question = ask("ask.grade", self.test.tables[0].facts_file, answer)
            yield flag("default-grade", asking=question, grade=name, own=self._by_default(case))
        if grade.up_to_kw and power and power > 1000 * grade.up_to_kw:
            yield flag("small-pump-rule", grade=name, most_w=1000 * grade.up_to_kw, power_w=power)
        if (self.guarantee.polynomial or grade.least_degree) < grade.least_degree:
            yield flag("polynomial-degree", grade=name, least=grade.least_degree)

    def _by_default(self, case: Case) -> Phrase:
        """What the standard's own default grades would conclude."""
        if self.power and (use := self.test.facts.application):
            return phrase("default-grade.unknown-use", name=use, known=self.standards.applications)
        outcomes = []
        for grade in filter(None, map(self._grade, self.defaults)):
            verdict = phrase(f"verdict.{verdict_of(case.checks(grade))}")
            outcomes.append(phrase("default-grade.outcome", grade=grade.name, verdict=verdict))
        if not outcomes:
            return phrase("default-grade.no-power")
        key = "default-grade.by-use" if len(outcomes) > 1 else "default-grade.own"
        return phrase(key, power_w=self.power, outcomes=outcomes)

    def _of_speeds(self, grade: Grade, case: Case) -> Iterator[Finding]:
        test, guarantee, standards = self.test, self.guarantee, self.standards
        of_speed = partial(conditions.of_speed, test)
        if case.curve and self.analysis.reference:
            speed = self.analysis.reference.speed_rpm
            far = of_speed(speed, grade.speed, "acceptance-speed")
            if not far and (guarantee.efficiency or guarantee.shaft_power):
                far = of_speed(speed, standards.efficiency_speed, "acceptance-speed.efficiency")
            yield from far
            if test.rated.speed_rpm and not test.facts.rated_speed:
                yield flag("acceptance-speed.as-tested", speed_rpm=test.rated.speed_rpm)
        if guarantee.npsh and case.cavitation:
            speed = case.cavitation[0].speed_rpm
            yield from of_speed(speed, standards.npsh_speed, "acceptance-speed.cavitation")

    def _with_conditions(
        self,
        acceptance: Acceptance,
        grade: Grade,
        curve: Curve,
        points: list[Point],
        findings: list[Finding],
    ) -> Acceptance:
        results, guarantee, flow = self.results, self.guarantee, self.water_flow
        findings += conditions.of_run_out(points, results.run_out_from_m3_s, self._farthest(grade))
        if not acceptance.is_fire:
            findings += conditions.of_points(points, guarantee, flow)
        best = (results.viscous or results).best_efficiency
        region = conditions.preferred_region(grade, guarantee.flow, best, findings)
        rise = conditions.rise_to_shutoff(grade, curve, acceptance.checks[0].value, findings)
        return acceptance.replace(preferred_region_m3_s=region, rise_to_shutoff_percent=rise)

    def _as_measured(
        self,
        acceptance: Acceptance,
        grade: Grade,
        case: Case,
        points: list[Point],
        findings: list[Finding],
    ) -> Acceptance:
        """With each value's uncertainty, and the bench held against the grade."""
        test, guarantee, standards = self.test, self.guarantee, self.standards
        flow = self.water_flow
        # A slower run reads lower on the same gauges, and counts only where it must.
        own = [point for point in points if point.setting == self.analysis.reference]
        if own and np.min(reach := values(own, "rated_flow_m3_s")) <= flow <= np.max(reach):
            points = own
        nearest, found = instruments.point_for(points, flow, guarantee.head), []
        for check in acceptance.checks:
            point = nearest
            if check.is_head and check.quantity != "head":
                point = instruments.point_for(points, check.flow_m3_s or 0, check.guaranteed)
            found.append(instruments.with_uncertainty(check, point))
        reached = [own for own in case.cavitation if own.npsh3_m and guarantee.npsh]
        series = min(reached, key=lambda own: abs(own.rated_flow_m3_s - flow), default=None)
        of_class = standards.instruments.get(grade.instruments or 0, {})
        alone = instruments.instrument_checks(test, nearest, series, of_class)
        in_all = standards.overall.get(grade.instruments or 0, {})
        overall = instruments.overall_checks(test, nearest, guarantee, in_all)
        steadiness = standards.fluctuation.get(grade.fluctuation or grade.instruments or 0, {})
        near = [nearest, *conditions.near(points, flow)]
        findings += instruments.instrument_findings(alone, overall, grade.name)
        findings += instruments.of_fluctuation(near, steadiness, grade.name)
        findings += instruments.of_tables(test, nearest)
        return acceptance.replace(checks=found, instruments=alone, overall=overall)


def _two_verdicts(verdict: str, other: str, points: list[Point], with_all: bool) -> Finding:
    with_them, without = (verdict, other) if with_all else (other, verdict)
    return flag(
        "two-verdicts",
        points[0].source,
        lines=spell_lines(point.line for point in points),
        with_them=phrase(f"verdict.{with_them}"),
        without=phrase(f"verdict.{without}"),
    )
