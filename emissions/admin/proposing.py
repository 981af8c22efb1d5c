"""An editor's change to a public edition, which waits for a publisher."""

from typing import Any

from django.contrib import messages
from django.contrib.admin.helpers import AdminForm
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from actcalc.admin.confirming import admin_page
from actcalc.staff import proposals
from emissions.admin.factor_forms import FIRST, MORE, ProposalForm
from emissions.admin.factor_list import reach
from emissions.models import Factor


def proposing_page(request: HttpRequest, factor_admin: Any, row: Factor) -> HttpResponse:
    form_class = factor_admin.get_form(request, form=ProposalForm, fields=FIRST + MORE[1]["fields"])
    form = form_class(request.POST if request.method == "POST" else None, instance=row)
    if form.is_valid():
        [change] = form.tried.changes
        proposals.propose(change, request.user.get_username(), form.cleaned_data["why"])
        messages.success(request, "Sent. It reaches visitors when a publisher accepts it.")
        return redirect("admin:actcalc_proposal_changelist")
    return admin_page(
        request,
        "admin/emissions/propose.html",
        row.title,
        adminform=AdminForm(form, [(None, {"fields": FIRST}), MORE], {}),
        original=row,
        reach=reach(row),
    )
