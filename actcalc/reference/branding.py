import zlib
from collections.abc import Mapping
from dataclasses import dataclass, field

from django.db import Error
from django.http import HttpRequest
from django.urls import reverse
from django.utils.functional import SimpleLazyObject
from django.utils.translation import get_language, gettext

from actcalc.models import Branding
from actcalc.models.branding import INTRODUCTION
from actcalc.reference import worker_cache
from actcalc.reference.logo_tone import tone_of


@dataclass(frozen=True)
class Brand:
    name: str
    tagline: str
    logo: bytes = b""
    logo_type: str = ""
    logo_url: str = ""
    logo_tone: str = ""
    introductions: Mapping[str, str] = field(default_factory=dict, hash=False)
    contacts: Mapping[str, str] = field(default_factory=dict, hash=False)
    """Both are by language."""

    @property
    def introduction(self) -> str:
        """Not staff's English for a language that lacks its own: most visitors cannot read that."""
        return self.introductions.get(get_language()) or gettext(INTRODUCTION)

    @property
    def contact_language(self) -> str:
        """An address is of use in any language, so English will do."""
        return get_language() if self.contacts.get(get_language()) else "en"

    @property
    def contact(self) -> str:
        return self.contacts.get(self.contact_language, "")


def current() -> Brand:
    try:
        return _stored()
    except Error:
        # The page that reports a database failure carries the name too.
        return brand_of(Branding())


def in_context(request: HttpRequest) -> dict[str, object]:
    return {"brand": SimpleLazyObject(current)}


@worker_cache.cached
def _stored() -> Brand:
    return brand_of(Branding.objects.first() or Branding())


def brand_of(row: Branding) -> Brand:
    logo = bytes(row.logo)
    url = f"{reverse('logo')}?v={zlib.crc32(logo)}" if logo else ""
    return Brand(
        row.name,
        row.tagline,
        logo,
        row.logo_type,
        url,
        logo_tone=tone_of(logo) if logo else "",
        introductions=row.local_introductions | {"en": row.introduction},
        contacts=row.local_contacts | {"en": row.contact},
    )
