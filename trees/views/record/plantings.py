"""Adding, correcting and removing a planting."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from actcalc.method.problems import InputError
from trees.forms.photos import PhotosForm
from trees.forms.planting import PlantingForm
from trees.method.positions import read_position
from trees.models import PlantingEntry
from trees.record.access import Access
from trees.record.whereabouts import locate
from trees.views.record.guards import for_owner, for_team, posted


@for_team
def add(request: HttpRequest, access: Access) -> HttpResponse:
    return _form_page(request, access, PlantingEntry(pledge=access.pledge))


@for_owner
def correct(request: HttpRequest, access: Access, number: int) -> HttpResponse:
    return _form_page(request, access, get_object_or_404(access.pledge.plantings, pk=number))


@for_owner
def remove(request: HttpRequest, access: Access, number: int) -> HttpResponse:
    planting = get_object_or_404(access.pledge.plantings, pk=number)
    if request.method != "POST":
        context = {"access": access, "planting": planting}
        return render(request, "trees/record/remove_planting.html", context)
    with access.pledge.changing():
        planting.delete()
    messages.info(request, _("It has been removed."))
    return redirect(access.root)


@for_team
def nearest_town(request: HttpRequest, access: Access) -> HttpResponse:
    """For the form's script. It is posted, so that no log holds a position."""
    try:
        here = locate(read_position(request.POST.get("position", "")[:600]), access.pledge.country)
    except InputError:
        return JsonResponse({"text": "", "seen": ""})
    seen = here.position.text if here.is_in_country else ""
    return JsonResponse({"text": here.description, "seen": seen})


def _form_page(request: HttpRequest, access: Access, planting: PlantingEntry) -> HttpResponse:
    photos = PhotosForm(request, planting)
    form = PlantingForm(posted(request), planting=planting, photos=photos.sent)
    is_ready = all([form.is_valid(), photos.is_valid()]) and not form.is_first_sight
    if is_ready and not form.sent_before:
        with access.pledge.changing():
            # Checked again, now that nobody else can be adding the same, or counting it.
            if planting.pk:
                planting = photos.planting = get_object_or_404(PlantingEntry, pk=planting.pk)
            form = PlantingForm(form.data, planting=planting, photos=photos.sent)
            is_ready = form.is_valid()
            if is_ready and not form.sent_before and any([form.save(), photos.save()]):
                PlantingEntry.objects.filter(pk=planting.pk).clear_checks()
    if is_ready or (form.sent_before and not photos.has_a_bad_file):
        messages.info(request, _("The planting is saved."))
        return redirect(access.root)
    errors = [*form.listed_errors(), *photos.listed_errors()]
    context = {"access": access, "form": form, "photos": photos, "errors": errors}
    return render(request, "trees/record/planting_form.html", context)
