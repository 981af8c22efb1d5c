"""The toolkit's front page, the catalogue, and a page for each species."""

from dataclasses import replace

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from actcalc.output import exports
from actcalc.reference import countries
from trees import catalogue
from trees.method.deriving import Allometry, kg_per_tree
from trees.method.forecast import forecast
from trees.method.growth import USUAL_YEARS
from trees.method.nursery import PlanChoice
from trees.method.planting import plan_of_seedlings
from trees.method.species import Tree
from trees.models import Planting
from trees.output.growth_chart import uptake_chart
from trees.output.spreadsheet import catalogue_table


@require_safe
def front(request: HttpRequest) -> HttpResponse:
    return render(request, "trees/front.html")


@require_safe
def listing(request: HttpRequest) -> HttpResponse:
    country = request.GET.get("country", "")
    country = country if country in countries.by_code() else ""
    nursery = catalogue.nursery(country)
    if extension := request.GET.get("export"):
        return exports.table_download("species", extension, catalogue_table(nursery.offered))
    planted = Planting.objects.filter(country=country, species__is_retired=False).select_related(
        "species"
    )
    listed = [(t, t.growth and t.growth.kg_per_seedling(USUAL_YEARS)) for t in nursery.offered]
    context = {
        "country": country,
        "nursery": nursery,
        "listed": listed,
        "largest_kg": max((kg or 0 for _, kg in listed), default=0) or 1,
        "years": USUAL_YEARS,
        "is_on_record": any(nursery.find(each.species.slug) for each in planted),
        "lacking": [each for each in planted if not nursery.find(each.species.slug)],
    }
    return render(request, "trees/species/list.html", context)


@require_safe
def species(request: HttpRequest, slug: str) -> HttpResponse:
    if not (row := catalogue.species_rows().get(slug)):
        raise Http404
    tree = catalogue.as_tree(row)
    described = catalogue.anywhere(row)
    uptake = [(age, share * tree.kg_per_tree) for age, share in tree.uptake] if tree else []
    inputs = Allometry(**row.derived_from) if row.derived_from else None
    context = {
        "row": row,
        "tree": tree,
        "described": described,
        **(_a_hectare(described) if described and described.growth else {}),
        "uptake": uptake,
        "chart": uptake_chart(uptake) if uptake else "",
        "inputs": inputs,
        "working": kg_per_tree(inputs) if inputs else None,
        "lenders": [
            r
            for r in catalogue.species_rows().values()
            if tree and r.scientific_name in tree.lenders
        ],
        "plantings": row.plantings.select_related("curve"),
    }
    return render(request, "trees/species/page.html", context)


def _a_hectare(tree: Tree) -> dict[str, object]:
    assert tree.growth
    nursery = replace(catalogue.nursery(""), trees=(), growth_only=(tree,))
    choice = PlanChoice(species=tree.slug, within_years=USUAL_YEARS)
    plan = plan_of_seedlings(round(tree.growth.seedlings_per_ha), choice, nursery)
    curves = (p.curve for p in catalogue.plantings() if p.species.slug == tree.slug and p.curve)
    return {"plan": plan, "ahead": forecast(plan), "growth": tree.growth, "curve_row": next(curves)}
