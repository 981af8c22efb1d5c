from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from actcalc.i18n.page_language import expert_page
from actcalc.method.figures import BASIS_MEANINGS
from actcalc.reference import countries
from emissions import editions
from emissions.method.answers import DEFAULT_COUNTRY
from emissions.methodology import content, members
from emissions.wizard import runs
from trees import catalogue


@require_safe
@expert_page
def page(request: HttpRequest) -> HttpResponse:
    edition = editions.by_slug().get(request.GET.get("edition") or editions.default().slug)
    if not edition or not editions.is_open(edition, unpublished=runs.may_try_unpublished(request)):
        raise Http404
    country = request.GET.get("country", "")
    country = country if country in countries.by_code() else ""
    sections = content.sections(edition, country)
    rows = [
        row
        for section in sections
        for each in section.factors
        for row in (each.row, *each.by_country)
    ]
    cited = {row.source: row.url for row in rows if row.source}
    cited |= {tree.source: "" for tree in catalogue.trees().values() if tree.source}
    cited |= {
        t.growth.curve.source: t.growth.curve.url for t in catalogue.offered().values() if t.growth
    }
    national = members.national_edition(edition)
    years = members.default_years(national) if national else []
    cited |= {use.source: use.url for year in years for use in year.fuels} | cited
    context = {
        "national": national,
        "years": years,
        "example": next((y for y in years if y.country == (country or DEFAULT_COUNTRY)), None),
        "edition": edition,
        "editions": dict.fromkeys([*editions.published(), edition]),
        "other": editions.counterpart(edition),
        "country": country,
        "sections": sections,
        "cautions": dict.fromkeys(text for section in sections for text in section.cautions),
        "bases": BASIS_MEANINGS.items(),
        "trees": catalogue.trees().values(),
        "planting": [
            figure for figure in catalogue.coefficients() if figure.key.startswith("planting.")
        ],
        "references": sorted(cited.items(), key=lambda pair: pair[0].casefold()),
    }
    return render(request, "emissions/methodology/page.html", context)
