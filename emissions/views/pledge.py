"""Pledging a result's trees. The record itself is in `trees`."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from actcalc.output import links
from emissions.results.pledging import pledge_for
from emissions.views.owner import own_result
from emissions.views.result import result_context
from trees.forms.pledge import PledgeForm
from trees.models import Pledge


@require_http_methods(["GET", "HEAD", "POST"])
def pledge(request: HttpRequest, slug: str) -> HttpResponse:
    result = own_result(request, slug)
    if result.pledge:
        return redirect(result.pledge)
    plan = result_context(request, slug)["report"].plan
    main = max(plan.stands, key=lambda stand: stand.count)
    offered = Pledge(
        name=result.name, country=result.country, trees=max(plan.count, 1), species=main.tree.slug
    )
    form = PledgeForm(request.POST if request.method == "POST" else None, pledge=offered)
    if form.is_valid():
        messages.info(request, _("Your pledge is saved. The result’s link now shows it too."))
        return redirect(pledge_for(result, form.filled_in()))
    context = {"form": form, "plan": plan, "back": result.get_absolute_url()}
    return links.keep_private(render(request, "trees/record/pledge_form.html", context))
