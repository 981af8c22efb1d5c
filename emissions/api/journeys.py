from django.http import HttpRequest, HttpResponse
from ninja import File, Form, Router, UploadedFile

from actcalc.api.schemas import answers_with, long_json_response, refuse_unknown_parameters
from actcalc.forms.upload import file_content
from actcalc.method.questions import Answers, Text, ask
from actcalc.system import rate_limits
from actcalc.tables.named_columns import COLUMNS_HELP
from emissions.attendee_list.totals import ListTotals, list_totals

router = Router(tags=["Footprints"])


class ListOptions(Answers):
    host: Text = ask("Host city", "Such as “Seoul, KR”.", min_length=1, max_length=300)
    edition: Text = ask("Edition", default="", max_length=50)
    columns: Text = ask("Columns", COLUMNS_HELP, default="", max_length=5000)


@router.post("/journeys", response=answers_with(ListTotals), summary="A list of attendees")
def journeys(
    request: HttpRequest, file: File[UploadedFile], options: Form[ListOptions]
) -> HttpResponse:
    """Open questions come back under `unresolved`, with the row as a spreadsheet numbers it."""
    refuse_unknown_parameters(request, ListOptions)
    with rate_limits.heavy_work(request, rate_limits.UPLOADS):
        totals = list_totals(file_content(file), options.host, options.edition, options.columns)
    return long_json_response(totals)
