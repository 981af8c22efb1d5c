"""The toolkit's front page, the catalogue, and a page for each species."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from actcalc.output import exports
from actcalc.reference import countries
from trees import catalogue
from trees.findings.planner import uptake_chart
from trees.method.deriving import Allometry, kg_per_tree
from trees.models import Planting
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
        return exports.table_download("species", extension, catalogue_table(nursery.trees))
    planted = Planting.objects.filter(country=country, species__is_retired=False).select_related(
        "species"
    )
    context = {
        "country": country,
        "nursery": nursery,
        "largest_kg": max(tree.kg_per_tree for tree in nursery.trees),
        "is_on_record": any(nursery.find(each.species.slug) for each in planted),
        "lacking": [each.species for each in planted if not nursery.find(each.species.slug)],
    }
    return render(request, "trees/species/list.html", context)


@require_safe
def species(request: HttpRequest, slug: str) -> HttpResponse:
    if not (row := catalogue.species_rows().get(slug)):
        raise Http404
    tree = catalogue.as_tree(row)
    uptake = [(age, share * tree.kg_per_tree) for age, share in tree.uptake] if tree else []
    inputs = Allometry(**row.derived_from) if row.derived_from else None
    context = {
        "row": row,
        "tree": tree,
        "uptake": uptake,
        "chart": uptake_chart(uptake) if uptake else "",
        "inputs": inputs,
        "working": kg_per_tree(inputs) if inputs else None,
        "lenders": [
            r
            for r in catalogue.species_rows().values()
            if tree and r.scientific_name in tree.lenders
        ],
        "plantings": row.plantings.all(),
    }
    return render(request, "trees/species/page.html", context)
