"""Survival from a count, and the public plantings."""

from django.http import HttpRequest, HttpResponse
from ninja import Query, Router
from pydantic import BaseModel, Field

from actcalc.api.schemas import (
    answers_with,
    example,
    json_response,
    refuse_query,
    refuse_unknown_parameters,
)
from actcalc.method.questions import Answers, Count, Text, ask
from actcalc.reference import countries
from actcalc.system import rate_limits
from trees.method.survival import MAX_TREES, Plot, survival
from trees.models import PlantingEntry
from trees.record.access import Access
from trees.record.geojson import PlantingCollection, feature

router = Router(tags=["Trees"])
MAX_PLOTS = 10_000


class SurvivalRequest(Answers):
    model_config = example(
        planted=500,
        plots=[{"checked": n, "alive": a} for n, a in ((25, 18), (25, 20), (20, 9), (30, 24))],
    )
    planted: Count = ask("Trees planted", ge=1, le=MAX_TREES)
    plots: list[Plot] = ask("Plots", "A full count is one.", min_length=1, max_length=MAX_PLOTS)


class SurvivalOut(BaseModel):
    survival: float = Field(description="From 0 to 1.")
    alive: float
    low: float | None = Field(description="Trees. Null under three plots, or for a full count.")
    high: float | None


@router.post("/survival", response=answers_with(SurvivalOut), summary="Trees alive, from a count")
def count_survival(request: HttpRequest, given: SurvivalRequest) -> SurvivalOut:
    refuse_query(request)
    found = survival(given.planted, given.plots)
    return SurvivalOut(survival=found.share, alive=found.alive, low=found.low, high=found.high)


class PlantingsQuery(Answers):
    country: Text = ask("Country", "A two-letter code, such as VN.", default="", max_length=40)


@router.get("/plantings", response=answers_with(PlantingCollection), summary="Public plantings")
def plantings(request: HttpRequest, query: Query[PlantingsQuery]) -> HttpResponse:
    """GeoJSON of the plantings that staff checked, and whose owners agreed to show them."""
    refuse_unknown_parameters(request, PlantingsQuery)
    rate_limits.spend(request, rate_limits.DOWNLOADS)
    shown = PlantingEntry.objects.public().select_related("pledge").prefetch_related("counts")
    if query.country:
        shown = shown.filter(pledge__country=countries.find(query.country).code)
    features = [feature(e, Access(e.pledge).position_of(e)) for e in shown.iterator(500)]
    return json_response(PlantingCollection(features=features))
