from django.http import HttpRequest, HttpResponse
from ninja import Router

from actcalc.api.schemas import answers_with, example, json_response, refuse_query
from actcalc.method.questions import Answers, ask
from emissions.method.fuels import FuelFactor, Sample, fuel_factor

router = Router(tags=["Factors"])


class FuelSamples(Answers):
    model_config = example(samples=[{"carbon_pct": 85, "ncv_mj_per_kg": 44}])
    samples: list[Sample] = ask("Samples of one fuel", min_length=1, max_length=10_000)


@router.post("/fuel-factor", response=answers_with(FuelFactor), summary="A fuel's factor")
def from_samples(request: HttpRequest, given: FuelSamples) -> HttpResponse:
    """From laboratory samples: each one's factor, their mean, and its spread."""
    refuse_query(request)
    return json_response(fuel_factor(given.samples))
