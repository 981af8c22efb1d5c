import zlib
from dataclasses import dataclass

from django.db import Error
from django.http import HttpRequest
from django.urls import reverse
from django.utils.functional import SimpleLazyObject

from actcalc.models import Branding
from actcalc.reference import worker_cache


@dataclass(frozen=True)
class Brand:
    name: str
    tagline: str
    logo: bytes = b""
    logo_type: str = ""
    logo_url: str = ""


def current() -> Brand:
    try:
        return _stored()
    except Error:
        # The page that reports a database failure carries the name too.
        return _brand(Branding())


def in_context(request: HttpRequest) -> dict[str, object]:
    return {"brand": SimpleLazyObject(current)}


@worker_cache.cached
def _stored() -> Brand:
    return _brand(Branding.objects.first() or Branding())


def _brand(row: Branding) -> Brand:
    logo = bytes(row.logo)
    url = f"{reverse('logo')}?v={zlib.crc32(logo)}" if logo else ""
    return Brand(row.name, row.tagline, logo, row.logo_type, url)
