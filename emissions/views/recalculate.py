from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from actcalc.output import links
from emissions.models import Result
from emissions.results import recalculating
from emissions.results.saving import save_report
from emissions.views.owner import own_result
from emissions.wizard import devices


@require_http_methods(["GET", "HEAD", "POST"])
def recalculate(request: HttpRequest, slug: str) -> HttpResponse:
    """Anybody may see the difference. Only the owner can save it, as a new result."""
    saved = (
        own_result(request, slug)
        if request.method == "POST"
        else get_object_or_404(Result, slug=slug)
    )
    old, new = saved.report, recalculating.recalculated(saved.report)
    if not new:
        messages.info(request, _("These answers cannot be worked out with today’s factors."))
        return redirect(saved)
    if request.method == "POST":
        messages.info(request, _("Saved as a new result, with its own link."))
        return redirect(
            save_report(new, origin=saved.key, device=devices.device_of(request), draft=saved.draft)
        )
    context = {
        "result": saved,
        "report": old,
        "new": new,
        "lines": recalculating.line_shifts(old, new),
        "factors": recalculating.factor_shifts(old, new),
        "is_owner": devices.is_owner(request, slug),
    }
    return links.keep_private(render(request, "emissions/result/recalculate.html", context))
