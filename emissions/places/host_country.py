"""An origin that names only the host's own country is a question, and counts no journey meanwhile.

Its main city would be a guess of anything from a walk to a flight.
"""

from emissions.method.journey import Doubt, Journey
from emissions.method.places import Found, Place, great_circle_km
from emissions.places.search import member_capitals
from emissions.places.town import SAME_PLACE_KM


def names_only_host_country(place: Place | None, host: Place | None) -> bool:
    if not (place and host and host.country):
        return False
    is_city_state = place.name == place.short_name  # “Singapore” names the town too.
    return place.found is Found.COUNTRY and place.country == host.country and not is_city_state


def seen_from(host: Place | None, journey: Journey) -> Journey:
    """The journey with that question asked; or withdrawn, if the host has moved abroad."""
    place = journey.place
    was_asked = journey.reading.doubt is Doubt.HOST_COUNTRY and journey.reading.candidates
    if was_asked:
        place = journey.reading.candidates[-1].model_copy(update={"found": Found.COUNTRY})
    if place and host and names_only_host_country(place, host):
        return _with(journey, None, Doubt.HOST_COUNTRY, _likely_towns(host, place))
    return _with(journey, place, None, ()) if was_asked else journey


def _likely_towns(host: Place, main_city: Place) -> tuple[Place, ...]:
    """The main city is always last, where `seen_from` finds it again."""
    towns = [main_city]
    for town in (host, *(city for city in member_capitals() if city.country == host.country)):
        if all(great_circle_km(town, other) > SAME_PLACE_KM for other in towns):
            towns.insert(-1, town)
    return tuple(town.model_copy(update={"found": Found.TOWN}) for town in towns)


def _with(
    journey: Journey, place: Place | None, doubt: Doubt | None, candidates: tuple[Place, ...]
) -> Journey:
    reading = journey.reading.model_copy(update={"doubt": doubt, "candidates": candidates})
    return journey.model_copy(update={"place": place, "reading": reading})
