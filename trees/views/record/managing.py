"""What only a pledge's owner may do to the pledge itself."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from actcalc.models.tokens import new_token
from trees.forms.pledge import PledgeForm
from trees.record.access import Access
from trees.views.record.guards import for_owner, posted


@for_owner
def change(request: HttpRequest, access: Access) -> HttpResponse:
    form = PledgeForm(posted(request), pledge=access.pledge)
    if form.is_valid():
        form.save()
        messages.info(request, _("Your changes are saved."))
        return redirect(access.root)
    return render(request, "trees/record/pledge_form.html", {"form": form, "back": access.root})


@for_owner
def replace_field_link(request: HttpRequest, access: Access) -> HttpResponse:
    if request.method != "POST":
        return render(request, "trees/record/replace_link.html", {"access": access})
    with access.pledge.changing():
        access.pledge.field_key = new_token()
        access.pledge.save(update_fields=["field_key"])
    messages.info(request, _("The old link no longer works. Send the new one to your field team."))
    return redirect(f"{access.root}#field-link")


@for_owner
def delete(request: HttpRequest, access: Access) -> HttpResponse:
    if request.method != "POST":
        return render(request, "trees/record/delete.html", {"access": access})
    with access.pledge.changing():
        access.pledge.delete()
    messages.info(request, _("The pledge has been deleted."))
    return redirect(access.own_result or "home")
