from django.http import HttpRequest
from ninja import Query, Router

from actcalc.api.schemas import answers_with, refuse_unknown_parameters
from actcalc.method.figures import Figure
from actcalc.method.questions import Answers, Text, ask
from actcalc.reference import countries
from emissions import editions

router = Router(tags=["Factors"])


class FactorQuery(Answers):
    edition: Text = ask("Edition", "The site's default, if left out.", default="", max_length=50)
    country: Text = ask("Country", "If left out, the general values.", default="", max_length=40)


@router.get("/factors", response=answers_with(list[Figure]), summary="An edition's factors")
def factors(request: HttpRequest, query: Query[FactorQuery]) -> list[Figure]:
    """One row a key: the one that a calculation for this edition and country would use."""
    refuse_unknown_parameters(request, FactorQuery)
    country = countries.find(query.country).code if query.country else ""
    return list(editions.factors(editions.find(query.edition), country))
