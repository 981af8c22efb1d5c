"""Takes out of a survey the towns from which so few came that they could be recognised."""

from collections import Counter, defaultdict
from collections.abc import Callable

from emissions.method.event import Event
from emissions.method.journey import Journey
from emissions.method.places import Found, Place, great_circle_km

FEWEST_FROM_A_TOWN = 3
BAND_KM = 100

CountryOf = Callable[[Place], Place | None]


def without_rare_towns(event: Event, country_of: CountryOf) -> Event:
    """Each such answer keeps its country and a rough distance, and the event keeps its lines.

    An exact distance would tell the town. So each becomes the middle of its band, and those that
    share a way of travelling are then stretched alike, to the kilometres that they really made.
    """
    survey, host = event.survey, event.host_place
    if not survey or not host:
        return event
    from_town: Counter[str] = Counter()
    for journey in survey.journeys:
        from_town[journey.place.name if journey.place else ""] += round(journey.people)
    kept, rare = [], defaultdict(list)
    for journey in survey.journeys:
        place = journey.place
        is_a_town = place and place.found is not Found.COUNTRY and journey.km is None
        if place and is_a_town and from_town[place.name] < FEWEST_FROM_A_TOWN:
            rare[journey.mode, journey.cabin].append((journey, place))
        else:
            kept.append(journey)
    blurred = [journey for alike in rare.values() for journey in _blurred(alike, host, country_of)]
    # The survey's own order is by town, which would be a hint.
    blurred.sort(key=lambda journey: journey.model_dump_json())
    journeys = (*kept, *blurred)
    return event.model_copy(update={"survey": survey.model_copy(update={"journeys": journeys})})


def _blurred(
    alike: list[tuple[Journey, Place]], host: Place, country_of: CountryOf
) -> list[Journey]:
    exact = [(journey, town, great_circle_km(town, host)) for journey, town in alike]
    rough_total = sum(journey.people * _rough(km) for journey, _, km in exact)
    stretch = sum(journey.people * km for journey, _, km in exact) / (rough_total or 1)
    return [
        journey.model_copy(
            update={
                "origin": "",
                "place": _stand_in(town, country_of(town), host, _rough(km)),
                "km": _rough(km) * stretch,
                "km_is_straight": True,
                "takeoffs": 1 if km else 0,
            }
        )
        for journey, town, km in exact
    ]


def _rough(km: float) -> float:
    return (km // BAND_KM + 0.5) * BAND_KM if km else 0


def _stand_in(town: Place, country: Place | None, host: Place, km: float) -> Place | None:
    """The country, at its main city; or at the host, for those who live nearer to that."""
    if not country:
        return None
    if town.found is Found.APPROXIMATE:
        country = country.model_copy(update={"found": town.found})
    if km <= max(BAND_KM, great_circle_km(country, host) / 2) and country.country == host.country:
        return country.model_copy(update={"lat": host.lat, "lon": host.lon})
    return country
