import base64
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from actcalc.admin.guarded import StaffFields
from actcalc.admin.local_texts import LocalTextsForm
from actcalc.admin.searching import Hit
from actcalc.models import Branding
from actcalc.reference.branding import Brand, brand_of
from actcalc.staff.queries import Query

MAX_LOGO_BYTES = 100_000
# No SVG: it can carry a script.
SIGNATURES = {b"\x89PNG\r\n\x1a\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}


class BrandingForm(LocalTextsForm):
    new_logo = forms.FileField(
        required=False,
        help_text="PNG or JPEG, up to 100 KB. It is shown 40 pixels high, and on a tile where it "
        "would not stand out.",
    )
    previewed_logo = forms.CharField(widget=forms.HiddenInput, required=False)
    """A browser does not send a file twice, so the page carries it until it is saved."""
    remove_logo = forms.BooleanField(required=False)

    def clean_new_logo(self) -> None:
        upload = self.cleaned_data["new_logo"]
        if upload:
            picture = upload.read(MAX_LOGO_BYTES + 1)
        else:
            try:
                picture = base64.b64decode(self.data.get("previewed_logo", ""))
            except ValueError:
                raise forms.ValidationError("Choose the picture again.") from None
        if not picture:
            return
        if len(picture) > MAX_LOGO_BYTES:
            raise forms.ValidationError("This picture is over 100 KB. Save a smaller one.")
        kind = next((kind for start, kind in SIGNATURES.items() if picture.startswith(start)), "")
        if not kind:
            raise forms.ValidationError("This is not a PNG or JPEG picture.")
        self.instance.logo, self.instance.logo_type = picture, kind
        self.data = self.data.copy()  # type: ignore[attr-defined]
        self.data["previewed_logo"] = base64.b64encode(picture).decode()

    def clean(self) -> dict[str, Any]:
        if self.cleaned_data["remove_logo"]:
            self.instance.logo, self.instance.logo_type = b"", ""
        return self.cleaned_data

    @property
    def is_preview(self) -> bool:
        return "preview" in self.data

    def is_valid(self) -> bool:
        return super().is_valid() and not self.is_preview

    def shown(self) -> Brand:
        """As the site would look with what this form holds."""
        brand = brand_of(self.instance)
        inline = f"data:{brand.logo_type};base64,{base64.b64encode(brand.logo).decode()}"
        return replace(brand, logo_url=inline if brand.logo else "")


@admin.register(Branding)
class BrandingAdmin(StaffFields, admin.ModelAdmin[Branding]):
    form = BrandingForm
    change_form_template = "admin/branding.html"
    fieldsets = [
        (None, {"fields": ["name", "tagline", "new_logo", "remove_logo", "previewed_logo"]}),
        ("Introduction on the front page", {"fields": ["introduction", "local_introductions"]}),
        ("Contact line at the foot of every page", {"fields": ["contact", "local_contacts"]}),
    ]

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        row = Branding.objects.first() or Branding.objects.create()
        return redirect("admin:actcalc_branding_change", row.pk)

    def search_hits(self, request: HttpRequest, query: Query) -> Iterator[Hit]:
        words = "front home page site name tagline logo introduction contact line email"
        if not query.country and query.matches(words):
            yield Hit("Change the front page", reverse("admin:actcalc_branding_changelist"))

    def response_change(self, request: HttpRequest, obj: Branding) -> HttpResponse:
        self.message_user(request, "Saved. Visitors see it now.")
        return redirect(request.path)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False
