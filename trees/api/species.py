from django.http import HttpRequest
from ninja import Query, Router
from pydantic import BaseModel

from actcalc.api.schemas import answers_with, refuse_unknown_parameters
from actcalc.method.figures import Basis
from actcalc.method.questions import Answers, Text, ask
from actcalc.reference import countries
from trees import catalogue
from trees.method.species import Derivation, Kinship

router = Router(tags=["Trees"])


class SpeciesOut(BaseModel):
    slug: str
    scientific_name: str
    common_name: str
    family: str
    trees_per_kg: float
    derivation: Derivation
    kinship: Kinship
    lenders: list[str]
    basis: Basis
    source: str
    period_years: int | None
    unconfirmed: bool
    default: bool


class SpeciesQuery(Answers):
    country: Text = ask("Country", "A two-letter code, such as KZ.", default="", max_length=40)


@router.get("/species", response=answers_with(list[SpeciesOut]), summary="Species on offer")
def species(request: HttpRequest, query: Query[SpeciesQuery]) -> list[SpeciesOut]:
    """A country's species. With no country, or one that has none on record, the whole list."""
    refuse_unknown_parameters(request, SpeciesQuery)
    nursery = catalogue.nursery(countries.find(query.country).code if query.country else "")
    copied = SpeciesOut.model_fields.keys() - {"default"}
    return [
        SpeciesOut(default=tree.slug == nursery.default, **{n: getattr(tree, n) for n in copied})
        for tree in nursery.trees
    ]
