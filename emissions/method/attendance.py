"""Who counts for what: the organiser's own rows or the survey's answers, but never both."""

from collections.abc import Iterable
from dataclasses import dataclass

from emissions.method.categories import Category
from emissions.method.choices import Diet
from emissions.method.event import Event
from emissions.method.journey import Journey


@dataclass(frozen=True)
class Coverage:
    """What a reader must know about who was counted."""

    travellers: float = 0
    approximate: float = 0
    unplaced: float = 0
    online: float = 0
    without_journey: float = 0
    unfed: float = 0
    survey_answers: int = 0
    survey_is_scaled: bool = False
    survey_supplies: tuple[str, ...] = ()
    extra_travellers: float = 0
    """How many more travel than take part."""
    open_stopover: float = 0


def survey_scale(event: Event) -> float:
    if event.survey and event.scale_survey:
        return event.participants / event.survey.answers
    return 1


def journeys_of(event: Event) -> tuple[Journey, ...]:
    if not (event.survey and event.journeys_from_survey):
        return (*event.journeys, *event.listed_journeys)
    scale = survey_scale(event)
    return tuple(j.model_copy(update={"people": j.people * scale}) for j in event.survey.journeys)


def diners_of(event: Event) -> dict[Diet, float]:
    if event.survey and event.diets_from_survey:
        return {diet: n * survey_scale(event) for diet, n in event.survey.diets.counts().items()}
    if not event.diets:
        return {event.others_diet or Diet.OMNIVOROUS: event.participants}
    diners: dict[Diet, float] = dict(event.diets.counts())
    if event.others_diet:
        diners[event.others_diet] += people_without_diet(event)
    return diners


def people_without_diet(event: Event) -> int:
    """The participants whom the organiser's numbers for each diet leave out."""
    return max(0, event.participants - sum(event.diets.counts().values())) if event.diets else 0


def room_nights_of(event: Event) -> float | None:
    if event.survey and event.nights_from_survey:
        return event.survey.nights * survey_scale(event)
    if event.lodging_nights is None and event.lodging_rooms is not None:
        return event.lodging_rooms * (event.lodging_nights_each or 0)
    return event.lodging_nights


def coverage_of(event: Event) -> Coverage:
    journeys = journeys_of(event)
    travelling = [journey for journey in journeys if not journey.reading.is_online]
    supplied = [
        (event.journeys_from_survey, Category.JOURNEYS),
        (event.nights_from_survey, Category.LODGING),
        (event.diets_from_survey, Category.FOOD),
    ]
    supplies = tuple(what.label for chosen, what in supplied if chosen and event.survey)
    return Coverage(
        travellers=head_count(travelling),
        approximate=head_count(j for j in travelling if j.is_approximate),
        unplaced=head_count(j for j in travelling if not j.is_counted),
        online=head_count(j for j in journeys if j.reading.is_online),
        without_journey=max(0, event.participants - head_count(travelling)) if journeys else 0,
        unfed=max(0, round(event.participants - sum(diners_of(event).values()))),
        survey_answers=event.survey.answers if event.survey and supplies else 0,
        survey_is_scaled=survey_scale(event) != 1,
        survey_supplies=supplies,
        open_stopover=head_count(j for j in travelling if j.is_counted and j.reading.open_stops),
        extra_travellers=max(0, round(head_count(travelling) - event.participants)),
    )


def head_count(journeys: Iterable[Journey]) -> float:
    return round(sum(journey.heads for journey in journeys), 3)
