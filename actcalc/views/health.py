from django.db import Error
from django.http import HttpRequest, HttpResponse

from actcalc.models import Revision


def alive(request: HttpRequest) -> HttpResponse:
    return HttpResponse(content_type="text/plain")


def ready(request: HttpRequest) -> HttpResponse:
    try:
        Revision.objects.exists()
    except Error:
        return HttpResponse("The database does not answer.", "text/plain", status=503)
    return HttpResponse(content_type="text/plain")
