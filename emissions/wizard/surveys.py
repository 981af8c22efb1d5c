"""A survey's replies, added up into answers that an event can use."""

from collections import Counter

from django.db.models import Count

from emissions.forms.step import Stored
from emissions.models import Reply, Survey


def tally(survey: Survey) -> Stored | None:
    """In the shape of `method.event.Tally`. None until somebody has answered."""
    replies = Reply.objects.counted().filter(survey=survey)
    journeys: Counter[tuple[object, ...]] = Counter()
    diets: Counter[str] = Counter()
    nights = 0
    fields = ("place", "lat", "lon", "found", "mode", "cabin", "diet", "nights")
    for *journey, diet, stay, people in (
        replies.values_list(*fields).annotate(Count("pk")).order_by(*fields)
    ):
        journeys[tuple(journey)] += people
        diets[diet] += people
        nights += stay * people
    if not diets:
        return None
    return {
        "answers": diets.total(),
        "diets": dict(diets),
        "nights": nights,
        "journeys": [
            {
                "place": {"name": name, "lat": lat, "lon": lon, "found": found},
                "people": people,
                "mode": mode,
                "cabin": cabin,
            }
            for (name, lat, lon, found, mode, cabin), people in journeys.items()
        ],
    }
