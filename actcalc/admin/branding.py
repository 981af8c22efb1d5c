from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from actcalc.models import Branding

MAX_LOGO_BYTES = 100_000
# No SVG: it can carry a script.
SIGNATURES = {b"\x89PNG\r\n\x1a\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}


class BrandingForm(forms.ModelForm[Branding]):
    new_logo = forms.FileField(
        required=False, help_text="PNG or JPEG, up to 100 KB. It is shown 40 pixels high."
    )
    remove_logo = forms.BooleanField(required=False)

    class Meta:
        model = Branding
        fields = ["name", "tagline"]

    def clean_new_logo(self) -> None:
        upload = self.cleaned_data["new_logo"]
        if not upload:
            return
        if upload.size > MAX_LOGO_BYTES:
            raise forms.ValidationError("This picture is over 100 KB. Save a smaller one.")
        picture = upload.read()
        kind = next((kind for start, kind in SIGNATURES.items() if picture.startswith(start)), "")
        if not kind:
            raise forms.ValidationError("This is not a PNG or JPEG picture.")
        self.instance.logo, self.instance.logo_type = picture, kind

    def save(self, commit: bool = True) -> Branding:
        if self.cleaned_data["remove_logo"]:
            self.instance.logo, self.instance.logo_type = b"", ""
        return super().save(commit)


@admin.register(Branding)
class BrandingAdmin(admin.ModelAdmin[Branding]):
    form = BrandingForm

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        row = Branding.objects.first() or Branding.objects.create()
        return redirect("admin:actcalc_branding_change", row.pk)

    def response_change(self, request: HttpRequest, obj: Branding) -> HttpResponse:
        self.message_user(request, "The name and logo are saved.")
        return redirect("admin:index")

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False
