"""Addresses that leave the site: in a QR code, or copied by hand."""

import segno
from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils.html import format_html
from django.utils.safestring import SafeString


def absolute(request: HttpRequest, path: str) -> str:
    return f"{settings.SITE_URL}{path}" if settings.SITE_URL else request.build_absolute_uri(path)


def qr_code(url: str, description: str) -> SafeString:
    image = segno.make_qr(url, error="m").svg_data_uri(border=4, light="#fff", omitsize=True)
    return format_html('<img class="qr" src="{}" alt="{}">', image, description)


def keep_private(response: HttpResponse) -> HttpResponse:
    response["Cache-Control"] = "no-store"
    response["X-Robots-Tag"] = "noindex"
    return response
