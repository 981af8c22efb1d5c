"""The plantings that staff have checked, and whose owners agreed to show them."""

from django.core.paginator import Paginator
from django.db.models import Sum
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from trees.method.positions import Position
from trees.models import PlantingEntry, Pledge
from trees.record import maps, totals

PAGE_SIZE = 20


@require_safe
def plantings(request: HttpRequest) -> HttpResponse:
    shown = PlantingEntry.objects.public().first_plantings()
    rows = totals.by_country(Pledge.objects.filter(pk__in=shown.values("pledge")), shown)
    placed = shown.exclude(lat=None).values_list("lat", "lon", "town").annotate(Sum("trees"))
    sites = (maps.Site(Position(lat, lon).rough, town, int(n)) for lat, lon, town, n in placed)
    newest = shown.select_related("pledge").order_by("-date", "-pk")
    context = {
        "by_country": rows,
        "total": totals.in_all(rows),
        "map": maps.site_map(sites, maps.LARGE),
        "page": Paginator(newest, PAGE_SIZE).get_page(request.GET.get("page")),
    }
    return render(request, "trees/record/public.html", context)
