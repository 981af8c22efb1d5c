"""What no edit may break, and the typical person and event that show what it does."""

from collections.abc import Iterator

from actcalc.i18n import formatting
from actcalc.models import Scope
from actcalc.reference import countries
from actcalc.staff.safeguards import PreviewValue
from emissions import editions
from emissions.method.answers import DEFAULT_COUNTRY
from emissions.method.derived import derived_values
from emissions.method.examples import TYPICAL_EVENT, TYPICAL_PERSON
from emissions.method.factor_checks import levels_out_of_order, missing_factors
from emissions.models import Edition
from emissions.results.reports import factors_for, make_report
from trees import catalogue


def edition_problems() -> Iterator[str]:
    if not any(edition.is_default for edition in editions.published()):
        yield "The site needs a default edition. Make another one the default first."
    if DEFAULT_COUNTRY not in countries.by_code():
        yield f"The wizards open on the country {DEFAULT_COUNTRY}, so it must stay."
    for edition in editions.by_slug().values():
        lineage = editions.lineage(edition)
        if edition.status != Edition.Status.UNPUBLISHED and any(
            e.status == Edition.Status.UNPUBLISHED for e in lineage
        ):
            yield f"{edition} takes factors from an unpublished edition. Publish that one first."
        general = editions.factors(edition, "")
        faults = [*missing_factors(general), *levels_out_of_order(general)]
        yield from (f"In {edition}, {fault}." for fault in faults)
        layers = [editions.own_rows(each) for each in lineage]
        for country in sorted({code for rows in layers for code in rows if code}):
            for fault in levels_out_of_order(editions.resolve(layers, country)):
                if fault not in faults:
                    yield f"In {edition}, for {country}, {fault}."


def typical_results(scope: Scope) -> Iterator[PreviewValue]:
    country = scope.country or DEFAULT_COUNTRY
    species = scope.species if scope.species in catalogue.trees() else None
    asked = {"edition": scope.edition or None, "country": country, "species": species}
    for label, answers in (
        ("A typical person", TYPICAL_PERSON),
        ("A typical event", TYPICAL_EVENT),
    ):
        report = make_report(answers.model_copy(update=asked), unpublished=True)
        label = f"{label} in {report.country.name}"
        yield PreviewValue(label, report.total_kg, "kg CO2e", always_shown=True)
        planted = f"{label}: {report.plan.stands[0].tree.name if scope.species else 'trees'}"
        yield PreviewValue(f"{planted} to plant", report.plan.count, "trees", always_shown=True)
        yield PreviewValue(f"{planted}, the safer order", report.plan.safer_count, "seedlings")
    for value in derived_values(factors_for(scope.edition, country, unpublished=True)):
        yield PreviewValue(formatting.words(value.label), value.amount.value, value.amount.unit)
