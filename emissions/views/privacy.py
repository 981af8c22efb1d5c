from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from emissions.models.draft import KEPT_DAYS


@require_safe
def privacy(request: HttpRequest) -> HttpResponse:
    return render(request, "emissions/privacy.html", {"kept_days": KEPT_DAYS})
