"""A planting's photos. Good ones are held while the rest of the form is corrected."""

from typing import Any

from django import forms
from django.http import HttpRequest
from django.utils.translation import gettext as _

from actcalc.forms.base import Form
from actcalc.forms.upload import file_content
from actcalc.i18n import formatting
from actcalc.method.problems import InputError
from actcalc.system import rate_limits
from trees.models import Photo, PlantingEntry
from trees.record import photos

SLOTS = [f"photo_{number}" for number in range(1, photos.MAX_PHOTOS + 1)]


class PhotosForm(Form):
    limits = photos.LIMITS

    def __init__(self, request: HttpRequest, planting: PlantingEntry) -> None:
        super().__init__(*((request.POST, request.FILES) if request.method == "POST" else ()))
        self.request, self.planting = request, planting
        for number, name in enumerate(SLOTS, 1):
            attributes = {
                "accept": "image/*,.heic,.heif",
                "data-most-bytes": photos.MAX_BYTES,
                "data-too-big": formatting.words(photos.TOO_BIG),
            }
            self.fields[name] = forms.FileField(
                label=_("Photo %(number)s") % {"number": number},
                required=False,
                allow_empty_file=True,
                widget=forms.FileInput(attributes),
            )
        stored = planting.pledge.photos.defer("jpeg")
        own = stored.filter(planting=planting) if planting.pk else stored.none()
        self.ticked = set(filter(str.isprintable, request.POST.getlist("keep")))
        self.kept = list(
            (own | stored.held()).filter(token__in=self.ticked) if self.is_bound else own
        )

    def clean(self) -> dict[str, Any]:
        if len(self.kept) < len(self.ticked):
            self.add_error(None, _("We keep a file for less than an hour. Send it again."))
        for name in SLOTS:
            if (upload := self.cleaned_data.get(name)) is not None:
                self._hold(name, file_content(upload))
        if len(self.kept) > photos.MAX_PHOTOS:
            self.add_error(None, _("A planting can have three photos. Untick the others."))
        return self.cleaned_data

    @property
    def sent(self) -> list[Photo]:
        """With those that an earlier press of the same form has saved already."""
        self.is_valid()  # Reads the uploads.
        return [*self.kept, *self.planting.pledge.photos.filter(token__in=self.ticked)]

    @property
    def has_a_bad_file(self) -> bool:
        return any(self.has_error(name) for name in SLOTS)

    def save(self) -> bool:
        """Says whether anything changed."""
        kept = [photo.pk for photo in self.kept]
        removed, _by_model = self.planting.photos.exclude(pk__in=kept).delete()
        added = Photo.objects.held().filter(pk__in=kept).update(planting=self.planting)
        return bool(removed or added)

    def _hold(self, name: str, content: bytes) -> None:
        try:
            with rate_limits.heavy_work(self.request, rate_limits.UPLOADS):
                jpeg = photos.small_jpeg(content)
        except InputError as error:
            self.add_error(name, formatting.message(error.problems[0]))
        except rate_limits.TooFastError:
            self.add_error(name, _("We are busy just now. Choose this photo again in a minute."))
        else:
            self.kept.append(Photo.objects.create(pledge=self.planting.pledge, jpeg=jpeg))
