"""Joins answers with today's factors and species."""

from collections.abc import Sequence
from dataclasses import replace

from actcalc.method.figures import Figures, MissingFigureError
from actcalc.method.problems import InputError
from actcalc.moved import renamed_arguments
from actcalc.reference import countries
from emissions import editions
from emissions.method.attendance import coverage_of
from emissions.method.cuts import event_cuts, rank_hosts
from emissions.method.edition_names import UNPUBLISHED_MARK
from emissions.method.event import Event
from emissions.method.footprint import footprint_lines, kind_of
from emissions.method.lines import Line, kg_beside, total_kg
from emissions.method.origins import origins_of
from emissions.method.person import Person
from emissions.method.person_cuts import person_cuts
from emissions.method.rare_towns import without_rare_towns
from emissions.method.report import Comparison, Named, Occasion, PerHead, Report
from emissions.method.uncertainty import likely_range
from emissions.models import Edition
from emissions.places.country_of import country_of
from emissions.places.search import member_capitals
from emissions.results import national
from trees import catalogue
from trees.method.nursery import PlanChoice, chosen_shares
from trees.method.planting import Plan, plan_planting


@renamed_arguments(drafts="unpublished")
def factors_for(edition: str | None, country: str, *, unpublished: bool = False) -> Figures:
    return editions.factors(
        editions.find(edition, unpublished=unpublished), countries.find(country).code
    )


@renamed_arguments(drafts="unpublished")
def make_report(
    answers: Person | Event, *, unpublished: bool = False, advice: bool = True
) -> Report:
    """Staff may try an `unpublished` edition. A person's `advice` is a fifth of the work."""
    edition = editions.find(answers.edition, unpublished=unpublished)
    country = countries.find(answers.country)
    factors = editions.factors(edition, country.code)
    if isinstance(answers, Event):
        answers = without_rare_towns(answers, country_of)
    lines = footprint_lines(answers, factors)
    nursery = catalogue.nursery_for(country.code, answers)
    if "planting.within_years" in factors:
        nursery = replace(nursery, within_years=round(factors["planting.within_years"].value))
    given = answers.model_dump(mode="json", exclude_defaults=True, exclude={"save", "advice"})
    report = Report(
        kind=kind_of(answers),
        answers=given | {"edition": edition.slug, "country": country.code},
        edition=_named(edition),
        country=Named(country.code, country.name),
        edition_was_default=edition.is_default,
        factors_digest=editions.digest(edition, country.code),
        lines=lines,
        likely=likely_range(lines, factors),
        nursery=nursery,
        other_yields=catalogue.other_yields(),
        plan=plan_planting(total_kg(lines), answers, nursery),
        comparison=_compare(answers, lines, editions.counterpart(edition), country.code),
    )
    if not isinstance(answers, Event):
        if not advice:
            return report
        per_head = PerHead(country.co2_per_person(), factors["world.co2_per_person"])
        return replace(
            report,
            cuts=person_cuts(answers, lines, factors),
            per_head=per_head,
            country_average_kg=national.country_average_kg(edition, country.code),
            not_national=national.not_national(edition, country.code, lines),
        )
    candidates = answers.candidate_hosts or (member_capitals() if answers.host_place else ())
    return replace(
        report,
        occasion=_occasion(answers),
        coverage=coverage_of(answers),
        cuts=event_cuts(answers, lines, factors),
        hosts=rank_hosts(answers, candidates, factors),
        origins=origins_of(answers, factors),
    )


def without_lapsed_species(answers: Person | Event) -> Person | Event:
    """A species that has been retired, or has lost its value or curve, gives way to the default."""
    if answers.species or answers.mix or answers.within_years is not None:
        try:
            chosen_shares(answers, catalogue.nursery_for(answers.country.upper(), answers))
        except InputError:
            return answers.model_copy(update=dict.fromkeys(("species", "mix", "within_years")))
    return answers


def with_plan(report: Report, choice: PlanChoice, plan: Plan) -> Report:
    """The same lines, planted another way."""
    others = {
        name: value for name, value in report.answers.items() if name not in PlanChoice.model_fields
    }
    return replace(report, plan=plan, answers=others | choice.model_dump(exclude_defaults=True))


def _compare(
    answers: Person | Event, own: Sequence[Line], other: Edition | None, country: str
) -> Comparison | None:
    if not other:
        return None
    try:
        lines = footprint_lines(answers, editions.factors(other, country))
    except (InputError, MissingFigureError):
        return None  # The result stands without it.
    return Comparison(_named(other), kg_beside(own, lines), total_kg(lines))


def _named(edition: Edition) -> Named:
    if edition.status == Edition.Status.UNPUBLISHED:
        return Named(edition.slug, edition.name + UNPUBLISHED_MARK)
    return Named(edition.slug, edition.name, edition.card_title)


def _occasion(event: Event) -> Occasion:
    return Occasion(
        event.name,
        event.organiser,
        event.start_date,
        event.end_date,
        event.days,
        event.participants,
    )
