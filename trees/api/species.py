from django.http import HttpRequest
from ninja import Query, Router
from pydantic import BaseModel

from actcalc.api.schemas import answers_with, refuse_unknown_parameters
from actcalc.method.figures import Basis
from actcalc.method.questions import Answers, Text, ask
from actcalc.reference import countries
from trees import catalogue
from trees.method.growth import MAX_YEARS
from trees.method.species import Derivation, Kinship, Tree

router = Router(tags=["Trees"])


class SpeciesOut(BaseModel):
    slug: str
    scientific_name: str
    common_name: str
    family: str
    trees_per_kg: float | None
    derivation: Derivation
    kinship: Kinship
    lenders: list[str]
    basis: Basis
    source: str
    period_years: int | None
    unconfirmed: bool
    default: bool
    invasive: bool
    note: str
    kg_per_seedling: float | None


class SpeciesQuery(Answers):
    country: Text = ask("Country", "A two-letter code, such as KZ.", default="", max_length=40)
    within_years: int = ask(
        "Within years",
        "Lists the species with a growth curve. 0 lists those with a published value.",
        default=0,
        ge=0,
        le=MAX_YEARS,
    )


@router.get("/species", response=answers_with(list[SpeciesOut]), summary="Species on offer")
def species(request: HttpRequest, query: Query[SpeciesQuery]) -> list[SpeciesOut]:
    """A country's species. With no country, or one that has none on record, the whole list."""
    refuse_unknown_parameters(request, SpeciesQuery)
    nursery = catalogue.nursery(countries.find(query.country).code if query.country else "")
    years = query.within_years
    return [
        _described(tree, years, nursery.default_for(years)) for tree in nursery.countable(years)
    ]


def _described(tree: Tree, years: int, default: str) -> SpeciesOut:
    own = {
        "default": tree.slug == default,
        "invasive": bool(tree.invasive_in),
        "kg_per_seedling": tree.growth.kg_per_seedling(years) if years and tree.growth else None,
    }
    copied = {name: getattr(tree, name) for name in SpeciesOut.model_fields.keys() - own.keys()}
    return SpeciesOut.model_validate(copied | own)
